//! One linear equation in several unknowns, by a congruence for each unknown but the last.
//! Source: schoolbook; Burton, Elementary Number Theory, §4.4.
//! Cost: for n unknowns, O(n²) gcds and products, and a Hermite form.

use algebra::congruence::{Constraint, Family};

use super::congruences::{parameters, term};
use super::diophantine::{combination, signed_sum, written};
use super::euclid;
use crate::prelude::*;

/// Whether it is one equation in which at least two unknowns occur.
pub fn suits<R: Ring>(ring: &R, constraints: &[Constraint<R::Element>]) -> bool {
    matches!(constraints, [only] if ring.is_zero(&only.modulus)
        && only.coefficients.iter().filter(|coefficient| !ring.is_zero(coefficient)).count() > 1)
}

/// Σ coefficient·unknown = right, as far as it is not yet solved.
struct Equation<'a, R: Ring> {
    board: &'a Board<'a, R>,
    coefficients: Vec<R::Element>,
    unknowns: Vec<Symbol>,
    /// A constant and the multiples of the parameters, as each value of an unknown is too.
    right: Vec<R::Element>,
    parameters: Vec<Symbol>,
}

impl<R: Measured> Equation<'_, R> {
    fn affine(&self, value: &[R::Element]) -> Hole {
        signed_sum(self.board, value.iter().zip([None].into_iter().chain(self.parameters.iter().map(Some))))
    }

    fn state(&self, reason: Line, trace: &mut Trace) {
        step!(trace, "{} = {}", combination(self.board, &self.coefficients, &self.unknowns), self.affine(&self.right);
            reason);
    }

    fn divide(&mut self, divisor: &R::Element, trace: &mut Trace) -> Result<()> {
        if !self.board.ring.is_one(divisor) {
            for entry in self.coefficients.iter_mut().chain(&mut self.right) {
                *entry = self.board.quotient(entry, divisor)?;
            }
            self.state(words!("divide-through", gcd = self.board.show(divisor)), trace);
        }
        Ok(())
    }

    fn gcd(&self, list: &[R::Element], trace: &mut Trace) -> Result<R::Element> {
        let first = self.board.ring.normalize(&list[0], self.board.context)?;
        list[1..].iter().try_fold(first, |gcd, next| trace.nested(|trace| euclid::gcd(self.board, &gcd, next, trace)))
    }

    /// The residue of the first unknown modulo what divides the other terms, which is coprime to its coefficient.
    fn residue(&self, modulus: &R::Element, trace: &mut Trace) -> Result<Vec<R::Element>> {
        let (board, unknown, shown) = (self.board, &self.unknowns[0], self.board.show(modulus));
        let reduce =
            |value: &[R::Element]| -> Result<Vec<_>> { value.iter().map(|c| board.remainder(c, modulus)).collect() };
        let state = |coefficient: &R::Element, right: &[R::Element], reason: Line, trace: &mut Trace| {
            let left = signed_sum(board, [(coefficient, Some(unknown))].into_iter());
            step!(trace, "{} ≡ {} (mod {})", left, self.affine(right), &shown; reason);
        };
        state(&self.coefficients[0], &self.right, words!("other-terms-vanish", modulus = &shown), trace);
        let (coefficient, right) = (board.remainder(&self.coefficients[0], modulus)?, reduce(&self.right)?);
        if coefficient != self.coefficients[0] || right != self.right {
            state(&coefficient, &right, words!("reason-reduce"), trace);
        }
        if board.ring.is_one(&coefficient) {
            return Ok(right);
        }
        let inverse = trace.nested(|trace| euclid::inverse(board, &coefficient, modulus, trace))?;
        let inverse = inverse.expect("the common factor is divided out");
        step!(trace, "{}^-1 ≡ {} (mod {})", board.show(&coefficient), board.ask(&inverse), &shown; "by-extended-euclid");
        let residue = reduce(&board.scaled(&right, &inverse)?)?;
        let is_constant = residue[1..].iter().all(|c| board.ring.is_zero(c));
        step!(trace, "{} ≡ {}·{} ≡ {} (mod {})", unknown, board.show(&inverse), self.affine(&right),
            if is_constant { board.ask(&residue[0]) } else { self.affine(&residue) }, &shown; "multiply-by-inverse");
        Ok(residue)
    }

    /// Gives the first unknown in terms of the parameters up to this one, and leaves the equation of the others.
    /// The coefficients are coprime, before and after.
    fn solve_first(&mut self, parameter: usize, trace: &mut Trace) -> Result<Vec<R::Element>> {
        let (board, unknown) = (self.board, self.unknowns[0].clone());
        heading!(trace, "congruence-for-unknown", &unknown);
        let modulus = self.gcd(&self.coefficients[1..], trace)?;
        let mut value = match board.ring.is_one(&modulus) {
            true => {
                note!(trace, "unknown-has-no-condition", &unknown);
                vec![board.ring.zero(); self.right.len()]
            }
            false => self.residue(&modulus, trace)?,
        };
        value[parameter + 1] = modulus.clone();
        step!(trace, "{} = {}", &unknown, self.affine(&value); "for-any", parameter = &self.parameters[parameter]);
        heading!(trace, "substitute-in-equation");
        let coefficient = self.coefficients.remove(0);
        self.unknowns.remove(0);
        let moved = || match board.ring.is_one(&coefficient) {
            true => formula!("{} - {}", self.affine(&self.right), self.affine(&value)),
            false => formula!("{} - {}·{}", self.affine(&self.right), board.show(&coefficient), self.affine(&value)),
        };
        let mut reason = words!("move-term-across", term = term(board.show(&coefficient), &unknown));
        if !board.ring.is_one(&modulus) {
            step!(trace, "{} = {}", combination(board, &self.coefficients, &self.unknowns), moved(); reason);
            reason = words!("multiply-out-right");
        }
        board.add_scaled(&mut self.right, &value, &board.ring.negate(&coefficient))?;
        self.state(reason, trace);
        let divisor = if let [last] = &*self.coefficients { last.clone() } else { modulus };
        self.divide(&divisor, trace)?;
        Ok(value)
    }
}

/// For an equation that [`suits`].
pub fn solve<R: Measured>(
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<Option<Family<R::Element>>> {
    let (ring, count, Constraint { coefficients, value, .. }) = (&board.ring, unknowns.len(), &constraints[0]);
    check_products((count * count) as f64 * if trace.is_on() { 20_000.0 } else { 200.0 }, "congruence")?;
    heading!(
        trace,
        "solve-linear-equation",
        left = combination(board, coefficients, unknowns),
        right = board.show(value)
    );
    let (absent, present): (Vec<_>, Vec<_>) = (0..count).partition(|&index| ring.is_zero(&coefficients[index]));
    let mut equation = Equation {
        board,
        coefficients: present.iter().map(|&index| coefficients[index].clone()).collect(),
        unknowns: present.iter().map(|&index| unknowns[index].clone()).collect(),
        right: [vec![value.clone()], vec![ring.zero(); count - 1]].concat(),
        parameters: parameters(count - 1, &board.space, unknowns),
    };
    let gcd = equation.gcd(&equation.coefficients, trace)?;
    let is_solvable = ring.exact(value, &gcd, board.context)?.is_some();
    let verdict = match is_solvable {
        true => words!("congruence-solvable", value = board.show(value)),
        false => words!("congruence-unsolvable", value = board.show(value)),
    };
    step!(trace, "gcd({}) = {}", Hole::joined(equation.coefficients.iter().map(|c| board.show(c)), ", "), board.ask(&gcd);
        verdict);
    if !is_solvable {
        return Ok(None);
    }
    equation.divide(&gcd, trace)?;
    let mut values = vec![vec![ring.zero(); count]; count];
    for (parameter, &index) in present.iter().enumerate() {
        board.context.poll()?;
        let is_last = parameter + 1 == present.len();
        values[index] = if is_last { equation.right.clone() } else { equation.solve_first(parameter, trace)? };
    }
    for (&index, place) in absent.iter().zip(present.len()..) {
        values[index][place] = ring.one();
        step!(trace, "{} = {}", &unknowns[index], &equation.parameters[place - 1]; "unknown-does-not-occur");
    }
    let mut vectors = algebra::linear::transpose(&values);
    let found = Family { point: vectors.remove(0), directions: vectors };
    let family = found.clone().normalized(ring, board.context)?;
    if family != found {
        step!(trace, "{}", written(board, &family, unknowns); "family-normal-form");
    }
    Ok(Some(family))
}
