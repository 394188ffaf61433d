//! `name(…)`: a call, the value of a polynomial, or a product.

use std::sync::Arc;

use super::modulo::Mode;
use super::names::Meaning;
use super::product::Factors;
use super::statement::Flow;
use super::{Evaluator, name_error};
use crate::builtins::{self, Builtin};
use crate::error::{Error, Result};
use crate::symbol::Symbol;
use crate::syntax::{Application, Expression, Function, Kind, Statement, StatementKind};
use crate::value::Value;

const MAX_CALL_DEPTH: usize = 10_000;
/// Letters that name a function on paper, so that `f(x + 1)` is never taken for a product.
const FUNCTION_LETTERS: [&str; 3] = ["f", "g", "h"];

fn builtin_named(name: &Symbol) -> Option<&'static Builtin> {
    builtins::find(if name.as_str() == "φ" { "phi" } else { name.as_str() })
}

/// Whether the name is a term or factor inside the bracket, as in `n(n + 1)`.
fn mentions(argument: &Expression, name: &Symbol) -> bool {
    match &argument.kind {
        Kind::Name(word) => {
            word == name || super::names::split_word(word.as_str()).is_some_and(|parts| parts.contains(name))
        }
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
            Meaning::Value(value) => value.as_constant().is_none(),
            Meaning::Variable | Meaning::Generator(_) => {
                self.state.scope.get(name).is_none() && builtin_named(name).is_some()
            }
        }
    }

    pub(super) fn application(&mut self, application: &Application, mode: Mode) -> Result<Factors> {
        let name = &application.name;
        let meaning = self.meaning(name);
        if matches!(meaning, Meaning::Unknown | Meaning::Variable) && self.state.scope.get(name).is_none() {
            match builtin_named(name) {
                Some(builtin) => return self.call_builtin(builtin, application, mode).map(Factors::from),
                None if matches!(meaning, Meaning::Unknown) => {
                    return Err(self.unknown(name, true).at(application.name_span));
                }
                None => {}
            }
        }
        if let Some((option, span, _)) = application.settings.first() {
            return Err(Error::argument(format!(
                "`{name}` is no built-in function here, so it has no option `{option}:`"
            ))
            .at(*span));
        }
        match meaning {
            Meaning::Function(function) => {
                let arguments = self.untraced(|evaluator| evaluator.items(&application.arguments, Mode::WHOLE))?;
                let is_count = arguments.iter().any(Value::holds_polynomial);
                let value = self.call_function(name, &function, arguments, mode)?;
                self.reduce(value, if is_count { Mode { integer: None, ..mode } } else { mode }).map(Factors::from)
            }
            Meaning::Value(Value::Ring(ring)) => Ok(Value::from(self.adjoin(&ring, &application.arguments)?).into()),
            Meaning::Value(value) if value.as_constant().is_none() => self.polynomial_at(application, value, mode),
            Meaning::Value(_) => self.juxtaposition(application, true, mode),
            _ => self.juxtaposition(application, false, mode),
        }
    }

    fn two_readings(&self, application: &Application, first: &str) -> Error {
        let (name, inside) =
            (&application.name, application.arguments.first().map_or("", |argument| argument.span.of(self.source())));
        Error::syntax(format!("ambiguous: this is either {first} at {inside}, or the product `{name}*({inside})`"))
    }

    /// A variable or a constant before a bracket.
    fn juxtaposition(&mut self, application: &Application, has_value: bool, mode: Mode) -> Result<Factors> {
        let name = &application.name;
        let hidden = || {
            builtin_named(name).map(|builtin| {
                format!("your `{name}` hides the built-in; write it as `{}`", builtin.name.to_uppercase())
            })
        };
        let undefined = || {
            let parameter = if name.as_str() == "x" { "t" } else { "x" };
            let error = name_error(format!(
                "`{name}` is {}, not a function",
                if has_value { "a number" } else { "a variable" }
            ));
            let hint = hidden().unwrap_or_else(|| {
                format!("define it with `{name}({parameter}) = …`, or write `{name}*(…)` for a product")
            });
            error.with_hint(hint).at(application.name_span)
        };
        let [argument] = &*application.arguments else { return Err(undefined()) };
        if hidden().is_some() {
            return Err(undefined());
        }
        let is_own_factor = mentions(argument, name);
        let is_lone = matches!(argument.kind, Kind::Name(_) | Kind::Number(_) | Kind::Unary(..));
        let is_function_letter = FUNCTION_LETTERS.contains(&name.split_index().0);
        let leading = vec![self.word(name, mode)?.last];
        let last = self.evaluate(argument, mode)?;
        let is_constant = !argument.any(&mut |part| matches!(part.kind, Kind::Name(_) | Kind::Apply(_)));
        if is_own_factor || !(is_lone || is_function_letter || is_constant && !has_value) {
            return Ok(Factors { leading, last });
        }
        if has_value {
            let hint =
                format!("`{name}` is the constant {}; `subs({name}, x = …)` evaluates any polynomial", leading[0]);
            return Err(self.two_readings(application, &format!("the value of `{name}`")).with_hint(hint));
        }
        Err(undefined())
    }

    fn polynomial_at(&mut self, application: &Application, value: Value, mode: Mode) -> Result<Factors> {
        let name = &application.name;
        let Some(space) = value.space() else {
            let hint = if value.items().is_some() {
                format!("an item is `{name}[1]`")
            } else {
                "only functions and polynomials take arguments".to_owned()
            };
            return Err(Error::argument(format!("`{name}` is {}, not a function", value.kind()))
                .with_hint(hint)
                .at(application.name_span));
        };
        if let [argument @ Expression { kind: Kind::Sum(_), .. }] = &*application.arguments {
            // The body of `p(x) = x(x + 1)` must mean the same when x is a polynomial.
            let stem = name.split_index().0;
            let is_parameter = self.calls.last().is_some_and(|function| function.parameters.contains(name));
            let is_polynomial_letter = stem.chars().count() > 1 || "fghpqrFGHP".contains(stem);
            if is_parameter && !is_polynomial_letter && (mentions(argument, name) || "xyz".contains(stem)) {
                return Ok(Factors {
                    leading: vec![self.word(name, mode)?.last],
                    last: self.evaluate(argument, mode)?,
                });
            }
            if mentions(argument, name) || is_parameter && !is_polynomial_letter {
                return Err(self
                    .two_readings(application, &format!("the value of `{name}`"))
                    .with_hint(format!("write `subs({name}, x = …)`, or use `*`")));
            }
        }
        let variables: Vec<_> =
            space.variables.iter().filter(|variable| self.domain().generator(variable).is_none()).collect();
        let ([variable], [argument]) = (&*variables, &*application.arguments) else {
            let names: Vec<_> = space.variables.iter().map(|variable| format!("{variable} = …")).collect();
            let error = Error::argument(format!("`{name}(…)` needs a polynomial in one variable, and one argument"));
            return Err(
                error.with_hint(format!("write `subs({name}, {})`, or `{name}*(…)` for a product", names.join(", ")))
            );
        };
        let point = self.evaluate(argument, mode)?;
        let value =
            self.brought_in(value.plain().clone())?.substitute(&[((*variable).clone(), point)], self.context)?;
        self.reduce(value, mode).map(Factors::from)
    }

    pub(super) fn call_function(
        &mut self,
        name: &Symbol,
        function: &Arc<Function>,
        arguments: Vec<Value>,
        mode: Mode,
    ) -> Result<Value> {
        if arguments.len() != function.parameters.len() {
            let parameters: Vec<_> = function.parameters.iter().map(Symbol::as_str).collect();
            return Err(Error::argument(format!(
                "`{name}` takes {}, and got {}",
                super::builtin_call::arguments(parameters.len()),
                arguments.len()
            ))
            .with_hint(format!("it is defined as `{name}({})`", parameters.join(", "))));
        }
        if self.calls.len() == MAX_CALL_DEPTH {
            return Err(Error::limit(format!("calls are nested past the recursion limit of {MAX_CALL_DEPTH}"))
                .with_hint("does the recursion have a case that ends it?"));
        }
        self.context.poll()?;
        self.state.scope.enter(function.parameters.iter().cloned().zip(arguments));
        self.calls.push(Arc::clone(function));
        let divisors = self.divisors.take();
        let result = match &*function.body {
            [Statement { kind: StatementKind::Expression(formula), .. }] => self.evaluate(formula, mode),
            body => self.block(body).and_then(Flow::into_value),
        };
        self.divisors = divisors;
        self.calls.pop();
        self.state.scope.leave();
        // The place of an error is in the text of the definition, so it moves into the message.
        result.map_err(|error| {
            let part = error.span().and_then(|span| function.source.get(span)).and_then(|part| part.lines().next());
            error.inside(|| format!("at `{}` in the function `{name}`", part.unwrap_or_default()))
        })
    }
}
