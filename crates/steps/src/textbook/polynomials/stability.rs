//! Hurwitz's criterion.
//! Source: Hurwitz (1895); Gantmacher, The Theory of Matrices, chapter XV.
//! Cost: O(n²) exact operations for degree n, as the minors come from Routh's table.

use algebra::classical::sizes;

use crate::prelude::*;

/// A larger Hurwitz matrix is too wide to read, so only its minors are shown.
const MAX_SHOWN_DEGREE: usize = 16;

/// Whether each root of a nonzero polynomial, whose coefficients are numbers, has a negative real part.
pub fn is_stable(space: &Space, f: &Dense<Scalar>, context: &Context, trace: &mut Trace) -> Result<bool> {
    let (ring, mut f) = (space.dense_ring(), f.clone());
    if !f.coefficients().iter().all(|c| Surd::of(c).is_real()) {
        f = ring.try_multiply(&f, &ring.map(&f, sizes::conjugate), context)?;
        step!(trace, "f = {}", ask(space.dense(&f)); "times-conjugate");
    }
    if ring.leading(&f).compare(&Scalar::ZERO).is_lt() {
        f = ring.negate(&f);
        step!(trace, "f = {}", space.dense(&f); "sign-keeps-roots");
    }
    let degree = f.degree();
    if degree == 0 {
        note!(trace, "constant-is-stable");
        return Ok(true);
    }
    if !trace.is_on() && f.coefficients().iter().any(|c| c.compare(&Scalar::ZERO).is_le()) {
        return Ok(false);
    }
    note!(trace, "hurwitz-criterion");
    if trace.is_on() && degree <= MAX_SHOWN_DEGREE {
        note!(trace, "hurwitz-matrix");
        let mut table = trace.matrix();
        for row in 0..degree {
            let entry = |column: usize| {
                (degree + row).checked_sub(2 * column + 1).map_or(Scalar::ZERO, |power| ring.coefficient(&f, power))
            };
            table.push((0..degree).map(|column| Line::from(space.scalar(&entry(column)))).collect());
        }
        trace.show(table);
    }
    let minors = classical::hurwitz_minors(&f, context)?;
    let is_positive = |minor: &Scalar| minor.compare(&Scalar::ZERO).is_gt();
    for (index, minor) in minors.iter().enumerate() {
        step!(trace, "D_{} = {}", index + 1, ask(space.scalar(minor)); if is_positive(minor) { words!("minor-positive") } else { words!("minor-not-positive") });
    }
    Ok(minors.iter().all(is_positive))
}
