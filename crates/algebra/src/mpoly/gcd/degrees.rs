//! Bounds on the degrees of a gcd, from one image in each variable. They are nearly always exact.
//! Source: folklore; Geddes, Czapor and Labahn, Algorithms for Computer Algebra, chapter 7, has the setting.
//! Cost: O(n·t) field operations for t terms in n variables, and n + 1 gcds in one variable.

use kernel::{Random, Result};

use crate::domain::Domain;
use crate::gcd::over_field;
use crate::mpoly::interpolation::{Bounds, random_point, scale_by_monomials};
use crate::mpoly::modular::{Embedding, ImageField};
use crate::mpoly::{Sparse, SparseRing};
use crate::upoly::DenseRing;

pub struct Degrees {
    pub most: Bounds,
    /// The total degree is at least this.
    pub least_total: u64,
}

impl Degrees {
    /// Bounds on a polynomial over the gcd, given its own.
    pub fn of_cofactor(&self, whole: &Bounds) -> Bounds {
        let degrees = whole.degrees.iter().zip(&self.most.degrees).map(|(whole, gcd)| whole - gcd).collect();
        Bounds { degrees, total: whole.total.saturating_sub(self.least_total) }
    }
}

/// With the value of each term at one point, the image in which only x varies is a sum by exponents of x.
/// Summing by total degree gives the image on a line through the origin.
pub fn gcd_degrees<F: ImageField>(
    source: &SparseRing<Domain>,
    embedding: &Embedding<F>,
    pair: [&Sparse; 2],
    random: &mut Random,
) -> Result<Option<Degrees>> {
    let (field, context) = (&embedding.field, source.context);
    let (ring, point) = (DenseRing::new(field.clone()), random_point(&embedding.ring(source), random));
    let mut images = Vec::new();
    for f in pair {
        let Some(mut values) = embedding.scalars(&f.coefficients) else { return Ok(None) };
        scale_by_monomials(field, &mut values, f, 0, &point);
        let mut sums: Vec<_> = f.degrees().into_iter().map(|degree| vec![field.zero(); degree as usize + 1]).collect();
        for (variable, sums) in sums.iter_mut().enumerate() {
            context.poll()?;
            f.column(variable).zip(&values).for_each(|(e, value)| field.add_assign(&mut sums[e as usize], value));
        }
        let totals = f.weighted_degrees(&vec![1; source.variables]);
        let mut line = vec![field.zero(); totals.iter().max().map_or(0, |&total| total as usize + 1)];
        totals.iter().zip(&values).for_each(|(&total, value)| field.add_assign(&mut line[total as usize], value));
        sums.push(line);
        images.push(sums);
    }
    let (mut degrees, mut valuation) = (Vec::new(), 0);
    for (f, g) in images.swap_remove(0).into_iter().zip(images.swap_remove(0)) {
        // The gcd keeps its degree if either polynomial does.
        if [&f, &g].iter().all(|image| image.last().is_some_and(|top| field.is_zero(top))) {
            return Ok(None);
        }
        let most = f.len().min(g.len()) - 1;
        let gcd = over_field(&ring, &ring.polynomial(f), &ring.polynomial(g), context)?;
        valuation = gcd.coefficients().iter().take_while(|c| field.is_zero(c)).count().min(most) as u64;
        degrees.push(gcd.degree().min(most) as u64);
    }
    // On the line, powers of the parameter may come from the cofactors.
    Ok(degrees.pop().map(|total| Degrees { most: Bounds { degrees, total }, least_total: total - valuation }))
}
