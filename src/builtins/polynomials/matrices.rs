//! Matrices, as lists of rows.

use algebra::domain;
use algebra::domain::{Domain, Scalar, Typed};
use algebra::field::is_field;
use algebra::fraction::{FunctionField, RationalFunction};
use algebra::linear::{self, Echelon, Matrix};
use algebra::ring::{Euclidean, Integers, Ring};
use algebra::symbol::Symbol;
use kernel::context::Context;
use kernel::error::{Error, Result};
use steps::textbook::polynomials::matrices as by_hand;
use steps::trace::note;
use steps::value::{AsValues, Equation, Value};

use super::operands::{is_in_integers, within_ring};
use crate::builtins::{Builtin, Call, Gives, Topic};

const GAUSS: (&str, &str) = ("gauss", "row operations");

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The determinant of a square matrix, over any ring.",
        methods: &[GAUSS, ("laplace", "expansion by cofactors")],
        examples: &[("det([[1, 2], [3, 4]])", "-2"), ("det([[x, 1], [1, x]])", "x^2 - 1")],
        ..Builtin::new(Topic::Matrices, "det", "A", 1..=1, determinant)
    },
    Builtin {
        summary: "The number of independent rows. Variables count as independent unknowns.",
        methods: &[GAUSS],
        examples: &[("rank([[1, 2], [2, 4]])", "1"), ("rank([[1, 2], [3, 1]]) mod 5", "1")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Matrices, "rank", "A", 1..=1, rank)
    },
    Builtin {
        summary: "The reduced row echelon form.",
        methods: &[GAUSS],
        examples: &[("rref([[1, 2, 3], [4, 5, 6]])", "[[1, 0, -1], [0, 1, 2]]")],
        ..Builtin::new(Topic::Matrices, "rref", "A", 1..=1, |call| {
            let (field, echelon) = echelon(call)?;
            within_ring(call, field.matrix(&echelon.rows), "`hnf(A)` is the echelon form over Z")
        })
    },
    Builtin {
        summary: "A basis of the vectors v with A*v = 0: one for each column with no pivot. \
                  With `in Z`, the Hermite basis of the integer ones.",
        methods: &[GAUSS],
        examples: &[("kernel([[1, 2, 3], [4, 5, 6]])", "[[1, -2, 1]]"), ("kernel([[2, 3]]) in Z", "[[3, -2]]")],
        ..Builtin::new(Topic::Matrices, "kernel", "A", 1..=1, kernel)
    },
    Builtin {
        summary: "The matrix whose rows are the columns of A.",
        examples: &[("transpose([[1, 2, 3], [4, 5, 6]])", "[[1, 4], [2, 5], [3, 6]]")],
        ..Builtin::new(Topic::Matrices, "transpose", "A", 1..=1, |call| {
            Ok(Value::list(linear::transpose(&rows(call)?).into_iter().map(Value::list)))
        })
    },
    Builtin {
        summary: "The Hermite normal form by row operations, over Z or over K[x]: \
                  pivots are positive or monic, with remainders above them, and zero rows come last.",
        examples: &[("hnf([[2, 4], [3, 5]])", "[[1, 1], [0, 2]]"), ("hnf([[x, 1], [x^2, 0]])", "[[x, 1], [0, x]]")],
        ..Builtin::new(Topic::Matrices, "hnf", "A", 1..=1, hermite)
    },
];

fn rows(call: &Call) -> Result<Matrix<Value>> {
    let wrong = |message: &str| {
        call.blame(0, Error::argument(message).with_hint("a matrix is a list of rows, as in [[1, 2], [3, 4]]"))
    };
    let rows = call.read(0, "a matrix", Value::as_list)?.iter().map(|row| row.as_list().map(<[Value]>::to_vec));
    let rows: Matrix<_> = rows.collect::<Option<_>>().ok_or_else(|| wrong("each row of a matrix must be a list"))?;
    if rows.iter().any(|row| row.len() != linear::width(&rows)) {
        return Err(wrong("the rows of this matrix differ in length"));
    }
    Ok(rows)
}

/// The equations and the unknowns of `solve(A, b)`, if the call has that form.
pub fn linear_system(call: &Call) -> Result<Option<(Value, Value)>> {
    let is_entry = |entry: &Value| entry.as_number().is_some() || entry.space().is_some();
    let is_row = |row: &Value| row.as_list().is_some_and(|entries| !entries.is_empty() && entries.iter().all(is_entry));
    let [matrix, right] = call.arguments else { return Ok(None) };
    let (Some(matrix), Some(right)) =
        (matrix.as_list().filter(|rows| !rows.is_empty() && rows.iter().all(is_row)), right.as_list())
    else {
        return Ok(None);
    };
    let right: Vec<_> =
        right.iter().map(|entry| if let Some([only]) = entry.as_list() { only } else { entry }.clone()).collect();
    let entries: Vec<_> = matrix.iter().filter_map(Value::as_list).flatten().cloned().collect();
    // In `solve([[x + y, x - y]], [x, y])` the second list names the unknowns.
    let variables = call.space(&entries)?.variables;
    let names_unknown = |entry: &Value| entry.as_variable().is_some_and(|name| variables.contains(&name));
    if !right.iter().all(is_entry)
        || right.iter().all(names_unknown) && !right.is_empty()
        || call.setting("unknowns").is_some()
    {
        return Ok(None);
    }
    let rows = rows(call)?;
    if rows.len() != right.len() {
        let message = format!("the matrix has {} rows, and the right side {} entries", rows.len(), right.len());
        return Err(call.blame(1, Error::argument(message)));
    }
    let space = call.space(&[&entries[..], &right].concat())?;
    let named =
        |stem: &str| (1..=linear::width(&rows)).map(|index| Symbol::new(&format!("{stem}{index}"))).collect::<Vec<_>>();
    let is_free = |names: &Vec<Symbol>| {
        names.iter().all(|name| space.index(name).is_none() && space.domain.generator(name).is_none())
    };
    let names = ["x", "y", "z", "u"].into_iter().map(named).find(is_free);
    let names = names.ok_or_else(|| call.usage("the entries use all the names that the unknowns could have"))?;
    let unknowns = names
        .iter()
        .map(|name| Value::from(name).mapped_into(&space.domain, call.context))
        .collect::<Result<Vec<_>>>()?;
    let equations = rows.iter().zip(&right).map(|(row, right)| {
        let terms = row.iter().zip(&unknowns).map(|(entry, unknown)| entry.multiply(unknown, call.context));
        let left = Value::sum(terms.collect::<Result<_>>()?, call.context)?;
        Ok(Equation { left, right: right.plain().clone(), modulus: None, is_test: false })
    });
    Ok(Some((Value::list(equations.collect::<Result<Vec<_>>>()?), Value::list(unknowns))))
}

fn matrix<'a>(call: &Call<'a>) -> Result<(FunctionField<'a>, Matrix<RationalFunction>)> {
    let rows = rows(call)?;
    let field = call.space(&rows.concat()).map_err(|error| call.blame(0, error))?.functions(call.context);
    let entries = rows.iter().map(|row| field.entries(row)).collect::<Result<_>>()?;
    Ok((field, entries))
}

fn square<'a>(call: &Call<'a>) -> Result<(FunctionField<'a>, Matrix<RationalFunction>)> {
    let (field, rows) = matrix(call)?;
    if rows.len() != linear::width(&rows) {
        let message = format!(
            "`{}` needs a square matrix, and this one is {} by {}",
            call.builtin.name,
            rows.len(),
            linear::width(&rows)
        );
        return Err(call.blame(0, Error::argument(message)));
    }
    Ok((field, rows))
}

fn constants(rows: &[Vec<RationalFunction>]) -> Option<Matrix<Scalar>> {
    rows.iter().map(|row| RationalFunction::constants(row)).collect()
}

fn entries(rows: Matrix<Scalar>) -> Matrix<RationalFunction> {
    rows.into_iter().map(|row| row.into_iter().map(RationalFunction::Constant).collect()).collect()
}

fn determinant(call: &mut Call) -> Result<Value> {
    let (field, rows) = square(call)?;
    Ok(field.value(&match (call.method(&by_hand::determinant_methods(&field, &rows)?)?, constants(&rows)) {
        (Some(method), _) => by_hand::determinant(&field, &rows, method, &mut call.trace)?,
        (None, Some(rows)) => {
            RationalFunction::Constant(domain::matrix::determinant(&field.domain, &rows, call.context)?)
        }
        (None, None) => linear::determinant(&field, &rows, call.context)?,
    }))
}

pub fn trace(call: &Call) -> Result<Value> {
    let (field, rows) = square(call)?;
    Ok(field.value(
        &rows
            .iter()
            .enumerate()
            .try_fold(field.zero(), |sum, (index, row)| field.try_add(&sum, &row[index], call.context))?,
    ))
}

fn echelon<'a>(call: &mut Call<'a>) -> Result<(FunctionField<'a>, Echelon<RationalFunction>)> {
    let (field, rows) = matrix(call)?;
    let echelon = match (call.method(&[GAUSS.0])?, constants(&rows)) {
        (Some(_), _) => by_hand::rref(&field, rows, &mut call.trace)?,
        (None, Some(rows)) => {
            let Echelon { rows, pivots } = domain::matrix::rref(&field.domain, rows, call.context)?;
            Echelon { rows: entries(rows), pivots }
        }
        (None, None) => linear::rref(&field, rows, call.context)?,
    };
    Ok((field, echelon))
}

fn rank(call: &mut Call) -> Result<Value> {
    let (field, rows) = matrix(call)?;
    if let (None, Some(rows)) = (call.method(&[GAUSS.0])?, constants(&rows)) {
        return domain::matrix::rank(&field.domain, rows, call.context).map(Value::from);
    }
    let rank = echelon(call)?.1.pivots.len();
    note!(call.trace, "The rank is the number of pivots.");
    Ok(rank.into())
}

fn kernel(call: &mut Call) -> Result<Value> {
    let width = linear::width(&rows(call)?) as f64;
    call.context.check_length(width * (width - call.list(0)?.len() as f64))?;
    if is_in_integers(call) {
        call.method(&[])?;
        let hermite = linear::hnf(&Integers, &linear::transpose(&integers(call)?), call.context)?;
        return Ok(Value::list(hermite.transform.into_iter().skip(hermite.pivots.len()).map(Value::list)));
    }
    let (field, echelon) = echelon(call)?;
    note!(
        call.trace,
        "Set one unknown whose column has no pivot to 1 and the others to 0. The rows then give the rest."
    );
    Ok(field.matrix(&echelon.kernel(&field)))
}

pub fn inverse(call: &mut Call) -> Result<Value> {
    if call.arguments.len() > 1 {
        return Err(call.usage("a matrix takes no modulus here").with_hint("write `inverse(A) mod m`"));
    }
    let (field, rows) = square(call)?;
    let inverse = match (call.method(&[GAUSS.0])?, constants(&rows)) {
        (Some(_), _) => by_hand::inverse(&field, &rows, &mut call.trace)?,
        (None, Some(rows)) => domain::matrix::inverse(&field.domain, &rows, call.context)?.map(entries),
        (None, None) => linear::inverse_by_adjugate(&field, &rows, call.context)?,
    };
    let reason = if is_field(&field.domain, call.context)? { "is 0" } else { "has none" };
    let inverse = inverse
        .ok_or_else(|| Error::undefined(format!("the matrix has no inverse, since its determinant {reason}")))?;
    within_ring(call, field.matrix(&inverse), "over Z, only a determinant of 1 or -1 gives an inverse")
}

fn integers(call: &Call) -> Result<Matrix<rug::Integer>> {
    let (field, rows) = matrix(call)?;
    let rows = constants(&rows)
        .filter(|rows| field.domain == Domain::Rationals && rows.iter().flatten().all(Scalar::is_integer));
    let rows =
        rows.ok_or_else(|| call.blame(0, call.usage(format!("`{}` needs integer entries here", call.builtin.name))))?;
    Ok(rows.iter().map(|row| row.iter().map(|entry| Integers.typed(entry)).collect()).collect())
}

fn hermite(call: &mut Call) -> Result<Value> {
    fn form<R: Euclidean>(
        ring: &R,
        rows: Matrix<R::Element>,
        value: impl Fn(R::Element) -> Value,
        context: &Context,
    ) -> Result<Value> {
        let (height, width) = (rows.len(), linear::width(&rows));
        let mut form: Matrix<_> = linear::hermite_basis(ring, rows, context)?.into_iter().map(|(_, row)| row).collect();
        form.resize(height, vec![ring.zero(); width]);
        Ok(Value::list(form.into_iter().map(|row| Value::list(row.into_iter().map(&value)))))
    }
    let rows = rows(call)?;
    let space = call.space(&rows.concat())?;
    if space.variables.is_empty() && space.domain == Domain::Rationals {
        return form(&Integers, integers(call)?, Value::from, call.context);
    }
    let (space, entries) = call.univariate(&rows.concat())?;
    let mut entries = entries.into_iter();
    let rows = rows.iter().map(|row| entries.by_ref().take(row.len()).collect()).collect();
    form(&space.dense_ring(), rows, |entry| space.owned_dense(entry), call.context)
}
