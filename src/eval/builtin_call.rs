//! Calling a built-in: its arguments, its options and its trace.

use std::cell::Cell;
use std::slice;
use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::{Error, Result};
use steps::school::Condition;
use steps::textbook::Offer;
use steps::trace::{Step, Trace};
use steps::value::{Structure, Value};

use super::Evaluator;
use super::host::Services;
use super::modulo::Mode;
use super::origin::Origin;
use crate::builtins::{self, Builtin, Call, Gives, MANY, Topic};
use crate::syntax::{Binary, Expression, Kind, Span, Unary};

/// The brackets of a call, and the place of all of it.
#[derive(Clone, Copy)]
pub struct Typed<'t> {
    pub arguments: &'t [Expression],
    pub settings: &'t [(Symbol, Span, Expression)],
    pub span: Span,
}

/// A call whose arguments have been worked out.
#[derive(Clone, Copy)]
struct Read<'r> {
    arguments: &'r [Value],
    divisors: &'r [Value],
    settings: &'r [(Symbol, Value)],
    condition: Option<&'r Condition>,
    typed: Typed<'r>,
}

impl<'r> Read<'r> {
    fn of(arguments: &'r [Value], span: Span) -> Self {
        Self {
            arguments,
            divisors: &[],
            settings: &[],
            condition: None,
            typed: Typed { arguments: &[], settings: &[], span },
        }
    }
}

/// The built-in behind an operator.
pub fn named(name: &str) -> &'static Builtin {
    builtins::find(name).expect("the language is built on this function")
}

/// The error of a function that takes from `least` to `most` arguments.
pub fn wrong_count(function: &str, least: usize, most: usize, given: usize) -> Error {
    let wanted = match most {
        MANY => message!("arguments-at-least", least),
        _ if least == most => message!("arguments-exactly", count = most),
        _ => message!("arguments-between", least, most),
    };
    error!(Argument, "argument-count", function, wanted, given)
}

fn check_count(builtin: &Builtin, count: usize) -> Result<()> {
    if builtin.arguments.contains(&count) {
        return Ok(());
    }
    let error = wrong_count(builtin.name, *builtin.arguments.start(), *builtin.arguments.end(), count);
    Err(error.with_hint(message!("hint-signature", signature = builtin.signature(), function = builtin.name)))
}

impl Evaluator<'_> {
    /// Arguments are worked out in silence: the steps are those of the outermost call.
    pub(super) fn untraced<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Some(paused) = self.work.take() else { return work(self) };
        let result = work(self);
        self.work = Some(paused);
        result
    }

    pub(super) fn call_builtin(&mut self, builtin: &'static Builtin, typed: Typed, mode: Mode) -> Result<Value> {
        if let Some(value) = self.deferred_call(builtin, typed)? {
            return self.reduce(value, mode);
        }
        if builtin.name == "sum" {
            self.check_index_of_sum(typed)?;
        }
        let uses = self.ring_uses;
        let outer =
            (self.divisors.replace(Vec::new()), std::mem::replace(&mut self.allows_unknowns, builtin.name == "solve"));
        let (mut ring, mut condition, is_traced) = (None, None, self.work.is_some());
        let read = self.untraced(|evaluator| {
            let settings = evaluator.apart(|evaluator| evaluator.settings(builtin, typed.settings))?;
            check_count(builtin, typed.arguments.len())?;
            let (arguments, origin) = evaluator.with_origin(|evaluator| {
                let mut read = |evaluator: &mut Self, index: usize, argument: &Expression| {
                    evaluator.asked_ring = None;
                    let value = evaluator.builtin_argument(builtin, index, argument);
                    if matches!(argument.ungrouped().kind, Kind::Binary(Binary::In, ..)) {
                        ring = evaluator.asked_ring.take().or(ring.take());
                    }
                    value
                };
                if !builtin.takes_conditions {
                    return typed
                        .arguments
                        .iter()
                        .enumerate()
                        .map(|(index, argument)| read(evaluator, index, argument))
                        .collect();
                }
                let is_taught =
                    is_traced || settings.iter().any(|(name, _)| matches!(name.as_str(), "method" | "unknowns"));
                let (values, written) = evaluator.conditions(typed.arguments, is_taught, &mut read)?;
                condition = written;
                Ok(values)
            })?;
            Ok((arguments, origin, settings))
        });
        self.allows_unknowns = outer.1;
        let divisors = std::mem::replace(&mut self.divisors, outer.0).unwrap_or_default();
        let (arguments, origin, settings): (Vec<Value>, _, _) = read?;
        if builtin.gives == Gives::Polynomials {
            self.pass_on(origin);
        }
        let read = Read {
            arguments: &arguments,
            divisors: &divisors,
            settings: &settings,
            condition: condition.as_ref(),
            typed,
        };
        // The values of Z, Q, R, C and a field of square roots do not carry their ring, as in `factor(x^2 + 1 in C)`.
        let is_lost = |ring: &Arc<Structure>| {
            !ring.domain().is_finite() && !matches!(&**ring, Structure::Domain(domain) if domain.extension().is_some())
        };
        match ring.filter(|ring| is_lost(ring) && self.ambient.is_empty()) {
            Some(ring) => self.under(ring, false, |evaluator| evaluator.result_of(builtin, read, uses, mode)),
            None => self.result_of(builtin, read, uses, mode),
        }
    }

    fn builtin_argument(&mut self, builtin: &Builtin, index: usize, argument: &Expression) -> Result<Value> {
        if let ("valuation", 0, Kind::Unary(Unary::Factorial, operand)) =
            (builtin.name, index, &argument.ungrouped().kind)
        {
            return self.unworked_factorial(operand).map_err(|error| error.at(argument.span));
        }
        match argument.kind {
            Kind::Text(_) => self.evaluate(argument, Mode::WHOLE),
            _ if index >= builtin.quoted_from => Ok(argument.span.of(self.source()).into()),
            _ if builtin.name == "assert" => self.value_as_condition(argument, Mode::WHOLE),
            // Q is also the usual name of a point.
            Kind::Name(_) if builtin.name == "curve" => match self.evaluate(argument, Mode::WHOLE)? {
                Value::Point(_) => self.ring_or_value(argument),
                value => Ok(value),
            },
            _ if builtin.rounds => self.rounded_argument(argument),
            _ if builtin.takes_function && index == builtin.function_place => self.function_argument(argument),
            _ if matches!(builtin.topic, Topic::Lists | Topic::Sets | Topic::Text) || builtin.name == "print" => {
                let value = self.value_or_function(argument, Mode::WHOLE)?;
                self.note_whole(argument, &value, Some(builtin.name));
                Ok(value)
            }
            _ => self.evaluate(argument, Mode::WHOLE),
        }
    }

    /// Calls a built-in on values, as an operator or `map` does.
    pub(super) fn builtin_on(
        &mut self,
        builtin: &'static Builtin,
        arguments: &[Value],
        place: Span,
        mode: Mode,
    ) -> Result<Value> {
        check_count(builtin, arguments.len())?;
        self.result_of(builtin, Read::of(arguments, place), self.ring_uses, mode)
    }

    /// The result in the mode. `uses` is how often the ring had served before the arguments were worked out.
    fn result_of(&mut self, builtin: &'static Builtin, read: Read, uses: u64, mode: Mode) -> Result<Value> {
        if !builtin.takes_packed && read.arguments.iter().any(|argument| argument.as_packed().is_some()) {
            let arguments: Vec<_> = read.arguments.iter().cloned().map(Value::unpacked).collect();
            return self.result_of(builtin, Read { arguments: &arguments, ..read }, uses, mode);
        }
        self.note_gaussian_arguments(builtin, read.arguments);
        let (value, worked_in_ring) = self.run_builtin(builtin, read, mode)?;
        self.note_number_as_generator(builtin, read.arguments, read.typed.span);
        let holds_variable = || !matches!(value, Value::Number(_)) && value.any(&mut Value::has_variable);
        if builtin.gives == Gives::NewPolynomials || !self.from_polynomial.get() && holds_variable() {
            self.pass_on(Origin::Polynomial);
        }
        if self.ring().is_some() || !mode.is_whole() {
            self.check_ring_honoured(builtin, read, &value, mode)?;
        }
        if self.ambient.is_empty() && mode.is_whole() {
            return Ok(value);
        }
        // A function of lists moves polynomials about, whatever their ring.
        let reads_polynomials = builtin.topic != Topic::Lists && read.arguments.iter().any(Value::holds_polynomial);
        self.ring_uses += u64::from(worked_in_ring || reads_polynomials);
        let value = if worked_in_ring || self.ambient.is_empty() { value } else { self.brought_in(value)? };
        match builtin.gives {
            Gives::Counts if self.ring_uses != uses => {
                self.counted(value, mode, |evaluator| evaluator.quoted(read.typed.span))
            }
            Gives::Representatives if self.ring_uses != uses => self.reduce(value, Mode { integer: None, ..mode }),
            _ => self.reduce(value, mode),
        }
    }

    fn check_ring_honoured(&mut self, builtin: &Builtin, read: Read, value: &Value, mode: Mode) -> Result<()> {
        if builtin.topic == Topic::Residues && builtin.gives == Gives::Polynomials {
            self.check_over_integers(value)?;
        }
        // These divide on the way, even where their result is whole.
        if self.is_over_integers() && ["rref", "apart", "sturm"].contains(&builtin.name) {
            self.note_at(read.typed.span, |_| message!("works-over-rationals", function = builtin.name));
        }
        // Sums and products commute with reduction, but a test for zero does not.
        let decides = matches!(builtin.topic, Topic::Factoring | Topic::Ideals | Topic::Solving)
            || ["gcd", "lcm", "xgcd", "rank", "rref", "kernel", "degree"].contains(&builtin.name)
            || builtins::spaces_decide(builtin.name);
        if let Some(modulus) = mode.polynomial.filter(|modulus| decides && modulus.as_integer().is_none()) {
            self.note_at(read.typed.span, |_| message!("modulus-only-reduces", function = builtin.name, modulus));
        }
        Ok(())
    }

    /// `ceil(sqrt(n))` must not wait for the factors of a large n.
    fn rounded_argument(&mut self, argument: &Expression) -> Result<Value> {
        if let Kind::Apply(inner) = &argument.kind
            && let ([radicand], []) = (&*inner.arguments, &*inner.settings)
            && let Some(root) = builtins::find(inner.name.as_str()).filter(|builtin| builtin.name == "sqrt")
            && self.state.scope.get(&inner.name).is_none()
            && self.ambient.is_empty()
        {
            let value = self.evaluate(radicand, Mode::WHOLE)?;
            return match value.as_rational() {
                Some(rational) => Ok(Value::unreduced_square_root(&rational)),
                None => Ok(self.run_builtin(root, Read::of(slice::from_ref(&value), radicand.span), Mode::WHOLE)?.0),
            };
        }
        self.evaluate(argument, Mode::WHOLE)
    }

    /// The result, and whether it was worked out in the ring at hand.
    fn run_builtin(&mut self, builtin: &'static Builtin, read: Read, mode: Mode) -> Result<(Value, bool)> {
        let ring = self.ambient.last().map(|ambient| &ambient.ring).or(self.state.ring.as_ref()).cloned();
        if let Some(ring) = ring.as_ref().filter(|ring| matches!(ring.base(), Structure::Analytic { .. }))
            && matches!(builtin.topic, Topic::Factoring | Topic::Solving)
        {
            return Err(error!(
                Argument,
                "cannot-work-over",
                function = builtin.name,
                ring = Value::Ring(Arc::clone(ring))
            ));
        }
        let (context, ranking) = (self.context, self.state.ranking.clone());
        let levels = self.work.as_ref().map(|work| (work.depth, u32::from(work.is_expression)));
        let offer = Offer::default();
        let mut call = Call {
            builtin,
            arguments: read.arguments,
            divisors: read.divisors,
            places: &|index| read.typed.arguments.get(index).map(|argument| argument.span.into()),
            settings: read.settings,
            condition: read.condition,
            ring: ring.as_deref(),
            ranking: ranking.as_ref(),
            is_ring_asked: self
                .ambient
                .last()
                .is_some_and(|ambient| !ambient.is_modulo && ambient.calls == self.calls.len()),
            modulus: mode.integer,
            polynomial_modulus: mode.polynomial.filter(|_| mode.quadratic().is_none()),
            quadratic_modulus: mode.quadratic(),
            context,
            trace: Trace::off(),
            offer: &offer,
            host: &mut Services { evaluator: self, place: read.typed.span },
            worked_in_ring: Cell::new(false),
        };
        let depth = call.read_setting("depth", message!("a-positive-integer"), |depth| {
            depth.as_integer()?.to_u32().filter(|&depth| depth > 0)
        })?;
        let full = call.flag("full", false)?;
        if let Some((default, above)) = levels {
            call.trace = Trace::with_depth(depth.unwrap_or(default) - above);
        }
        let result = builtins::in_quotient(&mut call).unwrap_or_else(|| builtins::quadratic::run(&mut call));
        let (worked_in_ring, trace) = (call.worked_in_ring.get(), call.trace);
        if let Some(work) = &mut self.work {
            let steps = trace.into_steps();
            let is_outermost = work.call == Some(read.typed.span) && self.calls.len() == work.level;
            let has_closing = is_outermost && result.is_ok() && !steps.is_empty();
            work.steps.extend(steps);
            work.steps.extend(
                has_closing
                    .then(|| offer.closing_line(builtin.name, &builtin.method_entries()))
                    .flatten()
                    .map(Step::Note),
            );
            work.full |= full;
        }
        self.context.poll()?;
        Ok((result?, worked_in_ring))
    }

    /// `steps a^e mod m` shows the work of `powmod`, where that applies.
    pub(super) fn traced_power(
        &mut self,
        base: &Expression,
        exponent: &Expression,
        modulus: &Value,
    ) -> Result<Option<Value>> {
        let place = base.span.to(exponent.span);
        let (base, exponent) = self.untraced(|evaluator| {
            Ok((evaluator.factors(base, Mode::WHOLE)?, evaluator.factors(exponent, Mode::WHOLE)?))
        })?;
        let is_single = base.leading.is_empty() && exponent.leading.is_empty() && exponent.last.as_integer().is_some();
        let suits = if modulus.as_integer().is_some() {
            base.last.as_integer().is_some()
        } else {
            base.last.as_polynomial().is_some()
        };
        if !(is_single && suits) {
            return Ok(None);
        }
        Ok(Some(
            self.run_builtin(
                named("powmod"),
                Read::of(&[base.last, exponent.last, modulus.clone()], place),
                Mode::WHOLE,
            )?
            .0,
        ))
    }
}
