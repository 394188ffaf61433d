//! Interpolation by Newton's, Lagrange's and the Chinese method, and tables of differences.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, chapter 5; Knuth, TAOCP 2, §4.6.4.
//! Cost: O(n²) field operations for n points, by each method.

use crate::prelude::*;

pub type Point = (Entry, Entry);

/// The abscissas differ by units.
type Interpolate = fn(&ParametricBoard, &[Point], &mut Trace) -> Result<Parametric>;

pub const METHODS: [Method<Interpolate>; 3] = [NEWTON, LAGRANGE, CHINESE];
pub const NEWTON: Method<Interpolate> =
    Method::new("newton", key!("method-newton"), |board, points, trace| board.newton(points, trace));
const LAGRANGE: Method<Interpolate> =
    Method::new("lagrange", key!("method-lagrange"), |board, points, trace| board.lagrange(points, trace));
const CHINESE: Method<Interpolate> =
    Method::new("crt", key!("method-crt-interpolation"), |board, points, trace| board.chinese(points, trace));

/// What an entry of a table takes, with its value in a result or a trace.
const ENTRY_BYTES: f64 = 200.0;

/// The rows under `first`, each from the one above, down to a single entry or until `is_last` holds.
fn triangle(
    board: &EntryBoard,
    first: &[Entry],
    is_last: impl Fn(&[Entry]) -> bool,
    scale: impl Fn(Entry, usize, usize) -> Result<Entry>,
) -> Result<Vec<Vec<Entry>>> {
    let (mut rows, mut count) = (Vec::<Vec<Entry>>::new(), 0);
    loop {
        let above = rows.last().map_or(first, Vec::as_slice);
        if above.len() < 2 || is_last(above) {
            return Ok(rows);
        }
        count += above.len();
        board.context.check_bytes(count as f64 * ENTRY_BYTES)?;
        let row = above.windows(2).enumerate().map(|(index, pair)| {
            board.context.poll()?;
            scale(board.subtract(&pair[1], &pair[0])?, index, index + rows.len() + 1)
        });
        rows.push(row.collect::<Result<_>>()?);
    }
}

fn is_constant(row: &[Entry]) -> bool {
    row.iter().all(|entry| *entry == row[0])
}

/// The rows of forward differences, down to the first that is constant.
pub fn differences(board: &EntryBoard, values: &[Entry], trace: &mut Trace) -> Result<Vec<Vec<Entry>>> {
    let rows = triangle(board, values, is_constant, |difference, _, _| Ok(difference))?;
    if trace.is_on() && !values.is_empty() {
        note!(trace, "differences-rule");
        let mut table = trace.labelled_rows();
        table.labelled(formula!("y"), values.iter().map(|entry| board.show(entry)));
        for (order, row) in rows.iter().enumerate() {
            let cells = row.iter().map(|entry| board.ask(entry));
            table.labelled(formula!("Δ^{}", order + 1), cells);
        }
        trace.show(table);
        note!(trace, "differences-constant", degree = rows.len());
    }
    Ok(rows)
}

/// The divided differences of each order, to the last or only to the first that are constant.
/// The abscissas differ by units.
pub fn divided_differences(
    board: &EntryBoard,
    points: &[Point],
    stops: bool,
    trace: &mut Trace,
) -> Result<Vec<Vec<Entry>>> {
    let values: Vec<_> = points.iter().map(|(_, y)| y.clone()).collect();
    let orders = triangle(
        board,
        &values,
        |row| stops && is_constant(row),
        |difference, first, last| {
            board.divide_by_unit(&difference, &board.subtract(&points[last].0, &points[first].0)?)
        },
    )?;
    if trace.is_on() {
        note!(trace, "divided-differences-rule");
        let headers =
            [formula!("x_i"), formula!("y_i")].into_iter().chain((1..=orders.len()).map(|k| formula!("d_{}", k)));
        let mut table = Table::new(true, headers.collect());
        table.bars = vec![1];
        for (index, (x, y)) in points.iter().enumerate() {
            board.context.poll()?;
            let cells = orders.iter().take(index).enumerate().map(|(k, order)| {
                let (start, show) = (index - k - 1, |entry| board.show(entry));
                let [low, high] =
                    [start, start + 1].map(|at| show(if k == 0 { &points[at].1 } else { &orders[k - 1][at] }));
                let work = formula!("({} - {})/({} - {})", high, low, show(x), show(&points[start].0));
                board.ask(&order[start]).found_by(work).into()
            });
            table.push([x, y].into_iter().map(|entry| Line::from(board.show(entry))).chain(cells).collect());
        }
        trace.show(table);
    }
    Ok(orders)
}

impl ParametricBoard<'_> {
    fn check_points(&self, points: &[Point], method: Method<Interpolate>, trace: &Trace) -> Result<()> {
        let count = points.len() as f64;
        let growth = if self.field().domain.is_finite() { 4.0 } else { 4.0 + count * count / 400.0 };
        check_products(count * count * growth * if trace.is_on() { 100.0 } else { 1.0 }, method.name)
    }

    fn newton(&self, points: &[Point], trace: &mut Trace) -> Result<Parametric> {
        self.check_points(points, NEWTON, trace)?;
        let ring = &self.ring;
        let orders = divided_differences(&self.coefficients(), points, false, trace)?;
        let tops: Vec<_> =
            points.first().map(|(_, y)| y).into_iter().chain(orders.iter().map(|order| &order[0])).collect();
        note!(trace, "newton-diagonal");
        let term = |(count, top): (usize, &&Entry)| {
            let factors = points[..count].iter().map(|(x, _)| self.show_linear(x));
            let factors = [Ok(self.entry(top).into())].into_iter().chain(factors).collect::<Result<Vec<_>>>()?;
            Ok(Line::from(Hole::joined(factors, "·")))
        };
        step!(trace, "P = {}", Hole::joined(tops.iter().enumerate().map(term).collect::<Result<Vec<_>>>()?, " + "); "newton-form");
        let mut sum = Dense::ZERO;
        for (top, (x, _)) in tops.iter().zip(points).rev() {
            self.context.poll()?;
            sum = self.add(&self.multiply(&sum, &self.linear(x))?, &ring.constant((*top).clone()))?;
        }
        step!(trace, "P = {}", ask(self.show(&sum)?); "reason-expand");
        Ok(sum)
    }

    fn lagrange(&self, points: &[Point], trace: &mut Trace) -> Result<Parametric> {
        self.check_points(points, LAGRANGE, trace)?;
        let (ring, field) = (&self.ring, self.coefficients());
        note!(trace, "lagrange-basis");
        let whole = points.iter().try_fold(ring.one(), |product, (x, _)| self.multiply(&product, &self.linear(x)))?;
        let mut sum = Dense::ZERO;
        for (index, (x, y)) in points.iter().enumerate() {
            let numerator = self.ruffini(&whole, x, &mut Trace::off())?.0;
            let denominator = ring.evaluate(&numerator, x, self.context)?;
            let basis = ring.try_scale(&numerator, &field.reciprocal(&denominator)?, self.context)?;
            let others = points[..index].iter().chain(&points[index + 1..]).map(|(other, _)| self.show_linear(other));
            let others = others.chain((points.len() == 1).then(|| Ok(1.into())));
            step!(trace, "L_{} = {}/{} = {}", index, Hole::joined(others.collect::<Result<Vec<_>>>()?, "·"),
                self.entry(&denominator), ask(self.show(&basis)?); "lagrange-one-at", point = self.entry(x));
            ring.try_add_assign(&mut sum, &ring.try_scale(&basis, y, self.context)?, self.context)?;
        }
        let terms = points.iter().enumerate().map(|(index, (_, y))| formula!("{}·L_{}", self.entry(y), index));
        step!(trace, "P = {} = {}", Hole::joined(terms, " + "), ask(self.show(&sum)?); "lagrange-sum");
        Ok(sum)
    }

    fn chinese(&self, points: &[Point], trace: &mut Trace) -> Result<Parametric> {
        self.check_points(points, CHINESE, trace)?;
        let (ring, field) = (&self.ring, self.coefficients());
        note!(trace, "interpolation-as-congruences", variable = self.variable());
        note!(trace, "interpolation-correction");
        let mut table = trace.table(&["x_i", "y_i", "M", "c", "P"]);
        let (mut sum, mut modulus) = (Dense::ZERO, ring.one());
        for (x, y) in points {
            self.context.poll()?;
            let missing = field.subtract(y, &ring.evaluate(&sum, x, self.context)?)?;
            let weight = field.divide_by_unit(&missing, &ring.evaluate(&modulus, x, self.context)?)?;
            ring.try_add_assign(&mut sum, &ring.try_scale(&modulus, &weight, self.context)?, self.context)?;
            row!(table, field.show(x), field.show(y), self.show(&modulus)?, field.ask(&weight), ask(self.show(&sum)?));
            modulus = self.multiply(&modulus, &self.linear(x))?;
        }
        trace.show(table);
        Ok(sum)
    }
}
