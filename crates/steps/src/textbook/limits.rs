//! How a teaching method refuses an input that would take it minutes.

use crate::prelude::*;

/// A refusal whose hint is the fast path.
pub fn over_teaching_limit(message: impl Into<String>) -> Error {
    Error::limit(message).with_hint("without `steps` and `method:`, the call takes a much faster path")
}

/// The refusal of a method of factoring.
pub fn too_slow(method: &str) -> Error {
    Error::limit(format!("this input is over the limit of the method `{method}`, which would take too long"))
        .with_hint("leave out `steps` and `method:` for the fast algorithm")
}

/// A teaching method refuses more products of small coefficients than this, which take about a minute.
const MAX_PRODUCTS: f64 = 1e9;

/// Refuses work that is estimated at more than [`MAX_PRODUCTS`].
pub fn check_products(products: f64, method: &str) -> Result<()> {
    if products <= MAX_PRODUCTS { Ok(()) } else { Err(too_many_products(method)) }
}

pub fn too_many_products(method: &str) -> Error {
    over_teaching_limit(format!("this input is over the limit of the teaching method `{method}`"))
}
