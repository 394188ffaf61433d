//! Collecting relations, and turning them into a congruence of squares.
//! Source: the cycles of A. K. Lenstra and Manasse, Factoring with two large primes (1994).
//! Cost: two paths in a forest for each relation, and O(R) products modulo n for each square tried, with R relations.

use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::dependencies::dependencies;
use super::factor_base::FactorBase;

/// root² ≡ ±∏ large·∏ primes (mod n).
pub struct Relation {
    pub root: Integer,
    /// Indices in the base, with repeats.
    pub factors: Vec<u32>,
    pub is_negative: bool,
    /// Factors beyond the base, or 1.
    pub large: [u32; 2],
}

/// Each relation is an edge between its two large factors, and along a cycle of these each large
/// factor comes twice. The edges that close no cycle make a forest.
#[derive(Default)]
pub struct Relations {
    all: Vec<Relation>,
    /// The low word of each root, since two polynomials may meet the same one.
    seen: FxHashSet<u64>,
    /// For a large factor that is no root of its tree, the edge towards that root.
    parents: FxHashMap<u32, usize>,
    cycles: Vec<Vec<usize>>,
}

impl Relations {
    /// The number of products of relations that have no large factor to an odd power.
    pub fn len(&self) -> usize {
        self.cycles.len()
    }

    /// The edges from a vertex to the root of its tree, and the vertices along them, both ends included.
    fn path(&self, mut vertex: u32) -> (Vec<usize>, Vec<u32>) {
        let (mut edges, mut vertices) = (Vec::new(), vec![vertex]);
        while let Some(&edge) = self.parents.get(&vertex) {
            let [one, other] = self.all[edge].large;
            vertex ^= one ^ other;
            edges.push(edge);
            vertices.push(vertex);
        }
        (edges, vertices)
    }

    pub fn insert(&mut self, relation: Relation) {
        if !self.seen.insert(relation.root.to_u64_wrapping()) {
            return;
        }
        let (edge, [one, other]) = (self.all.len(), relation.large);
        self.all.push(relation);
        let paths = [self.path(one), self.path(other)];
        if paths[0].1.last() == paths[1].1.last() {
            let [(mut first, _), (mut second, _)] = paths;
            while !first.is_empty() && first.last() == second.last() {
                first.pop();
                second.pop();
            }
            return self.cycles.push([first, second, vec![edge]].concat());
        }
        // One tree is turned to hang from the new edge. The vertex 1 stays a root, which keeps paths short.
        let key = |(edges, vertices): &&(Vec<usize>, Vec<u32>)| (vertices.last() == Some(&1), edges.len());
        let (edges, vertices) = std::cmp::min_by_key(&paths[0], &paths[1], key);
        self.parents.extend(vertices.iter().copied().zip([edge].into_iter().chain(edges.iter().copied())));
    }

    /// The columns that a cycle has to an odd power: the primes of the base, and after them the sign.
    fn row(&self, cycle: &[usize], sign_column: u32) -> Vec<u32> {
        let relations = cycle.iter().map(|&index| &self.all[index]);
        let mut columns: Vec<u32> = relations
            .flat_map(|relation| relation.factors.iter().copied().chain(relation.is_negative.then_some(sign_column)))
            .collect();
        columns.sort_unstable();
        columns.chunk_by(|a, b| a == b).filter(|run| run.len() % 2 == 1).map(|run| run[0]).collect()
    }

    /// `None` if every square that the relations make is trivial.
    pub fn split(&self, n: &Integer, base: &FactorBase, context: &Context) -> Result<Option<Integer>> {
        let rows = self.cycles.iter().map(|cycle| context.poll().map(|()| self.row(cycle, base.primes.len() as u32)));
        let rows = rows.collect::<Result<_>>()?;
        let mut memberships = vec![0; self.all.len()];
        for (cycle, mask) in self.cycles.iter().zip(dependencies(rows, base.primes.len() + 1, context)?) {
            cycle.iter().for_each(|&index| memberships[index] ^= mask);
        }
        for bit in 0..u64::BITS {
            context.poll()?;
            let (mut left, mut right) = (Integer::from(1), Integer::from(1));
            let (mut is_unpaired, mut unpaired_large) = (vec![false; base.primes.len()], FxHashSet::default());
            for (relation, _) in self.all.iter().zip(&memberships).filter(|(_, mask)| *mask >> bit & 1 == 1) {
                left = left * &relation.root % n;
                for large in relation.large {
                    if !unpaired_large.insert(large) {
                        unpaired_large.remove(&large);
                        right *= large;
                    }
                }
                for index in relation.factors.iter().map(|&index| index as usize) {
                    if is_unpaired[index] {
                        right *= base.primes[index];
                    }
                    is_unpaired[index] ^= true;
                }
                right %= n;
            }
            // A large factor that divides n makes both sides vanish modulo it, which splits n too.
            let divisor = (left - right).gcd(n);
            if divisor != 1 && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        Ok(None)
    }
}
