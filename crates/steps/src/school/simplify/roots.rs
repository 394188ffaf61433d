//! Roots: perfect powers, factors that come out, and denominators made rational.

use super::Rewrite;
use crate::prelude::*;
use crate::school::terms::{coefficient, look_alike, terms};

/// The highest power of a denominator that is tried, to find a rational one.
const MAX_DEGREE: u32 = 12;

/// n = outside^degree·inside, with the least inside.
fn split(n: &Integer, degree: u32, context: &Context) -> Result<[Integer; 2]> {
    let (root, rest) = n.clone().root_rem(Integer::new(), degree);
    if rest == 0 {
        return Ok([root, 1.into()]);
    }
    let [mut outside, mut inside] = [Integer::from(1), Integer::from(1)];
    for (prime, exponent) in integer::factor(n, context)? {
        outside *= prime.clone().pow(exponent / degree);
        inside *= prime.pow(exponent % degree);
    }
    Ok([outside, inside])
}

pub fn is_simplest(radicand: &Value, degree: u32, context: &Context) -> Result<bool> {
    let written = Tree::leaf(radicand.plain()).root(degree);
    Ok(match radicand.as_integer() {
        Some(n) if *n < 2 || split(&n, degree, context)?[0] > 1 => false,
        // As the fourth root of 4 is the square root of 2.
        Some(n) => degree < 4 || !n.is_perfect_power(),
        None => radicand.as_rational().is_none() && look_alike(&written, &Tree::Leaf(written.value(context)?)),
    })
}

pub fn root(radicand: &Value, degree: u32, context: &Context) -> Result<Rewrite> {
    let value = Tree::leaf(radicand).root(degree).value(context)?;
    let of = |n: &Integer| Tree::leaf(n).root(degree);
    let checked = |value: Value| {
        let reason = formula!("{} = {}", Tree::leaf(&value).power(degree), radicand.plain());
        Rewrite::of_family(Tree::Leaf(value), reason, key!("rule-take-roots"))
    };
    let Some(rational) = radicand.as_rational().filter(|_| value.as_rational().is_none()) else {
        return Ok(match value.as_number() {
            Some(_) => checked(value),
            None => Rewrite::named(Tree::Leaf(value), key!("rule-simplify-root")),
        });
    };
    if *rational < 0 {
        let size = Tree::leaf(-rational.into_owned());
        return Ok(match degree {
            2 => {
                let unit = Tree::Leaf(Value::square_root(&(-1).into(), context)?);
                Rewrite::named(if size.is(1) { unit } else { size.root(2).times(unit) }, key!("rule-imaginary-unit"))
            }
            _ => Rewrite::named(size.root(degree).negative(), key!("rule-odd-root")),
        });
    }
    if *rational.denom() != 1 {
        return Ok(Rewrite::named(of(rational.numer()).over(of(rational.denom())), key!("rule-root-of-fraction")));
    }
    let [outside, inside] = split(rational.numer(), degree, context)?;
    if outside == 1 {
        return Ok(Rewrite::named(Tree::Leaf(value), key!("rule-lower-index")));
    }
    Ok(Rewrite::of_lines(vec![
        (Tree::leaf(&outside).power(degree).times(Tree::leaf(&inside)).root(degree), words!("rule-find-power", degree)),
        (Tree::leaf(outside).times(of(&inside)), words!("rule-take-out-of-root")),
    ]))
}

/// For an irrational number below the bar.
pub fn rationalise(above: &Value, below: &Value, context: &Context) -> Result<Rewrite> {
    let by = |factor: Value, reason: fn(Value) -> Line| {
        let times = |side: &Value| Tree::scaled([Tree::leaf(side), Tree::leaf(&factor)]);
        Rewrite::new(times(above).over(times(below)), reason(factor))
    };
    match &*terms(below.plain(), context)? {
        [term] => {
            let root = term.divide(&coefficient(term, context)?.into(), context)?;
            let mut factor = root.clone();
            for _ in 1..MAX_DEGREE {
                let next = factor.multiply(&root, context)?;
                if next.as_rational().is_some() {
                    return Ok(by(factor, |factor| words!("rule-rationalise", factor)));
                }
                factor = next;
            }
        }
        // With four terms the conjugate need not remove a root.
        [.., last] if below.as_number().is_some_and(|number| Surd::of(number).terms().len() <= 3) => {
            let mut written =
                Tree::of(below, context)?.terms().iter().map(|term| term.value(context)).collect::<Result<Vec<_>>>()?;
            // Of three terms a root must change its sign, and of two either may.
            let place =
                written.iter().position(|term| term == last).filter(|_| written.len() > 2).unwrap_or(written.len() - 1);
            written[place] = written[place].negate(context)?;
            let conjugate = Tree::sum(written.into_iter().map(Tree::Leaf)).valued(context)?;
            return Ok(by(conjugate, |factor| words!("rule-conjugate", factor)));
        }
        _ => {}
    }
    Ok(Rewrite::new(Tree::Leaf(above.divide(below, context)?), words!("rule-rationalise-fast")))
}
