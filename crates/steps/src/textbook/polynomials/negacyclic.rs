//! Schönhage's product of polynomials: a negacyclic convolution in R\[x\]/(x^(2m) + 1), where x is a root of unity.
//! Source: Schönhage (1977); von zur Gathen and Gerhard, Modern Computer Algebra, Algorithm 8.20.
//! Cost: O(n log n log log n) ring operations for degree n, in any ring where 2 has an inverse.

use crate::prelude::*;
use crate::textbook::integers::products::NEGACYCLIC;
use crate::textbook::moduli::Chosen;

/// Modulo x⁴ + 1 the pieces would be as long as the factors, so the recursion ends there.
const SHORTEST: usize = 4;

impl ParametricBoard<'_> {
    /// The product, or its residue where only that modulo x^n + 1 is wanted.
    pub(super) fn by_schoenhage(
        &self,
        [f, g]: [&Parametric; 2],
        chosen: &Chosen,
        trace: &mut Trace,
    ) -> Result<Parametric> {
        if !chosen.moduli.is_empty() || !chosen.roots.is_empty() {
            return Err(error!(Argument, "negacyclic-has-own-root"));
        }
        if self.field().try_inverse(&self.field().small(2), self.context)?.is_none() {
            return Err(error!(Undefined, "transform-needs-half"));
        }
        let wanted =
            chosen.wanted_modulo.as_ref().filter(|modulus| modulus.coefficients().is_some_and(|c| c.len() == 2));
        let wanted = wanted.and_then(|modulus| self.read(modulus).ok());
        let wanted = wanted.filter(|h| h.degree() >= SHORTEST && h.degree().is_power_of_two());
        let wrapped = wanted.filter(|h| *h == self.cyclotomic(h.degree())).map(|h| h.degree());
        let length = wrapped.unwrap_or((f.len() + g.degree()).next_power_of_two().max(SHORTEST));
        check_products((length as f64).powf(1.5) * 200.0 * self.recorded_cost(f, g, trace), NEGACYCLIC.name)?;
        let reduced = [self.turned(f, 0, length)?, self.turned(g, 0, length)?];
        for (whole, rest) in [f, g].into_iter().zip(&reduced).filter(|(whole, rest)| whole != rest) {
            step!(trace, "{} ≡ {} (mod {})", self.show(whole)?, ask(self.show(rest)?), self.show(&self.cyclotomic(length))?;
                "reason-reduce");
        }
        if wrapped.is_none() {
            note!(trace, "schoenhage-no-wrap", length, modulus = self.show(&self.cyclotomic(length))?);
        }
        self.negacyclic(reduced.each_ref(), length, trace)
    }

    fn shift(&self, places: usize) -> Parametric {
        self.ring.monomial(self.field().one(), places)
    }

    /// x^length + 1.
    fn cyclotomic(&self, length: usize) -> Parametric {
        let mut coefficients = vec![self.field().zero(); length + 1];
        (coefficients[0], coefficients[length]) = (self.field().one(), self.field().one());
        self.ring.polynomial(coefficients)
    }

    /// f·x^places modulo x^length + 1: what is shifted out comes back with the other sign.
    fn turned(&self, f: &Parametric, places: usize, length: usize) -> Result<Parametric> {
        let (field, mut coefficients) = (self.field(), vec![self.field().zero(); length]);
        for (coefficient, place) in f.coefficients().iter().zip(places..) {
            let term = if place / length % 2 == 1 { field.negate(coefficient) } else { coefficient.clone() };
            field.try_add_assign(&mut coefficients[place % length], &term, self.context)?;
        }
        Ok(self.ring.polynomial(coefficients))
    }

    /// The transform modulo x^length + 1 for the root x^places, by even and odd halves.
    fn by_shifts(&self, values: Vec<Parametric>, places: usize, length: usize) -> Result<Vec<Parametric>> {
        self.context.poll()?;
        if values.len() == 1 {
            return Ok(values);
        }
        let half =
            |start: usize| self.by_shifts(values[start..].iter().step_by(2).cloned().collect(), 2 * places, length);
        let (even, odd) = (half(0)?, half(1)?);
        let value = |k: usize| self.add(&even[k % even.len()], &self.turned(&odd[k % odd.len()], k * places, length)?);
        (0..values.len()).map(value).collect()
    }

    /// The product modulo x^length + 1, for a power of two.
    fn negacyclic(&self, factors: [&Parametric; 2], length: usize, trace: &mut Trace) -> Result<Parametric> {
        let size = 1 << (length.ilog2() / 2);
        let (count, inner) = (length / size, 2 * size);
        // η = x^weight has order 2·count, and x has order 2·inner.
        let (weight, order) = (inner / count, 2 * inner);
        note!(trace, "schoenhage-cut", count, size, power = self.show(&self.shift(size))?);
        note!(trace, "schoenhage-ring", modulus = self.show(&self.cyclotomic(inner))?);
        step!(trace, "η = {}", self.show(&self.shift(weight))?; formula!("η^{} = -1", count));
        step!(trace, "ω = η^2"; "chosen-root-order", order = count);
        let pieces = factors.map(|f| {
            let piece = |j| (j * size..(j + 1) * size).map(|power| self.ring.coefficient(f, power)).collect();
            Vec::from_iter((0..count).map(|j| self.ring.polynomial(piece(j))))
        });
        let weigh = |list: &[Parametric], places: usize| -> Result<Vec<Parametric>> {
            list.iter().enumerate().map(|(j, piece)| self.turned(piece, j * places, inner)).collect()
        };
        let weighted = [weigh(&pieces[0], weight)?, weigh(&pieces[1], weight)?];
        heading!(trace, "schoenhage-weights");
        let columns = [("f_j", &pieces[0]), ("g_j", &pieces[1]), ("η^j·f_j", &weighted[0]), ("η^j·g_j", &weighted[1])];
        self.tabulate(&columns, 2, trace)?;
        let [first, second] = weighted.map(|list| self.by_shifts(list, 2 * weight, inner));
        let (first, second) = (first?, second?);
        heading!(trace, "schoenhage-transform");
        note!(trace, "schoenhage-transform-columns");
        let product = |(f, g): (&Parametric, &Parametric)| match inner <= SHORTEST || f.is_zero() || g.is_zero() {
            true => self.turned(&self.multiply(f, g)?, 0, inner),
            false => trace.nested(|trace| self.negacyclic([f, g], inner, trace)),
        };
        let products = first.iter().zip(&second).map(product).collect::<Result<Vec<_>>>()?;
        self.tabulate(&[("F_j", &first), ("G_j", &second), ("F_j·G_j", &products)], 0, trace)?;
        heading!(trace, "schoenhage-back", count);
        let sums = self.by_shifts(products, order - 2 * weight, inner)?;
        let scale = self.field().small(count as i64);
        let cyclic = sums.iter().map(|sum| self.divided(sum, &scale)).collect::<Result<Vec<_>>>()?;
        let terms = weigh(&cyclic, order - weight)?;
        self.tabulate(&[("η^j·h_j", &cyclic), ("h_j", &terms)], 0, trace)?;
        let shifted = |sum, (j, term)| self.add(&sum, &self.turned(term, j * size, length)?);
        let product = terms.iter().enumerate().try_fold(Dense::ZERO, shifted)?;
        step!(trace, "∑ h_j·{}^({}·j) ≡ {} (mod {})", self.variable(), size, ask(self.show(&product)?),
            self.show(&self.cyclotomic(length))?; "karatsuba-assemble");
        Ok(product)
    }

    /// Columns beside their index j. All but the first `given` are worked out.
    fn tabulate(&self, columns: &[(&'static str, &Vec<Parametric>)], given: usize, trace: &mut Trace) -> Result<()> {
        let mut table = trace.table(&Vec::from_iter(["j"].into_iter().chain(columns.iter().map(|(name, _)| *name))));
        table.bars.push(1);
        for j in (0..columns[0].1.len()).filter(|_| trace.is_on()) {
            let hole = |place: usize| if place < given { Hole::from } else { ask };
            let cells = columns.iter().enumerate().map(|(place, (_, list))| self.show(&list[j]).map(hole(place)));
            table.labelled(j, cells.collect::<Result<Vec<_>>>()?);
        }
        trace.show(table);
        Ok(())
    }
}
