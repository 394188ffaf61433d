//! Products of coefficient lists.

use crate::algebra::ring::Ring;

pub fn schoolbook<R: Ring>(ring: &R, a: &[R::Element], b: &[R::Element]) -> Vec<R::Element> {
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let mut product = vec![ring.zero(); a.len() + b.len() - 1];
    for (shift, factor) in short.iter().enumerate().filter(|(_, factor)| !ring.is_zero(factor)) {
        ring.add_scaled(&mut product[shift..], long, factor);
    }
    product
}
