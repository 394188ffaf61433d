//! Products of polynomials or matrices over a number field, as a few such products over Q.
//! Source: schoolbook, on the coordinates.
//! Cost: s·t products over the base, where the factors have s and t coordinates that are not zero throughout.

use kernel::{Context, Result};

use super::surd::root_product;
use super::{Scalar, Surd};
use crate::extension::Quotient;
use crate::ring::{Direct, Euclidean};

/// With k independent roots there are up to 4^k products.
pub(super) const MOST_ROOTS: usize = 3;

type Product<'a> = &'a dyn Fn(&[Scalar], &[Scalar]) -> Result<Vec<Scalar>>;

/// Each radicand, with its rational coefficient in every number.
fn by_radicand(numbers: &[Scalar]) -> Vec<(Scalar, Vec<Scalar>)> {
    let mut parts = vec![(Scalar::ONE, vec![Scalar::ZERO; numbers.len()])];
    for (place, number) in numbers.iter().enumerate() {
        for (radicand, rational) in Surd::of(number).scalars() {
            let known = parts.iter().position(|(other, _)| other == radicand).unwrap_or_else(|| {
                parts.push((radicand.clone(), vec![Scalar::ZERO; numbers.len()]));
                parts.len() - 1
            });
            parts[known].1[place] = rational.clone();
        }
    }
    parts
}

/// A bilinear map on sums of square roots, from the same map on rationals.
pub(super) fn of_surds([left, right]: [&[Scalar]; 2], product: Product, context: &Context) -> Result<Vec<Scalar>> {
    let (right, mut terms) = (by_radicand(right), Vec::<Vec<(Scalar, Scalar)>>::new());
    for (first, left) in by_radicand(left) {
        for (second, right) in &right {
            let ((radicand, whole), entries) = (root_product(&first, second), product(&left, right)?);
            terms.resize(entries.len(), Vec::new());
            for (sum, entry) in terms.iter_mut().zip(entries).filter(|(_, entry)| !entry.is_zero()) {
                sum.push((radicand.clone(), if whole == Scalar::ONE { entry } else { entry.times(&whole) }));
            }
        }
    }
    terms.into_iter().map(|sum| context.poll().map(|()| Surd::from_scalars(sum).into())).collect()
}

/// A bilinear map on an extension, from the same map on its base.
pub(super) fn of_extension(
    ring: &Quotient<super::Domain>,
    pair: [&[Scalar]; 2],
    product: Product,
    context: &Context,
) -> Result<Vec<Scalar>> {
    let [left, right] = pair.map(|elements| {
        let vectors: Vec<_> = elements.iter().map(Scalar::to_vector).collect();
        let coordinate = |power| vectors.iter().map(|vector| ring.polynomials().coefficient(vector, power)).collect();
        (0..vectors.iter().map(|vector| vector.len()).fold(1, usize::max)).map(coordinate).collect::<Vec<Vec<_>>>()
    });
    let mut sums = Vec::<Vec<Scalar>>::new();
    for (i, first) in left.iter().enumerate() {
        for (j, second) in right.iter().enumerate() {
            let entries = product(first, second)?;
            sums.resize(entries.len(), vec![Scalar::ZERO; left.len() + right.len() - 1]);
            sums.iter_mut().zip(&entries).for_each(|(sum, entry)| ring.base().add_assign(&mut sum[i + j], entry));
        }
    }
    let reduced = |sum| ring.polynomials().remainder(&ring.polynomials().polynomial(sum), ring.modulus(), context);
    sums.into_iter().map(|sum| context.poll().and_then(|()| reduced(sum)).map(Scalar::from_vector)).collect()
}
