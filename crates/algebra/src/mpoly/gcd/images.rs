//! Brown's and Zippel's modular gcds, from images in variable 0.
//! Source: Brown (1971); Zippel (1979); the sparse form follows Hu and Monagan (2016).
//! Cost: for each prime, a gcd in one variable at each point of the grid, or O(t) of them for t terms in the longest
//! coefficient (at the first prime, for each group of variables); then trial divisions.
//!
//! An image is known only up to a constant. With γ the gcd of the leading coefficients, γ times the monic
//! image is the image of a multiple of the gcd, and each polynomial over the monic image is that of a
//! multiple of its cofactor. The cheapest of the three is interpolated, and the rest follows by division.

use kernel::{Random, Result, Sorting};

use super::degrees::Degrees;
use super::reduction::{common_content, normal_gcd, primitive_part};
use crate::domain::Domain;
use crate::gcd::over_field;
use crate::mpoly::interpolation::{BlackBox, Bounds};
use crate::mpoly::modular::{Attempt, Embedding, ImageField, ResidueField, factor_bits, in_residue_field};
use crate::mpoly::normal::rational_content;
use crate::mpoly::{Sparse, SparseRing};
use crate::upoly::DenseRing;

/// Inputs that fill this much of their degree bounds have a dense gcd or dense cofactors.
const DENSE_FILL: f64 = 0.1;
/// Sparse interpolation spends as long on a term of the inputs as the grid does on this many points,
const POINTS_PER_INPUT_TERM: f64 = 0.05;
/// and on a term of the result, which has about the square root of their number, as on this many.
const POINTS_PER_RESULT_TERM: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Brown's: an image for each monomial that the degrees allow.
    Dense,
    /// Zippel's: as many images as one coefficient has terms, once recurrences have found them at the first prime.
    Sparse,
}

impl Method {
    pub fn by_density(pair: [&Sparse; 2], gcd: &Degrees) -> Self {
        let inputs = pair.map(|f| Bounds::of(f, 0));
        let points = |mut bounds: Bounds| {
            bounds.degrees.order();
            bounds.degrees.pop();
            bounds.points()
        };
        let points =
            inputs.iter().map(|input| gcd.of_cofactor(input)).map(points).fold(points(gcd.most.clone()), f64::min);
        Self::for_grid(pair, points)
    }

    fn for_grid(pair: [&Sparse; 2], points: f64) -> Self {
        let terms = (pair[0].len() + pair[1].len()) as f64;
        let is_full = terms >= DENSE_FILL * pair.iter().map(|f| Bounds::of(f, 0).points()).sum::<f64>();
        let is_small = points <= POINTS_PER_INPUT_TERM * terms + POINTS_PER_RESULT_TERM * terms.sqrt();
        if is_full || is_small { Self::Dense } else { Self::Sparse }
    }
}

/// The target that is the gcd; 0 and 1 are the cofactors of the two polynomials.
const GCD: usize = 2;

pub struct Problem<'a> {
    ring: &'a SparseRing<'a, Domain>,
    pair: [&'a Sparse; 2],
    /// γ.
    leading: Sparse,
    gcd: Degrees,
}

impl<'a> Problem<'a> {
    pub fn new(ring: &'a SparseRing<'a, Domain>, pair: [&'a Sparse; 2], gcd: Degrees) -> Result<Self> {
        let [f, g] = pair.map(Sparse::leading_coefficient);
        let mut leading = normal_gcd(ring, &f, &g)?;
        if ring.base == Domain::Integers {
            leading = ring.scale(&leading, &rational_content(&[f, g].map(|f| rational_content(&f.coefficients))));
        }
        Ok(Self { ring, pair, leading, gcd })
    }

    /// The length of a target's images.
    fn rows(&self, target: usize) -> usize {
        let degree = self.gcd.most.degrees[0];
        self.pair.get(target).map_or(degree, |f| f.degree(0) - degree) as usize + 1
    }

    fn bounds(&self, target: usize) -> Bounds {
        let (scale, whole) = (Bounds::of(&self.leading, 0), Bounds::of(self.pair[target % 2], 0));
        let own = if target == GCD { self.gcd.most.clone() } else { self.gcd.of_cofactor(&whole) };
        let degrees = (1..self.ring.variables).map(|v| whole.degrees[v].min(own.degrees[v] + scale.degrees[v]));
        Bounds { degrees: degrees.collect(), total: whole.total.min(own.total + scale.total) }
    }

    fn smallest_grid(&self) -> (usize, Bounds) {
        let grids = [GCD, 0, 1].map(|target| (target, self.bounds(target)));
        grids.into_iter().min_by(|a, b| a.1.points().total_cmp(&b.1.points())).expect("there are three")
    }

    /// A large γ can blow up a grid that the degrees alone made small.
    pub fn suits_grid(&self) -> bool {
        self.leading.is_constant() || Method::for_grid(self.pair, self.smallest_grid().1.points()) == Method::Dense
    }

    pub fn solve(&self, method: Method, attempt: Attempt, random: &mut Random) -> Result<Option<Sparse>> {
        let grid = (method == Method::Dense).then(|| self.smallest_grid());
        // The target, and its first image.
        let first = std::cell::OnceCell::new();
        let mut images = |field: &ResidueField| {
            let found =
                in_residue_field!(field, |embedding| self.image(embedding, grid.as_ref(), first.get(), random)?);
            Ok(found.map(|(target, image)| {
                first.get_or_init(|| (target, image.clone()));
                vec![image]
            }))
        };
        let mut accept = |found: Vec<Sparse>| self.finish(first.get().map_or(GCD, |first| first.0), &found[0]);
        attempt.reconstruct(self.ring, factor_bits(self.ring, &self.pair), &mut images, &mut accept)
    }

    /// A target in one residue field: on the grid if there is one, else on the skeleton if there is one.
    fn image<F: ImageField>(
        &self,
        embedding: &Embedding<F>,
        grid: Option<&(usize, Bounds)>,
        skeleton: Option<&(usize, Sparse)>,
        random: &mut Random,
    ) -> Result<Option<(usize, Sparse)>> {
        let inputs = [self.pair[0], self.pair[1], &self.leading].map(|f| embedding.image(self.ring, f));
        let [Some(f), Some(g), Some(leading)] = &inputs else { return Ok(None) };
        if f.degree(0) < self.pair[0].degree(0) || g.degree(0) < self.pair[1].degree(0) {
            return Ok(None);
        }
        let known = grid.map(|grid| grid.0).or(skeleton.map(|skeleton| skeleton.0));
        let targets = known.map_or(0..3, |target| target..target + 1);
        let (ring, context) = (DenseRing::new(embedding.field.clone()), self.ring.context);
        let operation = |images: Vec<Vec<F::Element>>| {
            let images: Vec<_> = images.into_iter().map(|image| ring.polynomial(image)).collect();
            let gcd = over_field(&ring, &images[0], &images[1], context)?;
            if gcd.len() != self.rows(GCD) || images[GCD].is_zero() {
                return Ok(None);
            }
            let mut cells = Vec::new();
            for target in targets.clone() {
                let end = cells.len() + self.rows(target);
                cells.extend(match target {
                    GCD => ring.scale(&gcd, &ring.leading(&images[GCD])).into_coefficients(),
                    _ => ring.divide(images[target].clone(), &gcd, context)?.0.into_coefficients(),
                });
                cells.resize(end, ring.base.zero());
            }
            Ok(Some(cells))
        };
        let sparse = embedding.ring(self.ring);
        let black_box = BlackBox { ring: &sparse, inputs: &[f, g, leading], first_free: 1, operation: &operation };
        let found = match (grid, skeleton) {
            (Some((target, bounds)), _) => known.zip(black_box.on_grid(bounds, [self.rows(*target), 1], random)?),
            (None, Some((_, skeleton))) => known.zip(black_box.on_skeleton(skeleton, 1, random)?),
            (None, None) => {
                let start = |target: usize| (0..target).map(|before| self.rows(before)).sum();
                let choices: Vec<_> = targets.clone().map(|target| start(target)..start(target + 1)).collect();
                let degrees: Vec<_> = f.degrees().into_iter().zip(g.degrees()).map(|(a, b)| a.max(b)).collect();
                black_box.by_recurrences(&choices, &degrees, random)?
            }
        };
        Ok(found.and_then(|(target, image)| Some((target, embedding.preimage(image)?))))
    }

    /// The gcd, if `found` is a multiple of the target by a polynomial in the other variables.
    fn finish(&self, target: usize, found: &Sparse) -> Result<Option<Sparse>> {
        let ring = self.ring;
        if found.is_zero() || found.degree(0) as usize + 1 != self.rows(target) {
            return Ok(None);
        }
        let mut gcd = primitive_part(ring, found)?;
        if let Some(f) = self.pair.get(target) {
            let Some(quotient) = ring.exact_quotient(f, &gcd)? else { return Ok(None) };
            gcd = primitive_part(ring, &quotient)?;
        }
        for other in (0..2).filter(|&other| other != target) {
            if !ring.is_multiple(self.pair[other], &gcd)? {
                return Ok(None);
            }
        }
        if gcd.degrees() == self.gcd.most.degrees {
            return Ok(Some(gcd));
        }
        ring.product(&gcd, &common_content(ring, &self.pair, 0)?).map(Some)
    }
}
