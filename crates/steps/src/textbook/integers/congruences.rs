//! One linear congruence, and a system by substitution.
//! Source: schoolbook; Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, chapter 2.
//! Cost: two runs of Euclid's algorithm for each congruence.

use algebra::congruence::{Class, Linear};

use super::euclid;
use crate::prelude::*;

/// More solutions than this would not fit a line.
const MAX_LISTED: i64 = 12;

/// coefficient·unknown, with no written 1.
pub fn term(coefficient: Value, unknown: &Symbol) -> Line {
    if coefficient.as_constant().is_some_and(|constant| *constant == 1.into()) {
        return formula!("{}", unknown);
    }
    formula!("{}·{}", coefficient, unknown)
}

pub fn written<R: Measured>(board: &Board<R>, congruence: &Linear<R::Element>, unknown: &Symbol) -> Line {
    let Linear { coefficient, value, modulus } = congruence;
    formula!("{} ≡ {} (mod {})", term(board.show(coefficient), unknown), board.show(value), board.show(modulus))
}

/// `count` names for parameters that are free in the space and no unknowns: k, or k1, k2, ….
pub fn parameters(count: usize, space: &Space, unknowns: &[Symbol]) -> Vec<Symbol> {
    let letters = ["k", "t", "s"].into_iter().map(str::to_owned).chain((1..).map(|index| format!("k{index}_")));
    let named = |stem: String| match count {
        1 => vec![Symbol::new(&if stem.ends_with('_') { stem + "1" } else { stem })],
        _ => (1..=count).map(|index| Symbol::new(&format!("{stem}{index}"))).collect(),
    };
    letters
        .map(named)
        .find(|names| names.iter().all(|name| space.is_free(name) && !unknowns.contains(name)))
        .unwrap_or_default()
}

/// Reduce, test the gcd, divide through, invert.
pub fn solve<R: Measured>(
    board: &Board<R>,
    given: &Linear<R::Element>,
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Option<Class<R::Element>>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let mut modulus = ring.normalize(&given.modulus, board.context)?;
    let (mut coefficient, mut value) =
        (board.remainder(&given.coefficient, &modulus)?, board.remainder(&given.value, &modulus)?);
    let restate = |trace: &mut Trace, [coefficient, value, modulus]: [&R::Element; 3], reason: Line| {
        let left: Hole = if ring.is_one(coefficient) {
            unknown.into()
        } else {
            formula!("{}·{}", board.ask(coefficient), unknown).into()
        };
        step!(trace, "{} ≡ {} (mod {})", left, board.ask(value), show(modulus); reason);
    };
    if (&coefficient, &value, &modulus) != (&given.coefficient, &given.value, &given.modulus) {
        restate(trace, [&coefficient, &value, &modulus], words!("reason-reduce"));
    }
    if ring.is_one(&coefficient) {
        return Ok(Some(Class { residue: value, modulus }));
    }
    let gcd = trace.nested(|trace| euclid::gcd(board, &modulus, &coefficient, trace))?;
    let claim = || formula!("gcd({}, {}) = {}", show(&coefficient), show(&modulus), board.ask(&gcd));
    let Some(quotient) = ring.exact(&value, &gcd, board.context)? else {
        step!(trace, "{}", claim(); "congruence-unsolvable", value = show(&value));
        return Ok(None);
    };
    if ring.is_one(&gcd) {
        step!(trace, "{}", claim(); "congruence-one-solution");
    } else {
        step!(trace, "{}", claim(); "congruence-solvable", value = show(&value));
        (coefficient, value, modulus) =
            (board.quotient(&coefficient, &gcd)?, quotient, board.quotient(&modulus, &gcd)?);
        restate(trace, [&coefficient, &value, &modulus], words!("divide-through", gcd = show(&gcd)));
    }
    if ring.is_one(&coefficient) || ring.is_one(&modulus) {
        return Class::new(ring, &value, &modulus, board.context).map(Some);
    }
    let inverse = trace.nested(|trace| euclid::inverse(board, &coefficient, &modulus, trace))?;
    let inverse = inverse.expect("the common factor is divided out");
    step!(trace, "{}^-1 ≡ {} (mod {})", show(&coefficient), board.ask(&inverse), show(&modulus); "by-extended-euclid");
    let class = Class::new(ring, &board.multiply(&inverse, &value)?, &modulus, board.context)?;
    step!(trace, "{} ≡ {}·{} ≡ {} (mod {})", unknown, show(&inverse), show(&value), board.ask(&class.residue), show(&modulus);
        "multiply-by-inverse");
    Ok(Some(class))
}

/// The same, and where the modulus has shrunk, the few solutions modulo the given one.
pub fn solve_and_list<R: Measured>(
    board: &Board<R>,
    given: &Linear<R::Element>,
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Option<Class<R::Element>>> {
    let Some(class) = solve(board, given, unknown, trace)? else { return Ok(None) };
    let count = board.show(&board.quotient(&given.modulus, &class.modulus)?).as_integer().and_then(|n| n.to_i64());
    if let Some(count @ 2..=MAX_LISTED) = count.filter(|_| board.is_integers()) {
        let member = |k| board.add(&class.residue, &board.multiply(&board.ring.small(k), &class.modulus)?);
        let members = (0..count).map(|k| Ok(board.show(&member(k)?))).collect::<Result<Vec<_>>>()?;
        step!(trace, "{} ≡ {} (mod {})", unknown, Hole::joined(members, ", "), board.show(&given.modulus);
            "solutions-in-given-modulus", count, modulus = board.show(&given.modulus));
    }
    Ok(Some(class))
}

/// Writes the unknown as r + m·k from the congruences so far, and solves the next one for k.
pub fn substitute<R: Measured>(
    board: &Board<R>,
    congruences: &[Linear<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Option<Class<R::Element>>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let Some((first, rest)) = congruences.split_first() else { return Ok(Some(Class::everything(ring))) };
    let names = parameters(congruences.len(), &board.space, std::slice::from_ref(unknown));
    heading!(trace, "start-from-congruence", congruence = written(board, first, unknown));
    let Some(mut known) = solve(board, first, unknown, trace)? else { return Ok(None) };
    let general =
        |class: &Class<R::Element>, name| formula!("{} + {}", show(&class.residue), term(show(&class.modulus), name));
    step!(trace, "{} = {}", unknown, general(&known, &names[0]); "for-any", parameter = &names[0]);
    for (next, names) in rest.iter().zip(names.windows(2)) {
        board.context.poll()?;
        heading!(trace, "substitute-in-congruence", congruence = written(board, next, unknown));
        let substituted = || match ring.is_one(&next.coefficient) {
            true => general(&known, &names[0]),
            false => formula!("{}·{}", show(&next.coefficient), general(&known, &names[0])),
        };
        step!(trace, "{} ≡ {} (mod {})", substituted(), show(&next.value), show(&next.modulus); "reason-substitute");
        let collected = Linear {
            coefficient: board.multiply(&next.coefficient, &known.modulus)?,
            value: board.subtract(&next.value, &board.multiply(&next.coefficient, &known.residue)?)?,
            modulus: next.modulus.clone(),
        };
        step!(trace, "{}", written(board, &collected, &names[0]); "move-constant-across");
        let Some(offset) = solve(board, &collected, &names[0], trace)? else {
            note!(
                trace,
                "congruence-contradicts",
                unknown,
                residue = show(&known.residue),
                modulus = show(&known.modulus)
            );
            return Ok(None);
        };
        let residue = board.add(&known.residue, &board.multiply(&known.modulus, &offset.residue)?)?;
        let modulus = board.multiply(&known.modulus, &offset.modulus)?;
        step!(trace, "{} = {} + {}·({}) = {} + {}·{}", unknown, show(&known.residue), show(&known.modulus),
            general(&offset, &names[1]), board.ask(&residue), board.ask(&modulus), &names[1];
            "put-parameter", parameter = &names[0], value = general(&offset, &names[1]));
        known = Class { residue, modulus };
    }
    Ok(Some(known))
}
