//! Partition numbers by Euler's pentagonal recurrence, and Bernoulli numbers by the one that defines them.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §19.10 and §7.9.
//! Cost: O(n^1.5) sums for p(n), and O(n²) operations on fractions for Bₙ.

use crate::prelude::*;

type Recurrence<T> = fn(u64, &Context, &mut Trace) -> Result<T>;

pub const PENTAGONAL: Method<Recurrence<Integer>> = Method::new("pentagonal", key!("method-pentagonal"), partitions);
pub const BINOMIAL: Method<Recurrence<Rational>> =
    Method::new("recurrence", key!("method-bernoulli-recurrence"), bernoulli);

/// `steps` takes the recurrences unasked up to these.
pub const HAND_PARTITIONS: u64 = 100;
pub const HAND_BERNOULLI: u64 = 30;
const MAX_PARTITIONS: u64 = 100_000;
const MAX_BERNOULLI: u64 = 2000;

fn partitions(n: u64, context: &Context, trace: &mut Trace) -> Result<Integer> {
    if n > MAX_PARTITIONS {
        return Err(too_many_products(PENTAGONAL.name));
    }
    note!(trace, "pentagonal-rule");
    let mut table = table!(trace, "n", label!("column-terms"), "p(n)");
    row!(table, 0, Line::blank(), 1);
    let mut known = vec![Integer::from(1)];
    for index in 1..=n as usize {
        context.poll()?;
        let pentagonal = (1..).flat_map(|k: usize| [(k * (3 * k - 1) / 2, k % 2), (k * (3 * k + 1) / 2, k % 2)]);
        let terms = pentagonal.take_while(|&(gap, _)| gap <= index).map(|(gap, odd)| (&known[index - gap], odd == 1));
        let terms: Vec<_> = terms.collect();
        let add = |sum: Integer, &(term, is_added): &(&Integer, bool)| if is_added { sum + term } else { sum - term };
        let sum = terms.iter().fold(Integer::new(), add);
        let signed = |&(term, is_added): &(&Integer, bool)| formula!(if is_added { "+ {}" } else { "- {}" }, term);
        let written = || match terms.len() {
            1 => Line::from(terms[0].0),
            _ => formula!("{} {}", terms[0].0, series(&terms[1..], " ", signed)),
        };
        row!(table, index, written(), ask(&sum));
        known.push(sum);
    }
    trace.show(table);
    Ok(known.pop().unwrap_or_default())
}

fn bernoulli(n: u64, context: &Context, trace: &mut Trace) -> Result<Rational> {
    if n > 1 && n % 2 == 1 {
        step!(trace, "B_{} = {}", n, ask(0); "bernoulli-odd");
        return Ok(Rational::new());
    }
    if n > MAX_BERNOULLI {
        return Err(too_many_products(BINOMIAL.name));
    }
    note!(trace, "bernoulli-rule");
    let mut known = vec![(0, Rational::from(1))];
    for index in (1..=n as u32).filter(|&index| index == 1 || index.is_multiple_of(2)) {
        context.poll()?;
        let terms = known.iter().map(|(k, value)| (Integer::from(Integer::binomial_u(index + 1, *k)), value));
        let terms: Vec<_> = terms.collect();
        let sum: Rational = terms.iter().map(|(binomial, value)| Rational::from(*value * binomial)).sum();
        let value = -sum / (index + 1);
        let product = |(binomial, value): &(Integer, &Rational)| match **value == 1 {
            true => Line::from(binomial),
            false => formula!("{}·{}", binomial, *value),
        };
        step!(trace, "B_{} = -({})/{} = {}", index, series(&terms, " + ", product), index + 1, ask(&value));
        known.push((index, value));
    }
    Ok(known.pop().unwrap_or_default().1)
}
