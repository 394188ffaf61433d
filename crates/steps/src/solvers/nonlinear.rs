//! Congruences and equations of higher degree, over Z and K\[x\].

use algebra::congruence::roots::{self, Terms};
use algebra::congruence::systems::{self, Congruence};
use algebra::congruence::{Class, lcm};
use algebra::factor::finite;
use algebra::field::is_field;
use kernel::context::MAX_ENUMERATION;

use super::congruences::solutions;
use super::no_solution;
use crate::prelude::*;
use crate::textbook::integers::lifting;

/// A search through this many residues of polynomials takes about a second.
const MAX_SEARCHED: u32 = 1 << 18;

pub fn over_integers(job: &mut Job, system: &[Congruence], space: &Space) -> Result<Option<Value>> {
    let may_lift = space.variables.len() == 1 && system.iter().all(|congruence| congruence.modulus != 0);
    let is_lifted = job.choice.among(&[lifting::HENSEL][..usize::from(may_lift)])?.is_some();
    let (unknowns, context) = (&*space.variables, job.context);
    let polynomial = |congruence: &Congruence| {
        let terms = congruence.terms.iter().map(|(exponents, coefficient)| (exponents.clone(), coefficient.into()));
        space.value(space.ring(context).polynomial(terms))
    };
    if system.iter().all(|congruence| congruence.modulus == 0) {
        return Ok(None);
    }
    if system.iter().any(|congruence| congruence.modulus == 0) {
        return Err(error!(Argument, "mixed-must-be-linear"));
    }
    let period = system.iter().fold(Integer::from(1), |period, congruence| period.lcm(&congruence.modulus));
    if unknowns.len() > 1 {
        let points = systems::solve(system, unknowns.len(), &period, context)?;
        let points = points.into_iter().map(|point| point.into_iter().map(Value::from).collect());
        return Ok(Some(solutions(unknowns, points, Some(period.into()), false)));
    }
    let terms = |congruence: &Congruence| -> Terms {
        congruence.terms.iter().map(|(exponents, c)| (exponents[0], c.clone())).collect()
    };
    let mut lists = Vec::new();
    for congruence in system {
        let (f, modulus, trace) = (terms(congruence), &congruence.modulus, &mut *job.trace);
        heading!(trace, "find-roots-modulo", unknown = &unknowns[0], f = polynomial(congruence), modulus);
        lists.push(if is_lifted {
            let roots = lifting::roots(&f, modulus, context, trace)?;
            roots.into_iter().map(|residue| Class { residue, modulus: modulus.clone() }).collect()
        } else {
            roots::root_classes(&f, modulus, context)?
        });
    }
    if system.len() > 1 {
        note!(job.trace, "combine-congruence-roots");
    }
    let mut classes = roots::common_classes(lists, context)?;
    if roots::count_members(&classes, &period) > MAX_ENUMERATION as f64 {
        // Too many to list modulo the given modulus, so each class comes with its own.
        classes.order_by(|a, b| a.residue.cmp(&b.residue));
        let lines = classes.into_iter().map(|class| Solution {
            assignments: vec![(unknowns[0].clone(), class.residue.into())],
            modulus: Some(class.modulus.into()),
            is_family: true,
        });
        return Ok(Some(Solutions::Listed(lines.collect()).into()));
    }
    let roots = roots::members(&classes, &period, context)?;
    Ok(Some(solutions(unknowns, roots.into_iter().map(|root| vec![root.into()]), Some(period.into()), false)))
}

/// The terms in the unknowns, and the modulus.
pub type PolynomialCongruence = (Vec<(Vec<u64>, Dense<Scalar>)>, Dense<Scalar>);

/// In the ring modulo the lcm M of the moduli, f ≡ 0 (mod m) says that f·M/m vanishes.
pub fn over_polynomials(
    job: &mut Job,
    system: &[PolynomialCongruence],
    space: &Space,
    unknowns: &[Symbol],
) -> Result<Value> {
    job.choice.none()?;
    let (board, context) = (Board::dense(space, job.context), job.context);
    if !space.domain.is_finite() || unknowns.len() > 1 || system.iter().any(|(_, modulus)| modulus.is_zero()) {
        return Err(error!(Argument, "must-be-linear"));
    }
    let period = system.iter().try_fold(board.ring.one(), |period, (_, m)| lcm(&board.ring, &period, m, context))?;
    let ring = space.domain.extend(space.variables[0].clone(), &period, context)?;
    let (above, mut equations) = (Space::new(ring.clone(), unknowns), Vec::new());
    for (terms, modulus) in system {
        let cofactor = board.quotient(&period, modulus)?;
        let reduced = |c| board.multiply_modulo(c, &cofactor, &period).map(Scalar::from_vector);
        let terms = terms.iter().map(|(exponents, coefficient)| Ok((exponents.clone(), reduced(coefficient)?)));
        equations.push(above.ring(context).polynomial(terms.collect::<Result<Vec<_>>>()?));
    }
    let mut roots = Vec::new();
    if is_field(&ring, context)? && equations.iter().any(|f| !f.is_zero()) {
        let start = DenseRing::new(ring.clone()).zero();
        let common = equations
            .iter()
            .try_fold(start, |common, f| field::gcd(&ring, &common, &above.ring(context).dense(f, 0)?, context))?;
        if common.degree() == 0 {
            return Ok(no_solution());
        }
        roots = finite::domain::roots(&ring, &common, context)?;
    } else {
        let size = ring
            .size()
            .to_u32()
            .filter(|&size| size <= MAX_SEARCHED)
            .ok_or_else(|| error!(Limit, "residue-search-limit"))?;
        for point in (0..size).map(|index| [ring.element(&index.into())]) {
            context.poll()?;
            if equations.iter().try_fold(true, |holds, f| {
                Ok::<_, Error>(holds && above.ring(context).evaluate(f, &point)?.is_zero())
            })? {
                roots.extend(point);
            }
        }
    }
    let points = roots.iter().map(|root| vec![space.dense(&root.to_vector())]);
    Ok(solutions(unknowns, points, Some(space.dense(&period)), false))
}
