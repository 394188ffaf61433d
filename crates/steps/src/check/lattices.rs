//! Congruences and linear equations over Z. Their solutions are unions of shifted lattices, which compare exactly.
//! A letter that is no unknown is a parameter, as k is in `x = 4 + 11k`.

use algebra::congruence::systems::{self, Congruence};
use algebra::congruence::{self, Family, roots};

use rug::Complete;

use super::sets::{Extra, MAX_LISTED};
use super::{Claim, Link, Relation, Setting};
use crate::prelude::*;
use crate::school::Sign;
use crate::solvers::{self, congruences};

/// The most residues that `≢` is spelt out into.
const MAX_RESIDUES: u32 = 256;
/// The most members of one lattice that are looked up in the others.
const MAX_MEMBERS: usize = 1 << 16;
/// Along each direction of a lattice that has no period.
const SAMPLED_STEPS: u32 = 12;

type Lattice = Family<Integer>;

fn pivot(direction: &[Integer]) -> usize {
    direction.iter().position(|entry| *entry != 0).unwrap_or(0)
}

/// The directions are in Hermite form, so a vector reduces by each in turn.
fn spans(lattice: &Lattice, mut vector: Vec<Integer>) -> bool {
    for direction in &lattice.directions {
        let multiple = Integer::from(&vector[pivot(direction)] / &direction[pivot(direction)]);
        vector.iter_mut().zip(direction).for_each(|(entry, step)| *entry -= &multiple * step);
    }
    vector.iter().all(|entry| *entry == 0)
}

fn contains(lattice: &Lattice, point: &[Integer]) -> bool {
    spans(lattice, point.iter().zip(&lattice.point).map(|(a, b)| Integer::from(a - b)).collect())
}

fn axes(count: usize, length: &Integer) -> Vec<Vec<Integer>> {
    (0..count).map(|axis| (0..count).map(|place| length.clone() * u8::from(place == axis)).collect()).collect()
}

/// A number that can be added to any one coordinate.
fn period(lattice: &Lattice) -> Option<Integer> {
    let pivots = || lattice.directions.iter().map(|direction| &direction[pivot(direction)]);
    let candidates = [pivots().fold(Integer::from(1), |lcm, next| lcm.lcm(next)), pivots().product()];
    candidates.into_iter().find(|period| axes(lattice.point.len(), period).into_iter().all(|axis| spans(lattice, axis)))
}

impl Setting<'_> {
    pub(super) fn outside_lattices(&self, first: &Claim, second: &Claim, unknowns: &[Symbol]) -> Result<Extra> {
        let (own, others) = (self.lattices(first, unknowns)?, self.lattices(second, unknowns)?);
        let period = own.iter().chain(&others).try_fold(Integer::from(1), |lcm, next| Some(lcm.lcm(&period(next)?)));
        let (mut points, mut is_whole) = (Vec::new(), true);
        for lattice in &own {
            self.context.poll()?;
            let covers = |other: &Lattice| {
                contains(other, &lattice.point)
                    && lattice.directions.iter().all(|direction| spans(other, direction.clone()))
            };
            if others.iter().any(covers) {
                continue;
            }
            let steps = |direction: &Vec<Integer>| match &period {
                Some(period) => Integer::from(period / &direction[pivot(direction)]).to_usize().unwrap_or(usize::MAX),
                None => SAMPLED_STEPS as usize,
            };
            let total = lattice.directions.iter().map(steps).fold(1, usize::saturating_mul);
            is_whole &= total <= MAX_MEMBERS && (period.is_some() || lattice.directions.is_empty());
            for mut index in 0..total.min(MAX_MEMBERS) {
                self.context.poll()?;
                let mut point = lattice.point.clone();
                for direction in &lattice.directions {
                    let multiple = Integer::from(index % steps(direction));
                    point.iter_mut().zip(direction).for_each(|(entry, step)| *entry += &multiple * step);
                    index /= steps(direction);
                }
                period.iter().for_each(|period| {
                    point.iter_mut().for_each(|entry| *entry = entry.div_rem_euc_ref(period).complete().1)
                });
                if !points.contains(&point) && !others.iter().any(|other| contains(other, &point)) {
                    points.push(point);
                }
                if points.len() > MAX_LISTED {
                    break;
                }
            }
        }
        if points.is_empty() && !is_whole {
            return Err(error!(Limit, "congruence-search-limit"));
        }
        points.order();
        points.truncate(if is_whole { MAX_LISTED + 1 } else { 2 });
        let line = |point: Vec<Integer>| {
            let signs = if period.is_some() { "{} ≡ {}" } else { "{} = {}" };
            let values =
                unknowns.iter().zip(point).map(|(name, value)| Line::formula(signs, vec![name.into(), value.into()]));
            match &period {
                Some(period) => formula!("{} (mod {})", Hole::joined(values, ", "), period),
                None => Hole::joined(values, ", ").into(),
            }
        };
        Ok(Extra::of(points.into_iter().map(line).collect(), is_whole))
    }

    /// The cases of a link, each a polynomial with its modulus.
    fn congruences(&self, link: &Link) -> Result<Vec<(Value, Integer)>> {
        let unsuitable = || error!(Argument, "check-no-method");
        let (difference, domain) = match link.relation {
            Relation::Divides | Relation::NotDivides => {
                let divisor = link.left.value(self.context)?;
                let divisor = divisor.as_integer().filter(|divisor| **divisor != 0).ok_or_else(unsuitable)?;
                if !link.right.value(self.context)?.is_integral() {
                    return Err(unsuitable());
                }
                (link.right.clone(), Domain::modular(&divisor.as_abs()))
            }
            relation if relation.is_order() || relation == Relation::Near => return Err(unsuitable()),
            _ => (link.difference(), self.domain_of(link)?),
        };
        let has_divisor = !super::setting::divisors(&difference, self.context).is_empty();
        let (value, modulus) = (self.value(&difference, &domain)?, domain.characteristic());
        if has_divisor || value.coefficients().is_none() || !(domain.is_residues() || domain == Domain::Rationals) {
            return Err(unsuitable());
        }
        if link.relation != Relation::NotDivides && link.relation.sign() != Some(Sign::NotEqual) {
            return Ok(vec![(value, modulus)]);
        }
        let count = modulus.to_u32().filter(|count| (1..=MAX_RESIDUES).contains(count)).ok_or_else(unsuitable)?;
        (1..count).map(|residue| Ok((value.subtract(&residue.into(), self.context)?, modulus.clone()))).collect()
    }

    fn lattices(&self, claim: &Claim, unknowns: &[Symbol]) -> Result<Vec<Lattice>> {
        let parameters = claim.variables().into_iter().filter(|name| !unknowns.contains(name));
        let space = Space::new(Domain::Rationals, Vec::from_iter(unknowns.iter().cloned().chain(parameters)));
        let cases = claim
            .cases(false, &mut |link, _| Ok(self.congruences(link)?.into_iter().map(|one| vec![one]).collect()))?;
        let mut lattices = Vec::new();
        for case in cases {
            let integral = |(difference, modulus): (Value, Integer)| {
                let relation =
                    solvers::Relation { sides: None, difference, modulus: (modulus != 0).then(|| modulus.into()) };
                self.quietly(|job| congruences::integral(job, &relation, &space))
            };
            let system = case.into_iter().map(integral).collect::<Result<Vec<_>>>()?;
            for mut lattice in self.solve(&system, space.variables.len())? {
                if space.variables.len() > unknowns.len() {
                    lattice
                        .directions
                        .iter_mut()
                        .chain([&mut lattice.point])
                        .for_each(|row| row.truncate(unknowns.len()));
                    lattice = lattice.normalized(&Integers, self.context)?;
                }
                lattices.push(lattice);
            }
        }
        Ok(lattices)
    }

    fn solve(&self, system: &[Congruence], count: usize) -> Result<Vec<Lattice>> {
        let (context, board) = (self.context, Board::integers(self.context));
        let linear = system.iter().map(|one| congruences::constraint(&board, count, &one.terms, &one.modulus));
        if let Some(constraints) = linear.collect::<Result<Option<Vec<_>>>>()? {
            return Ok(Vec::from_iter(congruence::solve_system(&Integers, count, &constraints, context)?));
        }
        let period = system.iter().fold(Integer::from(1), |period, one| period.lcm(&one.modulus));
        if period == 0 {
            return Err(error!(Argument, "check-no-method"));
        }
        if count > 1 {
            let lattice = |point: Vec<u64>| Family {
                point: point.into_iter().map(Integer::from).collect(),
                directions: axes(count, &period),
            };
            return Ok(systems::solve(system, count, &period, context)?.into_iter().map(lattice).collect());
        }
        let classes = |one: &Congruence| {
            let terms = one.terms.iter().map(|(exponents, coefficient)| (exponents[0], coefficient.clone())).collect();
            roots::root_classes(&terms, &one.modulus, context)
        };
        let classes = roots::common_classes(system.iter().map(classes).collect::<Result<_>>()?, context)?;
        Ok(classes
            .into_iter()
            .map(|class| Family { point: vec![class.residue], directions: vec![vec![class.modulus]] })
            .collect())
    }
}
