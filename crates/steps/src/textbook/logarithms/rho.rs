//! A logarithm from a walk through the elements g^a·h^b that meets itself.
//! Source: Pollard (1978), with Floyd's two walkers, as in Menezes, van Oorschot and Vanstone, Handbook of Applied
//! Cryptography, 3.60. Squaring loses what an even order tells, so a second try takes Teske's adding walk (2001).
//! Cost: O(√n) operations expected for a base of order n, and no memory.

use algebra::congruence::{self, Linear};
use algebra::ring::{WordRing, random_below};

use super::Taught;
use crate::prelude::*;

/// The walk then takes some millions of steps.
const MAX_ORDER: u64 = 1 << 44;
const TRIES: u64 = 4;
/// The multipliers of an adding walk. The count is a prime, lest the low bits of a label steer it.
const MULTIPLIERS: usize = 11;
/// So many solutions of the last congruence are always tried, and after the last walk so many more.
const FEW_CANDIDATES: u64 = 16;
const MAX_CANDIDATES: u64 = 1 << 22;

/// An element with its a and b.
type Place<E> = (E, [u64; 2]);

struct Walk<'a, G: Taught> {
    group: &'a G,
    exponents: WordRing,
    /// What to multiply by, for each remainder of the label. `None` squares.
    moves: Vec<Option<Place<G::Element>>>,
}

impl<G: Taught> Walk<'_, G> {
    fn next(&self, place: &Place<G::Element>) -> Result<Place<G::Element>> {
        let choice = self.group.label(&place.0).mod_u(self.moves.len() as u32) as usize;
        let (factor, exponents) = self.moves[choice].as_ref().unwrap_or(place);
        Ok((self.group.times(&place.0, factor)?, [0, 1].map(|i| self.exponents.add(&place.1[i], &exponents[i]))))
    }

    fn written(&self, [a, b]: [impl Into<Hole>; 2]) -> Line {
        self.group.product_line(self.group.power_line(formula!("g"), a), self.group.power_line(formula!("h"), b))
    }

    fn explain(&self, trace: &mut Trace) {
        let (group, z) = (self.group, || formula!("z"));
        let (form, start) = (self.written([formula!("a"), formula!("b")]), group.show(&group.identity()));
        note!(trace, "rho-walk", form, start, label = group.label_meaning(), count = self.moves.len());
        let mut table = table!(trace, label!("column-rho-remainder"), label!("column-rho-next"), "a", "b");
        for (remainder, choice) in self.moves.iter().enumerate() {
            let Some((factor, [a, b])) = choice else {
                row!(table, remainder, group.power_line(z(), 2), formula!("2·a"), formula!("2·b"));
                continue;
            };
            let more = |name: Line, by: u64| if by == 0 { name } else { formula!("{} + {}", name, by) };
            let next = group.product_line(z(), group.show(factor));
            row!(table, remainder, next, more(formula!("a"), *a), more(formula!("b"), *b));
        }
        trace.show(table);
    }

    /// The exponents of the slow walker and of the quick one where they meet, if that is soon enough.
    fn meeting(&self, trace: &mut Trace) -> Result<Option<[[u64; 2]; 2]>> {
        let (group, expected) = (self.group, self.exponents.modulus().isqrt());
        note!(trace, "rho-two-walkers");
        let mut table = trace.table(&["i", "z_i", "a_i", "b_i", "z_(2i)", "a_(2i)", "b_(2i)"]);
        let (mut slow, mut quick) = ((group.identity(), [0; 2]), (group.identity(), [0; 2]));
        for step in 1..=16 * expected + 4096 {
            group.context().report(|| message!("progress-logarithm", step, expected));
            (slow, quick) = (self.next(&slow)?, self.next(&self.next(&quick)?)?);
            let cells = [&slow, &quick].into_iter().flat_map(|(z, [a, b])| [ask(group.show(z)), a.into(), b.into()]);
            table.labelled(step, cells);
            if slow.0 == quick.0 {
                trace.show(table);
                return Ok(Some([slow.1, quick.1]));
            }
        }
        trace.show(table);
        Ok(None)
    }
}

/// The base has this order, and the power of the target to it is the identity.
pub fn logarithm<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    order: &Integer,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    let n = order.to_u64().filter(|&n| n <= MAX_ORDER).ok_or_else(|| too_many_products("rho"))?;
    let (exponents, context) = (WordRing::new(n), group.context());
    let mut moves = vec![None, Some((target.clone(), [0, 1 % n])), Some((base.clone(), [1 % n, 0]))];
    for attempt in 1..=TRIES {
        let walk = Walk { group, exponents, moves };
        walk.explain(trace);
        if let Some([[a, b], [c, d]]) = walk.meeting(trace)? {
            step!(trace, "{} = {}", walk.written([a, b]), walk.written([c, d]); "rho-walkers-meet");
            let [coefficient, value] = [exponents.subtract(&b, &d), exponents.subtract(&c, &a)];
            step!(trace, "{}·x ≡ {} (mod {})", ask(coefficient), ask(value), n; "rho-exponents");
            let count = integer::word_gcd(coefficient, n);
            let is_telling = count == 1 || count < n && count <= FEW_CANDIDATES.max(n.isqrt());
            if is_telling || attempt == TRIES && count <= MAX_CANDIDATES {
                let linear = Linear { coefficient: coefficient.into(), value: value.into(), modulus: order.clone() };
                return choose(group, [base, target], &linear, trace);
            }
        }
        note!(trace, "rho-try-again");
        let mut random = context.random(attempt);
        let multiplier = |_| {
            let [a, b] = [(); 2].map(|()| random_below(order, &mut random).to_u64_wrapping());
            Ok(Some((group.times(&group.raised(base, a)?, &group.raised(target, b)?)?, [a, b])))
        };
        moves = (0..MULTIPLIERS).map(multiplier).collect::<Result<_>>()?;
    }
    Err(too_many_products("rho"))
}

/// Any logarithm solves the congruence, so its solutions are tried.
fn choose<G: Taught>(
    group: &G,
    [base, target]: [&G::Element; 2],
    linear: &Linear<Integer>,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    if let Some(class) = congruence::solve(&Integers, linear, group.context())? {
        step!(trace, "x ≡ {} (mod {})", ask(&class.residue), &class.modulus; "rho-solve");
        let mut table = table!(trace, "x", group.column(group.power_line(formula!("g"), formula!("x"))));
        let (stride, mut power) = (group.raised(base, &class.modulus)?, group.raised(base, &class.residue)?);
        let mut x = class.residue;
        note!(trace, "rho-candidates");
        while x < linear.modulus {
            row!(table, &x, ask(group.show(&power)));
            if power == *target {
                trace.show(table);
                return Ok(Some(x));
            }
            (x, power) = (x + &class.modulus, group.times(&power, &stride)?);
        }
        trace.show(table);
    }
    note!(trace, "rho-no-candidate");
    Ok(None)
}
