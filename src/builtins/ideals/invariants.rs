//! What the leading monomials of an ideal count, and its projective closure.

use algebra::ideal::hilbert::is_homogeneous;
use steps::solvers::staircase;
use steps::textbook::ideals::hilbert::{self as textbook, Count};

use crate::builtins::arguments::{BLOCKS, ORDER, VARS, WEIGHTS};
use crate::builtins::prelude::*;

const AFFINE: Setting = Setting::value("affine", key!("option-affine"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[VARS, AFFINE],
        examples: &[
            ("hilbertfunction([x*z - y^2, y*w - z^2, x*w - y*z], 2)", "7"),
            ("hilbertfunction([y - x^3], 4, affine: true)", "12"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "hilbertfunction", "F, d", 2..=2, |call| {
            let degree = call.natural(1)?;
            counting(call, call.generators(0)?, |count, trace| count.function(&degree, trace).map(Value::from))
        })
    },
    Builtin {
        settings: &[VARS, AFFINE],
        examples: &[
            ("hilbertpolynomial([x^3 + y^3 + z^3])", "3*t"),
            ("hilbertpolynomial([y - x^2, z - x^3], affine: true)", "3*t + 1"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "hilbertpolynomial", "F", 1..=MANY, |call| {
            counting(call, call.all_generators()?, |count, trace| count.polynomial(trace))
        })
    },
    Builtin {
        settings: &[VARS, AFFINE],
        examples: &[
            ("hilbertseries([x^2, x*y, y^3])", "t^2 + 2*t + 1"),
            ("hilbertseries([x*z - y^2])", "(t + 1)/(t^2 - 2*t + 1)"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "hilbertseries", "F", 1..=MANY, |call| {
            counting(call, call.all_generators()?, |count, trace| count.series(trace))
        })
    },
    Builtin {
        aliases: &["homogenise"],
        settings: &[VARS],
        examples: &[
            ("homogenize(y^2 - x^3 - 1, z)", "-x^3 + y^2*z - z^3"),
            ("homogenize([y - x^2, z - x^3])", "[x^2 - y*h, x*y - z*h, y^2 - x*z]"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Ideals, "homogenize", "f or F, variable", 1..=2, homogenize)
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS, Setting::value("file", key!("option-plot-file"))],
        examples: &[("p = staircase([x^3 - 2x*y, x^2*y - 2y^2 + x])", "")],
        is_set_by_hand: false,
        ..Builtin::new(Topic::Ideals, "staircase", "F", 1..=MANY, draw)
    },
];

/// Counting by degree needs a graded order, whichever is in use.
fn graded<'a>(call: &Call<'a>, values: Vec<Value>) -> Result<(SparseBoard<'a>, Vec<Sparse>)> {
    let (board, [generators]) = call.ideals([values])?;
    Ok((Board::sparse(board.space, MonomialOrder::GradedReverseLex, call.context), generators))
}

fn counting(call: &mut Call, values: Vec<Value>, read: impl Fn(&Count, &mut Trace) -> Result<Value>) -> Result<Value> {
    let ((board, generators), is_affine) = (graded(call, values)?, call.flag("affine", false)?);
    let basis = textbook::reduced_basis(&board, &generators, &mut call.trace)?;
    if !is_affine
        && !basis.iter().all(is_homogeneous)
        && let Some(f) = generators.iter().find(|f| !is_homogeneous(f))
    {
        return Err(call.blame(0, error!(Argument, "ideal-not-homogeneous", f = board.space.value(f.clone()))));
    }
    read(&Count::new(&board, &basis, is_affine, &mut call.trace)?, &mut call.trace)
}

/// `degree` of an ideal or a list of generators.
pub fn degree(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 1 {
        return Err(call.blame(1, error!(Argument, "ideal-degree-takes-no-variable")));
    }
    let (board, generators) = graded(call, call.generators(0)?)?;
    let basis = textbook::reduced_basis(&board, &generators, &mut call.trace)?;
    let is_affine = !basis.iter().all(is_homogeneous);
    Ok(Count::new(&board, &basis, is_affine, &mut call.trace)?.degree(&mut call.trace)?.into())
}

fn homogenize(call: &mut Call) -> Result<Value> {
    let (given, values) = (&call.arguments[0], call.generators(0)?);
    let is_single = given.as_list().is_none() && !matches!(given, Value::Ideal(_));
    let space = call.ordered_space(&values, &[])?;
    let name = call.optional(1, Call::variable)?.unwrap_or_else(|| space.free_name(&["h"], "h"));
    if !space.is_free(&name) {
        return Err(call.blame(1, error!(Argument, "homogenizing-variable-taken", name)));
    }
    let wide = Space::new(space.domain.clone(), [&space.variables[..], &[name]].concat());
    let [board, wide] = [space, wide].map(|space| Board::sparse(space, MonomialOrder::GradedReverseLex, call.context));
    let generators = call.embed(&board.space, &values)?;
    if is_single {
        return Ok(wide.space.value(textbook::homogenize(&board, &wide, &generators, &mut call.trace)?.swap_remove(0)));
    }
    call.require_field(&board.space)?;
    heading!(call.trace, "homogenize-a-basis");
    let basis = textbook::reduced_basis(&board, &generators, &mut call.trace)?;
    if given.as_list().is_some()
        && !generators.iter().all(is_homogeneous)
        && !ideal::has_leads_of(&generators, &basis, board.order)
    {
        call.host.note(message!("homogenized-the-ideal"));
    }
    let found = wide.list(textbook::homogenize(&board, &wide, &basis, &mut call.trace)?);
    Ok(super::geometry::like(given, found))
}

fn draw(call: &mut Call) -> Result<Value> {
    let file = crate::builtins::solving::svg_file(call)?;
    let (board, [generators]) = call.ideals([call.all_generators()?])?;
    if board.ring.variables != 2 {
        return Err(error!(Argument, "staircase-needs-two", variables = Value::list(&*board.space.variables)));
    }
    let basis = textbook::reduced_basis(&board, &generators, &mut call.trace)?;
    let plot = staircase::staircase(&board, &textbook::leads(&board, &basis, &mut call.trace));
    note!(call.trace, "staircase-of-leads");
    crate::builtins::solving::shown_or_saved(call, plot, file)
}
