//! Answers that are ideals: any generators will do, the parts may come in any order, and so may any primary
//! decomposition that is no longer than the key.

use algebra::decomposition::{self, Log, ORDER};

use super::Setting;
use super::answers::{Mark, items};
use crate::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ideals {
    One,
    Primes,
    Primary,
}

/// The generators of each ideal. The outer brackets may be left out.
fn lists(kind: Ideals, trees: &[Tree]) -> Vec<&[Tree]> {
    let inner = if let [only] = trees { items(only) } else { None };
    if kind == Ideals::One {
        return vec![inner.unwrap_or(trees)];
    }
    let trees = inner.filter(|inner| inner.iter().all(|tree| items(tree).is_some())).unwrap_or(trees);
    trees.iter().map(|tree| items(tree).unwrap_or(std::slice::from_ref(tree))).collect()
}

pub(super) fn mark(kind: Ideals, trees: &[Tree], key: &Value, setting: Setting) -> Result<Mark> {
    let (context, domain) = (setting.context, setting.domain(None)?);
    let read = |list: &[Tree]| list.iter().map(|tree| setting.value(tree, &domain)).collect::<Result<Vec<_>>>();
    let given = lists(kind, trees).into_iter().map(read).collect::<Result<Vec<_>>>()?;
    let key = if kind == Ideals::One { std::slice::from_ref(key) } else { key.as_slice() };
    let key: Vec<_> = key.iter().map(|ideal| ideal.as_generators().unwrap_or_default().to_vec()).collect();
    if given.len() != key.len() || given.iter().flatten().any(|f| f.coefficients().is_none()) {
        return Ok(Mark::Wrong(None));
    }
    let space = Space::common(&domain, given.iter().chain(&key).flatten())?;
    let ring = space.ring(context);
    let basis = |list: &Vec<Value>| {
        let generators = list.iter().map(|f| Ok(space.embed(f, context)?.into_owned())).collect::<Result<Vec<_>>>()?;
        ideal::groebner(&ring, &generators, ORDER)
    };
    let [given, key] = [given, key].map(|lists| lists.iter().map(basis).collect::<Result<Vec<_>>>());
    let (given, key) = (given?, key?);
    let mut is_right = key.iter().all(|part| given.contains(part));
    if !is_right && kind == Ideals::Primary {
        is_right = decomposition::intersect_all(&ring, &given)? == decomposition::intersect_all(&ring, &key)?;
        for part in &given {
            is_right = is_right && decomposition::primary(&ring, part, &mut Log::default())?.len() == 1;
        }
    }
    Ok(if is_right { Mark::Right { is_reduced: true } } else { Mark::Wrong(None) })
}
