//! Matrices over GF(2), with 64 entries to a word.
//! Source: the method of the four Russians (1970), for elimination as in Bard, Algebraic Cryptanalysis, chapter 9.
//! Cost: (m + 256)·k·n/512 word operations for a product, and at most as many for an echelon form of rank k.

use super::{Level, widest};
use crate::context::Context;
use crate::error::Result;

/// Columns are taken a byte at a time.
const STRIP: usize = 8;

pub struct BitMatrix {
    rows: Vec<Vec<u64>>,
    columns: usize,
}

#[inline(always)]
fn add(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(sum, term)| *sum ^= term);
}

#[inline(always)]
fn byte(row: &[u64], column: usize) -> usize {
    (row[column / 64] >> (column % 64)) as usize & 0xFF
}

/// Makes row s of the table the sum of the rows at the bits of s, for each s within the mask.
#[inline(always)]
fn fill(table: &mut Vec<u64>, rows: &[&[u64]; STRIP], mask: usize, length: usize) {
    table.resize(length << STRIP, 0);
    table[..length].fill(0);
    for subset in (1..=mask).filter(|subset| subset & !mask == 0) {
        let (before, rest) = table.split_at_mut(subset * length);
        let others = &before[(subset & (subset - 1)) * length..];
        for ((sum, first), second) in rest.iter_mut().zip(others).zip(rows[subset.trailing_zeros() as usize]) {
            *sum = first ^ second;
        }
    }
}

impl BitMatrix {
    /// From rows of one length, whose entries are 0 or 1.
    pub fn pack(rows: &[Vec<u64>]) -> Self {
        let mut packed = Self { rows: Vec::new(), columns: rows.first().map_or(0, Vec::len) };
        widest(
            Level::Avx512,
            &mut packed.rows,
            #[inline(always)]
            |packed| {
                for row in rows {
                    let mut words = vec![0; row.len().div_ceil(64)];
                    for (word, bits) in words.iter_mut().zip(row.chunks(64)) {
                        for (place, bit) in bits.iter().enumerate() {
                            *word |= bit << place;
                        }
                    }
                    packed.push(words);
                }
            },
        );
        packed
    }

    pub fn unpack(&self) -> Vec<Vec<u64>> {
        self.rows.iter().map(|row| (0..self.columns).map(|at| row[at / 64] >> (at % 64) & 1).collect()).collect()
    }

    pub fn product(&self, right: &Self, context: &Context) -> Result<Self> {
        let length = right.columns.div_ceil(64);
        let (mut rows, mut table) = (vec![vec![0; length]; self.rows.len()], Vec::new());
        for (strip, column) in right.rows.chunks(STRIP).zip((0..).step_by(STRIP)) {
            context.poll()?;
            let sources = std::array::from_fn(|bit| strip.get(bit).map_or(&[][..], Vec::as_slice));
            widest(
                Level::Avx2,
                (&mut rows, &mut table),
                #[inline(always)]
                |(rows, table)| {
                    fill(table, &sources, (1 << strip.len()) - 1, length);
                    for (sum, weights) in rows.iter_mut().zip(&self.rows) {
                        add(sum, &table[byte(weights, column) * length..]);
                    }
                },
            );
        }
        Ok(Self { rows, columns: right.columns })
    }

    /// Goes to a row echelon form, which is the reduced one if that is asked for, and gives the columns of the pivots.
    pub fn eliminate(&mut self, reduces: bool, context: &Context) -> Result<Vec<usize>> {
        let (mut pivots, mut table) = (Vec::new(), Vec::new());
        for column in (0..self.columns).step_by(STRIP) {
            context.poll()?;
            let (top, word) = (pivots.len(), column / 64);
            let bits = self.strip_pivots(top, column);
            pivots.extend(bits.iter().map(|bit| column + bit));
            let (above, rest) = self.rows.split_at_mut(top);
            let (found, below) = rest.split_at_mut(bits.len());
            let (mut sources, mut mask) = ([&[][..]; STRIP], 0);
            for (row, &bit) in found.iter().zip(&bits) {
                (sources[bit], mask) = (&row[word..], mask | 1 << bit);
            }
            let length = self.columns.div_ceil(64) - word;
            widest(
                Level::Avx2,
                &mut table,
                #[inline(always)]
                |table| {
                    fill(table, &sources, mask, length);
                    for row in above.iter_mut().filter(|_| reduces).chain(below) {
                        let subset = byte(row, column) & mask;
                        add(&mut row[word..], &table[subset * length..]);
                    }
                },
            );
        }
        Ok(pivots)
    }

    /// Brings to `top` rows whose bytes at this column are a reduced basis of all from there down. Gives their leading bits.
    fn strip_pivots(&mut self, top: usize, column: usize) -> Vec<usize> {
        let mut bits: Vec<usize> = Vec::new();
        for index in top..self.rows.len() {
            if bits.len() == STRIP {
                break;
            }
            let (before, rest) = self.rows.split_at_mut(index);
            let (found, row) = (&mut before[top..top + bits.len()], &mut rest[0]);
            for (pivot_row, bit) in found.iter().zip(&bits) {
                if byte(row, column) >> bit & 1 == 1 {
                    add(row, pivot_row);
                }
            }
            let bit = byte(row, column).trailing_zeros() as usize;
            if bit < STRIP {
                found.iter_mut().filter(|other| byte(other, column) >> bit & 1 == 1).for_each(|other| add(other, row));
                let place = bits.partition_point(|&earlier| earlier < bit);
                self.rows.swap(top + bits.len(), index);
                self.rows[top + place..=top + bits.len()].rotate_right(1);
                bits.insert(place, bit);
            }
        }
        bits
    }
}
