//! Products that have two readings.

use kernel::{Error, ErrorKind, Result};

use super::{Binary, Expression, Kind, Operator, Span, Unary};

type Factor = (Operator, Expression);

/// Words that books put between two numbers, and their functions.
const INFIX_WORDS: [(&str, &str); 6] =
    [("rem", "rem"), ("quo", "quo"), ("xor", "xor"), ("gcd", "gcd"), ("lcm", "lcm"), ("choose", "binomial")];

/// The error for `a/b c`, given the places of `a` and of `b`, and where `c` ends.
pub fn ambiguous_divisor(source: &str, dividend: Span, divisor: Span, end: usize) -> Error {
    let between = |start, end| Span { start, end }.of(source).trim();
    let (a, sign, b, c) =
        (dividend.of(source), between(dividend.end, divisor.start), divisor.of(source), between(divisor.end, end));
    let sign = if sign == "/" { sign.to_owned() } else { format!(" {sign} ") };
    let error = error!(Syntax, "ambiguous-quotient", a, sign, b, c);
    error.at(dividend.start..end).with_hint(message!("hint-write-one"))
}

/// The operand that a factor starts with, under its exponent, index or factorial.
pub fn head(expression: &Expression) -> &Expression {
    match &expression.kind {
        Kind::Binary(Binary::Power, inner, _)
        | Kind::Index(inner, _)
        | Kind::Call(inner, _)
        | Kind::Unary(Unary::Factorial | Unary::Prime, inner) => head(inner),
        _ => expression,
    }
}

fn is_written_integer(expression: &Expression, source: &str) -> bool {
    match &expression.kind {
        Kind::Unary(Unary::Negate, inner) => is_written_integer(inner, source),
        kind => matches!(kind, Kind::Number(_)) && !expression.span.of(source).contains('.'),
    }
}

/// In `x^2'` the prime stands on the exponent, which nobody means.
pub fn check_exponent(base: &Expression, exponent: &Expression, source: &str) -> Result<()> {
    let Kind::Unary(Unary::Prime, inner) = &exponent.kind else { return Ok(()) };
    let power = base.span.to(inner.span);
    Err(error!(Syntax, "ambiguous-prime")
        .at(base.span.to(exponent.span))
        .with_hint(message!("hint-bracket-power", power = power.of(source))))
}

pub fn checked(factors: Vec<Factor>, source: &str) -> Result<Vec<Factor>> {
    let factors = residue_ring(factors);
    for (index, (_, factor)) in
        factors.iter().enumerate().filter(|(_, (operator, _))| *operator == Operator::Juxtaposed)
    {
        let (operator, previous) = &factors[index - 1];
        let (left, right) = (previous.span.of(source), factor.span.of(source));
        let refuse = |message, hint| {
            Err(Error::new(ErrorKind::Syntax, message).at(previous.span.to(factor.span)).with_hint(hint))
        };
        match (&previous.kind, &head(factor).kind) {
            (Kind::Number(_), Kind::Number(_)) => {
                return refuse(message!("numbers-side-by-side"), message!("hint-join-digits"));
            }
            (Kind::Name(name), _) if name.as_str().eq_ignore_ascii_case("steps") => {
                return refuse(message!("steps-misplaced"), message!("hint-steps-assignment"));
            }
            (Kind::Name(name), Kind::Number(_) | Kind::Text(_)) if name.as_str().len() > 2 => {
                let function = INFIX_WORDS.iter().find(|(word, _)| *word == left).map(|(_, function)| function);
                let hint = match (function, index.checked_sub(2), super::diagnose::near_keyword(left)) {
                    (Some(function), Some(first), _) => {
                        message!("hint-function-first", function, left = factors[first].1.span.of(source), right)
                    }
                    (.., Some(near)) => message!("did-you-mean", near),
                    _ if left.is_ascii() && !steps::spelling::is_variable_name(left) => {
                        message!("hint-call", left, right)
                    }
                    _ => message!("hint-call-or-product", left, right),
                };
                return refuse(message!("operator-missing-after", left), hint);
            }
            // Text pasted from a page often loses the raising of its exponents.
            (_, Kind::Number(_)) => {
                return refuse(message!("ambiguous-product-or-power", left, right), message!("hint-write-one"));
            }
            (Kind::Number(_), _) if is_stacked_fraction(right) && is_numeric(factor) => {
                return refuse(message!("ambiguous-product-or-sum", left, right), message!("hint-write-one"));
            }
            _ => {}
        }
        if matches!(operator, Operator::Divide | Operator::Quotient | Operator::Remainder) {
            let (before, dividend) = &factors[index - 2];
            let is_coefficient = (*before, *operator) == (Operator::Times, Operator::Divide)
                && is_written_integer(dividend, source)
                && matches!(previous.kind, Kind::Number(_))
                && is_written_integer(previous, source)
                && matches!(head(factor).kind, Kind::Name(_) | Kind::Apply(_));
            if !is_coefficient {
                return Err(ambiguous_divisor(source, dividend.span, previous.span, factor.span.end));
            }
        }
    }
    Ok(factors)
}

fn is_stacked_fraction(written: &str) -> bool {
    written.starts_with('\\') && written.contains("frac") || written.starts_with(super::normalize::is_vulgar_fraction)
}

fn is_numeric(expression: &Expression) -> bool {
    !expression.any(&mut |part| matches!(part.kind, Kind::Name(_) | Kind::Apply(_)))
}

/// `Z/12Z` is `Z/12`, and `Z/4[a]` is `(Z/4)[a]`.
fn residue_ring(mut factors: Vec<Factor>) -> Vec<Factor> {
    let is_z = |expression: &Expression| expression.as_name().is_some_and(|name| name.as_str() == "Z");
    if !is_z(&factors[0].1) || factors[1].0 != Operator::Divide || !matches!(head(&factors[1].1).kind, Kind::Number(_))
    {
        return factors;
    }
    if factors.get(2).is_some_and(|(operator, factor)| *operator == Operator::Juxtaposed && is_z(factor)) {
        factors.remove(2);
    }
    let (operator, divisor) = factors.remove(1);
    match divisor.kind {
        Kind::Index(modulus, variables) => {
            let integers = factors.remove(0);
            let (ring_span, span) = (integers.1.span.to(modulus.span), integers.1.span.to(divisor.span));
            let ring = Expression { kind: Kind::Product(vec![integers, (operator, *modulus)]), span: ring_span };
            factors.insert(0, (Operator::Times, Expression { kind: Kind::Index(Box::new(ring), variables), span }));
        }
        _ => factors.insert(1, (operator, divisor)),
    }
    factors
}
