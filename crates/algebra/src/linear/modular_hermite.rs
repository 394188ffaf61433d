//! The Hermite form over Z without growth: the solution of one random system gives most of it, and the rest is found
//! modulo what is left of the determinant.
//! Source: Pauderis and Storjohann (2013); Domich, Kannan and Trotter (1987).
//! Cost: that of a determinant, and O(n³) operations modulo a number that mostly fits a word.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::RemRounding;

use super::hermite::{mix, reduce_basis};
use super::{Matrix, columns, dixon, hermite_rows, integer_product, map, modular, transpose, width};
use crate::ring::{Integers, ModularRing, Ring, WordRing};

/// A multiple of the small factors that the denominator of a random solution may lack.
const SMALL_FACTORS: u32 = 720_720;

/// The nonzero rows of the form.
pub fn integer_hermite(rows: Matrix<Integer>, context: &Context) -> Result<Matrix<Integer>> {
    let found = if modular::pays(&rows) { by_minors(&rows, context)? } else { None };
    found.map_or_else(|| hermite_rows(&Integers, rows, context), Ok)
}

/// The form in the pivots' columns decides the others, which the reduced form over Q writes in those. `None` at an
/// unlucky prime.
fn by_minors(rows: &[Vec<Integer>], context: &Context) -> Result<Option<Matrix<Integer>>> {
    let Some((echelon, denominator)) = modular::rref(rows, context)?.filter(|found| !found.0.pivots.is_empty()) else {
        return Ok(None);
    };
    let (mut others, rank) = (columns(rows, &echelon.pivots), echelon.pivots.len());
    let chosen = modular::likely_pivots(&transpose(&others), context)?;
    let square: Matrix<_> = chosen.iter().rev().map(|&index| others.remove(index)).collect();
    let Some(mut form) = (if chosen.len() == rank { of_regular(square, context)? } else { None }) else {
        return Ok(None);
    };
    if !others.is_empty() {
        form = hermite_rows(&Integers, [form, others].concat(), context)?;
    }
    if rank < width(rows) {
        form = integer_product(&form, &echelon.rows, context)?;
        form.iter_mut().flatten().for_each(|entry| entry.div_exact_mut(&denominator));
    }
    Ok(Some(form))
}

/// If A·y/d is whole, the rows lie in the lattice of the v with v·y ≡ 0 (mod d). They are written in its basis.
fn of_regular(mut rows: Matrix<Integer>, context: &Context) -> Result<Option<Matrix<Integer>>> {
    let Some((weights, denominator)) = dixon::random_solution(&rows, context)? else { return Ok(None) };
    let index = modular::determinant_over(&rows, &denominator, context)?.abs();
    let outer = orthogonal_modulo(&weights, &denominator, context)?;
    if index == 1 {
        return Ok(Some(outer));
    }
    for column in (0..outer.len()).filter(|&column| outer[column][column] != 1) {
        for row in &mut rows {
            context.poll()?;
            let sum = Integer::from(Integer::dot(row[..column].iter().zip(outer.iter().map(|basis| &basis[column]))));
            row[column] -= sum;
            row[column].div_exact_mut(&outer[column][column]);
        }
    }
    // The largest invariant factor serves as the modulus too, and the determinant tells whether this was a multiple of it.
    let mut inner = with_multiples(&rows, &(denominator * SMALL_FACTORS).gcd(&index), context)?;
    if inner.iter().zip(0..).map(|(row, place)| &row[place]).product::<Integer>() != index {
        inner = with_multiples(&rows, &index, context)?;
    }
    let mut basis: Vec<_> = integer_product(&inner, &outer, context)?.into_iter().enumerate().collect();
    reduce_basis(&Integers, &mut basis, context)?;
    Ok(Some(basis.into_iter().map(|(_, row)| row).collect()))
}

/// The Hermite basis of the v with v·weights ≡ 0 (mod modulus).
fn orthogonal_modulo(weights: &[Integer], modulus: &Integer, context: &Context) -> Result<Matrix<Integer>> {
    let size = weights.len();
    let (mut rows, mut after) = (vec![vec![Integer::new(); size]; size], modulus.clone());
    // The later columns whose pivots are not 1: each with the gcd from there on, its pivot, and the inverse of its weight.
    let mut steps: Vec<(usize, Integer, Integer, Integer)> = Vec::new();
    for (index, row) in rows.iter_mut().enumerate().rev() {
        let gcd = Integer::from(after.gcd_ref(&weights[index]));
        row[index] = Integer::from(after.div_exact_ref(&gcd));
        let mut rest = -Integer::from(&row[index] * &weights[index]);
        for (column, gcd, pivot, inverse) in steps.iter().rev() {
            context.poll()?;
            row[*column] = (Integer::from(rest.div_exact_ref(gcd)) * inverse).rem_euc(pivot);
            rest -= &row[*column] * &weights[*column];
        }
        if row[index] != 1 {
            let inverse = Integer::from(weights[index].div_exact_ref(&gcd)).invert(&row[index]);
            steps.push((index, gcd.clone(), row[index].clone(), inverse.expect("the gcd is divided out")));
        }
        after = gcd;
    }
    Ok(rows)
}

/// The form of the rows together with this multiple of the identity.
fn with_multiples(rows: &[Vec<Integer>], modulus: &Integer, context: &Context) -> Result<Matrix<Integer>> {
    match WordRing::fitting(modulus) {
        Some(ring) => in_residues(&ring, |&residue| residue.into(), rows, context),
        None => in_residues(&ModularRing::new(modulus.clone()), Integer::clone, rows, context),
    }
}

fn in_residues<R: Ring>(
    ring: &R,
    lift: fn(&R::Element) -> Integer,
    rows: &[Vec<Integer>],
    context: &Context,
) -> Result<Matrix<Integer>> {
    let (size, mut rows) = (width(rows), map(rows, |entry| ring.integer(entry)));
    let (mut form, mut pivots): (Matrix<R::Element>, _) = (Vec::new(), Vec::new());
    for column in 0..size {
        context.report(|| message!("progress-hermite", index = column, count = size));
        // It starts as the modulus times an axis.
        let (mut kept, mut pivot) = (vec![ring.zero(); size], ring.characteristic());
        for row in &mut rows {
            let entry = lift(&row[column]);
            if !entry.is_divisible(&pivot) {
                let (gcd, u, v) = pivot.clone().extended_gcd(entry.clone(), Integer::new());
                let [u, v, down, up] = [u, v, -entry / &gcd, pivot / &gcd].map(|factor| ring.integer(&factor));
                mix(ring, [[&u, &v], [&down, &up]], &mut kept[column..], &mut row[column..], context)?;
                pivot = gcd;
            }
        }
        for row in rows.iter_mut().chain(&mut form).filter(|row| !ring.is_zero(&row[column])) {
            context.poll()?;
            let factor = ring.integer(&-(lift(&row[column]) / &pivot));
            ring.try_add_scaled(&mut row[column..], &kept[column..], &factor, context)?;
        }
        form.push(kept);
        pivots.push(pivot);
    }
    let mut form = map(&form, lift);
    pivots.into_iter().enumerate().for_each(|(place, pivot)| form[place][place] = pivot);
    Ok(form)
}
