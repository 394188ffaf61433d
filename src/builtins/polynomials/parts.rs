//! Building a polynomial from its coefficients, and taking it apart.

use steps::textbook::after_sign;

use crate::builtins::arguments::{BLOCKS, VARS, WEIGHTS};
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
        settings: &[Setting { summary: key!("option-terms-order"), ..ORDER }, VARS, BLOCKS, WEIGHTS],
        examples: &[
            ("terms((x - y)^2 + 1)", "[x^2, -2*x*y, y^2, 1]"),
            ("terms(4x*y^2*z + 4z^2 - 5x^3 + 7x^2*z^2, order: lex)", "[-5*x^3, 7*x^2*z^2, 4*x*y^2*z, 4*z^2]"),
        ],
        ..Builtin::new(Topic::Polynomials, "terms", "f", 1..=1, terms)
    },
    Builtin {
        aliases: &["multideg"],
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
        examples: &[
            ("multidegree(4x*y^2*z - 5x^3, order: lex)", "[3, 0, 0]"),
            ("multidegree(x^2 + y, order: lex, vars: [y, x])", "[1, 0]"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Polynomials, "multidegree", "f", 1..=1, multidegree)
    },
    Builtin {
        examples: &[
            ("degree(x^2y + x)", "3"),
            ("degree(x^2y + x, y)", "1"),
            ("degree(0)", "-1"),
            ("degree(ideal(y - x^2, z - x^3))", "3"),
        ],
        gives: Gives::Counts,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "degree", "f, variable", 1..=2, degree)
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
        examples: &[("lc(3x^2 + 5)", "3"), ("lc(x^2y + 2x^2 + y^5, x)", "y + 2")],
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "lc", "f, variable", 1..=2, |call| Ok(leading(call)?.0))
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
        examples: &[("lm(2x + 3y^2)", "y^2"), ("lm(2x + 3y^2, order: lex)", "x")],
        gives: Gives::Polynomials,
        variables_from: 1,
        ..Builtin::new(Topic::Polynomials, "lm", "f, variable", 1..=2, |call| Ok(leading(call)?.1))
    },
    Builtin {
        settings: &[ORDER, VARS, BLOCKS, WEIGHTS],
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
    if let Some(point) = name.as_ref().map(Value::from).or(call.arguments.get(1).cloned()) {
        let term = |&(item, place): &(&Value, usize)| {
            formula!("{}·{}^{}", after_sign(item.clone()), &point, items.len() - place)
        };
        step!(call.trace, "{}", series(&Vec::from_iter(items.iter().zip(1..)), " + ", term); "coefficients-times-powers");
    }
    if let Some(f) = name.clone().and_then(|name| Space::new(space.domain.clone(), [name]).compact_from(items)) {
        return Ok(f);
    }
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
    note!(call.trace, "coefficients-with-zeros", variable = board.variable());
    let mut table = table!(call.trace, label!("column-power"), label!("column-coefficient"));
    for (power, entry) in f.coefficients().iter().enumerate().rev() {
        row!(table, formula!("{}^{}", board.variable(), power), ask(board.entry(entry)));
    }
    call.trace.show(table);
    Ok(Value::list(f.coefficients().iter().rev().map(|entry| board.entry(entry))))
}

fn coefficient(call: &mut Call) -> Result<Value> {
    let (coefficient, monomial) = (coefficient_of_monomial(call)?, &call.arguments[1]);
    step!(call.trace, "f = {}", &call.arguments[0]; "multiplied-out");
    note!(
        call.trace,
        "coefficient-of-monomial",
        is_absent = coefficient.is_zero(),
        monomial,
        coefficient = ask(&coefficient)
    );
    Ok(coefficient)
}

fn coefficient_of_monomial(call: &mut Call) -> Result<Value> {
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
    if let Some(term) = f.find(&wanted) {
        return Ok(space.scalar(&f.coefficients()[term]));
    }
    if f.variables() > 1 && !monomial.is_constant() && multiples.next().is_some() {
        call.host.note(message!("no-such-term"));
    }
    Ok(space.scalar(&Scalar::ZERO))
}

fn terms(call: &mut Call) -> Result<Value> {
    let (space, value) = (call.space(call.arguments)?, &call.arguments[0]);
    call.context.check_bytes(space.embed(value, call.context)?.len() as f64 * TERM_BYTES)?;
    let is_ordered = call.setting("order").or(call.setting("vars")).is_some() || call.has_composite_order();
    if !is_ordered && !call.trace.is_on() {
        return Ok(value.mapped_into(&space.domain, call.context)?.terms());
    }
    let board =
        if is_ordered { ordered_board(call)? } else { Board::sparse(space, MonomialOrder::GradedLex, call.context) };
    let terms = board.sorted_terms(&*board.space.embed(value, call.context)?, &mut call.trace)?;
    Ok(Value::list(terms.into_iter().map(|term| board.space.value(board.ring.polynomial([term])))))
}

/// The variables and the order that are asked for or implied, and else those in which a polynomial prints.
fn ordered_board<'a>(call: &Call<'a>) -> Result<SparseBoard<'a>> {
    let space = call.ordered_space(&call.arguments[..1], &[])?;
    let order = call.order_on(&space.variables, call.monomial_order().unwrap_or(MonomialOrder::GradedLex))?;
    Ok(Board::sparse(space, order, call.context))
}

fn multidegree(call: &mut Call) -> Result<Value> {
    call.polynomial()?;
    let board = ordered_board(call)?;
    let lead = board.leading_term(&*board.space.embed(&call.arguments[0], call.context)?, &mut call.trace)?;
    let (exponents, _) = lead.ok_or_else(|| call.blame(0, error!(Undefined, "multidegree-of-zero")))?;
    let multidegree = Value::list(exponents);
    note!(
        call.trace,
        "multidegree-is",
        variables = Value::list(&*board.space.variables),
        multidegree = ask(&multidegree)
    );
    Ok(multidegree)
}

fn degree(call: &mut Call) -> Result<Value> {
    if matches!(call.arguments[0].plain(), Value::Ideal(_) | Value::List(_)) {
        return crate::builtins::ideals::degree(call);
    }
    let is_total = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    if let Some(f) = operands.values[0].as_polynomial().filter(|f| *f.space() == operands.space && !call.trace.is_on())
        && f.as_compact().is_some()
    {
        return Ok(f.degree(0).into());
    }
    let f = operands.sparse(0)?;
    if call.trace.is_on() {
        let board = Board::sparse(operands.space.clone(), MonomialOrder::GradedLex, call.context);
        let variable = (!is_total || f.variables() < 2).then_some(operands.main);
        return Ok(board.degree(&f, variable, &mut call.trace)?.map_or(Value::from(-1), Value::from));
    }
    Ok(match () {
        () if f.is_zero() => Value::from(-1),
        () if is_total && f.variables() > 1 => Integer::from(f.total_degree()).into(),
        () => f.degree(operands.main).into(),
    })
}

/// The leading coefficient and monomial; both 0 for zero.
fn leading(call: &mut Call) -> Result<(Value, Value)> {
    let is_whole = call.arguments.len() == 1;
    let operands = call.operands_or_any(1)?;
    let (space, f) = (&operands.space, operands.sparse(0)?);
    let ring = space.ring(call.context);
    if f.is_zero() {
        note!(call.trace, "zero-has-no-terms");
        return Ok((space.scalar(&Scalar::ZERO), space.scalar(&Scalar::ZERO)));
    }
    if !is_whole {
        if call.setting("order").or(call.setting("vars")).is_some() || call.has_composite_order() {
            return Err(error!(Argument, "variable-or-order"));
        }
        let board = Board::sparse(space.clone(), MonomialOrder::GradedLex, call.context);
        let (power, coefficient) = board.collect(&f, operands.main, &mut call.trace)?.swap_remove(0);
        note!(call.trace, "highest-power-leads");
        return Ok((space.value(coefficient), space.value(ring.monomial(ring.base.one(), &[(operands.main, power)]))));
    }
    if call.trace.is_on() || call.setting("vars").is_some() {
        let board = ordered_board(call)?;
        if let Some((exponents, c)) =
            board.leading_term(&*board.space.embed(&call.arguments[0], call.context)?, &mut call.trace)?
        {
            let monomial = board.space.value(board.ring.polynomial([(exponents, Scalar::ONE)]));
            match call.builtin.name {
                "lc" => step!(call.trace, "lc(f) = {}", ask(space.scalar(&c)); "its-coefficient"),
                "lm" => step!(call.trace, "lm(f) = {}", ask(&monomial); "without-its-coefficient"),
                _ => {}
            }
            return Ok((space.scalar(&c), monomial));
        }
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
    let board = Board::sparse(space.clone(), MonomialOrder::GradedLex, call.context);
    let parts = board.collect(&f, operands.main, &mut call.trace)?.into_iter();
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
