//! Berlekamp's method: the v with v^q ≡ v (mod f) are constant modulo each irreducible factor.
//! Source: Berlekamp (1967); Knuth, TAOCP 2, §4.6.2.
//! Cost: O(n³ + M(n) log q) field operations for degree n, and for each split tried up to q gcds, or n if q is over 20.

use algebra::linear::{self, Echelon};

use super::methods;
use crate::prelude::*;
use crate::textbook::elimination::Elimination;
use crate::textbook::polynomials::matrices::GAUSS;

/// In a field up to this size every constant is tried; in a larger one the useful ones are worked out.
pub(super) const SMALL_FIELD: u32 = 20;
/// The row operations on a larger matrix fill pages, and show only at a greater `depth:`.
const MAX_SHOWN_ELIMINATION: usize = 6;

impl DenseBoard<'_> {
    /// The factors of a monic square-free polynomial.
    pub(super) fn berlekamp(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Dense<Scalar>>> {
        let degree = f.degree() as f64;
        self.check_work(methods::BERLEKAMP.name, degree * degree * (2.0 * degree + 4.0 * self.size_bits()))?;
        let kernel = self.fixed_polynomials(self.frobenius_matrix(f, trace)?, trace)?;
        for (index, v) in kernel.iter().enumerate() {
            let entries = (0..f.degree()).map(|degree| self.show_scalar(&self.ring.coefficient(v, degree)));
            step!(trace, "v_{} = {}", index + 1, self.show(v); "berlekamp-row", entries = Hole::joined(entries, ", "));
        }
        if kernel.len() == 1 {
            note!(trace, "berlekamp-irreducible", dimension = ask(1));
            return Ok(vec![f.clone()]);
        }
        note!(trace, "berlekamp-factor-count", count = ask(kernel.len()));
        let mut factors = vec![f.clone()];
        for (index, v) in kernel.iter().enumerate().filter(|(_, v)| v.degree() > 0) {
            heading!(trace, "berlekamp-split", index = index + 1, v = self.show(v));
            let mut waiting = std::mem::take(&mut factors);
            while let Some(u) = waiting.pop() {
                if u.degree() == 1 || factors.len() + waiting.len() + 1 == kernel.len() {
                    factors.push(u);
                } else {
                    factors.extend(self.split_by_values(u, v, trace)?);
                }
            }
            if factors.len() == kernel.len() {
                break;
            }
        }
        step!(trace, "f = {}", Hole::joined(factors.iter().map(|g| self.show(g)), "·"); "berlekamp-all-found");
        Ok(factors)
    }

    /// A basis of the v with v·(Q − I) = 0, by Gauss–Jordan elimination on the transpose.
    fn fixed_polynomials(&self, mut matrix: Matrix<Scalar>, trace: &mut Trace) -> Result<Vec<Dense<Scalar>>> {
        for (index, row) in matrix.iter_mut().enumerate() {
            row[index] = self.field().subtract(&row[index], &Scalar::ONE);
        }
        let (equations, board) = (linear::transpose(&matrix), Board::entries(&self.space, self.context));
        let entries = |rows: &Matrix<Scalar>| -> Matrix<Entry> {
            rows.iter().map(|row| row.iter().cloned().map(Entry::Constant).collect()).collect()
        };
        let show = |rows: &Matrix<Scalar>, trace: &mut Trace| {
            if trace.is_on() {
                let matrix = Elimination { board: &board, rows: entries(rows), columns: rows.len(), headers: vec![] };
                matrix.show(&|_, _| false, &[], trace);
            }
        };
        heading!(trace, "berlekamp-subtract-identity");
        show(&matrix, trace);
        heading!(trace, "berlekamp-kernel");
        note!(trace, "berlekamp-equations", size = self.field().size());
        note!(trace, "berlekamp-transpose");
        let reduce = |trace: &mut Trace| {
            if !trace.is_on() {
                return domain::matrix::rref(self.field(), equations.clone(), self.context);
            }
            let Echelon { rows, pivots } = (GAUSS.run)(&board, entries(&equations), trace)?;
            Ok(Echelon { rows: rows.iter().filter_map(|row| Entry::constants(row)).collect(), pivots })
        };
        let is_long = matrix.len() > MAX_SHOWN_ELIMINATION;
        if is_long {
            show(&equations, trace);
        }
        let echelon = if is_long { trace.nested(reduce)? } else { reduce(trace)? };
        if is_long {
            note!(trace, "berlekamp-reduced");
            show(&echelon.rows, trace);
        }
        heading!(trace, "berlekamp-basis");
        let free = (0..matrix.len()).filter(|column| !echelon.pivots.contains(column)).map(|column| column + 1);
        note!(trace, "berlekamp-free-columns", columns = Hole::joined(free, ", "));
        Ok(echelon.kernel(self.field()).into_iter().map(|v| self.ring.polynomial(v)).collect())
    }

    /// Row i holds x^(q·i) modulo f, from the constant term up.
    pub fn frobenius_matrix(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Matrix<Scalar>> {
        self.context.check_bytes((f.len() as f64).powi(2) * 4.0 * size_of::<Scalar>() as f64)?;
        let size = self.field().size();
        heading!(trace, "berlekamp-matrix", variable = self.variable(), &size);
        let powers = (0..f.degree()).map(|degree| self.show(&self.ring.monomial(Scalar::ONE, degree)).into());
        let headers = [Line::blank(), formula!("mod f")].into_iter().chain(powers);
        let mut table = Table::new(trace.is_on(), headers.take(if trace.is_on() { usize::MAX } else { 0 }).collect());
        table.bars = vec![2];
        let frobenius = self.ring.power_modulo(&self.ring.variable(), &size, f, self.context)?;
        let (mut power, mut matrix) = (self.ring.one(), Vec::new());
        for index in 0..f.degree() {
            self.context.poll()?;
            let row: Vec<_> = (0..f.degree()).map(|degree| self.ring.coefficient(&power, degree)).collect();
            if table.is_on() {
                let label = [formula!("{}^{}", self.variable(), size.clone() * index as u64), self.ask(&power).into()];
                table.push(label.into_iter().chain(row.iter().map(|entry| self.show_scalar(entry).into())).collect());
            }
            matrix.push(row);
            power = self.multiply_modulo(&power, &frobenius, f)?;
        }
        trace.show(table);
        Ok(matrix)
    }

    /// u as the product of gcd(u, v − c) over the constants c.
    fn split_by_values(&self, u: Dense<Scalar>, v: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Dense<Scalar>>> {
        let residue = self.remainder(v, &u)?;
        if residue.degree() == 0 {
            step!(trace, "{} ≡ {} mod {}", self.show(v), self.show(&residue), formula!("({})", self.show(&u));
                "berlekamp-constant");
            return Ok(vec![u]);
        }
        let (mut factors, mut missing) = (Vec::new(), u.degree());
        for value in self.values_of(&residue, &u, trace)? {
            let shifted = self.ring.subtract(v, &self.ring.constant(value.clone()));
            let common = self.gcd(&u, &shifted)?;
            step!(trace, "gcd({}, {}) = {}", self.show(&u), self.show(&shifted), self.ask(&common);
                "berlekamp-subtract", constant = self.show_scalar(&value));
            missing -= common.degree();
            factors.extend((common.degree() > 0).then_some(common));
            if missing == 0 {
                break;
            }
        }
        Ok(factors)
    }

    /// Constants that include each value of v modulo a factor of u.
    fn values_of(&self, v: &Dense<Scalar>, u: &Dense<Scalar>, trace: &mut Trace) -> Result<Vec<Scalar>> {
        if let Some(size) = self.field().size().to_u32().filter(|&size| size <= SMALL_FIELD) {
            return Ok((0..size).map(|index| self.field().element(&index.into())).collect());
        }
        let algebra = self.field().extend(self.space.variables[0].clone(), u, self.context)?;
        let minimal = field::minimal_polynomial(&algebra, &Scalar::from_vector(v.clone()), self.context)?;
        let space = Space::new(self.field().clone(), [self.space.free_name(&["z", "t", "w", "z0"], "z")]);
        step!(trace, "m = {}", ask(space.dense(&minimal)); "berlekamp-minimal-polynomial");
        let roots = field::roots(self.field(), &minimal, self.context)?;
        step!(trace, "{} = {}", space.variable(0), Hole::joined(roots.iter().map(|root| self.show_scalar(root)), ", ");
            "berlekamp-constants");
        Ok(roots)
    }
}
