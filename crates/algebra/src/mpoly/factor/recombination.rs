//! Which factors at y = 0 belong together, over a finite field, by linear algebra instead of subsets.
//! Source: Lecerf, Sharp precision in Hensel lifting for bivariate polynomial factorization (2006), at random x.
//! Cost: for r factors and each precision k tried, a lift, O(r²) products of series and O(r³k) field operations.
//!
//! For a true factor g of f, f·g′/g is a polynomial, of no higher degree in y than f. It is the sum of f·u′/u
//! over the series u that make up g, so the terms beyond that degree give linear conditions (Lecerf).

use kernel::{Context, Random, Result};

use super::bivariate::{Lifter, Series, series_product};
use crate::gcd::over_field;
use crate::integer::word_gcd;
use crate::linear;
use crate::mpoly::interpolation::powers;
use crate::mpoly::modular::ImageField;
use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing};

/// The terms beyond the degree that are tried first. They double until the conditions are enough.
const FIRST_EXCESS: usize = 2;

/// The step between the powers of y that occur. In characteristic p, a polynomial in y^p stays one under a shift.
fn stride<F: ImageField>(field: &F, f: &Series<F::Element>) -> usize {
    let occurring = (1..f[0].len()).filter(|&power| f.iter().any(|series| !field.is_zero(&series[power])));
    occurring.fold(0, |stride, power| word_gcd(stride, power as u64)).max(1) as usize
}

/// A factor in two variables, by its monic image at y = 0 and its leading coefficient in x.
pub struct Group<E> {
    pub image: Dense<E>,
    pub leader: Dense<E>,
}

/// The series at a value of x, given what each power of x is worth.
fn combination<F: ImageField>(field: &F, f: &Series<F::Element>, weights: &[F::Element]) -> Vec<F::Element> {
    let mut sum = vec![field.zero(); f[0].len()];
    f.iter().zip(weights).for_each(|(series, weight)| field.add_scaled(&mut sum, series, weight));
    sum
}

/// For each factor u, the terms of f·u′/u from y^length on, at one value of x.
fn conditions<F: ImageField>(
    field: &F,
    leading: &[F::Element],
    factors: &[Series<F::Element>],
    x: &F::Element,
    length: usize,
    context: &Context,
) -> Result<Vec<Vec<F::Element>>> {
    let powers = powers(field, x, factors.iter().map(Vec::len).max().unwrap_or(0));
    let slopes = powers.iter().zip(1..).map(|(power, degree)| field.multiply(power, &field.small(degree)));
    let slopes: Vec<_> = std::iter::once(field.zero()).chain(slopes).collect();
    let values: Vec<_> = factors.iter().map(|factor| combination(field, factor, &powers)).collect();
    let (mut columns, mut before) = (Vec::new(), leading.to_vec());
    for (factor, value) in factors.iter().zip(&values) {
        columns.push(series_product(field, &before, &combination(field, factor, &slopes), context)?);
        before = series_product(field, &before, value, context)?;
    }
    let mut after = vec![field.one()];
    for (column, value) in columns.iter_mut().zip(&values).rev() {
        *column = series_product(field, column, &after, context)?.split_off(length);
        after = series_product(field, value, &after, context)?;
    }
    Ok(linear::transpose(&columns))
}

/// Groups that are no larger than the irreducible factors of `f`, and almost surely are those. `None` if the
/// factors at y = 0 do not lift. Each earlier failure doubles the precision, since its groups may have been too small.
pub fn recombine<F: ImageField>(
    field: &F,
    f: &Series<F::Element>,
    images: &[Dense<F::Element>],
    failures: u32,
    random: &mut Random,
    context: &Context,
) -> Result<Option<Vec<Group<F::Element>>>> {
    let (ring, length) = (DenseRing::new(field.clone()), f[0].len());
    let lifter = Lifter::new(field, f.len() - 1, context)?;
    // Precision 2·deg_x·deg_y always tells the factors apart.
    let mut excess = ((FIRST_EXCESS * stride(field, f)) << failures.min(20)).min(2 * f.len() * length);
    loop {
        let mut padded = f.clone();
        padded.iter_mut().for_each(|series| series.resize(length + excess, field.zero()));
        let Some(factors) = lifter.lift(&padded, images)? else { return Ok(None) };
        let leading = &padded[f.len() - 1];
        let mut rows = Vec::new();
        for _ in 0..=images.len() {
            context.poll()?;
            rows.extend(conditions(field, leading, &factors, &field.random(random), length, context)?);
        }
        let kernel = linear::kernel(field, rows, context)?;
        let owners = |index: usize| kernel.iter().filter(|vector| !field.is_zero(&vector[index])).count();
        let is_indicator = kernel.iter().flatten().all(|entry| field.is_zero(entry) || field.is_one(entry));
        if is_indicator && (0..images.len()).all(|index| owners(index) == 1) {
            let mut groups = Vec::new();
            for vector in &kernel {
                let members = || (0..images.len()).filter(|&index| field.is_one(&vector[index]));
                // The content of lc(f) times the group is its gcd with two random values, almost surely.
                let (whole, mut is_polynomial) = (ring.polynomial(leading.clone()), true);
                let mut content = whole.clone();
                for _ in 0..2 {
                    let powers = powers(field, &field.random(random), f.len());
                    let times = |product: Vec<_>, index| {
                        series_product(field, &product, &combination(field, &factors[index], &powers), context)
                    };
                    let value = ring.polynomial(members().try_fold(leading.clone(), times)?);
                    is_polynomial &= value.len() <= length;
                    content = over_field(&ring, &content, &value, context)?;
                }
                let image = members()
                    .try_fold(ring.one(), |product, index| ring.try_multiply(&product, &images[index], context))?;
                let leader = ring.divide(whole, &content, context)?.0;
                groups.extend(is_polynomial.then_some(Group { image, leader }));
            }
            if groups.len() == kernel.len() {
                return Ok(Some(groups));
            }
        }
        excess *= 2;
    }
}
