//! Products: of terms, of roots, and of sums, which are multiplied out.

use super::{Rewrite, fractions};
use crate::prelude::*;
use crate::school::terms::{MAX_TERMS, is_negative, terms};

pub fn product(factors: &[Value], context: &Context) -> Result<Rewrite> {
    let all = || Value::product(factors.to_vec(), context).map(Tree::Leaf);
    let multiplied = |reason: Line| Ok(Rewrite::of_family(all()?, reason, key!("rule-multiply")));
    if factors.iter().any(Value::is_zero) {
        return multiplied(words!("rule-zero-factor"));
    }
    let is_proper = |factor: &Value| factor.as_rational().is_some_and(|r| *r.denom() != 1);
    if factors.iter().any(|factor| matches!(factor.plain(), Value::Fraction(_)))
        || factors.iter().all(|factor| factor.as_rational().is_some()) && factors.iter().any(is_proper)
    {
        return fractions::product(factors, context);
    }

    let opened = factors.iter().map(|factor| terms(factor, context)).collect::<Result<Vec<_>>>()?;
    let (sums, singles): (Vec<usize>, Vec<usize>) = (0..factors.len()).partition(|&index| opened[index].len() > 1);
    let pair = match (&*sums, &*singles) {
        ([], _) => {
            return match under_one_root(factors) {
                Some(root) => Ok(Rewrite::named(root, key!("rule-product-of-roots"))),
                None if factors.iter().filter(|factor| factor.has_variable()).count() > 1 => {
                    multiplied(words!("rule-multiply-terms"))
                }
                None => multiplied(words!("rule-multiply")),
            };
        }
        ([first, second, ..], _) | ([first], [second]) => [*first.min(second), *first.max(second)],
        ([sum], _) => {
            let term = Value::product(singles.iter().map(|&index| factors[index].clone()).collect(), context)?;
            let reason = words!("rule-multiply");
            return Ok(Rewrite::of_family(
                Tree::Leaf(term).times(Tree::leaf(&factors[*sum])),
                reason,
                key!("rule-multiply"),
            ));
        }
    };
    let [left, right] = pair.map(|index| &opened[index]);
    if left.len() * right.len() > MAX_TERMS {
        return Ok(Rewrite::new(all()?, words!("rule-too-long")));
    }
    let (expansion, name) = match sum_times_difference(left, right, context)? {
        Some(squares) => (squares, key!("rule-sum-times-difference")),
        None => {
            let products = left.iter().flat_map(|a| right.iter().map(move |b| signed_product(a, b, context)));
            (
                Tree::sum(products.collect::<Result<Vec<_>>>()?),
                if sums.len() > 1 { key!("rule-each-by-each") } else { key!("rule-distribute") },
            )
        }
    };
    let mut rest: Vec<_> = factors.iter().map(Tree::leaf).collect();
    rest.remove(pair[1]);
    rest[pair[0]] = expansion;
    Ok(Rewrite::named(Tree::product(rest), name))
}

/// `-a·b` in the place of `a·(-b)`. Two minus signs both stay.
fn signed_product(a: &Value, b: &Value, context: &Context) -> Result<Tree> {
    Ok(match is_negative(b, context)? && !is_negative(a, context)? {
        true => Tree::leaf(a).times(Tree::Leaf(b.negate(context)?)).negative(),
        false => Tree::leaf(a).times(Tree::leaf(b)),
    })
}

/// (a + b)(a − b) as a² − b².
fn sum_times_difference(left: &[Value], right: &[Value], context: &Context) -> Result<Option<Tree>> {
    let ([a, b], [c, d]) = (left, right) else { return Ok(None) };
    for [same, other, twin, opposite] in [[a, b, c, d], [b, a, d, c], [a, b, d, c], [b, a, c, d]] {
        if same == twin && other.add(opposite, context)?.is_zero() {
            let size = if is_negative(other, context)? { opposite } else { other };
            return Ok(Some(Tree::leaf(same).power(2).minus(Tree::leaf(size).power(2))));
        }
    }
    Ok(None)
}

/// a√m·b√n as ab·√(m·n), for numbers with at least two real square roots among them. √m·√m is plainly m.
fn under_one_root(factors: &[Value]) -> Option<Tree> {
    let (mut outside, mut radicands) = (Rational::from(1), Vec::new());
    for factor in factors {
        let terms = Surd::of(factor.as_number()?).terms();
        let [(radicand, rational)] = &terms[..] else { return None };
        outside *= rational;
        radicands.extend((*radicand != 1).then(|| radicand.clone()));
    }
    (radicands.len() > 1 && !matches!(&*radicands, [a, b] if a == b) && radicands.iter().all(|radicand| *radicand > 0))
        .then(|| Tree::scaled([Tree::leaf(outside), Tree::product(radicands.iter().map(Tree::leaf)).root(2)]))
}
