//! Interpolation by Newton's, Lagrange's and the Chinese method, and tables of differences.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 5; Knuth, TAOCP 2, §4.6.4.
//! Cost: O(n²) field operations for n points, by each method.

use algebra::fraction::{FunctionField, RationalFunction};
use algebra::ring::Ring;
use algebra::upoly::Dense;
use kernel::error::Result;

use super::board::{Board, Polynomial, check_work};
use crate::trace::{Hole, Line, Table, Trace, ask, formula, note, row, step};
use crate::value::AsValues;

pub type Point = (RationalFunction, RationalFunction);

/// What an entry of a table takes, with its value in a result or a trace.
const ENTRY_BYTES: f64 = 200.0;

/// The rows under `first`, each from the one above, down to a single entry or until `is_last` holds.
fn triangle(
    field: &FunctionField,
    first: &[RationalFunction],
    is_last: impl Fn(&[RationalFunction]) -> bool,
    scale: impl Fn(RationalFunction, usize, usize) -> Result<RationalFunction>,
) -> Result<Vec<Vec<RationalFunction>>> {
    let (mut rows, mut count) = (Vec::<Vec<RationalFunction>>::new(), 0);
    loop {
        let above = rows.last().map_or(first, Vec::as_slice);
        if above.len() < 2 || is_last(above) {
            return Ok(rows);
        }
        count += above.len();
        field.context.check_bytes(count as f64 * ENTRY_BYTES)?;
        let row = above.windows(2).enumerate().map(|(index, pair)| {
            field.context.poll()?;
            scale(field.try_subtract(&pair[1], &pair[0], field.context)?, index, index + rows.len() + 1)
        });
        rows.push(row.collect::<Result<_>>()?);
    }
}

fn is_constant(row: &[RationalFunction]) -> bool {
    row.iter().all(|entry| *entry == row[0])
}

/// The rows of forward differences, down to the first that is constant.
pub fn differences(
    field: &FunctionField,
    values: &[RationalFunction],
    trace: &mut Trace,
) -> Result<Vec<Vec<RationalFunction>>> {
    let rows = triangle(field, values, is_constant, |difference, _, _| Ok(difference))?;
    if trace.is_on() && !values.is_empty() {
        note!(trace, "Each entry is the one above it and to the right, minus the one above it.");
        let mut table = trace.table(&[]);
        table.bars = vec![1];
        table.push([formula!("y")].into_iter().chain(values.iter().map(|entry| field.value(entry).into())).collect());
        for (order, row) in rows.iter().enumerate() {
            let cells = row.iter().map(|entry| ask(field.value(entry)).into());
            table.push([formula!("Δ^{}", order + 1)].into_iter().chain(cells).collect());
        }
        trace.show(table);
        note!(trace, "The last row is constant, so a polynomial of degree at most {} has these values.", rows.len());
    }
    Ok(rows)
}

/// The divided differences of each order, to the last or only to the first that are constant.
/// The abscissas differ by units.
pub fn divided_differences(
    field: &FunctionField,
    points: &[Point],
    stops: bool,
    trace: &mut Trace,
) -> Result<Vec<Vec<RationalFunction>>> {
    let values: Vec<_> = points.iter().map(|(_, y)| y.clone()).collect();
    let orders = triangle(
        field,
        &values,
        |row| stops && is_constant(row),
        |difference, first, last| {
            field.divide_by_unit(
                &difference,
                &field.try_subtract(&points[last].0, &points[first].0, field.context)?,
                field.context,
            )
        },
    )?;
    if trace.is_on() {
        note!(
            trace,
            "In the column $d_k$, an entry is the one to its left minus the one above that, over $x_i - x_(i - k)$."
        );
        let headers =
            [formula!("x_i"), formula!("y_i")].into_iter().chain((1..=orders.len()).map(|k| formula!("d_{}", k)));
        let mut table = Table::new(true, headers.collect());
        table.bars = vec![1];
        for (index, (x, y)) in points.iter().enumerate() {
            field.context.poll()?;
            let cells =
                orders.iter().take(index).enumerate().map(|(k, order)| ask(field.value(&order[index - k - 1])).into());
            table.push([x, y].into_iter().map(|entry| Line::from(field.value(entry))).chain(cells).collect());
        }
        trace.show(table);
    }
    Ok(orders)
}

impl Board<'_> {
    /// By the method `lagrange`, `crt` or else Newton's. The abscissas differ by units.
    pub fn interpolate(&self, points: &[Point], method: &str, trace: &mut Trace) -> Result<Polynomial> {
        let count = points.len() as f64;
        let growth = if self.field().domain.is_finite() { 4.0 } else { 4.0 + count * count / 400.0 };
        check_work(count * count * growth * if trace.is_on() { 100.0 } else { 1.0 }, method)?;
        match method {
            "lagrange" => self.lagrange(points, trace),
            "crt" => self.chinese(points, trace),
            _ => self.newton(points, trace),
        }
    }

    fn newton(&self, points: &[Point], trace: &mut Trace) -> Result<Polynomial> {
        let ring = &self.ring;
        let orders = divided_differences(self.field(), points, false, trace)?;
        let tops: Vec<_> =
            points.first().map(|(_, y)| y).into_iter().chain(orders.iter().map(|order| &order[0])).collect();
        note!(trace, "The diagonal holds the coefficients of Newton's form.");
        let term = |(count, top): (usize, &&RationalFunction)| {
            let factors = points[..count].iter().map(|(x, _)| self.show_linear(x));
            let factors = [Ok(self.entry(top).into())].into_iter().chain(factors).collect::<Result<Vec<_>>>()?;
            Ok(Line::from(Hole::joined(factors, "·")))
        };
        step!(trace, "P = {}", Hole::joined(tops.iter().enumerate().map(term).collect::<Result<Vec<_>>>()?, " + "); "Newton's form");
        let mut sum = Dense::ZERO;
        for (top, (x, _)) in tops.iter().zip(points).rev() {
            self.context.poll()?;
            sum = ring.try_add(
                &ring.try_multiply(&sum, &self.linear(x), self.context)?,
                &ring.constant((*top).clone()),
                self.context,
            )?;
        }
        step!(trace, "P = {}", ask(self.show(&sum)?); "expand");
        Ok(sum)
    }

    fn lagrange(&self, points: &[Point], trace: &mut Trace) -> Result<Polynomial> {
        let (ring, field) = (&self.ring, self.field());
        note!(trace, "Each $L_i$ is 1 at the point $x_i$ and 0 at the others.");
        let whole = points
            .iter()
            .try_fold(ring.one(), |product, (x, _)| ring.try_multiply(&product, &self.linear(x), self.context))?;
        let mut sum = Dense::ZERO;
        for (index, (x, y)) in points.iter().enumerate() {
            let numerator = self.ruffini(&whole, x, &mut Trace::off())?.0;
            let denominator = ring.evaluate(&numerator, x, self.context)?;
            let basis = ring.try_scale(&numerator, &field.reciprocal(&denominator, self.context)?, self.context)?;
            let others = points[..index].iter().chain(&points[index + 1..]).map(|(other, _)| self.show_linear(other));
            let others = others.chain((points.len() == 1).then(|| Ok(1.into())));
            step!(trace, "L_{} = {}/{} = {}", index, Hole::joined(others.collect::<Result<Vec<_>>>()?, "·"),
                self.entry(&denominator), ask(self.show(&basis)?); "1 at {}", self.entry(x));
            ring.try_add_assign(&mut sum, &ring.try_scale(&basis, y, self.context)?, self.context)?;
        }
        let terms = points.iter().enumerate().map(|(index, (_, y))| formula!("{}·L_{}", self.entry(y), index));
        step!(trace, "P = {} = {}", Hole::joined(terms, " + "), ask(self.show(&sum)?); "the sum of the $y_i·L_i$");
        Ok(sum)
    }

    fn chinese(&self, points: &[Point], trace: &mut Trace) -> Result<Polynomial> {
        let (ring, field) = (&self.ring, self.field());
        note!(
            trace,
            "$P(x_i) = y_i$ says that $P ≡ y_i (mod {} - x_i)$. Meet these congruences one at a time.",
            &self.variable
        );
        note!(
            trace,
            "With $M$ the product of the earlier moduli, $P + c·M$ keeps the earlier values, and \
                      $c = (y_i - P(x_i))/M(x_i)$ gives the new one."
        );
        let mut table = trace.table(&["x_i", "y_i", "M", "c", "P"]);
        let (mut sum, mut modulus) = (Dense::ZERO, ring.one());
        for (x, y) in points {
            self.context.poll()?;
            let weight = field.divide_by_unit(
                &field.try_subtract(y, &ring.evaluate(&sum, x, self.context)?, self.context)?,
                &ring.evaluate(&modulus, x, self.context)?,
                self.context,
            )?;
            ring.try_add_assign(&mut sum, &ring.try_scale(&modulus, &weight, self.context)?, self.context)?;
            row!(
                table,
                self.entry(x),
                self.entry(y),
                self.show(&modulus)?,
                ask(self.entry(&weight)),
                ask(self.show(&sum)?)
            );
            modulus = ring.try_multiply(&modulus, &self.linear(x), self.context)?;
        }
        trace.show(table);
        Ok(sum)
    }
}
