//! Small finite fields as tables of Zech's logarithms, where an operation is a look-up.
//! Source: Huber, Some comments on Zech's logarithms (1990).
//! Cost: O(q·n) word operations and O(q) words to build GF(q) of degree n, and then O(1) for each operation.

use std::sync::Arc;

use kernel::{Context, Random, Result};

use crate::extension::FiniteField;
use crate::integer;
use crate::ring::{Ring, WordRing};
use crate::upoly::{Dense, DenseRing};

/// GF(p^n). The element 0 is zero, and 1 + i is the i-th power of a generator of the units.
#[derive(Clone, Debug)]
pub struct Table {
    pub prime: u32,
    pub degree: usize,
    units: u32,
    /// One plus each power of the generator.
    successors: Arc<[u32]>,
    /// The elements of the prime field.
    residues: Arc<[u32]>,
}

/// A monic polynomial modulo which x has order `units`, which also proves it irreducible.
fn primitive_polynomial(words: WordRing, degree: usize, units: u32, context: &Context) -> Result<Dense<u64>> {
    let (ring, primes) = (DenseRing::new(words), integer::factor(&units.into(), context)?);
    let mut random = Random::with_seed(0);
    'search: loop {
        let modulus = ring.polynomial((0..degree).map(|_| words.random(&mut random)).chain([1]).collect());
        let gives_one =
            |exponent| ring.power_modulo(&ring.variable(), &exponent, &modulus, context).map(|x| ring.is_one(&x));
        if !gives_one(units.into())? {
            continue;
        }
        for (prime, _) in &primes {
            if gives_one((units / prime).into())? {
                continue 'search;
            }
        }
        return Ok(modulus);
    }
}

impl Table {
    /// For a degree of at least 2, and a size below 2^31.
    pub fn new(prime: u32, degree: usize, context: &Context) -> Result<Self> {
        let (words, units) = (WordRing::new(prime.into()), prime.pow(degree as u32) - 1);
        let modulus = primitive_polynomial(words, degree, units, context)?;
        // Each power is numbered by its coefficients, read as digits.
        let (mut numbers, mut elements) = (Vec::with_capacity(units as usize), vec![0; units as usize + 1]);
        let mut digits = vec![0; degree];
        digits[0] = 1;
        for element in 1..=units {
            context.poll()?;
            let number = digits.iter().rev().fold(0, |high, &digit| high * prime + digit as u32);
            numbers.push(number);
            elements[number as usize] = element;
            digits.rotate_right(1);
            let top = words.negate(&std::mem::take(&mut digits[0]));
            if top != 0 {
                digits.iter_mut().zip(modulus.coefficients()).for_each(|(digit, c)| words.add_product(digit, c, &top));
            }
        }
        let successor = |number: &u32| elements[(number - number % prime + (number + 1) % prime) as usize];
        let (successors, residues) = (numbers.iter().map(successor).collect(), elements[..prime as usize].into());
        Ok(Self { prime, degree, units, successors, residues })
    }

    /// A number below twice the number of units, modulo that.
    #[inline]
    fn wrap(&self, exponent: u32) -> u32 {
        exponent.min(exponent.wrapping_sub(self.units))
    }

    pub fn residue(&self, residue: u32) -> u32 {
        self.residues[residue as usize]
    }

    #[inline]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        let (low, high) = (a.min(b), a.max(b));
        if low == 0 { high } else { self.multiply(low, self.successors[(high - low) as usize]) }
    }

    #[inline]
    pub fn multiply(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 { 0 } else { self.wrap(a + b - 2) + 1 }
    }

    /// For a unit.
    pub fn inverse(&self, a: u32) -> u32 {
        self.wrap(self.units + 1 - a) + 1
    }
}
