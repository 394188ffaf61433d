//! From lifted factors back to factors in Z\[x\], by trial division.
//! Source: Zassenhaus (1969); von zur Gathen and Gerhard, Modern Computer Algebra, §15.6.
//! Cost: up to 2^r subsets of r modular factors; most fail on their degree or constant term, in O(r) products.

use kernel::{Context, Result};
use rug::Integer;

use super::hensel::Lifting;
use super::local::{DegreeSet, LocalFactors};
use super::{WHOLE, bounds};
use crate::ring::{Direct, ModularRing, Ring, WordRing};
use crate::upoly::{Dense, DenseRing, primitive_part};

/// False candidates are refused modulo this prime, since dividing by one in Z makes huge numbers.
const TEST_PRIME: u64 = (1 << 31) - 1;

/// A primitive square-free polynomial with f(0) ≠ 0, part way through giving up its factors.
pub struct Recombination {
    pub lifting: Lifting,
    pub degrees: DegreeSet,
    pub found: Vec<Dense<Integer>>,
    pub rest: Dense<Integer>,
    /// Which lifted factors make up `rest`.
    pub unused: Vec<usize>,
}

impl Recombination {
    pub fn new(f: &Dense<Integer>, local: LocalFactors, context: &Context) -> Result<Self> {
        let unused = (0..local.factors.len()).collect();
        let lifting = Lifting::new(f, &local.prime, local.factors, context)?.expect("the image is square-free");
        Ok(Self { lifting, degrees: local.degrees, found: Vec::new(), rest: f.clone(), unused })
    }

    pub fn degree_of(&self, subset: &[usize]) -> usize {
        subset.iter().map(|&index| self.lifting.factors()[index].degree()).sum()
    }

    /// Moves the product of these lifted factors from `rest` to `found`, if it is a true factor and
    /// the modulus is large enough to show it.
    pub fn take(&mut self, subset: &[usize], context: &Context) -> Result<bool> {
        context.poll()?;
        if !self.degrees.contains(self.degree_of(subset)) {
            return Ok(false);
        }
        let ring = DenseRing::new(ModularRing::new(self.lifting.modulus().clone()));
        let chosen = subset.iter().map(|&index| &self.lifting.factors()[index]);
        let leading = WHOLE.leading(&self.rest);
        let constant = chosen.clone().fold(leading.clone(), |c, g| ring.base.multiply(&c, &g.coefficients()[0]));
        if !Integer::from(&leading * &self.rest.coefficients()[0]).is_divisible(&ring.base.balanced(&constant)) {
            return Ok(false);
        }
        let product = super::product(&ring, chosen.cloned().collect(), context)?;
        let candidate = WHOLE.map(&product, |c| ring.base.balanced(&ring.base.multiply(c, &leading)));
        let candidate = primitive_part(&candidate);
        if candidate.degree() != product.degree() {
            return Ok(false);
        }
        let Some(quotient) = trial_quotient(&self.rest, &candidate, context)? else { return Ok(false) };
        self.rest = quotient;
        self.found.push(candidate);
        self.unused.retain(|index| !subset.contains(index));
        Ok(true)
    }

    /// All the factors, once `rest` is known to be irreducible or 1.
    pub fn finish(mut self) -> Vec<Dense<Integer>> {
        self.found.extend(Some(self.rest).filter(|rest| rest.degree() > 0));
        self.found
    }

    /// Zassenhaus's search, for a few factors. A proper factor or its cofactor has at most half the
    /// degree, and the first found by size of subset is irreducible.
    pub fn by_subsets(mut self, context: &Context) -> Result<Vec<Dense<Integer>>> {
        self.lifting.lift_to_bits(bounds::modulus_bits(&self.rest, self.rest.degree() / 2), context)?;
        let mut size = 1;
        while size < self.unused.len() {
            let pool = self.unused.clone();
            for mask in (1u32..1 << pool.len()).filter(|mask| mask.count_ones() as usize == size) {
                let subset: Vec<_> = (0..pool.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| pool[bit]).collect();
                let is_free = subset.iter().all(|index| self.unused.contains(index));
                if is_free && 2 * self.degree_of(&subset) <= self.rest.degree() {
                    self.take(&subset, context)?;
                }
            }
            size += 1;
        }
        Ok(self.finish())
    }
}

/// f/g in Z\[x\], for a primitive g that may well not divide f.
pub fn trial_quotient(f: &Dense<Integer>, g: &Dense<Integer>, context: &Context) -> Result<Option<Dense<Integer>>> {
    let ring = DenseRing::new(WordRing::new(TEST_PRIME));
    let image = |f| ring.map(f, |coefficient| ring.base.integer(coefficient));
    match ring.divide_exact(&image(f), &image(g), context)? {
        Some(_) => WHOLE.divide_exact(f, g, context),
        None => Ok(None),
    }
}
