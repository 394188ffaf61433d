//! Whether one link of a chain holds for every value of its variables, and if not, how its sides differ.

use std::cmp::Ordering;

use super::claim::{has_double_sign, readings};
use super::sets::Extra;
use super::setting::{Point, divisors, point_line};
use super::{Checked, Claim, Link, Relation, Setting, Verdict, matrices};
use crate::prelude::*;
use crate::school::real::{self, Signed};
use crate::school::{Sign, all_of};
use crate::solvers::divisibility;
use crate::value::lift;

/// The most decimals that `≈` looks for.
const MAX_DECIMALS: u32 = 100;

impl Setting<'_> {
    /// The verdict, with the values of the sides if it fails.
    pub(super) fn identity(&self, link: &Link) -> Result<Checked> {
        let outcome = match link.sides().into_iter().any(has_double_sign) {
            _ if link.relation == Relation::RowEquivalent => self.row_equivalence(link),
            true => self.with_double_signs(link),
            false if link.variables().is_empty() => self.between_constants(link),
            false => self.between_functions(link),
        };
        outcome.or_else(|error| self.failure(&error))
    }

    pub(super) fn is_identity(&self, link: &Link) -> Result<bool> {
        if link.relation.is_equality() && !link.sides().into_iter().any(has_double_sign) {
            let are_equal = self.sides(link).and_then(|[left, right]| left.equals(&right, self.context));
            if let Some(are_equal) = self.attempt(are_equal)? {
                return Ok(are_equal);
            }
        }
        Ok(self.identity(link)?.verdict == Verdict::Right)
    }

    /// Each reading of either side must go with some reading of the other.
    fn with_double_signs(&self, link: &Link) -> Result<Checked> {
        let (lefts, rights) = (readings(&link.left)?, readings(&link.right)?);
        let row =
            |left: &Tree| rights.iter().map(|right| self.identity(&link.with(left.clone(), right.clone()))).collect();
        let table: Vec<Vec<Checked>> = lefts.iter().map(row).collect::<Result<_>>()?;
        let rows = table.iter().map(|row| row.iter().collect::<Vec<_>>());
        let columns = (0..rights.len()).map(|column| table.iter().map(|row| &row[column]).collect());
        let pick =
            if link.relation.is_equality() || link.relation == Relation::Near { Verdict::min } else { Verdict::max };
        let best = |cells: Vec<&Checked>| {
            let wanted = cells.iter().map(|cell| cell.verdict).reduce(pick)?;
            cells.into_iter().find(|cell| cell.verdict == wanted).cloned()
        };
        Ok(rows.chain(columns).filter_map(best).max_by_key(|cell| cell.verdict).unwrap_or_default())
    }

    pub(super) fn sides(&self, link: &Link) -> Result<[Value; 2]> {
        // What a function counts, such as a degree, is no residue.
        let is_count = |side: &Tree| matches!(side, Tree::Call(call) if call.name.as_str() != "!" && matches!(call.meaning, Tree::Leaf(Value::Number(_))));
        let is_whole = link.modulus.is_none()
            && match link.relation {
                Relation::Compare(_) => link.sides().into_iter().any(is_count),
                Relation::Congruent | Relation::NotCongruent | Relation::RowEquivalent => false,
                Relation::Divides | Relation::NotDivides | Relation::Near => true,
            };
        let domain = if is_whole { Domain::Rationals } else { self.domain_of(link)? };
        Ok([self.value(&link.left, &domain)?, self.value(&link.right, &domain)?])
    }

    /// The order of two real numbers, with roots of any depth.
    fn order(&self, link: &Link) -> Result<Ordering> {
        let number = Signed::new(&link.difference(), &Symbol::new("x"), self.context)?;
        number
            .sign(&real::Point::rational(&Rational::new()), self.context)?
            .ok_or_else(|| error!(Undefined, "check-not-real"))
    }

    /// The truth of a link between constants.
    fn holds(&self, link: &Link) -> Result<bool> {
        let context = self.context;
        let Some(sign) = link.relation.sign() else {
            return match link.relation {
                Relation::Near => self.holds(&self.nearness(link)?),
                relation => Ok(self.divides(link)? == (relation == Relation::Divides)),
            };
        };
        let by_values = self.sides(link).and_then(|[left, right]| match sign {
            Sign::Equal | Sign::NotEqual => Ok(left.equals(&right, context)? == (sign == Sign::Equal)),
            _ => Ok(sign.holds(left.compare(&right)?)),
        });
        match by_values {
            Err(error) if error.kind() == ErrorKind::Argument && self.domain_of(link)?.is_numeric() => {
                self.order(link).map(|order| sign.holds(order)).map_err(|other| match other.kind() {
                    ErrorKind::Undefined => other,
                    _ => error,
                })
            }
            truth => truth,
        }
    }

    fn divides(&self, link: &Link) -> Result<bool> {
        let [left, right] = self.sides(link)?;
        if let (Some(a), Some(b)) = (left.as_integer(), right.as_integer()) {
            return Ok(b.is_divisible(&a));
        }
        if left.coefficients().is_none()
            || right.coefficients().is_none()
            || !(left.space().is_some() || right.space().is_some())
        {
            return Err(error!(Argument, "check-divides-what"));
        }
        let domain = Space::common(&self.domain(link.modulus.as_ref())?, [&left, &right])?.domain;
        let [left, right] = [left.mapped_into(&domain, self.context)?, right.mapped_into(&domain, self.context)?];
        self.quietly(|job| divisibility::is_multiple(job, &domain, &left, &right))
    }

    /// Rounded or cut, the decimal is less than a unit of its last place from the other side.
    pub(super) fn nearness(&self, link: &Link) -> Result<Link> {
        let unit = |side: &Tree| {
            let value =
                side.value(self.context).ok().filter(|_| !side.any(&mut |part| matches!(part, Tree::Sum(_))))?;
            let denominator = value.as_rational()?.denom().clone();
            (0..MAX_DECIMALS).map(|places| Integer::from(10).pow(places)).find(|power| power.is_divisible(&denominator))
        };
        let scale = unit(&link.right)
            .or_else(|| unit(&link.left))
            .ok_or_else(|| error!(Argument, "check-near-needs-decimal"))?;
        let error = Tree::Absolute(link.difference().into()).times(Tree::leaf(scale));
        Ok(Link { left: error, relation: Relation::Compare(Sign::Less), right: Tree::leaf(1), modulus: None })
    }

    /// A value as it is written under its modulus, or the tree where there is none.
    fn shown(&self, link: &Link) -> [Value; 2] {
        match self.sides(link) {
            Ok(sides) => sides.map(|side| lift(&side, self.context)),
            Err(_) => link.sides().map(Value::from),
        }
    }

    fn between_constants(&self, link: &Link) -> Result<Checked> {
        let is_congruence = matches!(link.relation, Relation::Congruent | Relation::NotCongruent);
        let holds = self.holds(link)?;
        if is_congruence && self.domain_of(link)?.is_numeric() && holds != link.relation.is_equality() {
            return Err(error!(Argument, "check-modulus-missing"));
        }
        if holds {
            return Ok(Checked::default());
        }
        let [left, right] = self.shown(link);
        if let Some(remark) = matrices::difference(&left, &right, self.context)? {
            return Ok(Checked::of(Verdict::Wrong, [remark]));
        }
        let remark = match (link.relation, &link.modulus) {
            (Relation::Divides | Relation::NotDivides, _) => match right.divide_with_remainder(&left, self.context) {
                Ok((_, remainder)) => words!("check-remainder", dividend = right, divisor = left, remainder),
                Err(_) => words!("check-sides", left, right),
            },
            (_, Some(modulus)) => words!("check-sides-modulo", left, right, modulus),
            (_, None) => words!("check-sides", left, right),
        };
        Ok(Checked::of(Verdict::Wrong, [remark]))
    }

    fn between_functions(&self, link: &Link) -> Result<Checked> {
        let is_by_number = link.left.variables().is_empty() && self.domain_of(link)?.is_numeric();
        match link.relation {
            Relation::Near => return Err(error!(Argument, "check-near-needs-decimal")),
            // `6 | n^3 - n` speaks of every integer n.
            Relation::Divides | Relation::NotDivides if !is_by_number => return self.between_constants(link),
            _ => {}
        }
        if link.relation.is_equality() {
            match self.sides(link) {
                Ok(sides) => return self.between_values(link, sides),
                Err(error) if error.kind() != ErrorKind::Argument => return Err(error),
                Err(_) => {}
            }
        }
        if let Some(remark) = self.counterexample(link, false)? {
            return Ok(Checked::of(Verdict::Wrong, [remark]));
        }
        if link.relation.is_equality() && self.domain_of(link)?.is_numeric() && self.agree_by_exponents(link)? {
            return Ok(Checked::default());
        }
        if link.relation.is_equality()
            && link.variables().len() > 1
            && self.domain_of(link)?.is_numeric()
            && self.agree_by_powers(link)
        {
            return Ok(Checked::of(Verdict::Right, [words!("check-where-defined")]));
        }
        // A side equals itself just where it has a value.
        let has_value = |side: &Tree| Claim::from(Link::equation(side.clone(), side.clone(), link.modulus.clone()));
        let (both, variables) = (Claim::All(link.sides().map(has_value).into()), link.variables());
        Ok(match self.outside(&both, &link.clone().into(), &variables)? {
            Extra::Nothing => self.where_defined(link, link.sides().map(has_value))?,
            Extra::These(values) => Checked::of(Verdict::Wrong, [words!("check-fails-for", values)]),
            Extra::Unlisted => Checked::of(Verdict::Wrong, [words!("check-fails-somewhere")]),
            Extra::Unknown(error) => return Err(error),
        })
    }

    /// The link holds wherever both its sides have a value, which says little if that is hardly anywhere.
    fn where_defined(&self, link: &Link, [left, right]: [Claim; 2]) -> Result<Checked> {
        let (variables, both) = (link.variables(), Claim::All(vec![left.clone(), right.clone()]));
        let either = Claim::Any(vec![left, right]);
        if let ([unknown], Some(condition)) = (&*variables, both.as_condition())
            && self
                .attempt(real::solutions(&condition, unknown, self.context))?
                .is_some_and(|set| set.as_points().is_some())
        {
            return Ok(Checked::of(Verdict::Wrong, [words!("check-no-common-domain")]));
        }
        Ok(match self.outside(&either, &both, &variables)? {
            Extra::These(values) => Checked::of(Verdict::Right, [words!("check-one-side-undefined", values)]),
            _ => Checked::default(),
        })
    }

    fn between_values(&self, link: &Link, [left, right]: [Value; 2]) -> Result<Checked> {
        let context = self.context;
        if left.equals(&right, context)? {
            return Ok(Checked::of(Verdict::Right, self.excluded(link)?));
        }
        if let Some(remark) = matrices::difference(&left, &right, context)? {
            return Ok(Checked::of(Verdict::Wrong, [remark]));
        }
        let difference = self.attempt(right.subtract(&left, context))?;
        let [left, right] = [left, right].map(|side| lift(&side, context));
        let mut remarks = vec![words!("check-sides", left, right)];
        remarks.extend(
            difference.as_ref().map(|difference| words!("check-difference", difference = lift(difference, context))),
        );
        let (example, domain) = (self.counterexample(link, true)?, self.domain_of(link)?);
        let count = link.variables().len() as u32;
        let has_tried_all = domain.is_finite() && domain.size() <= 32 && domain.size().pow(count) <= 200;
        remarks.extend(example.or_else(|| has_tried_all.then(|| words!("check-agree-as-functions"))));
        Ok(Checked::of(Verdict::Wrong, remarks))
    }

    /// The condition that one side needs and the other no longer shows, as after cancelling a factor.
    fn excluded(&self, link: &Link) -> Result<Option<Line>> {
        let context = self.context;
        let [left, right] = link.sides().map(|side| divisors(side, context));
        let mut conditions = Vec::new();
        for (own, other) in [(&left, &right), (&right, &left)] {
            for divisor in own.iter().filter(|divisor| !other.contains(divisor)) {
                let [divisor, _] = divisor.value(context)?.fraction_parts();
                let degree = divisor.as_polynomial().map_or(1, |f| f.terms().total_degree().min(8) as u32);
                let parts = other.iter().map(|part| Ok(part.value(context)?.fraction_parts()[0].clone()));
                let common = Value::product(parts.collect::<Result<_>>()?, context)?;
                let mut rest = divisor;
                for _ in 0..degree {
                    rest = common.divide(&rest, context)?.fraction_parts()[1].clone();
                }
                conditions.extend(Some(rest).filter(|rest| rest.has_variable() && !conditions.contains(rest)));
            }
        }
        let conditions = conditions.into_iter().map(|divisor| {
            match divisor.as_polynomial().map(|f| (&*f.space().variables, f.terms().total_degree())) {
                Some(([name], _)) if divisor.coefficients().is_some_and(|all| all.len() == 1) => {
                    Ok(formula!("{} ≠ 0", name))
                }
                Some(([name], 1)) => {
                    let at = |n: i32| divisor.substitute(&[(name.clone(), n.into())], context);
                    Ok(formula!(
                        "{} ≠ {}",
                        name,
                        lift(&at(0)?.divide(&at(0)?.subtract(&at(1)?, context)?, context)?, context)
                    ))
                }
                _ => Ok(formula!("{} ≠ 0", &divisor)),
            }
        });
        let conditions = conditions.collect::<Result<Vec<_>>>()?;
        Ok((!conditions.is_empty()).then(|| words!("check-where", conditions = all_of(conditions))))
    }

    /// Whether the link holds at a point. `None` where a side has no value there.
    pub(super) fn holds_at(&self, link: &Link, point: &Point) -> Result<Option<bool>> {
        let link = self.at(link, point)?;
        let is_real = !self.is_in(&Structure::Complex) && self.domain_of(&link)?.is_numeric();
        let is_imaginary = |part: &Tree| match part {
            Tree::Root(..) | Tree::Power(..) => {
                part.value(self.context).is_ok_and(|value| value.as_number().is_some_and(|n| !Surd::of(n).is_real()))
            }
            _ => false,
        };
        if is_real && link.sides().iter().any(|side| side.any(&mut |part| is_imaginary(part))) {
            return Ok(None);
        }
        kernel::error::defined(self.holds(&link))
    }

    fn at(&self, link: &Link, point: &Point) -> Result<Link> {
        Ok(link.with(link.left.substitute(point, self.context)?, link.right.substitute(point, self.context)?))
    }

    /// A small point at which the link fails, with the values there.
    fn counterexample(&self, link: &Link, are_named: bool) -> Result<Option<Line>> {
        let domain = self.domain_of(link)?;
        // A variable carries the ring of a stored polynomial, and the number in its place does not.
        let ring = Structure::Domain(domain.clone());
        let setting = Setting {
            ring: if link.modulus.is_none() && !domain.is_numeric() { Some(&ring) } else { self.ring },
            ..*self
        };
        for point in self.samples(&link.variables(), &domain) {
            if self.attempt(setting.holds_at(link, &point))? == Some(Some(false)) {
                let [left, right] = setting.shown(&self.at(link, &point)?);
                return Ok(Some(if are_named {
                    words!("check-sides-at", point = point_line(&point), left, right)
                } else {
                    words!("check-sides-there", point = point_line(&point), left, right)
                }));
            }
        }
        Ok(None)
    }
}
