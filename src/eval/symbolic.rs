//! A formula that uses a parameter as a variable, as `d(x) = diff(x^3, x)` does, is worked out with
//! that variable first, and the argument then takes its place.

use algebra::symbol::Symbol;
use kernel::{ErrorKind, Result};
use steps::spelling::{is_variable_name, split_word};
use steps::value::Value;

use super::builtin_call::Typed;
use super::functions::{Arguments, Callee};
use super::modulo::Mode;
use super::names::Meaning;
use super::{Binding, Evaluator};
use crate::builtins::{self, Builtin, MANY, Topic};
use crate::syntax::{Binary, Expression, Function, Kind, Span, Unary};

pub type Images = Vec<(Symbol, Value)>;

/// `diff(x^3)` is taken with respect to such a letter, while `diff(f^2)` takes f as it is given.
const VARIABLE_LETTERS: [&str; 4] = ["x", "y", "z", "t"];
/// The functions that do so.
const IMPLY_VARIABLE: [&str; 5] = ["diff", "integrate", "jacobian", "pade", "series"];

fn mentions(expression: &Expression, name: &Symbol) -> bool {
    expression.any(&mut |part| {
        part.as_name()
            .is_some_and(|word| word == name || split_word(word.as_str()).is_some_and(|all| all.contains(name)))
    })
}

/// A division with remainder in a formula whose one parameter looks like a variable, and that parameter.
pub(super) fn divides_letter(function: &Function) -> Option<(Span, &Symbol)> {
    let (span, [name]) = (function.division?, &*function.parameters) else { return None };
    VARIABLE_LETTERS.contains(&name.as_str()).then_some((span, name))
}

/// One parameter of a formula that is being called.
struct Parameter<'p> {
    name: &'p Symbol,
    argument: &'p Value,
    callee: Callee<'p>,
    arguments: &'p Arguments,
}

impl Evaluator<'_> {
    /// The parameters that stand as variables in the formula, with their arguments.
    pub(super) fn variable_parameters(&self, callee: Callee, arguments: &Arguments) -> Images {
        let Some(formula) = callee.function.formula().filter(|_| !callee.function.is_arithmetic) else {
            return Vec::new();
        };
        let images = callee.function.parameters.iter().zip(arguments).filter_map(|(name, given)| {
            let Some((Binding::Value(argument), _)) = given else { return None };
            let is_point =
                argument.as_constant().is_some() || argument.space().is_some() || argument.as_decimal().is_some();
            let is_itself = || argument.as_variable().as_ref() == Some(name);
            (is_point && !is_itself() && self.is_variable_in(formula, &Parameter { name, argument, callee, arguments }))
                .then(|| (name.clone(), argument.clone()))
        });
        images.collect()
    }

    /// Works with these parameters as variables, and then puts their arguments in. `None` if that is refused,
    /// as `diff(x^n, n)` is, where n can only be the order.
    fn symbolically(
        &mut self,
        images: &Images,
        work: impl FnOnce(&mut Self) -> Result<Value>,
    ) -> Result<Option<Value>> {
        let variables = images.iter().map(|(name, _)| self.variable(name)).collect::<Result<Vec<_>>>()?;
        let given: Vec<_> = images.iter().map(|(name, _)| self.state.scope.replace(name, None)).collect();
        for ((name, _), variable) in images.iter().zip(variables) {
            self.state.scope.set(name, Binding::Value(variable));
        }
        let outer = std::mem::take(&mut self.deferred);
        let general = self.apart(work);
        self.deferred = outer;
        images.iter().zip(given).for_each(|((name, _), entry)| drop(self.state.scope.replace(name, entry)));
        match general {
            Err(error) if error.kind() == ErrorKind::Argument => Ok(None),
            value => value?.map_leaves(&|leaf| leaf.substitute(images, self.context), self.context).map(Some),
        }
    }

    /// The value of a body. One that tests its parameter, or that needs it as a number, leaves it to each
    /// call in it to take the parameter as a variable.
    pub(super) fn formula_value(&mut self, formula: &Expression, images: Images, mode: Mode) -> Result<Value> {
        let is_test = |part: &Expression| match &part.kind {
            Kind::Binary(operator, ..) => matches!(operator, Binary::Equal | Binary::NotEqual | Binary::Divides),
            kind => matches!(kind, Kind::Choice(..)),
        };
        if !images.is_empty()
            && !formula.any(&mut |part| is_test(part))
            && let Some(value) = self.symbolically(&images, |evaluator| evaluator.evaluate(formula, Mode::WHOLE))?
        {
            return self.reduce(value, mode);
        }
        self.deferred = images;
        self.value_or_function(formula, mode)
    }

    /// `r(x) = (x^3 + 1) % (x^2 + 1)` divides numbers, and the value of the polynomials' remainder is another.
    pub(super) fn note_divided_numbers(&mut self, function: &Function) {
        if let Some((span, name)) = divides_letter(function)
            && self
                .state
                .scope
                .local(name)
                .is_some_and(|entry| matches!(entry.binding, Binding::Value(Value::Number(_))))
        {
            self.note_at(span, |evaluator| message!("divides-numbers", name, text = evaluator.quoted(span)));
        }
    }

    /// A call that takes a variable, in a formula that could not be worked symbolically as a whole.
    pub(super) fn deferred_call(&mut self, builtin: &'static Builtin, call: Typed) -> Result<Option<Value>> {
        if self.deferred.is_empty() || builtin.variables_from == MANY {
            return Ok(None);
        }
        self.symbolically(&self.deferred.clone(), |evaluator| evaluator.call_builtin(builtin, call, Mode::WHOLE))
    }

    /// A name with a value is that value in the term of a sum too, so it is no index.
    pub(super) fn check_index_of_sum(&mut self, call: Typed) -> Result<()> {
        let has_value = |index: &Symbol| match self.meaning(index) {
            Meaning::Value(value) => value.as_variable().as_ref() != Some(index),
            _ => false,
        };
        let mut ranges =
            call.settings.iter().filter(|(.., range)| matches!(range.kind, Kind::Binary(Binary::Range, ..)));
        if let Some((index, span, _)) = ranges.find(|(index, ..)| has_value(index)) {
            return Err(error!(Argument, "index-has-value", index).at(*span));
        }
        if let [term, second, ..] = call.arguments
            && call.arguments.len() == 4
            && let Some(index) = second.as_name().filter(|index| has_value(index) && mentions(term, index))
        {
            self.note_at(second.span, |_| message!("added-with-value-of-index", index));
        }
        Ok(())
    }

    fn is_variable_in(&self, formula: &Expression, parameter: &Parameter) -> bool {
        let Parameter { name, argument, callee, .. } = *parameter;
        if self.domain().generator(name).is_some() {
            return false;
        }
        // `p(x) = f` and `p(x) = interpolate(L)` can only mean their value at x.
        if callee.function.unused.contains(name) {
            return is_variable_name(name.as_str());
        }
        let is_constant = !argument.has_variable();
        let is_implied =
            |operand: &Expression| is_constant && VARIABLE_LETTERS.contains(&name.as_str()) && mentions(operand, name);
        formula.any(&mut |part| match &part.kind {
            Kind::Name(word) => is_constant && self.stores_variable(word, parameter, false),
            Kind::Unary(Unary::Prime, operand) => is_implied(operand),
            Kind::Apply(call) if self.state.scope.get(&call.name).is_none() => {
                let Some(builtin) = builtins::find(call.name.as_str()) else { return false };
                let (operands, variables) = call.arguments.split_at(builtin.variables_from.min(call.arguments.len()));
                let is_named = variables.iter().any(|variable| match &variable.kind {
                    Kind::Binary(Binary::Equation, left, _) => left.as_name() == Some(name),
                    _ => variable.as_name() == Some(name),
                });
                let holds = |operand: &Expression| {
                    mentions(operand, name)
                        || argument.as_variable().is_none()
                            && operand.any(&mut |part| {
                                part.as_name().is_some_and(|word| self.stores_variable(word, parameter, true))
                            })
                };
                let has_no_variable = || variables.iter().all(|order| matches!(order.kind, Kind::Number(_)));
                // With a number in the place of x, `monic(2x + 4)` would have no polynomial to work on.
                let is_only_variable = |operand: &Expression| {
                    operand.as_name().is_none()
                        && is_implied(operand)
                        && !operand.any(&mut |part| part.as_name().is_some_and(|other| other != name))
                };
                is_named && operands.iter().any(holds)
                    || builtin.topic == Topic::Polynomials
                        && builtin.variables_from == 1
                        && operands.iter().any(is_only_variable)
                    || IMPLY_VARIABLE.contains(&builtin.name) && has_no_variable() && operands.iter().any(is_implied)
            }
            _ => false,
        })
    }

    /// Whether a name in the formula holds a polynomial in the variable that has the parameter's name.
    fn stores_variable(&self, word: &Symbol, parameter: &Parameter, may_be_given: bool) -> bool {
        let Parameter { name, callee, arguments, .. } = *parameter;
        let binding = match callee.function.parameters.iter().position(|other| other == word) {
            Some(index) => {
                arguments[index].as_ref().map(|(binding, _)| binding).filter(|_| may_be_given && word != name)
            }
            None if callee.captured.iter().any(|(captured, _)| captured == word) => None,
            None => self.state.scope.global(word).map(|entry| &entry.binding),
        };
        match binding {
            Some(Binding::Value(value)) => value.space().is_some_and(|space| space.index(name).is_some()),
            Some(Binding::Function(function)) => function.parameters.contains(name) && function.is_arithmetic,
            _ => false,
        }
    }
}
