//! Sums of rows that vanish over GF(2): sparse elimination while it is cheap, then dense.
//! Source: structured Gaussian elimination; LaMacchia and Odlyzko (1990), Pomerance and Smith (1992).
//! Cost: O(m³/64) word operations and O(m²) bits, for the m rows that the sparse phase leaves.

use kernel::{Context, Result, Sorting};

/// Columns up to this weight are eliminated in the sparse phase, which leaves about a quarter.
const MAX_SPARSE_WEIGHT: usize = 24;

/// Each row is the ascending list of its columns. Bit j of the i-th result says whether row i is
/// in the j-th of 64 random vanishing sums.
pub fn dependencies(mut rows: Vec<Vec<u32>>, columns: usize, context: &Context) -> Result<Vec<u64>> {
    let mut is_alive = vec![true; rows.len()];
    let mut additions = Vec::new();
    for weight in (2..=MAX_SPARSE_WEIGHT).step_by(2) {
        eliminate_light_columns(&mut rows, &mut is_alive, columns, weight, &mut additions, context)?;
    }
    let alive: Vec<usize> = (0..rows.len()).filter(|&row| is_alive[row]).collect();
    let mut memberships = vec![0; rows.len()];
    for (&row, mask) in alive.iter().zip(dense_dependencies(&rows, &alive, columns, context)?) {
        memberships[row] = mask;
    }
    for &(source, target) in additions.iter().rev() {
        memberships[source] ^= memberships[target];
    }
    Ok(memberships)
}

/// Adds the shortest row of each light column to its other rows and drops it, noting each
/// (source, target) in `additions`.
fn eliminate_light_columns(
    rows: &mut [Vec<u32>],
    is_alive: &mut [bool],
    columns: usize,
    max_weight: usize,
    additions: &mut Vec<(usize, usize)>,
    context: &Context,
) -> Result<()> {
    let mut weights = vec![0; columns];
    rows.iter().flatten().for_each(|&column| weights[column as usize] += 1);
    // These lists may name rows that have since lost the column, but miss none that has it.
    let mut column_rows = vec![Vec::new(); columns];
    let is_light = |column: &&u32| weights[**column as usize] <= max_weight;
    for (index, row) in rows.iter().enumerate() {
        row.iter().filter(is_light).for_each(|&column| column_rows[column as usize].push(index));
    }
    for column in (0..columns).rev() {
        context.poll()?;
        let mut members = std::mem::take(&mut column_rows[column]);
        members.retain(|&row| rows[row].binary_search(&(column as u32)).is_ok());
        members.order_by_key(|&row| (rows[row].len(), row));
        members.dedup();
        let Some((&source, targets)) = members.split_first().filter(|_| members.len() <= max_weight) else { continue };
        let pivot = std::mem::take(&mut rows[source]);
        is_alive[source] = false;
        for &target in targets {
            rows[target] = symmetric_difference(&rows[target], &pivot);
            additions.push((source, target));
        }
        pivot.iter().filter(is_light).for_each(|&other| column_rows[other as usize].extend(targets));
    }
    Ok(())
}

fn symmetric_difference(a: &[u32], b: &[u32]) -> Vec<u32> {
    let mut result = vec![0; a.len() + b.len()];
    let (mut i, mut j, mut length) = (0, 0, 0);
    while i < a.len() && j < b.len() {
        let (left, right) = (a[i], b[j]);
        result[length] = left.min(right);
        length += usize::from(left != right);
        (i, j) = (i + usize::from(left <= right), j + usize::from(right <= left));
    }
    result.truncate(length);
    result.extend(a[i..].iter().chain(&b[j..]));
    result
}

/// The kernel of the transpose, whose equations are the columns and whose unknowns are the rows.
fn dense_dependencies(rows: &[Vec<u32>], alive: &[usize], columns: usize, context: &Context) -> Result<Vec<u64>> {
    let mut equations = vec![Vec::new(); columns];
    for (unknown, &row) in alive.iter().enumerate() {
        for &column in &rows[row] {
            let equation = &mut equations[column as usize];
            equation.resize(alive.len().div_ceil(64), 0u64);
            equation[unknown / 64] |= 1 << (unknown % 64);
        }
    }
    // At each unknown, the equation that has it as its lowest, if any.
    let mut echelon: Vec<Option<Vec<u64>>> = vec![None; alive.len()];
    for mut equation in equations.into_iter().rev() {
        context.poll()?;
        let mut word = 0;
        while word < equation.len() {
            if equation[word] == 0 {
                word += 1;
                continue;
            }
            match &mut echelon[64 * word + equation[word].trailing_zeros() as usize] {
                Some(pivot) => equation[word..].iter_mut().zip(&pivot[word..]).for_each(|(a, b)| *a ^= b),
                free => {
                    *free = Some(equation);
                    break;
                }
            }
        }
    }
    let (mut solution, mut random) = (vec![0; alive.len()], context.random(1));
    for unknown in (0..alive.len()).rev() {
        context.poll()?;
        let Some(equation) = &echelon[unknown] else {
            solution[unknown] = random.u64(..);
            continue;
        };
        for (word, mut bits) in equation.iter().copied().enumerate() {
            let mut sum = 0;
            while bits != 0 {
                let other = 64 * word + bits.trailing_zeros() as usize;
                sum ^= if other == unknown { 0 } else { solution[other] };
                bits &= bits - 1;
            }
            solution[unknown] ^= sum;
        }
    }
    Ok(solution)
}
