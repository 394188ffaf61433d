//! Primes, irreducibles, factors and divisors of a quadratic integer, all from its norm.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, chapter XV.
//! Cost: factoring the norm, and a norm equation for each of its primes or divisors.

use algebra::integer::Factors;
use algebra::quadratic::{Element, Splitting};

use super::QuadraticBoard;
use crate::prelude::*;
use crate::textbook::integers::factoring::state;

/// A line for each division, or for each divisor of the norm, up to so many.
const MAX_LINES: usize = 5_000;

fn check_lines(count: f64) -> Result<()> {
    match count <= MAX_LINES as f64 {
        true => Ok(()),
        false => Err(over_teaching_limit(message!("quadratic-lines-limit", limit = MAX_LINES))),
    }
}

impl QuadraticBoard<'_> {
    fn factored_norm(&self, element: &Element, trace: &mut Trace) -> Result<Factors> {
        let norm = self.norm(element, trace).abs();
        let factors = self.order.norm_factors(element, self.context)?;
        match &factors[..] {
            [] => note!(trace, "unit-by-norm", is_unit = true),
            _ => state(&norm, &factors, trace),
        }
        Ok(factors)
    }

    fn listed(&self, elements: &[Element]) -> Line {
        if elements.is_empty() { words!("cell-none") } else { series(elements, ", ", |item| self.show(item)).into() }
    }

    /// The prime powers of an element other than 0, and what is left: a unit, if factorization is unique.
    pub fn factor(&self, element: &Element, trace: &mut Trace) -> Result<(Element, Vec<(Element, u32)>)> {
        let norm = self.factored_norm(element, trace)?;
        check_lines(norm.iter().map(|(_, exponent)| f64::from(*exponent)).sum())?;
        if norm.is_empty() {
            return Ok((element.clone(), Vec::new()));
        }
        note!(trace, "primes-over-norm");
        let (mut table, mut candidates) = (table!(trace, "p", "", label!("column-primes-over")), Vec::new());
        for (rational, _) in &norm {
            let primes = self.order.primes_over(rational, self.context)?;
            let how = match self.order.splitting(rational) {
                Splitting::Inert => "inert",
                Splitting::Ramified => "ramified",
                Splitting::Split => "split",
            };
            row!(table, rational, words!("cell-splitting", how), self.listed(&primes));
            candidates.extend(primes);
        }
        trace.show(table);
        let (mut rest, mut factors) = (element.clone(), Vec::new());
        for prime in candidates {
            let mut exponent = 0;
            while let Some(quotient) = self.order.exact_quotient(&rest, &prime) {
                self.context.poll()?;
                step!(trace, "{} = {}·{}", self.show(&rest), self.show(&prime), self.ask(&quotient);
                    "divide-by", divisor = self.show(&prime));
                (rest, exponent) = (quotient, exponent + 1);
            }
            if exponent > 0 {
                factors.push((prime, exponent));
            } else if !self.order.is_unit(&rest) {
                step!(trace, "{} ∤ {}", self.show(&prime), self.show(&rest));
            }
        }
        if self.order.is_unit(&rest) && !self.order.is_one(&rest) {
            note!(trace, "unit-is-left", unit = self.show(&rest));
        }
        self.order.sort_factors(&mut factors);
        Ok((rest, factors))
    }

    /// Says why an element is prime or not, once that is known.
    pub fn explain_prime(&self, element: &Element, is_prime: bool, trace: &mut Trace) -> Result<()> {
        let (order, context) = (&*self.order, self.context);
        let (norm, content) = (self.norm(element, trace).abs(), Integer::from(element[0].gcd_ref(&element[1])));
        if norm <= 1 {
            note!(trace, "zero-or-unit-is-no-prime");
        } else if is_prime && content == 1 {
            note!(trace, "prime-by-norm", norm);
        } else if norm == content.clone().square() && integer::is_prime(&content, context)? {
            let (discriminant, symbol) = (order.discriminant(), order.discriminant().kronecker(&content));
            note!(trace, "rational-prime-by-symbol", prime = &content, discriminant, symbol = ask(symbol), is_prime);
            if let Some(factor) = order.with_norm(&content, None, context)?.first() {
                let cofactor = order.exact_quotient(element, factor).unwrap_or_default();
                step!(trace, "{} = {}·{}", self.show(element), self.show(factor), self.ask(&cofactor));
            }
        } else {
            note!(trace, "no-prime-by-norm", norm);
        }
        Ok(())
    }

    /// The divisors with each of these norms. With `stops`, only up to the first norm that has any.
    fn search(&self, element: &Element, norms: &[Integer], stops: bool, trace: &mut Trace) -> Result<Vec<Element>> {
        check_lines(norms.len() as f64)?;
        let size = if self.order.is_real() { "|N|" } else { "N" };
        let mut table = table!(trace, size, label!("column-with-norm"), label!("column-dividing"));
        let mut divisors = Vec::new();
        for norm in norms {
            let all = self.order.with_norm(norm, None, self.context)?;
            let dividing = all.iter().filter(|item| self.order.exact_quotient(element, item).is_some());
            let dividing: Vec<_> = dividing.cloned().collect();
            row!(table, norm, self.listed(&all), self.listed(&dividing));
            divisors.extend(dividing);
            if stops && !divisors.is_empty() {
                break;
            }
        }
        trace.show(table);
        Ok(divisors)
    }

    pub fn divisors(&self, element: &Element, trace: &mut Trace) -> Result<Vec<Element>> {
        let norms = integer::divisors_of(&self.factored_norm(element, trace)?, self.context)?;
        note!(trace, "norm-of-divisor");
        self.search(element, &norms, false, trace)
    }

    pub fn is_irreducible(&self, element: &Element, trace: &mut Trace) -> Result<bool> {
        let norm = self.order.norm(element).abs();
        if norm <= 1 {
            self.norm(element, trace);
            note!(trace, "zero-or-unit-is-no-prime");
            return Ok(false);
        }
        let (root, mut norms) =
            (norm.sqrt(), integer::divisors_of(&self.factored_norm(element, trace)?, self.context)?);
        norms.retain(|norm| *norm > 1 && *norm <= root);
        note!(trace, "norm-of-proper-factor", &root);
        let Some(factor) = self.search(element, &norms, true, trace)?.into_iter().next() else {
            note!(trace, "no-proper-factor");
            return Ok(true);
        };
        let cofactor = self.order.exact_quotient(element, &factor).unwrap_or_default();
        step!(trace, "{} = {}·{}", self.show(element), self.show(&factor), self.ask(&cofactor); "neither-is-unit");
        Ok(false)
    }
}
