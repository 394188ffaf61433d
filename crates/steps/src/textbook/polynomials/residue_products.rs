//! Products of polynomials over Z and Q from their images modulo coprime numbers.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §5.4 and §8.3.
//! Cost: for k moduli and degree n, k products of images and O(kn) operations to recombine them.

use algebra::classical::fourier::fourier_prime;
use algebra::domain::clear_denominators;

use crate::prelude::*;
use crate::textbook::integers::products::MODULAR;
use crate::textbook::moduli::{self, Chosen};

/// Two factors as integer coefficients over one denominator.
struct Whole {
    factors: [Vec<Integer>; 2],
    denominator: Integer,
    /// Twice a bound on the coefficients of the product, which have either sign.
    span: Integer,
}

impl<'a> ParametricBoard<'a> {
    pub(super) fn rationals(&self, f: &Parametric) -> Option<Dense<Scalar>> {
        self.constants(f).filter(|f| f.coefficients().iter().all(Scalar::is_rational))
    }

    fn whole(&self, [f, g]: [&Parametric; 2], trace: &mut Trace) -> Result<Whole> {
        let (f, g) =
            self.rationals(f).zip(self.rationals(g)).ok_or_else(|| error!(Argument, "moduli-need-rationals"))?;
        let [(f, f_denominator), (g, g_denominator)] = [f, g].map(|h| clear_denominators(h.coefficients()));
        let denominator = f_denominator * g_denominator;
        if denominator != 1 {
            note!(trace, "fft-clear-denominators", &denominator);
        }
        let [f_height, g_height] = [&f, &g].map(|h| h.iter().map(|c| c.clone().abs()).max().unwrap_or_default());
        let bound = Integer::from(&f_height * &g_height) * f.len().min(g.len());
        step!(trace, "B = {}·{}·{} = {}", f.len().min(g.len()), f_height, g_height, ask(&bound); "bound-on-coefficients");
        Ok(Whole { factors: [f, g], denominator, span: bound * 2u8 })
    }

    /// The board of the polynomials modulo a number, and the factors on it.
    fn images(&self, whole: &Whole, modulus: &Integer) -> (Self, [Parametric; 2]) {
        let board = Board::parametric(&Space::new(Domain::modular(modulus), []), self.variable().clone(), self.context);
        let image = |h: &Vec<Integer>| board.ring.polynomial(h.iter().map(|c| board.field().integer(c)).collect());
        let factors = whole.factors.each_ref().map(image);
        (board, factors)
    }

    /// The product from its images.
    fn recombined(
        &self,
        [f, g]: [&Parametric; 2],
        whole: &Whole,
        (images, moduli): (&[Parametric], &[Integer]),
        trace: &mut Trace,
    ) -> Result<Parametric> {
        let residues = |h: &Parametric| {
            Vec::from_iter(h.coefficients().iter().filter_map(Entry::as_constant).map(|c| Integers.typed(c)))
        };
        let (images, range) = (Vec::from_iter(images.iter().map(residues)), moduli.iter().product::<Integer>());
        let numbers = moduli::recombine(&images, moduli, true, self.context, trace)?;
        note!(trace, "fft-balanced-residues", prime = &range);
        let entries = numbers.into_iter().map(|n| self.field().entry(&Rational::from((n, &whole.denominator)).into()));
        let product = self.ring.polynomial(entries.collect::<Result<_>>()?);
        if range <= whole.span {
            moduli::confirm(product == self.multiply(f, g)?, &range, &whole.span, trace)?;
        }
        Ok(product)
    }

    /// Modulo the chosen moduli or the first primes.
    pub(super) fn by_residues(
        &self,
        [f, g]: [&Parametric; 2],
        chosen: &Chosen,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        if self.field().domain.is_finite() {
            note!(trace, "multiply-over-integers");
        }
        let whole = self.whole([f, g], trace)?;
        let count = f64::from(whole.span.significant_bits()).max(chosen.moduli.len() as f64);
        check_products((f.len() + g.len()) as f64 * count * (count + 200.0), MODULAR.name)?;
        let moduli = if chosen.moduli.is_empty() { moduli::first_primes(&whole.span) } else { chosen.moduli.clone() };
        moduli::range(&moduli, (&whole.span, formula!("2·B = {}", &whole.span)), trace);
        heading!(trace, "multiply-residues");
        let (mut table, mut images) = (trace.table(&["m", "f mod m", "g mod m", "f·g mod m"]), Vec::new());
        for modulus in &moduli {
            let (board, [f, g]) = self.images(&whole, modulus);
            let product = board.multiply(&f, &g)?;
            row!(table, modulus, ask(board.show(&f)?), ask(board.show(&g)?), ask(board.show(&product)?));
            images.push(product);
        }
        trace.show(table);
        self.recombined([f, g], &whole, (&images, &moduli), trace)
    }

    /// By transforms modulo the chosen moduli, or one prime that is large enough.
    pub(super) fn by_fourier_primes(
        &self,
        [f, g]: [&Parametric; 2],
        chosen: &Chosen,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        let count = f.len() + g.degree();
        let mut roots = chosen.roots_modulo(&chosen.moduli, count, self.context)?;
        let length = roots.first().map_or(count.next_power_of_two(), |root| root.order);
        note!(trace, "fft-points", count, length = ask(length));
        match (self.field().domain.is_finite(), roots.is_empty()) {
            (true, true) => note!(trace, "fft-over-integers", order = length),
            (true, false) => note!(trace, "multiply-over-integers"),
            (false, _) => {}
        }
        let (whole, mut moduli, mut images) = (self.whole([f, g], trace)?, chosen.moduli.clone(), Vec::new());
        if roots.is_empty() {
            moduli.push(fourier_prime(length.ilog2().into(), &whole.span, self.context)?);
            step!(trace, "p = {}", &moduli[0]; "fft-prime", length);
            roots = chosen.roots_modulo(&moduli, count, self.context)?;
        } else {
            moduli::range(&moduli, (&whole.span, formula!("2·B = {}", &whole.span)), trace);
        }
        for (root, modulus) in roots.into_iter().zip(&moduli) {
            let ((board, [f, g]), root) = (self.images(&whole, modulus), Entry::Constant(root.element));
            match chosen.moduli.is_empty() {
                true => step!(trace, "ω = {}", board.entry(&root); "least-residue-of-order", order = length),
                false => heading!(trace, "transform-modulo", modulus, root = board.entry(&root), length),
            }
            images.push(board.convolve(&f, &g, &root, length, trace)?);
        }
        self.recombined([f, g], &whole, (&images, &moduli), trace)
    }
}
