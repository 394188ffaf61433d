//! Roots: the rational root test, the search in a finite field, and multiplicities by Ruffini's rule.
//! Source: schoolbook; in a larger finite field, von zur Gathen and Gerhard, Modern Computer Algebra, §14.5.
//! Cost: over Q, 2·τ(a₀)·τ(aₙ) candidates of up to O(n) operations; over GF(q), q values or O(log q) products a split.

use algebra::factor::WHOLE;

use super::berlekamp::SMALL_FIELD;
use super::methods;
use crate::prelude::*;

/// The end coefficients are factored, and each pair of their divisors is tried.
const MAX_COEFFICIENT_BITS: u32 = 160;
const MAX_CANDIDATES: usize = 1_000_000;

impl DenseBoard<'_> {
    /// The distinct roots of a nonzero polynomial over a field, ascending.
    pub fn roots(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Scalar>> {
        match self.field() {
            Domain::Rationals if f.degree() > 0 => self.roots_of_normal(&self.take_out_unit(f, trace)?.1, trace),
            _ => self.roots_of_normal(f, trace),
        }
    }

    /// Over Q the polynomial is primitive.
    pub(super) fn roots_of_normal(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Scalar>> {
        let root = |g: &Dense<Scalar>| self.field().negate(&g.coefficients()[0]);
        let mut roots = if f.degree() == 0 {
            note!(trace, "constant-has-no-roots");
            Vec::new()
        } else if *self.field() == Domain::Rationals {
            self.rational_roots(f, trace)?
        } else if !self.field().is_finite() {
            let factors = self.trager(f, trace)?.factors;
            note!(trace, "roots-from-linear-factors");
            factors.iter().filter(|(g, _)| g.degree() == 1).map(|(g, _)| root(g)).collect()
        } else if let Some(size) = self.field().size().to_u32().filter(|&size| size <= SMALL_FIELD) {
            self.roots_by_trial(&self.space.ring(self.context).sparse(f.clone(), 0), size, trace)?
        } else {
            self.check_frobenius_powers(methods::CANTOR_ZASSENHAUS.name, f.degree(), 8)?;
            let (size, mut power) = (self.field().size(), self.ring.variable());
            let part = self.frobenius_gcd(&mut power, &self.ring.monic(f, self.context)?)?;
            step!(trace, "{}^{} ≡ {} (mod f)", self.variable(), &size, self.ask(&power); "by-repeated-squaring");

            step!(trace, "gcd(f, {}^{} - {}) = {}", self.variable(), &size, self.variable(), self.ask(&part);
                "product-of-linear-factors");
            if part.degree() == 0 { Vec::new() } else { self.equal_degree(part, 1, trace)?.iter().map(root).collect() }
        };
        roots.order_by(Scalar::compare);
        Ok(roots)
    }

    /// In any finite ring with this many elements.
    pub fn roots_by_trial(&self, f: &Sparse, size: u32, trace: &mut Trace) -> Result<Vec<Scalar>> {
        note!(trace, "try-each-element", size, f = self.space.value(f.clone()));
        let ring = self.space.ring(self.context);
        let (mut table, mut roots) = (table!(trace, "c", formula!("f(c)").modulo(self.field()), ""), Vec::new());
        for point in (0..size).map(|index| self.field().element(&index.into())) {
            self.context.poll()?;
            let value = ring.evaluate(f, &vec![point.clone(); f.variables()])?;
            let verdict = if value.is_zero() { words!("kronecker-root") } else { Line::blank() };
            row!(table, self.show_scalar(&point), ask(self.show_scalar(&value)), verdict);
            roots.extend(value.is_zero().then_some(point));
        }
        trace.show(table);
        Ok(roots)
    }

    fn rational_roots(&self, given: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Scalar>> {
        let (mut f, mut roots) = (given.clone(), Vec::new());
        if let Some(power @ 1..) = f.coefficients().iter().position(|coefficient| !coefficient.is_zero()) {
            f = self.ring.polynomial(f.coefficients()[power..].to_vec());
            let divisor = || self.show_powers(&[(self.ring.variable(), power)]);
            if f.degree() > 0 {
                note!(trace, "zero-is-root", power = divisor(), f = self.show(&f));
            }
            roots.push((Scalar::ZERO, power));
        }
        let candidates = if f.degree() > 1 { self.sieve_candidates(&f, trace)? } else { Vec::new() };
        if !candidates.is_empty() {
            heading!(trace, "try-by-ruffini");
        }
        for candidate in candidates.into_iter().map(Scalar::from) {
            let count = self.divide_out_root(&mut f, &candidate, trace)?;
            roots.extend((count > 0).then_some((candidate, count)));
        }
        if let [constant, leading] = f.coefficients() {
            let root = self.field().divide_by_unit(&self.field().negate(constant), leading, self.context)?;
            step!(trace, "{} = 0 ⇒ {} = {}", self.show(&f), self.variable(), ask(self.show_scalar(&root));
                "root-of-linear");
            match roots.iter_mut().find(|(known, _)| *known == root) {
                Some((_, count)) => *count += 1,
                None => roots.push((root, 1)),
            }
        } else if f.degree() > 1 {
            note!(trace, "no-candidate-left", f = self.show(&f));
        }
        if trace.is_on() && given.degree() > 1 && !roots.is_empty() {
            self.sum_up_roots(given, &roots, &f, trace)?;
        }
        Ok(roots.into_iter().map(|(root, _)| root).collect())
    }

    /// Divides by x − candidate until a remainder is not 0 or the quotient is linear, and tells how often that went.
    fn divide_out_root(&self, f: &mut Dense<Scalar>, candidate: &Scalar, trace: &mut Trace) -> Result<usize> {
        let (shown, mut count) = (self.show_scalar(candidate), 0);
        while f.degree() > 1 {
            self.context.poll()?;
            let (quotient, value) = self.ruffini(f, candidate, trace)?;
            if !value.is_zero() {
                match count {
                    0 => note!(trace, "candidate-is-no-root", candidate = &shown),
                    _ => note!(trace, "root-not-again", candidate = &shown, count),
                }
                break;
            }
            (*f, count) = (quotient, count + 1);
            match f.degree() {
                1 if count > 1 => note!(trace, "root-again-last", candidate = &shown, quotient = self.show(f)),
                1 => note!(trace, "candidate-is-root", candidate = &shown, quotient = self.show(f)),
                _ => note!(trace, "root-try-again", candidate = &shown, count, quotient = self.show(f)),
            }
        }
        Ok(count)
    }

    /// A primitive f as its linear factors and what has no rational root.
    fn sum_up_roots(
        &self,
        f: &Dense<Scalar>,
        roots: &[(Scalar, usize)],
        rest: &Dense<Scalar>,
        trace: &mut Trace,
    ) -> Result<()> {
        let factors = roots.iter().map(|(root, count)| (self.linear(root), *count));
        let factors = factors.chain((rest.degree() > 1).then(|| (rest.clone(), 1)));
        let factors = factors.map(|(g, count)| Ok((self.normal_form(&g)?.1, count))).collect::<Result<Vec<_>>>()?;
        let is_repeated = roots.iter().any(|(_, count)| *count > 1);
        let reason = if is_repeated { words!("roots-listed-once") } else { words!("factor-for-each-root") };
        match &*factors {
            [(base, _)] if *base == self.ring.variable() => note!(trace, "only-root-is-zero"),
            _ => step!(trace, "{} = {}", self.show(f), self.show_powers(&factors); reason),
        }
        Ok(())
    }

    /// The a/b that pass the divisibility tests, for a primitive f with f(0) ≠ 0.
    fn sieve_candidates(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Rational>> {
        let f = Integers.typed_dense(f);
        let (constant, leading) = (WHOLE.coefficient(&f, 0), WHOLE.leading(&f));
        if constant.significant_bits().max(leading.significant_bits()) > MAX_COEFFICIENT_BITS {
            return Err(too_slow(methods::RATIONAL_ROOTS.name));
        }
        let numerators = integer::divisors(&constant, self.context)?;
        let denominators = integer::divisors(&leading, self.context)?;
        if numerators.len().saturating_mul(denominators.len()) > MAX_CANDIDATES {
            return Err(too_slow(methods::RATIONAL_ROOTS.name));
        }
        heading!(trace, "rational-candidates");
        step!(trace, "a = {}", Hole::joined(numerators.iter().map(|a| formula!("±{}", a)), ", "); "numerator-divides-constant", &constant);
        step!(trace, "b = {}", Hole::joined(&denominators, ", "); "denominator-divides-leading", &leading);
        let [at_one, at_minus_one] = [1, -1].map(|point| WHOLE.evaluate(&f, &point.into(), self.context));
        let (at_one, at_minus_one) = (at_one?, at_minus_one?);
        step!(trace, "f(1) = {}", ask(&at_one); "difference-must-divide");
        step!(trace, "f(-1) = {}", ask(&at_minus_one); "sum-must-divide");
        let (mut table, mut left) = (trace.table(&["a/b", "b - a", "b + a", ""]), Vec::new());
        for (b, a) in denominators.iter().flat_map(|b| numerators.iter().map(move |a| (b, a))) {
            self.context.poll()?;
            for a in [a.clone(), -a.clone()].into_iter().filter(|a| Integer::from(a.gcd_ref(b)) == 1) {
                let (below, above) = (Integer::from(b - &a), Integer::from(b + &a));
                let tests = [(&below, &at_one), (&above, &at_minus_one)];
                let failed = tests.into_iter().find(|(divisor, value)| !value.is_divisible(divisor));
                let candidate = Rational::from((a, b));
                row!(
                    table,
                    &candidate,
                    &below,
                    &above,
                    match failed {
                        Some((divisor, value)) => words!("does-not-divide", term = divisor, value),
                        None => words!("cell-passes"),
                    }
                );
                left.extend(failed.is_none().then_some(candidate));
            }
        }
        trace.show(table);
        Ok(left)
    }

    fn ruffini(&self, f: &Dense<Scalar>, point: &Scalar, trace: &mut Trace) -> Result<(Dense<Scalar>, Scalar)> {
        self.check_ruffini(f.len(), point.bits())?;
        self.synthetic_division(f, point, &|scalar| self.show_scalar(scalar), trace)
    }

    /// How often x − point divides a nonzero polynomial.
    pub fn multiplicity(&self, f: &Dense<Scalar>, point: &Scalar, trace: &mut Trace) -> Result<usize> {
        if !trace.is_on() {
            return domain::multiplicity(&self.ring.base, f, &self.linear(point), self.context);
        }
        note!(trace, "multiplicity-divide", divisor = self.show(&self.linear(point)));
        let mut rest = f.clone();
        for count in 0.. {
            self.context.poll()?;
            let (quotient, value) = self.ruffini(&rest, point, trace)?;
            if !value.is_zero() {
                note!(trace, "multiplicity-found", remainder = self.show_scalar(&value), count = ask(count));
                return Ok(count);
            }
            note!(trace, "multiplicity-goes-on", quotient = self.show(&quotient));
            rest = quotient;
        }
        unreachable!("the degree falls at each division")
    }
}
