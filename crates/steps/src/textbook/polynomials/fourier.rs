//! The discrete Fourier transform, from its definition and by even and odd halves.
//! Source: Cooley and Tukey (1965); von zur Gathen and Gerhard, Modern Computer Algebra, §8.2.
//! Cost: O(n²) ring operations by the definition, and O(n·(k + m)) by halves for length n = 2^k·m with m odd.

use algebra::fraction::{FunctionField, RationalFunction};
use algebra::ring::Ring;
use kernel::error::Result;

use super::board::check_work;
use crate::trace::{Line, Trace, ask, formula, heading, note, row, step};
use crate::value::AsValues;

fn powers(field: &FunctionField, root: &RationalFunction, count: usize) -> Result<Vec<RationalFunction>> {
    let next = |power: &Result<RationalFunction>| Some(field.try_multiply(power.as_ref().ok()?, root, field.context));
    std::iter::successors(Some(Ok(field.one())), next).take(count).collect()
}

/// The values Σ vⱼ·ω^(jk) for a principal root ω, by the method `school` or else by halves.
pub fn transform(
    field: &FunctionField,
    values: &[RationalFunction],
    root: &RationalFunction,
    method: &str,
    trace: &mut Trace,
) -> Result<Vec<RationalFunction>> {
    let length = values.len();
    let odd_part = if method == "school" { length } else { length >> length.trailing_zeros() };
    check_work(
        length as f64 * (odd_part as f64 + f64::from(length.ilog2())) * if trace.is_on() { 200.0 } else { 4.0 },
        method,
    )?;
    if odd_part == length {
        return by_definition(field, values, root, trace);
    }
    note!(
        trace,
        "With $E$ and $O$ the transforms of the entries at even and at odd places, \
                  the first half is $E_k + ω^k·O_k$ and the second is $E_k - ω^k·O_k$."
    );
    by_halves(field, values, root, trace)
}

/// The values whose transform this is.
pub fn inverse(
    field: &FunctionField,
    values: &[RationalFunction],
    root: &RationalFunction,
    method: &str,
    trace: &mut Trace,
) -> Result<Vec<RationalFunction>> {
    let (length, backwards) = (values.len(), field.reciprocal(root, field.context)?);
    let scale = field.reciprocal(&field.small(length as i64), field.context)?;
    step!(trace, "{}^-1 = {}", field.value(root), ask(field.value(&backwards)); "transform with the inverse root");
    let sums = transform(field, values, &backwards, method, trace)?;
    let result: Vec<_> =
        sums.iter().map(|sum| field.try_multiply(sum, &scale, field.context)).collect::<Result<Vec<_>>>()?;
    step!(trace, "{}·{} = {}", field.value(&scale), field.values(&sums), ask(field.values(&result)); "divide by the length {}", length);
    Ok(result)
}

fn by_definition(
    field: &FunctionField,
    values: &[RationalFunction],
    root: &RationalFunction,
    trace: &mut Trace,
) -> Result<Vec<RationalFunction>> {
    note!(
        trace,
        "Entry $k$ is the value at $ω^k$ of the polynomial with the coefficients {}, lowest first.",
        field.values(values)
    );
    let mut table = trace.table(&["k", "ω^k", "∑ v_j·ω^(j·k)"]);
    let sums = powers(field, root, values.len())?.into_iter().enumerate().map(|(index, point)| {
        field.context.poll()?;
        let sum = values.iter().rev().try_fold(field.zero(), |sum, next| {
            field.try_add(&field.try_multiply(&sum, &point, field.context)?, next, field.context)
        })?;
        row!(table, index, field.value(&point), ask(field.value(&sum)));
        Ok(sum)
    });
    let sums = sums.collect();
    trace.show(table);
    sums
}

fn by_halves(
    field: &FunctionField,
    values: &[RationalFunction],
    root: &RationalFunction,
    trace: &mut Trace,
) -> Result<Vec<RationalFunction>> {
    field.context.poll()?;
    if values.len() == 1 {
        return Ok(values.to_vec());
    }
    if values.len() % 2 == 1 {
        return by_definition(field, values, root, trace);
    }
    let [even, odd] = [0, 1].map(|start| values[start..].iter().step_by(2).cloned().collect::<Vec<_>>());
    if values.len() == 2 {
        let pair = vec![
            field.try_add(&values[0], &values[1], field.context)?,
            field.try_subtract(&values[0], &values[1], field.context)?,
        ];
        step!(trace, "{} → {}", field.values(values), ask(field.values(&pair)); "their sum and their difference");
        return Ok(pair);
    }
    let square = field.try_multiply(root, root, field.context)?;
    step!(trace, "{} → {}, {}", field.values(values), field.values(&even), field.values(&odd);
        "split, and go on with $ω^2 = {}$", field.value(&square));
    let (even, odd) = (by_halves(field, &even, &square, trace)?, by_halves(field, &odd, &square, trace)?);
    heading!(trace, "Butterflies for {} with $ω = {}$", field.values(values), field.value(root));
    let mut table = trace.table(&["k", "E_k", "O_k", "ω^k", "E_k + ω^k·O_k", "E_k - ω^k·O_k"]);
    let (mut low, mut high) = (Vec::new(), Vec::new());
    for (index, point) in powers(field, root, even.len())?.iter().enumerate() {
        let twisted = field.try_multiply(point, &odd[index], field.context)?;
        let (sum, difference) = (
            field.try_add(&even[index], &twisted, field.context)?,
            field.try_subtract(&even[index], &twisted, field.context)?,
        );
        row!(
            table,
            index,
            field.value(&even[index]),
            field.value(&odd[index]),
            field.value(point),
            ask(field.value(&sum)),
            ask(field.value(&difference))
        );
        low.push(sum);
        high.push(difference);
    }
    trace.show(table);
    low.extend(high);
    Ok(low)
}

/// The product modulo xⁿ − 1 of two lists of n coefficients, for a principal root of order n.
pub(super) fn convolution(
    field: &FunctionField,
    pair: [&[RationalFunction]; 2],
    root: &RationalFunction,
    trace: &mut Trace,
) -> Result<Vec<RationalFunction>> {
    heading!(trace, "Evaluate $f$ at the powers of $ω$");
    let first = transform(field, pair[0], root, "fft", trace)?;
    heading!(trace, "Evaluate $g$, and multiply point by point");
    let second = trace.nested(|trace| transform(field, pair[1], root, "fft", trace))?;
    let products: Vec<_> =
        first.iter().zip(&second).map(|(a, b)| field.try_multiply(a, b, field.context)).collect::<Result<Vec<_>>>()?;
    if trace.is_on() {
        let mut table = trace.table(&[]);
        table.bars = vec![1];
        let points = powers(field, root, products.len())?;
        for (index, (label, row)) in
            [("ω^k", &points), ("f", &first), ("g", &second), ("f·g", &products)].into_iter().enumerate()
        {
            let cell = |entry| if index < 2 { Line::from(field.value(entry)) } else { ask(field.value(entry)).into() };
            table.push([formula!(label)].into_iter().chain(row.iter().map(cell)).collect());
        }
        trace.show(table);
    }
    heading!(trace, "Interpolate");
    let coefficients = trace.nested(|trace| inverse(field, &products, root, "fft", trace))?;
    step!(trace, "f·g → {}", ask(field.values(&coefficients)); "transform with $ω^-1$, and divide by {}", products.len());
    Ok(coefficients)
}
