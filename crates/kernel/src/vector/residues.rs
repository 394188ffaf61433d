//! Short linear combinations of lists of residues.
//! Source: schoolbook.
//! Cost: one modular product for each entry of each list.

use super::{Lanes, vectorised};

/// How a list holds its numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Words,
    /// As the [`Lanes`] do.
    Entered,
}

#[inline(always)]
fn read<L: Lanes>(lanes: L, list: &[u64], form: Form) -> L::Vector {
    if form == Form::Words { lanes.enter(lanes.load(list)) } else { lanes.load(list) }
}

vectorised! {
    /// Enters residues or digits in place, in whole vectors.
    pub fn enter_all<L>(lanes, words: &mut [u64]) {
        for vector in words.chunks_exact_mut(L::WIDTH) {
            lanes.store(vector, lanes.enter(lanes.load(vector)));
        }
    }
}

vectorised! {
    /// `target[i] += factor·source[i]`, for equally long lists of residues.
    pub fn add_scaled<L>(lanes, target: &mut [u64], source: &[u64], factor: u64) {
        let prepared = lanes.factor(lanes.constant(factor));
        let (mut sums, mut terms) = (target.chunks_exact_mut(L::WIDTH), source.chunks_exact(L::WIDTH));
        for (sum, term) in sums.by_ref().zip(terms.by_ref()) {
            let product = lanes.multiply(read(lanes, term, Form::Words), prepared);
            lanes.store(sum, lanes.leave(lanes.narrow(lanes.add(read(lanes, sum, Form::Words), product))));
        }
        for (sum, term) in sums.into_remainder().iter_mut().zip(terms.remainder()) {
            lanes.ring().add_product(sum, term, &factor);
        }
    }
}

#[inline(always)]
fn combine_terms<L: Lanes, const N: usize>(
    lanes: L,
    target: &mut [u64],
    (scale, before): (u64, Form),
    terms: &[(&[u64], u64)],
    after: Form,
) {
    let scale = lanes.factor(lanes.constant(scale));
    let mut prepared = [(&[][..], scale); N];
    for (slot, &(source, factor)) in prepared.iter_mut().zip(terms) {
        *slot = (&source[..target.len()], lanes.factor(lanes.constant(factor)));
    }
    for (index, vector) in target.chunks_exact_mut(L::WIDTH).enumerate() {
        let mut sum = lanes.multiply(read(lanes, vector, before), scale);
        for &(source, factor) in &prepared {
            sum = lanes
                .reduce_lazily(lanes.add(sum, lanes.multiply(read(lanes, &source[index * L::WIDTH..], after), factor)));
        }
        if L::HAS_HEADROOM && N > 0 {
            sum = lanes.narrow(sum);
        }
        lanes.store(vector, if after == Form::Words { lanes.leave(sum) } else { sum });
    }
}

vectorised! {
    /// `target[i] = scale·target[i] + Σ factor·source[i]`, in whole vectors, for up to three lists of residues
    /// or digits. The target starts in the form beside its scale. The sources and the result have the form `after`.
    pub fn combine<L>(lanes, target: &mut [u64], scale: (u64, Form), terms: &[(&[u64], u64)], after: Form) {
        match terms.len() {
            0 => combine_terms::<L, 0>(lanes, target, scale, terms, after),
            1 => combine_terms::<L, 1>(lanes, target, scale, terms, after),
            2 => combine_terms::<L, 2>(lanes, target, scale, terms, after),
            _ => combine_terms::<L, 3>(lanes, target, scale, terms, after),
        }
    }
}
