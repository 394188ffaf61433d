//! Products of polynomials: by rows, by Karatsuba's method and by the Fourier transform.
//! Source: von zur Gathen and Gerhard, Modern Computer Algebra, §2.3, §8.1 and §8.2.
//! Cost: O(n²), O(n^1.59) and O(n log n) ring operations for degree n; an adjoined root makes a ring of degree about n.

use algebra::upoly::Univariate;

use super::fourier;
use crate::prelude::*;
use crate::textbook::integers::karatsuba::Third;
use crate::textbook::integers::products::{DIFFERENCES, KARATSUBA, MODULAR, NEGACYCLIC, SCHONHAGE, SCHOOL};
use crate::textbook::moduli::{Chosen, Root};
use crate::value;

/// Neither factor is 0.
type Multiply = fn(&ParametricBoard, [&Parametric; 2], &Chosen, &mut Trace) -> Result<Parametric>;

pub const METHODS: [Method<Multiply>; 6] = [
    SCHOOL.running(|board, [f, g], _, trace| board.by_rows(f, g, trace)),
    KARATSUBA.running(|board, [f, g], _, trace| board.by_karatsuba(f, g, Third::Sums, trace)),
    DIFFERENCES.running(|board, [f, g], _, trace| board.by_karatsuba(f, g, Third::Differences, trace)),
    MODULAR.running(|board, factors, chosen, trace| board.by_residues(factors, chosen, trace)),
    Method::new(fourier::FFT.name, key!("method-fft-product"), |board, [f, g], chosen, trace| {
        board.by_transform(f, g, chosen, trace)
    }),
    NEGACYCLIC.running(|board, factors, chosen, trace| board.by_schoenhage(factors, chosen, trace)),
];
/// For polynomials Schönhage's product is the negacyclic one, so it answers to both names.
pub const BY_AUTHOR: Method<Multiply> = SCHONHAGE.running(METHODS[5].run);

/// A product with more coefficients is too wide for columns, so its rows are written as polynomials.
const MAX_COLUMNS: usize = 16;

impl ParametricBoard<'_> {
    pub fn product(
        &self,
        [f, g]: [&Parametric; 2],
        method: Multiply,
        chosen: &Chosen,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        if f.is_zero() || g.is_zero() {
            note!(trace, "product-with-zero");
            return Ok(Dense::ZERO);
        }
        method(self, [f, g], chosen, trace)
    }

    pub(super) fn recorded_cost(&self, f: &Parametric, g: &Parametric, trace: &Trace) -> f64 {
        self.product_cost(f).max(self.product_cost(g)) * if trace.is_on() { 20.0 } else { 1.0 }
    }

    fn by_karatsuba(&self, f: &Parametric, g: &Parametric, third: Third, trace: &mut Trace) -> Result<Parametric> {
        let (length, mut count) = (f.len().max(g.len()) as f64, 0);
        check_products(length.powf(3f64.log2()) * 20.0 * self.recorded_cost(f, g, trace), KARATSUBA.name)?;
        let product = self.karatsuba([f, g], third, &mut count, trace)?;
        note!(trace, "karatsuba-count", count, school = f.len() * g.len());
        Ok(product)
    }

    fn by_rows(&self, f: &Parametric, g: &Parametric, trace: &mut Trace) -> Result<Parametric> {
        check_products(((f.len() + g.len()) * g.len()) as f64 * self.recorded_cost(f, g, trace), SCHOOL.name)?;
        let (ring, length) = (&self.ring, f.len() + g.degree());
        let has_columns = trace.is_on() && length <= MAX_COLUMNS;
        let headers = (0..length)
            .rev()
            .take(MAX_COLUMNS)
            .map(|power| self.show(&ring.monomial(self.field().one(), power)).map(Line::from));
        let mut table = Table::new(has_columns, [Ok(Line::blank())].into_iter().chain(headers).collect::<Result<_>>()?);
        table.bars = vec![1];
        let row = |label: Line, h: &Parametric, shift: usize, is_asked: bool| {
            let cell = |entry| if is_asked { ask(self.entry(entry)).into() } else { Line::from(self.entry(entry)) };
            let blanks = std::iter::repeat_n(Line::blank(), length - shift - h.len());
            [label].into_iter().chain(blanks).chain(h.coefficients().iter().rev().map(cell)).collect()
        };
        if has_columns {
            note!(trace, "school-product");
            table.push(row(formula!("f"), f, 0, false));
            table.push(row(formula!("g"), g, 0, false));
            table.rule(0);
        }
        let mut product = Dense::ZERO;
        for (shift, digit) in g.coefficients().iter().enumerate().filter(|(_, digit)| !self.field().is_zero(digit)) {
            self.context.poll()?;
            let (partial, term) =
                (ring.try_scale(f, digit, self.context)?, || self.show(&ring.monomial(digit.clone(), shift)));
            if has_columns {
                table.push(row(formula!("{}·f", term()?), &partial, shift, true));
            } else {
                step!(trace, "{}·f = {}", term()?, ask(self.show(&self.multiply(f, &ring.monomial(digit.clone(), shift))?)?); "partial-product");
            }
            ring.add_shifted(&mut product, &partial, shift, self.context)?;
        }
        if has_columns {
            table.rule(0);
            table.push(row(formula!("f·g"), &product, 0, true));
        }
        trace.show(table);
        Ok(product)
    }

    fn karatsuba(
        &self,
        [f, g]: [&Parametric; 2],
        third: Third,
        count: &mut usize,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        let ring = &self.ring;
        self.context.poll()?;
        if f.len().min(g.len()) <= 1 {
            *count += f.len() * g.len();
            return self.multiply(f, g);
        }
        let half = f.len().max(g.len()).div_ceil(2);
        let ([f_low, f_high], [g_low, g_high]) = (ring.split(f.clone(), half), ring.split(g.clone(), half));
        let power = |places| self.show(&ring.monomial(self.field().one(), places));
        for (whole, high, low) in [(f, &f_high, &f_low), (g, &g_high, &g_low)] {
            step!(trace, "{} = {}·{} + {}", self.show(whole)?, self.show(high)?, power(half)?, self.show(low)?; "reason-split");
        }
        let mut product = |name: &str, f: &Parametric, g: &Parametric, reason: Line| {
            let product = trace.nested(|trace| self.karatsuba([f, g], third, count, trace))?;
            step!(trace, "{} = {}·{} = {}", Symbol::new(name), self.show(f)?, self.show(g)?, ask(self.show(&product)?); reason);
            Result::Ok(product)
        };
        let high = product("H", &f_high, &g_high, words!("karatsuba-high-halves"))?;
        let mut result = product("L", &f_low, &g_low, words!("karatsuba-low-halves"))?;
        let ends = self.add(&high, &result)?;
        let middle = if third == Third::Sums {
            let [f, g] = [self.add(&f_high, &f_low)?, self.add(&g_high, &g_low)?];
            let middle = self.subtract(&product("S", &f, &g, words!("karatsuba-sums-of-halves"))?, &ends)?;
            step!(trace, "M = S - H - L = {}", ask(self.show(&middle)?); "karatsuba-cross-products");
            middle
        } else {
            let [f, g] = [self.subtract(&f_high, &f_low)?, self.subtract(&g_low, &g_high)?];
            let middle = self.add(&product("D", &f, &g, words!("karatsuba-differences-of-halves"))?, &ends)?;
            step!(trace, "M = D + H + L = {}", ask(self.show(&middle)?); "karatsuba-cross-products");
            middle
        };
        ring.add_shifted(&mut result, &middle, half, self.context)?;
        ring.add_shifted(&mut result, &high, 2 * half, self.context)?;
        step!(trace, "H·{} + M·{} + L = {}", power(2 * half)?, power(half)?, ask(self.show(&result)?); "karatsuba-assemble");
        Ok(result)
    }

    /// In the ring itself if it has the root of unity, else modulo a Fourier prime, else with the root adjoined.
    fn by_transform(&self, f: &Parametric, g: &Parametric, chosen: &Chosen, trace: &mut Trace) -> Result<Parametric> {
        let (domain, count) = (&self.field().domain, f.len() + g.degree());
        if !chosen.moduli.is_empty() {
            return self.by_fourier_primes([f, g], chosen, trace);
        }
        if let [given] = &*chosen.roots {
            let root = Root::chosen(domain.clone(), given, count, self.context)?;
            note!(trace, "fft-points", count, length = root.order);
            step!(trace, "ω = {}", given; "chosen-root-order", order = ask(root.order));
            return self.convolve(f, g, &Entry::Constant(root.element), root.order, trace);
        }
        let length = count.next_power_of_two();
        if domain.is_finite()
            && (domain.size() - 1u8).is_divisible(&length.into())
            && field::is_field(domain, self.context)?
        {
            let root = Entry::Constant(Root::least(domain.clone(), length, self.context)?.element);
            note!(trace, "fft-points", count, length = ask(length));
            step!(trace, "ω = {}", self.entry(&root); "least-element-of-order", order = length);
            return self.convolve(f, g, &root, length, trace);
        }
        if self.rationals(f).is_some() && self.rationals(g).is_some() {
            return self.by_fourier_primes([f, g], chosen, trace);
        }
        note!(trace, "fft-points", count, length = ask(length));
        self.by_adjoined_root(f, g, length, trace)
    }

    pub(super) fn convolve(
        &self,
        f: &Parametric,
        g: &Parametric,
        root: &Entry,
        length: usize,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        let [f, g] = [f, g].map(|h| (0..length).map(|power| self.ring.coefficient(h, power)).collect::<Vec<_>>());
        Ok(self.ring.polynomial(fourier::convolution(&self.coefficients(), [&f, &g], root, trace)?))
    }

    /// In K\[ω\]/(ω^(n/2) + 1), ω is a principal root of order n wherever 2 has an inverse.
    fn by_adjoined_root(&self, f: &Parametric, g: &Parametric, length: usize, trace: &mut Trace) -> Result<Parametric> {
        let (domain, length) = (&self.field().domain, length.max(2));
        if domain.try_inverse(&domain.small(2), self.context)?.is_none() {
            return Err(error!(Undefined, "transform-needs-half"));
        }
        let cost = self.product_cost(f).max(self.product_cost(g));
        check_products((length as f64).powi(3) * cost * 20.0, fourier::FFT.name)?;
        let [f, g] = [self.value(f)?, self.value(g)?];
        let taken = Space::common(domain, [&f, &g, &self.variable().into()])?;
        let name = taken.free_name(&["ω"], "ω");
        let ring = taken.dense_ring();
        let modulus = ring.add(&ring.monomial(Scalar::ONE, length / 2), &ring.one());
        let larger = domain.extend(name.clone(), &modulus, self.context)?;
        step!(trace, "{}^{} = -1", &name, length / 2; "adjoin-root-of-unity", order = length);
        let root = Entry::Constant(larger.generator(&name).unwrap_or(Scalar::ZERO));
        let board = Board::parametric(&taken.over(larger), self.variable().clone(), self.context);
        let product = board.value(&board.convolve(&board.read(&f)?, &board.read(&g)?, &root, length, trace)?)?;
        let opened = |value: Value| {
            value.as_polynomial().and_then(|h| value::open_generator(h.space(), h.terms(), self.context))
        };
        self.read(&opened(product).unwrap_or_else(|| 0.into()))
    }
}
