//! Colourings of a graph as the zeros of an ideal.
//! Source: the ideal is Bayer's (1982); the search is backtracking with constraint propagation.
//! Cost: up to k^n branches for n vertices and k colours, each polynomial in the size of the graph.
//!
//! With F = ∏(x − c) over the colours, the ideal holds F(xᵢ) for each vertex and (F(xᵢ) − F(xⱼ))/(xᵢ − xⱼ) for
//! each edge. A basis of the whole is out of reach for a sudoku, so the generators are first reduced by those of
//! degree 1, and a variable's roots are branched on. The generator in xᵢ alone always divides F, and is kept factored.

use kernel::{Context, Result};

use crate::domain::{Domain, Scalar};
use crate::ideal::PolynomialRing;
use crate::mpoly::Sparse;
use crate::ring::Ring;
use crate::upoly::{Dense, DenseRing};

pub const MAX_COLORS: u32 = u64::BITS;
/// A lexicographic basis takes under a second for this many free vertices and this many zeros.
const SMALL_VERTICES: usize = 16;
const SMALL_ZEROS: f64 = 2048.0;

/// ∏(x − c) over the set bits c.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factors(u64);

impl Factors {
    /// F itself, for up to [`MAX_COLORS`].
    pub fn all(colors: u32) -> Self {
        Self(u64::MAX.checked_shr(MAX_COLORS - colors).unwrap_or(0))
    }

    pub fn linear(color: u32) -> Self {
        Self(1 << color)
    }

    pub fn gcd(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn degree(self) -> u32 {
        self.0.count_ones()
    }

    /// Ascending.
    pub fn roots(self) -> impl DoubleEndedIterator<Item = u32> {
        (self.0.trailing_zeros()..MAX_COLORS - self.0.leading_zeros()).filter(move |color| self.0 >> color & 1 == 1)
    }

    pub fn root(self) -> Option<u32> {
        self.0.is_power_of_two().then(|| self.0.trailing_zeros())
    }

    /// With each root moved up by `offset`.
    pub fn expanded(self, offset: u32) -> Dense<Scalar> {
        let ring = DenseRing::new(Domain::Rationals);
        let factor = |color| ring.polynomial(vec![(-i64::from(color + offset)).into(), Scalar::ONE]);
        kernel::indivisible(|context| {
            self.roots().try_fold(ring.one(), |product, color| ring.try_multiply(&product, &factor(color), context))
        })
    }
}

pub struct Graph {
    pub colors: u32,
    pub neighbours: Vec<Vec<usize>>,
    /// Sets of as many mutual neighbours as there are colours. For each colour c, their ∏(xᵢ − c) is in the ideal.
    pub cliques: Vec<Vec<usize>>,
}

pub struct Coloring {
    pub colors: Vec<u32>,
    pub is_unique: bool,
}

/// What the search does, for those who show it.
pub enum Event {
    /// The generator of a vertex became linear, or 1, by the edges to vertices that are known.
    Reduced(usize, Factors),
    /// In this clique, only this vertex has the colour as a root.
    Only {
        vertex: usize,
        color: u32,
        clique: usize,
    },
    /// In this clique, no vertex has the colour as a root.
    Missing {
        color: u32,
        clique: usize,
    },
    Branch {
        vertex: usize,
        generator: Factors,
        color: u32,
    },
    /// Every generator is linear. A twin is the zero that a swap of two colours gives.
    Solved {
        has_twin: bool,
    },
}

pub type Observer<'a> = dyn FnMut(Event) + 'a;

impl Graph {
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        let above =
            |(i, others): (usize, &Vec<usize>)| Vec::from_iter(others.iter().filter(|&&j| j > i).map(|&j| (i, j)));
        self.neighbours.iter().enumerate().flat_map(above)
    }

    /// (F(xᵢ) − F(xⱼ))/(xᵢ − xⱼ).
    pub fn edge_polynomial(&self, ring: &PolynomialRing, i: usize, j: usize, offset: u32) -> Sparse {
        let f = Factors::all(self.colors).expanded(offset);
        let terms = (1..f.len() as u64).flat_map(|degree| (0..degree).map(move |power| (degree, power)));
        let term = |(degree, power): (u64, u64)| {
            ring.monomial(f.coefficients()[degree as usize].clone(), &[(i, power), (j, degree - 1 - power)])
        };
        ring.sum(terms.map(term).collect())
    }

    /// Whether a Gröbner basis of the vertices that are not yet known is quickly found.
    pub fn is_small(&self, generators: &[Factors]) -> bool {
        let is_free = |vertex: &usize| generators[*vertex].degree() > 1;
        let choices = |vertex: usize| {
            let is_bound = self.neighbours[vertex].iter().any(|other| *other < vertex && is_free(other));
            f64::from(generators[vertex].degree() - u32::from(is_bound))
        };
        let free = || (0..generators.len()).filter(is_free);
        self.colors <= 5 && free().count() <= SMALL_VERTICES && free().map(choices).product::<f64>() <= SMALL_ZEROS
    }

    /// Reduces by the linear generators of the `known` vertices, and by those that arise. False if 1 arises.
    ///
    /// Modulo xⱼ − c an edge leaves F(xᵢ)/(xᵢ − c), whose gcd with the generator of xᵢ takes its place.
    pub fn reduce(&self, generators: &mut [Factors], mut known: Vec<usize>, observe: &mut Observer) -> bool {
        let mut next = 0;
        loop {
            while let Some(&vertex) = known.get(next) {
                next += 1;
                let rest = Factors(!generators[vertex].0);
                for &other in &self.neighbours[vertex] {
                    let reduced = generators[other].gcd(rest);
                    if std::mem::replace(&mut generators[other], reduced) != reduced && reduced.degree() <= 1 {
                        observe(Event::Reduced(other, reduced));
                        if reduced.degree() == 0 {
                            return false;
                        }
                        known.push(other);
                    }
                }
            }
            for (clique, vertices) in self.cliques.iter().enumerate() {
                let count = |(once, twice), &v: &usize| (once | generators[v].0, twice | once & generators[v].0);
                let (once, twice) = vertices.iter().fold((0, 0), count);
                if let Some(color) = Factors(Factors::all(self.colors).0 & !once).roots().next() {
                    observe(Event::Missing { color, clique });
                    return false;
                }
                let only = |&vertex: &usize| Some((vertex, Factors(generators[vertex].0 & !twice).roots().next()?));
                if let Some((vertex, color)) = vertices.iter().filter(|&&v| generators[v].degree() > 1).find_map(only) {
                    generators[vertex] = Factors::linear(color);
                    observe(Event::Only { vertex, color, clique });
                    known.push(vertex);
                    break;
                }
            }
            if next == known.len() {
                return true;
            }
        }
    }

    /// The free vertex of least degree for its count of failures, and among those the most constrained.
    fn branching_vertex(&self, generators: &[Factors], failures: &[u64]) -> Option<usize> {
        let is_free = |vertex: &usize| generators[*vertex].degree() > 1;
        let weight = |vertex: usize| (self.neighbours[vertex].len() as u64 + failures[vertex]) as f64;
        let urgency = |vertex: usize| weight(vertex) / f64::from(generators[vertex].degree()).powi(4);
        (0..generators.len()).rev().filter(is_free).max_by(|&a, &b| urgency(a).total_cmp(&urgency(b)))
    }

    /// A zero and whether there is another, from generators that are already reduced.
    pub fn search(&self, start: Vec<Factors>, observe: &mut Observer, context: &Context) -> Result<Option<Coloring>> {
        let unused = |generators: &[Factors]| {
            let known = generators.iter().filter(|f| f.degree() == 1);
            known.fold(Factors::all(self.colors).0, |unused, f| unused & !f.0)
        };
        // Colours that no vertex has yet are all alike, so only the least of them is tried.
        let (mut first, mut is_unique, mut failures) = (None, true, vec![0; start.len()]);
        let mut pending = vec![(start, None, false)];
        while let Some((mut generators, choice, mut has_twin)) = pending.pop().filter(|_| is_unique) {
            context.poll()?;
            context.check_bytes((pending.len() * size_of_val(&generators[..])) as f64)?;
            if let Some((vertex, Factors(untried))) = choice {
                let (color, unused) = (untried.trailing_zeros(), unused(&generators));
                let alike = if unused >> color & 1 == 1 { unused } else { 1 << color };
                if untried & !alike != 0 {
                    pending.push((generators.clone(), Some((vertex, Factors(untried & !alike))), has_twin));
                }
                has_twin |= alike.count_ones() > 1;
                observe(Event::Branch { vertex, generator: generators[vertex], color });
                generators[vertex] = Factors::linear(color);
                if !self.reduce(&mut generators, vec![vertex], observe) {
                    failures[vertex] += 1;
                    continue;
                }
            }
            if let Some(vertex) = self.branching_vertex(&generators, &failures) {
                let choice = Some((vertex, generators[vertex]));
                pending.push((generators, choice, has_twin));
                continue;
            }
            observe(Event::Solved { has_twin });
            is_unique = first.is_none() && !has_twin;
            first.get_or_insert_with(|| generators.iter().filter_map(|f| f.root()).collect());
        }
        Ok(first.map(|colors| Coloring { colors, is_unique }))
    }
}
