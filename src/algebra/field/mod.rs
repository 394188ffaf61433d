//! The structure of finite rings, finite fields and number fields.

use super::domain::{Extension, Scalar};
use super::ring::Ring;

/// The inverse of a unit of an extension.
pub fn inverse(extension: &Extension, element: &Scalar) -> Option<Scalar> {
    extension.ring.inverse(&element.to_vector()).map(Scalar::from_vector)
}
