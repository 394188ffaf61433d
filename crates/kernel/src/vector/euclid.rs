//! Runs of Euclid's steps with linear quotients, free of inversions until the end.
//! Source: pseudo-division, with the scales undone at the end; Knuth, TAOCP 2, §4.6.1.
//! Cost: 3 products and one reduction for each coefficient and step, and one inverse for the run.
//!
//! With leading coefficients a₁, a₀ and b₁, b₀, a step is a ← b₁²·a − (a₁b₁·x + a₀b₁ − a₁b₀)·b. Each row is
//! then a known multiple of the true one.

use super::{Buffer, Form, Lanes, MOST_LANES, Vectors, combine, enter_all, vectorised};

/// What a resultant needs to know of a run of Euclid's steps.
pub struct NormalSteps<E> {
    pub count: usize,
    /// The product of the leading coefficients of all divisors but the last.
    pub earlier: E,
    /// The leading coefficient of the last divisor.
    pub last: E,
}

/// Lists start after a vector of zeros, so that they can be read one place lower.
const START: usize = MOST_LANES;

/// Two consecutive remainders or cofactors, entered, and a bound on the length of each.
struct Column {
    lists: [Buffer; 2],
    lengths: [usize; 2],
}

/// How the rows and the product of the leading coefficients differ from the true ones.
struct Scales {
    count: usize,
    rows: [u64; 2],
    /// The leading coefficients of all divisors but the last, as a fraction.
    earlier: [u64; 2],
}

/// Advances the pair in `columns[0]`, whose lengths differ by one, while that holds and the second is longer
/// than `stop`, which is positive. The other columns follow. `None`, with no change, at a zero divisor.
pub fn normal_steps(vectors: Vectors, columns: &mut [[Vec<u64>; 2]], stop: usize) -> Option<NormalSteps<u64>> {
    let (ring, most_steps) = (vectors.ring(), columns[0][1].len() - stop);
    let enter = |(index, column): (usize, &[Vec<u64>; 2])| {
        let room = START + column[0].len().max(column[1].len()) + if index == 0 { 0 } else { most_steps };
        let lists = column.each_ref().map(|list| {
            let mut buffer = Buffer::zeros(room);
            buffer[START..][..list.len()].copy_from_slice(list);
            enter_all(vectors, &mut buffer);
            buffer
        });
        Column { lists, lengths: column.each_ref().map(Vec::len) }
    };
    let mut entered: Vec<_> = columns.iter().enumerate().map(enter).collect();
    let Scales { count, rows, earlier } = run(vectors, &mut entered, stop);
    let leading = entered[0].lengths[0] - 1;

    // The second scale and the denominator hold every leading coefficient, so this finds any zero divisor.
    let both = ring.multiply(&rows[0], &rows[1]);
    let inverse = ring.inverse(&ring.multiply(&both, &earlier[1]))?;
    let inverses = [rows[1], rows[0]].map(|other| ring.multiply(&ring.multiply(&inverse, &earlier[1]), &other));
    for (column, Column { lists, lengths }) in columns.iter_mut().zip(&mut entered) {
        for row in 0..2 {
            let list = &mut lists[row][START..][..lengths[row].next_multiple_of(MOST_LANES)];
            combine(vectors, list, (inverses[row], Form::Entered), &[], Form::Words);
            column[row].clear();
            column[row].extend_from_slice(&list[..lengths[row]]);
        }
    }
    let earlier = ring.multiply(&earlier[0], &ring.multiply(&inverse, &both));
    Some(NormalSteps { count, earlier, last: columns[0][0][leading] })
}

vectorised! {
    fn run<L>(lanes, columns: &mut [Column], stop: usize) -> Scales {
        let one = lanes.enter(lanes.splat(1));
        let (mut count, mut rows, mut earlier) = (0, [one; 2], [one; 2]);
        loop {
            let Column { lists: [a, b], lengths: [_, length] } = &columns[0];
            let top = START + length - 1;
            let (a1, a0) = (lanes.splat(a[top + 1]), lanes.splat(a[top]));
            let (b1, b0) = (lanes.splat(b[top]), lanes.splat(b[top - 1]));
            let (by_b1, by_minus_a1) = (lanes.factor(lanes.least(b1)), lanes.factor(lanes.least(lanes.subtract(lanes.splat(0), a1))));
            let constant = lanes.add(lanes.multiply(b0, by_minus_a1), lanes.multiply(a0, by_b1));
            let weights = [
                lanes.least(lanes.multiply(b1, by_b1)),
                lanes.least(lanes.multiply(b1, by_minus_a1)),
                lanes.least(lanes.subtract(lanes.splat(0), lanes.reduce_lazily(constant))),
            ];
            for (index, Column { lists: [a, b], lengths }) in columns.iter_mut().enumerate() {
                let length = if index == 0 { lengths[1] - 1 } else { lengths[0].max(lengths[1] + 1) };
                let end = START + length.next_multiple_of(L::WIDTH);
                let sources = b[START - 1..end - 1].chunks_exact(L::WIDTH).zip(b[START..end].chunks_exact(L::WIDTH));
                // From the top, which the next step's weights wait for.
                for (target, (lower, level)) in a[START..end].chunks_exact_mut(L::WIDTH).zip(sources).rev() {
                    let terms = [lanes.load(target), lanes.load(lower), lanes.load(level)];
                    lanes.store(target, lanes.three_products(weights, terms));
                }
                std::mem::swap(a, b);
                *lengths = [lengths[1], length];
            }
            count += 1;
            let divisor_scale = rows[1];
            rows = [rows[1], lanes.multiply(rows[0], lanes.factor(weights[0]))];
            let Column { lists: [_, b], lengths: [_, length] } = &columns[0];
            if *length <= stop || word(lanes, lanes.splat(b[START + length - 1])) == 0 {
                break;
            }
            earlier = [lanes.multiply(earlier[0], by_b1), lanes.multiply(earlier[1], lanes.factor(lanes.least(divisor_scale)))];
        }
        let earlier = [word(lanes, earlier[0]), word(lanes, earlier[1])];
        Scales { count, rows: [word(lanes, rows[0]), word(lanes, rows[1])], earlier }
    }
}

#[inline(always)]
fn word<L: Lanes>(lanes: L, x: L::Vector) -> u64 {
    lanes.first_word(lanes.leave(x))
}
