//! Cantor and Zassenhaus: split by degree with x^(q^d) − x, then within a degree at random.
//! Source: Cantor and Zassenhaus (1981); von zur Gathen and Gerhard, Modern Computer Algebra, §14.2 and §14.3.
//! Cost: O(n·M(n)·log(q·n)) field operations to split degree n by degrees d, then O(d log q) modular products a try.

use super::methods;
use crate::prelude::*;

impl DenseBoard<'_> {
    /// The factors of a monic square-free polynomial.
    pub(super) fn cantor_zassenhaus(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Dense<Scalar>>> {
        let mut factors = Vec::new();
        for (part, degree) in self.distinct_degree(f, trace)? {
            factors.extend(self.equal_degree(part, degree, trace)?);
        }
        Ok(factors)
    }

    pub(super) fn check_frobenius_powers(&self, method: &str, degree: usize, count: usize) -> Result<()> {
        self.check_work(method, (degree as f64).powi(2) * count as f64 * (2.0 + 2.0 * self.size_bits()))
    }

    /// Takes x^(q^d) modulo f to the next d, and gives gcd(f, x^(q^d) − x) there.
    pub(super) fn frobenius_gcd(&self, power: &mut Dense<Scalar>, f: &Dense<Scalar>) -> Result<Dense<Scalar>> {
        *power = self.ring.power_modulo(power, &self.field().size(), f, self.context)?;
        self.gcd(f, &self.ring.subtract(power, &self.ring.variable()))
    }

    pub(super) fn distinct_degree(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<(Dense<Scalar>, usize)>> {
        self.check_frobenius_powers(methods::CANTOR_ZASSENHAUS.name, f.degree(), f.degree() / 2)?;
        let (size, x) = (self.field().size(), &self.variable());
        heading!(trace, "distinct-degrees");
        note!(trace, "distinct-degrees-product", x, &size);
        let headers = vec![
            formula!("d"),
            formula!("h = {}^({}^d) mod f", x, &size),
            formula!("g = gcd(f, h - {})", x),
            formula!("f ← f/g"),
        ];
        let mut table = Table::new(trace.is_on(), headers);
        let (mut rest, mut power, mut parts, mut degree) = (f.clone(), self.ring.variable(), Vec::new(), 1);
        while 2 * degree <= rest.degree() {
            let part = self.frobenius_gcd(&mut power, &rest)?;
            rest = self.quotient(&rest, &part)?;
            row!(table, degree, self.ask(&power), self.ask(&part), self.show(&rest));
            parts.extend((part.degree() > 0).then_some((part, degree)));
            degree += 1;
        }
        trace.show(table);
        if rest.degree() > 0 {
            step!(trace, "{}", self.show(&rest); "irreducible-by-half-degree");
            parts.push((rest.clone(), rest.degree()));
        }
        Ok(parts)
    }

    /// The factors of a product of distinct monic irreducibles of one degree.
    pub(super) fn equal_degree(
        &self,
        f: Dense<Scalar>,
        degree: usize,
        trace: &mut Trace,
    ) -> Result<Vec<Dense<Scalar>>> {
        if f.degree() == degree {
            return Ok(vec![f]);
        }
        heading!(trace, "equal-degree-split", f = self.show(&f), count = f.degree() / degree, degree);
        let size = Integers.power(&self.field().size(), degree as u64);
        let half = Integer::from(&size >> 1u32);
        let headers = if size.is_even() {
            note!(trace, "equal-degree-trace", terms = half.significant_bits());
            ["r", "t mod g", "gcd(g, t)", ""]
        } else {
            note!(trace, "equal-degree-power", &half);
            ["r", "t mod g", "gcd(g, t - 1)", ""]
        };
        let mut random = self.context.random(degree as u64);
        let (mut waiting, mut factors) = (vec![f.clone()], Vec::new());
        while let Some(g) = waiting.pop() {
            self.context.poll()?;
            if g.degree() == degree {
                factors.push(g);
                continue;
            }
            note!(trace, "equal-degree-try", g = self.show(&g));
            let mut table = trace.table(&headers);
            loop {
                // Modulo two factors a polynomial below twice the degree is already uniform.
                let r = self.ring.polynomial((0..2 * degree).map(|_| self.field().random(&mut random)).collect());
                if r.degree() == 0 {
                    continue;
                }
                let (t, common) = if size.is_even() {
                    let t = self.trace_map(&r, half.significant_bits(), &g)?;
                    (t.clone(), self.gcd(&g, &t)?)
                } else {
                    let t = self.ring.power_modulo(&r, &half, &g, self.context)?;
                    (t.clone(), self.gcd(&g, &self.ring.subtract(&t, &self.ring.one()))?)
                };
                let splits = (1..g.degree()).contains(&common.degree());
                let verdict = if splits { words!("equal-degree-splits") } else { words!("equal-degree-again") };
                row!(table, self.show(&r), self.ask(&t), self.ask(&common), verdict);
                if splits {
                    waiting.extend([self.quotient(&g, &common)?, common]);
                    break;
                }
            }
            trace.show(table);
        }
        step!(trace, "{}", self.ask_product(&factors); "equal-degree-done", degree);
        Ok(factors)
    }

    /// r + r² + r⁴ + … modulo g, with this many terms.
    fn trace_map(&self, r: &Dense<Scalar>, terms: u32, g: &Dense<Scalar>) -> Result<Dense<Scalar>> {
        let mut sum = r.clone();
        for _ in 1..terms {
            self.context.poll()?;
            sum = self.ring.add(&self.multiply_modulo(&sum, &sum, g)?, r);
        }
        Ok(sum)
    }
}
