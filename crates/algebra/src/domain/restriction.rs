//! Echelon forms over an extension, from that of a larger matrix over its base.
//! Source: the regular representation: each entry gives way to the matrix of the product by it.
//! Cost: one echelon form over the base, with d times the rows and columns for an extension of degree d.

use kernel::{Context, Result, defined};

use super::surd::root_product;
use super::{Domain, Scalar, Surd, matrix, multiplication_matrix};
use crate::linear::{Echelon, Matrix, width};

/// From this many rows and columns it beats elimination in the extension.
const LEAST_SIZE: usize = 8;
/// It takes d³ operations for one of the extension. Over a finite field those are cheap, and over Q they take gcds.
const MOST_FINITE_DEGREE: usize = 4;
const MOST_DEGREE: usize = 16;

/// The products of an element with each member of a basis, whose first is 1, as rows of coordinates.
type Represent<'a> = &'a dyn Fn(&Scalar) -> Result<Matrix<Scalar>>;
type FromCoordinates<'a> = &'a dyn Fn(Vec<Scalar>) -> Scalar;

/// The reduced row echelon form. `None` where this way does not pay, or meets a zero divisor.
pub(super) fn rref(domain: &Domain, rows: &[Vec<Scalar>], context: &Context) -> Result<Option<Echelon<Scalar>>> {
    if rows.len().min(width(rows)) < LEAST_SIZE {
        return Ok(None);
    }
    if let Some(ring) = domain.extension().map(|extension| &extension.ring) {
        let (degree, most) = (domain.tower_degree(), if domain.is_finite() { MOST_FINITE_DEGREE } else { MOST_DEGREE });
        if degree > most || !matches!(domain.ground(), Domain::Rationals | Domain::Word(_)) {
            return Ok(None);
        }
        let represent = |entry: &Scalar| multiplication_matrix(ring, &entry.to_vector(), context);
        let element = |coordinates| Scalar::from_vector(ring.polynomials().polynomial(coordinates));
        return by_blocks(ring.base(), ring.modulus().degree(), rows, &represent, &element, context);
    }
    let Some(basis) = domain.surds().and_then(|_| radicands(rows)) else { return Ok(None) };
    let represent = |entry: &Scalar| {
        let mut block = vec![vec![Scalar::ZERO; basis.len()]; basis.len()];
        for (radicand, rational) in Surd::of(entry).scalars() {
            for (row, member) in block.iter_mut().zip(&basis) {
                let (product, whole) = root_product(radicand, member);
                let place = basis.iter().position(|member| *member == product).expect("the basis is closed");
                row[place] = rational.times(&whole);
            }
        }
        Ok(block)
    };
    let element =
        |coordinates: Vec<Scalar>| Surd::from_scalars(basis.iter().cloned().zip(coordinates).collect()).into();
    by_blocks(&Domain::Rationals, basis.len(), rows, &represent, &element, context)
}

/// Those of the entries and of their products, from 1 on. `None` if there are too many.
fn radicands(rows: &[Vec<Scalar>]) -> Option<Vec<Scalar>> {
    let mut basis = vec![Scalar::ONE];
    for entry in rows.iter().flatten() {
        for (radicand, _) in Surd::of(entry).scalars() {
            if !basis.contains(radicand) {
                let products: Vec<_> = basis.iter().map(|member| root_product(member, radicand).0).collect();
                basis.extend(products);
            }
            if basis.len() > MOST_DEGREE {
                return None;
            }
        }
    }
    Some(basis)
}

/// Over a field the form of the blocks is the blocks of the form, since both are reduced and have the same row space.
fn by_blocks(
    base: &Domain,
    degree: usize,
    rows: &[Vec<Scalar>],
    represent: Represent,
    element: FromCoordinates,
    context: &Context,
) -> Result<Option<Echelon<Scalar>>> {
    if context.check_bytes((4 * rows.len() * width(rows) * degree * degree * size_of::<Scalar>()) as f64).is_err() {
        return Ok(None);
    }
    let mut large = vec![Vec::new(); rows.len() * degree];
    for (row, band) in rows.iter().zip(large.chunks_mut(degree)) {
        for entry in row {
            context.poll()?;
            band.iter_mut().zip(represent(entry)?).for_each(|(row, coordinates)| row.extend(coordinates));
        }
    }
    let Some(Echelon { rows, pivots }) = defined(matrix::rref(base, large, context))? else { return Ok(None) };
    let is_block = |run: &[usize]| run[0].is_multiple_of(degree) && run.get(degree - 1) == Some(&(run[0] + degree - 1));
    if !pivots.chunks(degree).all(is_block) {
        return Ok(None);
    }
    let rows = rows.iter().step_by(degree).map(|row| row.chunks(degree).map(|part| element(part.to_vec())).collect());
    Ok(Some(Echelon {
        rows: rows.collect(),
        pivots: pivots.iter().step_by(degree).map(|pivot| pivot / degree).collect(),
    }))
}
