//! The Smith normal form over Z and K\[x\], by Hermite forms of the rows and of the columns in turn.
//! Source: Kannan and Bachem (1979).
//! Cost: that of one Hermite form, as a rule: the later ones start close to a diagonal.

use kernel::{Context, Result};

use super::hermite::mix;
use super::{Matrix, hermite_rows, identity, transpose, width};
use crate::euclid;
use crate::ring::Euclidean;

/// `left · A · right = form`, where both transforms are invertible over the ring.
pub struct Smith<E> {
    pub left: Matrix<E>,
    /// Diagonal. Each entry is positive or monic, or else zero, and divides the next.
    pub form: Matrix<E>,
    pub right: Matrix<E>,
}

/// The transforms are empty unless they are wanted. `hermite` gives the nonzero rows of the first Hermite form.
pub fn smith<R: Euclidean>(
    ring: &R,
    mut form: Matrix<R::Element>,
    wants_transforms: bool,
    hermite: &dyn Fn(Matrix<R::Element>) -> Result<Matrix<R::Element>>,
    context: &Context,
) -> Result<Smith<R::Element>> {
    let start = |size| if wants_transforms { identity(ring, size) } else { vec![Vec::new(); size] };
    // The right one is kept transposed.
    let mut transforms = [start(form.len()), start(width(&form))];
    for round in 0.. {
        let (height, length, transform) = (form.len(), width(&form), &mut transforms[round % 2]);
        form.iter_mut().zip(&mut *transform).for_each(|(row, moves)| row.append(moves));
        form = if round == 0 { hermite(form)? } else { hermite_rows(ring, form, context)? };
        form.resize(height, vec![ring.zero(); length]);
        *transform = form.iter_mut().map(|row| row.split_off(length)).collect();
        let is_diagonal =
            form.iter().zip(0..).all(|(row, i)| row.iter().zip(0..).all(|(entry, j)| i == j || ring.is_zero(entry)));
        if !is_diagonal || round % 2 == 1 {
            form = transpose(&form);
        }
        if is_diagonal {
            break;
        }
    }
    let rank = (0..form.len().min(width(&form))).take_while(|&place| !ring.is_zero(&form[place][place])).count();
    for (first, second) in (0..rank).flat_map(|first| (first + 1..rank).map(move |second| (first, second))) {
        context.poll()?;
        let (a, b) = (&form[first][first], &form[second][second]);
        if ring.is_one(a) || ring.is_zero(&ring.remainder(b, a, context)?) {
            continue;
        }
        // diag(a, b) becomes diag(gcd, lcm).
        let euclid::Bezout { gcd, u, v } = euclid::extended(ring, a, b, context)?;
        let (a_part, b_part) =
            (ring.divide_with_remainder(a, &gcd, context)?.0, ring.divide_with_remainder(b, &gcd, context)?.0);
        let (lcm, minus_b, one) = (ring.try_multiply(a, &b_part, context)?, ring.negate(&b_part), ring.one());
        let across = [ring.try_multiply(&v, &minus_b, context)?, ring.try_multiply(&u, &a_part, context)?];
        let moves = [[[&u, &v], [&minus_b, &a_part]], [[&one, &one], across.each_ref()]];
        for (transform, moves) in transforms.iter_mut().zip(moves) {
            let (before, after) = transform.split_at_mut(second);
            mix(ring, moves, &mut before[first], &mut after[0], context)?;
        }
        (form[first][first], form[second][second]) = (gcd, lcm);
    }
    let [left, right] = transforms;
    Ok(Smith { left, form, right: transpose(&right) })
}
