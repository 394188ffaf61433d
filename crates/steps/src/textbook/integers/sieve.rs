//! Finding primes by hand: the sieve of Eratosthenes, and the search through candidates.
//! Source: schoolbook.
//! Cost: O(n log log n) crossings for n numbers; up to 168 divisions and one test for each candidate.

use crate::prelude::*;

/// The sieve is written for so many numbers, and candidates are divided by the primes up to here.
const HAND_LIMIT: u64 = 1000;

/// Whether a number above 1 is prime, and why.
pub fn verdict(n: &Integer, context: &Context) -> Result<(bool, Line)> {
    let root = n.clone().sqrt();
    let mut small = integer::primes().take_while(|&prime| prime <= HAND_LIMIT && prime <= root);
    Ok(match small.find(|&prime| n.is_divisible_u(prime as u32)) {
        Some(prime) => (false, words!("candidate-divisible", prime = ask(prime))),
        None if root <= HAND_LIMIT => (true, words!("candidate-has-no-divisor")),
        None if integer::is_prime(n, context)? => (true, words!("candidate-passes-test")),
        None => (false, words!("candidate-fails-test")),
    })
}

/// The first prime among `first`, `first + step`, … `None` if they fall below 2.
pub fn search(first: Integer, step: &Integer, context: &Context, trace: &mut Trace) -> Result<Option<Integer>> {
    let (mut table, mut candidate) = (trace.labelled_rows(), first);
    while candidate > 1 {
        context.poll()?;
        let (is_prime, reason) = verdict(&candidate, context)?;
        row!(table, &candidate, reason);
        if is_prime {
            break;
        }
        candidate += step;
    }
    trace.show(table);
    Ok(Some(candidate).filter(|prime| *prime > 1))
}

/// The nearest prime above n, or below it.
pub fn neighbour(n: &Integer, is_above: bool, context: &Context, trace: &mut Trace) -> Result<Option<Integer>> {
    if *n < 2 || *n <= 3 && !is_above {
        note!(trace, "least-prime-is-two");
        return Ok((is_above || *n == 3).then(|| 2.into()));
    }
    note!(trace, "try-odd-numbers", n, is_above);
    let step = Integer::from(if is_above { 2 } else { -2 });
    search(if is_above { n.clone() + 1u8 } else { n.clone() - 2u8 } | 1u32, &step, context, trace)
}

/// The primes in a range that starts at 2 or later. `None` if it is too long for the board.
pub fn between(first: &Integer, last: &Integer, trace: &mut Trace) -> Option<Vec<u64>> {
    let (first, last) = first.to_u64().zip(last.to_u64())?;
    if last - first > HAND_LIMIT || last.isqrt() > HAND_LIMIT {
        return None;
    }
    note!(trace, "sieve-rule", first, last, root = last.isqrt());
    let (mut table, mut left) = (table!(trace, "p", words!("column-crossed-out")), Vec::from_iter(first..=last));
    table.bars.push(1);
    for prime in integer::primes().take_while(|&prime| prime <= last.isqrt()) {
        let crossed: Vec<u64>;
        (crossed, left) = left.into_iter().partition(|&n| n != prime && n % prime == 0);
        if !crossed.is_empty() {
            row!(table, prime, words!("cell-numbers", numbers = series(&crossed, ", ", |&n| n)));
        }
    }
    trace.show(table);
    note!(trace, "sieve-leaves", count = ask(left.len()));
    Some(left)
}

/// The prime in a place from 1 on. `None` if the sieve is too long for the board.
pub fn nth(place: u64, trace: &mut Trace) -> Option<u64> {
    // Rosser's bound, which holds from the sixth prime on.
    let size = place.max(6) as f64;
    let primes = between(&2.into(), &Integer::from((size * (size * size.ln()).ln()) as u64), trace)?;
    let counted = &primes[..place as usize];
    step!(trace, "{}", series(counted, ", ", |&prime| prime); "count-primes", place);
    counted.last().copied()
}
