//! Sums, products and powers of matrices and vectors, and polynomials at a matrix.

use algebra::linear::{self, residues};

use super::{Entries, Matrices, Shape};
use crate::prelude::*;

/// Sees each product on the way to a power, with its factors and its exponent, and may reduce it.
pub type Watch<'w> = &'w mut dyn FnMut([&Value; 2], Value, &Integer) -> Result<Value>;

/// Roots of unity, nilpotent and unipotent matrices stay below about this many bits more than their sizes explain.
const PASSING_BITS: f64 = 4096.0;

fn is_typed(value: &Value) -> bool {
    value.telling_entries().iter().all(|entry| entry.as_number().is_some() || entry.space().is_some())
}

impl Value {
    fn map_entries(&self, context: &Context, entry: &dyn Fn(&Self, [usize; 2]) -> Result<Self>) -> Result<Self> {
        let row = |(row, i): (&[Self], usize)| {
            let entries = row.iter().zip(0..).map(|(value, j)| context.poll().and_then(|()| entry(value, [i, j])));
            entries.collect::<Result<Vec<_>>>().map(Self::list)
        };
        let mut rows = self.rows().into_iter().zip(0..).map(row).collect::<Result<Vec<_>>>()?;
        Ok(if matches!(self.shape()?, Shape::Vector(_)) { rows.remove(0) } else { Self::list(rows) })
    }

    /// One of the two is a list.
    pub(in crate::value) fn array_sum(&self, other: &Self, context: &Context) -> Result<Self> {
        let (array, rest) = if self.is_array() { (self, other) } else { (other, self) };
        if !rest.is_array() {
            return Err(match array.shape()? {
                shape if !rest.is_scalar() => {
                    error!(Argument, "shapes-not-added", first = shape.described(), second = rest.kind())
                }
                Shape::Matrix(rows, columns) if rows == columns => error!(Argument, "matrix-plus-scalar", size = rows),
                shape => error!(Argument, "shapes-not-added", first = shape.described(), second = rest.kind())
                    .with_hint(message!("hint-item-by-item")),
            });
        }
        let (first, second) = (self.shape()?, other.shape()?);
        if first != second {
            return Err(error!(Argument, "shapes-not-added", first = first.described(), second = second.described()));
        }
        if let Some((a, b)) = self.as_packed().zip(other.as_packed()).filter(|(a, b)| a.ring == b.ring) {
            return Ok(Self::residues(a.ring, residues::entrywise(&a.rows, &b.rows, |x, y| a.ring.add(x, y)).into()));
        }
        let others = other.rows();
        self.map_entries(context, &|entry, [row, column]| entry.add(&others[row][column], context))
    }

    /// One of the two is a list. The product of two lists is worked out over `domain` at least.
    pub fn array_product(&self, other: &Self, domain: &Domain, context: &Context) -> Result<Self> {
        match (self.is_array(), other.is_array()) {
            (true, true) => self.matrix_product(other, domain, context),
            (true, false) => self.scaled_by(other, context),
            (false, _) => other.scaled_by(self, context),
        }
    }

    fn scaled_by(&self, scalar: &Self, context: &Context) -> Result<Self> {
        let first = self.shape()?.described();
        if !scalar.is_scalar() {
            return Err(error!(Argument, "matrix-times-other", first, second = scalar.kind()));
        }
        if let Some(packed) = self.as_packed()
            && let Some(factor) = Self::element(&Domain::Word(packed.ring), Scalar::ONE).multiply(scalar, context).ok()
            && let Some(factor) =
                factor.as_constant().filter(|_| factor.space().is_some_and(|space| space.domain.word().is_some()))
        {
            let (ring, factor) = (packed.ring, packed.ring.typed(factor));
            return Ok(Self::residues(ring, linear::map(&packed.rows, |entry| ring.multiply(entry, &factor)).into()));
        }
        self.map_entries(context, &|entry, _| entry.multiply(scalar, context))
    }

    pub(in crate::value) fn array_quotient(&self, divisor: &Self, context: &Context) -> Result<Self> {
        if divisor.is_array() {
            return Err(error!(Argument, "division-by-matrix", shape = divisor.shape()?.described()));
        }
        self.map_entries(context, &|entry, _| entry.divide(divisor, context))
    }

    fn matrix_product(&self, other: &Self, domain: &Domain, context: &Context) -> Result<Self> {
        let (first, second) = (self.shape()?, other.shape()?);
        let (columns, rows) = match (first, second) {
            (Shape::Vector(_), Shape::Vector(_)) => return Err(error!(Argument, "vector-times-vector")),
            (Shape::Vector(columns) | Shape::Matrix(_, columns), Shape::Vector(rows) | Shape::Matrix(rows, _)) => {
                (columns, rows)
            }
        };
        if columns != rows {
            return Err(error!(
                Argument,
                "shapes-not-multiplied",
                first = first.described(),
                second = second.described(),
                columns,
                rows
            ));
        }
        let is_column = matches!(second, Shape::Vector(_));
        let is_in_quotient = self.inner_residue_ring().or_else(|| other.inner_residue_ring()).is_some();
        let product = if is_typed(self) && is_typed(other) && !is_in_quotient {
            let matrices = Matrices::common(domain, &[self, other], context)?;
            let right = matrices.read(other)?;
            matrices
                .write(matrices.product(&matrices.read(self)?, &if is_column { right.transposed() } else { right })?)
        } else {
            // Radicals and approximations have no ring.
            let columns = if is_column { other.clone() } else { other.transposed()? };
            let entry = |row: &[Self], column: &[Self]| {
                let terms = row.iter().zip(column).map(|(a, b)| context.poll().and_then(|()| a.multiply(b, context)));
                Self::sum(terms.collect::<Result<_>>()?, context)
            };
            context.check_length(self.rows().len() as f64 * columns.rows().len() as f64)?;
            let row = |row| columns.rows().into_iter().map(|column| entry(row, column)).collect();
            Self::matrix::<Self>(self.rows().into_iter().map(row).collect::<Result<_>>()?)
        };
        let is_vector = is_column || matches!(first, Shape::Vector(_));
        Ok(if is_vector { Self::list(product.rows().concat()) } else { product })
    }

    /// A vector is taken for a row, and becomes a column.
    pub fn transposed(&self) -> Result<Self> {
        if let Some(packed) = self.as_packed() {
            return Ok(Self::residues(packed.ring, linear::transpose(&packed.rows).into()));
        }
        let rows: Matrix<_> = self.shape().map(|_| self.rows().into_iter().map(<[_]>::to_vec).collect())?;
        Ok(Self::matrix(linear::transpose(&rows)))
    }

    fn square_size(&self) -> Result<usize> {
        match self.shape()? {
            Shape::Matrix(rows, columns) if rows == columns => Ok(rows),
            shape @ Shape::Matrix(..) => Err(error!(Argument, "power-needs-square", shape = shape.described())),
            shape => Err(error!(Argument, "power-needs-square", shape = shape.described())
                .with_hint(message!("hint-item-by-item"))),
        }
    }

    /// The identity of this size, over the ring of the matrix.
    fn identity_like(&self, domain: &Domain, context: &Context) -> Result<Self> {
        let matrices =
            Matrices::common(domain, if is_typed(self) { std::slice::from_ref(&self) } else { &[] }, context)?;
        Ok(matrices.write(Entries::Scalars(linear::identity(&matrices.board.ring.domain, self.square_size()?))))
    }

    pub fn matrix_inverse(&self, domain: &Domain, context: &Context) -> Result<Self> {
        if let Some(ring) = self.inner_residue_ring() {
            return Err(error!(Argument, "not-in-quotient", function = "inverse", ring = ring.name()));
        }
        let matrices = self.square_size().and_then(|_| Matrices::common(domain, &[self], context))?;
        Ok(matrices.write(matrices.inverse(&matrices.read(self)?)?))
    }

    /// By squaring, over `domain` at least. One that would outgrow the limits is refused once its growth shows.
    pub fn matrix_power(&self, exponent: &Integer, domain: &Domain, watch: Watch, context: &Context) -> Result<Self> {
        let size = self.square_size()?;
        if *exponent <= 0 {
            return match *exponent == 0 {
                true => self.identity_like(domain, context),
                false => self.matrix_inverse(domain, context)?.matrix_power(&exponent.as_neg(), domain, watch, context),
            };
        }
        let bits = |matrix: &Self| {
            let rows = if matrix.as_packed().is_some() { Vec::new() } else { matrix.rows() };
            let scalars =
                rows.into_iter().flatten().filter(|entry| !entry.space().is_some_and(|space| space.domain.is_finite()));
            scalars.filter_map(Self::coefficients).flatten().map(Scalar::bits).max().unwrap_or(0) as f64
        };
        let length = exponent.significant_bits();
        let passing = PASSING_BITS + 4.0 * size as f64 * (bits(self) + f64::from(length));
        let (mut power, mut reached) = (self.clone(), Integer::from(1));
        for bit in (0..length - 1).rev() {
            if bits(&power) > passing {
                let expected = bits(&power) * f64::from(bit + 1).exp2();
                context.check_bits(expected).and_then(|()| context.check_bytes(expected * size as f64 / 8.0))?;
            }
            reached <<= 1;
            power = watch([&power, &power], power.matrix_product(&power, domain, context)?, &reached)?;
            if exponent.get_bit(bit) {
                reached += 1;
                power = watch([&power, self], power.matrix_product(self, domain, context)?, &reached)?;
            }
        }
        Ok(power)
    }

    /// A polynomial or rational function with a square matrix in the place of a variable, by Horner's rule.
    pub fn at_matrix(&self, variable: &Symbol, matrix: &Self, context: &Context) -> Result<Self> {
        let space = Space::common(&Domain::Rationals, [self, &variable.into()])?;
        let domain = &space.domain;
        if let Self::Fraction(fraction) = self.plain() {
            let [above, below] = fraction.parts().map(|part| part.at_matrix(variable, matrix, context));
            return above?.matrix_product(&below?.matrix_inverse(domain, context)?, domain, context);
        }
        let identity = matrix.identity_like(domain, context)?;
        let times_power = |sum: Self, exponent: u64| match exponent {
            0 => Ok(sum),
            _ => sum.matrix_product(
                &matrix.matrix_power(&exponent.into(), domain, &mut |_, power, _| Ok(power), context)?,
                domain,
                context,
            ),
        };
        let place = space.index(variable).ok_or_else(|| error!(Argument, "constant-as-variable", name = variable))?;
        let (mut sum, mut last) = (identity.scaled_by(&0.into(), context)?, None);
        for (exponent, coefficient) in space.ring(context).collect(&*space.embed(self, context)?, place) {
            sum = times_power(sum, last.replace(exponent).map_or(0, |last| last - exponent))?;
            sum = sum.array_sum(&identity.scaled_by(&space.value(coefficient), context)?, context)?;
        }
        times_power(sum, last.unwrap_or(0))
    }
}
