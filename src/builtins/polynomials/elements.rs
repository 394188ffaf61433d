//! Minimal polynomials, norms and traces.

use steps::solvers::{fields, rings};
use steps::textbook::polynomials::resultants::Source;

use crate::builtins::matrices;
use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("minpoly(sqrt(2) + sqrt(3)) in Q(sqrt(2))", "x^2 - 2*sqrt(2)*x - 1"),
            ("minpoly(sqrt(2) + 1)", "x^2 - 2*x - 1"),
            ("minpoly(a + 1) in GF(8)", "x^3 + x^2 + 1 (mod 2)"),
            ("minpoly([[2, 0, 0], [0, 2, 0], [0, 0, 3]])", "x^2 - 5*x + 6"),
        ],
        ..Builtin::new(Topic::FiniteRings, "minpoly", "element, variable", 1..=2, minimal_polynomial)
    },
    Builtin {
        examples: &[
            ("norm(3 + sqrt(2))", "7"),
            ("norm(a + 1) in Q[a]/(a^3 - 2)", "3"),
            ("norm(x - a^2) in Q[a]/(a^3 - 2)", "x^3 - 4"),
        ],
        ..Builtin::new(Topic::FiniteRings, "norm", "element", 1..=1, |call| {
            if call.arguments[0].as_list().is_some() {
                let error = call.expected(0, message!("a-number-or-polynomial"));
                return Err(error.with_hint(message!("hint-length-of-vector")));
            }
            if let Some(norm) = norm_of_polynomial(call)? {
                return Ok(norm);
            }
            let (domain, element) = element(call)?;
            fields::norm_or_trace(&mut call.job(), &domain, &element, true)
        })
    },
    Builtin {
        examples: &[("trace(3 + sqrt(2))", "6"), ("trace([[1, 2], [3, 4]])", "5")],
        ..Builtin::new(Topic::FiniteRings, "trace", "element", 1..=1, |call| {
            if call.arguments[0].as_list().is_some() {
                return matrices::trace(call);
            }
            let (domain, element) = element(call)?;
            fields::norm_or_trace(&mut call.job(), &domain, &element, false)
        })
    },
];

fn element(call: &Call) -> Result<(Domain, Scalar)> {
    let (domain, mut scalars) = call.scalars(&call.arguments[..1]).map_err(|error| {
        let hint = match call.builtin.name {
            "norm" => {
                message!("hint-norm-argument")
            }
            _ => message!("hint-trace-argument"),
        };
        call.blame(0, error.with_hint(hint))
    })?;
    Ok((domain, scalars.swap_remove(0)))
}

/// For a polynomial over K\[a\]/(m), its resultant with m.
fn norm_of_polynomial(call: &mut Call) -> Result<Option<Value>> {
    let Space { domain, variables } = call.space(call.arguments)?;
    let Some(extension) = domain.extension().filter(|_| !variables.is_empty()) else { return Ok(None) };
    let operands = call.in_variable(call.arguments, &extension.generator)?;
    let (space, main) = (&operands.space, operands.main);
    let ring = space.ring(call.context);
    let modulus = ring.sparse(extension.ring.modulus().clone(), main);
    if call.trace.is_on() {
        let (board, [f]) = operands.on_board()?;
        let modulus = board.read(&space.value(modulus))?;
        note!(
            call.trace,
            "norm-is-resultant",
            generator = &extension.generator,
            f = board.show(&modulus)?,
            g = board.show(&f)?
        );
        return Ok(Some(board.entry(&board.resultant(&modulus, &f, Some(Source::Minors), &mut call.trace)?)));
    }
    Ok(Some(space.value(mpoly::resultant(&ring, &modulus, &*operands.sparse(0)?, main)?)))
}

fn minimal_polynomial(call: &mut Call) -> Result<Value> {
    if call.arguments[0].as_list().is_some() {
        return crate::builtins::spaces::minimal_polynomial(call);
    }
    if let Some(radical) = call.arguments[0].as_radical() {
        if *call.domain() != Domain::Rationals {
            return Err(error!(Argument, "radical-minimal-over-rationals"));
        }
        if call.is_ring_asked && call.is_real_or_complex() {
            call.host.note(message!("minimal-over-rationals"));
        }
        let space = Space::new(Domain::Rationals, [call.new_variable(1, &Domain::Rationals)?]);
        let whole = Integers.scalar_dense(radical.minimal_polynomial(call.context)?.into_owned());
        return Ok(space.owned_dense(space.dense_ring().monic(&whole, call.context)?));
    }
    let (domain, element) = element(call)?;
    let name = call.new_variable(1, &domain)?;
    if domain.subring().unwrap_or(&domain).generator(&name).is_some() {
        return Err(call.blame(1, error!(Argument, "constant-as-variable", name)));
    }
    let minimal = field::minimal_polynomial(&domain, &element, call.context).map_err(|error| match error.kind() {
        ErrorKind::Undefined => error!(Undefined, "minimal-polynomial-needs-field"),
        _ => error,
    })?;
    let space = Space::new(domain.subring().unwrap_or(&domain).clone(), [name]);
    if let Some((in_use, needed)) = call.domain().surds().zip(domain.surds())
        && in_use.radicands().len() < needed.radicands().len()
    {
        return factor_with_root(call, &space.owned_dense(minimal), &space.variables[0], Value::Number(element));
    }
    let is_above_rationals = matches!(call.ring, Some(Structure::Reals | Structure::Complex))
        || matches!(call.ring, Some(Structure::Domain(domain)) if domain.surds().is_some());
    if call.is_ring_asked && is_above_rationals && minimal.degree() > 1 {
        call.host.note(message!("minimal-over-rationals"));
    }
    rings::explain_minimal(&mut call.job(), &Value::element(&domain, element), &space, &minimal)?;
    Ok(space.owned_dense(minimal))
}

/// The monic factor over the field in use that vanishes at `root`.
fn factor_with_root(call: &mut Call, over_rationals: &Value, name: &Symbol, root: Value) -> Result<Value> {
    let factors = call.quietly(std::slice::from_ref(over_rationals), crate::builtins::factoring::factor)?;
    note!(call.trace, "minimal-polynomial-splits", over_rationals, &factors);
    let images = [(name.clone(), root)];
    for pair in factors.items().unwrap_or_default().iter().filter_map(Value::as_list) {
        if pair[0].substitute(&images, call.context)?.is_zero() {
            note!(call.trace, "factor-with-root", factor = ask(&pair[0]));
            return Ok(pair[0].clone());
        }
    }
    Ok(over_rationals.clone())
}
