//! A multiple of the order of a point, among the terms of an arithmetic progression.
//! Source: Shanks (1971). A point and its negative share their x, so a baby step serves twice.
//! Cost: at most √(2K) sums for K terms, of six products each.

use std::hash::{BuildHasher, Hash};
use std::slice;

use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Curve, Point};
use crate::group::Abelian;
use crate::ring::Direct;

/// This many sums share an inverse.
const BLOCK: usize = 256;
/// Their table takes about 70 MB.
const MAX_BABY_STEPS: u64 = 3 << 20;
const BABY_STEP_BYTES: f64 = 40.0;

/// Two x seldom share a key, and a match is checked.
fn key<E: Hash>(point: &Point<E>) -> u64 {
    FxBuildHasher.hash_one(point.as_ref().map(|[x, _]| x))
}

impl<R: Direct<Element: Eq + Hash>> Curve<R> {
    /// Shows `visit` the points start + k·step for k below the count, until it finds something.
    fn scan(
        &self,
        [start, step]: [&Point<R::Element>; 2],
        count: u64,
        mut visit: impl FnMut(u64, &Point<R::Element>) -> Result<Option<Integer>>,
        context: &Context,
    ) -> Result<Option<Integer>> {
        let (mut block, mut stride) = (vec![start.clone()], step.clone());
        while block.len() < BLOCK.min(count as usize) {
            let mut next = block.clone();
            self.combine_each(&mut next, slice::from_ref(&stride), |_| 0, context)?;
            block.append(&mut next);
            stride = self.combine(&stride, &stride, context)?;
        }
        for first in (0..count).step_by(block.len()) {
            context.poll()?;
            context.report(|| message!("progress-curve-steps", step = first, count));
            if first > 0 {
                self.combine_each(&mut block, slice::from_ref(&stride), |_| 0, context)?;
            }
            for (index, point) in (first..count).zip(&block) {
                if let Some(found) = visit(index, point)? {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    /// A positive n = first + k·difference with n·point at infinity. One with k below `terms` is found, unless
    /// two keys clash.
    pub(super) fn annihilator(
        &self,
        point: &Point<R::Element>,
        [first, difference]: [&Integer; 2],
        terms: u64,
        context: &Context,
    ) -> Result<Option<Integer>> {
        let affordable = (context.memory_bytes as f64 / BABY_STEP_BYTES) as u64;
        let reach = (terms.isqrt() / 2).min(MAX_BABY_STEPS).min(affordable.max(1 << 16));
        let term = |k: u64| Integer::from(difference * k) + first;
        let multiple = |n: &Integer| self.repeat(point, n, context);
        let mut babies = FxHashMap::with_capacity_and_hasher(reach as usize + 1, FxBuildHasher);
        let keep = |j: u64, baby: &Point<R::Element>| {
            babies.insert(key(baby), j);
            Ok(None)
        };
        self.scan([&None, &multiple(difference)?], reach + 1, keep, context)?;
        let width = 2 * reach + 1;
        let look_up = |i: u64, giant: &Point<R::Element>| {
            let Some(j) = babies.get(&key(giant)) else { return Ok(None) };
            for n in [reach - j, reach + j].map(|k| term(i * width + k)) {
                if multiple(&n)?.is_none() {
                    return Ok(Some(n));
                }
            }
            Ok(None)
        };
        let giants = [&multiple(&term(reach))?, &multiple(&Integer::from(difference * width))?];
        self.scan(giants, terms.div_ceil(width), look_up, context)
    }
}
