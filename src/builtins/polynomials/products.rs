//! Products by a chosen method, and Fourier transforms.

use algebra::classical::fourier;
use steps::textbook::polynomials::{fourier as by_hand, products};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        summary: "The values at 1, w, w^2, ... of the polynomial with these coefficients, lowest first. \
                  The order of the root of unity w is the length of the list. The polynomial itself may be given.",
        methods: &[&by_hand::METHODS],
        examples: &[
            ("fft([1, 2, 3, 4], 4) mod 17", "[10, 7, 15, 6]"),
            ("fft(1 + 2x, 4) mod 17", "[3, 9, 16, 10]"),
            ("fft([1, 2, 3, 4], I)", "[10, -2 - 2*I, -2, -2 + 2*I]"),
        ],
        ..Builtin::new(Topic::Polynomials, "fft", "values, w", 2..=2, forward)
    },
    Builtin {
        summary: "The inverse of `fft` with the same root of unity.",
        methods: &[&by_hand::METHODS],
        examples: &[("ifft([10, 7, 15, 6], 4) mod 17", "[1, 2, 3, 4]")],
        ..Builtin::new(Topic::Polynomials, "ifft", "values, w", 2..=2, |call| transform(call, true))
    },
    Builtin {
        summary: "The least prime that is 1 modulo 2^k, so that it has roots of unity of order 2^k.",
        examples: &[("fourierprime(4)", "17"), ("fourierprime(20)", "7340033")],
        ..Builtin::new(Topic::Polynomials, "fourierprime", "k", 1..=1, |call| {
            fourier::fourier_prime(call.count(0)?, &Integer::new(), call.context).map(Value::from)
        })
    },
];

pub fn multiply(call: &mut Call) -> Result<Value> {
    if call.setting("base").is_some() {
        return Err(Error::argument("the option `base:` is for integers"));
    }
    let operands = call.in_any_variable(call.arguments)?;
    let Some(method) = call.method(&products::METHODS)? else {
        let space = &operands.space;
        return Ok(space.value(space.ring(call.context).product(&*operands.sparse(0)?, &*operands.sparse(1)?)?));
    };
    let (board, [f, g]) = operands.on_board()?;
    board.value(&board.product(&f, &g, method, &mut call.trace)?)
}

/// A polynomial has as many values as the root has powers.
fn forward(call: &mut Call) -> Result<Value> {
    if call.arguments[0].coefficients().is_none() {
        return transform(call, false);
    }
    call.read(1, "a root of unity", Value::as_constant)?;
    let (space, dense) = call.univariate(call.arguments)?;
    let (domain, root) = (&space.domain, space.dense_ring().leading(&dense[1]));
    let order = fourier::order_of_root(domain, &root, call.context)?;
    let order = order.ok_or_else(|| {
        call.blame(1, Error::undefined("this is no root of unity here").with_hint("`fourierprime(k)` gives a modulus"))
    })?;
    if dense[0].len() > order {
        let message =
            format!("the root has order {order}, and a polynomial of degree {} needs more values", dense[0].degree());
        return Err(call.blame(1, Error::undefined(message)));
    }
    let coefficient = |index: usize| space.scalar(dense[0].coefficients().get(index).unwrap_or(&Scalar::ZERO));
    call.on(&[Value::list((0..order).map(coefficient)), call.arguments[1].clone()], |call| transform(call, false))
}

fn transform(call: &mut Call, is_inverse: bool) -> Result<Value> {
    let (items, context) = (call.list(0)?, call.context);
    let board = Board::entries(&call.space(&[items, &call.arguments[1..]].concat())?, context);
    let field = &board.ring;
    let (values, root, domain) = (field.entries(items)?, field.entry(&call.arguments[1])?, &field.domain);
    let (length, scalar) = (values.len(), root.as_constant().ok_or_else(|| call.expected(1, "a root of unity"))?);
    if length == 0 {
        return Err(call.blame(0, call.usage("a transform needs at least one value")));
    }
    if !fourier::is_principal_root(domain, scalar, length, context)? {
        let error =
            Error::undefined(format!("{} is no primitive root of unity of order {length} here", field.value(&root)));
        return Err(call.blame(
            1,
            error.with_hint("the order of the root must be the length of the list; `fourierprime(k)` gives a modulus"),
        ));
    }
    if is_inverse && field.try_inverse(&field.small(length as i64), context)?.is_none() {
        return Err(Error::undefined(format!(
            "the inverse transform divides by the length {length}, which has no inverse here"
        )));
    }
    let fast: by_hand::Transform = |board, values, root, trace| match Entry::constants(values).zip(root.as_constant()) {
        Some((scalars, root)) => Ok(fourier::transform(&board.ring.domain, &scalars, root, board.context)?
            .into_iter()
            .map(Entry::Constant)
            .collect()),
        None => (by_hand::FFT.run)(board, values, root, trace),
    };
    let method = call.method(&by_hand::METHODS)?.unwrap_or(fast);
    let result = match is_inverse {
        true => by_hand::inverse(&board, &values, &root, method, &mut call.trace)?,
        false => method(&board, &values, &root, &mut call.trace)?,
    };
    Ok(field.values(&result))
}
