//! How a teaching method refuses an input that would take it minutes.

use crate::prelude::*;

/// A refusal whose hint is the fast path.
pub fn over_teaching_limit(message: Message) -> Error {
    Error::new(ErrorKind::Limit, message).with_hint(message!("hint-fast-path"))
}

/// The refusal of a method of factoring.
pub fn too_slow(method: &str) -> Error {
    error!(Limit, "method-too-slow", method)
}

/// A teaching method refuses more products of small coefficients than this, which take about a minute.
const MAX_PRODUCTS: f64 = 1e9;

/// Refuses work that is estimated at more than [`MAX_PRODUCTS`].
pub fn check_products(products: f64, method: &str) -> Result<()> {
    if products <= MAX_PRODUCTS { Ok(()) } else { Err(too_many_products(method)) }
}

pub fn too_many_products(method: &str) -> Error {
    over_teaching_limit(message!("teaching-method-limit", method))
}
