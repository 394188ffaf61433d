//! One equation in one unknown, as it is solved at school. Other letters are parameters.
//! Source: schoolbook: the same thing done to both sides, the zero product, the quadratic formula, and a check at the end.
//! Cost: a few operations on polynomials for each line, and the factoring of what is left on one side.

mod balance;
mod higher;
mod quadratic;
mod radicals;

pub use balance::{coefficients, degree};
pub use higher::{inner_power, takes_root};
pub use radicals::{Isolated, has_radical, isolate};

use super::terms::{common_factor, divisors, exclusions};
use super::{Comparison, any_of};
use crate::prelude::*;

/// How the quadratics that come up are solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quadratics {
    /// By a square root if there is no linear term, by factoring if the roots are rational, and otherwise by the formula.
    Simplest,
    Factoring,
    Formula,
    Square,
}

pub const BALANCE: Method<Quadratics> = Method::new("balance", key!("method-balance"), Quadratics::Simplest);
pub const FACTORING: Method<Quadratics> = Method::new("factoring", key!("method-zero-product"), Quadratics::Factoring);
pub const FORMULA: Method<Quadratics> = Method::new("formula", key!("method-quadratic-formula"), Quadratics::Formula);
pub const SQUARE: Method<Quadratics> = Method::new("square", key!("method-completing-square"), Quadratics::Square);
pub const BIQUADRATIC: Method<Quadratics> =
    Method::new("biquadratic", key!("method-biquadratic"), Quadratics::Simplest);
pub const ROOT: Method<Quadratics> = Method::new("root", key!("method-pure-power"), Quadratics::Simplest);
pub const METHODS: [Method<Quadratics>; 6] = [BALANCE, FACTORING, FORMULA, SQUARE, BIQUADRATIC, ROOT];

#[derive(Clone)]
struct Root {
    /// Exact, a decimal, or a formula in the parameters.
    value: Value,
    /// A polynomial that vanishes there, and is irreducible unless the value is exact.
    factor: Value,
}

/// `None` where every value is a solution.
type Roots = Option<Vec<Root>>;

pub struct Solver<'a> {
    pub unknown: &'a Symbol,
    pub quadratics: Quadratics,
    /// Solutions that are not real are left out.
    pub is_real: bool,
    pub digits: u32,
    pub context: &'a Context,
    pub trace: &'a mut Trace,
    /// What was divided by, and may be zero for some values of the parameters.
    pub assumed: Vec<Value>,
}

impl<'a> Solver<'a> {
    /// Over C, by the simplest method.
    pub fn new(unknown: &'a Symbol, context: &'a Context, trace: &'a mut Trace) -> Self {
        let digits = crate::value::DEFAULT_DIGITS;
        Self { unknown, quadratics: Quadratics::Simplest, is_real: false, digits, context, trace, assumed: Vec::new() }
    }

    /// The distinct solutions, in the order in which they are found. `None` where they are infinitely many.
    pub fn solve(&mut self, equation: &Comparison) -> Result<Option<Vec<Value>>> {
        step!(self.trace, "{}", equation.line());
        let roots =
            if has_radical(equation, self.unknown) { self.with_radicals(equation)? } else { self.rational(equation)? };
        Ok(roots.map(|roots| roots.into_iter().map(|root| root.value).collect()))
    }

    fn variable(&self) -> Tree {
        Tree::leaf(self.unknown)
    }

    /// The equation is on the board. It may divide by the unknown.
    fn rational(&mut self, equation: &Comparison) -> Result<Roots> {
        let mut below = [divisors(&equation.left, self.context)?, divisors(&equation.right, self.context)?].concat();
        below.order_by(Value::canonical_order);
        below.dedup();
        if !below.is_empty() {
            note!(self.trace, "denominators-not-zero", conditions = exclusions(&below, self.context)?);
        }
        let Some(found) = self.polynomial(equation)? else { return Ok(None) };
        let mut roots: Vec<Root> = Vec::new();
        for root in found {
            match self.pole(&root, &below)? {
                Some(divisor) => note!(self.trace, "root-is-excluded", root = self.solved(&root.value), divisor),
                None if roots.iter().any(|known| known.value == root.value) => {}
                None => roots.push(root),
            }
        }
        Ok(Some(roots))
    }

    /// A divisor that vanishes at the root. With parameters, the others are assumed not to.
    fn pole<'d>(&mut self, root: &Root, divisors: &'d [Value]) -> Result<Option<&'d Value>> {
        for divisor in divisors {
            let is_exact = root.value.as_number().is_some() || root.value.space().is_some();
            let vanishes = match is_exact {
                true => {
                    let value = divisor.substitute(&[(self.unknown.clone(), root.value.clone())], self.context)?;
                    self.assume(&value)?;
                    value.is_zero()
                }
                false => degree(&common_factor(divisor, &root.factor, self.context)?, self.unknown) > 0,
            };
            if vanishes {
                return Ok(Some(divisor));
            }
            if !is_exact && root.value.as_tree().is_some() {
                let space = Space::common(&Domain::Rationals, [divisor, &root.factor])?;
                let [f, g] = [divisor, &root.factor].map(|f| space.embed(f, self.context));
                let place = space.index(self.unknown).unwrap_or_default();
                self.assume(&space.value(mpoly::resultant(&space.ring(self.context), &*f?, &*g?, place)?))?;
            }
        }
        Ok(None)
    }

    /// Notes that this is taken not to be zero, if it holds a parameter.
    fn assume(&mut self, value: &Value) -> Result<()> {
        for (factor, _) in super::terms::factorization(&value.fraction_parts()[0], self.context)?.factors {
            if !self.assumed.contains(&factor) {
                self.assumed.push(factor);
            }
        }
        Ok(())
    }

    /// Multiplying by a denominator may bring in its zeros, which the caller rejects.
    fn polynomial(&mut self, equation: &Comparison) -> Result<Roots> {
        if let Some(roots) = self.as_written(equation)? {
            return Ok(Some(roots));
        }
        let equation = self.tidy(equation)?;
        let f = equation.left.value(self.context)?.subtract(&equation.right.value(self.context)?, self.context)?;
        if degree(&f, self.unknown) > 1 {
            return self.of_higher_degree(&equation, f).map(Some);
        }
        let end = self.balance(equation)?;
        let [left, right] = [end.left.value(self.context)?, end.right.value(self.context)?];
        if end.left.has(self.unknown) {
            return Ok(Some(vec![Root { value: right, factor: f }]));
        }
        let rest = left.subtract(&right, self.context)?;
        if rest.is_zero() {
            note!(self.trace, "equation-always-true", unknown = self.unknown);
            return Ok(None);
        }
        self.assume(&rest)?;
        note!(self.trace, "equation-never-true", unknown = self.unknown);
        Ok(Some(Vec::new()))
    }

    /// `x = 2`, or `x ≈ 1.26`.
    fn solved(&self, value: &Value) -> Line {
        match value.as_decimal() {
            Some(_) => formula!("{} ≈ {}", self.unknown, value),
            None => formula!("{} = {}", self.unknown, value),
        }
    }

    /// The last line of a part, with each value to be worked out.
    fn show_roots(&mut self, roots: &[Root], reason: Line) {
        let line = |root: &Root| {
            let mut line = self.solved(&root.value);
            line.holes[1].asked = true;
            line
        };
        let lines = any_of(roots.iter().map(line));
        if !roots.is_empty() {
            step!(self.trace, "{}", lines; reason);
        }
    }
}
