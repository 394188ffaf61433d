//! Products by a chosen method, and Fourier transforms.

use algebra::classical::fourier;
use steps::textbook::integers::sieve;
use steps::textbook::moduli::Chosen;
use steps::textbook::polynomials::{fourier as by_hand, products};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&by_hand::METHODS],
        examples: &[
            ("fft([1, 2, 3, 4], 4) mod 17", "[10, 7, 15, 6]"),
            ("fft(1 + 2x, 4) mod 17", "[3, 9, 16, 10]"),
            ("fft([1, 2, 3, 4], I)", "[10, -2 - 2*I, -2, -2 + 2*I]"),
        ],
        ..Builtin::new(Topic::Polynomials, "fft", "values, w", 2..=2, forward)
    },
    Builtin {
        methods: &[&by_hand::METHODS],
        examples: &[("ifft([10, 7, 15, 6], 4) mod 17", "[1, 2, 3, 4]")],
        ..Builtin::new(Topic::Polynomials, "ifft", "values, w", 2..=2, |call| transform(call, true))
    },
    Builtin {
        examples: &[("fourierprime(4)", "17"), ("fourierprime(20)", "7340033")],
        ..Builtin::new(Topic::Polynomials, "fourierprime", "k", 1..=1, |call| {
            let exponent = call.count(0)?;
            if call.trace.is_on() && exponent <= u64::from(u64::BITS) {
                note!(call.trace, "try-fourier-candidates", exponent);
                let step = Integer::from(1) << exponent as u32;
                if let Some(prime) = sieve::search(step.clone() + 1u8, &step, call.context, &mut call.trace)? {
                    return Ok(prime.into());
                }
            }
            beyond_hand(words!("by-testing-each"), &mut call.trace);
            fourier::fourier_prime(exponent, &Integer::new(), call.context).map(Value::from)
        })
    },
];

pub fn multiply(call: &mut Call) -> Result<Value> {
    if call.setting("base").is_some() {
        return Err(error!(Argument, "base-is-for-integers"));
    }
    let mut operands = call.in_any_variable(call.arguments)?;
    let is_by_author = call.word("method") == Some(products::BY_AUTHOR.name);
    let Some(method) = call.method(if is_by_author { &[products::BY_AUTHOR] } else { &products::METHODS })? else {
        let space = &operands.space;
        return Ok(space.value(space.ring(call.context).product(&*operands.sparse(0)?, &*operands.sparse(1)?)?));
    };
    let chosen = Chosen { wanted_modulo: call.polynomial_modulus.cloned(), ..call.chosen()? };
    if let ([root], []) = (&*chosen.roots, &*chosen.moduli) {
        // Only a root such as I, which is a number, leaves the ring of the product as it is.
        let domain = Space::common(&operands.space.domain, [root])?.domain;
        if domain != operands.space.domain && root.as_number().is_none() {
            return Err(error!(Argument, "root-not-in-ring", root));
        }
        operands.space = operands.space.over(domain);
    }
    let (board, [f, g]) = operands.on_board()?;
    board.value(&board.product([&f, &g], method, &chosen, &mut call.trace)?)
}

/// A polynomial has as many values as the root has powers.
fn forward(call: &mut Call) -> Result<Value> {
    if call.arguments[0].coefficients().is_none() {
        return transform(call, false);
    }
    call.read(1, message!("a-root-of-unity"), Value::as_constant)?;
    let (space, dense) = call.univariate(call.arguments)?;
    let (domain, root) = (&space.domain, space.dense_ring().leading(&dense[1]));
    let order = fourier::order_of_root(domain, &root, call.context)?;
    let order = order.ok_or_else(|| call.blame(1, error!(Undefined, "not-root-of-unity")))?;
    if dense[0].len() > order {
        let message = message!("root-order-too-low", order, degree = dense[0].degree());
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
    let (length, scalar) =
        (values.len(), root.as_constant().ok_or_else(|| call.expected(1, message!("a-root-of-unity")))?);
    if length == 0 {
        return Err(call.blame(0, call.usage(message!("empty-transform"))));
    }
    if !fourier::is_principal_root(domain, scalar, length, context)? {
        let error = error!(Undefined, "root-not-primitive", root = field.value(&root), length);
        return Err(call.blame(1, error.with_hint(message!("hint-root-order"))));
    }
    if is_inverse && field.try_inverse(&field.small(length as i64), context)?.is_none() {
        return Err(error!(Undefined, "length-not-invertible", length));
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
