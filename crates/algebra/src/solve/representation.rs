//! Rouillier's rational univariate representation, by Wiedemann's method modulo many primes.
//! Source: Rouillier (1999); Wiedemann (1986); Bostan, Salvy and Schost (2003) for the numerators.
//! Cost: O(D·(w + D) + n·M(D)) word operations a prime, for D zeros, n variables and a matrix of w ≤ (D + n)·D entries.

use kernel::{Context, Random, Result};
use rug::Integer;

use super::ORDER;
use super::lift::lift;
use super::multiplication::{Multiplication, random_form};
use crate::domain::{Domain, Scalar, Typed, clear_denominators};
use crate::extension::Quotient;
use crate::factor::WHOLE;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::Sparse;
use crate::ring::{Direct, Integers, Ring, WordRing};
use crate::upoly::{Dense, DenseRing, Recurrence, primitive_part};
use crate::{gcd, multimodular};

/// The zeros of an ideal are the points (numeratorᵢ(t)/f′(t))ᵢ, one for each root t of the square-free f.
pub struct Representation {
    pub f: Dense<Integer>,
    pub derivative: Dense<Integer>,
    pub numerators: Vec<Dense<Integer>>,
}

pub enum Outcome {
    Found(Representation),
    /// The ideal has multiple zeros, and this is the reduced basis of its radical.
    Radical(Vec<Sparse>),
}

/// What the last variable does to the zeros, as seen modulo one prime.
#[derive(PartialEq)]
enum Probe {
    /// It takes as many values as the quotient has dimensions, which proves that the ideal is radical.
    Separates,
    Repeats,
    MultipleZero,
}

fn from_highest(coefficients: &[Integer]) -> Dense<Integer> {
    WHOLE.polynomial(coefficients.iter().rev().cloned().collect())
}

/// `length` coefficients, the highest first.
fn descending(f: &Dense<u64>, length: usize) -> impl Iterator<Item = u64> {
    (0..length).rev().map(|degree| f.coefficients().get(degree).copied().unwrap_or(0))
}

fn recurrence(field: &WordRing, terms: &[u64], context: &Context) -> Result<Dense<u64>> {
    let mut recurrence = Recurrence::new(field);
    recurrence.extend(field, terms, context)?;
    Ok(DenseRing::new(*field).polynomial(recurrence.polynomial))
}

fn probe(matrix: &Multiplication, field: &WordRing, context: &Context) -> Result<Probe> {
    let residues: Vec<u64> = matrix.numbers.iter().map(|n| field.integer(n)).collect();
    let Some(sequences) = matrix.sequences(field, &residues, context)? else { return Ok(Probe::Repeats) };
    let (ring, f) = (DenseRing::new(*field), recurrence(field, &sequences[0], context)?);
    Ok(if gcd::over_field(&ring, &f, &ring.derivative(&f), context)?.degree() > 0 {
        Probe::MultipleZero
    } else if f.degree() == matrix.size {
        Probe::Separates
    } else {
        Probe::Repeats
    })
}

/// The basis with a new last variable that stands for a linear form in the others.
fn with_form(ring: &PolynomialRing, basis: &[Sparse], weights: &[i64]) -> Result<Multiplication> {
    let wider = ideal::operations::with_new_variable(ring);
    let places: Vec<_> = (0..ring.variables).map(Some).collect();
    let terms = weights.iter().chain(&[-1]).enumerate();
    let form = wider.sum(terms.map(|(i, &weight)| wider.monomial(ring.base.small(weight), &[(i, 1)])).collect());
    let generators: Vec<_> =
        basis.iter().map(|f| f.clone().renumbered(wider.variables, &places)).chain([form]).collect();
    Multiplication::new(&wider, &ideal::groebner(&wider, &generators, ORDER)?, ring.variables, ring.variables)
}

/// Seidenberg: an ideal that holds a square-free polynomial in each variable is radical.
fn radical(ring: &PolynomialRing, basis: &[Sparse]) -> Result<Option<Vec<Sparse>>> {
    let (context, mut generators) = (ring.context, basis.to_vec());
    for variable in 0..ring.variables {
        let matrix = Multiplication::new(ring, basis, variable, 0)?;
        let image = |field: &WordRing, residues: &[u64]| {
            let Some(sequences) = matrix.sequences(field, residues, context)? else { return Ok(Vec::new()) };
            let f = recurrence(field, &sequences[0], context)?;
            Ok(descending(&f, f.len()).collect())
        };
        let f = from_highest(&lift(&matrix.numbers, matrix.cost(), &image, context)?);
        let repeated = gcd::over_integers(&f, &WHOLE.derivative(&f), context)?;
        if repeated.degree() > 0 {
            let simple = WHOLE.divide_exact(&f, &repeated, context)?.expect("a gcd divides");
            generators.push(ring.sparse(Integers.scalar_dense(simple), variable));
        }
    }
    (generators.len() > basis.len()).then(|| ideal::groebner(ring, &generators, ORDER)).transpose()
}

/// For a reduced basis over Q with finitely many zeros, and at least one.
pub fn represent(ring: &PolynomialRing, basis: &[Sparse]) -> Result<Outcome> {
    let context = ring.context;
    let (mut random, mut primes) = (Random::with_seed(0), multimodular::primes());
    let mut next_prime = || primes.next().expect("the primes do not run out");
    let mut matrix = Multiplication::new(ring, basis, ring.variables - 1, ring.variables)?;
    let (mut seen, mut weights) = (probe(&matrix, &next_prime(), context)?, Vec::new());
    // Small weights keep the coefficients short, and each try costs only a basis modulo a prime.
    let mut bound = ring.variables as i64;
    while seen != Probe::Separates {
        if seen == Probe::MultipleZero
            && let Some(radical) = radical(ring, basis)?
        {
            return Ok(Outcome::Radical(radical));
        }
        weights = (0..ring.variables).map(|_| random.i64(1..=bound) * if random.bool() { 1 } else { -1 }).collect();
        bound = bound.saturating_mul(2);
        let field = next_prime();
        let modular = PolynomialRing::new(Domain::Word(field), ring.variables, context);
        let reduce = |f: &Sparse| {
            let mut numerators = clear_denominators(f.coefficients()).0.into_iter();
            modular.map(f, |_| modular.base.integer(&numerators.next().expect("one for each term")))
        };
        let images: Vec<_> = basis.iter().map(reduce).collect();
        if ideal::leading_monomials(&images, ORDER) == ideal::leading_monomials(basis, ORDER) {
            seen = probe(&with_form(&modular, &images, &weights)?, &field, context)?;
        }
    }
    if !weights.is_empty() {
        matrix = with_form(ring, basis, &weights)?;
    }
    let image = |field: &WordRing, residues: &[u64]| Ok(image(&matrix, field, residues, context)?.unwrap_or_default());
    let numbers = lift(&matrix.numbers, matrix.cost(), &image, context)?;
    let (f, numerators) = numbers.split_at(matrix.size + 1);
    let (f, numerators) = (from_highest(f), numerators.chunks(matrix.size).map(from_highest).collect());
    Ok(Outcome::Found(Representation { derivative: WHOLE.derivative(&f), f, numerators }))
}

/// The coefficients of f and of each numerator. Where r(x·t^k) has the generating function Nₓ/f, x = Nₓ/N₁ modulo f.
fn image(matrix: &Multiplication, field: &WordRing, residues: &[u64], context: &Context) -> Result<Option<Vec<u64>>> {
    let Some(sequences) = matrix.sequences(field, residues, context)? else { return Ok(None) };
    let (ring, f) = (DenseRing::new(*field), recurrence(field, &sequences[0], context)?);
    if f.degree() < matrix.size {
        return Ok(None);
    }
    let Some(inverse) = gcd::inverse_modulo(&ring, &ring.series_numerator(&f, &sequences[0], context)?, &f, context)?
    else {
        return Ok(None);
    };
    let quotient = Quotient::new(*field, &f, context)?;
    let scale = quotient.multiply(&inverse, &ring.derivative(&f));
    let mut image: Vec<u64> = descending(&f, f.len()).collect();
    for sequence in &sequences[1..] {
        image
            .extend(descending(&quotient.multiply(&ring.series_numerator(&f, sequence, context)?, &scale), f.degree()));
    }
    Ok(Some(image))
}

impl Representation {
    /// The point of a root that is a number.
    pub fn point(&self, root: &Scalar, context: &Context) -> Result<Vec<Scalar>> {
        let ring = DenseRing::new(crate::real::any_roots());
        let value = |f: &Dense<Integer>| ring.evaluate(&Integers.scalar_dense(f.clone()), root, context);
        let scale = value(&self.derivative)?.reciprocal().expect("the roots are simple");
        self.numerators.iter().map(|numerator| Ok(value(numerator)?.times(&scale))).collect()
    }

    /// The minimal polynomial of a coordinate at the roots of an irreducible factor of f.
    /// `None` proves that its degree is over `most`.
    pub fn minimal_polynomial(
        &self,
        factor: &Dense<Integer>,
        variable: usize,
        most: usize,
        context: &Context,
    ) -> Result<Option<Dense<Integer>>> {
        let parts = [factor, &self.numerators[variable], &self.derivative];
        let image = |field: &WordRing, degree: usize| {
            let ring = DenseRing::new(*field);
            let [modulus, above, below] = parts.map(|f| ring.map(f, |n| field.integer(n)));
            if modulus.len() < factor.len() {
                return Ok(Vec::new());
            }
            let Some(inverse) = gcd::inverse_modulo(&ring, &below, &modulus, context)? else { return Ok(Vec::new()) };
            let (quotient, form) = (Quotient::new(*field, &modulus, context)?, random_form(field, factor.degree()));
            let element = quotient.multiply(&quotient.reduce(above, context)?, &inverse);
            let powers = std::iter::successors(Some(quotient.one()), |power| Some(quotient.multiply(power, &element)));
            let terms =
                powers.take(2 * degree).map(|power| context.poll().map(|()| field.dot(power.coefficients(), &form)));
            let f = recurrence(field, &terms.collect::<Result<Vec<_>>>()?, context)?;
            Ok(descending(&f, f.len()).collect::<Vec<_>>())
        };
        let field = multimodular::primes().next().expect("there are primes");
        if most < factor.degree() && image(&field, most + 1)?.len() > most + 1 {
            return Ok(None);
        }
        let (inputs, cost) = (parts.map(Dense::coefficients).concat(), factor.len().pow(3));
        let f = from_highest(&lift(&inputs, cost, &|field, _| image(field, factor.degree()), context)?);
        Ok(Some(primitive_part(&f)))
    }
}
