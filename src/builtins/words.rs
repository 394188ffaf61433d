//! The built-ins that loops call most, on integers that fit a machine word.

use algebra::integer::{is_word_prime, word_gcd, word_jacobi};
use algebra::ring::WordRing;
use steps::value::Value;

use super::Builtin;

#[derive(Clone, Copy)]
pub enum Word {
    Integer(i64),
    Truth(bool),
}

impl Word {
    pub fn of(value: &Value) -> Option<Self> {
        match value {
            Value::Number(algebra::domain::Scalar::Small(n)) => Some(Self::Integer(*n)),
            Value::Boolean(truth) => Some(Self::Truth(*truth)),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn integer(self) -> Option<i64> {
        if let Self::Integer(n) = self { Some(n) } else { None }
    }

    #[inline(always)]
    pub fn truth(self) -> Option<bool> {
        if let Self::Truth(truth) = self { Some(truth) } else { None }
    }

    #[inline]
    pub fn value(self) -> Value {
        match self {
            Self::Integer(n) => n.into(),
            Self::Truth(truth) => truth.into(),
        }
    }
}

/// `None` leaves the call to the built-in itself.
pub type OnWords = fn(&[i64]) -> Option<Word>;

fn gcd(arguments: &[i64]) -> Option<i64> {
    let [a, b] = arguments else { return None };
    word_gcd(a.unsigned_abs(), b.unsigned_abs()).try_into().ok()
}

fn only(arguments: &[i64]) -> Option<i64> {
    if let [n] = arguments { Some(*n) } else { None }
}

pub fn power_modulo(base: i64, exponent: i64, modulus: i64) -> Option<i64> {
    let ring = (modulus > 1).then(|| WordRing::new(modulus as u64))?;
    Some(ring.power(&ring.small(base), exponent.try_into().ok()?) as i64)
}

pub fn on_words(builtin: &Builtin) -> Option<OnWords> {
    use Word::{Integer, Truth};
    Some(match builtin.name {
        "abs" => |arguments| only(arguments)?.checked_abs().map(Integer),
        "isqrt" => |arguments| only(arguments)?.checked_isqrt().map(Integer),
        "isprime" => |arguments| Some(Truth(u64::try_from(only(arguments)?).is_ok_and(is_word_prime))),
        "min" => |arguments| arguments.iter().min().copied().map(Integer),
        "max" => |arguments| arguments.iter().max().copied().map(Integer),
        "gcd" => |arguments| gcd(arguments).map(Integer),
        "lcm" => |arguments| {
            let common = gcd(arguments)?;
            arguments[0].checked_div(common)?.checked_mul(arguments[1])?.checked_abs().map(Integer)
        },
        "jacobi" => |arguments| match *arguments {
            [a, n] if n > 1 && n % 2 == 1 => Some(Integer(word_jacobi(a.rem_euclid(n) as u64, n as u64).into())),
            _ => None,
        },
        "inverse" => |arguments| match *arguments {
            [a, m] if m > 1 => WordRing::new(m as u64).inverse(&(a.rem_euclid(m) as u64)).map(|n| Integer(n as i64)),
            _ => None,
        },
        "powmod" => |arguments| match *arguments {
            [base, exponent, modulus] => power_modulo(base, exponent, modulus).map(Integer),
            _ => None,
        },
        _ => return None,
    })
}
