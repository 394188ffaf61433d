//! Irreducibility, with the first reason that a textbook would give.
//! Source: roots, Eisenstein's criterion, Ben-Or's test (1981), and the degrees modulo primes.
//! Cost: n/2 modular powers and gcds over GF(q), for degree n; over Q, 7 shifts and 8 primes, and then factoring.

use std::ops::ControlFlow;

use algebra::factor::WHOLE;

use super::degrees::first_good_primes;
use super::methods;
use crate::prelude::*;

const SHIFTS: [i32; 7] = [0, 1, -1, 2, -2, 3, -3];
/// Primes of good reduction that are tried before the polynomial is factored.
const GOOD_PRIMES: usize = 8;
/// A common divisor of the coefficients above this size is searched only for small primes.
const MAX_FACTORED_BITS: u32 = 128;

/// What is asked of a polynomial beside itself.
pub struct Question {
    /// In Z\[x\] a content other than ±1 is a proper factor.
    pub over_integers: bool,
    /// Those that the user has chosen.
    pub primes: Vec<Integer>,
}

impl DenseBoard<'_> {
    /// The polynomial without its unit, unless its content or its degree gives the answer.
    pub(super) fn open_question(
        &self,
        f: &Dense<Scalar>,
        over_integers: bool,
        trace: &mut Trace,
    ) -> Result<ControlFlow<bool, Dense<Scalar>>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        if over_integers && !matches!(unit, Scalar::Small(1 | -1)) {
            note!(trace, "content-is-factor");
            return Ok(ControlFlow::Break(false));
        }
        if f.degree() == 1 {
            note!(trace, "linear-is-irreducible");
            return Ok(ControlFlow::Break(true));
        }
        Ok(ControlFlow::Continue(f))
    }

    /// For a polynomial of positive degree.
    pub fn is_irreducible(&self, f: &Dense<Scalar>, question: &Question, trace: &mut Trace) -> Result<bool> {
        let f = match self.open_question(f, question.over_integers, trace)? {
            ControlFlow::Break(answer) => return Ok(answer),
            ControlFlow::Continue(f) => f,
        };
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
            if self.eisenstein(&f, trace)?
                || self.degrees_left(&f, &first_good_primes(&f, GOOD_PRIMES), trace)?.is_empty()
            {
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
}
