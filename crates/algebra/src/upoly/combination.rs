//! Linear combinations of fixed polynomials, the matrix product within modular composition.
//! Source: schoolbook.
//! Cost: O(w·n) ring operations for w weights and polynomials of degree n.

use kernel::parallel::map_items;

use super::Dense;
use crate::ring::Ring;
use crate::upoly::Combiner;

/// Degrees in one parallel task.
const DEGREES: usize = 64;
/// The least that a product of elements on the heap costs, in products of words.
const BOXED_COST: usize = 30;

/// The default of [`Convolution::combiner`]. The rows are kept by degree, so that a combination is a series of dot products.
pub fn by_dots<R: Ring + 'static>(ring: &R, rows: &[Dense<R::Element>]) -> Combiner<R::Element> {
    let (ring, count, length) = (ring.clone(), rows.len(), rows.iter().map(Dense::len).max().unwrap_or(0));
    let mut entries = Vec::with_capacity(length * count);
    for degree in 0..length {
        entries.extend(rows.iter().map(|row| row.0.get(degree).cloned().unwrap_or_else(|| ring.zero())));
    }
    Box::new(move |weights, context| {
        let mut sums: Vec<_> = weights.chunks(count).map(|_| vec![ring.zero(); length]).collect();
        let mut parts: Vec<_> = sums.iter_mut().map(|sum| sum.chunks_mut(DEGREES)).collect();
        let next_task = |columns| (columns, parts.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>());
        let tasks = entries.chunks(DEGREES * count).map(next_task).collect();
        let cost = DEGREES * weights.len() * if std::mem::needs_drop::<R::Element>() { BOXED_COST } else { 1 };
        map_items(tasks, cost, &|(columns, mut parts): (&[R::Element], Vec<&mut [R::Element]>)| {
            for (degree, column) in columns.chunks(count).enumerate() {
                context.poll()?;
                for (part, block) in parts.iter_mut().zip(weights.chunks(count)) {
                    part[degree] = ring.try_dot(block, column, context)?;
                }
            }
            Ok(())
        })?;
        Ok(sums)
    })
}
