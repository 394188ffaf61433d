//! A stable sort that is compiled once. Each call of the standard one adds some 7 kB of its own, which only a hot
//! loop repays.

use std::cmp::Ordering;

pub trait Sorting<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sorting<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        swaps.into_iter().enumerate().for_each(|(place, other)| self.swap(place, other));
    }
}

/// For each place in turn, the one to swap it with.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..length).all(|place| compare(place - 1, place).is_le()) {
        return Vec::new();
    }
    let [mut sources, mut positions, mut holders] = [(); 3].map(|()| Vec::from_iter(0..length));
    sources.sort_by(|&a, &b| compare(a, b));
    for (place, source) in sources.iter_mut().enumerate() {
        let (position, displaced) = (positions[*source], holders[place]);
        (positions[displaced], holders[position], *source) = (position, displaced, position);
    }
    sources
}

#[test]
fn it_agrees_with_the_standard_sort() {
    let mut random = crate::context::Random::with_seed(1);
    for length in 0..200 {
        let mut items: Vec<_> = (0..length).map(|index| (random.u8(..20), index)).collect();
        let mut expected = items.clone();
        expected.sort_unstable();
        items.order_by_key(|item| item.0);
        assert_eq!(items, expected);
    }
}
