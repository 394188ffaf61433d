//! From syntax to the trees of school algebra. Operations stay as they are written, while names and calls get their values.

use algebra::symbol::Symbol;
use kernel::{Error, Result};
use rustc_hash::FxHashMap;
use steps::school::{Comparison, Condition, Sign};
use steps::trace::Step;
use steps::value::{self, Tree, Value};

use super::modulo::Mode;
use super::names::Meaning;
use super::origin::Origin;
use super::product::{Factors, has_euclidean_division};
use super::{Binding, Evaluator, with_stack};
use crate::builtins;
use crate::syntax::{Application, Binary, Expression, Kind, Operator, Unary};

/// Trees are walked by plain recursion.
const MAX_DEPTH: usize = 64;
/// A factorial up to this is written out as a product.
const MAX_WRITTEN_FACTORIAL: u32 = 20;

/// What the calls of an expression gave when it was evaluated, so that none runs twice.
#[derive(Default)]
pub struct Memory {
    /// By the address of the call, with its steps.
    calls: FxHashMap<usize, (Vec<Value>, Vec<Step>)>,
    /// How many functions were running when it began.
    level: usize,
    is_recalling: bool,
}

fn address(expression: &Expression) -> usize {
    std::ptr::from_ref(expression).addr()
}

pub(super) fn sign_of(operator: Binary) -> Option<Sign> {
    Some(match operator {
        Binary::Equation | Binary::Equal => Sign::Equal,
        Binary::NotEqual => Sign::NotEqual,
        Binary::Less => Sign::Less,
        Binary::LessOrEqual => Sign::LessOrEqual,
        Binary::Greater => Sign::Greater,
        Binary::GreaterOrEqual => Sign::GreaterOrEqual,
        _ => return None,
    })
}

/// The operands of a run of `=`, `and` and `or`, each with the operator before it. `=` is read as the loosest
/// operator, for the sake of `f(flag = a and b)`, but in a condition it binds the tightest.
fn connected<'e>(expression: &'e Expression, before: Binary, run: &mut Vec<(Binary, &'e Expression)>) {
    let mut rest = (before, expression);
    while let Kind::Binary(operator @ (Binary::Equation | Binary::And | Binary::Or), left, right) = &rest.1.kind {
        stacker::maybe_grow(64 << 10, 1 << 20, || connected(left, rest.0, run));
        rest = (*operator, right);
    }
    run.push(rest);
}

impl Evaluator<'_> {
    /// Evaluates, and then reads the same syntax with the values that its calls had.
    pub(super) fn twice<T, U>(
        &mut self,
        evaluate: impl FnOnce(&mut Self) -> T,
        read: impl FnOnce(&mut Self, T) -> U,
    ) -> U {
        let outer = self.memory.replace(Memory { level: self.calls.len(), ..Memory::default() });
        let value = evaluate(self);
        if let Some(memory) = &mut self.memory {
            memory.is_recalling = true;
        }
        let result = read(self, value);
        self.memory = outer;
        result
    }

    /// `name(…)`, while there is a memory.
    pub(super) fn remembered(&mut self, call: &Application, whole: &Expression, mode: Mode) -> Result<Factors> {
        let Some(memory) = self.memory.as_ref().filter(|memory| memory.level == self.calls.len()) else {
            return self.application(call, whole.span, mode);
        };
        if let Some(([leading @ .., last], _)) =
            memory.calls.get(&address(whole)).filter(|_| memory.is_recalling).map(|(values, work)| (&values[..], work))
        {
            return Ok(Factors { leading: leading.to_vec(), last: last.clone() });
        }
        let start = self.work.as_ref().map_or(0, |work| work.steps.len());
        let factors = self.application(call, whole.span, mode)?;
        let inner = self.work.as_mut().filter(|work| work.is_expression).map(|work| work.steps.split_off(start));
        let values = factors.leading.iter().chain([&factors.last]).cloned().collect();
        if let Some(memory) = &mut self.memory {
            memory.calls.insert(address(whole), (values, inner.unwrap_or_default()));
        }
        Ok(factors)
    }

    pub(super) fn tree(&mut self, expression: &Expression) -> Result<Tree> {
        self.untraced(|evaluator| evaluator.subtree(expression, 0))
    }

    /// A bare expression is set to zero, and a list asks for all of its items.
    pub(super) fn condition(&mut self, expression: &Expression) -> Result<Condition> {
        self.untraced(|evaluator| evaluator.subcondition(expression, 0))
    }

    fn subcondition(&mut self, expression: &Expression, depth: usize) -> Result<Condition> {
        if depth > MAX_DEPTH {
            return Err(too_deep().at(expression.span));
        }
        let mut run = Vec::new();
        connected(expression, Binary::Or, &mut run);
        let mut alternatives = Vec::new();
        for alternative in run.chunk_by(|_, (operator, _)| *operator != Binary::Or) {
            let mut parts = Vec::new();
            for sides in alternative.chunk_by(|_, (operator, _)| *operator == Binary::Equation) {
                parts.push(match sides {
                    [(_, lone)] => with_stack(|| self.lone_condition(lone, depth))?,
                    [(_, left), (_, right)] => {
                        Comparison::equation(self.subtree(left, depth)?, self.subtree(right, depth)?).into()
                    }
                    _ => {
                        return Err(
                            error!(Syntax, "equations-chained").at(sides[0].1.span.to(sides[sides.len() - 1].1.span))
                        );
                    }
                });
            }
            alternatives.push(Condition::joined(Condition::All, parts));
        }
        Ok(Condition::joined(Condition::Any, alternatives))
    }

    fn lone_condition(&mut self, expression: &Expression, depth: usize) -> Result<Condition> {
        if let Kind::Apply(call) = &expression.kind
            && let Some([left, right]) = self.pasted_equation(call)
        {
            return Ok(Comparison::equation(self.subtree(left, depth)?, self.subtree(right, depth)?).into());
        }
        match &expression.kind {
            Kind::Group(inner) => self.subcondition(inner, depth + 1),
            Kind::List(items) | Kind::Tuple(items) => {
                let parts = items.iter().map(|item| self.subcondition(item, depth + 1)).collect::<Result<Vec<_>>>()?;
                Ok(Condition::joined(Condition::All, parts))
            }
            Kind::Binary(operator, ..) if sign_of(*operator).is_some() => {
                let (first, links) = expression.chain();
                let (mut left, mut parts) = (self.subtree(first, depth)?, Vec::new());
                for (sign, side) in links.into_iter().filter_map(|(operator, side)| Some((sign_of(operator)?, side))) {
                    let right = self.subtree(side, depth)?;
                    parts.push(Comparison { left: std::mem::replace(&mut left, right.clone()), sign, right });
                }
                Ok(Condition::joined(Condition::All, parts))
            }
            Kind::Name(name) if matches!(self.meaning(name), Meaning::Value(_)) => {
                stored_condition(&self.evaluate(expression, Mode::WHOLE)?).map_err(|error| error.at(expression.span))
            }
            _ => Ok(Comparison::equation(self.subtree(expression, depth)?, Tree::leaf(0)).into()),
        }
    }

    fn subtree(&mut self, expression: &Expression, depth: usize) -> Result<Tree> {
        self.subtrees(expression, depth).map(Tree::product)
    }

    /// What a piece of syntax juxtaposes, as `Evaluator::factors` finds it.
    fn subtrees(&mut self, expression: &Expression, depth: usize) -> Result<Vec<Tree>> {
        self.context.poll()?;
        let trees =
            if depth > MAX_DEPTH { Err(too_deep()) } else { with_stack(|| self.operation(expression, depth + 1)) };
        trees.map_err(|error| error.at(expression.span))
    }

    fn operation(&mut self, expression: &Expression, depth: usize) -> Result<Vec<Tree>> {
        let with_first = |mut factors: Vec<Tree>, change: &dyn Fn(Tree) -> Tree| {
            factors[0] = change(factors[0].clone());
            factors
        };
        Ok(match &expression.kind {
            Kind::Group(inner) => vec![self.subtree(inner, depth - 1)?],
            Kind::Sum(terms) => {
                let term = |(is_subtracted, term): &(bool, Expression)| {
                    self.subtree(term, depth).map(|tree| if *is_subtracted { tree.negative() } else { tree })
                };
                vec![Tree::Sum(terms.iter().map(term).collect::<Result<_>>()?)]
            }
            Kind::Product(factors) if !has_euclidean_division(factors) => vec![self.written_product(factors, depth)?],
            Kind::Product(factors) if factors.len() == 2 => {
                let name = Symbol::new(if factors[1].0 == Operator::Quotient { "quo" } else { "rem" });
                let operands =
                    factors.iter().map(|(_, operand)| self.subtree(operand, depth)).collect::<Result<_>>()?;
                vec![call(name, operands, Tree::product(self.evaluated(expression)?), Vec::new())]
            }
            Kind::Unary(Unary::Negate, operand) => with_first(self.subtrees(operand, depth)?, &|first| {
                let number = first.as_leaf().and_then(Value::as_rational).filter(|number| **number > 0);
                number.map(|number| Tree::leaf(-number.into_owned())).unwrap_or_else(|| first.negative())
            }),
            Kind::Unary(Unary::Root(degree), operand) => {
                with_first(self.subtrees(operand, depth)?, &|first| first.root(*degree))
            }
            Kind::Unary(Unary::Absolute, operand) => vec![Tree::Absolute(self.subtree(operand, depth)?.into())],
            Kind::Unary(Unary::Factorial, operand) => {
                let mut factors = self.subtrees(operand, depth)?;
                let operand = factors.split_off(factors.len() - 1);
                let small = operand[0].value(self.context)?.as_integer().and_then(|n| n.to_u32());
                let meaning = match small.filter(|n| (2..=MAX_WRITTEN_FACTORIAL).contains(n)) {
                    Some(n) => Tree::product((1..=n).rev().map(Tree::leaf)),
                    None => Tree::Leaf(self.factors(expression, Mode::WHOLE)?.last),
                };
                factors.push(call(Symbol::new("!"), operand, meaning, Vec::new()));
                factors
            }
            Kind::Binary(Binary::Power, base, exponent) => {
                let (mut factors, mut following) = (self.subtrees(base, depth)?, self.subtrees(exponent, depth)?);
                let base = factors.remove(factors.len() - 1);
                factors.push(Tree::Power(base.into(), following.remove(0).into()));
                [factors, following].concat()
            }
            Kind::Binary(Binary::Modulo, body, modulus) => {
                let value = Tree::product(self.evaluated(expression)?);
                let operands =
                    [body, modulus].map(|operand| self.subtree(operand, depth)).into_iter().collect::<Result<_>>();
                vec![operands.map_or(value.clone(), |operands| call(Symbol::new("mod"), operands, value, Vec::new()))]
            }
            Kind::Apply(application) => self.written_application(application, expression, depth)?,
            _ => self.evaluated(expression)?,
        })
    }

    fn evaluated(&mut self, expression: &Expression) -> Result<Vec<Tree>> {
        let Factors { leading, last } = self.factors(expression, Mode::WHOLE)?;
        leading.into_iter().chain([last]).map(|value| self.operand(value)).collect()
    }

    fn operand(&self, value: Value) -> Result<Tree> {
        match value.as_tree() {
            Some(tree) => Ok(tree.clone()),
            None if !value.is_array() && value.multiply(&1.into(), self.context).is_ok() => {
                Ok(Tree::Leaf(value.plain().clone()))
            }
            None => Err(error!(Argument, "bad-equation-side", kind = value.kind())),
        }
    }

    fn written_product(&mut self, factors: &[(Operator, Expression)], depth: usize) -> Result<Tree> {
        let mut trees: Vec<Tree> = Vec::new();
        for (index, (operator, operand)) in factors.iter().enumerate() {
            if let (Operator::Juxtaposed, Some(before)) = (operator, index.checked_sub(1)) {
                if factors[before].0 == Operator::Divide {
                    self.check_coefficient(factors[before - 1].1.span, factors[before].1.span, operand)?;
                }
                self.check_power_of_function(&factors[before].1, operand)?;
            }
            let depth = depth + if *operator == Operator::Divide { index } else { 0 };
            match (operator, <[Tree; 1]>::try_from(self.subtrees(operand, depth)?)) {
                (Operator::Divide, Ok([divisor])) => {
                    // 1/2*3/4 is a product of two fractions.
                    let last_fraction = trees.iter().rposition(|tree| matches!(tree, Tree::Quotient(..)));
                    let above = trees.split_off(last_fraction.map_or(0, |at| (at + 1).min(trees.len() - 1)));
                    trees.push(Tree::Quotient(Tree::product(above).into(), divisor.into()));
                }
                (Operator::Divide, Err(_)) => {
                    return Err(self.ambiguous(factors[0].1.span.to(factors[index - 1].1.span), operand));
                }
                (_, parts) => trees.extend(parts.map_or_else(|several| several, Vec::from)),
            }
        }
        Ok(Tree::product(trees))
    }

    /// The built-in that a call means, if no name of the user's hides it.
    pub(super) fn builtin_called(&self, application: &Application) -> Option<&'static str> {
        let builtin =
            builtins::find(application.name.as_str()).filter(|_| self.state.scope.get(&application.name).is_none());
        builtin.map(|builtin| builtin.name)
    }

    fn written_application(
        &mut self,
        application: &Application,
        whole: &Expression,
        depth: usize,
    ) -> Result<Vec<Tree>> {
        let Application { name, name_span, arguments, .. } = application;
        match (self.builtin_called(application), &**arguments) {
            (Some("sqrt"), [radicand]) => return Ok(vec![self.subtree(radicand, depth)?.root(2)]),
            (Some("abs"), [operand]) => return Ok(vec![Tree::Absolute(self.subtree(operand, depth)?.into())]),
            (Some("expand"), [operand]) => return Ok(vec![self.subtree(operand, depth)?]),
            (Some("root"), [radicand, degree]) => {
                if let Some(degree @ 2..) = self.evaluate(degree, Mode::WHOLE)?.as_integer().and_then(|n| n.to_u32()) {
                    return Ok(vec![self.subtree(radicand, depth)?.root(degree)]);
                }
            }
            (None, [argument]) if !self.is_callable(name) => {
                let bracket = self.subtree(argument, depth)?;
                // The evaluator refuses what may be a call. It cannot take a root of a variable, and that is no call.
                let is_product = bracket.value(self.context).is_err() || self.evaluated(whole)?.len() > 1;
                let front = Tree::Leaf(self.word(name, *name_span, Mode::WHOLE)?.last);
                return Ok([front].into_iter().chain(is_product.then_some(bracket)).collect());
            }
            _ => {}
        }
        let written = arguments.iter().map(|argument| {
            self.subtree(argument, depth).or_else(|_| self.evaluate(argument, Mode::WHOLE).map(Tree::Leaf))
        });
        let written = written.collect::<Result<Vec<_>>>().unwrap_or_else(|_| vec![Tree::leaf(Symbol::new("…"))]);
        if let Some((parameters, formula)) =
            self.formula_of(application, depth).filter(|(names, _)| names.len() == written.len())
        {
            let images: Vec<_> = parameters.into_iter().zip(written.iter().cloned()).collect();
            let meaning = formula.substitute(&images, self.context)?;
            // Each use of a parameter copies its argument.
            if steps::school::is_hand_sized(&meaning) && meaning.depth() <= 2 * MAX_DEPTH {
                return Ok(vec![call(name.clone(), written, meaning, Vec::new())]);
            }
        }
        let mut factors = self.evaluated(whole)?;
        if let [value] = &mut *factors {
            let work = self.memory.as_ref().and_then(|memory| memory.calls.get(&address(whole)));
            *value = call(name.clone(), written, value.clone(), work.map(|(_, work)| work.clone()).unwrap_or_default());
        }
        Ok(factors)
    }

    /// The parameters and the body of a polynomial, or of a formula that calls nothing but roots and absolute values.
    fn formula_of(&mut self, application: &Application, depth: usize) -> Option<(Vec<Symbol>, Tree)> {
        let function = match self.meaning(&application.name) {
            Meaning::Function(function) => function,
            Meaning::Value(value) if value.has_variable() && value.coefficients().is_none_or(|all| all.len() < 100) => {
                return Some((self.variables_of(&value), Tree::of(&self.brought_in(value).ok()?, self.context).ok()?));
            }
            _ => return None,
        };
        let formula = function.formula().filter(|_| application.settings.is_empty())?;
        self.state
            .scope
            .enter(function.parameters.iter().map(|name| (name.clone(), Binding::Variable, Origin::Polynomial)));
        self.calls.push(function.clone());
        let is_opaque = formula.any(&mut |part| match &part.kind {
            Kind::Apply(inner) => {
                self.is_callable(&inner.name) && !matches!(self.builtin_called(inner), Some("sqrt" | "abs" | "root"))
            }
            Kind::Product(factors) => has_euclidean_division(factors),
            Kind::Binary(operator, ..) => *operator != Binary::Power,
            Kind::Unary(operator, _) => !matches!(operator, Unary::Negate | Unary::Root(_) | Unary::Absolute),
            kind => !matches!(kind, Kind::Number(_) | Kind::Name(_) | Kind::Group(_) | Kind::Sum(_)),
        });
        let tree = if is_opaque { None } else { self.subtree(formula, depth).ok() };
        self.calls.pop();
        self.state.scope.leave();
        Some((function.parameters.clone(), tree?))
    }
}

fn call(name: Symbol, arguments: Vec<Tree>, meaning: Tree, work: Vec<Step>) -> Tree {
    Tree::Call(value::Application { name, arguments, meaning, work }.into())
}

fn too_deep() -> Error {
    error!(Limit, "operator-nesting-limit", limit = MAX_DEPTH)
}

/// An equation, an expression or a list of them that a name holds.
fn stored_condition(value: &Value) -> Result<Condition> {
    match value {
        Value::Equation(equation) if equation.modulus.is_none() => {
            Ok(Comparison::equation(Tree::leaf(&equation.left), Tree::leaf(&equation.right)).into())
        }
        Value::List(items) | Value::Tuple(items) => {
            Ok(Condition::joined(Condition::All, items.iter().map(stored_condition).collect::<Result<Vec<_>>>()?))
        }
        _ if value.space().is_some() || value.as_number().is_some() => {
            Ok(Comparison::equation(Tree::leaf(value), Tree::leaf(0)).into())
        }
        _ => Err(error!(Argument, "bad-equation-side", kind = value.kind())),
    }
}
