//! The two tools of factoring over Z: Hensel lifting and lattice reduction.

use algebra::congruence::roots;
use algebra::domain::clear_denominators;
use algebra::factor::hensel::Lifting;
use algebra::factor::{self, WHOLE, balanced};
use algebra::lattice;
use rug::ops::RemRounding;
use steps::solvers::factoring::{self, check_degree};
use steps::textbook::factoring as textbook;
use steps::textbook::factoring::methods::{LEADING, LINEAR, QUADRATIC};
use steps::textbook::integers::lifting;

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&LINEAR, &QUADRATIC, &LEADING],
        examples: &[
            ("hensel(x^4 + 1, [x^2 + 2, x^2 - 2], 5, 5)", "[x^2 - 1068, x^2 + 1068]"),
            ("hensel(x^2 - 20x + 91, [x - 2, x - 3], 5)", "[x - 7, x - 13]"),
            ("hensel(x^2 - 2, 3, 7, 3)", "108"),
            ("hensel(12x^3 + 10x^2 - 36x + 35, [2x, x^2 + 2], 5, method: leading)", "[2*x + 5, 6*x^2 - 10*x + 7]"),
        ],
        ..Builtin::new(Topic::Factoring, "hensel", "f, factors, p, k", 3..=4, hensel)
    },
    Builtin {
        examples: &[("lll([[1, 1, 1], [-1, 0, 2], [3, 5, 6]])", "[[0, 1, 0], [1, 0, 1], [-1, 0, 2]]")],
        ..Builtin::new(Topic::Factoring, "lll", "rows", 1..=1, lll)
    },
];

fn hensel(call: &mut Call) -> Result<Value> {
    let (space, f) = call.polynomial()?;
    if space.domain != Domain::Rationals || space.variables.len() != 1 {
        let error = error!(Argument, "hensel-needs-integers");
        return Err(call.blame(0, error.with_hint(message!("hint-hensel-ring"))));
    }
    check_degree(f.total_degree())?;
    let (f, denominator) = field::whole_multiple(&space.ring(call.context).dense(&f, 0)?);
    let prime = call.positive(2)?;
    if !integer::is_prime(&prime, call.context)? {
        return Err(call.expected(2, message!("a-prime")));
    }
    let asked = call.optional(3, Call::positive)?;
    call.context.check_bits(2.0 * asked.as_ref().map_or(1.0, Integer::to_f64) * f64::from(prime.significant_bits()))?;
    if let Some(root) = call.arguments[1].as_integer().filter(|_| !denominator.is_divisible(&prime)) {
        let exponent = asked.ok_or_else(|| call.expected(3, message!("a-positive-integer")))?;
        return lift_root(call, &f, &root, (&prime, exponent.to_u32_wrapping()));
    }
    if (WHOLE.leading(&f) * denominator).is_divisible(&prime) {
        let error = error!(Undefined, "hensel-bad-prime");
        return Err(call.blame(2, error.with_hint(message!("hint-another-prime"))));
    }
    let factors = modular_factors(call, &space.over(Domain::modular(&prime)), &f)?;
    let Some(mut lifting) = Lifting::new(&f, &prime, factors.clone(), call.context)? else {
        let error = error!(Undefined, "hensel-not-coprime");
        return Err(call.blame(1, error.with_hint(message!("hint-join-equal-factors"))));
    };
    // Only factors that keep their leading coefficients show by their error that they are exact.
    let keeps_leading = asked.is_none() && WHOLE.leading(&algebra::upoly::primitive_part(&f)) != 1;
    let method =
        call.method(&if keeps_leading { [LEADING, LINEAR, QUADRATIC] } else { [LINEAR, QUADRATIC, LEADING] })?;
    let (board, context) = (Board::dense(&space, call.context), call.context);
    let Some(exponent) = asked.as_ref().map(Integer::to_u32_wrapping) else {
        let found = match method {
            Some(convergence) => board.hensel_until_exact(&f, &factors, &prime, convergence, &mut call.trace)?,
            None => Some(factoring::exact_candidates(&f, &mut lifting, context)?),
        };
        let exact = found.map(|found| factoring::with_content(&call.arguments[0], &space, &found, context));
        let error = || error!(Undefined, "hensel-never-exact").with_hint(message!("hint-hensel-exponent"));
        return exact.transpose()?.flatten().ok_or_else(|| call.blame(1, error()));
    };
    let lifted = if let Some(convergence) = method {
        board.hensel(&f, &factors, (&prime, exponent), convergence, &mut call.trace)?
    } else {
        lifting.lift(exponent, context)?;
        let ring = ModularRing::new(lifting.modulus().clone());
        lifting.factors().iter().map(|factor| balanced(factor, &ring)).collect()
    };
    Ok(Value::list(lifted.iter().map(|factor| space.integer_dense(factor))))
}

/// Hensel's lemma for one simple root.
fn lift_root(call: &mut Call, f: &Integral, root: &Integer, (prime, exponent): (&Integer, u32)) -> Result<Value> {
    call.no_method()?;
    let (root, context) = (root.clone().rem_euc(prime), call.context);
    let terms: roots::Terms = (0..).zip(f.coefficients().iter().cloned()).filter(|(_, c)| *c != 0).collect();
    let derivative = roots::derivative(&terms);
    if roots::evaluate(&terms, &root, prime, context)? != 0 {
        return Err(call.blame(1, error!(Undefined, "hensel-not-a-root", root, prime)));
    }
    let slope = roots::evaluate(&derivative, &root, prime, context)?;
    if slope == 0 {
        return Err(call.blame(1, error!(Undefined, "hensel-multiple-root", root, prime, exponent)));
    }
    note!(call.trace, "hensel-simple-root", f = &call.arguments[0], &root, slope = ask(slope), prime);
    Ok(match call.trace.is_on() {
        true => lifting::lift_root(&terms, root, (prime, exponent), context, &mut call.trace)?.swap_remove(0),
        false => roots::lift(&terms, &derivative, root, prime, exponent, context)?,
    }
    .into())
}

/// The second argument as monic polynomials of `local`, which multiply to f up to a unit.
fn modular_factors(call: &Call, local: &Space, f: &Integral) -> Result<Vec<Integral>> {
    let given = match &call.arguments[1] {
        Value::Factorization(product) => {
            let powers = product.factors.iter().map(|(base, exponent)| base.power(&(*exponent).into(), call.context));
            powers.collect::<Result<_>>()?
        }
        _ => call.read(1, message!("a-list-of-polynomials"), Value::as_list)?.to_vec(),
    };
    let blame = |error| call.blame(1, error);
    if Space::common(&local.domain, &given).map_err(blame)?.over(local.domain.clone()) != *local
        || given
            .iter()
            .filter_map(Value::space)
            .any(|space| ![&Domain::Rationals, &local.domain].contains(&&space.domain))
    {
        return Err(blame(call.usage(message!("hensel-foreign-factors"))));
    }
    let (ring, mut factors) = (local.dense_ring(), Vec::new());
    for value in &given {
        let factor = local.embed(value, call.context).map_err(blame)?;
        check_degree(factor.total_degree())?;
        factors.push(ring.monic(&local.ring(call.context).dense(&factor, 0)?, call.context)?);
    }
    let image = ring.monic(&ring.map(f, |coefficient| ring.base.integer(coefficient)), call.context)?;
    if factors.iter().map(Dense::degree).sum::<usize>() != image.degree()
        || factor::product(&ring, factors.clone(), call.context)? != image
    {
        let error = error!(Undefined, "hensel-wrong-product");
        return Err(blame(error.with_hint(message!("hint-factor-modulo"))));
    }
    Ok(factors.iter().filter(|factor| factor.degree() > 0).map(|factor| Integers.typed_dense(factor)).collect())
}

fn lll(call: &mut Call) -> Result<Value> {
    let read_row = |row: &Value| -> Option<Vec<Scalar>> {
        row.as_list()?.iter().map(|entry| entry.as_number().filter(|n| n.is_rational()).cloned()).collect()
    };
    let read_rows = |rows: &Value| rows.as_list()?.iter().map(read_row).collect::<Option<Vec<_>>>();
    let Some(rows) = read_rows(&call.arguments[0]) else {
        return Err(call.blame(0, call.usage(message!("lll-needs-rows"))));
    };
    let width = rows.first().map_or(0, Vec::len);
    call.matrix_size(0)?;
    let (entries, denominator) = clear_denominators(&rows.concat());
    let rows: Vec<_> = entries.chunks(width.max(1)).map(<[_]>::to_vec).collect();
    if denominator != 1 {
        note!(call.trace, "lll-clear-denominators", &denominator);
    }
    let reduced = match call.trace.is_on() {
        true => textbook::lll(&rows, call.context, &mut call.trace)?,
        false => lattice::lll(&rows, call.context)?,
    };
    let row = |row: Vec<Integer>| Value::list(row.into_iter().map(|entry| Rational::from((entry, &denominator))));
    Ok(Value::list(reduced.into_iter().map(row)))
}
