//! Resultants, subresultants and discriminants, from Sylvester's matrix and from remainders.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §6.3 and §6.10.
//! Cost: for degree n, O(n²) coefficient operations by remainders, and a determinant of size up to 2n for each minor.

use algebra::linear::{self, subresultant};

use super::matrices;
use crate::prelude::*;

/// What resultants are read from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Minors,
    Remainders,
}

pub const METHODS: [Method<Source>; 2] = [SYLVESTER, EUCLID];
const SYLVESTER: Method<Source> = Method::new("sylvester", key!("method-sylvester-minors"), Source::Minors);
const EUCLID: Method<Source> = Method::new("euclid", key!("method-remainder-sequence"), Source::Remainders);

impl ParametricBoard<'_> {
    /// The matrix of the principal subresultant coefficient of this index, for nonzero `f` and `g`.
    pub fn sylvester(&self, f: &Parametric, g: &Parametric, index: usize, trace: &mut Trace) -> Result<Matrix<Entry>> {
        let rows = subresultant::sylvester(self.field(), f, g, index, self.context)?;
        if index == 0 {
            note!(trace, "sylvester-rows", g_degree = g.degree(), f_degree = f.degree());
        }
        if trace.is_on() {
            let labels = (index..g.degree()).map(|_| "f").chain((index..f.degree()).map(|_| "g"));
            let mut table = trace.labelled_rows();
            for (label, row) in labels.zip(&rows) {
                table.labelled(formula!(label), row.iter().map(|entry| self.entry(entry)));
            }
            trace.show(table);
        }
        Ok(rows)
    }

    fn minor(&self, f: &Parametric, g: &Parametric, index: usize, trace: &mut Trace) -> Result<Entry> {
        let rows = self.sylvester(f, g, index, trace)?;
        trace.nested(|trace| {
            if trace.is_on() {
                let board = self.coefficients();
                (matrices::determinant_methods(&board, &rows)?[0].run)(&board, &rows, trace)
            } else {
                linear::determinant(self.field(), &rows, self.context)
            }
        })
    }

    /// Refuses `count` determinants of about the size of Sylvester's matrix, whose minors grow with it.
    fn check_minors(&self, f: &Parametric, g: &Parametric, count: usize) -> Result<()> {
        let size = (f.degree() + g.degree()) as f64;
        let growth = if self.field().domain.is_finite() { 1.0 } else { 1.0 + size / 16.0 };
        let cost = self.product_cost(f).max(self.product_cost(g));
        check_products(count as f64 * size.powi(3) * growth * cost, SYLVESTER.name)
    }

    pub fn resultant(
        &self,
        f: &Parametric,
        g: &Parametric,
        method: Option<Source>,
        trace: &mut Trace,
    ) -> Result<Entry> {
        if f.is_zero() || g.is_zero() {
            note!(trace, "resultant-with-zero");
            return Ok(self.field().zero());
        }
        match method {
            None => return self.fast_resultant(f, g),
            Some(Source::Remainders) => return self.resultant_by_euclid(f, g, trace),
            Some(Source::Minors) => {}
        }
        self.check_minors(f, g, 1)?;
        let resultant = self.minor(f, g, 0, trace)?;
        step!(trace, "res(f, g) = {}", ask(self.entry(&resultant)); "sylvester-determinant");
        Ok(resultant)
    }

    fn fast_resultant(&self, f: &Parametric, g: &Parametric) -> Result<Entry> {
        if let (Some(f), Some(g)) = (self.constants(f), self.constants(g)) {
            match field::resultant(&self.field().domain, &f, &g, self.context) {
                Err(error) if error.kind() == ErrorKind::Undefined => {}
                result => return result.map(Entry::Constant),
            }
        }
        let values = [self.value(f)?, self.value(g)?, self.variable().into()];
        if values.iter().any(|value| matches!(value, Value::Fraction(_))) {
            return subresultant::resultant(&self.ring, f, g, self.context);
        }
        let (space, context) = (Space::common(&self.field().domain, &values)?, self.context);
        let (f, g) = (space.embed(&values[0], context)?, space.embed(&values[1], context)?);
        let main = space.index(self.variable()).unwrap_or(0);
        self.field().entry(&space.value(mpoly::resultant(&space.ring(context), &f, &g, main)?))
    }

    fn resultant_by_euclid(&self, f: &Parametric, g: &Parametric, trace: &mut Trace) -> Result<Entry> {
        let (ring, field) = (&self.ring, self.field());
        note!(trace, "resultant-recurrence");
        step!(trace, "r_0 = {}", self.show(f)?; "this-is-f");
        step!(trace, "r_1 = {}", self.show(g)?; "this-is-g");
        let (mut f, mut g, mut product, mut index) = (f.clone(), g.clone(), field.one(), 1);
        while g.degree() > 0 {
            check_products(4.0 * self.product_cost(&g) * (f.len() * g.len()) as f64, EUCLID.name)?;
            let leading = ring.leading(&g);
            field
                .reciprocal(&leading, self.context)
                .map_err(|error| self.no_division(error).with_hint(message!("hint-sylvester")))?;
            let remainder = ring.divide(f.clone(), &g, self.context)?.1;
            step!(trace, "r_{} = {}", index + 1, ask(self.show(&remainder)?); formula!("r_{} mod r_{}", index - 1, index));
            if remainder.is_zero() {
                note!(trace, "resultant-common-factor", index);
                return Ok(field.zero());
            }
            let (both, gap) = (f.degree() * g.degree(), f.degree() - remainder.degree());
            let factor = self.signed(both, self.coefficients().power(&leading, gap)?);
            step!(trace, "res(r_{}, r_{}) = {}·res(r_{}, r_{})", index - 1, index, ask(self.entry(&factor)), index, index + 1;
                formula!("(-1)^{}·{}^{}", both, self.entry(&leading), gap));
            product = field.try_multiply(&product, &factor, self.context)?;
            (f, g, index) = (g, remainder, index + 1);
        }
        let last = self.coefficients().power(&ring.leading(&g), f.degree())?;
        step!(trace, "res(r_{}, r_{}) = {}", index - 1, index, ask(self.entry(&last));
            "resultant-last-power", index = index - 1, degree = f.degree());
        let resultant = field.try_multiply(&product, &last, self.context)?;
        if index > 1 {
            step!(trace, "res(f, g) = {}", ask(self.entry(&resultant)); "product-of-these-factors");
        }
        Ok(resultant)
    }

    /// (−1)^exponent·entry.
    fn signed(&self, exponent: usize, entry: Entry) -> Entry {
        if exponent % 2 == 1 { self.field().negate(&entry) } else { entry }
    }

    /// The principal coefficients of nonzero `f` and `g`.
    pub fn subresultants(
        &self,
        f: &Parametric,
        g: &Parametric,
        method: Source,
        trace: &mut Trace,
    ) -> Result<Vec<Entry>> {
        let count = f.len().min(g.len());
        let coefficients = if method == Source::Minors {
            self.check_minors(f, g, count.div_ceil(4))?;
            note!(trace, "subresultant-minors");
            let minors = (0..count).map(|index| {
                heading!(trace, formula!("k = {}", index));
                let minor = self.minor(f, g, index, trace)?;
                step!(trace, "s_{} = {}", index, ask(self.entry(&minor)); if f.degree() + g.degree() == 2 * index { words!("no-row-left") } else { words!("the-determinant") });
                Ok(minor)
            });
            minors.collect::<Result<_>>()?
        } else {
            note!(trace, "subresultant-chain");
            let observe = &mut |member: &Parametric| {
                step!(trace, "S_{} = {}", member.degree(), ask(self.show(member)?); "subresultant-leading", degree = member.degree());
                Ok(())
            };
            let coefficients = subresultant::by_remainders(&self.ring, f, g, self.context, observe)?
                .ok_or_else(|| error!(Undefined, "sequence-zero-divisor").with_hint(message!("hint-sylvester")))?;
            step!(trace, "s_{} = {}", count - 1, self.entry(&coefficients[count - 1]);
                "shorter-leading-power", exponent = f.degree().abs_diff(g.degree()));
            note!(trace, "subresultant-gap");
            coefficients
        };
        if let Some(first) = coefficients.iter().position(|entry| !self.field().is_zero(entry)) {
            note!(trace, "subresultant-gcd-degree", degree = first);
        }
        Ok(coefficients)
    }

    /// For a positive degree.
    pub fn discriminant(&self, f: &Parametric, method: Option<Source>, trace: &mut Trace) -> Result<Entry> {
        let (field, degree, leading) = (self.field(), f.degree(), self.ring.leading(f));
        let (derivative, pairs) = (self.derivative(f)?, degree * (degree - 1) / 2);
        step!(trace, "g = f′ = {}", ask(self.show(&derivative)?); "discriminant-idea");
        if field.try_inverse(&leading, self.context)?.is_none() {
            return Ok(self.signed(pairs, self.discriminant_without_division(f, &derivative, trace)?));
        }
        let resultant = self.resultant(f, &derivative, method, trace)?;
        let Some(lost) = (degree - derivative.len()).checked_sub(1) else {
            let quotient = field.divide_exact(&resultant, &leading, self.context)?.unwrap_or_else(|| field.zero());
            let discriminant = self.signed(pairs, quotient);
            step!(trace, "disc f = (-1)^{}·{}/{} = {}", pairs, self.entry(&resultant), self.entry(&leading),
                ask(self.entry(&discriminant)); formula!("(-1)^(n·(n - 1)/2)·res(f, f′)/lc(f)"));
            return Ok(discriminant);
        };
        let discriminant = self
            .signed(pairs, field.try_multiply(&self.coefficients().power(&leading, lost)?, &resultant, self.context)?);
        step!(trace, "disc f = (-1)^{}·{}^{}·{} = {}", pairs, self.entry(&leading), lost, self.entry(&resultant),
            ask(self.entry(&discriminant)); "discriminant-missing-degrees");
        Ok(discriminant)
    }

    /// res(f, f′)/lc(f), with the factor taken out of the first column of Sylvester's matrix.
    fn discriminant_without_division(
        &self,
        f: &Parametric,
        derivative: &Parametric,
        trace: &mut Trace,
    ) -> Result<Entry> {
        let (field, degree) = (self.field(), f.degree());
        let mut rows = if derivative.len() == degree {
            self.sylvester(f, derivative, 0, trace)?
        } else {
            note!(trace, "discriminant-leading-zeros", degree = degree - 1);
            let mut padded = derivative.coefficients().to_vec();
            padded.resize(degree - 1, field.zero());
            padded.push(field.one());
            let mut rows = subresultant::sylvester(field, f, &self.ring.polynomial(padded), 0, self.context)?;
            rows[degree - 1..].iter_mut().enumerate().for_each(|(shift, row)| row[shift] = field.zero());
            rows
        };
        rows[0][0] = field.one();
        rows[degree - 1][0] = field.small(degree as i64);
        let determinant = linear::determinant(self.field(), &rows, self.context)?;
        step!(trace, "res(f, f′)/lc(f) = {}", ask(self.entry(&determinant)); "discriminant-first-column");
        Ok(determinant)
    }
}
