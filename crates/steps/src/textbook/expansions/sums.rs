//! Integrals of polynomials by the power rule, and their sums by differences and binomial coefficients.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §22.1 and §23.1.
//! Cost: linear in the terms for an integral; O(d²) operations on coefficients for a sum of degree d.

use crate::prelude::*;
use crate::textbook::after_sign;

/// A table of differences is drawn up to this degree.
const MOST_DIFFERENCES: usize = 10;

/// The one with no term that is free of the variable.
pub fn antiderivative(
    space: &Space,
    f: &Sparse,
    variable: usize,
    context: &Context,
    trace: &mut Trace,
) -> Result<Value> {
    let (ring, field, name) = (space.ring(context), &space.domain, &space.variables[variable]);
    heading!(trace, "integrate-each-power", variable = name);
    if f.degree(variable) == mpoly::MAX_EXPONENT {
        return Err(mpoly::exponent_error());
    }
    let inverse = |power: u64| field.try_inverse(&field.small(power as i64 + 1), context);
    let divided = f.coefficients().iter().enumerate().map(|(term, coefficient)| {
        context.poll()?;
        inverse(f.exponent(term, variable))?
            .map(|inverse| field.try_multiply(coefficient, &inverse, context))
            .transpose()
    });
    let divided = divided.collect::<Result<Option<Vec<_>>>>()?;
    for (power, coefficient) in if trace.is_on() || divided.is_none() { ring.collect(f, variable) } else { Vec::new() }
    {
        let term = ring.product(&coefficient, &ring.monomial(Scalar::ONE, &[(variable, power)]))?;
        let Some(inverse) = inverse(power)? else {
            return Err(error!(Undefined, "no-antiderivative", term = space.value(term), divisor = power + 1));
        };
        let raised = ring.product(&term, &ring.monomial(inverse, &[(variable, 1)]))?;
        step!(trace, "{} → {}", space.value(term), ask(space.value(raised)); "raise-and-divide", divisor = power + 1);
    }
    let divided = ring.with_coefficients(f, divided.expect("a power without an inverse was refused"));
    Ok(space.value(divided.with_exponents(|own, power| power + u64::from(own == variable))))
}

/// The same as [`antidifference`] in characteristic 0, by Faulhaber's formula for each power.
fn by_bernoulli(board: &ParametricBoard, f: &Parametric) -> Result<Parametric> {
    let (field, context) = (&board.ring.base, board.context);
    let (numbers, mut sum) = (integer::bernoulli_numbers(f.len() as u32, context)?, vec![field.zero(); f.len() + 1]);
    for (power, coefficient) in f.coefficients().iter().enumerate().filter(|(_, c)| !field.is_zero(c)) {
        let mut binomial = Integer::from(1);
        for (index, number) in numbers.iter().enumerate().take(power + 1) {
            context.poll()?;
            let degree = power + 1 - index;
            if *number != 0 {
                let weight = Entry::Constant((Rational::from((&binomial, degree)) * number).into());
                field.try_add_product(&mut sum[degree], coefficient, &weight, context)?;
            }
            binomial = binomial * (power - index) / (index + 1);
        }
    }
    Ok(board.ring.polynomial(sum))
}

/// The F with F(k + 1) − F(k) = f(k) and F(0) = 0. The integers up to its degree are units.
pub fn antidifference(board: &ParametricBoard, f: &Parametric, trace: &mut Trace) -> Result<Parametric> {
    let (ring, field, context, k) = (&board.ring, &board.ring.base, board.context, &board.space.variables[0]);
    let length = f.len();
    context.check_bytes(length as f64 * length as f64 * (length as f64 + 2.0).log2() / 2.0)?;
    if !trace.is_on() && field.domain.is_numeric() && field.domain != Domain::Integers {
        return by_bernoulli(board, f);
    }
    heading!(trace, "difference-table", f = board.show(f)?, k);
    let values = (0..length).map(|point| ring.evaluate(f, &field.small(point as i64), context));
    let (mut values, mut table) = (values.collect::<Result<Vec<_>>>()?, trace.labelled_rows());
    let is_drawn = f.degree() <= MOST_DIFFERENCES;
    table.labelled(k, (0..length).filter(|_| is_drawn));
    table.rule(0);
    for order in 0..length {
        context.poll()?;
        context.report(|| message!("progress-differences", order, length));
        if is_drawn {
            let label = if order == 0 { formula!("f") } else { formula!("Δ^{} f", order) };
            table.labelled(label, values[order..].iter().map(|value| ask(field.value(value))));
        }
        for place in (order + 1..length).rev() {
            values[place] = field.try_subtract(&values[place], &values[place - 1], context)?;
        }
    }
    if is_drawn && length > 0 {
        trace.show(table);
    }
    // Horner's rule, with C(k, j + 1) = C(k, j)·(k − j)/(j + 1).
    let mut sum = ring.zero();
    for (order, difference) in values.iter().enumerate().rev() {
        let factor = ring.polynomial(vec![field.small(-(order as i64)), field.one()]);
        let product = board.multiply(&board.add(&sum, &ring.constant(difference.clone()))?, &factor)?;
        sum = ring.try_scale(&product, &field.reciprocal(&field.small(order as i64 + 1), context)?, context)?;
    }
    let used = Vec::from_iter((0..length).filter(|&order| !field.is_zero(&values[order])));
    let written = |raise: usize| {
        series(&used, " + ", |&order| match field.value(&values[order]) {
            _ if field.is_one(&values[order]) => formula!("C({}, {})", k, order + raise),
            factor if factor.as_number().is_some() => formula!("{}·C({}, {})", after_sign(factor), k, order + raise),
            factor => formula!("({})·C({}, {})", factor, k, order + raise),
        })
    };
    if !used.is_empty() {
        step!(trace, "f({}) = {}", k, written(0); "newton-forward");
        step!(trace, "F({}) = {} = {}", k, written(1), ask(board.show(&sum)?); "pascal-rule", k);
    }
    Ok(sum)
}
