//! Arithmetic that needs no context, for the inner loops.

use super::Ring;

/// A ring of coefficients, where one sum or product is as indivisible as a call to GMP: it cannot fail, and is not
/// stopped halfway. Rings of polynomials are not among them.
pub trait Direct: Ring {
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;

    fn subtract(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.negate(b))
    }

    fn add_assign(&self, target: &mut Self::Element, a: &Self::Element) {
        *target = self.add(target, a);
    }

    /// `target += a·b`.
    fn add_product(&self, target: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        self.add_assign(target, &self.multiply(a, b));
    }

    /// See [`Ring::try_add_scaled`].
    fn add_scaled(&self, target: &mut [Self::Element], source: &[Self::Element], factor: &Self::Element) {
        target.iter_mut().zip(source).for_each(|(sum, term)| self.add_product(sum, term, factor));
    }

    /// See [`Ring::try_dot`].
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        let mut sum = self.zero();
        a.iter().zip(b).for_each(|(a, b)| self.add_product(&mut sum, a, b));
        sum
    }

    /// 1, base, base², ….
    fn powers(&self, base: &Self::Element, count: usize) -> Vec<Self::Element> {
        std::iter::successors(Some(self.one()), |power| Some(self.multiply(power, base))).take(count).collect()
    }

    /// For exponents known to be harmless; see [`Ring::try_power`].
    fn power(&self, base: &Self::Element, exponent: u64) -> Self::Element {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.one(), |result, bit| {
            let square = self.multiply(&result, &result);
            if exponent >> bit & 1 == 1 { self.multiply(&square, base) } else { square }
        })
    }
}

/// In an `impl Ring`, takes the sums and products from the ring's [`Direct`] ones.
macro_rules! direct_arithmetic {
    () => {
        direct_arithmetic! {
            try_add = add(a: &Self::Element, b: &Self::Element) -> Self::Element;
            try_subtract = subtract(a: &Self::Element, b: &Self::Element) -> Self::Element;
            try_multiply = multiply(a: &Self::Element, b: &Self::Element) -> Self::Element;
            try_add_assign = add_assign(target: &mut Self::Element, a: &Self::Element) -> ();
            try_add_product = add_product(target: &mut Self::Element, a: &Self::Element, b: &Self::Element) -> ();
            try_add_scaled = add_scaled(target: &mut [Self::Element], source: &[Self::Element], factor: &Self::Element) -> ();
            try_dot = dot(a: &[Self::Element], b: &[Self::Element]) -> Self::Element;
        }
    };
    ($($name:ident = $direct:ident($($argument:ident: $kind:ty),*) -> $output:ty;)*) => {$(
        #[inline(always)]
        fn $name(&self, $($argument: $kind,)* _: &kernel::Context) -> kernel::Result<$output> {
            Ok($crate::ring::Direct::$direct(self, $($argument),*))
        }
    )*};
}

pub(crate) use direct_arithmetic;
