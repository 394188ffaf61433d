//! The stages of factoring over a finite field that have a function of their own.

use algebra::factor;
use steps::textbook::factoring::methods::BY_DEGREE;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&BY_DEGREE],
        examples: &[("ddf(x^9 - x) mod 3", "[(x^3 + 2*x, 1), (x^6 + x^4 + x^2 + 1, 2)] (mod 3)")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Factoring, "ddf", "f", 1..=1, distinct_degree)
    },
    Builtin {
        examples: &[("berlekampmatrix(x^3 + x + 1) mod 2", "[[1, 0, 0], [0, 0, 1], [0, 1, 1]]")],
        ..Builtin::new(Topic::Factoring, "berlekampmatrix", "f", 1..=1, berlekamp_matrix)
    },
];

fn over_finite_field(call: &Call) -> Result<(Space, Dense<Scalar>)> {
    let (space, f) = call.dense_polynomial()?;
    if !space.domain.is_finite() {
        let error = error!(Argument, "needs-finite-field", function = call.builtin.name);
        return Err(call.blame(0, error.with_hint(message!("hint-finite-field"))));
    }
    field::require_unique_factorization(&space.domain, call.context)?;
    if f.is_zero() {
        let error = error!(Undefined, "needs-nonzero-polynomial", function = call.builtin.name);
        return Err(call.blame(0, error));
    }
    Ok((space, f))
}

fn distinct_degree(call: &mut Call) -> Result<Value> {
    let (space, f) = over_finite_field(call)?;
    if !field::is_square_free(&space.domain, &f, call.context)? {
        let error = error!(Undefined, "ddf-needs-square-free");
        return Err(call.blame(0, error.with_hint(message!("hint-sqfree"))));
    }
    let parts = match call.method(&BY_DEGREE)? {
        Some(method) => method(&Board::dense(&space, call.context), &f, &mut call.trace)?,
        None => factor::finite::domain::distinct_degree(&space.domain, &f, call.context)?,
    };
    Ok(Value::list(parts.into_iter().map(|(part, degree)| Value::tuple([space.owned_dense(part), degree.into()]))))
}

fn berlekamp_matrix(call: &mut Call) -> Result<Value> {
    let (space, f) = over_finite_field(call)?;
    if f.degree() == 0 {
        return Err(call.expected(0, message!("a-nonconstant-polynomial")));
    }
    call.context.check_length((f.degree() as f64).powi(2))?;
    let matrix = Board::dense(&space, call.context).frobenius_matrix(&f, &mut call.trace)?;
    Ok(Value::list(matrix.iter().map(|row| Value::list(row.iter().map(|entry| space.scalar(entry))))))
}
