//! The resultant in one of several variables.
//! Source: Collins (1971), with the bound of Goldstein and Graham (1974); subresultants if sparse or of low degree;
//! minors of Bézout's matrix in many variables.
//! Cost: a resultant in one variable for each grid point and prime, or O(d²) polynomial operations in degree d.

use std::ops::Range;

use kernel::{Context, Random, Result};

use super::interpolation::{BlackBox, Bounds};
use super::modular::{Attempt, Embedding, ImageField, ResidueField, in_residue_field};
use super::normal::rational_content;
use super::{Coefficients, SparseRing};
use crate::domain::{Domain, Scalar, Typed, in_typed_ring};
use crate::field;
use crate::gcd::{field_resultant, resultant_from_remainder};
use crate::linear::{self, subresultant};
use crate::mpoly::Sparse;
use crate::ring::Ring;
use crate::upoly::DenseRing;

/// Up to this degree of the lesser polynomial there are so few subresultants that they beat the grid.
const SUBRESULTANT_DEGREE: u64 = 2;
/// A point of the grid costs about as much as this many products of terms, for each degree.
const PAIRS_PER_POINT: f64 = 20.0;
/// In many variables the resultant is often far sparser than its grid, so minors get a part of the grid's time first.
const BEZOUT_VARIABLES: usize = 5;
const BEZOUT_DEGREE: u64 = 12;
/// In fewer variables, the minors beat subresultants up to this degree.
const SPARSE_BEZOUT_DEGREE: u64 = 8;
const TRIAL_PAIRS_PER_POINT: f64 = 100.0;

/// The determinant of the Sylvester matrix in `variable`, over any ring; 0 if either polynomial is zero.
pub fn resultant(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse, variable: usize) -> Result<Sparse> {
    if f.is_zero() || g.is_zero() {
        return Ok(ring.zero());
    }
    let (m, n) = (f.degree(variable), g.degree(variable));
    if m == 0 || n == 0 {
        return if m == 0 { ring.raise(f, n) } else { ring.raise(g, m) };
    }
    ring.check_dense(m.saturating_add(n))?;
    let [f, g] = [f, g].map(|f| f.swapped(variable));
    let is_rational = !ring.base.is_finite() && f.coefficients.iter().chain(&g.coefficients).all(Scalar::is_rational);
    let has_residue_fields = is_rational || ring.base.is_finite() && field::is_field(&ring.base, ring.context)?;
    let bounds = grid([&f, &g]).filter(|_| has_residue_fields);
    let pairs = bounds.as_ref().map_or(f64::INFINITY, |bounds| bounds.points() * TRIAL_PAIRS_PER_POINT);
    let is_small_and_sparse = bounds.is_none() && ring.variables > 2 && m.max(n) <= SPARSE_BEZOUT_DEGREE;
    if (ring.variables >= BEZOUT_VARIABLES || is_small_and_sparse)
        && m.min(n) > SUBRESULTANT_DEGREE
        && m.max(n) <= BEZOUT_DEGREE
        && let Some(resultant) = by_bezout(ring, [&f, &g], pairs)?
    {
        return Ok(resultant.swapped(variable).into_owned());
    }
    let resultant = match bounds {
        Some(bounds) if is_rational => over_rationals(ring, [&f, &g], &bounds)?,
        Some(bounds) => on_grid(ring, [&f, &g], &bounds, 0.0)?,
        None => by_subresultants(ring, [&f, &g])?,
    };
    Ok(resultant.swapped(variable).into_owned())
}

/// The resultant through the first remainder, where [`SparseRing::short_remainder`] gives one.
pub fn unbalanced_resultant(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Option<Scalar>> {
    let (long, short) = if f.len() < g.len() { (g, f) } else { (f, g) };
    let Some(rest) = ring.short_remainder(long, short)? else { return Ok(None) };
    let lower = field::resultant(&ring.base, &ring.dense(short, 0)?, &ring.dense(&rest, 0)?, ring.context)?;
    let degrees = [f, g, &rest].map(|f| f.degree(0));
    resultant_from_remainder(&ring.base, &lower, &short.coefficients[0], degrees, ring.context).map(Some)
}

/// In one variable over a finite field, for a positive degree: ±res(f, f′)/lc(f), with a factor lc(f) for each degree
/// that f′ loses. The zeros between the terms are never scalars, which would cost more than a sparse resultant.
pub fn finite_discriminant(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Scalar> {
    let (base, context, derivative) = (&ring.base, ring.context, ring.derivative(f, 0));
    let (degree, leading) = (f.degree(0), &f.coefficients[0]);
    ring.check_dense(degree)?;
    if derivative.is_zero() {
        return Ok(Scalar::ZERO);
    }
    let resultant = in_typed_ring!(base, |field| {
        let [f, g] = [f, &derivative].map(|f| {
            let mut coefficients = vec![field.zero(); f.degree(0) as usize + 1];
            for (term, coefficient) in f.coefficients.iter().enumerate() {
                coefficients[f.exponent(term, 0) as usize] = field.typed(coefficient);
            }
            field.dense_ring().polynomial(coefficients)
        });
        field.scalar(field_resultant(&field.dense_ring(), &f, &g, context)?)
    });
    let scale = base.try_power(leading, &(degree - 1 - derivative.degree(0)).into(), context)?;
    let product = base.try_multiply(&resultant, &scale, context)?;
    base.divide_by_unit(&if degree % 4 < 2 { product } else { base.negate(&product) }, leading, context)
}

/// Those of the powers of variable 0, lowest first.
fn coefficients(ring: &SparseRing<Domain>, f: &Sparse) -> Vec<Sparse> {
    let mut coefficients = vec![ring.zero(); f.degree(0) as usize + 1];
    ring.collect(f, 0).into_iter().for_each(|(degree, part)| coefficients[degree as usize] = part);
    coefficients
}

/// The determinant of Bézout's matrix, which has half the size of Sylvester's. `None` past so many products of terms.
pub(super) fn by_bezout(ring: &SparseRing<Domain>, pair: [&Sparse; 2], mut pairs: f64) -> Result<Option<Sparse>> {
    let [mut f, mut g] = pair.map(|f| coefficients(ring, f));
    let is_negated = f.len() < g.len() && (f.len() - 1) * (g.len() - 1) % 2 == 1;
    if f.len() < g.len() {
        std::mem::swap(&mut f, &mut g);
    }
    let (m, n) = (f.len() - 1, g.len() - 1);
    let shifted = |shift: usize, power: usize| power.checked_sub(shift).and_then(|power| g.get(power));
    let row = |shift| (0..m).map(|power| shifted(shift, power).cloned().unwrap_or_else(|| ring.zero())).collect();
    let (mut rows, mut last): (Vec<Vec<_>>, _) = ((0..m - n).map(row).collect(), vec![ring.zero(); m]);
    // Each row is x times the last, plus the next coefficients' cross product of f and x^(m − n)·g. Its top cancels.
    for k in 0..n {
        last.rotate_right(1);
        last[0] = ring.zero();
        for (power, entry) in last.iter_mut().enumerate() {
            ring.try_add_product(entry, &ring.negate(&g[n - k]), &f[power], ring.context)?;
            shifted(m - n, power).map_or(Ok(()), |c| ring.try_add_product(entry, &f[m - k], c, ring.context))?;
        }
        rows.push(last.clone());
    }
    let mut affords = |entry: &Sparse, minor: &Sparse| {
        pairs -= entry.len() as f64 * minor.len() as f64;
        pairs > 0.0
    };
    let determinant = linear::by_minors(ring, &rows, &mut affords, ring.context)?;
    Ok(determinant.map(|determinant| if is_negated { ring.negate(&determinant) } else { determinant }))
}

pub(super) fn by_subresultants(ring: &SparseRing<Domain>, pair: [&Sparse; 2]) -> Result<Sparse> {
    let outer = DenseRing::new(ring.clone());
    let [f, g] = pair.map(|f| outer.polynomial(coefficients(ring, f)));
    let resultant = subresultant::resultant(&outer, &f, &g, ring.context)?;
    ring.context.poll().map(|()| resultant)
}

/// The degree bounds of the resultant, if it may well be dense in them.
fn grid([f, g]: [&Sparse; 2]) -> Option<Bounds> {
    let (m, n) = (f.degree(0), g.degree(0));
    let [f_total, g_total] = [f, g].map(|f| u32::try_from(f.total_degree()).map(u64::from).ok());
    let (f_total, g_total) = f_total.zip(g_total)?;
    let (a, b) = (Bounds::of(f, 1), Bounds::of(g, 1));
    // Bézout's bound, less the solutions at infinity in the direction of variable 0.
    let total = (a.total * n + b.total * m).min(f_total * g_total - (f_total - m) * (g_total - n));
    let degrees = a.degrees.iter().zip(&b.degrees).map(|(a, b)| total.min(a * n + b * m)).collect();
    let bounds = Bounds { degrees, total };
    // Each term of the determinant takes n terms of f and m of g, and about one in m·n has the right weight.
    let choices = |terms: usize, count: u64| (1..terms).map(|k| 1.0 + count as f64 / k as f64).product::<f64>();
    let terms = choices(f.len(), n) * choices(g.len(), m) / (m * n) as f64;
    let is_dense = bounds.points() * PAIRS_PER_POINT <= terms * terms.sqrt();
    (m.min(n) > SUBRESULTANT_DEGREE && is_dense).then_some(bounds)
}

fn over_rationals(ring: &SparseRing<Domain>, pair: [&Sparse; 2], bounds: &Bounds) -> Result<Sparse> {
    let (rationals, mut scale, mut bits) = (ring.over(Domain::Rationals), Scalar::ONE, 0.0);
    let mut whole = Vec::new();
    for (f, other) in pair.into_iter().zip([pair[1], pair[0]]) {
        let content = rational_content(&f.coefficients);
        let f = rationals.scale(f, &rationals.base.reciprocal(&content, ring.context)?);
        scale = scale.times(&rationals.scalar_power(&content, other.degree(0))?);
        // Goldstein and Graham's bound: Hadamard's, with each entry's sum of absolute values.
        let top = f.coefficients.iter().map(|c| ring.base.bits(c)).fold(0.0, f64::max);
        let length = |row: Range<usize>| {
            f.coefficients[row].iter().map(|c: &Scalar| (ring.base.bits(c) - top).exp2()).sum::<f64>()
        };
        let squares: f64 = f.rows().into_iter().map(|row| length(row).powi(2)).sum();
        bits += (top + squares.log2() / 2.0) * other.degree(0) as f64;
        whole.push(f);
    }
    ring.context.check_bytes(bounds.points() * bits / 8.0)?;
    Ok(rationals.scale(&on_grid(&ring.over(Domain::Integers), [&whole[0], &whole[1]], bounds, bits + 1.0)?, &scale))
}

/// No point or prime is bad, and the primes are enough for coefficients of these bits, so this is exact.
pub(super) fn on_grid(ring: &SparseRing<Domain>, pair: [&Sparse; 2], bounds: &Bounds, bits: f64) -> Result<Sparse> {
    Attempt::repeat(bounds.total, ring.context, |attempt| {
        let random = &mut attempt.random(ring.context);
        let mut images = |field: &ResidueField| {
            Ok(in_residue_field!(field, |embedding| image(ring, embedding, pair, bounds, random)?)
                .map(|image| vec![image]))
        };
        attempt.reconstruct(ring, bits..f64::INFINITY, &mut images, &mut |mut found| Ok(found.pop()))
    })
}

fn image<F: ImageField>(
    source: &SparseRing<Domain>,
    embedding: &Embedding<F>,
    pair: [&Sparse; 2],
    bounds: &Bounds,
    random: &mut Random,
) -> Result<Option<Sparse>> {
    let [Some(f), Some(g)] = &pair.map(|f| embedding.image(source, f)) else { return Ok(None) };
    let (ring, degrees) = (DenseRing::new(embedding.field.clone()), pair.map(|f| f.degree(0)));
    let operation = |images| Ok(Some(vec![with_formal_degrees(&ring, images, degrees, source.context)?]));
    let black_box = BlackBox { ring: &embedding.ring(source), inputs: &[f, g], first_free: 1, operation: &operation };
    Ok(black_box.on_grid(bounds, [1, 1], random)?.and_then(|image| embedding.preimage(image)))
}

/// The determinant of a Sylvester matrix whose leading coefficients may have vanished.
fn with_formal_degrees<F: ImageField>(
    ring: &DenseRing<F>,
    mut images: Vec<Vec<F::Element>>,
    [m, n]: [u64; 2],
    context: &Context,
) -> Result<F::Element> {
    let (field, [f, g]) = (&ring.base, [0, 0].map(|first| ring.polynomial(images.swap_remove(first))));
    let scale = match (m - f.degree() as u64, n - g.degree() as u64) {
        (0, gap) => field.power(&ring.leading(&f), gap),
        (gap, 0) if n % 2 == 0 => field.power(&ring.leading(&g), gap),
        (gap, 0) => field.power(&field.negate(&ring.leading(&g)), gap),
        _ => return Ok(field.zero()),
    };
    Ok(field.multiply(&scale, &field_resultant(ring, &f, &g, context)?))
}
