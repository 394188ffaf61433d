//! Linear Hensel lifting that keeps the leading coefficients, so that true factors show by an error of 0.
//! Source: Geddes, Czapor and Labahn, Algorithms for Computer Algebra, §6.5 and §6.6, Algorithm 6.1.
//! Cost: k steps of a few products each, to reach p^k.

use algebra::factor::{WHOLE, balanced};

use super::hensel::{Plan, divided};
use crate::prelude::*;

impl DenseBoard<'_> {
    /// u and w with the leading coefficient α of f and u·w ≡ α·f, from monic factors of f/α modulo the prime.
    pub(super) fn lift_keeping_leading(
        &self,
        f: &Integral,
        monic: &[Integral; 2],
        plan: Plan,
        trace: &mut Trace,
    ) -> Result<[Integral; 2]> {
        let (prime, leading, show) = (plan.prime, WHOLE.leading(f), |g: &Integral| self.show_integral(g));
        let with_leading = |g: &Integral, modulus: &Integer| {
            let mut coefficients = balanced(g, &ModularRing::new(modulus.clone())).coefficients().to_vec();
            coefficients[g.degree()] = leading.clone();
            WHOLE.polynomial(coefficients)
        };
        let a = WHOLE.scale(f, &leading);
        let mut pair = monic.each_ref().map(|g| with_leading(&WHOLE.scale(g, &leading), prime));
        if leading == 1 {
            step!(trace, "a = f, u = G, w = H"; "leading-is-one");
        } else {
            step!(trace, "a = {}·f = {}", &leading, ask(show(&a)); "leading-on-both", &leading);
            step!(trace, "u = {}", ask(show(&pair[0])); "leading-put-back", &leading, name = Symbol::new("G"), prime);
            step!(trace, "w = {}", ask(show(&pair[1])); "leading-put-back", &leading, name = Symbol::new("H"), prime);
        }
        let [s, t] = self.bezout_modulo(&pair, prime)?;
        step!(trace, "s = {}, t = {}", ask(show(&s)), ask(show(&t)); "leading-bezout", prime);
        note!(trace, "leading-next-row", prime);
        step!(trace, "σ = s·c mod w, τ = t·c mod u"; formula!("σ·u + τ·w ≡ c (mod {})", prime));
        step!(trace, "u ← u + m·τ, w ← w + m·σ"; "leading-next-factors");
        let mut table = trace.table(&["m", "σ", "τ", "u", "w", "e = a - u·w"]);
        let ring = DenseRing::new(ModularRing::new(prime.clone()));
        let residues = |g: &Integral| ring.map(g, |coefficient| ring.base.integer(coefficient));
        let (mut modulus, mut changes) = (prime.clone(), None::<[Integral; 2]>);
        for exponent in 1.. {
            self.context.poll()?;
            let error = WHOLE.subtract(&a, &WHOLE.try_multiply(&pair[0], &pair[1], self.context)?);
            let [u, w] = &pair;
            match &changes {
                None => row!(table, &modulus, Line::blank(), Line::blank(), show(u), show(w), ask(show(&error))),
                Some([tau, sigma]) => {
                    table.labelled(&modulus, [sigma, tau, u, w, &error].into_iter().map(|g| ask(show(g))));
                }
            }
            if error.is_zero() || exponent == plan.target {
                break;
            }
            self.check_lifting(f, plan, exponent + 1, trace)?;
            let (c, next) = (residues(&divided(&error, &modulus)), Integer::from(&modulus * prime));
            let corrected = |g: &Integral, cofactor: &Integral| {
                let product = ring.try_multiply(&c, &residues(cofactor), self.context)?;
                let change = ring.remainder(&product, &residues(g), self.context)?;
                Result::Ok(with_leading(&WHOLE.add(g, &WHOLE.scale(&change, &modulus)), &next))
            };
            let new = [corrected(u, &t)?, corrected(w, &s)?];
            changes = Some([0, 1].map(|index| divided(&WHOLE.subtract(&new[index], &pair[index]), &modulus)));
            (pair, modulus) = (new, next);
        }
        trace.show(table);
        Ok(pair)
    }
}
