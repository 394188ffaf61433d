//! Determinants by expansion in minors, each found once. With many letters, its products of a short entry and a minor
//! cost far less than the products and quotients of two minors in an elimination.
//! Source: Gentleman and Johnson (1976).
//! Cost: at most n·2^(n − 1) products and no division, for size n.

use kernel::{Context, Result};
use rustc_hash::FxHashMap;

use crate::ring::Ring;

/// The middle row of a larger matrix has too many minors.
pub const MAX_MINORS_SIZE: usize = 16;

/// `affords` is asked before each product of an entry and a minor. `None` if it refuses one.
pub fn by_minors<R: Ring>(
    ring: &R,
    rows: &[Vec<R::Element>],
    affords: &mut dyn FnMut(&R::Element, &R::Element) -> bool,
    context: &Context,
) -> Result<Option<R::Element>> {
    // Those of the rows so far, by the set of their columns.
    let mut minors = FxHashMap::from_iter([(0_u32, ring.one())]);
    for (count, row) in rows.iter().enumerate() {
        context.report(|| message!("progress-determinant", column = count, size = rows.len()));
        let (signed, mut larger) =
            (Vec::from_iter(row.iter().map(|a| [a.clone(), ring.negate(a)])), FxHashMap::default());
        for (columns, minor) in minors.into_iter().filter(|(_, minor)| !ring.is_zero(minor)) {
            for column in (0..row.len()).filter(|&column| columns >> column & 1 == 0 && !ring.is_zero(&row[column])) {
                context.poll()?;
                if !affords(&row[column], &minor) {
                    return Ok(None);
                }
                let entry = &signed[column][(columns >> column).count_ones() as usize % 2];
                let sum = larger.entry(columns | 1 << column).or_insert_with(|| ring.zero());
                ring.try_add_product(sum, entry, &minor, context)?;
            }
        }
        minors = larger;
    }
    Ok(Some(minors.into_values().next().unwrap_or_else(|| ring.zero())))
}
