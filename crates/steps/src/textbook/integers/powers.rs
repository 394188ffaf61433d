//! Powers modulo an integer or a polynomial.
//! Source: binary powering from the right, and Euler's theorem; Knuth, TAOCP 2, §4.6.3.
//! Cost: at most 2b modular products for an exponent of b bits.

use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Powering {
    Squaring,
    Euler,
}

pub const METHODS: [Method<Powering>; 2] = [
    Method::new("squaring", key!("method-squaring"), Powering::Squaring),
    Method::new("euler", key!("method-euler"), Powering::Euler),
];

/// Bits of the exponent times the size of the modulus, which is about what the table holds.
const MAX_RECORDED_SIZE: usize = 1 << 27;
const MAX_EXPONENT_BITS: u32 = 1 << 20;
/// A coefficient in a table takes about this many bits.
const COEFFICIENT_BITS: usize = 256;

/// Repeated squaring from the lowest bit. The exponent is not negative.
fn by_squaring<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<R::Element> {
    let (ring, show, bits) = (&board.ring, |element: &R::Element| board.show(element), exponent.significant_bits());
    let size = R::size(modulus) * if board.is_integers() { 1 } else { COEFFICIENT_BITS };
    if bits > MAX_EXPONENT_BITS || bits as usize * size > MAX_RECORDED_SIZE {
        return Err(over_teaching_limit(message!("method-power-limit")));
    }
    let mut square = board.remainder(base, modulus)?;
    if square != *base {
        step!(trace, "{} ≡ {} (mod {})", show(base), board.ask(&square), show(modulus); "reduce-base");
    }
    if bits == 0 {
        note!(trace, "power-zero");
        return board.remainder(&ring.one(), modulus);
    }
    note!(trace, "exponent-in-binary", exponent, bits = ask(exponent.to_string_radix(2)));
    note!(trace, "square-and-multiply", modulus = show(modulus));
    let mut table = table!(trace, "k", label!("column-bit"));
    table.headers.extend([formula!("{}^k", show(&square)), label!("column-product")]);
    let mut product: Option<R::Element> = None;
    for place in 0..bits {
        board.context.poll()?;
        if place > 0 {
            square = board.multiply_modulo(&square, &square, modulus)?;
        }
        let mut last = Line::blank();
        if exponent.get_bit(place) {
            let next = product.as_ref().map(|product| board.multiply_modulo(product, &square, modulus)).transpose()?;
            if table.is_on() {
                last = next.as_ref().map_or_else(|| show(&square).into(), |next| board.ask(next).into());
            }
            product = next.or_else(|| Some(square.clone()));
        }
        let weight = || if place < 20 { (1u32 << place).into() } else { formula!("2^{}", place) };
        let hole = if place > 0 { ask } else { Hole::from };
        row!(table, weight(), u32::from(exponent.get_bit(place)), hole(show(&square)), last);
    }
    trace.show(table);
    Ok(product.unwrap_or(square))
}

/// Reduces the exponent by `phi`, the number of units, if that is given, and then squares.
pub fn power<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    (modulus, phi): (&R::Element, Option<Integer>),
    trace: &mut Trace,
) -> Result<R::Element> {
    let Some(phi) = &phi else { return by_squaring(board, base, exponent, modulus, trace) };
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    if exponent < phi {
        note!(trace, "exponent-already-small", phi);
        return by_squaring(board, base, exponent, modulus, trace);
    }
    let gcd = ring.bezout(base, modulus, board.context)?.gcd;
    let claim = || formula!("gcd({}, {}) = {}", show(base), show(modulus), board.ask(&gcd));
    let (quotient, mut rest): (Integer, Integer) = exponent.div_rem_ref(phi).into();
    if ring.is_one(&gcd) {
        step!(trace, "{}", claim(); "by-euler-theorem", base = show(base), phi);
    } else {
        step!(trace, "{}", claim(); "powers-repeat-later", base = show(base), phi);
    }
    step!(trace, "{} = {}·{} + {}", exponent, quotient, phi, ask(&rest); "divide-exponent");
    let reason = if ring.is_one(&gcd) { words!("only-remainder-counts") } else { words!("keep-one-period") };
    if !ring.is_one(&gcd) {
        rest += phi;
    }
    step!(trace, "{}^{} ≡ {}^{} (mod {})", show(base), exponent, show(base), &rest, show(modulus); reason);
    by_squaring(board, base, &rest, modulus, trace)
}
