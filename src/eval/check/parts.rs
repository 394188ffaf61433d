//! The lines of an answer that gives components or multiplicities, as `solve` prints them.

use steps::value::{Part, Solutions, Value};

use crate::syntax::claims::{Entry, Row};

pub fn of(key: &Value) -> Option<&[Part]> {
    if let Value::Solutions(solutions) = key { solutions.parts() } else { None }
}

/// Drops `y = y`, which says only that y is free, and gives the multiplicity that ended the line.
pub fn strip(row: &mut Row) -> Option<usize> {
    let Entry::Claim(text) = &mut row.entry else { return None };
    let stated = text.strip_suffix(')').and_then(|text| text.rsplit_once('(')).and_then(|(before, bracket)| {
        let (word, count) = bracket.trim().split_once(' ')?;
        // The word starts alike in all three languages.
        Some((before.trim_end(), count.trim().parse().ok().filter(|_| word.to_lowercase().starts_with("mult"))?))
    });
    let (line, multiplicity) = (stated.map_or(&**text, |(line, _)| line), stated.map(|(_, count)| count));
    let is_free = |item: &&str| item.split_once('=').is_some_and(|(name, value)| name.trim() == value.trim());
    let bound: Vec<_> = line.split(',').filter(|item| !is_free(item)).collect();
    if !bound.is_empty() {
        *text = bound.join(",").trim().to_owned();
    }
    multiplicity
}

/// The points of the key that have this multiplicity.
pub fn with_multiplicity(parts: &[Part], count: usize) -> Value {
    let points = parts.iter().filter(|part| part.multiplicity == Some(count));
    Solutions::Listed(points.map(|part| part.solution.clone()).collect()).into()
}
