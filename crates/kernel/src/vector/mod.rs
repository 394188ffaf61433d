//! Arithmetic on lists of words, in the widest instruction set that the processor has.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod buffer;
mod carryless;
mod euclid;
#[cfg(target_arch = "x86_64")]
mod ifma;
mod lanes;
mod portable;
mod residues;
pub mod sums;
pub mod transform;

use std::sync::LazyLock;

pub use buffer::Buffer;
pub use carryless::add_carryless_product;
pub use euclid::{NormalSteps, normal_steps};
pub use lanes::{DIGIT_BITS, DIGIT_MASK, Lanes, MOST_LANES};
pub use portable::Portable;
pub use residues::{Form, add_scaled, combine, enter_all};

#[cfg(target_arch = "x86_64")]
pub use self::{avx2::Avx2, ifma::Ifma};
use crate::word::WordRing;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Portable,
    /// With FMA and PCLMULQDQ.
    Avx2,
    /// With DQ, VL and IFMA.
    Avx512,
}

#[cfg(feature = "testing")]
thread_local!(static CEILING: std::cell::Cell<Level> = const { std::cell::Cell::new(Level::Avx512) });

impl Level {
    pub const ALL: [Self; 3] = [Self::Portable, Self::Avx2, Self::Avx512];

    /// The best that the processor has, unless `RUFFINI_VECTORS` is `avx2` or `portable`.
    #[inline]
    pub fn current() -> Self {
        static BEST: LazyLock<Level> = LazyLock::new(|| match std::env::var("RUFFINI_VECTORS").as_deref() {
            Ok("portable") => Level::Portable,
            Ok("avx2") => Level::detect().min(Level::Avx2),
            _ => Level::detect(),
        });
        #[cfg(feature = "testing")]
        return CEILING.get().min(*BEST);
        #[cfg(not(feature = "testing"))]
        *BEST
    }

    fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            use std::is_x86_feature_detected as has;
            if has!("avx2") && has!("fma") && has!("pclmulqdq") {
                let is_wide = has!("avx512f") && has!("avx512dq") && has!("avx512vl") && has!("avx512ifma");
                return if is_wide { Self::Avx512 } else { Self::Avx2 };
            }
        }
        Self::Portable
    }

    /// Runs a test once for each instruction set that the processor has.
    #[cfg(feature = "testing")]
    pub fn for_each(mut test: impl FnMut()) {
        for level in Self::ALL.into_iter().filter(|&level| level <= Self::detect()) {
            CEILING.set(level);
            test();
        }
    }
}

/// A modulus that the kernels take, with an instruction set that the processor is known to have.
#[derive(Clone, Copy, Debug)]
pub struct Vectors {
    level: Level,
    ring: WordRing,
}

impl Vectors {
    /// `None` unless the modulus is odd and in `3..2^62`. From 2^50 up there is one lane.
    #[inline]
    pub fn new(ring: WordRing) -> Option<Self> {
        let modulus = ring.modulus();
        let level = if modulus >> DIGIT_BITS == 0 { Level::current() } else { Level::Portable };
        (modulus % 2 == 1 && (3..1 << 62).contains(&modulus)).then_some(Self { level, ring })
    }

    /// `None` unless, besides, a residue is one digit.
    #[inline]
    pub fn for_digits(ring: WordRing) -> Option<Self> {
        Self::new(ring).filter(|_| ring.modulus() >> DIGIT_BITS == 0)
    }

    #[inline]
    pub fn level(self) -> Level {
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

            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2,fma")]
            fn avx2(vectors: vector::Vectors $(, $argument: $kind)*) $(-> $output)? {
                generic(vector::Avx2::new(vectors.ring()) $(, $argument)*)
            }

            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx512f,avx512dq,avx512vl,avx512ifma")]
            fn avx512(vectors: vector::Vectors $(, $argument: $kind)*) $(-> $output)? {
                generic(vector::Ifma::new(vectors.ring()) $(, $argument)*)
            }

            #[inline(never)]
            fn portable(vectors: vector::Vectors $(, $argument: $kind)*) $(-> $output)? {
                generic(vector::Portable::new(vectors.ring()) $(, $argument)*)
            }

            match vectors.level() {
                // SAFETY: `Vectors` holds only a level whose features were detected.
                #[cfg(target_arch = "x86_64")]
                vector::Level::Avx2 => unsafe { avx2(vectors $(, $argument)*) },
                // SAFETY: likewise.
                #[cfg(target_arch = "x86_64")]
                vector::Level::Avx512 => unsafe { avx512(vectors $(, $argument)*) },
                _ => portable(vectors $(, $argument)*),
            }
        }
    };
}

pub use vectorised;
