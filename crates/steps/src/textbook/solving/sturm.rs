//! Sturm's sequence, and the count of real roots that its signs give.
//! Source: Sturm's theorem; Basu, Pollack and Roy, Algorithms in Real Algebraic Geometry, §2.2.
//! Cost: O(n²) field operations for degree n; over Q the unscaled coefficients reach O(n²) times their first length.

use std::cmp::Ordering;

use crate::prelude::*;

/// An end of an interval of the real line.
#[derive(Clone, Copy)]
pub enum Endpoint<'a> {
    MinusInfinity,
    At(&'a Scalar),
    PlusInfinity,
}

/// f, f′ and the negated remainders, for a nonzero f with real coefficients. Where `only_signs` matter,
/// each remainder is [`shortened`].
pub fn sequence(
    space: &Space,
    f: Dense<Scalar>,
    only_signs: bool,
    trace: &mut Trace,
    context: &Context,
) -> Result<Vec<Dense<Scalar>>> {
    let ring = space.dense_ring();
    heading!(trace, "sturm-sequence");
    step!(trace, "f_0 = {}", space.dense(&f); "the-polynomial");
    let (mut next, mut sequence, mut bits) = (ring.derivative(&f), vec![f], 0);
    while !next.is_zero() {
        let index = sequence.len();
        if index == 1 {
            step!(trace, "f_1 = {}", ask(space.dense(&next)); "its-derivative");
        } else {
            step!(trace, "f_{} = {}", index, ask(space.dense(&next));
                "sturm-remainder", dividend = index - 2, divisor = index - 1);
        }
        // The terms to come are about as large as this one, or larger.
        let size: u64 = next.coefficients().iter().map(Scalar::bits).sum();
        bits += size;
        context.check_bytes((bits as f64 + size as f64 * next.degree() as f64) / 8.0)?;
        context.report(|| message!("progress-sturm", degree = next.degree()));
        let mut dividend = sequence[index - 1].clone();
        if only_signs {
            // With this positive factor the usual two steps of the division meet no fraction, and so no gcd.
            let leading = ring.leading(&next);
            dividend = ring.scale(&dividend, &leading.times(&leading));
        }
        let remainder = ring.divide(dividend, &next, context)?.1;
        let remainder = if only_signs { shortened(&ring, remainder) } else { remainder };
        sequence.push(std::mem::replace(&mut next, ring.negate(&remainder)));
    }
    Ok(sequence)
}

/// A positive multiple with short coefficients: whole and coprime if they are rational, and else the first is ±1.
fn shortened(ring: &DenseRing<Domain>, f: Dense<Scalar>) -> Dense<Scalar> {
    let Some(inverse) = ring.leading(&f).reciprocal() else { return f };
    let sign = Scalar::from(inverse.compare(&Scalar::ZERO) as i64);
    if !f.coefficients().iter().all(Scalar::is_rational) {
        return ring.scale(&f, &inverse.times(&sign));
    }
    let primitive = algebra::upoly::primitive_part(&field::whole_multiple(&f).0).into_coefficients();
    ring.polynomial(primitive.into_iter().map(|coefficient| Scalar::from(coefficient).times(&sign)).collect())
}

/// The distinct real roots above `low`, up to and including `high`.
pub fn count(
    space: &Space,
    sequence: &[Dense<Scalar>],
    ends: [Endpoint; 2],
    trace: &mut Trace,
    context: &Context,
) -> Result<usize> {
    let (ring, mut sequence) = (space.dense_ring(), sequence.to_vec());
    heading!(trace, "sturm-sign-changes");
    if let Some(last) = sequence.last().filter(|last| last.degree() > 0).cloned() {
        note!(trace, "sturm-multiple-root");
        sequence = sequence.into_iter().map(|f| Ok(ring.divide(f, &last, context)?.0)).collect::<Result<_>>()?;
    }
    let terms = (0..sequence.len()).map(|index| formula!("f_{}", index));
    let headers = [space.variable(0).into()].into_iter().chain(terms).chain([formula!("V")]);
    let mut table = Table::new(trace.is_on(), headers.collect());
    let mut changes = [0; 2];
    for (place, changes) in ends.into_iter().zip(&mut changes) {
        let sign = |f: &Dense<Scalar>| {
            context.poll()?;
            let value = match place {
                Endpoint::At(point) => {
                    context.check_bits(point.bits() as f64 * f.degree() as f64)?;
                    ring.evaluate(f, point, context)?
                }
                Endpoint::MinusInfinity if f.degree() % 2 == 1 => ring.leading(f).negated(),
                _ => ring.leading(f),
            };
            Ok(value.compare(&Scalar::ZERO))
        };
        let signs = sequence.iter().map(sign).collect::<Result<Vec<_>>>()?;
        let nonzero: Vec<_> = signs.iter().filter(|sign| sign.is_ne()).collect();
        *changes = nonzero.windows(2).filter(|pair| pair[0] != pair[1]).count();
        let label = match place {
            Endpoint::MinusInfinity => formula!("-∞"),
            Endpoint::At(point) => space.scalar(point).into(),
            Endpoint::PlusInfinity => formula!("+∞"),
        };
        let cell = |sign| match sign {
            Ordering::Less => formula!("-"),
            Ordering::Equal => formula!("0"),
            Ordering::Greater => formula!("+"),
        };
        table.push([label].into_iter().chain(signs.into_iter().map(cell)).chain([Line::from(ask(*changes))]).collect());
    }
    trace.show(table);
    let roots = changes[0] - changes[1];
    step!(trace, "{} - {} = {}", changes[0], changes[1], ask(roots); "sturm-count");
    Ok(roots)
}
