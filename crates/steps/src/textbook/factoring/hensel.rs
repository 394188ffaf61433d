//! Hensel lifting of two factors at a time, linear and quadratic, in balanced coefficients.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §15.4 and §15.5.
//! Cost: k linear steps or log k quadratic ones to reach p^k, of a few products each, for each split of the factors.

use algebra::euclid;
use algebra::factor::{self, WHOLE, balanced};
use algebra::upoly::{content, primitive_part};

use super::methods;
use crate::prelude::*;
use crate::textbook::polynomials::bounds::norm_squared;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Convergence {
    /// From p^k to p^(k+1), with the first Bézout coefficients throughout.
    Linear,
    /// From p^k to p^(2k), lifting the Bézout coefficients too.
    Quadratic,
    /// Linear, with the leading coefficient of f on both factors, so that the error of true factors becomes 0.
    Leading,
}

/// About half a minute of products of words.
const MAX_WORD_PRODUCTS: f64 = 1e10;

/// How far to lift, and how.
#[derive(Clone, Copy)]
pub(super) struct Plan<'a> {
    pub prime: &'a Integer,
    pub target: u32,
    pub convergence: Convergence,
    /// It stops before the target once the factors are exact.
    pub seeks_exact: bool,
}

/// The factors as two groups, and the product of each modulo the prime.
type Halves<'a> = ([&'a [Integral]; 2], [Integral; 2]);

impl DenseBoard<'_> {
    /// Refuses to lift as far as this exponent, if that would take minutes or fill the memory.
    pub(super) fn check_lifting(&self, f: &Integral, plan: Plan, exponent: u32, trace: &Trace) -> Result<()> {
        let bits = f64::from(exponent) * factor::bounds::log2(plan.prime);
        self.context.check_bits(2.0 * bits)?;
        let (name, rounds) = match plan.convergence {
            Convergence::Linear => (methods::LINEAR.name, f64::from(exponent)),
            Convergence::Leading => (methods::LEADING.name, f64::from(exponent)),
            Convergence::Quadratic => (methods::QUADRATIC.name, 10.0),
        };
        if rounds * (f.len() as f64).powi(2) * (20.0 + (bits / 64.0).powf(1.6)) > MAX_WORD_PRODUCTS {
            return Err(too_slow(name));
        }
        if trace.is_on() && plan.convergence != Convergence::Quadratic {
            self.context.check_bytes(rounds * f.len() as f64 * 4.0 * (64.0 + bits / 8.0))?;
        }
        Ok(())
    }

    fn halves<'a>(
        &self,
        f: &Integral,
        factors: &'a [Integral],
        prime: &Integer,
        trace: &mut Trace,
    ) -> Result<Halves<'a>> {
        let field = ModularRing::new(prime.clone());
        let halves = <[_; 2]>::from(factors.split_at(factors.len() / 2));
        let product = |half: &[Integral]| Ok(balanced(&factor::product(&WHOLE, half.to_vec(), self.context)?, &field));
        let shown = halves.map(|half| Hole::joined(half.iter().map(|g| self.show_integral(&balanced(g, &field))), "·"));
        let [first, second] = shown;
        heading!(trace, "hensel-lift", first, second, f = self.show_integral(f));
        Ok((halves, [product(halves[0])?, product(halves[1])?]))
    }

    /// The factors are monic and coprime modulo the prime, and multiply to f/lc(f) there.
    pub fn hensel(
        &self,
        f: &Integral,
        factors: &[Integral],
        (prime, exponent): (&Integer, u32),
        convergence: Convergence,
        trace: &mut Trace,
    ) -> Result<Vec<Integral>> {
        let plan = Plan { prime, target: exponent, convergence, seeks_exact: false };
        self.check_lifting(f, plan, exponent, trace)?;
        let ring = DenseRing::new(ModularRing::new(Integers.power(prime, exponent.into())));
        let monic = |g: &Integral| {
            Result::Ok(balanced(&ring.monic(&ring.map(g, |c| ring.base.integer(c)), self.context)?, &ring.base))
        };
        if factors.len() == 1 {
            let monic = monic(f)?;
            step!(trace, "{}", ask(self.show_integral(&monic)); "hensel-one-factor", modulus = ring.base.modulus());
            return Ok(vec![monic]);
        }
        let (halves, mut pair) = self.halves(f, factors, prime, trace)?;
        if convergence == Convergence::Leading {
            let kept = self.lift_keeping_leading(f, &pair, plan, trace)?;
            pair = [monic(&kept[0])?, monic(&kept[1])?];
            for (old, new) in kept.iter().zip(&pair).filter(|(old, new)| old != new) {
                step!(trace, "{} → {}", self.show_integral(old), ask(self.show_integral(new));
                    "made-monic-modulo", modulus = ring.base.modulus());
            }
        } else {
            pair = self.lift_pair(f, pair, plan, trace)?.0;
        }
        let mut lifted = Vec::new();
        for (product, half) in pair.into_iter().zip(halves) {
            match half.len() {
                1 => lifted.push(product),
                _ => lifted.extend(self.hensel(&product, half, (prime, exponent), convergence, trace)?),
            }
        }
        Ok(lifted)
    }

    /// The primitive factors over Z that these are the images of; `None` if the modulus passes the bound first.
    pub fn hensel_until_exact(
        &self,
        f: &Integral,
        factors: &[Integral],
        prime: &Integer,
        convergence: Convergence,
        trace: &mut Trace,
    ) -> Result<Option<Vec<Integral>>> {
        let f = &self.without_content(f, trace);
        if factors.len() == 1 {
            step!(trace, "{}", self.show_integral(f); "hensel-nothing-to-lift");
            return Ok(Some(vec![f.clone()]));
        }
        let ((halves, pair), leading) = (self.halves(f, factors, prime, trace)?, WHOLE.leading(f));
        let target =
            self.stopping_rules(f, pair[0].degree().max(pair[1].degree()) as u32, (prime, convergence), trace)?;
        let plan = Plan { prime, target, convergence, seeks_exact: true };
        let scaled = if convergence == Convergence::Leading {
            self.lift_keeping_leading(f, &pair, plan, trace)?
        } else {
            let (pair, modulus) = self.lift_pair(f, pair, plan, trace)?;
            let scaled = with_leading(&pair, &leading, &modulus);
            for (name, g) in ["G", "H"].into_iter().zip(&scaled).filter(|_| leading != 1) {
                step!(trace, "{}·{} ≡ {} (mod {})", &leading, Symbol::new(name), ask(self.show_integral(g)), &modulus;
                    "hensel-times-leading");
            }
            scaled
        };
        if !self.is_exact(f, &scaled)? {
            note!(trace, "hensel-bound-passed");
            return Ok(None);
        }
        let pair = scaled.each_ref().map(|g| self.without_content(g, trace));
        step!(trace, "f = {}·{}", self.show_integral(&pair[0]), self.show_integral(&pair[1]); "hensel-exact");
        let mut exact = Vec::new();
        for (product, half) in pair.into_iter().zip(halves) {
            let found = match half.len() {
                1 => Some(vec![product]),
                _ => self.hensel_until_exact(&product, half, prime, convergence, trace)?,
            };
            let Some(found) = found else { return Ok(None) };
            exact.extend(found);
        }
        Ok(Some(exact))
    }

    fn without_content(&self, f: &Integral, trace: &mut Trace) -> Integral {
        let primitive = primitive_part(f);
        if primitive != *f {
            step!(trace, "{} = {}·{}", self.show_integral(f), content(f), ask(self.show_integral(&primitive));
                "hensel-drop-content");
        }
        primitive
    }

    /// States them, and gives the exponent at which every factor of up to this degree has shown itself.
    fn stopping_rules(
        &self,
        f: &Integral,
        degree: u32,
        (prime, convergence): (&Integer, Convergence),
        trace: &mut Trace,
    ) -> Result<u32> {
        let (binomial, squares) = (Integer::from(Integer::binomial_u(degree, degree / 2)), norm_squared(f));
        let bound = (Integer::from(binomial.square_ref()) * &squares).sqrt();
        note!(trace, "mignotte-bounds-factors", half = degree, quarter = degree / 2);
        step!(trace, "B = ⌊{}·√({})⌋ = {}", &binomial, &squares, ask(&bound); "coefficients-are-whole");
        let needed = bound * WHOLE.leading(f) * 2u8;
        match convergence == Convergence::Leading || WHOLE.leading(f) == 1 {
            true => note!(trace, "hensel-stop-at-zero"),
            false => note!(trace, "hensel-stop-at-multiple", leading = WHOLE.leading(f)),
        }
        note!(trace, "hensel-stop-at-bound", needed = ask(&needed));
        let (mut exponent, mut modulus) = (1, prime.clone());
        while modulus <= needed {
            self.context.poll()?;
            (exponent, modulus) = (exponent + 1, modulus * prime);
        }
        Ok(exponent)
    }

    /// Whether two factors that each have the leading coefficient of f multiply to lc(f)·f.
    fn is_exact(&self, f: &Integral, [g, h]: &[Integral; 2]) -> Result<bool> {
        Ok(WHOLE.try_multiply(g, h, self.context)? == WHOLE.scale(f, &WHOLE.leading(f)))
    }

    /// s and t with s·g + t·h ≡ 1 modulo the prime.
    pub(super) fn bezout_modulo(&self, [g, h]: &[Integral; 2], prime: &Integer) -> Result<[Integral; 2]> {
        let (local, field) = (self.modulo(prime), ModularRing::new(prime.clone()));
        let identity = euclid::extended(&local.ring, &local.image(g), &local.image(h), self.context)?;
        Ok([identity.u, identity.v].map(|cofactor| balanced(&Integers.typed_dense(&cofactor), &field)))
    }

    /// The monic factors, and the modulus that they have reached.
    fn lift_pair(
        &self,
        f: &Integral,
        mut pair: [Integral; 2],
        plan: Plan,
        trace: &mut Trace,
    ) -> Result<([Integral; 2], Integer)> {
        let (Plan { prime, target, convergence, seeks_exact }, leading) = (plan, WHOLE.leading(f));
        let mut bezout = self.bezout_modulo(&pair, prime)?;
        step!(trace, "s = {}, t = {}", ask(self.show_integral(&bezout[0])), ask(self.show_integral(&bezout[1]));
            "hensel-bezout", prime);
        let mut table = self.lifting_table(&leading, prime, convergence, trace);
        let (mut exponent, mut modulus) = (1, prime.clone());
        loop {
            self.context.poll()?;
            let difference =
                WHOLE.subtract(f, &WHOLE.scale(&WHOLE.try_multiply(&pair[0], &pair[1], self.context)?, &leading));
            let error = divided(&difference, &modulus);
            let is_last =
                exponent == target || seeks_exact && self.is_exact(f, &with_leading(&pair, &leading, &modulus))?;
            if table.is_on() {
                let cell = |g: &Integral| {
                    if exponent == 1 { self.show_integral(g).into() } else { ask(self.show_integral(g)).into() }
                };
                let mut cells: Vec<Line> = vec![exponent.into(), (&modulus).into(), cell(&pair[0]), cell(&pair[1])];
                cells.extend((!is_last || seeks_exact).then(|| ask(self.show_integral(&error)).into()));
                if !is_last {
                    cells.extend(bezout.iter().filter(|_| convergence == Convergence::Quadratic).map(cell));
                }
                table.push(cells);
            }
            if is_last {
                trace.show(table);
                return Ok((pair, modulus));
            }
            let gain = if convergence == Convergence::Linear { 1 } else { exponent.min(target - exponent) };
            self.check_lifting(f, plan, exponent + gain, trace)?;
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

/// Monic factors times a leading coefficient, in balanced residues.
fn with_leading(pair: &[Integral; 2], leading: &Integer, modulus: &Integer) -> [Integral; 2] {
    let ring = ModularRing::new(modulus.clone());
    pair.each_ref().map(|g| balanced(&WHOLE.scale(g, leading), &ring))
}

pub(super) fn divided(f: &Integral, divisor: &Integer) -> Integral {
    WHOLE.map(f, |coefficient| coefficient.div_exact_ref(divisor).into())
}
