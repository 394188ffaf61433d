//! Which factors at y = 0 belong together, over a finite field, by linear algebra instead of subsets.
//! Source: Lecerf, Sharp precision in Hensel lifting for bivariate polynomial factorization (2006), at random x.
//! Cost: for r factors and each precision k tried, a lift, O(r²) products of series and O(r³k) field operations.
//!
//! For a true factor g of f, f·g′/g is a polynomial, of no higher degree in y than f. It is the sum of f·u′/u
//! over the series u that make up g, so the terms beyond that degree give linear conditions (Lecerf). At either end
//! of Newton's polygon the degree is often far lower, and a short lift then joins most of them.

use kernel::{Context, Random, Result};

use super::bivariate::{Lifter, Series, series_product};
use crate::gcd::over_field;
use crate::integer::word_gcd;
use crate::linear;
use crate::mpoly::modular::ImageField;
use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing, trimmed_length};

/// The terms beyond the degree that are tried first. They double until the conditions are enough.
const FIRST_EXCESS: usize = 2;
/// There is one more for so many terms of the series, since a second lift costs as much as the first.
const TERMS_PER_EXCESS: usize = 32;

/// Below this many terms, a short lift before the whole one saves nothing.
const LONG_SERIES: usize = 24;

/// The step between the powers of y that occur. In characteristic p, a polynomial in y^p stays one under a shift.
fn stride<F: ImageField>(field: &F, f: &Series<F::Element>) -> usize {
    let occurring = (1..f[0].len()).filter(|&power| f.iter().any(|series| !field.is_zero(&series[power])));
    occurring.fold(0, |stride, power| word_gcd(stride, power as u64)).max(1) as usize
}

/// A factor in two variables, by its monic image at y = 0 and its leading coefficient in x.
pub struct Group<E> {
    pub image: Dense<E>,
    pub leader: Dense<E>,
    /// The monic series that make it up, unless it is the only group.
    members: Vec<Series<E>>,
}

impl<E: Clone> Group<E> {
    /// The factor at a value of x, to so many powers of y.
    pub fn at<F: ImageField<Element = E>>(
        &self,
        field: &F,
        x: &E,
        precision: usize,
        context: &Context,
    ) -> Result<Vec<E>> {
        let (powers, mut leader) = (field.powers(x, self.image.len()), self.leader.coefficients().to_vec());
        leader.resize(precision, field.zero());
        let times =
            |product: Vec<_>, member| series_product(field, &product, &combination(field, member, &powers), context);
        self.members.iter().try_fold(leader, times)
    }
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
    let powers = field.powers(x, factors.iter().map(Vec::len).max().unwrap_or(0));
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

/// The sets of factors whose sums span the solutions of the conditions, if no factor is in two of them.
fn partition<F: ImageField>(
    field: &F,
    rows: Vec<Vec<F::Element>>,
    context: &Context,
) -> Result<Option<Vec<Vec<usize>>>> {
    let count = rows[0].len();
    let kernel = linear::kernel(field, rows, context)?;
    let owners = |index: usize| kernel.iter().filter(|vector| !field.is_zero(&vector[index])).count();
    let is_indicator = kernel.iter().flatten().all(|entry| field.is_zero(entry) || field.is_one(entry));
    let members = |vector: &Vec<_>| (0..count).filter(|&index| field.is_one(&vector[index])).collect();
    Ok((is_indicator && (0..count).all(|index| owners(index) == 1)).then(|| kernel.iter().map(members).collect()))
}

fn product_of<F: ImageField>(
    field: &F,
    images: &[Dense<F::Element>],
    members: &[usize],
    context: &Context,
) -> Result<Dense<F::Element>> {
    let ring = DenseRing::new(field.clone());
    members.iter().try_fold(ring.one(), |product, &index| ring.try_multiply(&product, &images[index], context))
}

/// How many powers of y lie under Newton's polygon, one step from the end that these series start at.
fn height_beside<'a, F: ImageField + 'a>(field: &F, series: impl Iterator<Item = &'a Vec<F::Element>>) -> usize {
    let mut lengths = series.map(|series| trimmed_length(field, series));
    let Some(first @ 1..) = lengths.next() else { return usize::MAX };
    lengths.zip(1..).map(|(length, steps)| (first * (steps - 1) + length) / steps).fold(first, usize::max)
}

/// The images, with those multiplied together that an end of Newton's polygon shows to lie in one factor. `None` if
/// they do not lift.
fn joined_at_end<F: ImageField>(
    lifter: &Lifter<F>,
    field: &F,
    f: &Series<F::Element>,
    images: &[Dense<F::Element>],
    context: &Context,
) -> Result<Option<Vec<Dense<F::Element>>>> {
    let (low, high) = (height_beside(field, f.iter()), height_beside(field, f.iter().rev()));
    let precision = low.min(high).saturating_add(images.len() + FIRST_EXCESS);
    if f[0].len() < LONG_SERIES || precision > f[0].len() / 2 {
        return Ok(Some(images.to_vec()));
    }
    let short: Series<_> = f.iter().map(|series| series[..precision].to_vec()).collect();
    let Some(factors) = lifter.lift(&short, images)? else { return Ok(None) };
    let (leading, mut rows) = (&short[f.len() - 1], Vec::new());
    if low < precision {
        rows = conditions(field, leading, &factors, &field.zero(), low, context)?;
    }
    if high < precision {
        // Below its top, f·u′/u has the sum of the roots of u times the leading coefficient.
        let trace = |u: &Series<_>| Ok(series_product(field, leading, &u[u.len() - 2], context)?.split_off(high));
        rows.extend(linear::transpose(&factors.iter().map(trace).collect::<Result<Vec<_>>>()?));
    }
    let Some(sets) = partition(field, rows, context)? else { return Ok(Some(images.to_vec())) };
    sets.iter().map(|members| product_of(field, images, members, context).map(Some)).collect()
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
    let Some(images) = &joined_at_end(&lifter, field, f, images, context)? else { return Ok(None) };
    if let [image] = &images[..] {
        let leader = ring.polynomial(f[f.len() - 1].clone());
        return Ok(Some(vec![Group { image: image.clone(), leader, members: Vec::new() }]));
    }
    // Precision 2·deg_x·deg_y always tells the factors apart.
    let mut excess =
        ((FIRST_EXCESS * stride(field, f) + length / TERMS_PER_EXCESS) << failures.min(20)).min(2 * f.len() * length);
    loop {
        let mut padded = f.clone();
        padded.iter_mut().for_each(|series| series.resize(length + excess, field.zero()));
        let Some(mut factors) = lifter.lift(&padded, images)? else { return Ok(None) };
        let leading = &padded[f.len() - 1];
        let mut rows = Vec::new();
        for _ in 0..=images.len() {
            context.poll()?;
            rows.extend(conditions(field, leading, &factors, &field.random(random), length, context)?);
        }
        if let Some(sets) = partition(field, rows, context)? {
            let mut groups = Vec::new();
            for set in &sets {
                let members = || set.iter().copied();
                // The content of lc(f) times the group is its gcd with two random values, almost surely.
                let (whole, mut is_polynomial) = (ring.polynomial(leading.clone()), true);
                let mut content = whole.clone();
                for _ in 0..2 {
                    let powers = field.powers(&field.random(random), f.len());
                    let times = |product: Vec<_>, index| {
                        series_product(field, &product, &combination(field, &factors[index], &powers), context)
                    };
                    let value = ring.polynomial(members().try_fold(leading.clone(), times)?);
                    is_polynomial &= value.len() <= length;
                    content = over_field(&ring, &content, &value, context)?;
                }
                let image = product_of(field, images, set, context)?;
                let leader = ring.divide(whole, &content, context)?.0;
                let members = members().map(|index| std::mem::take(&mut factors[index])).collect();
                groups.extend(is_polynomial.then_some(Group { image, leader, members }));
            }
            if groups.len() == sets.len() {
                return Ok(Some(groups));
            }
        }
        excess *= 2;
    }
}
