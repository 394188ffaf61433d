//! Z, on GMP.

use kernel::{Context, Error, Random, Result};
use rug::Integer;
use rug::integer::Order;

use super::{Direct, Euclidean, Ring, direct_arithmetic};

#[derive(Clone, Copy, Debug)]
pub struct Integers;

impl Ring for Integers {
    type Element = Integer;

    direct_arithmetic!();

    fn zero(&self) -> Integer {
        Integer::new()
    }

    fn is_zero(&self, a: &Integer) -> bool {
        *a == 0
    }

    fn is_one(&self, a: &Integer) -> bool {
        *a == 1
    }

    fn integer(&self, n: &Integer) -> Integer {
        n.clone()
    }

    fn characteristic(&self) -> Integer {
        Integer::new()
    }

    fn negate(&self, a: &Integer) -> Integer {
        (-a).into()
    }

    fn try_inverse(&self, a: &Integer, _: &Context) -> Result<Option<Integer>> {
        Ok((*a == 1 || *a == -1).then(|| a.clone()))
    }

    fn divide_exact(&self, a: &Integer, b: &Integer, context: &Context) -> Result<Option<Integer>> {
        let division = (*b != 0).then(|| self.divide_with_remainder(a, b, context)).transpose()?;
        Ok(division.and_then(|(quotient, remainder)| (remainder == 0).then_some(quotient)))
    }
}

impl Direct for Integers {
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        (a + b).into()
    }

    fn subtract(&self, a: &Integer, b: &Integer) -> Integer {
        (a - b).into()
    }

    fn multiply(&self, a: &Integer, b: &Integer) -> Integer {
        (a * b).into()
    }

    fn add_assign(&self, target: &mut Integer, a: &Integer) {
        *target += a;
    }

    fn add_product(&self, target: &mut Integer, a: &Integer, b: &Integer) {
        *target += a * b;
    }
}

impl Euclidean for Integers {
    fn divide_with_remainder(&self, a: &Integer, b: &Integer, _: &Context) -> Result<(Integer, Integer)> {
        if *b == 0 {
            return Err(Error::division_by_zero());
        }
        Ok(a.div_rem_euc_ref(b).into())
    }

    fn normalizing_unit(&self, a: &Integer, _: &Context) -> Result<Integer> {
        Ok(Integer::from(if *a < 0 { -1 } else { 1 }))
    }
}

/// A number in `0..bound`, for a positive bound. A spare word keeps the bias under 2^-64.
pub fn random_below(bound: &Integer, random: &mut Random) -> Integer {
    let words: Vec<u64> = (0..=bound.significant_digits::<u64>()).map(|_| random.u64(..)).collect();
    Integer::from_digits(&words, Order::Lsf) % bound
}
