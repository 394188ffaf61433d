//! Long division, pseudo-division and Ruffini's rule.
//! Source: schoolbook; Knuth, TAOCP 2, §4.6.1.
//! Cost: O(k·n) coefficient operations by degree n with a quotient of degree k; Ruffini's rule is the case n = 1.

use algebra::upoly::{Convolution, Division};

use crate::prelude::*;
use crate::textbook::integers::columns;

pub type Divide = fn(&ParametricBoard, &Parametric, &Parametric, &mut Trace) -> Result<Division<Entry>>;

pub const LONG_DIVISION: Method<Divide> =
    columns::LONG_DIVISION.running(|board, f, g, trace| board.long_division(f, g, trace));

/// For a divisor of degree 1.
pub const RUFFINI: Method<Divide> =
    Method::new("ruffini", key!("method-ruffini-rule"), |board, f, g, trace| board.divide_by_linear(f, g, trace));

/// Above this degree the layout on paper is too wide to read, and only the steps are shown.
const MAX_LAID_OUT_DEGREE: usize = 12;
/// Each step of a long division holds a whole remainder, which costs this many products.
const RECORDING_COST: f64 = 200.0;

/// One round of a long division: what was subtracted, and what that left.
struct Round {
    product: Parametric,
    rest: Parametric,
}

impl ParametricBoard<'_> {
    /// Says why a leading coefficient that has no inverse matters.
    pub fn no_division(&self, error: Error) -> Error {
        if error == Error::division_by_zero() {
            return error;
        }
        error!(Undefined, "leading-not-invertible", cause = error)
    }

    pub fn long_division(&self, f: &Parametric, g: &Parametric, trace: &mut Trace) -> Result<Division<Entry>> {
        let (ring, field) = (&self.ring, self.field());
        let inverse = field.reciprocal(&ring.leading(g), self.context).map_err(|error| self.no_division(error))?;
        if f.len() < g.len() {
            note!(trace, "dividend-degree-lower");
            return Ok((Dense::ZERO, f.clone()));
        }
        let digits = f.len() - g.degree();
        let round_cost = if trace.is_on() { RECORDING_COST * f.len() as f64 } else { g.len() as f64 };
        check_products(digits as f64 * round_cost * self.product_cost(g), LONG_DIVISION.name)?;
        if field.domain.is_finite() && !field.is_one(&inverse) {
            step!(trace, "{}^-1 = {}", self.entry(&ring.leading(g)), ask(self.entry(&inverse));
                "divide-by-constant", divisor = self.entry(&ring.leading(g)));
        }
        let (mut rest, mut quotient, mut rounds) = (f.coefficients().to_vec(), vec![field.zero(); digits], Vec::new());
        for shift in (0..digits).rev() {
            self.context.poll()?;
            let top = rest[shift + g.degree()].clone();
            if field.is_zero(&top) {
                continue;
            }
            quotient[shift] = field.try_multiply(&top, &inverse, self.context)?;
            self.coefficients().add_scaled(&mut rest[shift..], g.coefficients(), &field.negate(&quotient[shift]))?;
            if trace.is_on() {
                let term = ring.monomial(quotient[shift].clone(), shift);
                let round = Round { product: self.multiply(&term, g)?, rest: ring.polynomial(rest.clone()) };
                step!(trace, "{}/{} = {}", self.term(&top, shift + g.degree())?, self.term(&ring.leading(g), g.degree())?,
                    ask(self.show(&term)?); "divide-leading-terms");
                step!(trace, "r = {}", ask(self.show(&round.rest)?); "subtract-multiple", term = self.show(&term)?, divisor = self.show(g)?);
                rounds.extend((f.degree() <= MAX_LAID_OUT_DEGREE).then_some(round));
            }
        }
        let (quotient, remainder) = (ring.polynomial(quotient), ring.polynomial(rest));
        if !rounds.is_empty() {
            trace.show(self.lay_out(f, g, &quotient, &rounds)?);
        }
        step!(trace, "{} = {}·{} + {}", self.show(f)?, self.show(&quotient)?, self.show(g)?, self.show(&remainder)?; "remainder-degree-below", degree = g.degree());
        Ok((quotient, remainder))
    }

    fn term(&self, coefficient: &Entry, degree: usize) -> Result<Value> {
        self.show(&self.ring.monomial(coefficient.clone(), degree))
    }

    /// The quotient above the dividend, and a column for each power.
    fn lay_out(&self, f: &Parametric, g: &Parametric, quotient: &Parametric, rounds: &[Round]) -> Result<Table> {
        let cell = |h: &Parametric, degree: usize| {
            let (field, coefficient) = (self.field(), self.ring.coefficient(h, degree));
            let is_negative = self.entry(&coefficient).as_rational().is_some_and(|rational| *rational < 0);
            Ok(match () {
                () if degree == h.degree() => self.term(&coefficient, degree)?.into(),
                () if field.is_zero(&coefficient) => Line::blank(),
                () if is_negative => formula!("- {}", self.term(&field.negate(&coefficient), degree)?),
                () => formula!("+ {}", self.term(&coefficient, degree)?),
            })
        };
        let row = |first: Line, h: &Parametric| {
            [Ok(first)].into_iter().chain((0..f.len()).rev().map(|i| cell(h, i))).collect::<Result<_>>()
        };
        let mut table = Table::new(true, Vec::new());
        (table.tight, table.bars) = (true, vec![1]);
        table.push(row(Line::blank(), quotient)?);
        table.rule(1);
        table.push(row(self.show(g)?.into(), f)?);
        for Round { product, rest } in rounds {
            table.push(row(formula!("-"), product)?);
            table.rule(f.len() - product.degree());
            table.push(row(Line::blank(), rest)?);
        }
        Ok(table)
    }

    /// The `q` and `r` with lc(g)^(deg f − deg g + 1)·f = q·g + r.
    pub fn pseudo_division(&self, f: &Parametric, g: &Parametric, trace: &mut Trace) -> Result<Division<Entry>> {
        let (ring, field) = (&self.ring, self.field());
        let leading = g.leading().ok_or_else(Error::division_by_zero)?;
        let exponent = f.len().saturating_sub(g.degree());
        if !field.domain.is_finite() {
            let bits = exponent as f64 * leading.bits().saturating_sub(1) as f64;
            self.context.check_bytes(bits / 8.0 * f.len() as f64)?;
        }
        if !trace.is_on() {
            return ring.pseudo_divide(f, g, self.context);
        }
        if exponent == 0 {
            return self.long_division(f, &ring.monomial(field.one(), g.degree()), trace);
        }
        let multiplier = field.try_power(leading, &exponent.into(), self.context)?;
        step!(trace, "lc(g)^({} - {} + 1) = {}^{} = {}", f.degree(), g.degree(), self.entry(leading), exponent,
            ask(self.entry(&multiplier)); "pseudo-division-factor");
        let scaled = ring.try_scale(f, &multiplier, self.context)?;
        step!(trace, "{}·f = {}", self.entry(&multiplier), ask(self.show(&scaled)?); "no-fraction-arises");
        if field.try_inverse(leading, self.context)?.is_some() {
            return self.long_division(&scaled, g, trace);
        }
        let (quotient, remainder) = ring.pseudo_divide(f, g, self.context)?;
        note!(trace, "pseudo-division-scale", leading = self.entry(leading));
        step!(trace, "{}·f = {}·g + {}", self.entry(&multiplier), ask(self.show(&quotient)?), ask(self.show(&remainder)?); "remainder-is-small", degree = g.degree());
        Ok((quotient, remainder))
    }

    /// Ruffini's rule at the root of the divisor.
    pub fn divide_by_linear(&self, f: &Parametric, g: &Parametric, trace: &mut Trace) -> Result<Division<Entry>> {
        let (field, context) = (self.field(), self.context);
        let scale = field.reciprocal(&self.ring.leading(g), context).map_err(|error| self.no_division(error))?;
        let root = field.negate(&field.try_multiply(&g.coefficients()[0], &scale, context)?);
        let (mut quotient, value) = self.ruffini(f, &root, trace)?;
        if !field.is_one(&scale) {
            note!(trace, "ruffini-not-monic", scale = self.entry(&scale));
            quotient = self.ring.try_scale(&quotient, &scale, context)?;
        }
        Ok((quotient, self.ring.polynomial(vec![value])))
    }

    /// The quotient by x − point, and the value there.
    pub fn ruffini(&self, f: &Parametric, point: &Entry, trace: &mut Trace) -> Result<(Parametric, Entry)> {
        self.check_ruffini(f.len(), point.bits())?;
        note!(trace, "ruffini-rule", point = self.entry(point));
        let (quotient, value) = self.synthetic_division(f, point, &|entry| self.entry(entry), trace)?;
        step!(trace, "f = {}·{} + {}", self.show(&quotient)?, self.show_linear(point)?, self.entry(&value);
            "ruffini-last-sum", point = self.entry(point));
        Ok((quotient, value))
    }
}

impl<R: Convolution> Board<'_, DenseRing<R>> {
    /// Outside finite rings, each sum is longer than the last by the bits of the point.
    pub(crate) fn check_ruffini(&self, length: usize, bits: u64) -> Result<()> {
        let growth = if self.space.domain.is_finite() { 0 } else { bits.saturating_sub(1) };
        self.context.check_bytes((length as f64).powi(2) * growth as f64 / 16.0)
    }

    /// The quotient by x − point and the value there, with Ruffini's three rows.
    pub(crate) fn synthetic_division(
        &self,
        f: &Dense<R::Element>,
        point: &R::Element,
        show: &dyn Fn(&R::Element) -> Value,
        trace: &mut Trace,
    ) -> Result<(Dense<R::Element>, R::Element)> {
        let (base, mut products, mut sums) = (&self.ring.base, vec![Line::blank()], vec![self.ring.leading(f)]);
        let mut totals = vec![ask(show(&sums[0])).hinted(words!("move-bring-down"))];
        for coefficient in f.coefficients().iter().rev().skip(1) {
            self.context.poll()?;
            let last = &sums[sums.len() - 1];
            let product = base.try_multiply(last, point, self.context)?;
            let sum = base.try_add(coefficient, &product, self.context)?;
            if trace.is_on() {
                products.push(ask(show(&product)).found_by(formula!("{}·{}", show(last), show(point))).into());
                totals.push(ask(show(&sum)).found_by(formula!("{} + {}", show(coefficient), show(&product))));
            }
            sums.push(sum);
        }
        let mut table = trace.labelled_rows();
        table.is_worked_by_columns = true;
        table.labelled(Line::blank(), f.coefficients().iter().rev().map(show));
        table.labelled(show(point), products);
        table.rule(0);
        table.labelled(Line::blank(), totals);
        trace.show(table);
        let value = sums.pop().unwrap_or_else(|| base.zero());
        sums.reverse();
        Ok((self.ring.polynomial(sums), value))
    }
}
