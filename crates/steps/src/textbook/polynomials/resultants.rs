//! Resultants, subresultants and discriminants, from Sylvester's matrix and from remainders.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §6.3 and §6.10.
//! Cost: for degree n, O(n²) coefficient operations by remainders, and a determinant of size up to 2n for each minor.

use algebra::fraction::RationalFunction;
use algebra::linear::{self, Matrix, subresultant};
use algebra::ring::Ring;
use kernel::error::{Error, Result};

use super::board::{Board, Polynomial, check_work};
use super::matrices;
use crate::trace::{Trace, ask, formula, heading, note, step};

impl Board<'_> {
    /// The matrix of the principal subresultant coefficient of this index, for nonzero `f` and `g`.
    pub fn sylvester(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        index: usize,
        trace: &mut Trace,
    ) -> Result<Matrix<RationalFunction>> {
        let rows = subresultant::sylvester(self.field(), f, g, index, self.context)?;
        if trace.is_on() && !rows.is_empty() {
            if index == 0 {
                note!(
                    trace,
                    "Sylvester's matrix has $deg g = {}$ rows of the coefficients of $f$, then $deg f = {}$ of $g$.",
                    g.degree(),
                    f.degree()
                );
            }
            let labels = (index..g.degree()).map(|_| "f").chain((index..f.degree()).map(|_| "g"));
            let mut table = trace.table(&[]);
            table.bars = vec![1];
            for (label, row) in labels.zip(&rows) {
                table.push(
                    [formula!(label)].into_iter().chain(row.iter().map(|entry| self.entry(entry).into())).collect(),
                );
            }
            trace.show(table);
        }
        Ok(rows)
    }

    fn minor(&self, f: &Polynomial, g: &Polynomial, index: usize, trace: &mut Trace) -> Result<RationalFunction> {
        let rows = self.sylvester(f, g, index, trace)?;
        trace.nested(|trace| {
            if trace.is_on() {
                matrices::determinant(
                    self.field(),
                    &rows,
                    matrices::determinant_methods(self.field(), &rows)?[0],
                    trace,
                )
            } else {
                linear::determinant(self.field(), &rows, self.context)
            }
        })
    }

    /// Refuses `count` determinants of about the size of Sylvester's matrix, whose minors grow with it.
    fn check_minors(&self, f: &Polynomial, g: &Polynomial, count: usize) -> Result<()> {
        let size = (f.degree() + g.degree()) as f64;
        let growth = if self.field().domain.is_finite() { 1.0 } else { 1.0 + size / 16.0 };
        let cost = self.product_cost(f).max(self.product_cost(g));
        check_work(count as f64 * size.powi(3) * growth * cost, "sylvester")
    }

    /// By the method `sylvester`, or else by Euclid's algorithm.
    pub fn resultant(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        method: &str,
        trace: &mut Trace,
    ) -> Result<RationalFunction> {
        if f.is_zero() || g.is_zero() {
            note!(trace, "The resultant with the zero polynomial is 0.");
            return Ok(self.field().zero());
        }
        if method != "sylvester" {
            return self.resultant_by_euclid(f, g, trace);
        }
        self.check_minors(f, g, 1)?;
        let resultant = self.minor(f, g, 0, trace)?;
        step!(trace, "res(f, g) = {}", ask(self.entry(&resultant)); "the determinant of Sylvester's matrix");
        Ok(resultant)
    }

    fn resultant_by_euclid(&self, f: &Polynomial, g: &Polynomial, trace: &mut Trace) -> Result<RationalFunction> {
        let (ring, field) = (&self.ring, self.field());
        note!(
            trace,
            "If $f$ and $g$ have the degrees $m$ and $n$, and $r = f mod g$ has the degree $k$, then \
                      $res(f, g) = (-1)^(m·n)·lc(g)^(m - k)·res(g, r)$."
        );
        step!(trace, "r_0 = {}", self.show(f)?; "this is $f$");
        step!(trace, "r_1 = {}", self.show(g)?; "this is $g$");
        let (mut f, mut g, mut product, mut index) = (f.clone(), g.clone(), field.one(), 1);
        while g.degree() > 0 {
            check_work(4.0 * self.product_cost(&g) * (f.len() * g.len()) as f64, "euclid")?;
            let leading = ring.leading(&g);
            field
                .reciprocal(&leading, self.context)
                .map_err(|error| self.no_division(error).with_hint("`method: sylvester` works in any ring"))?;
            let remainder = ring.divide(f.clone(), &g, self.context)?.1;
            step!(trace, "r_{} = {}", index + 1, ask(self.show(&remainder)?); "$r_{} mod r_{}$", index - 1, index);
            if remainder.is_zero() {
                note!(trace, "So $r_{}$ is a common factor, and the resultant is 0.", index);
                return Ok(field.zero());
            }
            let (both, fall) = (f.degree() * g.degree(), f.degree() - remainder.degree());
            let factor = self.signed(both, field.try_power(&leading, &fall.into(), self.context)?);
            step!(trace, "res(r_{}, r_{}) = {}·res(r_{}, r_{})", index - 1, index, ask(self.entry(&factor)), index, index + 1;
                "$(-1)^{}·{}^{}$", both, self.entry(&leading), fall);
            product = field.try_multiply(&product, &factor, self.context)?;
            (f, g, index) = (g, remainder, index + 1);
        }
        let last = field.try_power(&ring.leading(&g), &f.degree().into(), self.context)?;
        step!(trace, "res(r_{}, r_{}) = {}", index - 1, index, ask(self.entry(&last));
            "the constant to the power $deg r_{} = {}$", index - 1, f.degree());
        let resultant = field.try_multiply(&product, &last, self.context)?;
        if index > 1 {
            step!(trace, "res(f, g) = {}", ask(self.entry(&resultant)); "the product of these factors");
        }
        Ok(resultant)
    }

    /// (−1)^exponent·entry.
    fn signed(&self, exponent: usize, entry: RationalFunction) -> RationalFunction {
        if exponent % 2 == 1 { self.field().negate(&entry) } else { entry }
    }

    /// The principal coefficients of nonzero `f` and `g`, by the method `sylvester` or else from remainders.
    pub fn subresultants(
        &self,
        f: &Polynomial,
        g: &Polynomial,
        method: &str,
        trace: &mut Trace,
    ) -> Result<Vec<RationalFunction>> {
        let count = f.len().min(g.len());
        let coefficients = if method == "sylvester" {
            self.check_minors(f, g, count.div_ceil(4))?;
            note!(trace, "For $s_k$, drop the last $k$ rows of $f$, the last $k$ of $g$ and the last $2·k$ columns.");
            let minors = (0..count).map(|index| {
                heading!(trace, "$k = {}$", index);
                let minor = self.minor(f, g, index, trace)?;
                step!(trace, "s_{} = {}", index, ask(self.entry(&minor)); "{}",
                    if f.degree() + g.degree() == 2 * index { "no row is left" } else { "the determinant" });
                Ok(minor)
            });
            minors.collect::<Result<_>>()?
        } else {
            note!(trace, "Each subresultant $S_k$ is a pseudo-remainder of the two before it, over a known factor.");
            let observe = &mut |member: &Polynomial| {
                step!(trace, "S_{} = {}", member.degree(), ask(self.show(member)?); "its leading coefficient is $s_{}$", member.degree());
                Ok(())
            };
            let coefficients =
                subresultant::by_remainders(&self.ring, f, g, self.context, observe)?.ok_or_else(|| {
                    Error::undefined("a leading coefficient in the sequence is a zero divisor")
                        .with_hint("`method: sylvester` works in any ring")
                })?;
            step!(trace, "s_{} = {}", count - 1, self.entry(&coefficients[count - 1]);
                "the leading coefficient of the shorter, to the power {}", f.degree().abs_diff(g.degree()));
            note!(trace, "Where the sequence skips a degree $k$, $s_k = 0$.");
            coefficients
        };
        if let Some(first) = coefficients.iter().position(|entry| !self.field().is_zero(entry)) {
            note!(trace, "The first that is not 0 is $s_{}$, so over a field the gcd has degree {}.", first, first);
        }
        Ok(coefficients)
    }

    /// For a positive degree, given the resultant of `f` with another polynomial.
    pub fn discriminant(
        &self,
        f: &Polynomial,
        resultant: &dyn Fn(&Polynomial, &mut Trace) -> Result<RationalFunction>,
        trace: &mut Trace,
    ) -> Result<RationalFunction> {
        let (field, degree, leading) = (self.field(), f.degree(), self.ring.leading(f));
        let (derivative, pairs) = (self.derivative(f)?, degree * (degree - 1) / 2);
        step!(trace, "g = f′ = {}", ask(self.show(&derivative)?); "a multiple root of $f$ is a root of $f′$ too");
        if field.try_inverse(&leading, self.context)?.is_none() {
            return Ok(self.signed(pairs, self.discriminant_without_division(f, &derivative, trace)?));
        }
        let resultant = resultant(&derivative, trace)?;
        let Some(lost) = (degree - derivative.len()).checked_sub(1) else {
            let quotient = field.divide_exact(&resultant, &leading, self.context)?.unwrap_or_else(|| field.zero());
            let discriminant = self.signed(pairs, quotient);
            step!(trace, "disc f = (-1)^{}·{}/{} = {}", pairs, self.entry(&resultant), self.entry(&leading),
                ask(self.entry(&discriminant)); "$(-1)^(n·(n - 1)/2)·res(f, f′)/lc(f)$");
            return Ok(discriminant);
        };
        let discriminant = self.signed(
            pairs,
            field.try_multiply(&field.try_power(&leading, &lost.into(), self.context)?, &resultant, self.context)?,
        );
        step!(trace, "disc f = (-1)^{}·{}^{}·{} = {}", pairs, self.entry(&leading), lost, self.entry(&resultant),
            ask(self.entry(&discriminant)); "one factor $lc(f)$ for each degree that $f′$ lacks, less one");
        Ok(discriminant)
    }

    /// res(f, f′)/lc(f), with the factor taken out of the first column of Sylvester's matrix.
    fn discriminant_without_division(
        &self,
        f: &Polynomial,
        derivative: &Polynomial,
        trace: &mut Trace,
    ) -> Result<RationalFunction> {
        let (field, degree) = (self.field(), f.degree());
        let mut rows = if derivative.len() == degree {
            self.sylvester(f, derivative, 0, trace)?
        } else {
            note!(trace, "Sylvester's matrix takes $f′$ as of degree ${}$, with leading zeros.", degree - 1);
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
        step!(trace, "res(f, f′)/lc(f) = {}", ask(self.entry(&determinant)); "take $lc(f)$ out of the first column");
        Ok(determinant)
    }
}
