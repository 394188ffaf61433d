//! Wrong rules from one equation, inequality or congruence to the next.

use super::claim::has_double_sign;
use super::slips::named;
use super::{Checked, Claim, Link, Setting};
use crate::prelude::*;
use crate::value::lift;

/// The most links of a line that are searched for a slip.
const MAX_LINKS: usize = 6;

impl Setting<'_> {
    /// The known slip that turns `before` into `after`. Both are as written, with any `±`.
    pub(super) fn misstep(&self, before: &Claim, after: &Claim, unknowns: &[Symbol]) -> Result<Option<Checked>> {
        let (own, cases) = (before.links(), after.in_cases()?);
        if own.len() > MAX_LINKS {
            return Ok(None);
        }
        // Two lines with no solution are alike by chance.
        let is_solvable = self.outside(&cases, &Claim::Any(Vec::new()), unknowns)?.exists();
        let gives = |wrong: &Claim| {
            let wrong = wrong.in_cases()?;
            Ok::<_, Error>(
                self.are_alike(&wrong, &cases)? || is_solvable && self.have_same_solutions(&wrong, &cases, unknowns)?,
            )
        };
        let instead = |link: &Link, wrong: Link| {
            before.map(&mut |part| {
                let links = part.links().into_iter().map(|own| if std::ptr::eq(own, link) { &wrong } else { own });
                Ok(Claim::Chain(links.cloned().collect()))
            })
        };
        if let Some(slip) = self.attempt(self.not_turned(&own, &after.links()))?.flatten() {
            return Ok(Some(slip));
        }
        for link in &own {
            for wrong in self.attempt(self.one_sign_only(link))?.unwrap_or_default() {
                if self.attempt(instead(link, wrong).and_then(|wrong| gives(&wrong)))? == Some(true) {
                    return Ok(Some(named("plusminus", words!("slip-plus-minus"))));
                }
            }
        }
        if let (Some(before), Some(after)) = (before.as_link(), after.as_link())
            && let Some(slip) = self.attempt(self.cancelled_factor(before, after))?.flatten()
        {
            return Ok(Some(slip));
        }
        for link in &own {
            for (divisor, wrong) in self.attempt(self.divided_through(link, after))?.unwrap_or_default() {
                if self.attempt(instead(link, wrong).and_then(|wrong| gives(&wrong)))? == Some(true) {
                    return Ok(Some(named("zero", words!("slip-zero-divisor", divisor))));
                }
            }
        }
        for link in &own {
            if let Some(slip) = self.slip_in(link, &mut |wrong| gives(&instead(link, wrong)?))? {
                return Ok(Some(slip));
            }
        }
        match (before.as_link(), after.as_link()) {
            (Some(before), Some(after)) => Ok(self.attempt(self.moved_term(before, after))?.flatten()),
            _ => Ok(None),
        }
    }

    /// Each inequality was multiplied by a negative number, and points as before.
    fn not_turned(&self, before: &[&Link], after: &[&Link]) -> Result<Option<Checked>> {
        let mut is_found = false;
        for (before, after) in before.iter().zip(after) {
            if self.are_alike(&(*before).clone().into(), &(*after).clone().into())? {
                continue;
            }
            let is_negative =
                self.ratio(before, after)?.is_some_and(|r| r.compare(&0.into()).is_ok_and(|order| order.is_lt()));
            if !(is_negative && before.relation.is_order() && before.relation == after.relation) {
                return Ok(None);
            }
            is_found = true;
        }
        Ok((is_found && before.len() == after.len()).then(|| named("inequality", words!("slip-not-turned"))))
    }

    /// A² = B as A = √B alone, |A| = B as A = B alone, or a `±` read one way.
    fn one_sign_only(&self, link: &Link) -> Result<Vec<Link>> {
        let context = self.context;
        if link.sides().into_iter().any(has_double_sign) {
            let signs = [false, true].map(|is_minus| Claim::from(link.clone()).with_sign(is_minus));
            return signs.into_iter().map(|claim| Ok(claim?.links()[0].clone())).collect();
        }
        let evenness = |tree: &Tree| match tree {
            _ if tree.variables().is_empty() => None,
            Tree::Power(base, exponent) => {
                let degree =
                    exponent.as_leaf()?.as_integer()?.to_u32().filter(|degree| degree % 2 == 0 && *degree > 0)?;
                Some(((**base).clone(), degree))
            }
            Tree::Absolute(inner) => Some(((**inner).clone(), 1)),
            _ => None,
        };
        let both =
            |left: Tree, right: Tree| vec![link.with(left.clone(), right.clone()), link.with(left, right.negative())];
        if let [Some((left, degree)), Some((right, other))] = link.sides().map(evenness)
            && degree == other
        {
            return Ok(both(left, right));
        }
        let (difference, mut found) = (link.difference(), Vec::new());
        difference.each(&mut |part| found.extend(evenness(part).map(|even| (part, even))));
        let [(part, (base, degree))] = &*found else { return Ok(Vec::new()) };
        // The difference is a + b·part, if it is linear in it.
        fn with(tree: &Tree, part: &Tree, n: i64) -> Result<Tree> {
            if std::ptr::eq(tree, part) { Ok(Tree::leaf(n)) } else { tree.map_parts(&mut |inner| with(inner, part, n)) }
        }
        let at = |n| with(&difference, part, n)?.value(context);
        let value = at(0)?.divide(&at(0)?.subtract(&at(1)?, context)?, context)?;
        let domain = self.domain_of(link)?;
        if value.has_variable() && *degree > 1 && base.variables().iter().any(|name| Tree::leaf(&value).has(name)) {
            return Ok(Vec::new());
        }
        let root = if *degree == 1 { Tree::Leaf(value) } else { Tree::Leaf(value).root(*degree) };
        // Under a modulus only a root that is a whole number can have been meant.
        let root = if domain.is_numeric() {
            root
        } else {
            Tree::Leaf(
                root.map_parts(&mut |part| Ok(Tree::Leaf(lift(&part.value(context)?, context))))?.value(context)?,
            )
        };
        Ok(both(base.clone(), root))
    }

    /// Both sides divided by a factor with an unknown in it, that is written there or that each term holds.
    fn divided_through(&self, link: &Link, after: &Claim) -> Result<Vec<(Value, Link)>> {
        let (context, domain) = (self.context, self.domain_of(link)?);
        let sides = [self.value(&link.left, &domain)?, self.value(&link.right, &domain)?];
        let mut divisors = Vec::new();
        link.difference().each(&mut |part| {
            let is_written = matches!(part, Tree::Sum(_) | Tree::Power(..) | Tree::Leaf(_));
            divisors.extend(self.value(part, &domain).ok().filter(|value| is_written && value.has_variable()));
        });
        // The factor that the student's own line shows to be missing, if both sides have it.
        if let Some(after) = after.as_link().filter(|_| !sides.iter().any(Value::is_zero)) {
            let [above, below] = [link, after].map(|link| self.value(&link.difference(), &domain));
            divisors.extend(
                above
                    .and_then(|above| above.divide(&below?, context))
                    .ok()
                    .filter(|ratio| ratio.has_variable() && ratio.as_polynomial().is_some()),
            );
        }
        let mut outcomes: Vec<(Value, Link)> = Vec::new();
        for divisor in divisors {
            let [left, right] = [sides[0].divide(&divisor, context)?, sides[1].divide(&divisor, context)?];
            let whole = [&left, &right].iter().filter(|side| side.coefficients().is_some()).count();
            let shows_divisor =
                after.links().iter().any(|link| !super::setting::divisors(&link.difference(), context).is_empty());
            if (whole == 2 || whole == 1 && shows_divisor) && outcomes.iter().all(|(known, _)| *known != divisor) {
                outcomes.push((divisor, link.with(Tree::of(&left, context)?, Tree::of(&right, context)?)));
            }
        }
        Ok(outcomes)
    }

    /// c·a ≡ c·b as a ≡ b to the same modulus, with which c has a common divisor.
    pub(super) fn cancelled_factor(&self, before: &Link, after: &Link) -> Result<Option<Checked>> {
        let (context, domain) = (self.context, self.domain_of(before)?);
        if !domain.is_residues()
            || self.domain_of(after)? != domain
            || !before.relation.is_equality()
            || !after.relation.is_equality()
        {
            return Ok(None);
        }
        let (modulus, mut numbers) = (domain.characteristic(), Vec::new());
        before
            .difference()
            .each(&mut |part| numbers.extend(part.as_leaf().and_then(Value::as_integer).map(|n| n.into_owned().abs())));
        numbers.push(numbers.iter().fold(Integer::new(), |gcd, n| gcd.gcd(n)));
        let ratio = before.left.value(context).and_then(|above| above.divide(&after.left.value(context)?, context));
        let ratio = ratio.ok().and_then(|ratio| ratio.as_integer().map(Cow::into_owned));
        for factor in ratio.into_iter().chain(numbers) {
            let common = factor.clone().gcd(&modulus);
            let is_multiple = |(whole, part): (&Tree, &Tree)| {
                self.is_identity(&before.with(whole.clone(), Tree::leaf(&factor).times(part.clone())))
            };
            if common > 1
                && common < modulus
                && is_multiple((&before.left, &after.left))?
                && is_multiple((&before.right, &after.right))?
            {
                return Ok(Some(named(
                    "coprime",
                    words!("slip-not-coprime", factor, &modulus, smaller = modulus.clone() / common),
                )));
            }
        }
        Ok(None)
    }

    /// a + b = c as a = c + b.
    fn moved_term(&self, before: &Link, after: &Link) -> Result<Option<Checked>> {
        for (side, own) in before.sides().into_iter().enumerate().filter(|_| before.relation == after.relation) {
            for term in own.terms() {
                let mut sides = [own.clone().minus(term.clone()), before.sides()[1 - side].clone().plus(term.clone())];
                sides.rotate_left(side);
                let [left, right] = sides;
                let is_same =
                    |a: Tree, b: &Tree| self.is_identity(&Link::equation(a, b.clone(), after.modulus.clone()));
                if is_same(left, &after.left)? && is_same(right, &after.right)? {
                    return Ok(Some(named("move", words!("slip-moved", term))));
                }
            }
        }
        Ok(None)
    }
}
