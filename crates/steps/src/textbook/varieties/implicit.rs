//! The smallest variety that holds a polynomial or rational parametrisation.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §3.3.
//! Cost: one elimination, with one more variable where denominators must be kept from zero.

use algebra::ideal::operations::with_inverse;

use crate::prelude::*;
use crate::solvers::systems;
use crate::textbook::ideals::eliminate;

/// `large` has the parameters and then the variables of the board. Each pair is a coordinate and its formula.
pub fn implicitize(
    board: &SparseBoard,
    large: &Space,
    coordinates: &[[Value; 2]],
    trace: &mut Trace,
) -> Result<Vec<Sparse>> {
    let (context, mut large) = (board.context, large.clone());
    let system = systems::system(&[], context, &large, coordinates)?;
    let shown =
        |large: &Space, list: &[Sparse]| Board::sparse(large.clone(), MonomialOrder::Lex, context).list(list.to_vec());
    let (denominator, mut equations) = (system.denominator, system.equations);
    heading!(trace, "graph-of-parametrisation", is_polynomial = denominator.is_constant());
    step!(trace, "I = {}", ask(shown(&large, &equations)));
    // In one letter, a numerator and its denominator have no common zero.
    if !denominator.is_constant() && large.variables.len() > coordinates.len() + 1 {
        let (inverse, below) = (large.free_name(&["s", "w"], "s"), large.value(denominator.clone()));
        equations = with_inverse(&large.ring(context), &equations, &denominator)?;
        large = Space::new(large.domain.clone(), [std::slice::from_ref(&inverse), &large.variables].concat());
        step!(trace, "J = {}", shown(&large, &equations); "keeps-from-zero", inverse, denominator = below);
    }
    if trace.is_on() {
        return eliminate(board, &large, &equations, trace);
    }
    ideal::eliminate(&large.ring(context), &equations, large.variables.len() - board.ring.variables, board.order)
}
