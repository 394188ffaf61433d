//! GF(p)\[a\]/(m) of a low degree and a small p, with elements that take no allocation, for searches of millions of steps.
//! Source: schoolbook, with Barrett's reduction.
//! Cost: 2d² products of words and 2d reductions for a product, in degree d.

use kernel::{Context, Result};
use rug::Integer;

use super::{FiniteField, Quotient};
use crate::ring::{Direct, Ring, WordRing, direct_arithmetic};
use crate::upoly::{Convolution, Crossovers, Dense};

const MAX_DEGREE: usize = 8;
/// So that 2·[`MAX_DEGREE`] products add up within a word.
const MAX_PRIME_BITS: u32 = 30;

type Coordinates = [u32; MAX_DEGREE];

#[derive(Clone, Debug)]
pub struct ShortQuotient {
    pub long: Quotient<WordRing>,
    prime: u32,
    /// ⌊(2^64 − 1)/p⌋.
    reciprocal: u64,
    /// a^d, a^(d+1), … up to a^(2d−2).
    high_powers: Vec<Coordinates>,
}

impl ShortQuotient {
    /// `None` if the degree or the prime is too large.
    pub fn new(long: &Quotient<WordRing>) -> Option<Self> {
        let (prime, degree) = (long.base().modulus(), long.modulus().degree());
        (degree <= MAX_DEGREE && prime >> MAX_PRIME_BITS == 0).then(|| {
            let powers = (degree..2 * degree - 1).map(|power| Self::pack(&long.power(&long.generator(), power as u64)));
            Self {
                long: long.clone(),
                prime: prime as u32,
                reciprocal: u64::MAX / prime,
                high_powers: powers.collect(),
            }
        })
    }

    pub fn pack(element: &Dense<u64>) -> Coordinates {
        std::array::from_fn(|power| element.coefficients().get(power).map_or(0, |&c| c as u32))
    }

    pub fn unpack(&self, element: &Coordinates) -> Dense<u64> {
        self.long.polynomials().polynomial(element.map(u64::from).into())
    }

    /// For a value below 2p.
    #[inline]
    fn folded(&self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.prime))
    }

    #[inline]
    fn reduce(&self, sum: u64) -> u32 {
        let quotient = ((u128::from(sum) * u128::from(self.reciprocal)) >> u64::BITS) as u64;
        self.folded((sum - quotient * u64::from(self.prime)) as u32)
    }

    /// From the 2d − 1 coefficients of a product of polynomials in the generator.
    #[inline]
    fn reduce_product(&self, sums: &[u64]) -> Coordinates {
        let (low, high) = sums.split_at(self.degree());
        let mut totals: [u64; MAX_DEGREE] = std::array::from_fn(|power| low.get(power).map_or(0, |&sum| sum));
        for (&sum, power) in high.iter().zip(&self.high_powers) {
            let factor = u64::from(self.reduce(sum));
            totals.iter_mut().zip(power).for_each(|(total, &c)| *total += factor * u64::from(c));
        }
        totals.map(|sum| self.reduce(sum))
    }
}

impl Ring for ShortQuotient {
    type Element = Coordinates;

    direct_arithmetic!();

    fn zero(&self) -> Coordinates {
        [0; MAX_DEGREE]
    }

    fn is_zero(&self, a: &Coordinates) -> bool {
        *a == self.zero()
    }

    fn integer(&self, n: &Integer) -> Coordinates {
        Self::pack(&self.long.integer(n))
    }

    fn characteristic(&self) -> Integer {
        self.prime.into()
    }

    fn negate(&self, a: &Coordinates) -> Coordinates {
        self.subtract(&self.zero(), a)
    }

    fn try_inverse(&self, a: &Coordinates, context: &Context) -> Result<Option<Coordinates>> {
        Ok(self.long.try_inverse(&self.unpack(a), context)?.as_ref().map(Self::pack))
    }
}

impl Direct for ShortQuotient {
    #[inline]
    fn add(&self, a: &Coordinates, b: &Coordinates) -> Coordinates {
        std::array::from_fn(|power| self.folded(a[power] + b[power]))
    }

    #[inline]
    fn subtract(&self, a: &Coordinates, b: &Coordinates) -> Coordinates {
        std::array::from_fn(|power| self.folded(a[power] + self.prime - b[power]))
    }

    fn multiply(&self, a: &Coordinates, b: &Coordinates) -> Coordinates {
        let mut sums = [0; 2 * MAX_DEGREE];
        for (i, &first) in a.iter().enumerate() {
            for (j, &second) in b.iter().enumerate() {
                sums[i + j] += u64::from(first) * u64::from(second);
            }
        }
        self.reduce_product(&sums)
    }
}

impl Convolution for ShortQuotient {
    /// Kronecker's substitution.
    fn polynomial_product(&self, a: &[Coordinates], b: &[Coordinates], context: &Context) -> Result<Vec<Coordinates>> {
        let (degree, stride) = (self.degree(), 2 * self.degree() - 1);
        let flatten = |elements: &[Coordinates]| {
            let mut flat = vec![0; (elements.len() - 1) * stride + degree];
            for (slot, element) in flat.chunks_mut(stride).zip(elements) {
                slot.iter_mut().zip(element).for_each(|(entry, &c)| *entry = c.into());
            }
            flat
        };
        let (first, second) = (flatten(a), (!std::ptr::eq(a, b)).then(|| flatten(b)));
        let product = self.long.base().polynomial_product(&first, second.as_ref().unwrap_or(&first), context)?;
        Ok(product.chunks(stride).map(|sums| self.reduce_product(sums)).collect())
    }

    fn crossovers(&self) -> Crossovers {
        self.long.crossovers()
    }
}

impl FiniteField for ShortQuotient {
    fn degree(&self) -> usize {
        self.high_powers.len() + 1
    }

    fn element(&self, index: &Integer) -> Coordinates {
        Self::pack(&self.long.element(index))
    }
}

#[test]
fn short_elements_behave_as_long_ones() {
    let (context, mut random) = (Context::default(), kernel::Random::with_seed(1));
    for (prime, degree) in [2, 3, 10007, (1 << 30) - 35].into_iter().flat_map(|p| (1..=MAX_DEGREE).map(move |d| (p, d)))
    {
        let base = WordRing::new(prime);
        let modulus = crate::upoly::DenseRing::new(base).polynomial((0..=degree).map(|_| prime - 1).collect());
        let long = Quotient::new(base, &modulus, &context).unwrap();
        let (short, pack) = (ShortQuotient::new(&long).unwrap(), ShortQuotient::pack);
        let largest = long.element(&(long.size() - 1u8));
        for other in (0..20).map(|_| long.random(&mut random)).chain([largest.clone()]) {
            let (a, b) = (pack(&largest), pack(&other));
            assert_eq!(short.multiply(&a, &b), pack(&long.multiply(&largest, &other)));
            let list = [largest.clone(), other.clone()];
            let square: Vec<_> = long.polynomial_product(&list, &list, &context).unwrap().iter().map(pack).collect();
            assert_eq!(short.polynomial_product(&[a, b], &[a, b], &context).unwrap(), square);
            assert_eq!(short.add(&a, &b), pack(&long.add(&largest, &other)));
            assert_eq!(short.subtract(&b, &a), pack(&long.subtract(&other, &largest)));
            assert_eq!(short.try_inverse(&b, &context).unwrap(), long.inverse(&other).as_ref().map(pack));
        }
    }
}
