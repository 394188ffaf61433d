//! The passes of the transform.
//! Source: Cooley and Tukey (1965) in radix 4; Harvey, Faster arithmetic for number-theoretic transforms (2014).
//! Cost: n/2 modular products a level on n words; a product of transforms takes n·w multiply-adds, for w lanes.
//!
//! Node j of any level holds a polynomial modulo X^2m − w[j]². It splits into node 2j, modulo X^m − w[j], and
//! node 2j + 1, modulo X^m + w[j]. The splitting stops at single vectors, so no pass shuffles lanes.

use crate::vector::{DIGIT_BITS, Lanes, vectorised};

type Factor<L> = [<L as Lanes>::Vector; 2];

/// The roots of a node and of its two children.
#[inline(always)]
fn forward_roots<L: Lanes>(lanes: L, roots: &[u64], node: usize) -> [Factor<L>; 3] {
    let (own, children) = (lanes.splat(roots[node]), &roots[2 * node..2 * node + 2]);
    [lanes.factor(own), lanes.factor(lanes.splat(children[0])), lanes.factor(lanes.splat(children[1]))]
}

/// −1/w[node] is the root that mirrors it between the powers of two.
#[inline(always)]
fn mirror(node: usize) -> usize {
    node ^ ((1 << node.ilog2()) - 1)
}

/// Minus the inverses of [`forward_roots`].
#[inline(always)]
fn inverse_roots<L: Lanes>(lanes: L, roots: &[u64], node: usize) -> [Factor<L>; 3] {
    if node == 0 {
        let minus_one = lanes.factor(lanes.constant(lanes.ring().modulus() - 1));
        return [minus_one, minus_one, lanes.factor(lanes.splat(roots[1]))];
    }
    let [own, right, left] = forward_roots(lanes, roots, mirror(node));
    [own, left, right]
}

#[inline(always)]
fn quarters(data: &mut [u64], width: usize) -> impl Iterator<Item = [&mut [u64]; 4]> {
    let quarter = data.len() / 4;
    let (low, high) = data.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    let (low, high) = (
        a.chunks_exact_mut(width).zip(b.chunks_exact_mut(width)),
        c.chunks_exact_mut(width).zip(d.chunks_exact_mut(width)),
    );
    low.zip(high).map(|((a, b), (c, d))| [a, b, c, d])
}

/// Two levels at once. Doubles stay within 2p, and their inner sums within 2.7p.
#[inline(always)]
fn forward_radix_4<L: Lanes>(lanes: L, data: &mut [u64], roots: &[u64], node: usize) {
    let [own, left, right] = forward_roots(lanes, roots, node);
    for [a, b, c, d] in quarters(data, L::WIDTH) {
        let (x0, x1) = (lanes.narrow(lanes.load(a)), lanes.reduce_lazily(lanes.load(b)));
        let (x2, x3) = (lanes.multiply(lanes.load(c), own), lanes.multiply(lanes.load(d), own));
        let (y0, y2) = (lanes.reduce_lazily(lanes.add(x0, x2)), lanes.reduce_lazily(lanes.subtract(x0, x2)));
        let (y1, y3) = (lanes.multiply(lanes.add(x1, x3), left), lanes.multiply(lanes.subtract(x1, x3), right));
        lanes.store(a, lanes.add(y0, y1));
        lanes.store(b, lanes.subtract(y0, y1));
        lanes.store(c, lanes.add(y2, y3));
        lanes.store(d, lanes.subtract(y2, y3));
    }
}

/// Four times the inverse of [`forward_radix_4`], on narrow residues.
#[inline(always)]
fn inverse_radix_4<L: Lanes>(lanes: L, data: &mut [u64], roots: &[u64], node: usize) {
    let [own, left, right] = inverse_roots(lanes, roots, node);
    for [a, b, c, d] in quarters(data, L::WIDTH) {
        let (x0, x1, x2, x3) = (lanes.load(a), lanes.load(b), lanes.load(c), lanes.load(d));
        let (y0, y2) = (lanes.reduce_lazily(lanes.add(x0, x1)), lanes.reduce_lazily(lanes.add(x2, x3)));
        let (y1, y3) = (lanes.multiply(lanes.subtract(x1, x0), left), lanes.multiply(lanes.subtract(x3, x2), right));
        lanes.store(a, lanes.narrow(lanes.add(y0, y2)));
        lanes.store(b, lanes.narrow(lanes.add(y1, y3)));
        lanes.store(c, lanes.multiply(lanes.subtract(y2, y0), own));
        lanes.store(d, lanes.multiply(lanes.subtract(y3, y1), own));
    }
}

#[inline(always)]
fn forward_radix_2<L: Lanes>(lanes: L, data: &mut [u64], roots: &[u64], node: usize) {
    let (root, (low, high)) = (lanes.factor(lanes.splat(roots[node])), data.split_at_mut(data.len() / 2));
    for (a, b) in low.chunks_exact_mut(L::WIDTH).zip(high.chunks_exact_mut(L::WIDTH)) {
        let (x, y) = (lanes.narrow(lanes.load(a)), lanes.multiply(lanes.load(b), root));
        lanes.store(a, lanes.add(x, y));
        lanes.store(b, lanes.subtract(x, y));
    }
}

#[inline(always)]
fn inverse_radix_2<L: Lanes>(lanes: L, data: &mut [u64], roots: &[u64], node: usize) {
    let root = if node == 0 { lanes.constant(lanes.ring().modulus() - 1) } else { lanes.splat(roots[mirror(node)]) };
    let (root, (low, high)) = (lanes.factor(root), data.split_at_mut(data.len() / 2));
    for (a, b) in low.chunks_exact_mut(L::WIDTH).zip(high.chunks_exact_mut(L::WIDTH)) {
        let (x, y) = (lanes.load(a), lanes.load(b));
        lanes.store(a, lanes.narrow(lanes.add(x, y)));
        lanes.store(b, lanes.multiply(lanes.subtract(y, x), root));
    }
}

vectorised! {
    /// Splits a node into this many parts, a power of two, or into single vectors if those are fewer.
    pub fn forward<L>(lanes, data: &mut [u64], roots: &[u64], node: usize, parts: usize) {
        let (parts, mut done) = (parts.min(data.len() / L::WIDTH), 1usize);
        if parts.ilog2() % 2 == 1 {
            forward_radix_2(lanes, data, roots, node);
            done = 2;
        }
        while done < parts {
            let span = data.len() >> done.ilog2();
            if span == 4 * L::WIDTH {
                // With a constant span the inner loop vanishes.
                for (block, node) in data.chunks_exact_mut(4 * L::WIDTH).zip(node * done..) {
                    forward_radix_4(lanes, block, roots, node);
                }
            } else {
                for (block, node) in data.chunks_exact_mut(span).zip(node * done..) {
                    forward_radix_4(lanes, block, roots, node);
                }
            }
            done *= 4;
        }
    }
}

vectorised! {
    /// The inverse of [`forward`], times the number of parts.
    pub fn inverse<L>(lanes, data: &mut [u64], roots: &[u64], node: usize, parts: usize) {
        let mut parts = parts.min(data.len() / L::WIDTH);
        while parts >= 4 {
            parts /= 4;
            let span = data.len() >> parts.ilog2();
            if span == 4 * L::WIDTH {
                for (block, node) in data.chunks_exact_mut(4 * L::WIDTH).zip(node * parts..) {
                    inverse_radix_4(lanes, block, roots, node);
                }
            } else {
                for (block, node) in data.chunks_exact_mut(span).zip(node * parts..) {
                    inverse_radix_4(lanes, block, roots, node);
                }
            }
        }
        if parts == 2 {
            inverse_radix_2(lanes, data, roots, node);
        }
    }
}

/// The products at two neighbouring leaves, whose moduli are X^WIDTH ∓ `root`.
#[inline(always)]
fn leaf_products<L: Lanes>(lanes: L, a: &[u64], b: &[u64], root: u64) -> [L::Vector; 2] {
    let root = lanes.factor(lanes.splat(root));
    let (x, y) = (lanes.narrow(lanes.load(b)), lanes.narrow(lanes.load(&b[L::WIDTH..])));
    let (x_wrapped, y_wrapped) = (lanes.multiply(x, root), lanes.subtract(lanes.splat(0), lanes.multiply(y, root)));
    [
        lanes.block_product(lanes.least(lanes.load(a)), x, x_wrapped),
        lanes.block_product(lanes.least(lanes.load(&a[L::WIDTH..])), y, y_wrapped),
    ]
}

vectorised! {
    /// Multiplies transformed values by others, or squares them.
    pub fn multiply<L>(lanes, target: &mut [u64], other: Option<&[u64]>, roots: &[u64]) {
        for (index, (pair, &root)) in target.chunks_exact_mut(2 * L::WIDTH).zip(roots).enumerate() {
            let other = other.map_or(&*pair, |other| &other[index * 2 * L::WIDTH..][..2 * L::WIDTH]);
            let [low, high] = leaf_products(lanes, pair, other, root);
            lanes.store(pair, low);
            lanes.store(&mut pair[L::WIDTH..], high);
        }
    }
}

vectorised! {
    /// The sum of two products of transformed values, with one root for both.
    pub fn dot<L>(lanes, target: &mut [u64], a: [&[u64]; 2], b: [&[u64]; 2], roots: &[u64]) {
        for (index, (pair, &root)) in target.chunks_exact_mut(2 * L::WIDTH).zip(roots).enumerate() {
            let place = index * 2 * L::WIDTH..(index + 1) * 2 * L::WIDTH;
            let first = leaf_products(lanes, &a[0][place.clone()], &b[0][place.clone()], root);
            let second = leaf_products(lanes, &a[1][place.clone()], &b[1][place], root);
            lanes.store(pair, lanes.narrow(lanes.add(first[0], second[0])));
            lanes.store(&mut pair[L::WIDTH..], lanes.narrow(lanes.add(first[1], second[1])));
        }
    }
}

vectorised! {
    /// Enters whole vectors of digits, or of any words if `is_wide`, modulo a prime just below 2^50.
    pub fn enter<L>(lanes, target: &mut [u64], source: &[u64], is_wide: bool) {
        let vectors = target.chunks_exact_mut(L::WIDTH).zip(source.chunks_exact(L::WIDTH));
        if !is_wide {
            for (vector, words) in vectors {
                lanes.store(vector, lanes.enter(lanes.load(words)));
            }
            return;
        }
        let base = lanes.factor(lanes.constant((1 << DIGIT_BITS) - lanes.ring().modulus()));
        for (vector, words) in vectors {
            let [low, high] = lanes.split_words(lanes.load(words));
            lanes.store(vector, lanes.add(lanes.enter(low), lanes.multiply(lanes.enter(high), base)));
        }
    }
}
