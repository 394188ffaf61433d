//! Operators on matrices and vectors: their ring under `mod`, their steps, and the parts that indices pick.

use algebra::domain::Domain;
use algebra::symbol::Symbol;
use kernel::{Error, Result};
use rug::Integer;
use steps::spelling::split_word;
use steps::textbook::matrices::arithmetic as board;
use steps::trace::Trace;
use steps::value::{Equation, Value};

use super::Evaluator;
use super::builtin_call::named;
use super::lists::position;
use super::modulo::Mode;
use super::names::Meaning;
use super::product::Factors;
use crate::syntax::{Expression, Kind, Span, Unary};

fn is_slice(index: &Expression) -> bool {
    matches!(index.kind, Kind::Unary(Unary::Slice, _))
}

/// At school square brackets go around round ones, and in Python `[0]*n` and `L + [k]` make longer lists.
pub(super) fn refuse_lone_item(operand: &Expression, value: &Value) -> Result<()> {
    match (&operand.kind, value.as_list()) {
        (Kind::List(_), Some([only])) if only.is_scalar() => {
            Err(error!(Argument, "lone-item-in-brackets").at(operand.span))
        }
        (Kind::Unary(Unary::Negate, inner), _) => refuse_lone_item(inner, value),
        _ => Ok(()),
    }
}

impl Evaluator<'_> {
    /// Under a modulus a product is worked in residues, not reduced afterwards.
    fn ring_of_products(&self, mode: Mode) -> Domain {
        if mode.integer.is_some() && self.domain().is_finite() { self.domain().clone() } else { Domain::Rationals }
    }

    /// Adds to the steps, if any are being recorded.
    fn explain(&mut self, write: impl FnOnce(&mut Trace) -> Result<()>) -> Result<()> {
        let Some(work) = &mut self.work else { return Ok(()) };
        let mut trace = Trace::with_depth(work.depth);
        write(&mut trace).map(|()| work.steps.extend(trace.into_steps()))
    }

    pub(super) fn times(&mut self, left: &Value, right: &Value, mode: Mode) -> Result<Value> {
        if !(left.is_array() || right.is_array()) {
            return left.multiply(right, self.context);
        }
        let product = self.reduce(left.array_product(right, &self.ring_of_products(mode), self.context)?, mode)?;
        self.explain(|trace| board::product([left, right], &product, mode.integer, trace)).map(|()| product)
    }

    /// `negated` holds the terms with their signs applied, if all are lists.
    pub(super) fn explain_sum(
        &mut self,
        terms: &[(bool, Expression)],
        negated: Vec<Value>,
        sum: &Value,
        mode: Mode,
    ) -> Result<()> {
        let term = |((is_subtracted, _), value): (&(bool, Expression), Value)| {
            Ok((*is_subtracted, if *is_subtracted { self.reduce(value.negate(self.context)?, mode)? } else { value }))
        };
        let terms = terms.iter().zip(negated).map(term).collect::<Result<Vec<_>>>()?;
        self.explain(|trace| {
            board::sum(&terms, sum, mode.integer, trace);
            Ok(())
        })
    }

    pub(super) fn matrix_power(&mut self, base: &Value, exponent: &Value, place: Span, mode: Mode) -> Result<Value> {
        let Some(exponent) = exponent.as_integer() else {
            return Err(error!(Argument, "matrix-exponent", kind = exponent.kind()).at(place));
        };
        let (domain, context) = (self.ring_of_products(mode), self.context);
        let mut base = base.clone();
        if *exponent < 0 {
            let is_square = base.matrix_size().is_some_and(|(rows, columns)| rows == columns);
            // The function shows its steps, and says what it assumed.
            base = match is_square && (mode.integer.is_some() || !self.domain().is_finite()) && !self.is_over_integers()
            {
                true => self.inverse_with_steps(base, place, mode)?,
                false => self.reduce(base.matrix_inverse(&domain, context)?, mode)?,
            };
        }
        let exponent = exponent.as_abs();
        let watch = &mut |factors: [&Value; 2], power: Value, reached: &Integer| {
            let power = self.reduce(power, mode)?;
            self.explain(|trace| board::power(factors, &power, reached, *exponent == 2, trace)).map(|()| power)
        };
        base.matrix_power(&exponent, &domain, watch, context)
    }

    /// A call inside an expression takes one line, but here its board is the work itself.
    fn inverse_with_steps(&mut self, matrix: Value, place: Span, mode: Mode) -> Result<Value> {
        let was_expression = self.work.as_mut().map(|work| std::mem::take(&mut work.is_expression));
        let inverse = self.builtin_on(named("inverse"), &[matrix], place, mode);
        self.work.iter_mut().zip(was_expression).for_each(|(work, was_expression)| work.is_expression = was_expression);
        inverse
    }

    /// A letter never comes twice in a product of variables, but it does in one of matrices, such as `PDP^-1`.
    pub(super) fn matrix_word(&mut self, word: &str, span: Span, mode: Mode) -> Result<Option<Factors>> {
        let letters = || word.chars().map(|letter| Symbol::new(letter.encode_utf8(&mut [0; 4])));
        let is_matrix =
            |name: Symbol| matches!(self.meaning(&name), Meaning::Value(value) if value.matrix_size().is_some());
        if !word.starts_with(char::is_uppercase) || split_word(word).is_some() || !letters().all(is_matrix) {
            return Ok(None);
        }
        let mut leading = letters().map(|name| Ok(self.word(&name, span, mode)?.last)).collect::<Result<Vec<_>>>()?;
        Ok(leading.pop().map(|last| Factors { leading, last }))
    }

    /// Whether this is the `T` of `A^T`.
    pub(super) fn is_transposition(&self, exponent: &Expression) -> bool {
        exponent.as_name().is_some_and(|name| name.as_str() == "T" && matches!(self.meaning(name), Meaning::Variable))
    }

    pub(super) fn transpose(&mut self, matrix: &Value, mode: Mode) -> Result<Value> {
        let transposed = self.reduce(matrix.transposed()?, mode)?;
        self.explain(|trace| {
            board::transpose(&transposed, trace);
            Ok(())
        })?;
        Ok(transposed)
    }

    pub(super) fn at_matrix(&mut self, f: &Value, variable: &Symbol, matrix: &Value) -> Result<Value> {
        let context = self.context;
        let value = f.at_matrix(variable, matrix, context)?;
        self.explain(|trace| board::polynomial_at(f, variable, matrix, &value, context, trace)).map(|()| value)
    }

    /// In `solve`, `A*[x, y] = b` is an equation for each entry.
    pub(super) fn entry_equations(&self, left: &Value, right: &Value, modulus: Option<Value>) -> Result<Value> {
        let (first, second) = (left.shape()?, right.shape()?);
        let (lefts, rights) = (left.rows().concat(), right.rows().concat());
        let is_line = |side: &Value| side.matrix_size().is_none_or(|(rows, columns)| rows.min(columns) == 1);
        if first != second && !(is_line(left) && is_line(right) && lefts.len() == rights.len()) {
            return Err(error!(Argument, "shapes-not-equated", first = first.described(), second = second.described()));
        }
        let equation = |(left, right)| Equation { left, right, modulus: modulus.clone(), is_test: false };
        Ok(Value::list(lefts.into_iter().zip(rights).map(equation)))
    }

    /// `A[:, j]` and `A[a:b, c:d]`. `None` leaves `A[i, j]` as `A[i][j]`.
    pub(super) fn matrix_part(&mut self, matrix: &Value, indices: &[Expression]) -> Result<Option<Value>> {
        let has_slice = indices.iter().any(is_slice);
        let refusal =
            || error!(Argument, "colon-outside-matrix").at(indices[0].span.to(indices[indices.len() - 1].span));
        let [rows, columns] = indices else { return if has_slice { Err(refusal()) } else { Ok(None) } };
        let is_several = matches!(rows.kind, Kind::List(_) | Kind::Binary(crate::syntax::Binary::Range, ..));
        if !(has_slice || is_several || matrix.as_packed().is_some()) {
            return Ok(None);
        }
        let Some((height, width)) = matrix.matrix_size() else {
            return if has_slice { Err(refusal()) } else { Ok(None) };
        };
        let keys = [self.places(rows, height)?, self.places(columns, width)?];
        let at = |key: &Value, length: usize, index: &Expression| {
            key.as_slice()
                .iter()
                .map(|place| position(place, length))
                .collect::<Result<Vec<_>>>()
                .map_err(|error: Error| error.at(index.span))
        };
        if let Some(packed) = matrix.as_packed().filter(|_| has_slice && keys.iter().all(|key| key.as_list().is_some()))
        {
            let (chosen, places) = (at(&keys[0], height, rows)?, at(&keys[1], width, columns)?);
            self.context.check_length(chosen.len() as f64 * places.len() as f64)?;
            let part = chosen.into_iter().map(|row| places.iter().map(|&column| packed.rows[row][column]).collect());
            return Ok(Some(Value::residues(packed.ring, std::sync::Arc::new(part.collect()))));
        }
        let row = |place: usize| {
            matrix.as_packed().map_or_else(|| matrix.as_slice()[place].clone(), |packed| packed.row(place))
        };
        let chosen: Vec<_> = at(&keys[0], height, rows)?.into_iter().map(row).collect();
        let pick = |items: &[Value], places: Vec<usize>| match keys[1].as_list() {
            Some(_) => Value::list(places.into_iter().map(|place| &items[place])),
            None => items[places[0]].clone(),
        };
        // `A[1..2, j]` has always been the j-th of those rows, wherever there is one.
        if let Some(among) = keys[0]
            .as_list()
            .filter(|_| !has_slice)
            .and_then(|_| at(&self.places(columns, chosen.len()).ok()?, chosen.len(), columns).ok())
        {
            if is_several {
                self.note_at(rows.span.to(columns.span), |evaluator| {
                    message!(
                        "index-picks-among-rows",
                        rows = evaluator.quoted(rows.span),
                        columns = evaluator.quoted(columns.span)
                    )
                });
            }
            return Ok(Some(pick(&chosen, among)));
        }
        let places = at(&keys[1], width, columns)?;
        self.context.check_length(chosen.len() as f64 * places.len() as f64)?;
        let mut parts: Vec<_> = chosen.iter().map(|row| pick(row.as_slice(), places.clone())).collect();
        Ok(Some(if keys[0].as_list().is_some() { Value::list(parts) } else { parts.remove(0) }))
    }

    fn places(&mut self, index: &Expression, length: usize) -> Result<Value> {
        let key = self.apart(|evaluator| match &index.kind {
            Kind::Unary(Unary::Slice, all) if matches!(all.kind, Kind::List(_)) => Ok(Value::list(1..=length)),
            Kind::Unary(Unary::Slice, range) => evaluator.key(range, length),
            _ => evaluator.key(index, length),
        });
        key.map_err(|error| error.at(index.span))
    }
}
