//! Euclid's steps on a pair of long integers, found from their leading bits and repeated on columns of cofactors.
//! Source: Lehmer's steps (Knuth, TAOCP 2, Algorithm 4.5.2L); Schönhage's recursion, after Möller (2008).
//! Cost: O(w) word operations for a round of Lehmer's on w words, and O(I(w) log w) to take any number of bits off.

use kernel::{Context, Result};
use rug::Integer;

/// The bits of the leading words on which Lehmer's steps run; sums of two still fit an `i64`.
pub const LEADING_BITS: u32 = 62;
/// Up to this length, Lehmer's steps beat the recursion.
const RECURSION_BITS: u32 = 1 << 12;
/// The leading parts stop so many bits above their cofactors, which bound the share of the bits that were cut off.
const MARGIN_BITS: u32 = 32;

type Pair = [Integer; 2];

/// One step, or as many with quotients of up to so many bits as the leading words decide.
pub fn advance(remainders: &mut Pair, columns: &mut [Pair], quotient_bits: u32) {
    if !advance_by_leading_words(remainders, columns, quotient_bits) {
        step(&Integer::from(&remainders[0] / &remainders[1]), remainders, columns);
    }
}

/// False if they decide no step.
fn advance_by_leading_words(remainders: &mut Pair, columns: &mut [Pair], quotient_bits: u32) -> bool {
    let Some(rows) = leading_steps(remainders, quotient_bits) else { return false };
    for pair in columns.iter_mut().chain([remainders]) {
        *pair = rows.map(|[left, right]| Integer::from(&pair[0] * left) + &pair[1] * right);
    }
    true
}

fn step(quotient: &Integer, remainders: &mut Pair, columns: &mut [Pair]) {
    for pair in columns.iter_mut().chain([remainders]) {
        let [previous, current] = pair;
        *previous -= quotient * &*current;
        pair.swap(0, 1);
    }
}

/// Goes on to about the last remainder of over `stop` bits, and never past the first that is shorter.
pub fn shorten(remainders: &mut Pair, columns: &mut [Pair], stop: u32, context: &Context) -> Result<()> {
    while let Some(excess @ 1..) = remainders[1].significant_bits().checked_sub(stop) {
        context.poll()?;
        let length = remainders[0].significant_bits();
        if length > RECURSION_BITS && leap(remainders, columns, excess.min(length / 4), stop, context)? {
            continue;
        }
        // A round of Lehmer's loses under LEADING_BITS.
        if excess > LEADING_BITS + 2 && advance_by_leading_words(remainders, columns, LEADING_BITS) {
            continue;
        }
        let (quotient, rest): (Integer, Integer) = remainders[0].div_rem_ref(&remainders[1]).into();
        if rest.significant_bits() <= stop {
            break;
        }
        step(&quotient, remainders, columns);
    }
    Ok(())
}

/// Takes nearly `gain` bits off by the steps on twice as many leading ones. False if that gave no step.
fn leap(remainders: &mut Pair, columns: &mut [Pair], gain: u32, stop: u32, context: &Context) -> Result<bool> {
    let shift = remainders[0].significant_bits() - 2 * gain;
    let mut leading = remainders.each_ref().map(|n| Integer::from(n >> shift));
    let mut matrix = [[1, 0], [0, 1]].map(|column| column.map(Integer::from));
    shorten(&mut leading, &mut matrix, gain + MARGIN_BITS, context)?;
    let image = |pair: &Pair| [0, 1].map(|row| Integer::from(&matrix[0][row] * &pair[0]) + &matrix[1][row] * &pair[1]);
    let next = image(remainders);
    if matrix[1][0] == 0 || next.iter().any(|n| *n < 0 || n.significant_bits() <= stop) {
        return Ok(false);
    }
    *remainders = next;
    columns.iter_mut().for_each(|pair| *pair = image(pair));
    // The last quotient may have been too small, and the next step then takes the rest.
    if remainders[0] < remainders[1] {
        step(&Integer::new(), remainders, columns);
    }
    Ok(true)
}

/// The rows of the matrix of those steps of Euclid that the leading words decide (Knuth's Algorithm 4.5.2L).
fn leading_steps(pair: &[Integer; 2], quotient_bits: u32) -> Option<[[i64; 2]; 2]> {
    let shift = pair[0].significant_bits().saturating_sub(LEADING_BITS);
    let [mut x, mut y] = pair.each_ref().map(|n| Integer::from(n >> shift).to_i64_wrapping());
    let [[mut a, mut b], [mut c, mut d]] = [[1, 0], [0, 1]];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) || quotient >> quotient_bits != 0 {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([[a, b], [c, d]])
}
