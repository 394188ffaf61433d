//! `name(…)`: a call, the value of a polynomial, or a product.

use algebra::symbol::Symbol;
use kernel::message::Message;
use kernel::{Error, Result};
use steps::spelling::{is_variable_name, split_word};
use steps::value::Value;

use super::Evaluator;
use super::builtin_call::{Typed, named};
use super::functions::Callee;
use super::modulo::Mode;
use super::names::Meaning;
use super::origin::Origin;
use super::product::Factors;
use crate::builtins::{self, Builtin};
use crate::syntax::{Application, Expression, Kind, Span, Unary};

/// Letters that name a function on paper, so that `f(x + 1)` is never taken for a product.
const FUNCTION_LETTERS: [&str; 3] = ["f", "g", "h"];

/// A built-in, with its form for machine words if it has one.
pub type Known = (&'static Builtin, Option<builtins::words::OnWords>);

fn builtin_named(name: &Symbol) -> Option<&'static Builtin> {
    builtins::find(if name.as_str() == "φ" { "phi" } else { name.as_str() })
}

/// Whether the name is a term or factor inside the bracket, as in `n(n + 1)`.
fn mentions(argument: &Expression, name: &Symbol) -> bool {
    match &argument.kind {
        Kind::Name(word) => word == name || split_word(word.as_str()).is_some_and(|parts| parts.contains(name)),
        Kind::Sum(terms) => terms.iter().any(|(_, term)| mentions(term, name)),
        Kind::Product(factors) => factors.iter().any(|(_, factor)| mentions(factor, name)),
        Kind::Group(inner) | Kind::Unary(_, inner) | Kind::Binary(_, inner, _) => mentions(inner, name),
        _ => false,
    }
}

impl Evaluator<'_> {
    pub(super) fn is_callable(&self, name: &Symbol) -> bool {
        match self.meaning(name) {
            Meaning::Function(_) | Meaning::Unknown => true,
            Meaning::Value(value) if value.is_array() => false,
            Meaning::Value(value) => value.as_constant().is_none() || self.origin_of(name) == Origin::Polynomial,
            Meaning::Variable | Meaning::Generator(_) => {
                self.state.scope.get(name).is_none() && builtin_named(name).is_some()
            }
        }
    }

    /// For a name that can mean nothing else unless it is bound. A loop asks many times.
    pub(super) fn known_builtin(&self, name: &Symbol) -> Option<Known> {
        *self.builtins.borrow_mut().entry(name.clone()).or_insert_with(|| {
            let has_other_meaning = is_variable_name(name.as_str()) || builtins::pasted::find(name.as_str()).is_some();
            builtin_named(name)
                .filter(|_| !has_other_meaning)
                .map(|builtin| (builtin, builtins::words::on_words(builtin)))
        })
    }

    pub(super) fn application(&mut self, application: &Application, span: Span, mode: Mode) -> Result<Factors> {
        let Application { name, name_span, arguments, settings } = application;
        let typed = Typed { arguments, settings, span };
        if self.domain().extension().is_none()
            && self.state.scope.get(name).is_none()
            && let Some((builtin, _)) = self.known_builtin(name)
        {
            return self.call_builtin(builtin, typed, mode).map(Factors::from);
        }
        let meaning = self.meaning(name);
        if matches!(meaning, Meaning::Unknown | Meaning::Variable) && self.state.scope.get(name).is_none() {
            if let Some(value) = self.pasted_call(application, span, mode)? {
                return Ok(value.into());
            }
            match builtin_named(name) {
                Some(builtin) => return self.call_builtin(builtin, typed, mode).map(Factors::from),
                None if matches!(meaning, Meaning::Unknown) => return Err(self.unknown(name, true).at(*name_span)),
                None => {}
            }
        }
        if let Meaning::Value(Value::Function(callable)) = &meaning {
            return self.call_value(callable, typed, mode).map(Factors::from);
        }
        if let Some((option, span, _)) = settings.first().filter(|_| !matches!(meaning, Meaning::Function(_))) {
            return Err(error!(Argument, "option-on-non-function", name, option).at(*span));
        }
        let is_own_factor = || matches!(&**arguments, [argument] if mentions(argument, name));
        match meaning {
            Meaning::Function(_) if self.is_parameter_factor(application) => self.as_product(application, mode),
            Meaning::Function(function) => {
                self.call_typed(Callee::named(name, &function), arguments, settings, mode).map(Factors::from)
            }
            Meaning::Value(Value::Ring(ring)) => Ok(Value::from(self.adjoin(&ring, arguments)?).into()),
            Meaning::Value(Value::Curve(curve)) => self.curve_at(&curve, arguments).map(Factors::from),
            Meaning::Value(value) if value.as_constant().is_none() => self.polynomial_at(application, value, mode),
            Meaning::Value(value)
                if self.origin_of(name) == Origin::Polynomial && arguments.len() == 1 && !is_own_factor() =>
            {
                self.constant_at(application, value, span, mode)
            }
            Meaning::Value(_) => self.juxtaposition(application, true, mode),
            _ => self.juxtaposition(application, false, mode),
        }
    }

    fn as_product(&mut self, application: &Application, mode: Mode) -> Result<Factors> {
        let leading = vec![self.word(&application.name, application.name_span, mode)?.last];
        Ok(Factors { leading, last: self.evaluate(&application.arguments[0], mode)? })
    }

    /// A parameter before a sum, whose letter does not name a function on paper.
    fn is_parameter_before_sum(&self, application: &Application) -> bool {
        let stem = application.name.split_index().0;
        matches!(&*application.arguments, [Expression { kind: Kind::Sum(_), .. }])
            && self.calls.last().is_some_and(|function| function.parameters.contains(&application.name))
            && stem.chars().count() == 1
            && !"fghpqrFGHP".contains(stem)
    }

    /// The body of `p(x) = x(x + 1)` must mean the same when x is a polynomial.
    fn is_parameter_factor(&self, application: &Application) -> bool {
        let name = &application.name;
        self.is_parameter_before_sum(application)
            && (mentions(&application.arguments[0], name) || "xyz".contains(name.split_index().0))
    }

    /// A polynomial that turned out constant.
    fn constant_at(&mut self, application: &Application, value: Value, span: Span, mode: Mode) -> Result<Factors> {
        if self.is_parameter_before_sum(application) {
            return self.as_product(application, mode);
        }
        let (name, argument) = (&application.name, &application.arguments[0]);
        let point = self.evaluate(argument, mode)?;
        if point.is_array() {
            let variable = steps::value::Space::common(self.domain(), [&value])?.free_name(&["x"], "x");
            return self
                .value_at(&value, &variable, point)
                .and_then(|value| self.reduce(value, mode))
                .map(Factors::from);
        }
        if matches!(argument.kind, Kind::Sum(_)) && !FUNCTION_LETTERS.contains(&name.split_index().0) {
            self.note_at(span, |evaluator| {
                let inside = evaluator.quoted(argument.span);
                message!("constant-polynomial-applied", name, inside)
            });
        }
        self.reduce(self.brought_in(value)?, mode).map(Factors::from)
    }

    /// Those that an argument may take the place of.
    pub(super) fn variables_of(&self, polynomial: &Value) -> Vec<Symbol> {
        let variables = polynomial.space().into_iter().flat_map(|space| space.variables.iter());
        variables.filter(|variable| self.domain().generator(variable).is_none()).cloned().collect()
    }

    pub(super) fn value_at(&mut self, polynomial: &Value, variable: &Symbol, point: Value) -> Result<Value> {
        self.ring_uses += 1;
        let polynomial = self.brought_in(polynomial.plain().clone())?;
        if point.is_array() {
            return self.at_matrix(&polynomial, variable, &point);
        }
        polynomial.substitute(&[(variable.clone(), point)], self.context)
    }

    /// The parameter of a function of one argument, under any primes.
    fn own_variable(&self, operand: &Expression) -> Option<Symbol> {
        let function = match &operand.ungrouped().kind {
            Kind::Unary(Unary::Prime, inner) => return self.own_variable(inner),
            Kind::Name(name) => match self.meaning(name) {
                Meaning::Function(function) => function,
                Meaning::Value(Value::Function(callable)) => super::functions::definition(&callable)?.clone(),
                _ => return None,
            },
            _ => return None,
        };
        (function.parameters.len() - function.defaults.len() == 1).then(|| function.parameters[0].clone())
    }

    /// `f'`.
    pub(super) fn derivative(&mut self, operand: &Expression, mode: Mode) -> Result<Factors> {
        if let Some(name) = operand.as_name().filter(|name| matches!(self.meaning(name), Meaning::Variable)) {
            return Err(error!(Name, "primed-variable", name).with_hint(message!("hint-number-the-variable", name)));
        }
        // A matrix that is worked out in brackets must be reduced on the way, and a polynomial must not.
        let is_matrix = |part: &Expression| match &part.kind {
            Kind::Name(name) => matches!(self.meaning(name), Meaning::Value(value) if value.is_array()),
            kind => matches!(kind, Kind::List(_)),
        };
        let has_matrix = operand.any(&mut |part| is_matrix(part))
            && !operand.any(&mut |part| matches!(part.kind, Kind::Index(..) | Kind::Apply(_)));
        let inner = if has_matrix { mode } else { Mode::WHOLE };
        let Factors { leading, last } = self.untraced(|evaluator| evaluator.factors(operand, inner))?;
        if last.is_array() {
            return Ok(Factors { leading, last: self.transpose(&last, mode)? });
        }
        let function = match &last {
            Value::Function(callable) => {
                Callee::of(callable).map_or(Ok(last.clone()), |callee| self.at_variables(callee, Mode::WHOLE))?
            }
            _ => last,
        };
        let variable = self.own_variable(operand).map(|name| self.variable(&name)).transpose()?;
        let arguments: Vec<_> = [function].into_iter().chain(variable).collect();
        self.pass_on(Origin::Polynomial);
        let leading = leading.into_iter().map(|factor| self.reduce(factor, mode)).collect::<Result<_>>()?;
        Ok(Factors { leading, last: self.builtin_on(named("diff"), &arguments, operand.span, mode)? })
    }

    /// `cyclotomic(5)(2)`, `L[i](0)` or `p'(x)`.
    pub(super) fn bracket_after(&mut self, callee: &Expression, bracket: &Expression, mode: Mode) -> Result<Factors> {
        let (span, arguments) = (callee.span.to(bracket.span), bracket.bracketed());
        let (Factors { mut leading, last: value }, origin) =
            self.with_origin(|evaluator| evaluator.factors(callee, Mode { polynomial: None, ..mode }))?;
        if let (Value::Function(callable), true) = (&value, leading.is_empty()) {
            return self.call_value(callable, Typed { arguments, settings: &[], span }, mode).map(Factors::from);
        }
        let is_derivative = matches!(callee.kind, Kind::Unary(Unary::Prime, _)) && !value.is_array();
        let is_polynomial = value.has_variable() || value.as_constant().is_some() && origin == Origin::Polynomial;
        let point = self.evaluate(bracket, mode)?;
        if is_derivative || is_polynomial && leading.is_empty() {
            let variables = self.own_variable(callee).map_or_else(|| self.variables_of(&value), |own| vec![own]);
            let is_point = is_derivative || !point.has_variable();
            let found = match &*variables {
                _ if arguments.len() != 1 => {
                    let hint = message!("hint-subs-several");
                    return Err(error!(Argument, "polynomial-takes-one").at(bracket.span).with_hint(hint));
                }
                [] if is_point => Some(value.clone()),
                [variable] if is_point => Some(self.value_at(&value, variable, point.clone())?),
                _ => None,
            };
            if let Some(found) = found {
                return Ok(Factors { leading, last: self.reduce(found, mode)? });
            }
            self.note_at(span, |evaluator| {
                let (callee, bracket) = (evaluator.quoted(callee.span), evaluator.quoted(bracket.span));
                let variable = variables.first().map_or("x", Symbol::as_str);
                let inside = evaluator.quoted(arguments[0].span);
                message!("read-as-product", callee, bracket, variable, inside)
            });
        }
        self.pass_on(origin);
        leading.push(value);
        let leading = leading.into_iter().map(|factor| self.reduce(factor, mode)).collect::<Result<_>>()?;
        Ok(Factors { leading, last: point })
    }

    fn two_readings(&self, application: &Application, meaning: Message) -> Error {
        let (name, inside) =
            (&application.name, application.arguments.first().map_or("", |argument| argument.span.of(self.source())));
        error!(Syntax, "ambiguous-application", meaning, inside, name)
    }

    /// A variable or a constant before a bracket.
    fn juxtaposition(&mut self, application: &Application, has_value: bool, mode: Mode) -> Result<Factors> {
        let name = &application.name;
        let hidden = || {
            builtin_named(name)
                .map(|builtin| message!("hint-hidden-builtin", name, function = builtin.name.to_uppercase()))
        };
        let undefined = || {
            let parameter = if name.as_str() == "x" { "t" } else { "x" };
            let kind = if has_value { message!("a-number") } else { message!("a-variable") };
            let error = error!(Name, "not-a-function", name, kind);
            let hint = hidden().unwrap_or_else(|| message!("hint-define-or-multiply", name, parameter));
            error.with_hint(hint).at(application.name_span)
        };
        let [argument] = &*application.arguments else { return Err(undefined()) };
        if hidden().is_some() {
            return Err(undefined());
        }
        let is_variable = |argument: &Symbol| argument != name && matches!(self.meaning(argument), Meaning::Variable);
        if self.allows_unknowns
            && !has_value
            && argument.as_name().is_some_and(is_variable)
            && "fghpqruvFGHP".contains(name.split_index().0)
        {
            return self.word(name, application.name_span, mode);
        }
        if name.as_str() == "O" && !has_value {
            self.note_at(application.name_span, |evaluator| {
                let inside = evaluator.quoted(argument.span);
                message!("no-power-series", inside)
            });
        }
        let is_own_factor = mentions(argument, name);
        let is_lone = matches!(argument.kind, Kind::Name(_) | Kind::Number(_) | Kind::Unary(..));
        let is_function_letter = FUNCTION_LETTERS.contains(&name.split_index().0);
        let Factors { leading, last } = self.as_product(application, mode)?;
        let is_constant = !argument
            .any(&mut |part| matches!(part.kind, Kind::Name(_) | Kind::Apply(_) | Kind::Unary(Unary::Root(_), _)));
        if is_own_factor || !(is_lone || is_function_letter || is_constant && !has_value) {
            return Ok(Factors { leading, last });
        }
        if has_value {
            let hint = message!("constant-applied", name, value = leading[0]);
            return Err(self.two_readings(application, message!("value-of-name", name)).with_hint(hint));
        }
        Err(undefined())
    }

    fn polynomial_at(&mut self, application: &Application, value: Value, mode: Mode) -> Result<Factors> {
        let name = &application.name;
        if value.matrix_size().is_some() && application.arguments.len() == 1 {
            let factors = self.as_product(application, mode)?;
            if factors.last.is_array() {
                return Ok(factors);
            }
        }
        let Some(space) = value.space() else {
            let hint = if value.items().is_some() {
                message!("hint-item-brackets", name)
            } else {
                message!("hint-only-functions")
            };
            return Err(error!(Argument, "not-a-function", name, kind = value.kind())
                .with_hint(hint)
                .at(application.name_span));
        };
        if self.is_parameter_factor(application) {
            return self.as_product(application, mode);
        }
        if let [argument @ Expression { kind: Kind::Sum(_), .. }] = &*application.arguments
            && (mentions(argument, name) || self.is_parameter_before_sum(application))
        {
            return Err(self
                .two_readings(application, message!("value-of-name", name))
                .with_hint(message!("hint-subs-or-product", name)));
        }
        let mut variables = self.variables_of(&value);
        let point = match &*application.arguments {
            [argument] if !variables.is_empty() => Some(self.evaluate(argument, mode)?),
            _ => None,
        };
        // The letters of a matrix are coefficients, as they are in its characteristic polynomial.
        if let Some(matrix) = point.as_ref().filter(|point| variables.len() > 1 && point.matrix_size().is_some()) {
            let entries = matrix.as_slice().iter().flat_map(Value::as_slice);
            let letters: Vec<_> = entries.flat_map(|entry| self.variables_of(entry)).collect();
            variables.retain(|variable| !letters.contains(variable));
        }
        let ([variable], Some(point)) = (&*variables, point) else {
            let names: Vec<_> = space.variables.iter().map(|variable| format!("{variable} = …")).collect();
            let error = error!(Argument, "application-needs-one-variable", name);
            return Err(error.with_hint(message!("hint-subs-each", name, values = names.join(", "))));
        };
        let value = self.value_at(&value, variable, point)?;
        self.reduce(value, mode).map(Factors::from)
    }
}
