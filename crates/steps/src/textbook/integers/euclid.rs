//! Euclid's algorithm and its extended table, for integers and polynomials.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 3.
//! Cost: O(n) divisions and O(n²) field or bit operations, for degree n or n bits.

use algebra::congruence::Principal;
use algebra::euclid::Bezout;

use crate::prelude::*;

type Extended = fn(&Board<Integers>, &Integer, &Integer, &mut Trace) -> Result<Bezout<Integer>>;

pub const EUCLID: Method<Extended> = Method::new("euclid", key!("method-euclid"), extended);

/// Euclid's algorithm writes about size² of digits. Up to these sizes that stays under 200 MB in a
/// trace, and [`UNRECORDED_FACTOR`] times more stays under a minute without one.
const MAX_BITS: usize = 30_000;
const MAX_DEGREE: usize = 1_000;
/// Outside finite rings the coefficients grow to about degree² digits each.
const MAX_GROWING_DEGREE: usize = 100;
const UNRECORDED_FACTOR: usize = 16;

/// Z or K\[x\], so that one method serves both.
pub trait Measured: Principal + Written {
    /// Bits, or the degree.
    fn size(element: &Self::Element) -> usize;
}

impl Measured for Integers {
    fn size(n: &Integer) -> usize {
        n.significant_digits::<bool>()
    }
}

impl Measured for DenseRing<Domain> {
    fn size(f: &Dense<Scalar>) -> usize {
        f.degree()
    }
}

impl<R: Measured> Board<'_, R> {
    pub fn is_integers(&self) -> bool {
        self.space.variables.is_empty()
    }

    /// Whether dividing `a` by `b` would only swap them. Neither is a negative integer.
    fn is_smaller(&self, a: &R::Element, b: &R::Element) -> Result<bool> {
        Ok(!self.ring.is_zero(b) && R::size(a) <= R::size(b) && self.remainder(a, b)? == *a)
    }

    /// Refuses operands on which Euclid's algorithm would run for minutes or fill the memory.
    pub fn check_euclid(&self, a: &R::Element, b: &R::Element, trace: &Trace) -> Result<()> {
        let factor = if trace.is_on() { 1 } else { UNRECORDED_FACTOR };
        let (limit, unit) = match &self.space.domain {
            _ if self.is_integers() => (MAX_BITS * factor, "bits"),
            domain if domain.is_finite() => (MAX_DEGREE * factor, "degree"),
            _ => (MAX_GROWING_DEGREE * factor.isqrt().isqrt(), "degree"),
        };
        if R::size(a).min(R::size(b)) <= limit {
            return Ok(());
        }
        Err(over_teaching_limit(message!("euclid-limit", limit, unit)))
    }
}

/// The positive or monic gcd, by lines a = q·b + r.
pub fn gcd<R: Measured>(board: &Board<R>, a: &R::Element, b: &R::Element, trace: &mut Trace) -> Result<R::Element> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    board.check_euclid(a, b, trace)?;
    let (mut dividend, mut divisor) = (without_sign(board, a)?.0, without_sign(board, b)?.0);
    if dividend != *a || divisor != *b {
        step!(trace, "gcd({}, {}) = gcd({}, {})", show(a), show(b), show(&dividend), show(&divisor); "signs-do-not-matter");
    }
    if ring.is_zero(&divisor) {
        note!(trace, "gcd-with-zero", other = show(&dividend));
        return ring.normalize(&dividend, board.context);
    }
    if board.is_smaller(&dividend, &divisor)? && !ring.is_zero(&dividend) {
        std::mem::swap(&mut dividend, &mut divisor);
    }
    divisions(board, &mut dividend, divisor, usize::MAX, trace)?;
    let gcd = ring.normalize(&dividend, board.context)?;
    if gcd == dividend {
        note!(trace, "gcd-is-last-divisor", gcd = show(&gcd));
    } else {
        note!(trace, "gcd-is-monic-divisor", gcd = board.ask(&gcd));
    }
    Ok(gcd)
}

/// The quotients of at most `count` divisions. The dividend is left at the last divisor.
pub fn divisions<R: Measured>(
    board: &Board<R>,
    dividend: &mut R::Element,
    mut divisor: R::Element,
    count: usize,
    trace: &mut Trace,
) -> Result<Vec<R::Element>> {
    let mut quotients = Vec::new();
    while !board.ring.is_zero(&divisor) && quotients.len() < count {
        board.context.poll()?;
        let (quotient, remainder) = board.divide_with_remainder(dividend, &divisor)?;
        step!(trace, "{} = {}·{} + {}", board.show(dividend), board.ask(&quotient), board.show(&divisor), board.ask(&remainder);
            "divide-by", divisor = board.show(&divisor));
        *dividend = std::mem::replace(&mut divisor, remainder);
        quotients.push(quotient);
    }
    Ok(quotients)
}

/// An integer's absolute value and the sign that gives it; a polynomial itself, and 1.
fn without_sign<R: Measured>(board: &Board<R>, a: &R::Element) -> Result<(R::Element, R::Element)> {
    let sign = if board.is_integers() { board.ring.normalizing_unit(a, board.context)? } else { board.ring.one() };
    Ok((board.multiply(a, &sign)?, sign))
}

/// A row of the extended table: a remainder, and the multipliers that give it.
#[derive(Clone)]
pub struct Row<E> {
    pub remainder: E,
    pub multipliers: Vec<E>,
}

impl<E> Row<E> {
    fn scaled<R: Ring<Element = E>>(&self, board: &Board<R>, factor: &E) -> Result<Self> {
        Ok(Self {
            remainder: board.multiply(&self.remainder, factor)?,
            multipliers: board.scaled(&self.multipliers, factor)?,
        })
    }

    fn entries(&self) -> impl Iterator<Item = &E> {
        std::iter::once(&self.remainder).chain(&self.multipliers)
    }

    /// Adds it to a table with the columns r, q and the multipliers. `work` is the two rows above, and their quotient.
    fn write<R: Measured<Element = E>>(&self, board: &Board<R>, work: Option<([&Self; 2], &E)>, table: &mut Table) {
        if !table.is_on() {
            return;
        }
        let show = |entry: &E| board.show(entry);
        let Some(([upper, lower], quotient)) = work else {
            let mut cells: Vec<Line> = self.entries().map(|entry| show(entry).into()).collect();
            cells.insert(1, Line::blank());
            return table.push(cells);
        };
        let cell =
            |(entry, (a, b))| board.ask(entry).found_by(formula!("{} - {}·{}", show(a), show(quotient), show(b)));
        let mut cells: Vec<Line> =
            self.entries().zip(upper.entries().zip(lower.entries())).map(cell).map(Line::from).collect();
        let division = words!("move-quotient", dividend = show(&upper.remainder), divisor = show(&lower.remainder));
        cells.insert(1, board.ask(quotient).hinted(division).first().into());
        table.push(cells);
    }
}

/// Fills the table from two rows, and returns the row of the gcd and the row whose remainder is 0.
pub fn reduce_rows<R: Measured>(
    board: &Board<R>,
    rows: [Row<R::Element>; 2],
    mut table: Table,
    trace: &mut Trace,
) -> Result<[Row<R::Element>; 2]> {
    let ring = &board.ring;
    board.check_euclid(&rows[0].remainder, &rows[1].remainder, trace)?;
    let unsigned = |row: &Row<R::Element>| row.scaled(board, &without_sign(board, &row.remainder)?.1);
    let (mut upper, mut lower) = (unsigned(&rows[0])?, unsigned(&rows[1])?);
    if board.is_smaller(&upper.remainder, &lower.remainder)? {
        std::mem::swap(&mut upper, &mut lower);
    }
    upper.write(board, None, &mut table);
    lower.write(board, None, &mut table);
    while !ring.is_zero(&lower.remainder) {
        board.context.poll()?;
        let before = table.is_on().then(|| upper.clone());
        let quotient;
        (quotient, upper.remainder) = board.divide_with_remainder(&upper.remainder, &lower.remainder)?;
        board.add_scaled(&mut upper.multipliers, &lower.multipliers, &ring.negate(&quotient))?;
        upper.write(board, before.as_ref().map(|before| ([before, &lower], &quotient)), &mut table);
        std::mem::swap(&mut upper, &mut lower);
    }
    trace.show(table);
    let unit = ring.normalizing_unit(&upper.remainder, board.context)?;
    if !ring.is_one(&unit) {
        note!(trace, "bezout-make-monic", unit = board.ask(&unit));
    }
    Ok([upper.scaled(board, &unit)?, lower])
}

pub fn explain_rows(trace: &mut Trace) {
    note!(trace, "bezout-quotient");
    note!(trace, "bezout-next-row");
}

/// The table r, q, u, v, with r = u·a + v·b on each row.
pub fn extended<R: Measured>(
    board: &Board<R>,
    a: &R::Element,
    b: &R::Element,
    trace: &mut Trace,
) -> Result<Bezout<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    if ring.is_zero(a) && ring.is_zero(b) {
        note!(trace, "gcd-of-zeros");
        return ring.bezout(a, b, board.context);
    }
    note!(trace, "bezout-invariant", a = show(a), b = show(b));
    explain_rows(trace);
    let first = Row { remainder: a.clone(), multipliers: vec![ring.one(), ring.zero()] };
    let second = Row { remainder: b.clone(), multipliers: vec![ring.zero(), ring.one()] };
    let [last, _] = reduce_rows(board, [first, second], trace.table(&["r", "q", "u", "v"]), trace)?;
    let bezout = Bezout { gcd: last.remainder, u: last.multipliers[0].clone(), v: last.multipliers[1].clone() };
    step!(trace, "{} = {}·{} + {}·{}", show(&bezout.gcd), show(&bezout.u), show(a), show(&bezout.v), show(b);
        "bezout-last-row");
    Ok(bezout)
}

/// The table r, q, v. `None` when `a` and the nonzero modulus share a factor.
pub fn inverse<R: Measured>(
    board: &Board<R>,
    a: &R::Element,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<Option<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let reduced = board.remainder(a, modulus)?;
    if reduced != *a {
        step!(trace, "{} ≡ {} (mod {})", show(a), board.ask(&reduced), show(modulus); "reason-reduce");
    }
    note!(trace, "inverse-invariant", a = show(&reduced), modulus = show(modulus));
    explain_rows(trace);
    let first = Row { remainder: modulus.clone(), multipliers: vec![ring.zero()] };
    let second = Row { remainder: reduced.clone(), multipliers: vec![ring.one()] };
    let [last, _] = reduce_rows(board, [first, second], trace.table(&["r", "q", "v"]), trace)?;
    if !ring.is_one(&last.remainder) {
        note!(trace, "no-inverse-by-gcd", gcd = show(&last.remainder));
        return Ok(None);
    }
    let (multiplier, inverse) = (&last.multipliers[0], board.remainder(&last.multipliers[0], modulus)?);
    step!(trace, "{}·{} ≡ 1 (mod {})", show(multiplier), show(&reduced), show(modulus); "inverse-row");
    if inverse != *multiplier {
        step!(trace, "{} ≡ {} (mod {})", show(multiplier), board.ask(&inverse), show(modulus); "reason-reduce");
    }
    Ok(Some(inverse))
}
