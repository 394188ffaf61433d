//! Distinct-degree factoring by Kaltofen and Shoup's baby and giant steps.
//! Source: Kaltofen and Shoup (1998), in the practical form of Shoup (1995).
//! Cost: O(√n) modular compositions, O(n) modular products and O(√n) gcds for degree n, and gcds on what they find.
//!
//! An irreducible of degree d divides x^(q^j) − x^(q^i) just when d divides j − i. So the product of these
//! over the baby steps i < l, for a giant step j, gathers the factors with degrees in (j − l, j].

use kernel::parallel::{map_indices, threads_for};
use kernel::{Context, Result};

use super::frobenius::Frobenius;
use super::polynomials::FinitePolynomials;
use crate::gcd::monic_gcd;

/// A gcd costs about this many modular products, so giant steps share one until they have done as many.
const PRODUCTS_PER_GCD: usize = 96;

/// For a monic square-free `f` and `frobenius` = x^q mod f: the product of the factors of each degree.
pub fn by_degree<P: FinitePolynomials>(
    ring: &P,
    f: &P::Element,
    frobenius: &P::Element,
    context: &Context,
) -> Result<Vec<(P::Element, usize)>> {
    let degree = |f: &P::Element| ring.length(f) - 1;
    if degree(f) == 1 {
        return Ok(vec![(f.clone(), 1)]);
    }
    let (mut rest, mut modulus) = (f.clone(), ring.prepare(f, context)?);
    let width = (degree(f) / 2).isqrt();
    context.check_bytes((ring.bytes(degree(f)) * width) as f64)?;
    let mut babies = vec![ring.x(), frobenius.clone()];
    if width > 1 {
        let step = Frobenius::new(ring, (frobenius, 1), (&modulus, degree(f)), width - 1, context)?;
        for index in 1..width {
            context.report(|| message!("progress-baby-steps", index, width));
            babies.push(step.apply(ring, &babies[index], &modulus, context)?);
        }
    }
    let mut stride = babies.swap_remove(width);
    let mut giant = stride.clone();
    // The giant step, with the degree of the modulus that it was made for.
    let mut giant_step: Option<(Frobenius<P>, usize)> = None;
    let (mut parts, mut reached) = (Vec::new(), 0);
    while 2 * (reached + 1) <= degree(&rest) {
        context.report(|| message!("progress-distinct-degrees", reached, most = degree(&rest) / 2));
        let remaining = (degree(&rest) / 2 - reached).div_ceil(width);
        // Small factors are the likeliest, and removing them early shortens everything after.
        let count = PRODUCTS_PER_GCD.div_ceil(width).min(reached / width + 1).min(remaining);
        let (mut intervals, mut all) = (Vec::new(), ring.one());
        for _ in 0..count {
            if reached > 0 {
                if giant_step.as_ref().is_none_or(|(_, made_for)| *made_for > 2 * degree(&rest)) {
                    stride = ring.reduce(stride, &modulus, context)?;
                    let map =
                        Frobenius::new(ring, (&stride, width), (&modulus, degree(&rest)), remaining / 2 + 1, context)?;
                    giant_step = Some((map, degree(&rest)));
                }
                let (map, _) = giant_step.as_ref().expect("it was just made");
                giant = ring.reduce(map.apply(ring, &giant, &modulus, context)?, &modulus, context)?;
            }
            reached += width;
            let product = interval_product(ring, &giant, &babies, (&modulus, degree(&rest)), context)?;
            all = ring.multiply_reduced(&all, &product, &modulus, context)?;
            intervals.push((product, giant.clone(), reached));
        }
        let mut found = monic_gcd(ring, &rest, &all, context)?;
        if degree(&found) == 0 {
            continue;
        }
        [rest, _] = ring.divide_owned(rest, &found, context)?;
        for (product, giant, top) in intervals {
            let within = monic_gcd(ring, &found, &product, context)?;
            [found, _] = ring.divide_owned(found, &within, context)?;
            refine(ring, within, (&giant, top), &babies, &mut parts, context)?;
        }
        if 2 * (reached + 1) <= degree(&rest) {
            modulus = ring.prepare(&rest, context)?;
            for value in babies.iter_mut().chain([&mut giant]) {
                context.poll()?;
                *value = ring.reduce(std::mem::replace(value, ring.zero()), &modulus, context)?;
            }
        }
    }
    if degree(&rest) > 0 {
        let degree = degree(&rest);
        parts.push((rest, degree));
    }
    Ok(parts)
}

fn interval_product<P: FinitePolynomials>(
    ring: &P,
    giant: &P::Element,
    babies: &[P::Element],
    (modulus, degree): (&P::Modulus, usize),
    context: &Context,
) -> Result<P::Element> {
    let cost = 8 * ring.bytes(degree);
    let shares: Vec<_> = babies.chunks(babies.len().div_ceil(threads_for(cost * babies.len()))).collect();
    let products = map_indices(shares.len(), cost * shares[0].len(), &|share| {
        shares[share].iter().try_fold(ring.one(), |product, baby| {
            context.poll()?;
            ring.multiply_reduced(&product, &ring.try_subtract(giant, baby, context)?, modulus, context)
        })
    })?;
    products.iter().try_fold(ring.one(), |all, product| ring.multiply_reduced(&all, product, modulus, context))
}

/// Sorts by degree the factors of `f`, whose degrees lie in the interval that ends at `top`.
fn refine<P: FinitePolynomials>(
    ring: &P,
    mut f: P::Element,
    (giant, top): (&P::Element, usize),
    babies: &[P::Element],
    parts: &mut Vec<(P::Element, usize)>,
    context: &Context,
) -> Result<()> {
    for (index, baby) in babies.iter().enumerate().rev() {
        let (degree, left) = (top - index, ring.length(&f) - 1);
        if left < 2 * degree {
            parts.extend((left > 0).then_some((f, left)));
            break;
        }
        let part = monic_gcd(ring, &ring.try_subtract(giant, baby, context)?, &f, context)?;
        if ring.length(&part) > 1 {
            [f, _] = ring.divide_owned(f, &part, context)?;
            parts.push((part, degree));
        }
    }
    Ok(())
}
