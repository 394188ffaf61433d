//! The choice of an instruction set, made once at run time. Every vector loop is entered through here.

use std::sync::LazyLock;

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

/// A level that the processor is known to have.
#[derive(Clone, Copy, Debug)]
pub struct Supported(Level);

impl Supported {
    #[inline]
    pub fn up_to(ceiling: Level) -> Self {
        Self(Level::current().min(ceiling))
    }

    #[inline]
    pub fn level(self) -> Level {
        self.0
    }
}

/// Evaluates the expression for a [`Supported`] level, as the body of a function that has the level's features.
/// The variables become its parameters, so the compiler knows that they do not overlap.
#[doc(hidden)]
#[macro_export]
macro_rules! dispatch {
    ($supported:expr, [$($generics:tt)*]($($argument:ident: $kind:ty),*) $(-> $output:ty)?,
     portable: $portable:expr, avx2: $avx2:expr, avx512: $avx512:expr,) => {{
        #[inline(never)]
        fn portable<$($generics)*>($($argument: $kind),*) $(-> $output)? { $portable }
        #[cfg(target_arch = "x86_64")]
        #[inline(never)]
        #[target_feature(enable = "avx2,fma")]
        fn avx2<$($generics)*>($($argument: $kind),*) $(-> $output)? { $avx2 }
        #[cfg(target_arch = "x86_64")]
        #[inline(never)]
        #[target_feature(enable = "avx512f,avx512dq,avx512vl,avx512ifma")]
        fn avx512<$($generics)*>($($argument: $kind),*) $(-> $output)? { $avx512 }
        match $crate::vector::Supported::level($supported) {
            // SAFETY: a `Supported` holds only a level whose features were detected, and the body is safe code.
            #[cfg(target_arch = "x86_64")]
            $crate::vector::Level::Avx2 => unsafe { avx2($($argument),*) },
            // SAFETY: likewise.
            #[cfg(target_arch = "x86_64")]
            $crate::vector::Level::Avx512 => unsafe { avx512($($argument),*) },
            _ => portable($($argument),*),
        }
    }};
}

/// Runs plain loops on `state`, as compiled for the widest vectors up to the ceiling. The closure, and whatever is to
/// gain by it, must be `#[inline(always)]`.
#[inline(always)]
pub fn widest<S, T>(ceiling: Level, state: S, work: impl FnOnce(S) -> T) -> T {
    dispatch! {
        Supported::up_to(ceiling), [S, T](state: S, work: impl FnOnce(S) -> T) -> T,
        portable: work(state), avx2: work(state), avx512: work(state),
    }
}
