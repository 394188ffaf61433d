//! Cyclotomic polynomials, by dividing xⁿ − 1 by those of the smaller divisors of n.
//! Source: schoolbook; Lidl and Niederreiter, Finite Fields, §2.4.
//! Cost: a product and a division for each divisor of n.

use crate::prelude::*;

const MAX_INDEX: u32 = 210;

/// Φₙ over Q for a positive n, in the one variable of the space.
pub fn cyclotomic(space: &Space, n: &Integer, context: &Context, trace: &mut Trace) -> Result<Sparse> {
    let Some(n) = n.to_u32().filter(|&n| n <= MAX_INDEX) else {
        beyond_hand(words!("by-moebius-product"), trace);
        return classical::cyclotomic(n, context);
    };
    let (board, mut found) = (Board::dense(space, context), Vec::<(u32, Dense<Scalar>)>::new());
    note!(trace, "cyclotomic-rule", variable = space.variable(0));
    for index in (1..=n).filter(|index| n % index == 0) {
        let whole = board.subtract(&board.ring.monomial(Scalar::ONE, index as usize), &board.ring.one())?;
        let earlier: Vec<_> = found.iter().filter(|(divisor, _)| index % divisor == 0).collect();
        let product = earlier.iter().try_fold(board.ring.one(), |product, (_, f)| board.multiply(&product, f))?;
        let quotient = board.quotient(&whole, &product)?;
        if index == 1 {
            step!(trace, "Φ_1 = {}", board.show(&quotient));
        } else {
            step!(trace, "Φ_{} = {}/{} = {}", index, board.show(&whole), board.show(&product), board.ask(&quotient);
                "divide-by-product", product = series(&earlier, "·", |(divisor, _)| formula!("Φ_{}", *divisor)));
        }
        found.push((index, quotient));
    }
    Ok(space.ring(context).sparse(found.pop().map_or(Dense::ZERO, |(_, f)| f), 0))
}
