//! Plain Rust data as values.

use std::sync::Arc;

use algebra::domain::Scalar;
use algebra::symbol::Symbol;
use rug::{Integer, Rational};

use super::{Arranged, Callable, Decimal, Dictionary, Equation, Factorization, Solution, Solutions, Structure, Value};

macro_rules! conversions {
    ($($source:ty => $convert:expr),* $(,)?) => {$(
        impl From<$source> for Value {
            fn from(source: $source) -> Self {
                let convert: fn($source) -> Self = $convert;
                convert(source)
            }
        }
    )*};
}

conversions! {
    bool => Self::Boolean,
    i32 => |n| i64::from(n).into(),
    u32 => |n| i64::from(n).into(),
    i64 => |n| Self::Number(Scalar::Small(n)),
    u64 => |n| i64::try_from(n).map_or_else(|_| Integer::from(n).into(), Self::from),
    usize => |n| (n as u64).into(),
    Integer => |n| Self::Number(n.into()),
    Rational => |r| Self::Number(r.into()),
    &str => |text| Self::Text(text.into()),
    String => |text| Self::Text(text.into()),
    Symbol => Self::variable,
    Decimal => |decimal| Self::Decimal(Arc::new(decimal)),
    Callable => |function| Self::Function(Arc::new(function)),
    Dictionary => |dictionary| Self::Dictionary(Arc::new(dictionary)),
    Structure => |ring| Self::Ring(Arc::new(ring)),
    Factorization => |product| Self::Factorization(Arc::new(product)),
    Arranged => |arranged| Self::Arranged(Arc::new(arranged)),
    Equation => |equation| Self::Equation(Arc::new(equation)),
    Solution => |solution| Self::Solution(Arc::new(solution)),
    Solutions => |solutions| Self::Solutions(Arc::new(solutions)),
    &Value => Self::clone,
    &Integer => |n| Self::Number(n.into()),
    &Rational => |r| r.clone().into(),
    &Symbol => |name| name.clone().into(),
    &u64 => |n| (*n).into(),
    &usize => |n| (*n).into(),
}
