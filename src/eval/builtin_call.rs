//! Calling a built-in: its arguments, its options and its trace.

use std::cell::Cell;
use std::ops::Range;

use super::modulo::Mode;
use super::names::Meaning;
use super::{Evaluator, Output};
use crate::algebra::domain::Domain;
use crate::builtins::{self, Builtin, Call, Host, MANY, SettingKind};
use crate::context::Random;
use crate::error::{Error, Result};
use crate::render::{self, Notation};
use crate::symbol::Symbol;
use crate::syntax::{Application, Binary, Expression, Kind};
use crate::trace::Trace;
use crate::value::{Plot, Structure, Value};

struct Services<'a> {
    output: &'a mut dyn Output,
    random: &'a mut Random,
    ring_in_use: &'a Domain,
}

impl Host for Services<'_> {
    fn print(&mut self, values: &[Value]) -> Result<()> {
        self.output.print(values, self.ring_in_use)
    }

    fn page(&mut self, text: &str) -> Result<()> {
        self.output.page(text)
    }

    fn note(&mut self, text: &str) {
        self.output.note(text);
    }

    fn random(&mut self) -> &mut Random {
        self.random
    }

    fn save_plot(&mut self, plot: &Plot, path: &str) -> Result<()> {
        crate::files::write_atomically(path.as_ref(), &render::plot::svg(plot))
    }

    fn latex(&self, value: &Value) -> String {
        render::result_lines(value, Notation::Latex, self.ring_in_use).join(" \\\\ ")
    }
}

pub fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}

fn check_count(builtin: &Builtin, count: usize) -> Result<()> {
    let wanted = match (*builtin.arguments.start(), *builtin.arguments.end()) {
        _ if builtin.arguments.contains(&count) => return Ok(()),
        (least, MANY) => format!("at least {}", arguments(least)),
        (least, most) if least == most => arguments(least),
        (least, most) => format!("{least} to {}", arguments(most)),
    };
    let error = Error::argument(format!("`{}` takes {wanted}, and got {count}", builtin.name));
    Err(error.with_hint(format!("the form is {}; see `help({})`", builtin.signature(), builtin.name)))
}

fn choices(word: &str, known: &[&str], what: &str) -> String {
    match (builtins::nearest(word, known.iter().copied()), known) {
        (Some(near), _) => format!("did you mean `{near}`?"),
        (None, []) => format!("it has no {what}"),
        (None, _) => format!("the {what} are {}", known.join(", ")),
    }
}

impl Evaluator<'_> {
    /// Arguments are worked out in silence: the steps are those of the outermost call.
    pub(super) fn untraced<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Some(paused) = self.work.take() else { return work(self) };
        let result = work(self);
        self.work = Some(paused);
        result
    }

    pub(super) fn call_builtin(
        &mut self,
        builtin: &'static Builtin,
        application: &Application,
        mode: Mode,
    ) -> Result<Value> {
        let outer = self.divisors.replace(Vec::new());
        let read = self.untraced(|evaluator| {
            let settings = evaluator.settings(builtin, application)?;
            check_count(builtin, application.arguments.len())?;
            let arguments = application.arguments.iter().enumerate().map(|(index, argument)| match argument.kind {
                Kind::Text(_) => evaluator.evaluate(argument, Mode::WHOLE),
                _ if index >= builtin.quoted_from => Ok(argument.span.of(evaluator.source()).into()),
                _ if builtin.rounds => evaluator.rounded_argument(argument),
                _ => evaluator.evaluate(argument, Mode::WHOLE),
            });
            Ok((arguments.collect::<Result<Vec<_>>>()?, settings))
        });
        let divisors = std::mem::replace(&mut self.divisors, outer).unwrap_or_default();
        let (arguments, settings) = read?;
        let places = |index: usize| application.arguments.get(index).map(|argument| argument.span.into());
        let (value, worked_in_ring) =
            self.run_builtin(builtin, &arguments, &divisors, &settings, mode.integer, &places)?;
        if self.ambient.is_empty() && mode.is_whole() {
            return Ok(value);
        }
        let is_count = worked_in_ring || arguments.iter().any(Value::holds_polynomial);
        let value = if worked_in_ring || self.ambient.is_empty() { value } else { self.brought_in(value)? };
        self.reduce(value, if is_count { Mode { integer: None, ..mode } } else { mode })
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
                None => Ok(self
                    .run_builtin(root, std::slice::from_ref(&value), &[], &[], None, &|_| Some(radicand.span.into()))?
                    .0),
            };
        }
        self.evaluate(argument, Mode::WHOLE)
    }

    /// The result, and whether it was worked out in the ring at hand.
    fn run_builtin(
        &mut self,
        builtin: &'static Builtin,
        arguments: &[Value],
        divisors: &[Value],
        settings: &[(Symbol, Value)],
        modulus: Option<&Value>,
        places: &dyn Fn(usize) -> Option<Range<usize>>,
    ) -> Result<(Value, bool)> {
        let in_use = self.state.ring.as_deref();
        let ring_in_use = in_use.map_or(&Domain::Rationals, Structure::domain);
        let mut host = Services { output: self.output, random: &mut self.state.random, ring_in_use };
        let ring = self.ambient.last().map(|ambient| &ambient.ring).or(in_use);
        let (context, trace, worked_in_ring) = (self.context, Trace::off(), Cell::new(false));
        let mut call = Call {
            builtin,
            arguments,
            divisors,
            places,
            settings,
            ring,
            modulus,
            context,
            trace,
            host: &mut host,
            worked_in_ring,
        };
        let depth = call.read_setting("depth", "a positive integer", |depth| {
            depth.as_integer()?.to_u32().filter(|&depth| depth > 0)
        })?;
        let full = call.flag("full", false)?;
        if self.work.is_some() {
            call.trace = Trace::with_depth(depth.unwrap_or(1));
        }
        let result = (builtin.run)(&mut call);
        let worked_in_ring = call.worked_in_ring.get();
        if let Some(work) = &mut self.work {
            work.steps.extend(call.trace.into_steps());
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
        let (base, exponent) = self.untraced(|evaluator| {
            Ok((evaluator.factors(base, Mode::WHOLE)?, evaluator.factors(exponent, Mode::WHOLE)?))
        })?;
        let is_single = base.leading.is_empty() && exponent.leading.is_empty() && exponent.last.as_integer().is_some();
        let suits = if modulus.as_integer().is_some() {
            base.last.as_integer().is_some()
        } else {
            base.last.as_polynomial().is_some()
        };
        let Some(builtin) = builtins::find("powmod").filter(|_| is_single && suits) else { return Ok(None) };
        Ok(Some(self.run_builtin(builtin, &[base.last, exponent.last, modulus.clone()], &[], &[], None, &|_| None)?.0))
    }

    fn settings(&mut self, builtin: &Builtin, application: &Application) -> Result<Vec<(Symbol, Value)>> {
        let mut settings: Vec<(Symbol, Value)> = Vec::new();
        for (given, span, expression) in &application.settings {
            let lower = given.as_str().to_ascii_lowercase();
            let declared = builtin.settings.iter().find(|setting| setting.name == lower).map(|setting| setting.kind);
            let takes_ranges = builtin.settings.iter().any(|setting| matches!(setting.kind, SettingKind::Range));
            let (name, value) = match (lower.as_str(), declared, &expression.kind) {
                (_, None | Some(SettingKind::Range), Kind::Binary(Binary::Range, low, high)) if takes_ranges => (
                    given.as_str(),
                    Value::tuple([self.evaluate(low, Mode::WHOLE)?, self.evaluate(high, Mode::WHOLE)?]),
                ),
                (_, Some(SettingKind::Range), _) => {
                    return Err(Error::argument("this option needs a range such as `-2..2`").at(expression.span));
                }
                (name, Some(SettingKind::Word(words)), _) => (name, self.choice(builtin, name, words, expression)?),
                (name @ "method", None, _) => {
                    let methods: Vec<_> = builtin.methods.iter().map(|(method, _)| *method).collect();
                    (name, self.choice(builtin, name, &methods, expression)?)
                }
                (name, Some(SettingKind::Value), _) | (name @ ("depth" | "full"), None, _) => {
                    (name, self.evaluate(expression, Mode::WHOLE)?)
                }
                _ => {
                    let error = Error::argument(format!("`{}` has no option `{given}:`", builtin.name)).at(*span);
                    return Err(error.with_hint(choices(&lower, &builtin.option_names(), "options")));
                }
            };
            if settings.iter().any(|(earlier, _)| earlier.as_str() == name) {
                return Err(Error::argument(format!("the option `{given}:` is given twice")).at(*span));
            }
            settings.push((Symbol::new(name), value));
        }
        Ok(settings)
    }

    /// One of `words`: written bare, in quotes, or held as text by a name.
    fn choice(
        &mut self,
        builtin: &Builtin,
        option: &str,
        words: &[&'static str],
        expression: &Expression,
    ) -> Result<Value> {
        let find =
            |typed: &str| words.iter().find(|word| word.eq_ignore_ascii_case(&typed.replace(['-', '_', ' '], "")));
        let written = expression.span.of(self.source()).to_owned();
        let typed = match (&expression.kind, expression.as_name().map(|name| self.meaning(name))) {
            _ if find(&written).is_some() => written,
            (_, Some(Meaning::Value(Value::Text(text)))) => text.to_string(),
            (Kind::Text(_) | Kind::Index(..), _) => match self.evaluate(expression, Mode::WHOLE)? {
                Value::Text(text) => text.to_string(),
                _ => written,
            },
            _ => written,
        };
        find(&typed).map(|word| Value::from(*word)).ok_or_else(|| {
            let error = Error::argument(format!("`{}` has no {option} `{typed}`", builtin.name)).at(expression.span);
            error.with_hint(choices(&typed, words, if option == "method" { "methods" } else { "choices" }))
        })
    }
}
