//! A finite field that is not prime, with elements of one word.

use kernel::{Context, Random, Result};
use rug::Integer;

use super::packed::Packed;
use super::table::Table;
use crate::extension::FiniteField;
use crate::mpoly::Coefficients;
use crate::ring::{Direct, Ring, direct_arithmetic};
use crate::upoly::Convolution;

/// One type for both forms, so that the algorithms are compiled once. Zero is 0 and one is 1 in each.
#[derive(Clone, Debug)]
pub enum SmallField {
    Table(Table),
    Packed(Packed),
}

impl SmallField {
    fn prime(&self) -> u64 {
        match self {
            Self::Table(table) => table.prime.into(),
            Self::Packed(packed) => packed.words.modulus(),
        }
    }

    fn count(&self) -> u64 {
        self.prime().pow(self.degree() as u32)
    }

    /// By logarithm in a table, as these elements are never printed.
    fn at(&self, index: u64) -> u64 {
        let (Self::Packed(packed), prime) = (self, self.prime()) else { return index };
        packed.pack((0..self.degree() as u32).map(|place| index / prime.pow(place) % prime))
    }
}

impl Ring for SmallField {
    type Element = u64;

    direct_arithmetic!();

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn integer(&self, n: &Integer) -> u64 {
        self.small(n.mod_u(self.prime() as u32).into())
    }

    fn small(&self, n: i64) -> u64 {
        let residue = n.rem_euclid(self.prime() as i64) as u64;
        if let Self::Table(table) = self { table.residue(residue as u32).into() } else { residue }
    }

    fn characteristic(&self) -> Integer {
        self.prime().into()
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        match self {
            Self::Table(table) => table.multiply(*a as u32, table.residue(table.prime - 1)).into(),
            Self::Packed(packed) => packed.negate(*a),
        }
    }

    fn try_inverse(&self, a: &u64, _: &Context) -> Result<Option<u64>> {
        Ok((*a != 0).then(|| match self {
            Self::Table(table) => table.inverse(*a as u32).into(),
            Self::Packed(_) => self.power(a, self.count() - 2),
        }))
    }
}

impl Direct for SmallField {
    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        match self {
            Self::Table(table) => table.add(*a as u32, *b as u32).into(),
            Self::Packed(packed) => packed.add(*a, *b),
        }
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64) -> u64 {
        match self {
            Self::Table(table) => table.multiply(*a as u32, *b as u32).into(),
            Self::Packed(packed) => packed.multiply(*a, *b),
        }
    }

    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        match self {
            Self::Table(_) => target.iter_mut().zip(source).for_each(|(sum, term)| self.add_product(sum, term, factor)),
            Self::Packed(packed) => packed.add_scaled(target, source, *factor),
        }
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        self.sum_of_products(a.iter().zip(b))
    }
}

impl Convolution for SmallField {}

impl Coefficients for SmallField {
    fn sum_of_products<'a>(&self, pairs: impl ExactSizeIterator<Item = (&'a u64, &'a u64)>) -> u64 {
        match self {
            Self::Table(table) => {
                pairs.fold(0, |sum, (a, b)| table.add(sum, table.multiply(*a as u32, *b as u32))).into()
            }
            Self::Packed(packed) => packed.sum_of_products(pairs),
        }
    }
}

impl FiniteField for SmallField {
    fn degree(&self) -> usize {
        match self {
            Self::Table(table) => table.degree,
            Self::Packed(packed) => packed.degree(),
        }
    }

    fn element(&self, index: &Integer) -> u64 {
        self.at(index.to_u64_wrapping())
    }

    fn random(&self, random: &mut Random) -> u64 {
        self.at(random.u64(..self.count()))
    }
}

#[cfg(test)]
mod tests {
    use kernel::Context;

    use super::*;
    use crate::domain::{Domain, Typed};
    use crate::field::first_irreducible;
    use crate::ring::WordRing;

    #[test]
    fn both_forms_are_fields() {
        let (context, random) = (Context::default(), &mut Random::with_seed(1));
        let tables = [(2, 8), (3, 5), (101, 2)].map(|(p, n)| SmallField::Table(Table::new(p, n, &context).unwrap()));
        let packed = [(2, 62), (3, 20), (1031, 5), ((1 << 31) - 1, 2)].map(|(prime, degree)| {
            let words = WordRing::new(prime);
            let modulus = words.typed_dense(&first_irreducible(&Domain::Word(words), degree, &context).unwrap());
            SmallField::Packed(Packed::new(words, modulus.coefficients()))
        });
        for field in tables.into_iter().chain(packed) {
            crate::ring::axioms::check_direct(&field, |random| field.random(random));
            let [a, b] = [(); 2].map(|()| Vec::from_iter((0..99).map(|_| field.random(random))));
            let plain = a.iter().zip(&b).fold(0, |sum, (a, b)| field.add(&sum, &field.multiply(a, b)));
            assert_eq!(field.dot(&a, &b), plain);
            let mut sums = a.clone();
            field.add_scaled(&mut sums, &b, &plain);
            assert!((0..99).all(|k| sums[k] == field.add(&a[k], &field.multiply(&b[k], &plain))));
            assert!((0..10).map(|_| field.random(random)).all(|a| field.inverse(&a).is_some() == (a != 0)));
        }
    }
}
