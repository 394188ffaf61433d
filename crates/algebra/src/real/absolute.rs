//! Factors in R and C of a polynomial in several variables, where square roots suffice.
//! Source: the field of a smooth point, after Kaltofen, Fast parallel absolute irreducibility testing (1985).
//! Cost: for each factor, a factorization modulo a prime or over the field of a point; all again for each wider field.
//!
//! A smooth point lies on just one factor over C, so that factor is defined over the field of the point. Its
//! coefficients show which square roots to adjoin.

use kernel::{Context, Result};

use super::surds::field_of;
use super::zeros::{RealFactor, Zero, zeros};
use crate::domain::{Domain, Scalar};
use crate::mpoly::factor::{Factorization, factor};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};
use crate::{field, multimodular};

/// About two in three primes give an irreducible image in one variable a root.
const CERTIFYING_PRIMES: usize = 16;

pub enum Splitting {
    Found(Factorization),
    /// A root of this polynomial is needed, and is no sum of square roots.
    Needs(Dense<Scalar>),
}

/// For a nonzero polynomial whose coefficients are numbers, and real ones if `is_real`.
pub fn absolute_factors(f: &Sparse, is_real: bool, context: &Context) -> Result<Splitting> {
    let mut numbers = f.coefficients().to_vec();
    'wider: loop {
        let ring = SparseRing::new(field_of(&numbers), f.variables(), context);
        let found = factor(&ring, f)?;
        for (part, _) in &found.factors {
            let Some(minimal) = defining_polynomial(&ring, part)? else { continue };
            let mut has_real_zero = false;
            for (group, _) in zeros(&minimal, context)? {
                has_real_zero |= group.zeros.iter().any(Zero::is_real);
                let pieces = match is_real {
                    true => group.real_factors(context)?,
                    false => group.zeros.into_iter().map(RealFactor::Linear).collect(),
                };
                for piece in pieces {
                    match piece {
                        RealFactor::Linear(Zero::Exact(number)) => numbers.push(number),
                        RealFactor::Quadratic(quadratic) => numbers.extend(quadratic.into_coefficients()),
                        _ => {}
                    }
                }
            }
            if is_real && minimal.degree() == 2 && !has_real_zero {
                continue;
            }
            if field_of(&numbers) == ring.base {
                return Ok(Splitting::Needs(minimal));
            }
            continue 'wider;
        }
        return Ok(Splitting::Found(found));
    }
}

/// For an irreducible f, the minimal polynomial of a generator of the field of one of its factors over C.
/// `None` if f stays irreducible there.
fn defining_polynomial(ring: &SparseRing<Domain>, f: &Sparse) -> Result<Option<Dense<Scalar>>> {
    let (context, degrees) = (ring.context, f.degrees());
    let main = (0..ring.variables).filter(|&variable| degrees[variable] > 0).min_by_key(|&variable| degrees[variable]);
    let Some(main) = main.filter(|&main| degrees[main] > 1) else { return Ok(None) };
    let image = square_free_image(ring, f, main)?;
    if ring.base == Domain::Rationals && stays_irreducible_modulo_a_prime(ring, f, &image)? {
        return Ok(None);
    }
    let factors = field::factor(&ring.base, &image, context)?.factors;
    let (least, _) = factors.iter().min_by_key(|(factor, _)| factor.degree()).expect("the degree is positive");
    if least.degree() == 1 {
        return Ok(None);
    }
    let wider = SparseRing::new(ring.base.extend(Symbol::new("θ"), least, context)?, ring.variables, context);
    let constants = DenseRing::new(ring.base.clone());
    let parts = factor(&wider, &wider.map(f, |c| Scalar::from_vector(constants.constant(c.clone()))))?.factors;
    let (part, _) = parts.iter().min_by_key(|(part, _)| part.total_degree()).expect("f is not constant");
    let count = (f.total_degree() / part.total_degree()) as usize;
    if count == 1 {
        return Ok(None);
    }
    // All but finitely many weights give a generator.
    let coefficients = DenseRing::new(wider.base.clone());
    for weight in 1.. {
        let sum = coefficients.evaluate(
            &coefficients.polynomial(part.coefficients().to_vec()),
            &wider.base.small(weight),
            context,
        )?;
        let minimal = field::minimal_polynomial(&wider.base, &sum, context)?;
        if minimal.degree() == count {
            return Ok(Some(minimal));
        }
    }
    unreachable!("the weights never end")
}

/// f at small integers in all other variables, with its degree and no repeated factor.
fn square_free_image(ring: &SparseRing<Domain>, f: &Sparse, main: usize) -> Result<Dense<Scalar>> {
    let (mut random, mut reach) = (ring.context.random(0), 0);
    loop {
        reach += 1;
        let mut value = |variable| (variable != main).then(|| ring.constant(Scalar::Small(random.i64(-reach..=reach))));
        let image = ring.dense(&ring.substitute(f, &(0..ring.variables).map(&mut value).collect::<Vec<_>>())?, main)?;
        if image.degree() as u64 == f.degree(main) && field::is_square_free(&ring.base, &image, ring.context)? {
            return Ok(image);
        }
    }
}

/// A polynomial that is irreducible over GF(p) and has a smooth point there is irreducible over any extension. If it
/// kept its degree, so is f over C.
fn stays_irreducible_modulo_a_prime(ring: &SparseRing<Domain>, f: &Sparse, image: &Dense<Scalar>) -> Result<bool> {
    let context = ring.context;
    for prime in multimodular::primes().take(CERTIFYING_PRIMES) {
        let residues = SparseRing::new(Domain::Word(prime), ring.variables, context);
        let reduce = |c: &Scalar| residues.base.integer(&c.to_integer().expect("a factor over Q is primitive"));
        let (f_image, line) = (residues.map(f, reduce), DenseRing::new(residues.base.clone()).map(image, reduce));
        if f_image.len() == f.len()
            && line.degree() == image.degree()
            && field::is_square_free(&residues.base, &line, context)?
            && !field::roots(&residues.base, &line, context)?.is_empty()
        {
            return Ok(matches!(*factor(&residues, &f_image)?.factors, [(_, 1)]));
        }
    }
    Ok(false)
}
