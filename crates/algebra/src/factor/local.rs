//! The choice of a prime for factoring in Z\[x\], and what several primes say about degrees.
//! Source: Musser, On the efficiency of a polynomial irreducibility test (1978).
//! Cost: a gcd for each prime tried, a distinct-degree factorization at up to 5, and the full splitting at the best.

use kernel::{Context, Result, Sorting};
use rug::Integer;

use super::{WHOLE, finite};
use crate::ring::WordRing;
use crate::upoly::{Dense, DenseRing};
use crate::{gcd, integer};

/// The monic image of f, if it is square-free and keeps both end coefficients.
pub fn good_image(f: &Dense<Integer>, field: WordRing, context: &Context) -> Result<Option<Dense<u64>>> {
    context.poll()?;
    if field.integer(&WHOLE.leading(f)) == 0 || field.integer(&f.coefficients()[0]) == 0 {
        return Ok(None);
    }
    let ring = DenseRing::new(field);
    let image = ring.monic(&ring.map(f, |coefficient| field.integer(coefficient)), context)?;
    Ok((gcd::over_field(&ring, &image, &ring.derivative(&image), context)?.degree() == 0).then_some(image))
}

/// The good images of a square-free f with f(0) ≠ 0, at ascending primes.
pub struct Images<'a> {
    f: &'a Dense<Integer>,
    start: u64,
}

impl<'a> Images<'a> {
    pub fn new(f: &'a Dense<Integer>) -> Self {
        Self { f, start: 2 }
    }

    /// The stride grows with the prime, since many roots keep colliding until it is large.
    pub fn next(&mut self, context: &Context) -> Result<(WordRing, Dense<u64>)> {
        loop {
            let field = WordRing::new(integer::primes_from(self.start).next().expect("there are more primes"));
            self.start = field.modulus() + 1;
            if let Some(image) = good_image(self.f, field, context)? {
                return Ok((field, image));
            }
            self.start += (self.start / 16).min(1 << 16);
        }
    }
}

/// The degrees that a factor in Z\[x\] can have: each is a sum of degrees modulo every prime.
#[derive(Clone, Debug)]
pub struct DegreeSet(Vec<bool>);

impl DegreeSet {
    pub fn up_to(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    pub fn restrict(&mut self, degrees: impl IntoIterator<Item = usize>) {
        let mut sums = Integer::from(1);
        for degree in degrees {
            sums |= Integer::from(&sums << degree as u32);
        }
        self.0.iter_mut().zip(0..).for_each(|(possible, degree)| *possible &= sums.get_bit(degree));
    }

    pub fn contains(&self, degree: usize) -> bool {
        self.0[degree]
    }

    /// Those of proper factors.
    pub fn proper(&self) -> impl Iterator<Item = usize> {
        (1..self.0.len() - 1).filter(|&degree| self.0[degree])
    }
}

/// A square-free polynomial's monic factors modulo a prime.
pub struct LocalFactors {
    pub prime: Integer,
    pub factors: Vec<Dense<Integer>>,
    pub degrees: DegreeSet,
}

const MAX_PRIMES: usize = 5;

/// Whether a further prime is likely to repay its cost, by fewer factors or by sparing the lifting.
fn wants_another_prime(f: &Dense<Integer>, tried: usize, fewest: usize) -> bool {
    let height = f.coefficients().iter().map(Integer::significant_bits).max().unwrap_or(0) as usize;
    let lifting_is_dear = f.degree() < 32 + height / 8;
    // The lattice of 64 modular factors takes as long as one prime in degree 800.
    let lattice_is_dear = fewest > 32 + f.degree() / 24;
    tried < MAX_PRIMES && (lattice_is_dear || lifting_is_dear)
}

/// The factors at the best of a few primes; `None` if their degrees prove f irreducible.
pub fn factor_locally(f: &Dense<Integer>, context: &Context) -> Result<Option<LocalFactors>> {
    let mut images = Images::new(f);
    best_splitting(f.degree(), || images.next(context), |tried, fewest| wants_another_prime(f, tried, fewest), context)
}

/// The same for any source of monic square-free images. `wants_more` gets the number tried, and the fewest factors seen.
pub fn best_splitting(
    degree: usize,
    mut next_image: impl FnMut() -> Result<(WordRing, Dense<u64>)>,
    wants_more: impl Fn(usize, usize) -> bool,
    context: &Context,
) -> Result<Option<LocalFactors>> {
    let mut degrees = DegreeSet::up_to(degree);
    let mut splittings = Vec::new();
    let (_, field, parts) = loop {
        let (field, image) = next_image()?;
        let parts = finite::distinct_degree(&DenseRing::new(field), &image, context)?;
        let pattern = parts.iter().flat_map(|(part, degree)| std::iter::repeat_n(*degree, part.degree() / degree));
        degrees.restrict(pattern.clone());
        if degrees.proper().next().is_none() {
            return Ok(None);
        }
        splittings.push((pattern.count(), field, parts));
        splittings.order_by_key(|splitting| splitting.0);
        if !wants_more(splittings.len(), splittings[0].0) {
            break splittings.swap_remove(0);
        }
    };
    let mut factors = Vec::new();
    for (part, degree) in parts {
        let split = finite::equal_degree(&DenseRing::new(field), &part, degree, context)?;
        factors.extend(split.iter().map(|factor| WHOLE.map(factor, |&residue| residue.into())));
    }
    Ok(Some(LocalFactors { prime: field.modulus().into(), factors, degrees }))
}
