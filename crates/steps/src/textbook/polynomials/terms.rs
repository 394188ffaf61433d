//! What is read off the terms of a polynomial: their order, the degree, and the coefficient of each power.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §2.2.
//! Cost: a sort of the terms.

use algebra::ideal::division::Term;

use crate::prelude::*;

impl SparseBoard<'_> {
    /// The terms, from the largest down in the board's order.
    pub fn sorted_terms(&self, f: &Sparse, trace: &mut Trace) -> Result<Vec<Term>> {
        let mut terms: Vec<Term> = f.terms().map(|(exponents, c)| (exponents, c.clone())).collect();
        terms.order_by(|(a, _), (b, _)| self.order.compare(b, a));
        if terms.is_empty() {
            note!(trace, "zero-has-no-terms");
            return Ok(terms);
        }
        if self.space.variables.len() < 2 {
            note!(trace, "sort-by-powers");
        } else if trace.is_on() {
            note!(trace, "sort-in-order", order = self.order_in_words(), name = self.order.name());
            let is_graded = matches!(self.order, MonomialOrder::GradedLex | MonomialOrder::GradedReverseLex);
            let mut table = table!(trace, label!("column-term"), label!("column-exponents"));
            table.headers.extend(is_graded.then(|| label!("row-degree")));
            for term in &terms {
                self.context.poll()?;
                let degree = is_graded.then(|| ask(term.0.iter().copied().map(Integer::from).sum::<Integer>()).into());
                let cells = [self.term(term).into(), ask(Value::list(&term.0)).into()];
                table.push(cells.into_iter().chain(degree).collect());
            }
            trace.show(table);
        }
        step!(trace, "f = {}", self.show(f); "largest-term-first");
        Ok(terms)
    }

    /// The first of the sorted terms, with its parts named. `None` for zero.
    pub fn leading_term(&self, f: &Sparse, trace: &mut Trace) -> Result<Option<Term>> {
        let lead = self.sorted_terms(f, trace)?.into_iter().next();
        if let Some(term) = &lead {
            step!(trace, "lt(f) = {}", ask(self.term(term)); "the-first-term");
        }
        Ok(lead)
    }

    /// The greatest degree of a term, in one variable or in all. `None` for zero.
    pub fn degree(&self, f: &Sparse, variable: Option<usize>, trace: &mut Trace) -> Result<Option<Integer>> {
        if f.is_zero() {
            note!(trace, "degree-of-zero");
            return Ok(None);
        }
        match variable {
            Some(index) => note!(trace, "degree-is-exponent", variable = &self.space.variables[index]),
            None => note!(trace, "degree-is-sum"),
        }
        let (mut table, mut greatest) = (table!(trace, label!("column-term"), label!("row-degree")), Integer::new());
        let mut terms: Vec<_> = f.terms().collect();
        terms.order_by(|(a, _), (b, _)| self.order.compare(b, a));
        for (exponents, coefficient) in terms {
            self.context.poll()?;
            let counted = variable.map_or(&exponents[..], |index| &exponents[index..=index]);
            let parts: Vec<u64> = counted.iter().copied().filter(|&exponent| exponent > 0).collect();
            let degree: Integer = parts.iter().copied().map(Integer::from).sum();
            let sum = || formula!("{} = {}", series(&parts, " + ", |&part| part), ask(&degree));
            let cell = if parts.len() > 1 { sum() } else { ask(&degree).into() };
            row!(table, self.term(&(exponents, coefficient.clone())), cell);
            greatest = greatest.max(degree);
        }
        trace.show(table);
        note!(trace, "degree-is-greatest", degree = ask(&greatest));
        Ok(Some(greatest))
    }

    /// The coefficient of each power of a variable that occurs, from the highest down.
    pub fn collect(&self, f: &Sparse, variable: usize, trace: &mut Trace) -> Result<Vec<(u64, Sparse)>> {
        let parts = self.ring.collect(f, variable);
        if !trace.is_on() {
            return Ok(parts);
        }
        if parts.is_empty() {
            note!(trace, "zero-has-no-terms");
            return Ok(parts);
        }
        note!(trace, "collect-powers", variable = &self.space.variables[variable]);
        let mut table = table!(trace, label!("column-power"), label!("column-terms"), label!("column-coefficient"));
        for (exponent, part) in &parts {
            self.context.poll()?;
            let power = self.ring.monomial(Scalar::ONE, &[(variable, *exponent)]);
            row!(table, self.show(&power), self.show(&self.ring.product(part, &power)?), self.ask(part));
        }
        trace.show(table);
        Ok(parts)
    }
}
