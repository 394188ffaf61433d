//! Factoring over Z by lattice reduction: the method of 1982, and van Hoeij's.
//! Source: Lenstra, Lenstra and Lovász (1982); van Hoeij (2002).
//! Cost: the first takes up to n exact LLLs a factor, of dimension up to the degree n and O(n·(n + b))-bit entries for
//! b-bit coefficients; van Hoeij's has about one dimension for each modular factor.

use algebra::factor::van_hoeij::{Columns, Knapsack, first_precision};
use algebra::factor::{WHOLE, bounds};
use algebra::upoly::primitive_part;

use super::integers::{Modular, subset_name};
use super::methods;
use super::zassenhaus::candidate_table;
use crate::prelude::*;
use crate::textbook::polynomials::bounds::norm_squared;

/// The most for degree⁴·words^2.6 of the lattice's entries: about half a minute of exact LLL.
const MAX_LATTICE_WORK: f64 = 3e10;

impl DenseBoard<'_> {
    /// For a primitive square-free f.
    pub(super) fn lenstra_lenstra_lovasz(&self, mut f: Integral, trace: &mut Trace) -> Result<Vec<Integral>> {
        let mut factors = Vec::new();
        while f.degree() > 1 {
            let mut local = self.factor_modulo_prime(&f, false, trace)?;
            if local.factors.len() == 1 {
                break;
            }
            let Some(factor) = self.factor_above_last(&f, &mut local, trace)? else {
                note!(trace, "no-short-multiple");
                break;
            };
            factors.push(self.split_off(&mut f, factor, trace)?);
        }
        factors.push(f);
        Ok(factors)
    }

    /// The irreducible proper factor of f that the last modular factor divides, if there is one.
    fn factor_above_last(&self, f: &Integral, local: &mut Modular, trace: &mut Trace) -> Result<Option<Integral>> {
        let last = local.factors.len() - 1;
        let (n, low) = (f.degree() as u64, local.factors[last].degree());
        let (top, squares) = (n - 1, norm_squared(f));
        let bits = n as f64 * (1.5 * n as f64 + bounds::log2(&squares));
        if (n as f64).powi(4) * (bits / 64.0).powf(2.6) / low as f64 > MAX_LATTICE_WORK {
            return Err(too_slow(methods::LLL.name).with_hint(message!("hint-smaller-lattice")));
        }
        heading!(trace, "lattice-lift", degree = low, n, top);
        let binomial = Integer::from(Integer::binomial_u(2 * top as u32, top as u32));
        let squared = (Integers.power(&binomial, n) * Integers.power(&squares, n + top)) << (n * top) as u32;
        self.lift_above(f, local, &squared.root(2 * low as u32), trace)?;
        heading!(trace, "lattice-of-multiples", index = last + 1);
        note!(trace, "short-multiple-shares-factor", n, degree = low);
        let limit = Integers.power(local.ring.modulus(), 2 * low as u64);
        for degree in low..f.degree() {
            let multiples = (0..low).map(|power| WHOLE.monomial(local.ring.modulus().clone(), power));
            let shifts = (0..=degree - low)
                .map(|by| WHOLE.try_multiply(&local.factors[last], &WHOLE.monomial(1.into(), by), self.context));
            let shifts = shifts.collect::<Result<Vec<_>>>()?;
            let row = |g: Integral| (0..=degree).map(|power| WHOLE.coefficient(&g, power)).collect();
            let rows: Vec<Vec<Integer>> = multiples.chain(shifts).map(row).collect();
            let first = WHOLE.polynomial(trace.nested(|trace| super::lll(&rows, self.context, trace))?.swap_remove(0));
            let is_short = Integers.power(&norm_squared(&first), n) * Integers.power(&squares, degree as u64) < limit;
            step!(trace, "b = {}", self.show_integral(&first); "lattice-first-vector", degree, verdict = if is_short { words!("vector-short") } else { words!("vector-long") });
            if is_short {
                return Ok(Some(primitive_part(&first)));
            }
        }
        Ok(None)
    }

    /// For a primitive square-free f with f(0) ≠ 0.
    pub(super) fn van_hoeij(&self, f: Integral, trace: &mut Trace) -> Result<Vec<Integral>> {
        let modular = self.factor_modulo_prime(&f, true, trace)?;
        let count = modular.factors.len();
        if count == 1 {
            return Ok(vec![f]);
        }
        heading!(trace, "van-hoeij-lift");
        let lattice_bits = (first_precision(&f, count) / 2.0) as u32;
        let mut bound = self.recovery_bound(&f, trace).max(Integer::from(1) << lattice_bits);
        step!(trace, "m > 2^{}", lattice_bits; "van-hoeij-spare-bits");
        let mut knapsack = Knapsack::new(count);
        loop {
            let mut local = modular.clone();
            self.lift_above(&f, &mut local, &bound, trace)?;
            if let Some(factors) = self.feed_columns(&f, &local, &mut knapsack, trace)? {
                return Ok(factors);
            }
            heading!(trace, "van-hoeij-square-modulus");
            bound = local.ring.modulus().clone().square() - 1u8;
        }
    }

    fn feed_columns(
        &self,
        f: &Integral,
        local: &Modular,
        knapsack: &mut Knapsack,
        trace: &mut Trace,
    ) -> Result<Option<Vec<Integral>>> {
        heading!(trace, "van-hoeij-subsets");
        note!(trace, "van-hoeij-sums");
        note!(trace, "van-hoeij-columns");
        if let Some(factors) = self.try_classes(f, local, knapsack, &mut Trace::off())? {
            note!(trace, "van-hoeij-no-reduction");
            self.try_classes(f, local, knapsack, trace)?;
            return Ok(Some(factors));
        }
        let lifted: Vec<&Integral> = local.factors.iter().collect();
        for column in Columns::new(f, &bounds::LogarithmicBounds::new(f), &lifted, &local.ring, self.context)? {
            self.context.poll()?;
            let is_used = knapsack.add_column(&column.residues, &local.ring, column.bound, self.context)?;
            let residues = column.residues.iter().map(|residue| local.ring.balanced(residue));
            step!(trace, "({})", Hole::joined(residues, ", "); "van-hoeij-coefficient", variable = self.variable(), degree = column.degree, bits = column.bound.ceil() as i64, is_used);
            if !is_used {
                continue;
            }
            note!(trace, "van-hoeij-combinations");
            let mut table = trace.matrix();
            table.headers = (0..lifted.len()).map(|index| formula!("g_{}", index + 1)).collect();
            knapsack.combinations().for_each(|combination| table.push(combination.map(Line::from).collect()));
            trace.show(table);
            if let Some(factors) = self.try_classes(f, local, knapsack, trace)? {
                return Ok(Some(factors));
            }
        }
        Ok(None)
    }

    /// The factorization, if equal columns of the combinations group the lifted factors into true ones.
    fn try_classes(
        &self,
        f: &Integral,
        local: &Modular,
        knapsack: &Knapsack,
        trace: &mut Trace,
    ) -> Result<Option<Vec<Integral>>> {
        let Some(mut classes) = knapsack.classes() else { return Ok(None) };
        classes.order_by_key(|class| class.iter().map(|&index| local.factors[index].degree()).sum::<usize>());
        note!(
            trace,
            "van-hoeij-equal-columns",
            groups = Hole::joined(classes.iter().map(|class| subset_name(class)), ", ")
        );
        let largest = classes.pop().expect("there is a factor");
        let (mut rest, mut factors, mut table) = (f.clone(), Vec::new(), candidate_table(trace));
        for class in &classes {
            let Some(factor) = self.try_subset(&mut rest, local, class, &mut table)? else {
                trace.show(table);
                return Ok(None);
            };
            factors.push(factor);
        }
        let verdict = words!("van-hoeij-one-group");
        row!(table, subset_name(&largest), Line::blank(), self.show_integral(&rest), verdict);
        trace.show(table);
        factors.push(rest);
        Ok(Some(factors))
    }
}
