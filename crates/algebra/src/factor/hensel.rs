//! Quadratic Hensel lifting of all factors at once, on their product tree.
//! Source: a variation on von zur Gathen and Gerhard, Modern Computer Algebra, §15.5.
//! Cost: O(M(n) log r) operations modulo p^k for each doubling of k, for r factors of total degree n.
//!
//! If F = ∏gᵢ + m·e, the corrections are the numerators of the partial fractions e/F = Σ δᵢ/gᵢ.
//! They come from one descent of the tree, so only the leaves carry Bézout coefficients.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::Pow;

use super::WHOLE;
use crate::gcd;
use crate::ring::{Direct, Euclidean, ModularRing, Ring, WordRing};
use crate::upoly::{Convolution, Dense, DenseRing};

/// A ring Z/m, with the way back to representatives.
trait Residues: Direct + Convolution {
    fn representative(&self, residue: &Self::Element) -> Integer;
}

impl Residues for WordRing {
    fn representative(&self, residue: &u64) -> Integer {
        (*residue).into()
    }
}

impl Residues for ModularRing {
    fn representative(&self, residue: &Integer) -> Integer {
        residue.clone()
    }
}

/// Runs `$body` with `$ring` bound to the polynomials over the fastest form of Z/`$modulus`.
macro_rules! modulo {
    ($modulus:expr, $ring:ident => $body:expr) => {
        match WordRing::fitting($modulus) {
            Some(base) => {
                let $ring = &DenseRing::new(base);
                $body
            }
            None => {
                let $ring = &DenseRing::new(ModularRing::new($modulus.clone()));
                $body
            }
        }
    };
}

fn reduce<R: Residues>(ring: &DenseRing<R>, f: &Dense<Integer>) -> Dense<R::Element> {
    ring.map(f, |coefficient| ring.base.integer(coefficient))
}

fn restore<R: Residues>(ring: &DenseRing<R>, f: &Dense<R::Element>) -> Dense<Integer> {
    WHOLE.map(f, |residue| ring.base.representative(residue))
}

/// Monic factors of f/lc(f) modulo a power of a prime that can be raised at any time.
pub struct Lifting {
    f: Dense<Integer>,
    prime: Integer,
    /// The two children of each inner node. Nodes are numbered leaves first, and the root last.
    pairs: Vec<[usize; 2]>,
    factors: Vec<Dense<Integer>>,
    exponent: u32,
    modulus: Integer,
    /// The sᵢ with Σ sᵢ·F/gᵢ = 1 modulo p^`bezout_exponent`, which is at least half of `exponent`.
    bezout: Vec<Dense<Integer>>,
    bezout_exponent: u32,
}

impl Lifting {
    /// The factors are monic, not constant, and multiply to f/lc(f) modulo the prime. `None` unless
    /// they are pairwise coprime.
    pub fn new(
        f: &Dense<Integer>,
        prime: &Integer,
        factors: Vec<Dense<Integer>>,
        context: &Context,
    ) -> Result<Option<Self>> {
        let pairs = pair_by_degree(&factors);
        let (f, prime, modulus) = (f.clone(), prime.clone(), prime.clone());
        let mut lifting =
            Self { f, prime, pairs, factors, exponent: 1, modulus, bezout: Vec::new(), bezout_exponent: 1 };
        let bezout = modulo!(&lifting.prime, ring => lifting.first_bezout(ring, context)?);
        Ok(bezout.map(|bezout| {
            lifting.bezout = bezout;
            lifting
        }))
    }

    /// With coefficients in `0..modulus`.
    pub fn factors(&self) -> &[Dense<Integer>] {
        &self.factors
    }

    pub fn modulus(&self) -> &Integer {
        &self.modulus
    }

    fn power(&self, exponent: u32) -> Integer {
        (&self.prime).pow(exponent).into()
    }

    /// Lifts until the modulus is at least 2^bits.
    pub fn lift_to_bits(&mut self, bits: f64, context: &Context) -> Result<()> {
        context.check_bits(2.0 * bits)?;
        self.lift(((bits + 1.0) / super::bounds::log2(&self.prime)).ceil() as u32, context)
    }

    pub fn lift(&mut self, exponent: u32, context: &Context) -> Result<()> {
        if exponent <= self.exponent {
            return Ok(());
        }
        let bits = f64::from(exponent) * f64::from(self.prime.significant_bits());
        context.check_bits(2.0 * bits)?;
        context.check_bytes(bits * self.f.len() as f64 * (self.factors.len() as f64).log2().max(4.0) / 2.0)?;
        self.lift(exponent.div_ceil(2), context)?;
        context.report(|| message!("progress-hensel", count = self.factors.len(), exponent));
        let (known, gain) = (self.modulus.clone(), exponent - self.exponent);
        let (tree, error) = modulo!(&self.power(exponent), ring => {
            let tree = self.tree(ring, context)?;
            let error = ring.subtract(&ring.monic(&reduce(ring, &self.f), context)?, &tree[tree.len() - 1]);
            (tree.iter().map(|node| restore(ring, node)).collect::<Vec<_>>(), restore(ring, &error))
        });
        let error = WHOLE.map(&error, |coefficient| coefficient.div_exact_ref(&known).into());
        if self.bezout_exponent < gain {
            self.lift_bezout(&tree, context)?;
        }
        let corrections = modulo!(&self.power(gain), ring => self.partial_fractions(ring, &tree, &error, context)?);
        add_multiples(&mut self.factors, &corrections, &known);
        (self.exponent, self.modulus) = (exponent, self.power(exponent));
        Ok(())
    }

    /// Brings the Bézout coefficients to the precision of the factors.
    fn lift_bezout(&mut self, tree: &[Dense<Integer>], context: &Context) -> Result<()> {
        while self.bezout_exponent < self.exponent {
            let exponent = self.exponent.min(2 * self.bezout_exponent);
            let known = self.power(self.bezout_exponent);
            let error = modulo!(&self.power(exponent), ring => {
                let tree: Vec<_> = tree.iter().map(|node| reduce(ring, node)).collect();
                let numerators = self.bezout.iter().map(|s| reduce(ring, s)).collect();
                restore(ring, &ring.subtract(&ring.one(), &self.sum_fractions(ring, &tree, numerators, context)?))
            });
            let error = WHOLE.map(&error, |coefficient| coefficient.div_exact_ref(&known).into());
            let gain = self.power(exponent - self.bezout_exponent);
            let corrections = modulo!(&gain, ring => self.partial_fractions(ring, tree, &error, context)?);
            add_multiples(&mut self.bezout, &corrections, &known);
            self.bezout_exponent = exponent;
        }
        Ok(())
    }

    /// Modulo gᵢ, the sum of all the cofactors is the cofactor of gᵢ.
    fn first_bezout<R: Residues>(&self, ring: &DenseRing<R>, context: &Context) -> Result<Option<Vec<Dense<Integer>>>> {
        let tree = self.tree(ring, context)?;
        let sum = self.sum_fractions(ring, &tree, vec![ring.one(); self.factors.len()], context)?;
        let mut bezout = Vec::new();
        for (cofactor, factor) in self.remainders(ring, &tree, &sum, context)?.iter().zip(&tree) {
            let identity = gcd::extended(ring, cofactor, factor, context)?;
            if identity.gcd.degree() > 0 {
                return Ok(None);
            }
            bezout.push(restore(ring, &identity.u));
        }
        Ok(Some(bezout))
    }

    fn tree<R: Residues>(&self, ring: &DenseRing<R>, context: &Context) -> Result<Vec<Dense<R::Element>>> {
        let mut nodes: Vec<_> = self.factors.iter().map(|factor| reduce(ring, factor)).collect();
        for &[left, right] in &self.pairs {
            context.poll()?;
            nodes.push(ring.try_multiply(&nodes[left], &nodes[right], context)?);
        }
        Ok(nodes)
    }

    /// The numerator of Σ numerators\[i\]/gᵢ.
    fn sum_fractions<R: Residues>(
        &self,
        ring: &DenseRing<R>,
        tree: &[Dense<R::Element>],
        mut numerators: Vec<Dense<R::Element>>,
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        for &[left, right] in &self.pairs {
            context.poll()?;
            let mut sum = ring.try_multiply(&numerators[left], &tree[right], context)?;
            ring.add_assign(&mut sum, &ring.try_multiply(&numerators[right], &tree[left], context)?);
            numerators.push(sum);
        }
        Ok(numerators.pop().unwrap_or(Dense::ZERO))
    }

    /// f modulo each leaf, for f of lower degree than the root.
    fn remainders<R: Residues>(
        &self,
        ring: &DenseRing<R>,
        tree: &[Dense<R::Element>],
        f: &Dense<R::Element>,
        context: &Context,
    ) -> Result<Vec<Dense<R::Element>>> {
        let mut remainders = vec![Dense::ZERO; tree.len() - 1];
        remainders.push(f.clone());
        for pair in self.pairs.iter().rev() {
            let above = remainders.pop().expect("each pair has a parent");
            for &child in pair {
                context.poll()?;
                remainders[child] = ring.remainder(&above, &tree[child], context)?;
            }
        }
        Ok(remainders)
    }

    /// The δᵢ with Σ δᵢ·F/gᵢ = f.
    fn partial_fractions<R: Residues>(
        &self,
        ring: &DenseRing<R>,
        tree: &[Dense<Integer>],
        f: &Dense<Integer>,
        context: &Context,
    ) -> Result<Vec<Dense<Integer>>> {
        let tree: Vec<_> = tree.iter().map(|node| reduce(ring, node)).collect();
        let remainders = self.remainders(ring, &tree, &reduce(ring, f), context)?;
        let numerators = remainders.iter().zip(&self.bezout).zip(&tree).map(|((remainder, s), factor)| {
            context.poll()?;
            Ok(restore(
                ring,
                &ring.remainder(&ring.try_multiply(remainder, &reduce(ring, s), context)?, factor, context)?,
            ))
        });
        numerators.collect()
    }
}

fn add_multiples(targets: &mut [Dense<Integer>], corrections: &[Dense<Integer>], multiple: &Integer) {
    for (target, correction) in targets.iter_mut().zip(corrections) {
        WHOLE.add_assign(target, &WHOLE.scale(correction, multiple));
    }
}

/// Huffman's pairing, which keeps the large factors near the root.
fn pair_by_degree(factors: &[Dense<Integer>]) -> Vec<[usize; 2]> {
    use std::cmp::Reverse;
    let mut queue: std::collections::BinaryHeap<_> = factors.iter().map(Dense::degree).zip(0..).map(Reverse).collect();
    let mut pairs = Vec::new();
    while let (Some(Reverse(left)), Some(Reverse(right))) = (queue.pop(), queue.pop()) {
        queue.push(Reverse((left.0 + right.0, factors.len() + pairs.len())));
        pairs.push([left.1, right.1]);
    }
    pairs
}
