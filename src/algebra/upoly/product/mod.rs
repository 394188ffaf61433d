//! Products of nonempty coefficient lists.

pub mod integers;
#[cfg(test)]
mod tests;
pub mod words;

use crate::algebra::ring::Ring;
use crate::context::Context;
use crate::error::Result;

pub fn schoolbook<R: Ring>(ring: &R, a: &[R::Element], b: &[R::Element], context: &Context) -> Result<Vec<R::Element>> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut product = vec![ring.zero(); a.len() + b.len() - 1];
    for (shift, factor) in short.iter().enumerate().filter(|(_, factor)| !ring.is_zero(factor)) {
        context.poll()?;
        ring.add_scaled(&mut product[shift..], long, factor);
    }
    Ok(product)
}
