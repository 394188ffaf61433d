//! Polynomials in a main variable, whose coefficients may hold parameters.

use crate::prelude::*;

impl<'a> ParametricBoard<'a> {
    pub fn variable(&self) -> &Symbol {
        &self.space.variables[0]
    }

    pub fn field(&self) -> &FunctionField<'a> {
        &self.ring.base
    }

    pub fn read(&self, value: &Value) -> Result<Parametric> {
        self.field().split(value, self.variable())
    }

    /// In canonical form, for a result.
    pub fn value(&self, f: &Parametric) -> Result<Value> {
        self.field().join(f, self.variable())
    }

    /// By powers of the main variable, for a step.
    pub fn show(&self, f: &Parametric) -> Result<Value> {
        self.field().collected(f, self.variable())
    }

    pub fn entry(&self, entry: &Entry) -> Value {
        self.field().value(entry)
    }

    /// The same polynomial, if it has no parameters.
    pub fn constants(&self, f: &Parametric) -> Option<Dense<Scalar>> {
        Some(DenseRing::new(Domain::Rationals).polynomial(Entry::constants(f.coefficients())?))
    }

    pub fn of_constants(&self, f: &Dense<Scalar>) -> Parametric {
        self.ring.map(f, |scalar| Entry::Constant(scalar.clone()))
    }

    pub(super) fn derivative(&self, f: &Parametric) -> Result<Parametric> {
        let field = self.field();
        let terms = f.coefficients().iter().zip(0..).skip(1);
        let terms = terms.map(|(c, degree)| field.try_multiply(c, &field.small(degree), self.context));
        Ok(self.ring.polynomial(terms.collect::<Result<_>>()?))
    }

    /// x − root.
    pub(super) fn linear(&self, root: &Entry) -> Parametric {
        self.ring.polynomial(vec![self.field().negate(root), self.field().one()])
    }

    /// x − root as a step writes it: a residue is not negated.
    pub(super) fn show_linear(&self, root: &Entry) -> Result<Line> {
        if self.field().domain.is_finite() && !self.field().is_zero(root) {
            return Ok(formula!("({} - {})", self.variable(), self.entry(root)));
        }
        Ok(self.show(&self.linear(root))?.into())
    }

    /// Each coefficient over the divisor, which has an inverse.
    pub(super) fn divided(&self, f: &Parametric, divisor: &Entry) -> Result<Parametric> {
        let (field, inverse) = (self.field(), self.field().reciprocal(divisor, self.context)?);
        if field.domain != Domain::Rationals && divisor.as_constant().is_some() {
            let mut quotients = vec![field.zero(); f.len()];
            field.try_add_scaled(&mut quotients, f.coefficients(), &inverse, self.context)?;
            return Ok(self.ring.polynomial(quotients));
        }
        let quotients = f.coefficients().iter().map(|entry| {
            self.context.poll()?;
            field
                .divide_exact(entry, divisor, self.context)?
                .map_or_else(|| field.try_multiply(entry, &inverse, self.context), Ok)
        });
        Ok(self.ring.polynomial(quotients.collect::<Result<_>>()?))
    }

    /// What leaves coefficients with no denominator and no common factor; 0 for zero.
    pub(super) fn content(&self, f: &Parametric) -> Result<Entry> {
        let field = self.field();
        if let Some(scalars) = Entry::constants(f.coefficients()) {
            return Ok(Entry::Constant(domain::numeric_content(&field.domain, &scalars)));
        }
        let [numerator, denominator] = self.value(f)?.fraction_parts();
        let space = Space::common(&field.domain, [&numerator, &self.variable().into()])?;
        let (terms, main) = (space.embed(&numerator, self.context)?, space.index(self.variable()).unwrap_or(0));
        let content = space.value(classical::content(&space.ring(self.context), &terms, main)?);
        field.divide_by_unit(&field.entry(&content)?, &field.entry(&denominator)?, self.context)
    }

    /// About how many products of small numbers one product of such coefficients is worth.
    pub(super) fn product_cost(&self, f: &Parametric) -> f64 {
        self.grown_product_cost(f, 1.0)
    }

    /// The same once their numbers are `growth` times as long.
    pub(super) fn grown_product_cost(&self, f: &Parametric, growth: f64) -> f64 {
        let degree = self.field().domain.tower_degree() as f64;
        let words = f.coefficients().iter().map(Entry::bits).max().unwrap_or(0) as f64 * growth / 64.0;
        let terms = f.coefficients().iter().map(Entry::terms).max().unwrap_or(1) as f64;
        (degree * degree * terms.powf(1.5)) * (1.0 + words.powf(1.5) / 8.0)
    }
}
