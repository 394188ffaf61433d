//! Products of nonempty coefficient lists.
//! Source: schoolbook here; the modules below hold the fast methods.
//! Cost: O(m·n) ring operations for lengths m and n.

pub mod integers;
#[cfg(test)]
mod tests;
pub mod words;

use kernel::{Context, Result};

use crate::ring::Ring;

pub fn schoolbook<R: Ring>(ring: &R, a: &[R::Element], b: &[R::Element], context: &Context) -> Result<Vec<R::Element>> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut product = vec![ring.zero(); a.len() + b.len() - 1];
    for (shift, factor) in short.iter().enumerate().filter(|(_, factor)| !ring.is_zero(factor)) {
        context.poll()?;
        ring.try_add_scaled(&mut product[shift..], long, factor, context)?;
    }
    Ok(product)
}
