//! Factors over a finite field.
//! Source: Kaltofen, Effective Hilbert irreducibility (1985), for the plane; Lecerf (2006); then Hensel lifting.
//! Cost: for each attempt, a factorization in one variable, one in two, the lift to all, and trial divisions.
//!
//! An image in one variable splits too far there. One on a random plane does not, by Bertini's theorem, so the
//! other variables are put on a line, and that image is factored first.

use kernel::{Random, Result};

use super::bivariate::{Series, Shift};
use super::divide_out;
use super::leading::Leading;
use super::lifting::Lifting;
use super::recombination::{Group, recombine};
use crate::domain::Domain;
use crate::extension::FiniteField;
use crate::factor::finite;
use crate::mpoly::interpolation::{Axis, Bounds, Horner, random_point, scale_by_monomials};
use crate::mpoly::modular::{Attempt, Embedding, ImageField, in_residue_field};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::Ring;
use crate::upoly::DenseRing;

/// A lift takes time in proportion to the factors of the image, so one more point is tried for so many degrees.
const DEGREE_PER_POINT: u64 = 64;
const MOST_POINTS: u64 = 12;

pub fn factors(
    ring: &SparseRing<Domain>,
    f: &Sparse,
    leading: &Leading,
    attempt: Attempt,
) -> Result<Option<Vec<Sparse>>> {
    let field = attempt.residue_field(&ring.base, ring.context)?;
    in_residue_field!(&field, |embedding| in_field(ring, embedding, f, leading, attempt))
}

/// `f` with point + s·direction for all its variables but the first.
fn on_line<F: ImageField>(
    ring: &SparseRing<F>,
    f: &Sparse<F::Element>,
    [point, direction]: [&[F::Element]; 2],
    random: &mut Random,
) -> Result<Option<Series<F::Element>>> {
    let (field, length) = (&ring.base, Bounds::of(f, 1).total as usize + 1);
    ring.context
        .check_bytes(length as f64 * (length as f64 + 2.0 * f.degree(0) as f64) * size_of::<F::Element>() as f64)?;
    if point == direction {
        // On a line through the origin each term is its value at the point times a power of 1 + s.
        let (mut values, mut rows) =
            (f.coefficients.clone(), vec![vec![field.zero(); length]; f.degree(0) as usize + 1]);
        scale_by_monomials(field, &mut values, f, 1, point);
        for ((value, row), total) in values.iter().zip(f.column(0)).zip(f.weighted_degrees(&vec![1; ring.variables])) {
            field.add_assign(&mut rows[row as usize][total as usize - row as usize], value);
        }
        let shift = Shift::new(field, &field.one(), length);
        return rows.iter().map(|row| ring.context.poll().map(|()| Some(shift.apply(field, row, length)))).collect();
    }
    let Some(axis) = Axis::random(field, length, random) else { return Ok(None) };
    let tree = Horner::new(f, 1);
    let image = |node: &F::Element| {
        let mut point = point.to_vec();
        field.add_scaled(&mut point, direction, node);
        tree.image(field, &f.coefficients, &point, ring.context)
    };
    axis.interpolate(field, &axis.nodes.iter().map(image).collect::<Result<Vec<_>>>()?, ring.context).map(Some)
}

fn in_field<F: ImageField>(
    source: &SparseRing<Domain>,
    embedding: &Embedding<F>,
    f: &Sparse,
    leading: &Leading,
    attempt: Attempt,
) -> Result<Option<Vec<Sparse>>> {
    let random = &mut attempt.random(source.context);
    let (ring, field, context) = (&embedding.ring(source), &embedding.field, source.context);
    let embed = |f: &Sparse| embedding.image(source, f).expect("a finite field has no denominators");
    let (dense, whole) = (DenseRing::new(field.clone()), embed(f));
    let (tree, mut best) = (Horner::new(&whole, 1), None::<(Vec<_>, Vec<_>)>);
    for _ in 0..(f.degree(0).min(f.degree(1)) / DEGREE_PER_POINT).clamp(1, MOST_POINTS) {
        let point = random_point(ring, random);
        let image = dense.polynomial(tree.image(field, &whole.coefficients, &point, context)?);
        let parts = finite::factor(&dense, &image, context)?;
        let is_good = image.degree() as u64 == f.degree(0) && parts.iter().all(|(_, multiplicity)| *multiplicity == 1);
        if is_good && best.as_ref().is_none_or(|(_, fewest)| parts.len() < fewest.len()) {
            best = Some((point, parts));
        }
    }
    let Some((point, parts)) = best else { return Ok(None) };
    // A line through the origin is much cheaper, and is general enough for all but special polynomials.
    let direction = if attempt.number == 0 || ring.variables == 2 { point.clone() } else { random_point(ring, random) };
    if parts.len() == 1 {
        return Ok(Some(vec![f.clone()]));
    }
    let parts: Vec<_> = parts.into_iter().map(|(part, _)| part).collect();
    let Some(plane) = on_line(ring, &whole, [&point, &direction], random)? else { return Ok(None) };
    let Some(groups) = recombine(field, &plane, &parts, attempt.number, random, context)? else { return Ok(None) };
    if groups.len() == 1 {
        return Ok(Some(vec![f.clone()]));
    }
    let lifted = if ring.variables == 2 {
        from_plane(ring, groups, &point[1], plane[0].len(), random)?
    } else {
        let mut values = Vec::new();
        for (factor, _) in leading.factors()? {
            let Some(mut value) = on_line(ring, &embed(factor), [&point, &direction], random)? else { return Ok(None) };
            values.push(dense.polynomial(value.swap_remove(0)));
        }
        let (images, leaders): (Vec<_>, Vec<_>) = groups.into_iter().map(|group| (group.image, group.leader)).unzip();
        let product =
            leaders.iter().try_fold(dense.one(), |product, leader| dense.try_multiply(&product, leader, context))?;
        let top = dense.polynomial(plane[plane.len() - 1].clone());
        let Some(content) = dense.divide_exact(&top, &product, context)? else { return Ok(None) };
        let leaders: Vec<_> = leading.share(&dense, &values, &content, &leaders)?.iter().map(embed).collect();
        Lifting { ring, f: &whole, point: &point, images: &images, leaders: &leaders }.run(&mut None, random)?
    };
    let Some(lifted) = lifted else { return Ok(None) };
    let mut multiples = Vec::new();
    for factor in lifted {
        let norm = orbit_product(ring, &factor, &source.base, f.degree(0))?;
        let Some(norm) = norm.and_then(|norm| embedding.preimage(norm)) else { return Ok(None) };
        if !multiples.contains(&norm) {
            multiples.push(norm);
        }
    }
    divide_out(source, f, &multiples)
}

/// With two variables the groups are the factors, in s for y = value·(1 + s). The largest is left to the division.
fn from_plane<F: ImageField>(
    ring: &SparseRing<F>,
    mut groups: Vec<Group<F::Element>>,
    value: &F::Element,
    length: usize,
    random: &mut Random,
) -> Result<Option<Vec<Sparse<F::Element>>>> {
    let (field, context) = (&ring.base, ring.context);
    groups.swap_remove((0..groups.len()).max_by_key(|&index| groups[index].image.len()).unwrap_or(0));
    let back = Shift::new(field, &field.negate(&field.one()), length);
    let scales = field.powers(&field.reciprocal(value, context)?, length);
    let mut factors = Vec::new();
    for group in groups {
        let Some(axis) = Axis::random(field, group.image.len(), random) else { return Ok(None) };
        let image = |x: &F::Element| {
            context.poll()?;
            let mut row = back.apply(field, &group.at(field, x, length, context)?, length);
            field.multiply_each(&mut row, &scales);
            Ok(row)
        };
        let columns = axis.interpolate(field, &axis.nodes.iter().map(image).collect::<Result<Vec<_>>>()?, context)?;
        let terms = columns.into_iter().zip(0..).flat_map(|(column, y)| {
            column.into_iter().zip(0..).filter(|(c, _)| !field.is_zero(c)).map(move |(c, x)| (vec![x, y], c))
        });
        // Conjugates are told apart by equality, so each is made monic.
        let factor = ring.polynomial(terms);
        factors.push(ring.scale(&factor, &field.reciprocal(&factor.coefficients[0], context)?));
    }
    Ok(Some(factors))
}

/// The product of the distinct conjugates of `f` over a subfield. `None` if its degree in variable 0 is above `most`.
fn orbit_product<F: ImageField>(
    ring: &SparseRing<F>,
    f: &Sparse<F::Element>,
    subfield: &Domain,
    most: u64,
) -> Result<Option<Sparse<F::Element>>> {
    let (size, mut orbit, mut conjugate) = (subfield.size(), Vec::new(), f.clone());
    for _ in 1..ring.base.degree() / subfield.degree() {
        conjugate.coefficients = conjugate
            .coefficients
            .iter()
            .map(|c| ring.base.try_power(c, &size, ring.context))
            .collect::<Result<_>>()?;
        if conjugate == *f {
            break;
        }
        orbit.push(conjugate.clone());
        if (orbit.len() as u64 + 1) * f.degree(0) > most {
            return Ok(None);
        }
    }
    orbit.iter().try_fold(f.clone(), |product, conjugate| ring.product(&product, conjugate)).map(Some)
}
