//! Powers modulo an integer or a polynomial.
//! Source: binary powering from either end, and Euler's theorem; Knuth, TAOCP 2, §4.6.3.
//! Cost: at most 2b modular products for an exponent of b bits.

use algebra::congruence::Class;

use super::remainders;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Powering {
    Squaring,
    LeftToRight,
    Euler,
    Remainders,
}

pub const METHODS: [Method<Powering>; 4] = [
    Method::new("squaring", key!("method-squaring"), Powering::Squaring),
    Method::new("lefttoright", key!("method-left-to-right"), Powering::LeftToRight),
    Method::new("euler", key!("method-euler"), Powering::Euler),
    Method::new("crt", key!("method-power-by-remainders"), Powering::Remainders),
];
/// So many of the methods need no finite ring.
pub const BINARY_METHODS: usize = 2;

/// A prime power in the modulus.
pub struct Part<E> {
    pub prime: E,
    pub exponent: u32,
    /// The number of units modulo it.
    pub phi: Integer,
}

/// Bits of the exponent times the size of the modulus, which is about what the table holds.
const MAX_RECORDED_SIZE: usize = 1 << 27;
const MAX_EXPONENT_BITS: u32 = 1 << 20;
/// A coefficient in a table takes about this many bits.
const COEFFICIENT_BITS: usize = 256;
/// The leading parts of a longer exponent are not written out.
const MAX_WRITTEN_BITS: u32 = 64;

/// The reduced base, with the opening of either binary method; `None` for the exponent 0.
fn start<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<Option<R::Element>> {
    let bits = exponent.significant_bits();
    let size = R::size(modulus) * if board.is_integers() { 1 } else { COEFFICIENT_BITS };
    if bits > MAX_EXPONENT_BITS || bits as usize * size > MAX_RECORDED_SIZE {
        return Err(over_teaching_limit(message!("method-power-limit")));
    }
    let reduced = board.remainder(base, modulus)?;
    if reduced != *base {
        step!(trace, "{} ≡ {} (mod {})", board.show(base), board.ask(&reduced), board.show(modulus); "reduce-base");
    }
    if bits == 0 {
        note!(trace, "power-zero");
        return Ok(None);
    }
    note!(trace, "exponent-in-binary", exponent, bits = ask(exponent.to_string_radix(2)));
    Ok(Some(reduced))
}

fn power_header<R: Measured>(board: &Board<R>, base: &R::Element, modulus: &R::Element) -> Line {
    let template = if board.is_integers() { "{}^k mod {}" } else { "{}^k mod ({})" };
    formula!(template, board.show(base), board.show(modulus))
}

/// From the highest bit: square, and multiply by the base where the bit is 1. The exponent is not negative.
fn left_to_right<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<R::Element> {
    let Some(base) = start(board, base, exponent, modulus, trace)? else {
        return board.remainder(&board.ring.one(), modulus);
    };
    let (bits, shown) = (exponent.significant_bits(), board.show(&base));
    note!(trace, "read-bits-from-left", base = &shown, modulus = board.show(modulus));
    let mut table =
        table!(trace, "k", label!("column-bit"), label!("column-square"), power_header(board, &base, modulus), "");
    row!(table, 1, 1, Line::blank(), &shown, words!("cell-start"));
    let mut power = base.clone();
    for place in (0..bits - 1).rev() {
        board.context.poll()?;
        let (square, bit) = (board.multiply_modulo(&power, &power, modulus)?, exponent.get_bit(place));
        let next = if bit { board.multiply_modulo(&square, &base, modulus)? } else { square.clone() };
        let last = std::mem::replace(&mut power, next);
        let squared = || board.ask(&square).found_modulo(formula!("{}^2", board.show(&last)), board.show(modulus));
        let product =
            || board.ask(&power).found_modulo(formula!("{}·{}", board.show(&square), &shown), board.show(modulus));
        let read =
            || if bits - place > MAX_WRITTEN_BITS { formula!("…") } else { Integer::from(exponent >> place).into() };
        match bit {
            true => row!(table, read(), 1, squared(), product(), words!("cell-square-multiply")),
            false => row!(table, read(), 0, squared(), board.show(&power), words!("cell-square")),
        }
    }
    trace.show(table);
    step!(trace, "{}^{} ≡ {} (mod {})", shown, exponent, board.show(&power), board.show(modulus));
    Ok(power)
}

/// The power modulo each prime power, with the exponent reduced there, and then the Chinese remainder theorem.
fn by_remainders<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    parts: &[Part<R::Element>],
    trace: &mut Trace,
) -> Result<R::Element> {
    let (ring, show, mut classes) = (&board.ring, |element: &R::Element| board.show(element), Vec::new());
    for Part { prime, exponent: times, phi } in parts {
        let modulus = board.power(prime, *times as usize)?;
        heading!(trace, "modulo-prime", prime = show(&modulus));
        let reduced = board.remainder(base, &modulus)?;
        if reduced != *base {
            step!(trace, "{} ≡ {} (mod {})", show(base), board.ask(&reduced), show(&modulus); "reduce-base");
        }
        let is_unit = !ring.is_zero(&board.remainder(&reduced, prime)?);
        if !is_unit && exponent >= times {
            step!(trace, "{}^{} ≡ {} (mod {})", show(base), exponent, ask(0), show(&modulus);
                "power-holds-prime", prime = show(prime), times = *times);
            classes.push(Class { residue: ring.zero(), modulus });
            continue;
        }
        let rest = if is_unit { Integer::from(exponent % phi) } else { exponent.clone() };
        if rest != *exponent {
            step!(trace, "φ({}) = {}", show(&modulus), ask(phi); "by-euler-theorem", base = show(&reduced), phi);
            step!(trace, "{} ≡ {} (mod {})", exponent, ask(&rest), phi; "only-remainder-counts");
        }
        let residue = trace.nested(|trace| by_squaring(board, &reduced, &rest, &modulus, trace))?;
        let reason = || if rest > 2 { words!("by-repeated-squaring") } else { Line::blank() };
        if (&reduced, &rest) == (base, exponent) {
            step!(trace, "{}^{} ≡ {} (mod {})", show(base), exponent, board.ask(&residue), show(&modulus); reason());
        } else {
            step!(trace, "{}^{} ≡ {}^{} ≡ {} (mod {})", show(base), exponent, show(&reduced), &rest, board.ask(&residue),
                show(&modulus); reason());
        }
        classes.push(Class { residue, modulus });
    }
    if classes.len() < 2 {
        return Ok(classes.pop().map_or(ring.zero(), |class| class.residue));
    }
    heading!(trace, "combine-congruences");
    let unknown = board.space.free_name(&["x", "h", "w"], "x");
    Ok(remainders::gauss(board, &classes, &unknown, trace)?.residue)
}

/// Repeated squaring from the lowest bit. The exponent is not negative.
fn by_squaring<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<R::Element> {
    let (show, bits) = (|element: &R::Element| board.show(element), exponent.significant_bits());
    let Some(mut square) = start(board, base, exponent, modulus, trace)? else {
        return board.remainder(&board.ring.one(), modulus);
    };
    note!(trace, "square-and-multiply", modulus = show(modulus));
    let mut table = table!(trace, "k", label!("column-bit"));
    table.headers.extend([power_header(board, &square, modulus), label!("column-product")]);
    let mut product: Option<R::Element> = None;
    for place in 0..bits {
        board.context.poll()?;
        let before = table.is_on().then(|| show(&square));
        if place > 0 {
            square = board.multiply_modulo(&square, &square, modulus)?;
        }
        let mut last = Line::blank();
        if exponent.get_bit(place) {
            let next = product.as_ref().map(|product| board.multiply_modulo(product, &square, modulus)).transpose()?;
            if table.is_on() {
                last = match next.as_ref().zip(product.as_ref()) {
                    Some((next, so_far)) => board
                        .ask(next)
                        .found_modulo(formula!("{}·{}", show(so_far), show(&square)), show(modulus))
                        .into(),
                    None => show(&square).into(),
                };
            }
            product = next.or_else(|| Some(square.clone()));
        }
        let weight = || if place < 20 { (1u32 << place).into() } else { formula!("2^{}", place) };
        let hole = || match before.filter(|_| place > 0) {
            Some(before) => board.ask(&square).found_modulo(formula!("{}^2", before), show(modulus)),
            None => show(&square).into(),
        };
        row!(table, weight(), u32::from(exponent.get_bit(place)), hole(), last);
    }
    trace.show(table);
    let power = product.unwrap_or(square);
    step!(trace, "{}^{} ≡ {} (mod {})", show(base), exponent, show(&power), show(modulus); "power-is-last-product");
    Ok(power)
}

/// `parts` are those of the modulus, which only the methods that are not binary need.
pub fn power<R: Measured>(
    board: &Board<R>,
    method: Powering,
    (base, exponent): (&R::Element, &Integer),
    (modulus, parts): (&R::Element, &[Part<R::Element>]),
    trace: &mut Trace,
) -> Result<R::Element> {
    match method {
        Powering::Squaring => by_squaring(board, base, exponent, modulus, trace),
        Powering::LeftToRight => left_to_right(board, base, exponent, modulus, trace),
        Powering::Euler => {
            by_euler(board, base, exponent, (modulus, &parts.iter().map(|part| &part.phi).product()), trace)
        }
        Powering::Remainders => by_remainders(board, base, exponent, parts, trace),
    }
}

/// Reduces the exponent by `phi`, the number of units, and then squares.
fn by_euler<R: Measured>(
    board: &Board<R>,
    base: &R::Element,
    exponent: &Integer,
    (modulus, phi): (&R::Element, &Integer),
    trace: &mut Trace,
) -> Result<R::Element> {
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
