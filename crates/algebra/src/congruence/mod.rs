//! Linear congruences, their systems and linear equations, over Z and K\[x\] alike.
//! Source: schoolbook; for the Hermite form, Cohen, A Course in Computational Algebraic Number Theory, §2.4.
//! Cost: O(k) extended gcds for k congruences in one unknown; in n unknowns, a Hermite form of size k + n + 1.

pub mod roots;
pub mod systems;

use kernel::{Context, Result};
pub use roots::roots_modulo;
use rug::Integer;

use crate::domain::{Domain, Scalar};
use crate::euclid::Bezout;
use crate::ring::{Euclidean, Integers};
use crate::upoly::{Dense, DenseRing};
use crate::{domain, linear};

/// A Euclidean ring with a quick extended gcd.
pub trait Principal: Euclidean {
    fn bezout(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Bezout<Self::Element>>;

    /// `a/b`, if `b` divides `a`. `b` is not zero.
    fn exact(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Option<Self::Element>> {
        let (quotient, remainder) = self.divide_with_remainder(a, b, context)?;
        Ok(self.is_zero(&remainder).then_some(quotient))
    }

    fn quotient(&self, a: &Self::Element, b: &Self::Element, context: &Context) -> Result<Self::Element> {
        Ok(self.divide_with_remainder(a, b, context)?.0)
    }
}

impl Principal for Integers {
    fn bezout(&self, a: &Integer, b: &Integer, _: &Context) -> Result<Bezout<Integer>> {
        let (gcd, u, v) = a.extended_gcd_ref(b).into();
        Ok(Bezout { gcd, u, v })
    }
}

impl Principal for DenseRing<Domain> {
    fn bezout(&self, a: &Dense<Scalar>, b: &Dense<Scalar>, context: &Context) -> Result<Bezout<Dense<Scalar>>> {
        domain::bezout(&self.base, a, b, context)
    }
}

/// All x ≡ residue (mod modulus). The modulus is positive or monic, and the residue is reduced.
#[derive(Clone, Debug, PartialEq)]
pub struct Class<E> {
    pub residue: E,
    pub modulus: E,
}

impl<E> Class<E> {
    /// Fails on a zero modulus.
    pub fn new<R: Euclidean<Element = E>>(ring: &R, residue: &E, modulus: &E, context: &Context) -> Result<Self> {
        let modulus = ring.normalize(modulus, context)?;
        Ok(Self { residue: ring.remainder(residue, &modulus, context)?, modulus })
    }

    pub fn everything<R: Euclidean<Element = E>>(ring: &R) -> Self {
        Self { residue: ring.zero(), modulus: ring.one() }
    }
}

/// coefficient·x ≡ value (mod modulus), with a nonzero modulus.
#[derive(Clone, Debug)]
pub struct Linear<E> {
    pub coefficient: E,
    pub value: E,
    pub modulus: E,
}

pub fn solve<R: Principal>(
    ring: &R,
    Linear { coefficient, value, modulus }: &Linear<R::Element>,
    context: &Context,
) -> Result<Option<Class<R::Element>>> {
    context.poll()?;
    let Bezout { gcd, u, .. } = ring.bezout(&ring.remainder(coefficient, modulus, context)?, modulus, context)?;
    let Some(value) = ring.exact(&ring.remainder(value, modulus, context)?, &gcd, context)? else { return Ok(None) };
    Class::new(ring, &ring.try_multiply(&value, &u, context)?, &ring.quotient(modulus, &gcd, context)?, context)
        .map(Some)
}

/// The Chinese remainder theorem for any two moduli.
pub fn intersect<R: Principal>(
    ring: &R,
    first: &Class<R::Element>,
    second: &Class<R::Element>,
    context: &Context,
) -> Result<Option<Class<R::Element>>> {
    let value = ring.try_subtract(&second.residue, &first.residue, context)?;
    let offset = Linear { coefficient: first.modulus.clone(), value, modulus: second.modulus.clone() };
    let Some(offset) = solve(ring, &offset, context)? else { return Ok(None) };
    let mut residue = first.residue.clone();
    ring.try_add_product(&mut residue, &first.modulus, &offset.residue, context)?;
    Ok(Some(Class { residue, modulus: ring.try_multiply(&first.modulus, &offset.modulus, context)? }))
}

/// By halves, so that the operands of each step are of one size.
pub fn solve_all<R: Principal>(
    ring: &R,
    congruences: &[Linear<R::Element>],
    context: &Context,
) -> Result<Option<Class<R::Element>>> {
    match congruences {
        [] => Ok(Some(Class::everything(ring))),
        [only] => solve(ring, only, context),
        _ => {
            let (left, right) = congruences.split_at(congruences.len() / 2);
            let halves = solve_all(ring, left, context)?.zip(solve_all(ring, right, context)?);
            halves.map_or(Ok(None), |(left, right)| intersect(ring, &left, &right, context))
        }
    }
}

/// Σ coefficient·unknown ≡ value (mod modulus); a zero modulus makes it an equation.
#[derive(Clone, Debug)]
pub struct Constraint<E> {
    pub coefficients: Vec<E>,
    pub value: E,
    pub modulus: E,
}

/// A point plus every combination of the directions.
#[derive(Clone, Debug, PartialEq)]
pub struct Family<E> {
    pub point: Vec<E>,
    pub directions: Vec<Vec<E>>,
}

impl<E: Clone> Family<E> {
    /// The same set with its directions in Hermite normal form, and its point reduced by them.
    pub fn normalized<R: Euclidean<Element = E>>(self, ring: &R, context: &Context) -> Result<Self> {
        let marked = |mark: E, row: Vec<E>| std::iter::once(mark).chain(row).collect();
        let directions = self.directions.into_iter().map(|row| marked(ring.zero(), row));
        let rows = directions.chain([marked(ring.one(), self.point)]).collect();
        Ok(from_marked_rows(ring, rows, 0, context)?.expect("the point is marked with 1"))
    }
}

/// The positive or monic lcm of two nonzero elements.
pub fn lcm<R: Principal>(ring: &R, a: &R::Element, b: &R::Element, context: &Context) -> Result<R::Element> {
    ring.normalize(
        &ring.try_multiply(a, &ring.quotient(b, &ring.bezout(a, b, context)?.gcd, context)?, context)?,
        context,
    )
}

/// The least m such that adding m to any one unknown keeps all these congruences.
pub fn period<R: Principal>(ring: &R, constraints: &[Constraint<R::Element>], context: &Context) -> Result<R::Element> {
    constraints.iter().try_fold(ring.one(), |period, Constraint { coefficients, modulus, .. }| {
        let common = coefficients
            .iter()
            .try_fold(modulus.clone(), |gcd, a| ring.bezout(&gcd, a, context).map(|bezout| bezout.gcd))?;
        lcm(ring, &period, &ring.quotient(modulus, &common, context)?, context)
    })
}

/// All solutions, in Hermite normal form.
pub fn solve_system<R: Euclidean>(
    ring: &R,
    unknowns: usize,
    constraints: &[Constraint<R::Element>],
    context: &Context,
) -> Result<Option<Family<R::Element>>> {
    // The rows span all (A·x + moduli·y − t·values, t, x), and the solutions are the (0, 1, x).
    let (count, width) = (constraints.len(), constraints.len() + 1 + unknowns);
    context.check_bytes((width * width * size_of::<R::Element>()) as f64)?;
    let mut rows = vec![vec![ring.zero(); width]; width];
    for (index, constraint) in constraints.iter().enumerate() {
        rows[index][index] = constraint.modulus.clone();
        rows[count][index] = ring.negate(&constraint.value);
        rows[count + 1..].iter_mut().zip(&constraint.coefficients).for_each(|(row, entry)| row[index] = entry.clone());
    }
    (count..width).for_each(|index| rows[index][index] = ring.one());
    from_marked_rows(ring, rows, count, context)
}

/// Of the combinations of the rows, those that are 0 before the column `mark` and 1 in it.
fn from_marked_rows<R: Euclidean>(
    ring: &R,
    rows: Vec<Vec<R::Element>>,
    mark: usize,
    context: &Context,
) -> Result<Option<Family<R::Element>>> {
    let mut basis = linear::hermite_basis(ring, rows, context)?.into_iter().filter(|(pivot, _)| *pivot >= mark);
    let Some((_, mut point)) = basis.next().filter(|(_, row)| ring.is_one(&row[mark])) else { return Ok(None) };
    let directions = basis.map(|(_, mut row)| row.split_off(mark + 1)).collect();
    Ok(Some(Family { point: point.split_off(mark + 1), directions }))
}
