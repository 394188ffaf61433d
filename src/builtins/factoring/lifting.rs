//! The two tools of factoring over Z: Hensel lifting and lattice reduction.

use algebra::domain::{Domain, Scalar, Typed, clear_denominators};
use algebra::factor::hensel::Lifting;
use algebra::factor::{WHOLE, balanced};
use algebra::ring::{Integers, ModularRing, Ring};
use algebra::upoly::Dense;
use algebra::{factor, field, integer, lattice};
use kernel::error::{Error, Result};
use rug::{Complete, Integer, Rational};
use steps::textbook::factoring::Convergence;
use steps::textbook::{Board, factoring as textbook};
use steps::trace::note;
use steps::value::{Space, Value};

use super::{check_degree, polynomial};
use crate::builtins::{Builtin, Call, Topic};

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "Lifts coprime factors of f modulo a prime p to monic factors modulo p^k, with balanced coefficients. \
                  Their product times lc(f) is f modulo p^k. The factors are a list, or the result of `factor(f) mod p`. \
                  With no k it lifts until they are exact, and gives the factors of f over Z.",
        methods: &[("linear", "from p^k to p^(k + 1)"), ("quadratic", "from p^k to p^(2k)")],
        examples: &[
            ("hensel(x^4 + 1, [x^2 + 2, x^2 - 2], 5, 5)", "[x^2 - 1068, x^2 + 1068]"),
            ("hensel(x^2 - 20x + 91, [x - 2, x - 3], 5)", "[x - 7, x - 13]"),
        ],
        ..Builtin::new(Topic::Factoring, "hensel", "f, factors, p, k", 3..=4, hensel)
    },
    Builtin {
        summary: "An LLL-reduced basis, with delta = 3/4, of the lattice that rows of integers or rationals generate.",
        examples: &[("lll([[1, 1, 1], [-1, 0, 2], [3, 5, 6]])", "[[0, 1, 0], [1, 0, 1], [-1, 0, 2]]")],
        ..Builtin::new(Topic::Factoring, "lll", "rows", 1..=1, lll)
    },
];

fn hensel(call: &mut Call) -> Result<Value> {
    let (space, f) = polynomial(call)?;
    if space.domain != Domain::Rationals || space.variables.len() != 1 {
        let error = Error::argument("`hensel` needs a polynomial in one variable with integer coefficients");
        return Err(
            call.blame(0, error.with_hint("call it in the default ring, with no `mod`: it takes p and k itself"))
        );
    }
    check_degree(f.total_degree())?;
    let (f, denominator) = field::whole_multiple(&space.ring(call.context).dense(&f, 0)?);
    let prime = call.positive(2)?;
    if !integer::is_prime(&prime, call.context)? {
        return Err(call.expected(2, "a prime"));
    }
    let asked = (call.arguments.len() > 3).then(|| call.positive(3)).transpose()?;
    call.context.check_bits(2.0 * asked.as_ref().map_or(1.0, Integer::to_f64) * f64::from(prime.significant_bits()))?;
    if (WHOLE.leading(&f) * denominator).is_divisible(&prime) {
        let error = Error::undefined(
            "p divides the leading coefficient of f or a denominator, so f has no monic factors to lift",
        );
        return Err(call.blame(2, error.with_hint("choose another prime")));
    }
    let factors = modular_factors(call, &space.over(Domain::modular(&prime)), &f)?;
    let Some(mut lifting) = Lifting::new(&f, &prime, factors.clone(), call.context)? else {
        let error = Error::undefined("the factors are not coprime modulo p, so Hensel's lemma does not apply");
        return Err(call.blame(1, error.with_hint("join equal factors into one power, or choose another prime")));
    };
    let (exact, exponent) = match asked {
        Some(exponent) => (None, exponent.to_u32_wrapping()),
        None => exact_factors(call, &space, &f, &prime, &mut lifting)
            .map(|(factors, exponent)| (Some(factors), exponent))?,
    };
    let lifted = if let Some(method) = call.method(&["linear", "quadratic"])? {
        let convergence = if method == "linear" { Convergence::Linear } else { Convergence::Quadratic };
        let board = Board::dense(&space, call.context);
        board.hensel(&f, &factors, (&prime, exponent), convergence, &mut call.trace)?
    } else {
        lifting.lift(exponent, call.context)?;
        let ring = ModularRing::new(lifting.modulus().clone());
        lifting.factors().iter().map(|factor| balanced(factor, &ring)).collect()
    };
    let Some(exact) = exact else { return Ok(Value::list(lifted.iter().map(|factor| space.integer_dense(factor)))) };
    note!(call.trace, "Each factor times the leading coefficient of f, without its content, now divides f over Z.");
    Ok(exact)
}

/// The factors over Z that the lifted ones are the images of, and the least exponent of p that shows them.
fn exact_factors(
    call: &Call,
    space: &Space,
    f: &Dense<Integer>,
    prime: &Integer,
    lifting: &mut Lifting,
) -> Result<(Value, u32)> {
    lifting.lift_to_bits(factor::bounds::modulus_bits(f, f.degree()), call.context)?;
    let (ring, leading) = (ModularRing::new(lifting.modulus().clone()), WHOLE.leading(f));
    let scaled: Vec<_> = lifting
        .factors()
        .iter()
        .map(|g| balanced(&WHOLE.map(g, |c| ring.integer(&(c * leading.clone()))), &ring))
        .collect();
    let primitive = |g: &Dense<Integer>| {
        let content =
            g.coefficients().iter().fold(Integer::new(), |content, c| content.gcd(c)) * leading.signum_ref().complete();
        space.integer_dense(&WHOLE.map(g, |c| Integer::from(c / &content)))
    };
    let mut factors: Vec<_> = scaled.iter().map(primitive).collect();
    let unit = call.arguments[0].divide(&Value::product(factors.clone(), call.context)?, call.context)?;
    let (Some(first), Some(_)) = (factors.first_mut(), unit.as_number()) else {
        let error = Error::undefined("these factors never become exact: they are not the images of factors over Z");
        return Err(call.blame(1, error.with_hint("multiply some of them together, or give the exponent k")));
    };
    *first = first.multiply(&unit, call.context)?;
    let largest = scaled.iter().flat_map(Dense::coefficients).map(|c| c.clone().abs() * 2u8).max().unwrap_or_default();
    let powers = std::iter::successors(Some(prime.clone()), |power| Some(Integer::from(power * prime)));
    Ok((Value::list(factors), 1 + powers.take_while(|power| *power <= largest).count() as u32))
}

/// The second argument as monic polynomials of `local`, which multiply to f up to a unit.
fn modular_factors(call: &Call, local: &Space, f: &Dense<Integer>) -> Result<Vec<Dense<Integer>>> {
    let given = match &call.arguments[1] {
        Value::Factorization(product) => {
            let powers = product.factors.iter().map(|(base, exponent)| base.power(&(*exponent).into(), call.context));
            powers.collect::<Result<_>>()?
        }
        _ => call.read(1, "a list of polynomials", Value::as_list)?.to_vec(),
    };
    let blame = |error| call.blame(1, error);
    if Space::common(&local.domain, &given).map_err(blame)?.over(local.domain.clone()) != *local
        || given
            .iter()
            .filter_map(Value::space)
            .any(|space| ![&Domain::Rationals, &local.domain].contains(&&space.domain))
    {
        return Err(blame(call.usage("the factors must be polynomials in the variable of f, over Z or modulo p")));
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
        let error = Error::undefined("the factors do not multiply to f modulo p");
        return Err(blame(error.with_hint("`factor(f) mod p` gives factors that do")));
    }
    Ok(factors.iter().filter(|factor| factor.degree() > 0).map(|factor| Integers.typed_dense(factor)).collect())
}

fn lll(call: &mut Call) -> Result<Value> {
    let read_row = |row: &Value| -> Option<Vec<Scalar>> {
        row.as_list()?.iter().map(|entry| entry.as_number().filter(|n| n.is_rational()).cloned()).collect()
    };
    let read_rows = |rows: &Value| rows.as_list()?.iter().map(read_row).collect::<Option<Vec<_>>>();
    let Some(rows) = read_rows(&call.arguments[0]) else {
        return Err(call.blame(0, call.usage("`lll` needs a list of rows of integers or rationals")));
    };
    let width = rows.first().map_or(0, Vec::len);
    if rows.iter().any(|row| row.len() != width) {
        return Err(call.blame(0, call.usage("the rows must all have the same length")));
    }
    let (entries, denominator) = clear_denominators(&rows.concat());
    let rows: Vec<_> = entries.chunks(width.max(1)).map(<[_]>::to_vec).collect();
    if denominator != 1 {
        note!(call.trace, "Multiply the rows by {} to make them whole, and divide by it at the end.", &denominator);
    }
    let reduced = match call.trace.is_on() {
        true => textbook::lll(&rows, call.context, &mut call.trace)?,
        false => lattice::lll(&rows, call.context)?,
    };
    let row = |row: Vec<Integer>| Value::list(row.into_iter().map(|entry| Rational::from((entry, &denominator))));
    Ok(Value::list(reduced.into_iter().map(row)))
}
