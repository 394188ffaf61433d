//! The shortcuts and changes of variable that come before any interpolation of a gcd.
//! Source: folklore (contents, deflation, degree bounds); the weights that isolate a term are our own variation.
//! Cost: O(n·t) operations for t terms in n variables and a sort for each change, beside the gcds that it leads to.
//!
//! The ring is Z, a finite field or a simple extension of Q, and results are normal: over Z they are primitive.

use kernel::{Random, Result, Sorting};

use super::degrees::gcd_degrees;
use super::images::{Method, Problem};
use super::lacunary::univariate_gcd;
use crate::domain::Domain;
use crate::mpoly::modular::{Attempt, in_residue_field};
use crate::mpoly::shape::Deflation;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;

/// Weights are drawn this many times before their range grows by one, and this many times it grows.
const WEIGHT_DRAWS: i64 = 6;

pub fn normal_gcd(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    by_method(ring, [f, g], None)
}

/// The gcd of the coefficients of the powers of one variable.
pub fn content(ring: &SparseRing<Domain>, f: &Sparse, variable: usize) -> Result<Sparse> {
    if f.has_lone_term(variable) && f.valuations().iter().all(|&exponent| exponent == 0) {
        return Ok(ring.one());
    }
    common_content(ring, &[f], variable)
}

/// `f` over its content in variable 0.
pub fn primitive_part(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Sparse> {
    let f = ring.normal(f)?;
    let content = content(ring, &f, 0)?;
    if content.is_constant() { Ok(f) } else { ring.cofactor(&f, &content) }
}

pub fn common_content(ring: &SparseRing<Domain>, polynomials: &[&Sparse], variable: usize) -> Result<Sparse> {
    let mut parts: Vec<_> = polynomials.iter().flat_map(|f| ring.collect(f, variable)).map(|(_, part)| part).collect();
    parts.order_by_key(Sparse::len);
    let mut gcd = ring.zero();
    for (index, part) in parts.iter().enumerate() {
        // The gcd of the first two is most often the gcd of all.
        if index < 2 || gcd.len() == 1 || !ring.is_multiple(part, &gcd)? {
            gcd = normal_gcd(ring, &gcd, part)?;
        }
        if gcd.is_constant() {
            break;
        }
    }
    Ok(gcd)
}

/// The method is chosen by density, unless one is given.
pub fn by_method(ring: &SparseRing<Domain>, [f, g]: [&Sparse; 2], method: Option<Method>) -> Result<Sparse> {
    if f.is_zero() || g.is_zero() || f == g {
        return ring.normal(if f.is_zero() { g } else { f });
    }
    let shared = f.valuations().into_iter().zip(g.valuations()).map(|(a, b)| a.min(b));
    let monomial = ring.polynomial([(shared.collect(), ring.base.one())]);
    if f.len() == 1 || g.len() == 1 {
        return Ok(monomial);
    }
    let deflation = Deflation::of(&[f, g]);
    let [f, g] = [f, g].map(|f| deflation.apply(f));
    let gcd = deflation.undo(deflated(&deflation.ring(ring), [&f, &g], method)?);
    if monomial.is_constant() { Ok(gcd) } else { ring.product(&gcd, &monomial) }
}

/// For polynomials that no variable divides, and in which each occurs.
fn deflated(ring: &SparseRing<Domain>, [f, g]: [&Sparse; 2], method: Option<Method>) -> Result<Sparse> {
    if ring.variables == 1 {
        return univariate_gcd(ring, f, g);
    }
    let degrees = [f.degrees(), g.degrees()];
    if let Some(absent) = degrees.iter().find_map(|degrees| degrees.iter().position(|&degree| degree == 0)) {
        return common_content(ring, &[f, g], absent);
    }
    let total = degrees.iter().flatten().fold(0u64, |total, &degree| total.saturating_add(degree));
    ring.check_dense(total)?;
    let sheared = |weights: &[i64]| {
        let gcd = by_method(ring, [&f.sheared(weights), &g.sheared(weights)], method)?;
        ring.normal(&gcd.unsheared(weights))
    };
    if f.is_homogeneous() && g.is_homogeneous() {
        return sheared(&vec![1; ring.variables]);
    }
    Attempt::repeat(total, ring.context, |attempt| {
        let (field, random) = (attempt.residue_field(&ring.base, ring.context)?, &mut attempt.random(ring.context));
        let Some(mut bounds) = in_residue_field!(&field, |embedding| gcd_degrees(ring, embedding, [f, g], random)?)
        else {
            return Ok(None);
        };
        if bounds.most.degrees.iter().all(|&degree| degree == 0) {
            return Ok(Some(ring.one()));
        }
        if let Some(absent) = bounds.most.degrees.iter().position(|&degree| degree == 0) {
            return common_content(ring, &[f, g], absent).map(Some);
        }
        if let Some(divisor) = degrees.iter().position(|degrees| *degrees == bounds.most.degrees) {
            let gcd = ring.normal([f, g][divisor])?;
            return Ok(ring.is_multiple([g, f][divisor], &gcd)?.then_some(gcd));
        }
        let mut chosen = method.unwrap_or_else(|| Method::by_density([f, g], &bounds));
        let has_lone_leader = |variable: usize| [f, g].iter().any(|f| f.leading_terms(variable) == 1);
        let preference = |&variable: &usize| (has_lone_leader(variable), bounds.most.degrees[variable]);
        let main = (0..ring.variables).rev().max_by_key(preference).unwrap_or(0);
        let isolating = |random: &mut Random| (!has_lone_leader(main)).then(|| isolating_weights([f, g], random))?;
        if chosen == Method::Sparse
            && let Some(weights) = isolating(random)
        {
            return sheared(&weights).map(Some);
        }
        bounds.most.degrees.swap(0, main);
        let [f, g] = [f, g].map(|f| f.swapped(main));
        let problem = Problem::new(ring, [&f, &g], bounds)?;
        if method.is_none() && chosen == Method::Dense && !problem.suits_grid() {
            chosen = Method::Sparse;
            if let Some(weights) = isolating(random) {
                return sheared(&weights).map(Some);
            }
        }
        let gcd = problem.solve(chosen, attempt, random)?;
        gcd.map(|gcd| ring.normal(&gcd.swapped(main))).transpose()
    })
}

/// Small weights, the first of them 1, under which one of the polynomials has a single heaviest term. With
/// the weight as the main variable the gcd then has no content, and a monomial for its leading coefficient.
fn isolating_weights(pair: [&Sparse; 2], random: &mut Random) -> Option<Vec<i64>> {
    let isolates = |weights: &Vec<i64>| {
        pair.iter().any(|f| {
            let degrees = f.weighted_degrees(weights);
            let top = degrees.iter().max();
            degrees.iter().filter(|&degree| Some(degree) == top).count() == 1
        })
    };
    let draw = |draw: i64| {
        let weight = |variable| if variable == 0 || draw == 0 { 1 } else { random.i64(0..=1 + draw / WEIGHT_DRAWS) };
        (0..pair[0].variables()).map(weight).collect()
    };
    (0..WEIGHT_DRAWS * WEIGHT_DRAWS).map(draw).find(isolates)
}
