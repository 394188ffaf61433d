//! Integers as the kernels read and write them.

use rug::Integer;
use rug::integer::Order;
use rug::ops::NegAssign;

pub trait Limbs: Send + Sync {
    /// Of the absolute value.
    fn bit_length(&self) -> usize;
    /// Fills `limbs` from the absolute value, starting at limb `start`. True if the number is negative.
    fn copy_limbs(&self, start: usize, limbs: &mut [u64]) -> bool;
    /// From limbs in two's complement, lowest first, which it may overwrite.
    fn from_complement(limbs: &mut [u64]) -> Self;
}

impl Limbs for Integer {
    fn bit_length(&self) -> usize {
        self.as_limbs().last().map_or(0, |top| 64 * self.as_limbs().len() - top.leading_zeros() as usize)
    }

    fn copy_limbs(&self, start: usize, limbs: &mut [u64]) -> bool {
        let own = self.as_limbs().get(start..).unwrap_or_default();
        let (filled, rest) = limbs.split_at_mut(own.len().min(limbs.len()));
        filled.copy_from_slice(&own[..filled.len()]);
        rest.fill(0);
        self.cmp0().is_lt()
    }

    fn from_complement(limbs: &mut [u64]) -> Self {
        let is_negative = limbs.last().is_some_and(|&top| top >> 63 == 1);
        if is_negative {
            let lowest = limbs.iter().position(|&limb| limb != 0).expect("the top limb is nonzero");
            limbs[lowest] -= 1;
            limbs[lowest..].iter_mut().for_each(|limb| *limb = !*limb);
        }
        let length = limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        let mut number = Self::from_digits(&limbs[..length], Order::Lsf);
        if is_negative {
            number.neg_assign();
        }
        number
    }
}
