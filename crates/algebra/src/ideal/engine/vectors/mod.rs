//! The inner loop of row reduction modulo small primes, for each instruction set.
//! Source: folklore (delayed reduction).
//! Cost: one vector multiply-add for each pivot row, column and 8 sums, and one correction for all the pivot rows.

#[cfg(target_arch = "x86_64")]
mod x86;

use kernel::vector::Level;

use super::arithmetic::Arithmetic;

/// The words in the widest vector.
pub const LANES: usize = 8;

type Sums = [u64; LANES];
type Residues = [u32; LANES];
/// A pivot row's coefficients, and a factor for each vector of a cell.
type Row<'a, C> = (&'a [C], &'a [Residues]);

/// `LANES` words. The methods may be called only where their instruction set is known to be present.
pub trait Vector: Copy {
    unsafe fn load(sums: &Sums) -> Self;
    unsafe fn store(self, sums: &mut Sums);
    unsafe fn widen(residues: &Residues) -> Self;
    /// The residue in the low half of each word, and anything in the high half.
    unsafe fn splat(residue: u32) -> Self;
    /// The products of the low halves.
    unsafe fn times(self, other: Self) -> Self;
    unsafe fn plus(self, other: Self) -> Self;
    /// The difference, plus `ceiling` where it is negative.
    unsafe fn minus(self, other: Self, ceiling: Self) -> Self;
}

/// A residue for all lanes, or one for each.
pub trait Coefficient {
    /// # Safety
    /// As for the methods of `V`.
    unsafe fn spread<V: Vector>(&self) -> V;
}

impl Coefficient for u32 {
    #[inline(always)]
    unsafe fn spread<V: Vector>(&self) -> V {
        // SAFETY: the caller's promise.
        unsafe { V::splat(*self) }
    }
}

impl Coefficient for Residues {
    #[inline(always)]
    unsafe fn spread<V: Vector>(&self) -> V {
        // SAFETY: the caller's promise.
        unsafe { V::widen(self) }
    }
}

/// Subtracts Σ factor·coefficient over the rows from the cell of each column. The sum of products is at most the ceiling.
#[inline(always)]
pub fn subtract_rows<C: Coefficient, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<C>; DEPTH],
) {
    match Level::current() {
        // SAFETY: the current level is one whose features were detected.
        #[cfg(target_arch = "x86_64")]
        Level::Avx512 => unsafe { x86::subtract_rows_avx512(ceilings, cells, columns, rows) },
        // SAFETY: likewise.
        #[cfg(target_arch = "x86_64")]
        Level::Avx2 => unsafe { x86::subtract_rows_avx2(ceilings, cells, columns, rows) },
        _ => subtract_rows_portably(ceilings, cells, columns, rows),
    }
}

#[inline(never)]
fn subtract_rows_portably<C: Coefficient, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<C>; DEPTH],
) {
    // SAFETY: plain arrays need no instruction set.
    unsafe { subtract_rows_in::<Sums, C, WIDTH, DEPTH>(ceilings, cells, columns, rows) }
}

/// # Safety
/// As for the methods of `V`. It has no closures, which would lack the target features.
#[inline(always)]
unsafe fn subtract_rows_in<V: Vector, C: Coefficient, const WIDTH: usize, const DEPTH: usize>(
    ceilings: &Sums,
    cells: &mut [[Sums; WIDTH]],
    columns: &[u32],
    rows: &[Row<C>; DEPTH],
) {
    // SAFETY: the caller's promise.
    unsafe {
        let ceiling = V::load(ceilings);
        let (mut coefficients, mut factors) = ([&rows[0].0[..columns.len()]; DEPTH], [[ceiling; WIDTH]; DEPTH]);
        for row in 0..DEPTH {
            coefficients[row] = &rows[row].0[..columns.len()];
            for (factor, residues) in factors[row].iter_mut().zip(&rows[row].1[..WIDTH]) {
                *factor = V::widen(residues);
            }
        }
        for (place, &column) in columns.iter().enumerate() {
            let mut totals = [V::splat(0); WIDTH];
            for row in 0..DEPTH {
                let coefficient: V = coefficients[row][place].spread();
                for (total, factor) in totals.iter_mut().zip(factors[row]) {
                    *total = total.plus(coefficient.times(factor));
                }
            }
            for (sums, total) in cells[column as usize].iter_mut().zip(totals) {
                V::load(sums).minus(total, ceiling).store(sums);
            }
        }
    }
}

/// Runs `work`, which must be inlined, as compiled for the widest vectors of this processor.
#[inline(always)]
pub fn widest<A: Arithmetic, T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if A::IS_VECTORIZED {
        match Level::current() {
            // SAFETY: the current level is one whose features were detected.
            Level::Avx512 => return unsafe { x86::with_avx512(work) },
            // SAFETY: likewise.
            Level::Avx2 => return unsafe { x86::with_avx2(work) },
            Level::Portable => {}
        }
    }
    work()
}

impl Vector for Sums {
    #[inline(always)]
    unsafe fn load(sums: &Sums) -> Self {
        *sums
    }

    #[inline(always)]
    unsafe fn store(self, sums: &mut Sums) {
        *sums = self;
    }

    #[inline(always)]
    unsafe fn widen(residues: &Residues) -> Self {
        residues.map(u64::from)
    }

    #[inline(always)]
    unsafe fn splat(residue: u32) -> Self {
        [residue.into(); LANES]
    }

    #[inline(always)]
    unsafe fn times(self, other: Self) -> Self {
        std::array::from_fn(|lane| u64::from(self[lane] as u32) * u64::from(other[lane] as u32))
    }

    #[inline(always)]
    unsafe fn plus(self, other: Self) -> Self {
        std::array::from_fn(|lane| self[lane] + other[lane])
    }

    #[inline(always)]
    unsafe fn minus(self, other: Self, ceiling: Self) -> Self {
        let borrow = |lane: usize| if self[lane] < other[lane] { ceiling[lane] } else { 0 };
        std::array::from_fn(|lane| self[lane].wrapping_sub(other[lane]).wrapping_add(borrow(lane)))
    }
}
