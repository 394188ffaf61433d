//! The board of a decomposition: each ideal on the way, why it splits or does not, and the check.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §4.6 to §4.8.
//! Cost: that of the decomposition, whose log it tells.

use algebra::decomposition::{Event, Log, Origin, Verdict};

use crate::prelude::*;
use crate::value::Factorization;

fn name(number: usize) -> Line {
    if number == 0 { formula!("J") } else { formula!("J_{}", number) }
}

/// The board is in grevlex.
pub fn tell(board: &SparseBoard, log: &Log, trace: &mut Trace) -> Result<()> {
    let mut parts = Vec::new();
    for event in log.events() {
        board.context.poll()?;
        match event {
            Event::Start(basis) => {
                step!(trace, "J = {}", board.list(basis.clone()); "reduced-basis-in-order", order = board.order_in_words());
            }
            Event::Derived { number, parent, origin, basis } => {
                let how = derivation(board, name(*parent), origin);
                step!(trace, "{} = {} = {}", name(*number), how, ask(board.list(basis.clone())));
            }
            Event::Factored { number, factors, element } => {
                let (ideal, product) = (name(*number), product(board, factors)?);
                match element {
                    Some(element) => note!(trace, "split-by-eliminant", element = board.show(element), ideal, product),
                    None => note!(trace, "split-by-factors", ideal, product = ask(product)),
                }
            }
            Event::Repeated { number } => note!(trace, "split-repeated-factors", ideal = name(*number)),
            Event::ZeroDivisor { number, divisor } => {
                note!(trace, "split-by-zero-divisor", ideal = name(*number), divisor = board.show(divisor));
            }
            Event::Settled { number, verdict } => {
                let is_kept = settle(board, name(*number), verdict, trace);
                parts.extend(is_kept.then(|| name(*number)));
            }
            Event::Met { intersection } => {
                if parts.len() > 1 {
                    step!(trace, "{} = {}", Hole::joined(parts.clone(), " ∩ "), ask(board.list(intersection.clone())));
                }
                if !parts.is_empty() {
                    note!(trace, "decomposition-checked");
                }
            }
            Event::Witness { witness, colon } => {
                note!(trace, "primary-witness", witness = board.show(witness), colon = board.list(colon.clone()));
            }
            Event::Primary { prime, is_embedded, powers, component } => {
                let power = |(f, exponent): &(Sparse, usize)| board.ring.raise(f, *exponent as u64);
                let is_alone = powers.is_empty();
                let powers = board.list(powers.iter().map(power).collect::<Result<_>>()?);
                let (prime, component) = (board.list(prime.clone()), board.list(component.clone()));
                match is_embedded {
                    true => note!(trace, "primary-embedded", prime, powers, component),
                    false if is_alone => note!(trace, "primary-alone", prime, component = ask(component)),
                    false => note!(trace, "primary-isolated", prime, powers, component = ask(component)),
                }
            }
        }
    }
    Ok(())
}

fn derivation(board: &SparseBoard, parent: Line, origin: &Origin) -> Line {
    let listed = |added: &[Sparse]| Hole::joined(added.iter().map(|f| board.show(f)), ", ");
    match origin {
        Origin::Sum(added) => formula!("{} + ({})", parent, listed(added)),
        Origin::Saturation(f, added) if added.is_empty() => formula!("{} : {}^∞", parent, board.show(f)),
        Origin::Saturation(f, added) => formula!("({} + ({})) : {}^∞", parent, listed(added), board.show(f)),
    }
}

fn product(board: &SparseBoard, factors: &[(Sparse, usize)]) -> Result<Value> {
    let mut value = board.ring.one();
    for (factor, exponent) in factors {
        value = board.ring.product(&value, &board.ring.raise(factor, *exponent as u64)?)?;
    }
    let factors = factors.iter().map(|(factor, exponent)| (board.space.value(factor.clone()), *exponent as i64));
    Ok(Factorization::new(board.space.value(value), 1.into(), factors.collect()).into())
}

/// Whether the ideal is one of the parts.
fn settle(board: &SparseBoard, ideal: Line, verdict: &Verdict, trace: &mut Trace) -> bool {
    let names = |free: &[usize]| Hole::joined(free.iter().map(|&variable| &board.space.variables[variable]), ", ");
    match verdict {
        Verdict::Empty => note!(trace, "part-is-empty", ideal),
        Verdict::Holds(other) => note!(trace, "part-holds-other", ideal, other = name(*other)),
        Verdict::Repeats(f) => note!(trace, "part-is-repeated", ideal, f = board.show(f)),
        Verdict::TooSmall(least) => note!(trace, "part-is-too-small", ideal, least),
        Verdict::Linear => note!(trace, "part-is-linear", ideal),
        Verdict::Irreducible => note!(trace, "part-is-irreducible", ideal),
        Verdict::SquareFree => note!(trace, "part-is-square-free", ideal),
        Verdict::SquareFreeLeads => note!(trace, "part-has-square-free-leads", ideal),
        Verdict::Field { free, degree } if free.is_empty() => note!(trace, "part-is-maximal", ideal, degree),
        Verdict::Field { free, degree: 1 } => note!(trace, "part-is-rational", ideal, free = names(free)),
        Verdict::Field { free, degree } => note!(trace, "part-is-prime", ideal, free = names(free), degree),
        Verdict::SimpleZeros { free } if free.is_empty() => note!(trace, "part-has-simple-zeros", ideal),
        Verdict::SimpleZeros { free } => note!(trace, "part-is-radical", ideal, free = names(free)),
    }
    !matches!(verdict, Verdict::Empty | Verdict::Holds(_) | Verdict::Repeats(_) | Verdict::TooSmall(_))
}
