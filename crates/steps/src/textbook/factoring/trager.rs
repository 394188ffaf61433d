//! Trager's method over a number field: the factors of a square-free norm give those of f.
//! Source: Trager, Algebraic factoring and rational function integration (1976).
//! Cost: for degree n over a field of degree d, a norm of degree n·d for each shift, its factors, and a gcd for each.

use algebra::factor::Factorization;
use algebra::field::SimpleField;
use algebra::field::trager::NumberField;

use super::methods;
use crate::prelude::*;

impl DenseBoard<'_> {
    pub(super) fn trager(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Factorization<Scalar>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        let simple = match NumberField::new(self.field()) {
            Some(_) => None,
            None => Some(SimpleField::new(self.field(), Symbol::new("θ"), self.context)?),
        };
        let factors =
            self.factor_each_part(&f, trace, &|part, trace| self.split_by_norm(part, simple.as_ref(), trace))?;
        Ok(Factorization { unit, factors })
    }

    /// The steps stay in the user's field; only the norm is taken in the simple one.
    fn split_by_norm(
        &self,
        f: &Dense<Scalar>,
        simple: Option<&SimpleField>,
        trace: &mut Trace,
    ) -> Result<Vec<Dense<Scalar>>> {
        let field =
            NumberField::new(simple.map_or(self.field(), |simple| &simple.domain)).expect("the field is simple");
        let generator = simple.map_or_else(|| field.generator(), |simple| simple.element.clone());
        let moved = |shift: i64| self.linear(&self.field().multiply(&generator, &shift.into()));
        let rational = Board::dense(&self.space.over(Domain::Rationals), self.context);
        heading!(trace, "trager-find-shift");
        note!(trace, "trager-norm", generator = self.show_scalar(&generator));
        let mut shifts = NumberField::shifts();
        let (shift, g, norm) = loop {
            let shift = shifts.next().expect("the shifts have no end");
            let g = self.ring.compose(f, &moved(shift), self.context)?;
            step!(trace, "g = f({}) = {}", self.show(&moved(shift)), self.show(&g); "trager-shift", shift);
            let norm =
                field.norm(&simple.map_or_else(|| g.clone(), |simple| simple.forward_polynomial(&g)), self.context)?;
            let is_good = field::is_square_free(&Domain::Rationals, &norm, self.context)?;
            step!(trace, "N = {}", rational.ask(&norm); if is_good { words!("trager-square-free") } else { words!("trager-not-square-free") });
            if is_good {
                break (shift, g, norm);
            }
        };
        heading!(trace, "trager-factor-norm");
        let norms = trace.nested(|trace| match trace.is_on() {
            true => (methods::ZASSENHAUS.run)(&rational, &norm, trace),
            false => field::factor(&Domain::Rationals, &norm, self.context),
        })?;
        if norms.factors.len() == 1 {
            note!(trace, "trager-irreducible-norm");
            return Ok(vec![f.clone()]);
        }
        let parts = norms.factors.iter().map(|(part, _)| rational.ring.monic(part, self.context));
        let mut parts = parts.collect::<Result<Vec<_>>>()?;
        parts.order_by(|a, b| rational.show(a).canonical_order(&rational.show(b)));
        step!(trace, "N = {}", Hole::joined(parts.iter().map(|part| rational.show(part)), "·"); "irreducible-over-rationals");
        heading!(trace, "trager-factors");
        let factors = parts.iter().map(|part| {
            let common = self.gcd(&g, part)?;
            let factor = self.ring.compose(&common, &moved(-shift), self.context)?;
            step!(trace, "gcd(g, {}) = {}", rational.show(part), self.ask(&common); "trager-factor-of-g");
            if shift != 0 {
                step!(trace, "{}", self.ask(&factor); "trager-shifted-back");
            }
            Ok(factor)
        });
        factors.collect()
    }
}
