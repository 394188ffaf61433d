//! K\[a\]/(m) as a vector space over K.

use kernel::{Context, Result};

use super::{Domain, Scalar};
use crate::extension::Quotient;
use crate::linear::Matrix;
use crate::ring::Ring;
use crate::upoly::Dense;

/// On the basis 1, a, a², ….
pub fn coordinates(ring: &Quotient<Domain>, element: &Dense<Scalar>) -> Vec<Scalar> {
    let mut coordinates = element.coefficients().to_vec();
    coordinates.resize(ring.modulus().degree(), Scalar::ZERO);
    coordinates
}

/// Row i holds element·aⁱ.
pub fn multiplication_matrix(
    ring: &Quotient<Domain>,
    element: &Dense<Scalar>,
    context: &Context,
) -> Result<Matrix<Scalar>> {
    let (generator, mut multiple) = (ring.generator(), element.clone());
    let mut rows = vec![coordinates(ring, &multiple)];
    for _ in 1..ring.modulus().degree() {
        multiple = ring.try_multiply(&multiple, &generator, context)?;
        rows.push(coordinates(ring, &multiple));
    }
    Ok(rows)
}
