//! One side of a claim as a tree, with the `mod` or `in` that ends it.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::ring::Ring;
use algebra::symbol::Symbol;
use kernel::Result;
use steps::check::{Claim, Link, Setting, tuple};
use steps::value::{Structure, Tree, Value};

use super::reader::Reader;
use crate::builtins;
use crate::eval::Evaluator;
use crate::eval::modulo::Mode;
use crate::syntax::claims::{Body, EITHER, Side};
use crate::syntax::{self, Binary, Expression, Kind, Operator, StatementKind, Unary};

/// The functions that are only notation, and so all that an answer may call.
const NOTATION: [&str; 4] = ["sqrt", "root", "cbrt", "abs"];

#[derive(Clone)]
pub struct Suffix {
    pub modulus: Value,
    /// `(mod m)`, which is never an operation.
    pub is_bracketed: bool,
}

#[derive(Clone)]
pub struct Operand {
    pub tree: Tree,
    pub suffix: Option<Suffix>,
}

/// The operands of a `mod` or an `in` that ends the expression.
fn ending(expression: &Expression, wanted: Binary) -> Option<(&Expression, &Expression)> {
    match &expression.kind {
        Kind::Binary(operator, body, right) if *operator == wanted => Some((body, right)),
        _ => None,
    }
}

/// Of this operation, whatever its operands are.
fn is_arithmetic(part: &Expression) -> bool {
    match &part.kind {
        Kind::Apply(call) => {
            call.settings.is_empty()
                && builtins::find(call.name.as_str()).is_none_or(|builtin| NOTATION.contains(&builtin.name))
                && call.name.as_str() != "φ"
        }
        Kind::Name(name) => !name.as_str().eq_ignore_ascii_case("help"),
        Kind::Unary(operator, _) => !matches!(operator, Unary::Prime | Unary::Not),
        Kind::Binary(operator, ..) => *operator == Binary::Power,
        Kind::Product(factors) => {
            factors.iter().all(|(operator, _)| !matches!(operator, Operator::Quotient | Operator::Remainder))
        }
        Kind::Number(_) | Kind::Text(_) | Kind::Boolean(_) | Kind::Group(_) | Kind::Sum(_) | Kind::Call(..) => true,
        Kind::Tuple(_) | Kind::List(_) | Kind::Set(_) => true,
        Kind::Lambda(_) | Kind::Choice(..) | Kind::Dictionary(_) | Kind::Comprehension(..) | Kind::Index(..) => false,
    }
}

/// The first part that is more than arithmetic.
fn beyond_arithmetic(expression: &Expression) -> Option<syntax::Span> {
    let mut place = None;
    expression.any(&mut |part| {
        place = (!is_arithmetic(part)).then_some(part.span);
        place.is_some()
    });
    place
}

/// Turns each product with the mark of a `±` into that sign, and counts them.
fn with_double_signs(tree: &Tree, mark: &Symbol, count: &mut usize) -> Result<Tree> {
    let is_mark = |factor: &Tree| factor.as_leaf().and_then(Value::as_variable).as_ref() == Some(mark);
    let is_marked = |factor: &Tree| is_mark(factor) || matches!(factor, Tree::Negative(part) if is_mark(part));
    let Some(at) = tree.factors().iter().position(is_marked) else {
        return if tree.has(mark) && !matches!(tree, Tree::Call(_)) {
            tree.map_parts(&mut |part| with_double_signs(part, mark, count))
        } else {
            Ok(tree.clone())
        };
    };
    *count += 1;
    let (before, after) = tree.factors().split_at(at);
    let either = Tree::Either(with_double_signs(&Tree::product(after[1..].iter().cloned()), mark, count)?.into());
    Ok(Tree::product(before.iter().cloned().chain([if is_mark(&after[0]) { either } else { either.negative() }])))
}

impl Evaluator<'_> {
    /// As `tree`, but a side may also be a list or any other value.
    fn side_tree(&mut self, expression: &Expression) -> Result<Tree> {
        let list = match &expression.kind {
            Kind::Set(list) => list,
            _ => expression,
        };
        if let Kind::Tuple(items) | Kind::List(items) = &list.kind {
            let trees =
                crate::eval::with_stack(|| items.iter().map(|item| self.side_tree(item)).collect::<Result<Vec<_>>>())?;
            let values: Vec<_> =
                trees.iter().map(|tree| tree.value(self.context).unwrap_or_else(|_| tree.into())).collect();
            Value::check_items(&values, self.context)?;
            let value = if matches!(expression.kind, Kind::Set(_)) {
                Value::set(&values, self.context)?
            } else {
                Value::list(values)
            };
            return Ok(tuple(trees, value));
        }
        self.tree(expression).or_else(|error| match error.kind() {
            kernel::ErrorKind::Argument => self.evaluate(expression, Mode::WHOLE).map(Tree::Leaf).map_err(|_| error),
            _ => Err(error),
        })
    }
}

impl Reader<'_> {
    pub(super) fn setting(&self) -> Setting<'_> {
        Setting { context: self.context, ring: self.habits.ring.as_deref() }
    }

    /// Works on a text of its own, in the ring of the lines.
    fn within<T>(&mut self, source: &str, work: impl FnOnce(&mut Evaluator) -> Result<T>) -> Result<T> {
        let ring = self.habits.ring.clone().filter(|ring| Some(ring) != self.state.ring.as_ref());
        let mut evaluator = Evaluator::new(self.state, source, self.context, self.output);
        evaluator.is_checking = true;
        match ring {
            Some(ring) => evaluator.under(ring, false, work),
            None => work(&mut evaluator),
        }
    }

    fn allow(&self, expression: &Expression, side: &Side) -> Result<()> {
        match beyond_arithmetic(expression).filter(|_| self.is_restricted) {
            Some(place) => {
                Err(side.placed(error!(Name, "check-not-mathematics", text = place.of(&side.source)).at(place)))
            }
            None => Ok(()),
        }
    }

    /// `use K`, for the lines that follow.
    pub(super) fn use_ring(&mut self, text: &str) -> Result<()> {
        match syntax::parse(text)?.pop().map(|statement| statement.kind) {
            _ if self.is_restricted => return Err(error!(Name, "check-not-mathematics", text)),
            Some(StatementKind::Use(Some(ring))) => {
                self.habits.ring = Some(self.within(text, |evaluator| evaluator.ring_of(&ring))?.into())
            }
            Some(StatementKind::Use(None)) => self.habits.ring = self.state.ring.clone(),
            _ => return Err(error!(Syntax, "check-not-expression", text)),
        }
        Ok(())
    }

    /// The ring of an `in` that ends the side.
    fn named_ring(&mut self, side: &Side) -> Result<Option<Arc<Structure>>> {
        let Some((_, ring)) = ending(&side.expression, Binary::In) else { return Ok(None) };
        let is_beyond = |part: &Expression| match &part.kind {
            Kind::Apply(call) if call.name.as_str() == "GF" => false,
            Kind::Index(..) => false,
            _ => !is_arithmetic(part),
        };
        if ring.any(&mut |part| is_beyond(part)) {
            self.allow(ring, side)?;
        }
        let ring = self.within(&side.source, |evaluator| evaluator.ring_or_value(ring)?.as_ring(evaluator.context));
        Ok(ring.map_err(|error| side.placed(error))?.map(Arc::new))
    }

    /// An answer may name the ring of its exercise, but cannot change it.
    pub(super) fn find_ring(&mut self, body: &Body) -> Result<()> {
        match body {
            Body::All(parts) | Body::Any(parts) | Body::List(parts) => {
                parts.iter().try_for_each(|part| self.find_ring(part))
            }
            Body::Chain { sides, signs } => {
                // `x in R` alone is an answer.
                let ring = self
                    .named_ring(&sides[sides.len() - 1])?
                    .filter(|ring| !signs.is_empty() || **ring != Structure::Reals);
                if ring.is_some() && !self.is_restricted {
                    (self.habits.ring, self.is_faithful) = (ring, false);
                }
                Ok(())
            }
            Body::Phrase(_) => Ok(()),
        }
    }

    fn without_ring<'s>(&mut self, side: &'s Side) -> Result<&'s Expression> {
        let has_ring = self.named_ring(side)?.is_some();
        Ok(ending(&side.expression, Binary::In).filter(|_| has_ring).map_or(&side.expression, |(body, _)| body))
    }

    pub(super) fn suffix(&mut self, side: &Side) -> Result<Option<Suffix>> {
        let Some((body, modulus)) = ending(self.without_ring(side)?, Binary::Modulo) else { return Ok(None) };
        self.allow(modulus, side)?;
        let between = side.source.get(body.span.end..modulus.span.start).unwrap_or_default();
        let is_bracketed = between.trim_start().starts_with('(') || between.contains("pmod");
        let value = self.within(&side.source, |evaluator| evaluator.modulus(modulus));
        let modulus = value.map_err(|error| side.placed(error.at(modulus.span)))?;
        // In an answer over GF(5), `(mod 5)` only names the ring, and a polynomial modulus still holds.
        let characteristic = self.habits.ring.as_ref().map(|ring| Value::from(ring.domain().characteristic()));
        let names_ring = self.is_restricted && characteristic.as_ref() == Some(&modulus);
        Ok((!names_ring).then_some(Suffix { modulus, is_bracketed }))
    }

    /// `x in {2, 3}`, or `k in Z`, which claims nothing.
    pub(super) fn membership(&mut self, side: &Side) -> Result<Option<Claim>> {
        let Some((name, values)) = ending(&side.expression, Binary::In).filter(|(name, _)| name.as_name().is_some())
        else {
            return Ok(None);
        };
        self.is_faithful = false;
        if self.named_ring(side)?.is_some() {
            return Ok(Some(Claim::All(Vec::new())));
        }
        let Kind::Set(list) = &values.kind else { return Ok(None) };
        let Kind::List(items) = &list.kind else { return Ok(None) };
        let left = self.lowered(name, side, None)?;
        let equations =
            items.iter().map(|item| Ok(Link::equation(left.clone(), self.lowered(item, side, None)?, None).into()));
        equations.collect::<Result<_>>().map(|equations| Some(Claim::Any(equations)))
    }

    /// `modulus` is that of the line, under which calls run.
    pub(super) fn operand(&mut self, side: &Side, modulus: Option<&Value>) -> Result<Operand> {
        let (suffix, expression) = (self.suffix(side)?, self.without_ring(side)?);
        let body = ending(expression, Binary::Modulo).map_or(expression, |(body, _)| body);
        let tree = self.lowered(body, side, suffix.as_ref().map(|own| &own.modulus).or(modulus))?;
        Ok(Operand { tree, suffix })
    }

    fn lowered(&mut self, expression: &Expression, side: &Side, modulus: Option<&Value>) -> Result<Tree> {
        self.allow(expression, side)?;
        self.is_faithful &= !expression.any(&mut |part| match &part.kind {
            Kind::Name(name) => self.state.scope.get(name).is_some(),
            Kind::Number(_) => !part.span.of(&side.source).bytes().all(|byte| byte.is_ascii_digit()),
            Kind::Apply(_) | Kind::Tuple(_) => false,
            _ => matches!(part.kind, Kind::Set(_) | Kind::List(_)) || !is_arithmetic(part),
        });
        let integer = modulus.and_then(Value::as_integer);
        let tree = self.within(&side.source, |evaluator| {
            if evaluator.quotient().is_some() {
                return Err(error!(Argument, "check-in-quotient"));
            }
            let has_call = expression.any(&mut |part| matches!(&part.kind, Kind::Apply(call) if evaluator.builtin_called(call).is_some_and(|name| !NOTATION.contains(&name))));
            evaluator.allows_unknowns = modulus.is_some_and(Value::has_variable);
            match integer.filter(|integer| evaluator.domain().characteristic() != **integer) {
                Some(integer) if has_call => {
                    evaluator.under(Structure::Domain(Domain::modular(&integer)), true, |evaluator| evaluator.side_tree(expression))
                }
                Some(_) => evaluator.under(Structure::Integers, false, |evaluator| evaluator.side_tree(expression)),
                None => evaluator.side_tree(expression),
            }
        });
        let tree = tree.map_err(|error| side.placed(error))?;
        let mut has_residue = false;
        tree.each(&mut |part| has_residue |= part.as_leaf().is_some_and(|leaf| leaf.inner_residue_ring().is_some()));
        if has_residue {
            return Err(side.placed(error!(Argument, "check-in-quotient")));
        }
        if !expression.span.of(&side.source).contains(EITHER) {
            return Ok(tree);
        }
        let (mark, mut count) = (Symbol::new(EITHER), 0);
        let tree = with_double_signs(&tree, &mark, &mut count)?;
        match count == expression.span.of(&side.source).matches(EITHER).count() {
            true => Ok(tree),
            false => Err(error!(Syntax, "check-double-sign-misplaced").at(side.place.clone())),
        }
    }
}
