//! The user's functions, and functions as values.

use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::{Error, ErrorKind, Result};
use steps::spelling::split_word;
use steps::value::{Callable, Definition, Value};

use super::modulo::Mode;
use super::names::Meaning;
use super::origin::Origin;
use super::statement::Flow;
use super::{Binding, Evaluator, with_stack};
use crate::builtins;
use crate::syntax::{Binary, Expression, Function, Kind, Span};

pub(super) const MAX_CALL_DEPTH: usize = 10_000;

/// One for each parameter; `None` leaves it its default value.
pub type Arguments = Vec<Option<(Binding, Origin)>>;

/// What a function value holds.
#[derive(Debug)]
struct Body(Arc<Function>);

impl Definition for Body {
    fn text(&self) -> &str {
        self.0.span.of(&self.0.source)
    }
}

fn body(function: &Arc<Function>) -> Arc<Body> {
    Arc::new(Body(Arc::clone(function)))
}

/// `None` for a built-in.
pub(super) fn definition(callable: &Callable) -> Option<&Arc<Function>> {
    callable.definition().map(|Body(function)| function)
}

/// A function of the user's, as it is called.
#[derive(Clone, Copy)]
pub struct Callee<'c> {
    pub name: &'c str,
    pub function: &'c Arc<Function>,
    pub captured: &'c [(Symbol, Value)],
}

impl<'c> Callee<'c> {
    pub fn named(name: &'c Symbol, function: &'c Arc<Function>) -> Self {
        Self { name: name.as_str(), function, captured: &[] }
    }

    pub fn of(callable: &'c Callable) -> Option<Self> {
        Some(Self { name: callable.text(), function: definition(callable)?, captured: callable.captured() })
    }

    fn wrong_count(&self, given: usize) -> Error {
        let parameters: Vec<_> = self.function.parameters.iter().map(Symbol::as_str).collect();
        let least = parameters.len() - self.function.defaults.len();
        let error = super::builtin_call::wrong_count(self.name, least, parameters.len(), given);
        if self.name.contains('>') {
            return error;
        }
        error.with_hint(message!("hint-definition", name = self.name, parameters = parameters.join(", ")))
    }
}

fn given(value: Value) -> Option<(Binding, Origin)> {
    let origin = if value.has_variable() { Origin::Polynomial } else { Origin::Plain };
    Some((Binding::Value(value), origin))
}

impl Evaluator<'_> {
    pub(super) fn lambda(&mut self, function: &Arc<Function>) -> Result<Value> {
        let scope = &self.state.scope;
        let captured = function.free_names.iter().filter_map(|name| {
            let is_looped = || self.calls.is_empty() && self.loop_names.contains(name);
            let entry = scope.local(name).or_else(|| scope.get(name).filter(|_| is_looped()))?;
            Some((
                name.clone(),
                match &entry.binding {
                    Binding::Value(value) => value.clone(),
                    Binding::Function(function) => Callable::Named(function.name.clone()?, body(function)).into(),
                    Binding::Variable => Value::variable(name.clone()),
                },
            ))
        });
        let value = Value::from(Callable::Lambda(body(function), captured.collect()));
        Value::check_items(std::slice::from_ref(&value), self.context)?;
        Ok(value)
    }

    /// The function that a bare name is the name of.
    fn function_named(&self, expression: &Expression) -> Option<Callable> {
        let name = expression.ungrouped().as_name()?;
        match self.meaning(name) {
            Meaning::Function(function) => Some(Callable::Named(function.name.clone()?, body(&function))),
            Meaning::Unknown if self.is_translation_as_product(name) => None,
            Meaning::Unknown => builtins::find(name.as_str()).map(|builtin| Callable::Builtin(builtin.name)),
            _ => None,
        }
    }

    /// Evaluates where a function is expected.
    pub(super) fn function_argument(&mut self, expression: &Expression) -> Result<Value> {
        self.function_named(expression).map_or_else(|| self.evaluate(expression, Mode::WHOLE), |named| Ok(named.into()))
    }

    /// Evaluates where any value may stand. A name is a function only if it has no value of its own,
    /// as `p` has in `p(x)` and `any` in a*n*y.
    pub(super) fn value_or_function(&mut self, expression: &Expression, mode: Mode) -> Result<Value> {
        match self.evaluate(expression, mode) {
            Err(error) if !matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::Limit) => {
                self.function_named(expression).map(Value::from).ok_or(error)
            }
            result => result,
        }
    }

    /// `f(1, 2)`, where a parameter may also be named, as in `f(1, n: 2)`.
    pub(super) fn call_typed(
        &mut self,
        callee: Callee,
        arguments: &[Expression],
        settings: &[(Symbol, Span, Expression)],
        mode: Mode,
    ) -> Result<Value> {
        let parameters = &callee.function.parameters;
        let first_default = parameters.len() - callee.function.defaults.len();
        let count = arguments.len() + settings.len();
        if count > parameters.len() || count < first_default {
            return Err(callee.wrong_count(count));
        }
        let place = |name: &Symbol| parameters.iter().position(|parameter| parameter == name);
        let positional = arguments.iter().enumerate().map(|(index, argument)| match &argument.kind {
            Kind::Binary(Binary::Equation, name, value) => {
                let named = name.as_name().and_then(place).filter(|named| *named >= first_default);
                Ok(named.map_or((index, argument), |named| (named, &**value)))
            }
            _ => Ok((index, argument)),
        });
        let named = settings.iter().map(|(name, span, value)| {
            let unknown = || error!(Argument, "no-such-parameter", function = callee.name, name).at(*span);
            Ok((place(name).ok_or_else(unknown)?, value))
        });
        let mut bound: Arguments = vec![None; parameters.len()];
        for slot in positional.chain(named) {
            let (index, argument): (usize, &Expression) = slot?;
            let value = self.untraced(|evaluator| evaluator.argument(callee.function, index, argument))?;
            if bound[index].replace(value).is_some() {
                return Err(error!(Argument, "parameter-given-twice", name = parameters[index]).at(argument.span));
            }
        }
        self.call_function(callee, bound, mode)
    }

    fn argument(&mut self, function: &Function, index: usize, argument: &Expression) -> Result<(Binding, Origin)> {
        if function.called.contains(&function.parameters[index]) {
            let is_product = || argument.as_name().is_some_and(|name| split_word(name.as_str()).is_some());
            match self.function_named(argument) {
                Some(named @ Callable::Named(..)) => {
                    let binding = definition(&named).cloned().map_or(Binding::Variable, Binding::Function);
                    return Ok((binding, Origin::Plain));
                }
                Some(builtin) if !is_product() || function.applies(&function.parameters[index]) => {
                    return Ok((Binding::Value(builtin.into()), Origin::Plain));
                }
                _ => {}
            }
        }
        let (value, origin) = self.with_origin(|evaluator| evaluator.operand_item(argument, Mode::WHOLE))?;
        let is_written = self.domain().is_finite() && function.is_plain_formula() && self.is_written(argument);
        Ok((Binding::Value(value), if is_written { Origin::Written } else { origin }))
    }

    /// Calls a function value with the arguments as they are typed.
    pub(super) fn call_value(
        &mut self,
        callable: &Callable,
        call: super::builtin_call::Typed,
        mode: Mode,
    ) -> Result<Value> {
        match (Callee::of(callable), builtins::find(callable.text())) {
            (Some(callee), _) => self.call_typed(callee, call.arguments, call.settings, mode),
            (None, builtin) => self.call_builtin(builtin.expect("it was found by this name"), call, mode),
        }
    }

    /// For `map` and its like. A function of several parameters takes a tuple apart.
    pub(super) fn apply(&mut self, function: &Value, argument: &Value, place: Span) -> Result<Value> {
        let spread = |least: usize| argument.as_list().filter(|_| least > 1).unwrap_or(std::slice::from_ref(argument));
        let Value::Function(callable) = function else {
            let [variable] = &*self.variables_of(function) else {
                return Err(error!(Argument, "not-unary-function", kind = function.kind()));
            };
            return self.value_at(function, variable, argument.clone());
        };
        match (Callee::of(callable), builtins::find(callable.text())) {
            (Some(callee), _) => {
                let (function, count) = (callee.function, callee.function.parameters.len());
                let values = spread(count - function.defaults.len());
                if values.len() > count || values.len() < count - function.defaults.len() {
                    return Err(callee.wrong_count(values.len()));
                }
                let mut arguments: Arguments = values.iter().cloned().map(given).collect();
                arguments.resize(count, None);
                with_stack(|| self.call_function(callee, arguments, Mode::WHOLE))
            }
            (None, builtin) => {
                let builtin = builtin.expect("it was found by this name");
                with_stack(|| self.builtin_on(builtin, spread(*builtin.arguments.start()), place, Mode::WHOLE))
            }
        }
    }

    /// `p` for `p(x)`.
    pub(super) fn at_variables(&mut self, callee: Callee, mode: Mode) -> Result<Value> {
        let parameters = &callee.function.parameters;
        let required = &parameters[..parameters.len() - callee.function.defaults.len()];
        let mut arguments =
            required.iter().map(|name| self.variable(name).map(given)).collect::<Result<Arguments>>()?;
        arguments.resize(parameters.len(), None);
        let name = callee.name;
        self.run_body(callee, arguments, mode).map_err(|error| match error.kind() {
            ErrorKind::Interrupted => error,
            _ => error.with_hint(message!("hint-call-it", name)),
        })
    }

    fn call_function(&mut self, callee: Callee, arguments: Arguments, mode: Mode) -> Result<Value> {
        if let Some(value) = mode.is_whole().then(|| self.call_in_words(callee, &arguments)).flatten() {
            return Ok(value);
        }
        let uses = self.ring_uses;
        let matrix = match &*arguments {
            [Some((Binding::Value(matrix), _))] if matrix.is_array() => Some(matrix.clone()),
            _ => None,
        };
        let value = match (self.run_body(callee, arguments, mode), matrix) {
            (Err(error), Some(matrix)) if error.cause().key.name() == "matrix-plus-scalar" => {
                self.formula_at_matrix(callee, matrix, mode)?.ok_or(error)?
            }
            (value, _) => value?,
        };
        match callee.function.expression() {
            // It has been worked in the mode, as if typed in the place of the call.
            Some(_) => Ok(value),
            None if self.ring_uses == uses => self.reduce(value, mode),
            None => self.counted(value, mode, |_| format!("{}(…)", callee.name)),
        }
    }

    /// With `f(x) = x^2 + 1`, the 1 in `f(A)` is the identity. `None` unless the formula is a polynomial or their quotient.
    fn formula_at_matrix(&mut self, callee: Callee, matrix: Value, mode: Mode) -> Result<Option<Value>> {
        let variable = &callee.function.parameters[0];
        let is_arithmetic = callee.function.formula().is_some_and(|formula| !self.has_call(formula));
        let f = is_arithmetic.then(|| self.untraced(|evaluator| evaluator.at_variables(callee, Mode::WHOLE)).ok());
        let value = f
            .flatten()
            .filter(|f| f.has_variable() || f.as_constant().is_some())
            .map(|f| self.value_at(&f, variable, matrix));
        value.map(|value| self.reduce(value?, mode)).transpose()
    }

    fn run_body(&mut self, callee: Callee, arguments: Arguments, mode: Mode) -> Result<Value> {
        let Callee { name, function, captured } = callee;
        if self.calls.len() == MAX_CALL_DEPTH {
            return Err(error!(Limit, "recursion-limit", limit = MAX_CALL_DEPTH));
        }
        self.context.poll()?;
        let images = self.variable_parameters(callee, &arguments);
        let captured = captured.iter().map(|(name, value)| match value {
            Value::Function(callable) if matches!(**callable, Callable::Named(..)) => {
                let binding = definition(callable).cloned().map_or(Binding::Variable, Binding::Function);
                (name.clone(), binding, Origin::Plain)
            }
            _ => (name.clone(), Binding::Value(value.clone()), Origin::Plain),
        });
        let arguments = function.parameters.iter().zip(arguments);
        let bound =
            arguments.filter_map(|(name, given)| given.map(|(binding, origin)| (name.clone(), binding, origin)));
        self.state.scope.enter(bound.chain(captured));
        self.calls.push(Arc::clone(function));
        let outer =
            (self.divisors.take(), std::mem::take(&mut self.allows_unknowns), std::mem::take(&mut self.deferred));
        let result = self.with_origin(|evaluator| {
            evaluator.fill_defaults(function)?;
            match function.expression() {
                Some(formula) => {
                    if images.is_empty() {
                        evaluator.note_divided_numbers(function);
                    }
                    evaluator.formula_value(formula, images, mode)
                }
                None => evaluator.block(&function.body).and_then(Flow::into_value),
            }
        });
        (self.divisors, self.allows_unknowns, self.deferred) = outer;
        self.calls.pop();
        self.state.scope.leave();
        // The place of an error is in the text of the definition, so it moves into the message.
        let (value, origin) = result.map_err(|error| {
            let part = error.span().and_then(|span| function.source.get(span)).and_then(|part| part.lines().next());
            error.inside(|| message!("place-in-function", part = part.unwrap_or_default(), name))
        })?;
        self.pass_on(origin);
        Ok(value)
    }

    fn fill_defaults(&mut self, function: &Function) -> Result<()> {
        let first_default = function.parameters.len() - function.defaults.len();
        for (index, name) in function.parameters.iter().enumerate().take_while(|_| !function.defaults.is_empty()) {
            if self.state.scope.local(name).is_none() {
                let missing = || error!(Argument, "parameter-without-value", name).at(function.span);
                let default = index.checked_sub(first_default).map(|at| &function.defaults[at]).ok_or_else(missing)?;
                let (binding, origin) = self.untraced(|evaluator| evaluator.argument(function, index, default))?;
                self.state.scope.set_with(name, binding, origin);
            }
        }
        Ok(())
    }
}
