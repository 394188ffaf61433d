//! The norms of a polynomial, written out from its coefficients.
//! Source: the definitions; Beauzamy, Bombieri, Enflo and Montgomery (1990) for the weighted norm.
//! Cost: an operation for each coefficient.

use algebra::classical::sizes;

use super::bounds::square_root;
use crate::prelude::*;

fn number(scalar: &Scalar) -> Value {
    Value::Number(scalar.clone())
}

/// The greatest of the absolute values of the coefficients.
pub fn height(sizes: &[Scalar], trace: &mut Trace) -> Value {
    let height = number(sizes.iter().max_by(|a, b| a.compare(b)).unwrap_or(&Scalar::ZERO));
    step!(trace, "max({}) = {}", series(sizes, ", ", number), ask(&height); "of-absolute-values");
    height
}

/// Their sum.
pub fn length(sizes: &[Scalar], trace: &mut Trace) -> Value {
    let length = Value::Number(sizes.iter().fold(Scalar::ZERO, |sum, next| sum.plus(next)));
    step!(trace, "{} = {}", series(sizes, " + ", number), ask(&length); "of-absolute-values");
    length
}

pub fn euclidean(coefficients: &[Scalar], digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let square = sizes::norm_squared(coefficients);
    step!(trace, "{} = {}", series(coefficients, " + ", |c| formula!("|{}|^2", number(c))), ask(number(&square));
        "add-squares-of-coefficients");
    root(&square, digits, context, trace)
}

pub fn bombieri(f: &Dense<Scalar>, digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let square = sizes::bombieri_squared(f.coefficients(), context)?;
    let term = |&(index, c): &(usize, &Scalar)| {
        formula!("|{}|^2/{}", number(c), Integer::from(f.degree()).binomial(index as u32))
    };
    let terms: Vec<_> =
        f.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero() || f.len() == 1).collect();
    if !terms.is_empty() {
        step!(trace, "{} = {}", series(&terms, " + ", term), ask(number(&square)); formula!("∑ |a_i|^2/C({}, i)", f.degree()));
    }
    root(&square, digits, context, trace)
}

fn root(square: &Scalar, digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let root = square_root(square, digits, context)?;
    step!(trace, "√({}) ≈ {}", number(square), root.clone(); "root-of-that-sum");
    Ok(root)
}
