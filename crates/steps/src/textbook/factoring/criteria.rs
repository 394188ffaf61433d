//! Irreducibility, with the first reason that a textbook would give.
//! Source: roots, Eisenstein's criterion, Ben-Or's test (1981), and Musser's degree sets (1978).
//! Cost: n/2 modular powers and gcds over GF(q), for degree n; over Q, 7 shifts and 8 primes, and then factoring.

use algebra::factor::WHOLE;
use algebra::factor::local::DegreeSet;

use super::methods;
use crate::prelude::*;

const SHIFTS: [i32; 7] = [0, 1, -1, 2, -2, 3, -3];
/// Primes of good reduction that are tried before the polynomial is factored.
const GOOD_PRIMES: usize = 8;
/// A common divisor of the coefficients above this size is searched only for small primes.
const MAX_FACTORED_BITS: u32 = 128;

impl DenseBoard<'_> {
    /// For a polynomial of positive degree. In Z\[x\] a content other than ±1 is a proper factor.
    pub fn is_irreducible(&self, f: &Dense<Scalar>, over_integers: bool, trace: &mut Trace) -> Result<bool> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        if over_integers && !matches!(unit, Scalar::Small(1 | -1)) {
            note!(trace, "content-is-factor");
            return Ok(false);
        }
        if f.degree() == 1 {
            note!(trace, "linear-is-irreducible");
            return Ok(true);
        }
        if f.degree() <= 3 {
            note!(trace, "low-degree-needs-root", degree = f.degree());
            let roots = match trace.is_on() {
                true => self.roots_of_normal(&f, trace)?,
                false => field::roots(self.field(), &f, self.context)?,
            };
            match roots.first() {
                Some(root) => note!(trace, "root-so-reducible", root = self.show_scalar(root)),
                None => note!(trace, "no-root-so-irreducible"),
            }
            return Ok(roots.is_empty());
        }
        if self.field().is_finite() {
            return self.has_no_small_factor(&f, trace);
        }
        if *self.field() == Domain::Rationals {
            let f = Integers.typed_dense(&f);
            if self.eisenstein(&f, trace)? || self.modular_degrees(&f, trace)? {
                return Ok(true);
            }
        }
        heading!(trace, "no-criterion-decides");
        let factors = trace.nested(|trace| match trace.is_on() {
            true => (methods::over(self.field())[0].run)(self, &f, trace),
            false => field::factor(self.field(), &f, self.context),
        });
        let factors = factors?.factors;
        let is_irreducible = matches!(factors.as_slice(), [(_, 1)]);
        step!(trace, "f = {}", self.show_powers(&factors); if is_irreducible { words!("one-factor-irreducible") } else { words!("verdict-reducible") });
        Ok(is_irreducible)
    }

    /// Over GF(q), by Ben-Or's test.
    fn has_no_small_factor(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<bool> {
        self.check_frobenius_powers(methods::CRITERIA.name, f.degree(), f.degree() / 2)?;
        let (size, x) = (self.field().size(), &self.variable());
        note!(trace, "irreducible-would-divide", x, &size);
        let headers = [formula!("h = {}^({}^d) mod f", x, &size), formula!("gcd(f, h - {})", x)];
        let mut table = Table::new(trace.is_on(), [formula!("d")].into_iter().chain(headers).collect());
        let mut power = self.ring.variable();
        for degree in 1..=f.degree() / 2 {
            let common = self.frobenius_gcd(&mut power, f)?;
            row!(table, degree, self.ask(&power), self.ask(&common));
            if common.degree() > 0 {
                trace.show(table);
                note!(trace, "factor-so-reducible", degree);
                return Ok(false);
            }
        }
        trace.show(table);
        note!(trace, "no-small-factor");
        Ok(true)
    }

    pub(crate) fn eisenstein(&self, f: &Integral, trace: &mut Trace) -> Result<bool> {
        for shift in SHIFTS {
            let g = self.shifted(f, &shift.into())?;
            let (lower, constant) = (&g.coefficients()[..g.degree()], &g.coefficients()[0]);
            let common = lower.iter().fold(Integer::new(), |common, coefficient| common.gcd(coefficient));
            let primes: Vec<Integer> = match common.significant_bits() {
                0 => continue,
                1..=MAX_FACTORED_BITS => integer::factor(&common, self.context)?.into_iter().map(|(p, _)| p).collect(),
                _ => integer::primes().take(1000).map(Integer::from).filter(|p| common.is_divisible(p)).collect(),
            };
            // f is primitive, so these primes do not divide the leading coefficient.
            let Some(prime) = primes.iter().find(|p| !constant.is_divisible(&Integer::from(p.square_ref()))) else {
                continue;
            };
            if shift != 0 {
                let moved = self.show_integral(&WHOLE.polynomial(vec![shift.into(), 1.into()]));
                step!(trace, "f({}) = {}", moved, ask(self.show_integral(&g)); "shift-keeps-factors");
            }
            note!(trace, "eisenstein-holds", prime = ask(prime));
            step!(trace, "{} ∣ {}", prime, Hole::joined(lower.iter().rev(), ", "); "eisenstein-other-coefficients");
            step!(trace, "{} ∤ {}", prime, WHOLE.leading(&g); "the-leading-coefficient");
            step!(trace, "{}^2 ∤ {}", prime, constant; "the-constant-term");
            return Ok(true);
        }
        note!(trace, "eisenstein-fails");
        Ok(false)
    }

    /// Whether some prime leaves f irreducible, or several leave no degree for a factor.
    fn modular_degrees(&self, f: &Integral, trace: &mut Trace) -> Result<bool> {
        heading!(trace, "factor-modulo-primes");
        let leading = WHOLE.leading(f);
        let mut images = Vec::new();
        for prime in integer::primes().map(Integer::from).filter(|p| !leading.is_divisible(p)).take(GOOD_PRIMES) {
            let local = self.modulo(&prime);
            let mut factors = field::factor(local.field(), &local.image(f), self.context)?.factors;
            factors.order_by(|a, b| local.show(&a.0).canonical_order(&local.show(&b.0)));
            let degrees: Vec<_> = factors.iter().flat_map(|(g, exponent)| vec![g.degree(); *exponent]).collect();
            let is_irreducible = degrees.len() == 1;
            images.push((prime.clone(), local.show_powers(&factors), degrees));
            if is_irreducible {
                let mut table = trace.table(&["p", "f mod p"]);
                images.into_iter().for_each(|(prime, product, _)| row!(table, prime, product));
                trace.show(table);
                note!(trace, "irreducible-modulo-prime", prime = ask(prime));
                return Ok(true);
            }
        }
        note!(trace, "degrees-are-sums");
        let mut table = table!(trace, "p", "f mod p", label!("column-degrees-left"));
        let mut possible = DegreeSet::up_to(f.degree());
        for (prime, product, degrees) in images {
            possible.restrict(degrees);
            if possible.proper().next().is_none() {
                row!(table, prime, product, words!("cell-none"));
                trace.show(table);
                note!(trace, "no-degree-left");
                return Ok(true);
            }
            row!(table, prime, product, ask(Value::list(possible.proper())));
        }
        trace.show(table);
        Ok(false)
    }
}
