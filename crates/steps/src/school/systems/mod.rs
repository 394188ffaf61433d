//! Systems of equations, as they are solved at school.
//! Source: schoolbook.
//! Cost: O(m·n·r) operations on coefficients for m linear equations of rank r in n unknowns.

mod cramer;
mod elimination;
mod linear;
pub mod nonlinear;
mod substitution;

pub use linear::Linear;

use crate::prelude::*;

/// The value of each unknown in terms of the free ones, or `None` where there is no solution.
pub type Solve = fn(&mut Linear, &mut Trace) -> Result<Option<Vec<Entry>>>;

pub const SUBSTITUTION: Method<Solve> =
    Method::new("substitution", key!("method-system-substitution"), substitution::solve);
pub const ELIMINATION: Method<Solve> =
    Method::new("elimination", key!("method-system-elimination"), elimination::solve);
pub const GAUSS: Method<Solve> = Method::new("gauss", key!("method-system-gauss"), elimination::in_matrix);
pub const CRAMER: Method<Solve> = Method::new("cramer", key!("method-system-cramer"), cramer::solve);
pub const METHODS: [Method<Solve>; 4] = [SUBSTITUTION, ELIMINATION, GAUSS, CRAMER];
/// It takes any polynomial system, and is not done by hand.
pub const GROEBNER: Method<()> = Method::new("groebner", key!("method-system-groebner"), ()).heavy();

/// Beyond this many equations or unknowns, only a method that is asked for is run.
pub const MOST_BY_HAND: usize = 12;

/// The methods for a linear system, with the one that a student would take first.
pub fn methods_for(system: &Linear) -> [Method<Solve>; 4] {
    let (rows, ring) = (&system.rows, &system.board.ring);
    let size = rows.len().max(system.unknowns.len());
    let cancels_at_once = |column: usize| match &**rows {
        [first, second] => {
            let [a, b] = [first, second].map(|row| &row.entries[column]);
            !ring.is_zero(a) && (a == b || *a == ring.negate(b))
        }
        _ => false,
    };
    let has_unit = rows.iter().any(|row| system.columns(row).any(|column| system.is_unit(&row.entries[column])));
    let gives_unknown = rows.iter().any(|row| system.solved_for(row).is_some() || system.columns(row).count() == 1);
    let first = match size {
        _ if rows.len() == 1 => SUBSTITUTION,
        ..=3 if gives_unknown => SUBSTITUTION,
        ..=2 if has_unit && !(0..system.unknowns.len()).any(cancels_at_once) => SUBSTITUTION,
        ..=3 => ELIMINATION,
        _ => GAUSS,
    };
    let mut methods = METHODS;
    methods.order_by_key(|method| method.name != first.name);
    methods
}

/// E₁, E₂, …
fn name(number: usize) -> Line {
    formula!("E_{}", number)
}
