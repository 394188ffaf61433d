//! Roots in the ring of the coefficients.

use algebra::domain::{Domain, Scalar, Typed};
use algebra::extension::FiniteField;
use algebra::mpoly::Sparse;
use algebra::ring::{Integers, Ring};
use algebra::{congruence, field, mpoly};
use kernel::error::{Error, Result};
use steps::textbook::Board;
use steps::textbook::integers::lifting;
use steps::trace::note;
use steps::value::{Space, Structure, Value};

use super::{polynomial, split_power, univariate};
use crate::builtins::{Builtin, Call, Gives, Setting, Topic, solving};

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The distinct roots of a polynomial in the ring in use, ascending. The default is Q; \
                  `in R`, `in C`, `in GF(q)` and `mod m` for any m give the others.",
        settings: &[Setting::DIGITS],
        methods: &[("rational", "over Q: the candidates a/b, sieved by f(1) and f(-1), then Ruffini's rule")],
        examples: &[("roots(6x^3 - 7x^2 + 1)", "[-1/3, 1/2, 1]"), ("roots(x^2 + 7) mod 8", "[1, 3, 5, 7]")],
        ..Builtin::new(Topic::Factoring, "roots", "f", 1..=1, roots)
    },
    Builtin {
        summary: "How many times x - a divides a polynomial; 0 if a is no root. For a polynomial in the place of a, how many times that divides.",
        examples: &[
            ("multiplicity(x^3 - 3x + 2, 1)", "2"),
            ("multiplicity(x^5 + x^3 + x^2 + 1, 1) mod 2", "3"),
            ("multiplicity(x^4 + 2x^2 + 1, x^2 + 1)", "2"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Factoring, "multiplicity", "f, a", 2..=2, multiplicity)
    },
];

/// Elements times terms that a search through a whole ring may take: some seconds.
const MAX_SEARCH: f64 = 1e7;
/// Up to this modulus the steps try every residue.
const MAX_TABULATED: u32 = 12;

fn roots(call: &mut Call) -> Result<Value> {
    if solving::is_real_or_complex(call) {
        return solving::roots(call);
    }
    let (space, f) = polynomial(call)?;
    if let [first, second, ..] = &*space.variables {
        let error = Error::argument(format!("`roots` needs one variable, and found {first} and {second}"));
        return Err(call.blame(0, error.with_hint("`solve` takes equations in several variables")));
    }
    let method = call.method(if space.domain == Domain::Rationals { &["rational"] } else { &[] })?;
    let is_field = field::is_field(&space.domain, call.context)?;
    let is_residues = space.domain.is_residues();
    let mut roots = if is_residues && !(call.trace.is_on() && (is_field || space.domain.size() <= MAX_TABULATED)) {
        modulo_integer(call, &space, &f)?
    } else if space.domain.is_finite() && (f.is_zero() || !is_field) {
        in_finite_ring(call, &space, &f)?
    } else if f.is_zero() {
        return Err(call.blame(0, Error::undefined("every number is a root of the zero polynomial")));
    } else if !is_field {
        return Err(Error::argument("`roots` needs a field or a finite ring, and this ring is neither"));
    } else if method.is_some() || call.trace.is_on() {
        let (space, f) = univariate(call)?;
        Board::dense(&space, call.context).roots(&f, &mut call.trace)?
    } else if space.domain == Domain::Rationals && !f.is_constant() {
        mpoly::factor::rational_roots(&f, call.context)?
    } else {
        let (power, rest) = split_power(call, &space, &f)?;
        let mut roots = field::roots(&space.domain, &rest, call.context)?;
        roots.extend((power > 0).then_some(Scalar::ZERO));
        roots
    };
    if call.ring.map(Structure::base) == Some(&Structure::Integers) && !roots.iter().all(Scalar::is_integer) {
        note!(call.trace, "Only the whole roots are in Z.");
        roots.retain(Scalar::is_integer);
    }
    roots.sort_by(Scalar::compare);
    Ok(Value::list(roots.iter().map(|root| space.scalar(root))))
}

fn modulo_integer(call: &mut Call, space: &Space, f: &Sparse<Scalar>) -> Result<Vec<Scalar>> {
    let terms = f.terms().map(|(exponents, c)| (exponents.iter().sum(), Integers.typed(c))).collect();
    let modulus = space.domain.characteristic();
    let roots = if call.trace.is_on() {
        note!(call.trace, "Find the roots of $f = {}$ modulo each prime power.", space.value(f.clone()));
        lifting::roots(&terms, &modulus, call.context, &mut call.trace)?
    } else {
        congruence::roots_modulo(&terms, &modulus, call.context)?
    };
    Ok(roots.into_iter().map(Scalar::from).collect())
}

/// Where a polynomial may have more roots than its degree.
fn in_finite_ring(call: &mut Call, space: &Space, f: &Sparse<Scalar>) -> Result<Vec<Scalar>> {
    let size = space.domain.size();
    if size.to_f64() * f.len().max(1) as f64 > MAX_SEARCH {
        return Err(Error::limit("this ring is over the limit of a search through all its elements"));
    }
    Board::dense(&space, call.context).roots_by_trial(f, size.to_u32_wrapping(), &mut call.trace)
}

fn multiplicity(call: &mut Call) -> Result<Value> {
    let (space, f) = polynomial(call)?;
    if call.arguments[1].as_polynomial().is_some() && call.arguments[1].has_variable() {
        return crate::builtins::divisibility::multiplicity_of_factor(call);
    }
    call.read(1, "a number, an element of the ring or a polynomial", Value::as_constant)?;
    if f.is_zero() {
        return Err(call.blame(0, Error::undefined("0 has no multiplicity: every power of x - a divides it")));
    }
    if let ([power], true) = (&*f.valuations(), call.arguments[1].is_zero() && !call.trace.is_on()) {
        return Ok(power.into());
    }
    super::check_degree(f.total_degree())?;
    let (space, dense) = call.univariate(&[space.value(f), call.arguments[1].clone()])?;
    let point = dense[1].coefficients().first().cloned().unwrap_or_else(|| space.domain.zero());
    if dense[0].is_zero() {
        return Err(call.blame(0, Error::undefined("the polynomial is 0 in the ring of the root")));
    }
    Ok(Board::dense(&space, call.context).multiplicity(&dense[0], &point, &mut call.trace)?.into())
}
