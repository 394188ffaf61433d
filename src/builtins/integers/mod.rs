//! Integers, numerals, residues and congruences.

mod arithmetic;
mod congruences;
mod divisibility;
mod equations;
mod linear;
mod nonlinear;
mod numerals;
mod primes;
mod quotient;
mod residues;
mod sequences;

use std::borrow::Cow;

use algebra::domain::Scalar;
pub use arithmetic::{divmod, multiply};
pub use congruences::{crt, solve_congruences, solve_linear};
pub use divisibility::{divisors, factor, gcd, lcm, xgcd};
use kernel::error::Result;
pub use residues::inverse;
use rug::Integer;
use steps::value::Value;

use super::{Builtin, Call};

pub const GROUPS: &[&[Builtin]] = &[
    divisibility::FUNCTIONS,
    primes::FUNCTIONS,
    sequences::FUNCTIONS,
    numerals::FUNCTIONS,
    arithmetic::FUNCTIONS,
    residues::FUNCTIONS,
];

/// The arguments of a bare call, if each is a machine word. Such calls allocate nothing.
fn bare_words<const COUNT: usize>(call: &Call) -> Option<[i64; COUNT]> {
    if call.arguments.len() != COUNT || call.trace.is_on() || !call.settings.is_empty() {
        return None;
    }
    let mut words = [0; COUNT];
    for (word, argument) in words.iter_mut().zip(call.arguments) {
        let Value::Number(Scalar::Small(n)) = argument else { return None };
        *word = *n;
    }
    Some(words)
}

/// The items of a list argument.
fn integer_list(call: &Call, index: usize) -> Result<Vec<Integer>> {
    let read = |item: &Value| {
        let wrong = || call.usage(format!("`{}` needs integers in this list, not {}", call.builtin.name, item.kind()));
        item.as_integer().map(Cow::into_owned).ok_or_else(|| call.blame(index, wrong()))
    };
    call.list(index)?.iter().map(read).collect()
}
