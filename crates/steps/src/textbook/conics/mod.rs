//! A quadratic equation in two integers, step by step. Its discriminant decides the method.

mod finite;
mod hyperbola;
mod parabola;

use algebra::diophantine::{Conic, Family, Linear, Points, QuadraticForm};

use crate::prelude::*;
use crate::textbook::integers::congruences::parameters;

/// A table of trials has at most this many rows.
const MAX_ROWS: u32 = 64;

/// Two letters, and the polynomials in them.
#[derive(Clone)]
pub struct Plane<'a> {
    pub names: [Symbol; 2],
    pub context: &'a Context,
}

impl Plane<'_> {
    fn space(&self) -> Space {
        Space::new(Domain::Rationals, self.names.clone())
    }

    fn polynomial<const N: usize>(&self, exponents: [[u64; 2]; N], coefficients: [&Integer; N]) -> Value {
        let (space, terms) = (self.space(), exponents.into_iter().zip(coefficients).filter(|(_, c)| **c != 0));
        space.value(space.ring(self.context).polynomial(terms.map(|(exponents, c)| (exponents.to_vec(), c.into()))))
    }

    pub fn linear(&self, linear: &Linear) -> Value {
        self.polynomial([[1, 0], [0, 1], [0, 0]], linear.0.each_ref())
    }

    fn form(&self, QuadraticForm { a, b, c }: &QuadraticForm) -> Value {
        self.polynomial([[2, 0], [1, 1], [0, 2]], [a, b, c])
    }

    /// All terms but the constant, and what they must equal.
    fn sides(&self, Conic { form: QuadraticForm { a, b, c }, linear: Linear([d, e, f]) }: &Conic) -> (Value, Integer) {
        (self.polynomial([[2, 0], [1, 1], [0, 2], [1, 0], [0, 1]], [a, b, c, d, e]), -f.clone())
    }

    /// From the coefficients of 1, the first letter and its square.
    fn quadratic(&self, coefficients: &[Integer; 3]) -> Value {
        self.polynomial([[0, 0], [1, 0], [2, 0]], coefficients.each_ref())
    }

    fn mirrored(&self) -> Self {
        let [x, y] = self.names.clone();
        Self { names: [y, x], ..*self }
    }

    /// The first pair of letters that are both new.
    fn renamed(&self, pairs: [[&str; 2]; 3]) -> Self {
        let is_new = |names: &[Symbol; 2]| names.iter().all(|name| !self.names.contains(name));
        let names = pairs.map(|pair| pair.map(Symbol::new)).into_iter().find(is_new);
        Self { names: names.expect("two letters spoil two pairs at most"), ..*self }
    }

    /// Each coordinate as a polynomial in a new letter.
    pub fn family(&self, family: &Family) -> [Value; 2] {
        let letter = parameters(1, &self.space(), &self.names).remove(0);
        let line = Self { names: [letter, self.names[0].clone()], ..*self };
        family.each_ref().map(|coordinate| line.quadratic(coordinate))
    }

    fn assigned(&self, [first, second]: [Value; 2]) -> Line {
        formula!("{} = {}, {} = {}", &self.names[0], first, &self.names[1], second)
    }

    /// Writes the integer points of some lines.
    fn on_lines(&self, lines: &[Linear], trace: &mut Trace) -> Points {
        let mut families = Vec::new();
        for line in lines {
            match line.zeros() {
                Some(family) => {
                    step!(trace, "{} = 0 ⇒ {}", self.linear(line), self.assigned(self.family(&family)); "conic-line");
                    families.push(family);
                }
                None => step!(trace, "{} = 0", self.linear(line); "conic-line-misses"),
            }
        }
        Points::families(families)
    }
}

pub fn solve(plane: &Plane, conic: &Conic, trace: &mut Trace) -> Result<Points> {
    if !trace.is_on() {
        return conic.solve(plane.context);
    }
    let ((left, right), QuadraticForm { a, b, c }) = (plane.sides(conic), &conic.form);
    heading!(trace, "solve-linear-equation", left, right);
    let discriminant = conic.form.discriminant();
    step!(trace, "Δ = {}^2 - 4·{}·{} = {}", b, a, c, ask(&discriminant); "conic-discriminant");
    if discriminant == 0 {
        parabola::solve(plane, conic, trace)
    } else if discriminant < 0 {
        finite::ellipse(plane, conic, trace)
    } else if discriminant.is_perfect_square() {
        finite::product(plane, conic, trace)
    } else {
        hyperbola::solve(plane, conic, trace)
    }
}
