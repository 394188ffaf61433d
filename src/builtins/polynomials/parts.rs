//! Building a polynomial from its coefficients, and taking it apart.

use crate::builtins::prelude::*;

/// What one term takes as a value of its own.
const TERM_BYTES: f64 = 240.0;

const ORDER: Setting = Setting::word("order", &["grlex", "grevlex", "lex"], key!("option-term-order"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("poly([1, 0, -2])", "x^2 - 2"), ("poly([a, b, c], t)", "a*t^2 + b*t + c")],
        gives: Gives::NewPolynomials,
        ..Builtin::new(Topic::Polynomials, "poly", "coefficients, variable", 1..=2, poly)
    },
    Builtin {
        examples: &[("coeffs(2x^3 - x)", "[2, 0, -1, 0]"), ("coeffs(x^2y + y + 1, x)", "[y, 0, y + 1]")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "coeffs", "f, variable", 1..=2, coefficients)
    },
    Builtin {
        examples: &[("coeff((x + y + 1)^3, x*y)", "6"), ("coeff((x + y + 1)^3, x^2, x)", "3*y + 3")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "coeff", "f, monomial, variable", 2..=3, coefficient)
    },
    Builtin {
        examples: &[("terms((x - y)^2 + 1)", "[x^2, -2*x*y, y^2, 1]")],
        ..Builtin::new(Topic::Polynomials, "terms", "f", 1..=1, terms)
    },
    Builtin {
        examples: &[("degree(x^2y + x)", "3"), ("degree(x^2y + x, y)", "1"), ("degree(0)", "-1")],
        gives: Gives::Counts,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "degree", "f, variable", 1..=2, degree)
    },
    Builtin {
        settings: &[ORDER],
        examples: &[("lc(3x^2 + 5)", "3"), ("lc(x^2y + 2x^2 + y^5, x)", "y + 2")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "lc", "f, variable", 1..=2, |call| Ok(leading(call)?.0))
    },
    Builtin {
        settings: &[ORDER],
        examples: &[("lm(2x + 3y^2)", "y^2"), ("lm(2x + 3y^2, order: lex)", "x")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "lm", "f, variable", 1..=2, |call| Ok(leading(call)?.1))
    },
    Builtin {
        settings: &[ORDER],
        examples: &[("lt(2x + 3y^2)", "3*y^2")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "lt", "f, variable", 1..=2, |call| {
            let (coefficient, monomial) = leading(call)?;
            coefficient.multiply(&monomial, call.context)
        })
    },
    Builtin {
        examples: &[("collect(x^2y + x^2 + 3x + y, x)", "(y + 1)*x^2 + 3*x + y")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "collect", "f, variable", 1..=2, collect)
    },
    Builtin {
        examples: &[("expand(factor(x^2 - 1))", "x^2 - 1")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Polynomials, "expand", "e", 1..=1, |call| Ok(expand(&call.arguments[0])))
    },
];

fn poly(call: &mut Call) -> Result<Value> {
    let items = call.list(0)?;
    let mut space = call.space(items).map_err(|error| call.blame(0, error))?;
    let name = match call.arguments.get(1) {
        Some(variable) => {
            space.domain = Space::common(&space.domain, [variable])?.domain;
            match variable.as_constant() {
                // In a quotient of degree 1 the generator is a plain constant.
                Some(_) if variable.space().is_some() => variable.as_variable(),
                _ => Some(call.variable(1)?),
            }
        }
        None => Some(call.new_variable(MANY, &space.domain)?),
    };
    let field = space.functions(call.context);
    let entries = items.iter().rev().map(|item| field.entry(item)).collect::<Result<Vec<_>>>()?;
    if let Some(name) = name.as_ref().filter(|name| field.domain.generator(name).is_none()) {
        return field.join(&DenseRing::new(field.clone()).polynomial(entries), name);
    }
    if let Some(extension) = field.domain.extension().filter(|extension| Some(&extension.generator) == name.as_ref())
        && let Some(scalars) = Entry::constants(&entries)
        && !scalars.iter().any(|scalar| matches!(scalar, Scalar::Vector(_)))
    {
        let vector = extension.ring.reduce(extension.ring.polynomials().polynomial(scalars), call.context)?;
        return Ok(Value::element(&field.domain, Scalar::from_vector(vector)));
    }
    let point = field.entry(&call.arguments[1])?;
    let value = entries.iter().rev().try_fold(field.zero(), |sum, next| {
        call.context
            .poll()
            .and_then(|()| field.try_add(&field.try_multiply(&sum, &point, call.context)?, next, call.context))
    });
    Ok(field.value(&value?))
}

fn coefficients(call: &mut Call) -> Result<Value> {
    let (board, [f]) = call.on_board()?;
    call.context.check_length(f.len() as f64)?;
    Ok(Value::list(f.coefficients().iter().rev().map(|entry| board.entry(entry))))
}

fn coefficient(call: &mut Call) -> Result<Value> {
    let is_collected = call.arguments.len() > 2;
    let operands = call.operands_or_any(2)?;
    let (space, f, monomial) = (&operands.space, operands.sparse(0)?, operands.sparse(1)?);
    if monomial.coefficients() != [Scalar::ONE] {
        return Err(call.expected(1, message!("a-monomial")).with_hint(message!("hint-monomial")));
    }
    let wanted = monomial.exponents(0);
    let is_fixed = |variable: usize| wanted[variable] > 0 || variable == operands.main && is_collected;
    let mut multiples = (0..f.len()).filter(|&term| {
        (0..wanted.len()).all(|variable| !is_fixed(variable) || f.exponent(term, variable) == wanted[variable])
    });
    let rest = |term: usize| f.exponents(term).iter().zip(&wanted).map(|(own, fixed)| own - fixed).collect::<Vec<_>>();
    if is_collected {
        let terms = multiples.map(|term| (rest(term), f.coefficients()[term].clone()));
        return Ok(space.value(space.ring(call.context).polynomial(terms)));
    }
    // The monomial itself is the least of its multiples.
    match multiples.next_back() {
        Some(term) if f.exponents(term) == wanted => return Ok(space.scalar(&f.coefficients()[term])),
        Some(_) if !monomial.is_constant() => call.host.note(message!("no-such-term")),
        _ => {}
    }
    Ok(space.scalar(&Scalar::ZERO))
}

fn terms(call: &mut Call) -> Result<Value> {
    let (space, value) = (call.space(call.arguments)?, &call.arguments[0]);
    call.context.check_bytes(space.embed(value, call.context)?.len() as f64 * TERM_BYTES)?;
    Ok(value.mapped_into(&space.domain, call.context)?.terms())
}

fn degree(call: &mut Call) -> Result<Value> {
    let is_total = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    let f = operands.sparse(0)?;
    Ok(match () {
        () if f.is_zero() => Value::from(-1),
        () if is_total && f.variables() > 1 => Integer::from(f.total_degree()).into(),
        () => f.degree(operands.main).into(),
    })
}

/// The leading coefficient and monomial; both 0 for zero.
fn leading(call: &Call) -> Result<(Value, Value)> {
    let is_whole = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    let (space, f) = (&operands.space, operands.sparse(0)?);
    let ring = space.ring(call.context);
    if f.is_zero() {
        return Ok((space.scalar(&Scalar::ZERO), space.scalar(&Scalar::ZERO)));
    }
    if !is_whole {
        if call.setting("order").is_some() {
            return Err(error!(Argument, "variable-or-order"));
        }
        let (power, coefficient) = ring.collect(&f, operands.main).swap_remove(0);
        return Ok((space.value(coefficient), space.value(ring.monomial(ring.base.one(), &[(operands.main, power)]))));
    }
    let term = leading_term(call, space, &f);
    Ok((space.scalar(&f.coefficients()[term]), space.value(ring.polynomial([(f.exponents(term), ring.base.one())]))))
}

/// The place of the largest term, in the order that is asked for or implied.
pub(super) fn leading_term(call: &Call, space: &Space, f: &Sparse) -> usize {
    let Some(order) = call.monomial_order() else { return f.leading_term() };
    let places: Vec<_> = call.ranked_variables(space).iter().filter_map(|name| space.index(name)).collect();
    let monomials =
        (0..f.len()).map(|term| (term, places.iter().map(|&place| f.exponent(term, place)).collect::<Vec<_>>()));
    monomials.max_by(|(_, a), (_, b)| order.compare(a, b)).map_or(0, |(term, _)| term)
}

fn collect(call: &mut Call) -> Result<Value> {
    let operands = call.operands(1)?;
    let (space, f) = (&operands.space, operands.sparse(0)?);
    let base = Space::new(Domain::Rationals, [operands.variable().clone()]).variable(0);
    let parts = space.ring(call.context).collect(&f, operands.main).into_iter();
    let powers = parts.map(|(power, part)| (space.value(part), base.clone(), power as i64));
    Ok(Arranged { value: call.arguments[0].plain().clone(), form: Form::Powers(powers.collect()) }.into())
}

fn expand(value: &Value) -> Value {
    match value.plain() {
        Value::List(items) => Value::list(items.iter().map(expand)),
        Value::Tuple(items) => Value::tuple(items.iter().map(expand)),
        other => other.clone(),
    }
}
