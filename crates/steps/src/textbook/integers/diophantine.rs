//! Linear equations and congruences in several unknowns, by the extended table of Euclid's algorithm.
//! Source: Blankinship, A new version of the Euclidean algorithm (1963).
//! Cost: for each constraint in n unknowns, n runs of Euclid's algorithm on rows of n entries, and a Hermite form.

use algebra::congruence::{Constraint, Family};

use super::congruences::{parameters, term};
use super::euclid::{Row, explain_rows, reduce_rows};
use crate::prelude::*;

/// Narrows the set of all vectors by one constraint after another.
pub fn solve<R: Measured>(
    board: &Board<R>,
    constraints: &[Constraint<R::Element>],
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<Option<Family<R::Element>>> {
    let ring = &board.ring;
    let unit = |index| (0..unknowns.len()).map(|other| ring.small((other == index).into())).collect();
    let mut family =
        Family { point: vec![ring.zero(); unknowns.len()], directions: (0..unknowns.len()).map(unit).collect() };
    for (index, constraint) in constraints.iter().enumerate() {
        let left = || combination(board, &constraint.coefficients, unknowns);
        if ring.is_zero(&constraint.modulus) {
            heading!(trace, "solve-linear-equation", left = left(), right = board.show(&constraint.value));
            note!(trace, "rows-give-values");
        } else {
            heading!(
                trace,
                "solve-linear-congruence",
                left = left(),
                right = board.show(&constraint.value),
                modulus = board.show(&constraint.modulus)
            );
            note!(trace, "rows-give-residues");
        }
        if index == 0 {
            explain_rows(trace);
        }
        let Some(narrowed) = narrow(board, family, constraint, unknowns, trace)? else { return Ok(None) };
        if !narrowed.directions.is_empty() {
            note!(trace, "solutions-differ-by-rows");
            step!(trace, "{}", written(board, &narrowed, unknowns); "the-family");
        }
        family = narrowed.clone().normalized(ring, board.context)?;
        if family != narrowed {
            step!(trace, "{}", written(board, &family, unknowns); "family-normal-form");
        }
    }
    Ok(Some(family))
}

fn narrow<R: Measured>(
    board: &Board<R>,
    Family { mut point, directions }: Family<R::Element>,
    constraint: &Constraint<R::Element>,
    unknowns: &[Symbol],
    trace: &mut Trace,
) -> Result<Option<Family<R::Element>>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let left_side = |vector: &[R::Element]| ring.try_dot(&constraint.coefficients, vector, board.context);
    let missing = board.subtract(&constraint.value, &left_side(&point)?)?;
    if point.iter().any(|entry| !ring.is_zero(entry)) {
        note!(
            trace,
            "directions-must-add",
            vector = vector(board, &point),
            value = show(&left_side(&point)?),
            missing = board.ask(&missing)
        );
    }
    let slack = Row { remainder: constraint.modulus.clone(), multipliers: vec![ring.zero(); point.len()] };
    let rows =
        directions.into_iter().map(|direction| Ok(Row { remainder: left_side(&direction)?, multipliers: direction }));
    let rows = rows.collect::<Result<Vec<_>>>()?;
    let mut rows = (!ring.is_zero(&slack.remainder)).then(|| slack.clone()).into_iter().chain(rows);
    let (mut gcd, mut directions) = (rows.next().unwrap_or(slack), Vec::new());
    for (index, row) in rows.enumerate() {
        if index > 0 {
            note!(trace, "next-direction");
        }
        let headers = [formula!("r"), formula!("q")].into_iter().chain(unknowns.iter().map(Line::from)).collect();
        let [next, null] = reduce_rows(board, [gcd, row], Table::new(trace.is_on(), headers), trace)?;
        directions.push(null.multipliers);
        gcd = next;
    }
    if ring.is_zero(&gcd.remainder) {
        directions.push(gcd.multipliers);
        directions.retain(|direction| direction.iter().any(|entry| !ring.is_zero(entry)));
        if ring.is_zero(&missing) {
            note!(trace, "equation-adds-nothing");
            return Ok(Some(Family { point, directions }));
        }
        note!(trace, "directions-add-nothing", missing = show(&missing));
        return Ok(None);
    }
    let Some(multiple) = ring.exact(&missing, &gcd.remainder, board.context)? else {
        step!(trace, "{} ∤ {}", show(&gcd.remainder), show(&missing); "gcd-excludes-solution");
        return Ok(None);
    };
    step!(trace, "{} = {}·{}", show(&missing), board.ask(&multiple), show(&gcd.remainder); "gcd-divides-it");
    let shift = || formula!("{}·{}", show(&multiple), vector(board, &gcd.multipliers));
    let sum = if point.iter().all(|entry| ring.is_zero(entry)) {
        shift()
    } else {
        formula!("{} + {}", vector(board, &point), shift())
    };
    board.add_scaled(&mut point, &gcd.multipliers, &multiple)?;
    let asked = || Hole::joined(point.iter().map(|entry| board.ask(entry)), ", ");
    step!(trace, "{} = ({})", sum, asked(); "solution-from-gcd-row");
    Ok(Some(Family { point, directions }))
}

fn vector<R: Measured>(board: &Board<R>, entries: &[R::Element]) -> Line {
    formula!("({})", Hole::joined(entries.iter().map(|entry| board.show(entry)), ", "))
}

pub(super) fn combination<R: Measured>(board: &Board<R>, coefficients: &[R::Element], unknowns: &[Symbol]) -> Hole {
    signed_sum(board, coefficients.iter().zip(unknowns.iter().map(Some)))
}

/// Multiples of unknowns, and constants, which have none.
pub(super) fn signed_sum<'a, R: Measured<Element: 'a>>(
    board: &Board<R>,
    terms: impl Iterator<Item = (&'a R::Element, Option<&'a Symbol>)>,
) -> Hole {
    let signed = |(index, (coefficient, unknown)): (usize, (&R::Element, Option<&Symbol>))| {
        let is_negative = board.show(coefficient).as_integer().is_some_and(|n| *n < 0);
        let size = board.show(&if is_negative { board.ring.negate(coefficient) } else { coefficient.clone() });
        let magnitude = match unknown {
            Some(unknown) => term(size, unknown),
            None => size.into(),
        };
        match (index, is_negative) {
            (0, false) => magnitude,
            (0, true) => formula!("-{}", magnitude),
            (_, false) => formula!("+ {}", magnitude),
            (_, true) => formula!("- {}", magnitude),
        }
    };
    let terms = terms.filter(|(coefficient, _)| !board.ring.is_zero(coefficient));
    let terms: Vec<Line> = terms.enumerate().map(signed).collect();
    if terms.is_empty() { Value::from(0).into() } else { Hole::joined(terms, " ") }
}

pub(super) fn written<R: Measured>(board: &Board<R>, family: &Family<R::Element>, unknowns: &[Symbol]) -> Line {
    let names = parameters(family.directions.len(), &board.space, unknowns);
    let directions =
        names.iter().zip(&family.directions).map(|(name, row)| formula!("{}·{}", name, vector(board, row)));
    let terms = std::iter::once(vector(board, &family.point)).chain(directions);
    formula!("({}) = {}", Hole::joined(unknowns, ", "), Hole::joined(terms, " + "))
}
