//! Yun's square-free decomposition, in any characteristic.
//! Source: Yun (1976); von zur Gathen and Gerhard, Modern Computer Algebra, §14.6.
//! Cost: a gcd and two divisions for each exponent up to the highest; each p-th root adds a gcd for each pair of parts.

use algebra::factor::{Factorization, Powers};

use crate::prelude::*;

type Split<'a> = &'a dyn Fn(&Dense<Scalar>, &mut Trace) -> Result<Vec<Dense<Scalar>>>;

impl DenseBoard<'_> {
    /// The polynomial is not zero.
    pub fn square_free(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Factorization<Scalar>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        Ok(Factorization { unit, factors: self.yun(&f, trace)? })
    }

    /// The polynomial is not constant.
    pub fn is_square_free(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<bool> {
        let derivative = self.ring.derivative(f);
        step!(trace, "f′ = {}", self.ask(&derivative); "repeated-factor-divides-derivative");
        let repeated = self.gcd(f, &derivative)?;
        let verdict = if repeated.degree() == 0 { words!("so-square-free") } else { words!("so-not-square-free") };
        step!(trace, "gcd(f, f′) = {}", self.ask(&repeated); verdict);
        Ok(repeated.degree() == 0)
    }

    pub(super) fn take_out_unit(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<(Scalar, Dense<Scalar>)> {
        let (unit, rest) = self.normal_form(f)?;
        if f.degree() == 0 {
            note!(trace, "constant-has-no-factor");
        } else if unit == Scalar::ONE {
            step!(trace, "f = {}", self.show(f); "of-degree", degree = f.degree());
        } else {
            let name = if *self.field() == Domain::Rationals {
                words!("the-content")
            } else {
                words!("the-leading-coefficient")
            };
            step!(trace, "c = {}", ask(self.show_scalar(&unit)); name);
            step!(trace, "f = {}", self.ask(&rest); "divided-by-content");
        }
        Ok((unit, rest))
    }

    /// The irreducible factors, by `split` on each square-free part of degree 2 or more.
    pub(super) fn factor_each_part(
        &self,
        f: &Dense<Scalar>,
        trace: &mut Trace,
        split: Split,
    ) -> Result<Powers<Scalar>> {
        let parts = trace.nested(|trace| self.yun(f, trace))?;
        let is_square_free = matches!(parts.as_slice(), [(_, 1)]);
        if is_square_free {
            step!(trace, "gcd(f, f′) = 1"; "so-square-free");
        } else if !parts.is_empty() {
            step!(trace, "f = {}", self.show_powers(&parts); "square-free-by-yun");
        }
        let mut factors = Vec::new();
        for (part, exponent) in parts {
            if part.degree() == 1 {
                note!(trace, "linear-part-irreducible", part = self.show(&part));
                factors.push((part, exponent));
                continue;
            }
            if !is_square_free {
                heading!(trace, "factor-part", part = self.show(&part));
            }
            factors.extend(split(&part, trace)?.into_iter().map(|factor| (factor, exponent)));
        }
        Ok(factors)
    }

    fn yun(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Powers<Scalar>> {
        if f.degree() == 0 {
            return Ok(Vec::new());
        }
        let derivative = self.ring.derivative(f);
        step!(trace, "f′ = {}", self.ask(&derivative); "the-derivative");
        if derivative.is_zero() {
            return self.through_root(f, Vec::new(), trace);
        }
        let repeated = self.gcd(f, &derivative)?;
        if repeated.degree() == 0 {
            step!(trace, "gcd(f, f′) = {}", ask(1); "so-square-free");
            return Ok(vec![(f.clone(), 1)]);
        }
        step!(trace, "g = gcd(f, f′) = {}", self.ask(&repeated); "the-repeated-factors");
        let (mut b, mut c) = (self.quotient(f, &repeated)?, self.quotient(&derivative, &repeated)?);
        note!(trace, "yun-rows");
        note!(trace, "yun-next-row");
        let mut table = trace.table(&["i", "b", "c", "d = c - b′", "a = gcd(b, d)"]);
        let (mut parts, mut exponent) = (Vec::new(), 0);
        while b.degree() > 0 {
            self.context.poll()?;
            exponent += 1;
            let d = self.ring.subtract(&c, &self.ring.derivative(&b));
            let a = self.gcd(&b, &d)?;
            row!(table, exponent, self.show(&b), self.show(&c), self.ask(&d), self.ask(&a));
            (b, c) = (self.quotient(&b, &a)?, self.quotient(&d, &a)?);
            parts.extend((a.degree() > 0).then_some((a, exponent)));
        }
        trace.show(table);
        if parts.iter().map(|(part, exponent)| part.degree() * exponent).sum::<usize>() == f.degree() {
            return Ok(parts);
        }
        let mut rest = f.clone();
        for (part, exponent) in &parts {
            rest = self.quotient(&rest, &self.ring.try_power(part, &(*exponent).into(), self.context)?)?;
        }
        step!(trace, "f = {}·{}", self.show_powers(&parts), self.ask(&rest);
            "yun-exponents-modulo", characteristic = self.field().characteristic());
        self.through_root(&rest, parts, trace)
    }

    /// The p-th root of a p-th power in characteristic p, and p.
    pub(super) fn frobenius_root(&self, power: &Dense<Scalar>, trace: &mut Trace) -> Result<(Dense<Scalar>, usize)> {
        let p = self.field().characteristic().to_usize_wrapping();
        let exponent = self.field().size() / p as u64;
        let roots = power.coefficients().iter().step_by(p).map(|c| self.field().try_power(c, &exponent, self.context));
        let root = self.ring.polynomial(roots.collect::<Result<_>>()?);
        if exponent == 1 {
            step!(trace, "{} = {}^{}", self.show(power), self.ask(&root), p; "yun-divide-exponents", p);
        } else {
            step!(trace, "{} = {}^{}", self.show(power), self.ask(&root), p;
                "yun-root-of-coefficients", p, &exponent);
        }
        heading!(trace, "yun-go-on-with-root", root = self.show(&root), p);
        Ok((root, p))
    }

    /// The parts of power·∏parts, where `power` is a p-th power and the exponents of `parts` are below p.
    fn through_root(
        &self,
        power: &Dense<Scalar>,
        mut parts: Powers<Scalar>,
        trace: &mut Trace,
    ) -> Result<Powers<Scalar>> {
        let (root, p) = self.frobenius_root(power, trace)?;
        let mut merged = Vec::new();
        for (mut high, times) in self.yun(&root, trace)? {
            for (low, exponent) in &mut parts {
                let common = self.gcd(low, &high)?;
                if common.degree() > 0 {
                    step!(trace, "gcd({}, {}) = {}", self.show(low), self.show(&high), self.ask(&common);
                        "yun-total-exponent", exponent = *exponent, p, times, total = *exponent + p * times);
                    (*low, high) = (self.quotient(low, &common)?, self.quotient(&high, &common)?);
                    merged.push((common, *exponent + p * times));
                }
            }
            merged.push((high, p * times));
        }
        merged.append(&mut parts);
        merged.retain(|(part, _)| part.degree() > 0);
        merged.order_by_key(|(_, exponent)| *exponent);
        Ok(merged)
    }
}
