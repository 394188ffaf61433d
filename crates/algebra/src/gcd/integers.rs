//! The gcd in Z\[x\]: images modulo word primes until they stabilize, then trial division.
//! Source: Brown (1971); von zur Gathen and Gerhard, Modern Computer Algebra, §6.7.
//! Cost: O(M(n) log n + n·b) word operations a prime, for degree n and b-word coefficients, with primes in proportion
//! to the bits of the scaled gcd; then two exact divisions.

use kernel::parallel::map_indices;
use kernel::{Context, Result};
use rug::Integer;

use super::{heuristic, over_field};
use crate::multimodular::{self, Driver, Lucky};
use crate::ring::{Integers, Ring, WordRing};
use crate::upoly::{Dense, DenseRing, height_bits, primitive_part, split_content};

/// Up to this many limbs in all, one gcd of integers beats the primes.
const HEURISTIC_LIMBS: usize = 250;

/// The gcd with its content, and a positive leading coefficient; 0 for two zeros.
pub fn over_integers(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let ring = DenseRing::new(Integers);
    let (f, g) = if f.len() < g.len() { (g, f) } else { (f, g) };
    let ((f_content, f), (g_content, g)) = (split_content(f), split_content(g));
    let gcd = match g.len() {
        0 => f.into_owned(),
        1 => ring.one(),
        _ => of_primitive(&f, &g, context)?,
    };
    let content = f_content.gcd(&g_content);
    Ok(if content == 1 { gcd } else { ring.scale(&gcd, &content) })
}

fn of_primitive(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let bits = height_bits(f.coefficients()).max(height_bits(g.coefficients()));
    if f.len() * (bits / 64 + 1) <= HEURISTIC_LIMBS
        && let Some(gcd) = heuristic::gcd(f, g, context)?
    {
        return Ok(gcd);
    }
    modular(f, g, context)
}

/// For primitive polynomials with deg f ≥ deg g ≥ 1.
pub(super) fn modular(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Dense<Integer>> {
    let ring = DenseRing::new(Integers);
    let divides = |divisor: &Dense<Integer>, multiple| Ok(ring.divide_exact(multiple, divisor, context)?.is_some());
    let scale = ring.leading(f).gcd(&ring.leading(g));
    let cost = f.len() * (g.len() + 200);
    let image = |prime: WordRing, pair: [Vec<u64>; 2]| {
        let (ring, scale) = (DenseRing::new(prime), prime.integer(&scale));
        let [f, g] = pair.map(|residues| ring.polynomial(residues));
        (scale != 0)
            .then(|| Ok(ring.scale(&over_field(&ring, &f, &g, context)?, &scale).into_coefficients()))
            .transpose()
    };
    let schedule = |kept| {
        context.report(|| message!("progress-gcd-primes", count = kept));
        Ok(kept / 4 + 1)
    };
    let driver = Driver::reducing(multimodular::primes(), [f.coefficients(), g.coefficients()], cost, &image, context);
    let mut is_first = true;
    driver.keeping(Lucky::Shortest).until(&schedule, &mut |driver| {
        match driver.images[0].len() {
            1 => return Ok(Some(ring.one())),
            length if length == g.len() && std::mem::take(&mut is_first) && divides(g, f)? => {
                return Ok(Some(g.clone()));
            }
            _ => {}
        }
        let Some(multiple) = driver.stable_integers(context)? else { return Ok(None) };
        let candidate = primitive_part(&ring.polynomial(multiple));
        let verdicts = map_indices(2, cost * driver.primes.len(), &|index| divides(&candidate, [f, g][index]))?;
        Ok((verdicts == [true; 2]).then_some(candidate))
    })
}
