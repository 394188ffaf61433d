//! Periodic continued fractions and their values, convergents, and Pell's equation.
//! Source: Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, §7.3, §7.7 and §7.8.
//! Cost: a row of small numbers for each term; the convergents grow by a few bits a row.

use algebra::diophantine::{self, Irrational, Point, QuadraticForm, Transform};

use crate::prelude::*;

const MAX_ROWS: usize = 200;

fn complete_quotient_rule(number: &Irrational, trace: &mut Trace) {
    note!(trace, "periodic-rule", radicand = &number.radicand);
    step!(trace, "P_(k + 1) = a_k·Q_k - P_k");
    step!(trace, "Q_(k + 1) = ({} - P_(k + 1)^2)/Q_k", &number.radicand);
}

/// The cells k, Pₖ, Qₖ and aₖ, and the term.
fn next_row(number: &mut Irrational, earlier: Option<&(Irrational, Integer)>, place: usize) -> (Vec<Line>, Integer) {
    let Irrational { p, q, radicand, .. } = number.clone();
    let term = number.advance();
    let whole = ask(&term).found_by(formula!("⌊({} + √{})/{}⌋", &p, &radicand, &q));
    let [p, q] = match earlier {
        None => [p.into(), q.into()],
        Some((before, term)) => [
            ask(&p).found_by(formula!("{}·{} - {}", term, &before.q, &before.p)),
            ask(q).found_by(formula!("({} - {}^2)/{}", radicand, p, &before.q)),
        ],
    };
    (vec![place.into(), p.into(), q.into(), whole.into()], term)
}

/// The terms before the period, and the period.
pub fn expansion(start: Irrational, context: &Context, trace: &mut Trace) -> Result<[Vec<Integer>; 2]> {
    let (mut number, mut seen) = (start.clone(), Vec::<(Irrational, Integer)>::new());
    let mut table = trace.table(&["k", "P_k", "Q_k", "a_k"]);
    while trace.is_on() && seen.len() <= MAX_ROWS {
        let current = number.clone();
        let (mut cells, term) = next_row(&mut number, seen.last(), seen.len());
        let Some(first) = seen.iter().position(|(earlier, _)| *earlier == current) else {
            table.push(cells);
            seen.push((current, term));
            continue;
        };
        cells.pop();
        table.push(cells);
        complete_quotient_rule(&start, trace);
        trace.show(table);
        note!(trace, "period-found", row = seen.len(), first, length = ask(seen.len() - first));
        let mut before: Vec<Integer> = seen.into_iter().map(|(_, term)| term).collect();
        let period = before.split_off(first);
        return Ok([before, period]);
    }
    beyond_hand(words!("by-long-period"), trace);
    start.expansion(context)
}

/// The last two numerators and denominators, which a term moves on.
struct Convergent([[Integer; 2]; 2]);

impl Convergent {
    fn start(trace: &mut Trace) -> Self {
        step!(trace, "p_k = a_k·p_(k - 1) + p_(k - 2)"; formula!("p_(-1) = 1, p_(-2) = 0"));
        step!(trace, "q_k = a_k·q_(k - 1) + q_(k - 2)"; formula!("q_(-1) = 0, q_(-2) = 1"));
        Self([[1, 0], [0, 1]].map(|pair| pair.map(Integer::from)))
    }

    /// The cells pₖ and qₖ.
    fn advance(&mut self, term: &Integer) -> [Line; 2] {
        self.0.each_mut().map(|[last, earlier]| {
            let work = formula!("{}·{} + {}", term, &*last, &*earlier);
            *earlier += term * &*last;
            std::mem::swap(last, earlier);
            ask(&*last).found_by(work).into()
        })
    }

    fn point(&self) -> Point {
        self.0.each_ref().map(|[last, _]| last.clone())
    }
}

/// The table for these terms, and its last two rows as a matrix.
pub fn table_of_convergents(terms: &[Integer], context: &Context, trace: &mut Trace) -> Result<Transform> {
    if !trace.is_on() || terms.len() > MAX_ROWS {
        beyond_hand(words!("by-product-of-matrices"), trace);
        return Transform::of_terms(terms, context);
    }
    note!(trace, "convergent-rule");
    let (mut convergent, mut table) = (Convergent::start(trace), trace.table(&["k", "a_k", "p_k", "q_k"]));
    for (place, term) in terms.iter().enumerate() {
        table.labelled(place, [Line::from(term)].into_iter().chain(convergent.advance(term)));
    }
    trace.show(table);
    let [[p, earlier_p], [q, earlier_q]] = convergent.0;
    Ok(Transform([p, earlier_p, q, earlier_q]))
}

/// The value of some terms and a period, not both empty. All terms but the first are positive, and all of the period.
pub fn value(before: &[Integer], period: &[Integer], context: &Context, trace: &mut Trace) -> Result<Value> {
    if period.is_empty() {
        let [p, _, q, _] = table_of_convergents(before, context, trace)?.0;
        note!(trace, "value-is-last-convergent");
        return Ok(Rational::from((p, q)).into());
    }
    let space = Space::new(Domain::Rationals, [Symbol::new("y")]);
    let polynomial = |coefficients: &[&Integer]| {
        space.dense(&space.dense_ring().polynomial(coefficients.iter().map(|&c| c.into()).collect()))
    };
    let quotient = |Transform([p, earlier_p, q, earlier_q]): &Transform| {
        formula!("{}/{}", polynomial(&[earlier_p, p]), polynomial(&[earlier_q, q]))
    };
    heading!(trace, "periodic-part", terms = series(period, ", ", Integer::clone));
    if trace.is_on() {
        let matrix = table_of_convergents(period, context, trace)?;
        step!(trace, "y = {}", quotient(&matrix); "period-then-itself");
    }
    let form = diophantine::repeating_form(period, context)?;
    let QuadraticForm { a, b, c } = &form;
    step!(trace, "{} = 0", polynomial(&[c, b, a]); "periodic-equation");
    let root = Value::square_root(&form.discriminant().into(), context)?;
    let y = root.subtract(&b.into(), context)?.divide(&Integer::from(a * 2u32).into(), context)?;
    step!(trace, "y = {}", ask(&y); "root-above-one");
    if before.is_empty() {
        return Ok(y);
    }
    heading!(trace, "terms-before-period", terms = series(before, ", ", Integer::clone));
    let matrix = table_of_convergents(before, context, trace)?;
    let side = |row: &[Integer]| y.multiply(&(&row[0]).into(), context)?.add(&(&row[1]).into(), context);
    let value = side(&matrix.0[..2])?.divide(&side(&matrix.0[2..])?, context)?;
    step!(trace, "{} = {}", quotient(&matrix), ask(&value); "reason-substitute");
    Ok(value)
}

/// The least positive solution of x² − d·y² = 1, or of −1, for a positive d that is no square.
pub fn pell(d: &Integer, is_negative: bool, context: &Context, trace: &mut Trace) -> Result<Option<Point>> {
    let wanted = if is_negative { -1 } else { 1 };
    let (mut number, mut earlier, mut aside) = (Irrational::square_root(d), None, trace.aside());
    note!(aside, "pell-among-convergents", d, wanted);
    complete_quotient_rule(&number, &mut aside);
    let mut convergent = Convergent::start(&mut aside);
    let mut table = table!(aside, "k", "P_k", "Q_k", "a_k", "p_k", "q_k", formula!("p_k^2 - {}·q_k^2", d));
    for place in 0..if trace.is_on() { MAX_ROWS } else { 0 } {
        let current = number.clone();
        let (mut cells, term) = next_row(&mut number, earlier.as_ref(), place);
        cells.extend(convergent.advance(&term));
        let [p, q] = convergent.point();
        let norm = p.clone().square() - q.clone().square() * d;
        cells.push(ask(&norm).found_by(formula!("{}^2 - {}·{}^2", &p, d, &q)).into());
        table.push(cells);
        if norm == wanted || norm == 1 {
            trace.append(aside);
            trace.show(table);
            if norm != wanted {
                note!(trace, "pell-period-is-even");
                return Ok(None);
            }
            step!(trace, "{}^2 - {}·{}^2 = {}", &p, d, &q, wanted; "pell-first-row");
            return Ok(Some([p, q]));
        }
        earlier = Some((current, term));
    }
    beyond_hand(words!("by-half-period"), trace);
    diophantine::pell(d, &wanted.into(), context)
}
