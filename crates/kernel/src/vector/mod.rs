//! Arithmetic on lists of words, in the widest instruction set that the processor has.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod bits;
mod buffer;
mod carryless;
mod dispatch;
mod euclid;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod lanes;
mod portable;
mod products;
mod residues;
pub mod rows;
pub mod sums;
pub mod transform;

pub use bits::BitMatrix;
pub use buffer::Buffer;
pub use carryless::add_carryless_product;
pub use dispatch::{Level, Supported, widest};
pub use euclid::{NormalSteps, normal_steps};
pub use lanes::{DIGIT_BITS, DIGIT_MASK, Lanes, MOST_LANES};
pub use portable::Portable;
pub use products::RightFactor;
pub use residues::{Form, add_scaled, combine, enter_all};

#[cfg(target_arch = "x86_64")]
pub use self::{avx2::Avx2, ifma::Ifma};
use crate::word::WordRing;

/// A modulus that the kernels take, with an instruction set that the processor is known to have.
#[derive(Clone, Copy, Debug)]
pub struct Vectors {
    level: Supported,
    ring: WordRing,
}

impl Vectors {
    /// `None` unless the modulus is odd and in `3..2^62`. From 2^50 up there is one lane.
    #[inline]
    pub fn new(ring: WordRing) -> Option<Self> {
        let modulus = ring.modulus();
        let level = Supported::up_to(if modulus >> DIGIT_BITS == 0 { Level::Avx512 } else { Level::Portable });
        (modulus % 2 == 1 && (3..1 << 62).contains(&modulus)).then_some(Self { level, ring })
    }

    /// `None` unless, besides, a residue is one digit.
    #[inline]
    pub fn for_digits(ring: WordRing) -> Option<Self> {
        Self::new(ring).filter(|_| ring.modulus() >> DIGIT_BITS == 0)
    }

    #[inline]
    pub fn supported(self) -> Supported {
        self.level
    }

    #[inline]
    pub fn ring(self) -> WordRing {
        self.ring
    }
}

/// Compiles a function of [`Lanes`] once for each instruction set. The result takes [`Vectors`] in place of the
/// lanes. The body must not do vector work in closures, which lack the target features.
#[macro_export]
macro_rules! vectorised {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident<$L:ident>($lanes:ident $(, $argument:ident: $kind:ty)* $(,)?)
        $(-> $output:ty)? $body:block) => {
        $(#[$doc])*
        $visibility fn $name(vectors: $crate::vector::Vectors $(, $argument: $kind)*) $(-> $output)? {
            use $crate::vector;

            #[inline(always)]
            fn generic<$L: vector::Lanes>($lanes: $L $(, $argument: $kind)*) $(-> $output)? $body

            $crate::dispatch! {
                vectors.supported(), [](vectors: vector::Vectors $(, $argument: $kind)*) $(-> $output)?,
                portable: generic(vector::Portable::new(vectors.ring()) $(, $argument)*),
                avx2: generic(vector::Avx2::new(vectors.ring()) $(, $argument)*),
                avx512: generic(vector::Ifma::new(vectors.ring()) $(, $argument)*),
            }
        }
    };
}
pub use vectorised;
