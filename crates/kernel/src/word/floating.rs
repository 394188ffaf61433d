//! Residues modulo 16 primes below 2^25 at once, in doubles, so that plain loops become vector code.
//! Source: folklore: the quotient from a rounded reciprocal, and inverses by Fermat's theorem.
//! Cost: 6 floating-point operations a lane for a product, and 2·log₂ p products for an inverse.

pub const LANES: usize = 16;

pub type Lanes = [f64; LANES];

pub struct Moduli {
    primes: Lanes,
    reciprocals: Lanes,
}

/// Unlike `array::from_fn`, this is sure to be inlined, and so compiled with the caller's instruction set.
#[inline(always)]
pub fn lanes(value: impl Fn(usize) -> f64) -> Lanes {
    let mut lanes = [0.0; LANES];
    for (index, lane) in lanes.iter_mut().enumerate() {
        *lane = value(index);
    }
    lanes
}

impl Moduli {
    #[inline(always)]
    pub fn new(primes: &[u32; LANES]) -> Self {
        Self { primes: lanes(|i| primes[i].into()), reciprocals: lanes(|i| 1.0 / f64::from(primes[i])) }
    }

    /// a·b within about p/2 of zero. It is exact while |a·b| < 2^51.
    #[inline(always)]
    pub fn multiply(&self, a: &Lanes, b: &Lanes) -> Lanes {
        const ROUNDER: f64 = (3u64 << 51) as f64;
        let mut result = [0.0; LANES];
        for i in 0..LANES {
            let product = a[i] * b[i];
            result[i] = product - (product * self.reciprocals[i] + ROUNDER - ROUNDER) * self.primes[i];
        }
        result
    }

    /// a^(p − 2).
    #[inline(always)]
    pub fn inverse(&self, a: &Lanes, primes: &[u32; LANES]) -> Lanes {
        let mut result = [1.0; LANES];
        for bit in (0..=primes[LANES - 1].ilog2()).rev() {
            let mut factor = [1.0; LANES];
            for i in 0..LANES {
                factor[i] = if (primes[i] - 2) >> bit & 1 == 1 { a[i] } else { 1.0 };
            }
            result = self.multiply(&self.multiply(&result, &result), &factor);
        }
        result
    }

    /// Writes a·b in `0..p`.
    #[inline(always)]
    pub fn store_product(&self, a: &Lanes, b: &Lanes, target: &mut [u32]) {
        for ((slot, value), prime) in target.iter_mut().zip(self.multiply(a, b)).zip(self.primes) {
            // Adding 2^52 leaves the integer in the low bits.
            *slot = (if value < 0.0 { value + prime } else { value } + (1u64 << 52) as f64).to_bits() as u32;
        }
    }
}
