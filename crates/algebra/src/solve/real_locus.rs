//! Whether a complex curve or surface has infinitely many real points.
//! Source: our own variation on the open cells of a cylindrical decomposition; Collins (1975), McCallum (1993).
//! Cost: Gröbner bases, and a finite system for each cell; the cells are doubly exponential in the dimension.
//!
//! Take as many free variables as the dimension. Off the zeros of a polynomial in them, the variety is a covering
//! of their space, so the number of real points above is the same throughout each cell that is left. If a sample
//! of some cell has one, the real dimension is full. If none has, that polynomial vanishes at every real point,
//! and joins the ideal.

use kernel::{Random, Result, Sorting};
use rug::{Integer, Rational};

use super::square_free::{quotient, square_free_product};
use super::variables::{fixed, independent, restricted};
use super::{ORDER, Precision, Solver, Universe};
use crate::domain::Scalar;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::{self, MonomialOrder, Sparse};
use crate::real;
use crate::ring::Ring;

/// Random samples have this many bits, so one lies on a polynomial of degree d with a chance of d/2^48.
const SAMPLE_BITS: u32 = 48;
/// The random samples lie within 2 to these powers of the origin. Most varieties are met by one of them.
const SAMPLE_SCALES: [i32; 6] = [0, 2, -2, 1, 4, 8];

/// The real dimension, or 0 if there are no real points, and the basis of an ideal of that dimension
/// with the same real points.
pub fn real_dimension(
    ring: &PolynomialRing,
    mut equations: Vec<Sparse>,
    precision: Precision,
) -> Result<(usize, Vec<Sparse>)> {
    let mut random = Random::with_seed(0);
    loop {
        let basis = ideal::groebner(ring, &equations, ORDER)?;
        let Some(dimension @ 1..) = ideal::dimension(ring, &basis, ORDER)? else { return Ok((0, basis)) };
        let free = independent(ring, &basis, dimension)?;
        let has_points = |sample: &[Scalar]| {
            let values: Vec<_> = free.iter().copied().zip(sample.iter().cloned()).collect();
            let (ring, fibre) = fixed(ring, &basis, &values)?;
            let fibre = ideal::groebner(&ring, &fibre, ORDER)?;
            Ok(ideal::dimension(&ring, &fibre, ORDER)? == Some(0)
                && !Solver { universe: Universe::Reals, precision }.isolated(&ring, fibre)?.is_empty())
        };
        for scale in SAMPLE_SCALES {
            let number = |_| Rational::from((random.i64(..) >> (63 - SAMPLE_BITS), 1u64 << SAMPLE_BITS)) << scale;
            if has_points(&free.iter().map(number).map(Scalar::from).collect::<Vec<_>>())? {
                return Ok((dimension, basis));
            }
        }
        let discriminant = discriminant(ring, &basis, &free)?;
        let (space, boundary) = restricted(ring, [discriminant.clone()], &free);
        if any_open_cell(&space, &boundary[0], dimension, &has_points)? {
            return Ok((dimension, basis));
        }
        let larger = ideal::groebner(ring, &[basis, vec![discriminant]].concat(), ORDER)?;
        equations = larger.chunks(1).map(|f| square_free_product(ring, f)).collect::<Result<_>>()?;
    }
}

/// Polynomials without the variable, off whose zeros the roots of f in it neither meet nor escape.
fn projection(ring: &PolynomialRing, f: &Sparse, variable: usize) -> Result<Vec<Sparse>> {
    let mut projection = vec![ring.collect(f, variable).remove(0).1];
    let simple = quotient(ring, f, &mpoly::gcd::gcd(ring, f, &ring.derivative(f, variable))?)?;
    if simple.degree(variable) > 1 {
        projection.push(mpoly::resultant(ring, &simple, &ring.derivative(&simple, variable), variable)?);
    }
    Ok(projection)
}

/// A nonzero polynomial in the free variables, off whose zeros the variety is a covering.
fn discriminant(ring: &PolynomialRing, basis: &[Sparse], free: &[usize]) -> Result<Sparse> {
    let bound: Vec<_> = (0..ring.variables).filter(|variable| !free.contains(variable)).collect();
    let order = [&bound, free].concat();
    let (_, permuted) = restricted(ring, basis.to_vec(), &order);
    let places: Vec<_> = order.into_iter().map(Some).collect();
    let leading = |f| (0..bound.len()).fold(f, |f, variable| ring.collect(&f, variable).remove(0).1);
    let lex = ideal::groebner(ring, &permuted, MonomialOrder::Lex)?;
    let mut factors: Vec<_> = lex.into_iter().map(|f| leading(f).renumbered(ring.variables, &places)).collect();
    for &variable in &bound {
        let others = bound.iter().copied().filter(|&other| other != variable);
        let kept = [&[variable], free].concat();
        let (_, permuted) = restricted(ring, basis.to_vec(), &Vec::from_iter(others.chain(kept.clone())));
        let places: Vec<_> = kept.into_iter().map(Some).collect();
        let relations = ideal::eliminate(ring, &permuted, bound.len() - 1, ORDER)?;
        let relations: Vec<_> = relations.into_iter().map(|f| f.renumbered(ring.variables, &places)).collect();
        let relation = relations.iter().try_fold(ring.zero(), |common, f| mpoly::gcd::gcd(ring, &common, f))?;
        factors.extend(projection(ring, &relation, variable)?);
    }
    square_free_product(ring, &factors)
}

/// Whether the test holds at the sample of some cell where f, in the first `variables`, is not zero.
fn any_open_cell(
    ring: &PolynomialRing,
    f: &Sparse,
    variables: usize,
    test: &dyn Fn(&[Scalar]) -> Result<bool>,
) -> Result<bool> {
    let Some(last) = variables.checked_sub(1) else { return test(&[]) };
    any_open_cell(ring, &square_free_product(ring, &projection(ring, f, last)?)?, last, &|below| {
        let (line, section) = fixed(ring, std::slice::from_ref(f), &Vec::from_iter(below.iter().cloned().enumerate()))?;
        for sample in between_roots(&line, &section[0])? {
            if test(&[below, &[sample.into()]].concat())? {
                return Ok(true);
            }
        }
        Ok(false)
    })
}

/// A rational in each interval that the real roots of a polynomial in the first variable leave.
fn between_roots(ring: &PolynomialRing, f: &Sparse) -> Result<Vec<Rational>> {
    let (mut zeros, mut bits) = (real::distinct_zeros(&ring.dense(f, 0)?, true, ring.context)?, 8);
    loop {
        let bounds = zeros.iter_mut().map(|zero| Ok(zero.ball(bits, ring.context)?.bounds()[0].clone()));
        let mut bounds = bounds.collect::<Result<Vec<_>>>()?;
        bounds.order();
        let (Some((least, _)), Some((_, greatest))) = (bounds.first(), bounds.last()) else {
            return Ok(vec![Rational::new()]);
        };
        if bounds.windows(2).all(|pair| pair[0].1 < pair[1].0) {
            let inner = bounds.windows(2).map(|pair| short_between(&pair[0].1, &pair[1].0));
            return Ok(inner.chain([least.clone().floor() - 1u8, greatest.clone().ceil() + 1u8]).collect());
        }
        bits *= 2;
    }
}

fn short_between(low: &Rational, high: &Rational) -> Rational {
    let places = Integer::from(Rational::from(high - low).recip().ceil_ref()).significant_bits();
    (Rational::from(low << places).floor() + 1u8) >> places
}
