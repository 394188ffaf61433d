//! LLL with δ = 3/4 in whole numbers: de Weger's form, which needs no gcd.
//! Source: de Weger (1987); Cohen, A Course in Computational Algebraic Number Theory, Algorithm 2.6.7.
//! Cost: O(n²b) swaps and O(n⁴b) operations on integers of O(n·b) bits, in dimension n with b-bit entries.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::{gram, shorten};
use crate::linear::{self, Matrix, modular};
use crate::upoly::height_bits;

/// From this n⁴b², at which exact moves take a tenth of a second, floating point does most of the work first.
const SHORTENED_WORK: f64 = 2e11;

/// What [`Reduction::advance`] did, with the Gram–Schmidt values that called for it.
#[derive(Clone, Debug)]
pub enum Move {
    /// `multiple` times the row `by` was taken from `row`.
    Reduce { row: usize, by: usize, multiple: Integer },
    /// The Lovász condition failed, and `row` changed places with the one before it.
    Swap { row: usize },
    /// The Lovász condition holds, and the rows up to `row` are reduced.
    Accept { row: usize },
}

/// A basis on its way to being reduced.
pub struct Reduction {
    rows: Matrix<Integer>,
    /// The Gram determinant of the first i rows.
    minors: Vec<Integer>,
    /// μ\[i\]\[j\]·minors\[j + 1\], which is whole.
    numerators: Matrix<Integer>,
    position: usize,
}

impl Reduction {
    /// `None` when the rows are linearly dependent.
    pub fn new(rows: &[Vec<Integer>], context: &Context) -> Result<Option<Self>> {
        let mut minors = vec![Integer::from(1)];
        if let Some(mut numerators) = gram::minors(rows, context)? {
            minors.extend(numerators.iter_mut().filter_map(Vec::pop));
            return Ok(Some(Self { rows: rows.to_vec(), minors, numerators, position: 1 }));
        }
        let mut numerators: Matrix<Integer> = Vec::new();
        for (i, row) in rows.iter().enumerate() {
            let mut current: Vec<Integer> = Vec::new();
            for (j, other) in rows[..=i].iter().enumerate() {
                context.poll()?;
                let mut value = Integer::from(Integer::dot(row.iter().zip(other)));
                for (k, (ours, theirs)) in current.iter().zip(numerators.get(j).unwrap_or(&current)).enumerate() {
                    value = (value * &minors[k + 1] - ours * theirs).div_exact(&minors[k]);
                }
                current.push(value);
            }
            let Some(minor) = current.pop().filter(|minor| *minor != 0) else { return Ok(None) };
            minors.push(minor);
            numerators.push(current);
        }
        Ok(Some(Self { rows: rows.to_vec(), minors, numerators, position: 1 }))
    }

    /// Starts from a basis of the lattice that any rows generate.
    pub fn spanning(rows: &[Vec<Integer>], context: &Context) -> Result<Self> {
        if let Some(reduction) = Self::new(rows, context)? {
            return Ok(reduction);
        }
        let basis = linear::integer_hermite(rows.to_vec(), context)?;
        Ok(Self::new(&basis, context)?.expect("the nonzero rows of an echelon form are independent"))
    }

    pub fn rows(&self) -> &Matrix<Integer> {
        &self.rows
    }

    /// The Gram–Schmidt coefficient μ of a row on an earlier one.
    pub fn coefficient(&self, row: usize, earlier: usize) -> Rational {
        (&self.numerators[row][earlier], &self.minors[earlier + 1]).into()
    }

    /// The squared length of the row's Gram–Schmidt vector.
    pub fn squared_height(&self, row: usize) -> Rational {
        (&self.minors[row + 1], &self.minors[row]).into()
    }

    /// The move that brings |μ| down to 1/2, if it is above.
    fn size_reduction(&self, row: usize, by: usize) -> Option<Move> {
        let (numerator, minor) = (&self.numerators[row][by], &self.minors[by + 1]);
        Integer::from(numerator << 1u32).cmp_abs(minor).is_gt().then(|| {
            let (multiple, _): (Integer, Integer) = numerator.div_rem_round_ref(minor).into();
            Move::Reduce { row, by, multiple }
        })
    }

    /// The move that the algorithm makes next; `None` once the basis is reduced.
    pub fn next_move(&self) -> Option<Move> {
        let row = Some(self.position).filter(|&row| row < self.rows.len())?;
        let reduction = |by: usize| self.size_reduction(row, by);
        let swap = || {
            let swapped = self.swapped_minor(row) * &self.minors[row];
            (swapped * 4u8 < Integer::from(self.minors[row].square_ref()) * 3u8).then_some(Move::Swap { row })
        };
        let further = || (0..row - 1).rev().find_map(reduction);
        Some(reduction(row - 1).or_else(swap).or_else(further).unwrap_or(Move::Accept { row }))
    }

    pub fn advance(&mut self, next: &Move) {
        match next {
            Move::Reduce { row, by, multiple } => {
                for matrix in [&mut self.rows, &mut self.numerators] {
                    let (earlier, later) = matrix.split_at_mut(*row);
                    later[0].iter_mut().zip(&earlier[*by]).for_each(|(entry, other)| *entry -= multiple * other);
                }
                self.numerators[*row][*by] -= multiple * &self.minors[by + 1];
            }
            Move::Swap { row } => self.swap(*row),
            Move::Accept { row } => self.position = row + 1,
        }
    }

    /// What `minors[row]` becomes if the row and the one before it change places.
    fn swapped_minor(&self, row: usize) -> Integer {
        let pivot = &self.numerators[row][row - 1];
        (Integer::from(&self.minors[row - 1] * &self.minors[row + 1]) + pivot * pivot).div_exact(&self.minors[row])
    }

    fn swap(&mut self, row: usize) {
        let minor = self.swapped_minor(row);
        let pivot = self.numerators[row].pop().expect("the row is not the first");
        self.rows.swap(row - 1, row);
        self.numerators.swap(row - 1, row);
        for later in &mut self.numerators[row + 1..] {
            let old = std::mem::take(&mut later[row]);
            later[row] =
                (Integer::from(&self.minors[row + 1] * &later[row - 1]) - &pivot * &old).div_exact(&self.minors[row]);
            later[row - 1] = (old * &minor + &pivot * &later[row]).div_exact(&self.minors[row + 1]);
        }
        self.numerators[row].push(pivot);
        self.minors[row] = minor;
        self.position = (row - 1).max(1);
    }

    pub fn finish(&mut self, context: &Context) -> Result<()> {
        while let Some(next) = self.next_move() {
            context.poll()?;
            context.report(|| message!("progress-lll", row = self.position + 1, count = self.rows.len()));
            self.advance(&next);
            // The Lovász condition has held, and no move by an earlier row changes it, so it is not tested again.
            if let Move::Reduce { row, by, .. } = next
                && by + 1 < row
            {
                for earlier in (0..by).rev() {
                    context.poll()?;
                    self.size_reduction(row, earlier).inspect(|reduction| self.advance(reduction));
                }
                self.advance(&Move::Accept { row });
            }
        }
        Ok(())
    }

    /// The first rows, which generate every vector of the lattice within the bound: one that needs
    /// a later row is at least as long as that row's Gram–Schmidt vector.
    pub fn short_rows(&self, squared_bound: &Rational) -> &[Vec<Integer>] {
        let last = (0..self.rows.len()).rfind(|&row| self.squared_height(row) <= *squared_bound);
        &self.rows[..last.map_or(0, |row| row + 1)]
    }
}

/// A reduced basis of the lattice that the rows generate.
pub fn lll(rows: &[Vec<Integer>], context: &Context) -> Result<Matrix<Integer>> {
    let (mut rows, bits) = (rows.to_vec(), rows.iter().map(|row| height_bits(row)).max().unwrap_or(0));
    if rows.len() > 2 && (rows.len() as f64).powi(4) * (bits as f64).powi(2) >= SHORTENED_WORK {
        if modular::likely_pivots(&rows, context)?.len() < rows.len() {
            rows = linear::integer_hermite(rows, context)?;
        }
        // Where doubles run out of precision, the rows are still a basis.
        shorten(&mut rows, context).or_else(|_| context.poll())?;
    }
    let mut reduction = Reduction::spanning(&rows, context)?;
    reduction.finish(context)?;
    Ok(reduction.rows)
}
