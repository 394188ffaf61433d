//! Factoring in Z\[x\]: square-free parts, factors modulo a prime, Hensel lifting and recombination.
//! Source: Zassenhaus (1969), with van Hoeij's recombination (2002); von zur Gathen and Gerhard, Modern Computer
//! Algebra, chapter 15.
//! Cost: for each square-free part, up to 5 primes, a lift, and 2^r subsets of r ≤ 8 modular factors or else LLL.

use kernel::{Context, Result};
use rug::Integer;

use super::inflation::stays_irreducible;
use super::local::{DegreeSet, Images, LocalFactors, factor_locally};
use super::recombine::Recombination;
use super::{Factorization, WHOLE, bounds, cyclotomic, finite, van_hoeij};
use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing, content, primitive_part};
use crate::{gcd, integer};

/// Subsets are searched up to this many modular factors, unless Mignotte's bound asks for much more
/// lifting than van Hoeij's lattice does.
const SUBSET_FACTORS: usize = 8;
const SUBSET_LIFTING: f64 = 1.5;

/// The content with its sign, and the irreducible factors, primitive with a positive leading
/// coefficient and in no set order. Zero has the unit 0 and no factors.
pub fn over_integers(f: &Dense<Integer>, context: &Context) -> Result<Factorization<Integer>> {
    let (unit, power, primitive) = split_trivial(f);
    let mut factors = Vec::from_iter((power > 0).then(|| (WHOLE.variable(), power)));
    if primitive.degree() > 0 {
        let (deflated, stride) = WHOLE.deflate(&primitive);
        for (mut part, exponent) in yun(&deflated, context)? {
            let mut found = Vec::new();
            for order in cyclotomic::remove(&mut part, context)? {
                found.extend(cyclotomic::inflated_factors(order, stride, context)?);
            }
            if part.degree() > 0 {
                found.extend(factor_inflated(part, stride, context)?);
            }
            factors.extend(found.into_iter().map(|factor| (factor, exponent)));
        }
    }
    Ok(Factorization { unit, factors })
}

/// The content with its sign, and coprime square-free parts by ascending exponent.
pub fn square_free_over_integers(f: &Dense<Integer>, context: &Context) -> Result<Factorization<Integer>> {
    let (unit, power, primitive) = split_trivial(f);
    let mut factors = yun(&primitive, context)?;
    match factors.binary_search_by_key(&power, |(_, exponent)| *exponent) {
        Ok(place) => factors[place].0 = WHOLE.try_multiply(&factors[place].0, &WHOLE.variable(), context)?,
        Err(place) if power > 0 => factors.insert(place, (WHOLE.variable(), power)),
        Err(_) => {}
    }
    Ok(Factorization { unit, factors })
}

/// The distinct primitive factors of degree 1, without factoring the rest.
pub fn linear_factors(f: &Dense<Integer>, context: &Context) -> Result<Vec<Dense<Integer>>> {
    let (_, power, primitive) = split_trivial(f);
    let mut found = Vec::from_iter((power > 0).then(|| WHOLE.variable()));
    for (part, _) in yun(&primitive, context)? {
        let (field, image) = Images::new(&part).next(context)?;
        let ring = DenseRing::new(field);
        let roots = finite::roots(&ring, &image, context)?;
        if roots.is_empty() {
            continue;
        }
        let mut factors: Vec<_> = roots.iter().map(|root| ring.polynomial(vec![field.negate(root), 1])).collect();
        let cofactor = ring.divide_exact(&image, &super::product(&ring, factors.clone(), context)?, context)?;
        factors.extend(cofactor.filter(|cofactor| cofactor.degree() > 0));
        let factors = factors.iter().map(|factor| WHOLE.map(factor, |&residue| residue.into())).collect();
        let local = LocalFactors { prime: field.modulus().into(), factors, degrees: DegreeSet::up_to(part.degree()) };
        let mut state = Recombination::new(&part, local, context)?;
        state.lifting.lift_to_bits(bounds::modulus_bits(&part, 1), context)?;
        for index in 0..roots.len() {
            state.take(&[index], context)?;
        }
        found.append(&mut state.found);
    }
    Ok(found)
}

/// f as content·x^power·primitive.
fn split_trivial(f: &Dense<Integer>) -> (Integer, usize, Dense<Integer>) {
    let power = f.coefficients().iter().position(|coefficient| *coefficient != 0).unwrap_or(0);
    (content(f), power, primitive_part(&WHOLE.polynomial(f.coefficients()[power..].to_vec())))
}

/// By Gauss's lemma each of Yun's divisions is exact in Z\[x\], for a primitive f.
fn yun(f: &Dense<Integer>, context: &Context) -> Result<Vec<(Dense<Integer>, usize)>> {
    finite::decompose(&WHOLE, f, &|a, b| gcd::over_integers(a, b, context), &|c| Ok(c.clone()), context)
}

/// The factors of f(x^stride), putting back one prime of the stride at a time.
fn factor_inflated(f: Dense<Integer>, stride: usize, context: &Context) -> Result<Vec<Dense<Integer>>> {
    let mut factors = factor_square_free(f, context)?;
    for (prime, count) in integer::factor(&stride.into(), context)? {
        let prime = prime.to_u32_wrapping();
        for _ in 0..count {
            for factor in std::mem::take(&mut factors) {
                let inflated = WHOLE.inflate(&factor, prime as usize);
                if stays_irreducible(&factor, prime, context)? {
                    factors.push(inflated);
                } else {
                    factors.extend(factor_square_free(inflated, context)?);
                }
            }
        }
    }
    Ok(factors)
}

/// For a primitive square-free f with a positive leading coefficient and f(0) ≠ 0.
fn factor_square_free(f: Dense<Integer>, context: &Context) -> Result<Vec<Dense<Integer>>> {
    if f.degree() == 1 {
        return Ok(vec![f]);
    }
    let Some(local) = factor_locally(&f, context)? else { return Ok(vec![f]) };
    let state = Recombination::new(&f, local, context)?;
    let count = state.unused.len();
    if count <= SUBSET_FACTORS
        && bounds::modulus_bits(&f, f.degree() / 2) <= SUBSET_LIFTING * van_hoeij::first_precision(&f, count)
    {
        state.by_subsets(context)
    } else {
        van_hoeij::recombine(state, context)
    }
}
