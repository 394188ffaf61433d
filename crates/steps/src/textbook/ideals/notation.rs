//! How terms and named polynomials are written, and the count of the work done on them.

use algebra::ideal::division::{Divisor, Term};
use kernel::parallel::map_items;

use super::Generators;
use crate::prelude::*;

/// Operations on terms with small coefficients. This many take about five seconds.
const MAX_WORK: u64 = 20_000_000;
/// Arithmetic on a coefficient of this many bits costs as much as the rest of an operation on a term.
const BITS_PER_UNIT: u64 = 64;

impl SparseBoard<'_> {
    pub fn list(&self, polynomials: Generators) -> Value {
        let (space, terms) = (&self.space, polynomials.iter().map(Sparse::len).sum::<usize>());
        let cost = terms * self.ring.variables / polynomials.len().max(1);
        let values = map_items(polynomials, cost, &|f| Ok(space.value(f))).expect("no task fails");
        space.ordered(Value::list(values), self.order)
    }

    pub fn term(&self, term: &Term) -> Value {
        self.show(&self.ring.polynomial([term.clone()]))
    }

    pub fn monomial(&self, exponents: &[u64]) -> Value {
        self.term(&(exponents.to_vec(), Scalar::ONE))
    }

    /// A factor times a named polynomial.
    pub(super) fn product(&self, factor: &Sparse, index: usize) -> Line {
        if self.ring.is_one(factor) { name(index) } else { formula!("{}·{}", self.show(factor), name(index)) }
    }

    pub(super) fn multiple(&self, factor: &Term, index: usize) -> Line {
        self.product(&self.ring.polynomial([factor.clone()]), index)
    }

    /// "lex order with x > y".
    pub(crate) fn order_in_words(&self) -> Line {
        if let MonomialOrder::Composite(composite) = self.order {
            let block = |(places, order): (std::ops::Range<usize>, MonomialOrder)| {
                let part = Space::new(self.space.domain.clone(), &self.space.variables[places]);
                match &*part.variables {
                    [variable] => words!("order-of-powers", variable),
                    _ => Board::sparse(part, order, self.context).order_in_words(),
                }
            };
            let blocks = composite.ranges(self.ring.variables).filter(|(places, _)| !places.is_empty()).map(block);
            let order = blocks.reduce(|first, second| words!("order-then", first, second)).unwrap_or_else(Line::blank);
            let rows = Hole::joined(composite.weights.iter().map(Value::list), ", ");
            return if composite.weights.is_empty() { order } else { words!("order-after-weights", order, rows) };
        }
        let name = self.order.name();
        if self.space.variables.len() < 2 {
            return words!("monomial-order", name);
        }
        words!("monomial-order-with", name, variables = Hole::joined(self.space.variables.iter(), " > "))
    }

    /// Names the polynomials g₁, g₂, … and shows their leading terms.
    pub(super) fn introduce(&self, divisors: &[Divisor], trace: &mut Trace) {
        for (index, g) in divisors.iter().enumerate() {
            let reason = || g.lead.as_ref().map_or(words!("zero-plays-no-part"), |lead| self.lead_in_words(lead));
            step!(trace, "{} = {}", name(index), self.show(&g.polynomial); reason());
        }
    }

    fn lead_in_words(&self, lead: &Term) -> Line {
        words!("leading-term-is", lead = self.term(lead))
    }

    /// Counts operations on terms with coefficients like `sample`, and refuses when there have been too many.
    pub(super) fn spend(&self, terms: usize, sample: &Scalar) -> Result<()> {
        let size = 1 + sample.bits() / BITS_PER_UNIT;
        let parts = sample.to_vector().len().max(1) as u64;
        let weight = (size + size * size / BITS_PER_UNIT) * parts * parts + self.ring.variables as u64 / 16;
        self.work.set(self.work.get().saturating_add(weight.saturating_mul(terms as u64)));
        if self.work.get() > MAX_WORK {
            return Err(error!(Limit, "teaching-work-limit"));
        }
        self.context.poll()
    }
}

/// The name of a polynomial of the list at hand.
pub fn name(index: usize) -> Line {
    formula!("g_{}", index + 1)
}
