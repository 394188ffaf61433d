//! Doing the same thing to both sides of an equation or an inequality: all that a linear one needs.

use super::Solver;
use crate::prelude::*;
use crate::school::terms::{
    common_multiple, factored, is_negative, is_single, look_alike, numerator_and_denominator, terms,
};
use crate::school::{Comparison, is_simplest};

/// Of a polynomial. Zero and the constants have 0.
pub fn degree(f: &Value, unknown: &Symbol) -> u64 {
    let [above, _] = f.fraction_parts();
    above.as_polynomial().and_then(|f| Some(f.terms().degree(f.space().index(unknown)?))).unwrap_or(0)
}

/// From the constant up to the leading one, and at least two.
pub fn coefficients(f: &Value, unknown: &Symbol, context: &Context) -> Result<Vec<Value>> {
    let field = Space::common(&Domain::Rationals, [f])?.functions(context);
    let mut all: Vec<_> = field.split(f, unknown)?.coefficients().iter().map(|entry| field.value(entry)).collect();
    all.resize(all.len().max(2), 0.into());
    Ok(all)
}

/// A term without its sign, and whether it is subtracted.
fn unsigned(term: &Tree) -> (bool, &Tree) {
    if let Tree::Negative(inner) = term { (true, inner) } else { (false, term) }
}

impl Solver<'_> {
    /// Writes the next line, unless it would look like the last.
    pub(in crate::school) fn advance(&mut self, line: &mut Comparison, next: Comparison, reason: Line) -> Result<()> {
        if !(look_alike(&line.left, &next.left) && look_alike(&line.right, &next.right) && line.sign == next.sign) {
            // What is new on a side is the student's to work out.
            let hole = |before: &Tree, side: &Tree| match side.clone().valued(self.context) {
                Ok(value) if !look_alike(before, side) && !side.is(0) && *side != self.variable() => ask(value),
                _ => side.into(),
            };
            step!(self.trace, "{}", next.sign.between(hole(&line.left, &next.left), hole(&line.right, &next.right)); reason);
        }
        *line = next;
        Ok(())
    }

    fn on_sides(&mut self, line: &mut Comparison, reason: Line, change: &dyn Fn(&Tree) -> Result<Tree>) -> Result<()> {
        let next = Comparison { left: change(&line.left)?, sign: line.sign, right: change(&line.right)? };
        self.advance(line, next, reason)
    }

    /// With no fractions and no brackets, and each side collected. The denominators of an inequality must be numbers.
    pub(in crate::school) fn tidy(&mut self, equation: &Comparison) -> Result<Comparison> {
        let (context, mut line) = (self.context, equation.clone());
        self.on_sides(&mut line, words!("rule-definition"), &without_calls)?;
        self.clear_fractions(&mut line)?;
        let open = |side: &Tree| {
            let mut opened = Vec::new();
            for term in side.terms() {
                opened.extend(terms(&term.value(context)?, context)?.into_iter().map(Tree::Leaf));
            }
            Ok(Tree::sum(opened))
        };
        let has_bracket =
            |term: &Tree| term.any(&mut |part| matches!(part, Tree::Sum(_)) || !is_single_leaf(part, context));
        if line.sides().iter().any(|side| {
            side.terms().len() + usize::from(side.as_leaf().is_none()) > 1 && side.terms().iter().any(has_bracket)
        }) {
            self.on_sides(&mut line, words!("rule-multiply-out"), &open)?;
        }
        let is_worked = |all: bool, term: &Tree| Result::Ok(all && is_simplest(unsigned(term).1, context)?);
        if !line.sides().into_iter().flat_map(Tree::terms).try_fold(true, is_worked)? {
            self.on_sides(&mut line, words!("rule-work-out"), &open)?;
        }
        let collected = |side: &Tree| side.value(context).map(Tree::Leaf);
        let count = |side: &Tree| Result::Ok(terms(&side.value(context)?, context)?.len().max(1));
        if count(&line.left)? < line.left.terms().len() || count(&line.right)? < line.right.terms().len() {
            self.on_sides(&mut line, words!("rule-like-terms"), &collected)?;
        }
        Ok(line)
    }

    fn clear_fractions(&mut self, line: &mut Comparison) -> Result<()> {
        let context = self.context;
        // The denominator as it is written, since (x² − 1)/(x − 1) has one.
        let parts = |term: &Tree| -> Result<(Tree, Value)> {
            if let Tree::Quotient(above, below) = term {
                let [top, bottom] = [above.value(context)?, below.value(context)?];
                let is_whole = |part: &Value| Result::Ok(numerator_and_denominator(part, context)?[1] == 1.into());
                if is_whole(&top)?
                    && is_whole(&bottom)?
                    && (bottom.has_variable() || bottom.as_integer().is_some_and(|n| *n > 0))
                {
                    return Ok(((**above).clone(), bottom));
                }
            }
            let [above, below] = numerator_and_denominator(&term.value(context)?, context)?;
            Ok((if below == 1.into() { term.clone() } else { Tree::Leaf(above) }, below))
        };
        let all = line.sides().into_iter().flat_map(Tree::terms).map(|term| Ok(parts(unsigned(term).1)?.1));
        let common = common_multiple(&all.collect::<Result<Vec<_>>>()?, context)?;
        if common == 1.into() {
            return Ok(());
        }
        let multiplied = |term: &Tree| {
            let (is_subtracted, term) = unsigned(term);
            let (above, below) = parts(term)?;
            let missing = common.divide(&below, context)?;
            let is_one_term = above.terms().len() == 1 && above.factors().iter().all(|part| part.terms().len() == 1);
            let value = above.value(context)?;
            let product = match is_one_term && is_single(&value, context)? {
                true if value.is_zero() || is_single(&missing, context)? => {
                    Tree::Leaf(value.multiply(&missing, context)?)
                }
                true => Tree::scaled(
                    [Tree::Leaf(value)].into_iter().chain(factored(&missing, context)?.factors().iter().cloned()),
                ),
                false => Tree::scaled([factored(&missing, context)?, above].iter().flat_map(Tree::factors).cloned()),
            };
            Ok(if is_subtracted { product.negative() } else { product })
        };
        let side = |side: &Tree| Ok(Tree::sum(side.terms().iter().map(multiplied).collect::<Result<Vec<_>>>()?));
        self.on_sides(line, words!("multiply-both-sides", factor = factored(&common, context)?), &side)
    }

    pub(in crate::school) fn subtract(&mut self, line: &mut Comparison, amount: &Value) -> Result<()> {
        let context = self.context;
        if amount.is_zero() {
            return Ok(());
        }
        let reason = match is_negative(amount, context)? {
            true => words!("add-to-both-sides", amount = amount.negate(context)?),
            false => words!("subtract-from-both-sides", amount),
        };
        self.on_sides(line, reason, &|side| side.value(context)?.subtract(amount, context).map(Tree::Leaf))
    }

    pub(in crate::school) fn divide(&mut self, line: &mut Comparison, divisor: &Value) -> Result<()> {
        let context = self.context;
        if divisor.as_constant() == Some(&Scalar::ONE) {
            return Ok(());
        }
        self.assume(divisor)?;
        let is_turned = line.sign.is_order() && divisor.compare(&0.into())?.is_lt();
        let reason = match divisor.space() {
            _ if is_turned => words!("divide-and-turn", divisor),
            Some(_) if divisor.has_variable() => words!("divide-if-not-zero", divisor),
            Some(_) => words!("multiply-by-inverse-of", divisor, inverse = ask(divisor.reciprocal(context)?)),
            None => words!("divide-both-sides", divisor),
        };
        let [left, right] = line.sides().map(|side| side.value(context)?.divide(divisor, context).map(Tree::Leaf));
        let sign = if is_turned { line.sign.turned() } else { line.sign };
        self.advance(line, Comparison { left: left?, sign, right: right? }, reason)
    }

    pub(super) fn higher_side_first(&mut self, line: &mut Comparison) -> Result<()> {
        if degree(&line.left.value(self.context)?, self.unknown)
            < degree(&line.right.value(self.context)?, self.unknown)
        {
            *line = Comparison { left: line.right.clone(), sign: line.sign.turned(), right: line.left.clone() };
            step!(self.trace, "{}", line.line(); "swap-sides");
        }
        Ok(())
    }

    /// From tidy sides whose difference is linear to the unknown alone on the left, or else to sides without it.
    pub(in crate::school) fn balance(&mut self, mut line: Comparison) -> Result<Comparison> {
        let (context, unknown) = (self.context, self.unknown);
        let constant = |side: &Tree| Result::Ok(coefficients(&side.value(context)?, unknown, context)?.swap_remove(0));
        self.higher_side_first(&mut line)?;
        let moving = line.right.value(context)?.subtract(&constant(&line.right)?, context)?;
        self.subtract(&mut line, &moving)?;
        let [constant, slope] = [0, 1]
            .map(|power| Result::Ok(coefficients(&line.left.value(context)?, unknown, context)?.swap_remove(power)));
        let (constant, slope) = (constant?, slope?);
        if slope.is_zero() {
            let [left, right] = line.sides().map(|side| side.value(context).map(Tree::Leaf));
            return Ok(Comparison { left: left?, sign: line.sign, right: right? });
        }
        self.subtract(&mut line, &constant)?;
        if slope.has_variable() && !is_single(&slope, context)? {
            let next = Comparison { left: Tree::leaf(&slope).times(self.variable()), ..line.clone() };
            self.advance(&mut line, next, words!("take-out-unknown", unknown))?;
        }
        self.divide(&mut line, &slope)?;
        Ok(line)
    }

    /// To f = 0, with a positive leading coefficient and no common factor in the numbers.
    pub(super) fn move_to_left(&mut self, equation: &Comparison) -> Result<Value> {
        let (context, mut line) = (self.context, equation.clone());
        self.higher_side_first(&mut line)?;
        let right = line.right.value(context)?;
        self.subtract(&mut line, &right)?;
        let f = line.left.value(context)?;
        let mut content = crate::school::terms::common_factor(&f, &0.into(), context)?;
        if coefficients(&f, self.unknown, context)?.last().map_or(Ok(false), |leading| is_negative(leading, context))? {
            content = content.negate(context)?;
        }
        self.divide(&mut line, &content)?;
        line.left.value(context)
    }
}

fn is_single_leaf(tree: &Tree, context: &Context) -> bool {
    tree.as_leaf().is_none_or(|value| is_single(value, context).unwrap_or(true))
}

pub(super) fn without_calls(tree: &Tree) -> Result<Tree> {
    tree.map_parts(&mut without_calls)
}
