//! Hensel lifting of two factors at a time, linear and quadratic, in balanced coefficients.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §15.4 and §15.5.
//! Cost: k linear steps or log k quadratic ones to reach p^k, of a few products each, for each split of the factors.

use algebra::euclid;
use algebra::factor::{self, WHOLE, balanced};

use super::methods;
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convergence {
    /// From p^k to p^(k+1), with the first Bézout coefficients throughout.
    Linear,
    /// From p^k to p^(2k), lifting the Bézout coefficients too.
    Quadratic,
}

/// About half a minute of products of words.
const MAX_WORD_PRODUCTS: f64 = 1e10;

impl DenseBoard<'_> {
    /// The factors are monic and coprime modulo the prime, and multiply to f/lc(f) there.
    pub fn hensel(
        &self,
        f: &Integral,
        factors: &[Integral],
        (prime, exponent): (&Integer, u32),
        convergence: Convergence,
        trace: &mut Trace,
    ) -> Result<Vec<Integral>> {
        let bits = f64::from(exponent) * factor::bounds::log2(prime);
        self.context.check_bits(2.0 * bits)?;
        let (name, rounds) = match convergence {
            Convergence::Linear => (methods::LINEAR.name, f64::from(exponent)),
            Convergence::Quadratic => (methods::QUADRATIC.name, 10.0),
        };
        if rounds * (f.len() as f64).powi(2) * (20.0 + (bits / 64.0).powf(1.6)) > MAX_WORD_PRODUCTS {
            return Err(too_slow(name));
        }
        if trace.is_on() && convergence == Convergence::Linear {
            self.context.check_bytes(rounds * f.len() as f64 * factors.len() as f64 * (64.0 + bits / 8.0))?;
        }
        if factors.len() == 1 {
            let ring = DenseRing::new(ModularRing::new(Integers.power(prime, exponent.into())));
            let monic = balanced(&ring.monic(&ring.map(f, |c| ring.base.integer(c)), self.context)?, &ring.base);
            step!(trace, "{}", ask(self.show_integral(&monic)); "hensel-one-factor", modulus = ring.base.modulus());
            return Ok(vec![monic]);
        }
        let field = ModularRing::new(prime.clone());
        let halves = <[_; 2]>::from(factors.split_at(factors.len() / 2));
        let product = |half: &[Integral]| Ok(balanced(&factor::product(&WHOLE, half.to_vec(), self.context)?, &field));
        let pair = [product(halves[0])?, product(halves[1])?];
        let shown = halves.map(|half| Hole::joined(half.iter().map(|g| self.show_integral(&balanced(g, &field))), "·"));
        let [first, second] = shown;
        heading!(trace, "hensel-lift", first, second, f = self.show_integral(f));
        let mut lifted = Vec::new();
        for (product, half) in self.lift_pair(f, pair, (prime, exponent), convergence, trace)?.into_iter().zip(halves) {
            match half.len() {
                1 => lifted.push(product),
                _ => lifted.extend(self.hensel(&product, half, (prime, exponent), convergence, trace)?),
            }
        }
        Ok(lifted)
    }

    fn lift_pair(
        &self,
        f: &Integral,
        mut pair: [Integral; 2],
        (prime, target): (&Integer, u32),
        convergence: Convergence,
        trace: &mut Trace,
    ) -> Result<[Integral; 2]> {
        let (leading, local) = (WHOLE.leading(f), self.modulo(prime));
        let identity = euclid::extended(&local.ring, &local.image(&pair[0]), &local.image(&pair[1]), self.context)?;
        let field = ModularRing::new(prime.clone());
        let mut bezout = [identity.u, identity.v].map(|cofactor| balanced(&Integers.typed_dense(&cofactor), &field));
        step!(trace, "s = {}, t = {}", ask(self.show_integral(&bezout[0])), ask(self.show_integral(&bezout[1]));
            "hensel-bezout", prime);
        let mut table = self.lifting_table(&leading, prime, convergence, trace);
        let (mut exponent, mut modulus) = (1, prime.clone());
        loop {
            self.context.poll()?;
            let difference =
                WHOLE.subtract(f, &WHOLE.scale(&WHOLE.try_multiply(&pair[0], &pair[1], self.context)?, &leading));
            let error = divided(&difference, &modulus);
            if table.is_on() {
                let cell = |g: &Integral| {
                    if exponent == 1 { self.show_integral(g).into() } else { ask(self.show_integral(g)).into() }
                };
                let mut cells: Vec<Line> = vec![exponent.into(), (&modulus).into(), cell(&pair[0]), cell(&pair[1])];
                if exponent < target {
                    cells.push(ask(self.show_integral(&error)).into());
                    cells.extend(bezout.iter().filter(|_| convergence == Convergence::Quadratic).map(cell));
                }
                table.push(cells);
            }
            if exponent == target {
                trace.show(table);
                return Ok(pair);
            }
            let gain = if convergence == Convergence::Linear { 1 } else { exponent.min(target - exponent) };
            let ring = DenseRing::new(ModularRing::new(Integers.power(prime, gain.into())));
            let next = ModularRing::new(Integer::from(&modulus * ring.base.modulus()));
            let residues = |g: &Integral| ring.map(g, |coefficient| ring.base.integer(coefficient));
            // old + modulus·(error·cofactor mod divisor)
            let corrected =
                |old: &Integral, error: &Integral, cofactor: &Integral, divisor: &Integral| -> Result<Integral> {
                    let product = ring.try_multiply(&residues(error), &residues(cofactor), self.context)?;
                    let change = ring.remainder(&product, &residues(divisor), self.context)?;
                    Ok(balanced(&WHOLE.add(old, &WHOLE.scale(&change, &modulus)), &next))
                };
            let error = WHOLE.scale(&error, &ring.base.reciprocal(&leading, self.context)?);
            let ([g, h], [s, t]) = (&pair, &bezout);
            let [g, h] = [corrected(g, &error, t, g)?, corrected(h, &error, s, h)?];
            exponent += gain;
            if convergence == Convergence::Quadratic && exponent < target {
                let sum =
                    WHOLE.add(&WHOLE.try_multiply(s, &g, self.context)?, &WHOLE.try_multiply(t, &h, self.context)?);
                let error = divided(&WHOLE.subtract(&WHOLE.one(), &sum), &modulus);
                bezout = [corrected(s, &error, s, &h)?, corrected(t, &error, t, &g)?];
            }
            (pair, modulus) = ([g, h], next.modulus().clone());
        }
    }

    /// Explains the step, and heads the table.
    fn lifting_table(&self, leading: &Integer, prime: &Integer, convergence: Convergence, trace: &mut Trace) -> Table {
        let (product, error) = match *leading == 1 {
            true => (formula!("G·H"), formula!("e")),
            false => (formula!("{}·G·H", leading), formula!("e/{}", leading)),
        };
        let modulus = if convergence == Convergence::Linear { prime.into() } else { formula!("m") };
        note!(trace, "hensel-error", product, modulus);
        step!(trace, "G ← G + m·(t·{} mod G)", error.clone(); "hensel-next-g");
        step!(trace, "H ← H + m·(s·{} mod H)", error; "hensel-next-h");
        let mut headers =
            vec![formula!("k"), formula!("m = {}^k", prime), formula!("G"), formula!("H"), label!("column-error")];
        if convergence == Convergence::Quadratic {
            step!(trace, "s ← s + m·(s·d mod H)"; "hensel-bezout-error");
            step!(trace, "t ← t + m·(t·d mod G)"; "hensel-likewise");
            headers.extend([formula!("s"), formula!("t")]);
        }
        Table::new(trace.is_on(), headers)
    }
}

fn divided(f: &Integral, divisor: &Integer) -> Integral {
    WHOLE.map(f, |coefficient| coefficient.div_exact_ref(divisor).into())
}
