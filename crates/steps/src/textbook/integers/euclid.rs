//! Euclid's algorithm and its extended table, for integers and polynomials.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 3.
//! Cost: O(n) divisions and O(n²) field or bit operations, for degree n or n bits.

use algebra::congruence::Principal;
use algebra::euclid::Bezout;
use kernel::context::Context;
use kernel::error::Result;

use super::Board;
use crate::trace::{Line, Table, Trace, ask, note, step};

/// The positive or monic gcd, by lines a = q·b + r.
pub fn gcd<R: Principal>(board: &Board<R>, a: &R::Element, b: &R::Element, trace: &mut Trace) -> Result<R::Element> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.value(element));
    board.check_euclid(a, b, trace)?;
    let (mut dividend, mut divisor) = (without_sign(board, a)?.0, without_sign(board, b)?.0);
    if dividend != *a || divisor != *b {
        step!(trace, "gcd({}, {}) = gcd({}, {})", show(a), show(b), show(&dividend), show(&divisor); "signs do not matter");
    }
    if ring.is_zero(&divisor) {
        note!(trace, "Everything divides 0, so the gcd comes from {} alone.", show(&dividend));
        return ring.normalize(&dividend, board.context);
    }
    if board.is_smaller(&dividend, &divisor)? && !ring.is_zero(&dividend) {
        std::mem::swap(&mut dividend, &mut divisor);
    }
    while !ring.is_zero(&divisor) {
        board.context.poll()?;
        let (quotient, remainder) = ring.divide_with_remainder(&dividend, &divisor, board.context)?;
        step!(trace, "{} = {}·{} + {}", show(&dividend), ask(show(&quotient)), show(&divisor), ask(show(&remainder));
            "divide by {}", show(&divisor));
        dividend = std::mem::replace(&mut divisor, remainder);
    }
    let gcd = ring.normalize(&dividend, board.context)?;
    if gcd == dividend {
        note!(trace, "The remainder is 0, so the last divisor is the gcd: {}.", show(&gcd));
    } else {
        note!(trace, "The remainder is 0, so the gcd is the last divisor made monic: {}.", ask(show(&gcd)));
    }
    Ok(gcd)
}

/// An integer's absolute value and the sign that gives it; a polynomial itself, and 1.
fn without_sign<R: Principal>(board: &Board<R>, a: &R::Element) -> Result<(R::Element, R::Element)> {
    let sign = if board.space.is_some() { board.ring.one() } else { board.ring.normalizing_unit(a, board.context)? };
    Ok((board.ring.try_multiply(a, &sign, board.context)?, sign))
}

/// A row of the extended table: a remainder, and the multipliers that give it.
#[derive(Clone)]
pub struct Row<E> {
    pub remainder: E,
    pub multipliers: Vec<E>,
}

impl<E> Row<E> {
    pub fn scaled<R: Principal<Element = E>>(&self, ring: &R, factor: &E, context: &Context) -> Result<Self> {
        let multipliers = self
            .multipliers
            .iter()
            .map(|entry| ring.try_multiply(entry, factor, context))
            .collect::<Result<Vec<_>>>()?;
        Ok(Self { remainder: ring.try_multiply(&self.remainder, factor, context)?, multipliers })
    }

    /// Adds it to a table with the columns r, q and the multipliers. A row with a quotient was worked out.
    fn write<R: Principal<Element = E>>(&self, board: &Board<R>, quotient: Option<&E>, table: &mut Table) {
        if !table.is_on() {
            return;
        }
        let cell =
            |entry: &E| if quotient.is_some() { ask(board.value(entry)).into() } else { board.value(entry).into() };
        let start = [cell(&self.remainder), quotient.map_or_else(Line::blank, cell)];
        table.push(start.into_iter().chain(self.multipliers.iter().map(cell)).collect());
    }
}

/// Fills the table from two rows, and returns the row of the gcd and the row whose remainder is 0.
pub fn reduce_rows<R: Principal>(
    board: &Board<R>,
    rows: [Row<R::Element>; 2],
    mut table: Table,
    trace: &mut Trace,
) -> Result<[Row<R::Element>; 2]> {
    let ring = &board.ring;
    board.check_euclid(&rows[0].remainder, &rows[1].remainder, trace)?;
    let unsigned = |row: &Row<R::Element>| {
        without_sign(board, &row.remainder).and_then(|(_, sign)| row.scaled(ring, &sign, board.context))
    };
    let (mut upper, mut lower) = (unsigned(&rows[0])?, unsigned(&rows[1])?);
    if board.is_smaller(&upper.remainder, &lower.remainder)? {
        std::mem::swap(&mut upper, &mut lower);
    }
    upper.write(board, None, &mut table);
    lower.write(board, None, &mut table);
    while !ring.is_zero(&lower.remainder) {
        board.context.poll()?;
        let quotient;
        (quotient, upper.remainder) = ring.divide_with_remainder(&upper.remainder, &lower.remainder, board.context)?;
        ring.try_add_scaled(&mut upper.multipliers, &lower.multipliers, &ring.negate(&quotient), board.context)?;
        upper.write(board, Some(&quotient), &mut table);
        std::mem::swap(&mut upper, &mut lower);
    }
    trace.show(table);
    let unit = ring.normalizing_unit(&upper.remainder, board.context)?;
    if !ring.is_one(&unit) {
        note!(trace, "Multiply the last row with $r ≠ 0$ by {}, to make $r$ monic.", ask(board.value(&unit)));
    }
    Ok([upper.scaled(ring, &unit, board.context)?, lower])
}

pub fn explain_rows(trace: &mut Trace) {
    note!(trace, "Divide the last two $r$ for the quotient $q$.");
    note!(trace, "The next row is the upper of those two minus $q$ times the lower.");
}

/// The table r, q, u, v, with r = u·a + v·b on each row.
pub fn extended<R: Principal>(
    board: &Board<R>,
    a: &R::Element,
    b: &R::Element,
    trace: &mut Trace,
) -> Result<Bezout<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.value(element));
    if ring.is_zero(a) && ring.is_zero(b) {
        note!(trace, "Both are 0, and so is their gcd.");
        return ring.bezout(a, b, board.context);
    }
    note!(trace, "Every row has $r = u·{} + v·{}$.", show(a), show(b));
    explain_rows(trace);
    let first = Row { remainder: a.clone(), multipliers: vec![ring.one(), ring.zero()] };
    let second = Row { remainder: b.clone(), multipliers: vec![ring.zero(), ring.one()] };
    let [last, _] = reduce_rows(board, [first, second], trace.table(&["r", "q", "u", "v"]), trace)?;
    let bezout = Bezout { gcd: last.remainder, u: last.multipliers[0].clone(), v: last.multipliers[1].clone() };
    step!(trace, "{} = {}·{} + {}·{}", show(&bezout.gcd), show(&bezout.u), show(a), show(&bezout.v), show(b);
        "the last row with $r ≠ 0$");
    Ok(bezout)
}

/// The table r, q, v. `None` when `a` and the nonzero modulus share a factor.
pub fn inverse<R: Principal>(
    board: &Board<R>,
    a: &R::Element,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<Option<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.value(element));
    let reduced = ring.remainder(a, modulus, board.context)?;
    if reduced != *a {
        step!(trace, "{} ≡ {} (mod {})", show(a), ask(show(&reduced)), show(modulus); "reduce");
    }
    note!(trace, "Every row has $r ≡ v·{} (mod {})$.", show(&reduced), show(modulus));
    explain_rows(trace);
    let first = Row { remainder: modulus.clone(), multipliers: vec![ring.zero()] };
    let second = Row { remainder: reduced.clone(), multipliers: vec![ring.one()] };
    let [last, _] = reduce_rows(board, [first, second], trace.table(&["r", "q", "v"]), trace)?;
    if !ring.is_one(&last.remainder) {
        note!(trace, "The gcd is {}, not 1, so there is no inverse.", show(&last.remainder));
        return Ok(None);
    }
    let (multiplier, inverse) = (&last.multipliers[0], ring.remainder(&last.multipliers[0], modulus, board.context)?);
    step!(trace, "{}·{} ≡ 1 (mod {})", show(multiplier), show(&reduced), show(modulus); "the row with $r = 1$");
    if inverse != *multiplier {
        step!(trace, "{} ≡ {} (mod {})", show(multiplier), ask(show(&inverse)), show(modulus); "reduce");
    }
    Ok(Some(inverse))
}
