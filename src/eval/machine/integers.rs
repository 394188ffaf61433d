//! Sums, products and powers of integers of moderate length, worked out with no value built on the way.

use algebra::domain::Scalar;
use rug::Integer;
use rug::ops::{DivRounding, Pow, RemRounding};

use super::code::Operation;
use super::compiler::Compiler;
use super::expressions::operation_of;
use crate::syntax::{Binary, Expression, Kind, Unary};

/// Bounds the work that a later part can waste. On longer numbers the general path adds little to the arithmetic.
const MOST_BITS: u64 = 1 << 13;

fn apply(operation: Operation, left: &Scalar, right: &Scalar) -> Option<Scalar> {
    if let (Scalar::Small(left), Scalar::Small(right)) = (left, right)
        && let Some(result) = operation.apply(*left, *right)
    {
        return Some(Scalar::Small(result));
    }
    let (a, b) = (|| left.to_integer(), || right.to_integer().filter(|divisor| **divisor != 0));
    let result = match operation {
        Operation::Add => left.plus(right),
        Operation::Subtract => left.minus(right),
        Operation::Multiply => left.times(right),
        Operation::Divide => {
            let (quotient, remainder): (Integer, Integer) = a()?.div_rem_ref(&*b()?).into();
            (remainder == 0).then_some(quotient)?.into()
        }
        Operation::Quotient => Integer::from((&*a()?).div_euc(&*b()?)).into(),
        Operation::Remainder => Integer::from((&*a()?).rem_euc(&*b()?)).into(),
        Operation::Power => {
            let exponent = b()?.to_u32().filter(|&exponent| u64::from(exponent) * left.bits() <= MOST_BITS)?;
            Integer::from((&*a()?).pow(exponent)).into()
        }
    };
    (result.bits() <= MOST_BITS).then_some(result)
}

impl Compiler<'_, '_> {
    /// For a compiler that is direct.
    pub fn whole(&mut self, expression: &Expression, depth: u32) -> Option<Scalar> {
        let moderate = |n: &Scalar| (n.is_integer() && n.bits() <= MOST_BITS).then(|| n.clone());
        let mut part = |part: &Expression| self.whole(part, depth.checked_sub(1)?);
        match &expression.kind {
            Kind::Number(n) => moderate(n),
            Kind::Group(inner) => part(inner),
            Kind::Unary(Unary::Negate, inner) => Some(part(inner)?.negated()),
            Kind::Binary(Binary::Power, base, exponent) => apply(Operation::Power, &part(base)?, &part(exponent)?),
            Kind::Sum(terms) => {
                let first = part(&terms[0].1).map(|first| if terms[0].0 { first.negated() } else { first })?;
                terms[1..].iter().try_fold(first, |sum, (is_subtracted, term)| {
                    apply(if *is_subtracted { Operation::Subtract } else { Operation::Add }, &sum, &part(term)?)
                })
            }
            Kind::Product(factors) => factors.windows(2).try_fold(part(&factors[0].1)?, |product, pair| {
                apply(operation_of(pair[0].0, pair[1].0)?, &product, &part(&pair[1].1)?)
            }),
            Kind::Name(name) => match self.present_value(name)? {
                steps::value::Value::Number(n) => moderate(n),
                _ => None,
            },
            _ if self.is_plain => self.direct_integer(expression, depth).map(Scalar::Small),
            _ => None,
        }
    }
}
