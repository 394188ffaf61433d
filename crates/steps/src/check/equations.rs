//! An equation carried on: each line must have the solutions of the one before.

use std::sync::Arc;

use super::answers::items;
use super::forms::{is_solved, isolated, lone_variable};
use super::sets::Extra;
use super::{AnswerForm, Checked, Claim, Lead, Link, Relation, Setting, Statement, Verdict};
use crate::prelude::*;
use crate::school::Sign;

#[derive(Clone)]
pub(super) struct Problem {
    pub unknowns: Vec<Symbol>,
    /// Those that an answer gives values to. The others, as a in `x = -a, x = 2a`, stay letters.
    sought: Vec<Symbol>,
    ring: Option<Arc<Structure>>,
    /// The line before, with its `±`.
    before: Claim,
    /// The same in the letters that stand for others, as `u` does after `u = x^2`.
    before_as_typed: Option<Claim>,
    /// After a `=>` that gained solutions: the line before that, and the values that have been found since.
    origin: Option<(Claim, Vec<Claim>)>,
    /// In an exercise, a line may keep only part of a system without saying `=>`.
    is_lenient: bool,
    /// Lines such as `x ≠ 2`, which say where the equation has a value. A later line may gain what they exclude.
    restrictions: Vec<Claim>,
    /// What a line has assumed of the other letters, as `t = v/a, a ≠ 0` does.
    assumptions: Vec<Claim>,
}

/// Whether the name is the unknown with an index, as the solutions x1 and x2 are.
pub(super) fn stands_for(name: &Symbol, unknown: &Symbol) -> bool {
    let index = name.as_str().strip_prefix(unknown.as_str()).map(|index| index.trim_start_matches('_'));
    index.is_some_and(|index| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit()))
}

impl Problem {
    pub fn new(start: &Statement, is_lenient: bool, context: &Context) -> Result<Self> {
        let is_whole = |link: &&Link| {
            link.relation == Relation::Divides || link.modulus.as_ref().is_some_and(|m| m.as_integer().is_some())
        };
        let ring =
            start.ring.clone().or_else(|| start.claim.links().iter().any(is_whole).then(|| Structure::Integers.into()));
        let (setting, unknowns) = (Setting { context, ring: ring.as_deref() }, start.claim.variables());
        let before = setting.without_commas(&setting.calculations(&start.claim)?.1, &unknowns)?;
        let sought = match is_lenient && is_solved(&before, &unknowns)? {
            true => before.links().into_iter().filter_map(|link| Some(isolated(link, &unknowns)?.0)).collect(),
            false => unknowns.clone(),
        };
        Ok(Self {
            unknowns,
            sought,
            ring,
            before,
            before_as_typed: None,
            origin: None,
            is_lenient,
            restrictions: Vec::new(),
            assumptions: Vec::new(),
        })
    }

    fn setting<'a>(&'a self, context: &'a Context) -> Setting<'a> {
        Setting { context, ring: self.ring.as_deref() }
    }

    /// Whether it is solved, and the line sets another problem.
    pub fn gives_way_to(&self, next: &Statement, context: &Context) -> Result<bool> {
        let letters = next.claim.variables();
        let is_own = |name: &Symbol| self.unknowns.iter().any(|unknown| name == unknown || stands_for(name, unknown));
        let is_answer = next.claim.links().is_empty() && letters.is_empty()
            || letters.iter().any(is_own) && is_solved(&next.claim, &letters)?;
        if is_answer || !is_solved(&self.before, &self.unknowns)? && !self.before.variables().is_empty() {
            return Ok(false);
        }
        let outcome = self.setting(context).attempt(self.clone().step(next, &next.claim, false, context))?;
        Ok(outcome.flatten().is_none_or(|checked| checked.verdict != Verdict::Right))
    }

    /// `2, 3`, `{2, 3}`, `S = {2, 3}` and `x1 = 2, x2 = 3` as equations in the unknowns.
    fn as_equations(&self, claim: &Claim, context: &Context) -> Result<Claim> {
        let is_indexed = |name: &Symbol| matches!(&*self.unknowns, [unknown] if stands_for(name, unknown));
        let images: Vec<_> = claim
            .variables()
            .into_iter()
            .filter(is_indexed)
            .map(|name| (name, Tree::leaf(&self.unknowns[0])))
            .collect();
        let claim = match claim {
            Claim::All(parts) if !images.is_empty() => Claim::List(parts.clone()).substitute(&images, context)?,
            Claim::List(parts)
                if parts.len() == self.unknowns.len() && parts.iter().all(|part| matches!(part, Claim::Bare(..))) =>
            {
                let values = parts.iter().filter_map(Claim::last_side).zip(&self.unknowns);
                let equation = |((value, modulus), name): ((&Tree, Option<&Value>), _)| {
                    Link::equation(Tree::leaf(name), value.clone(), modulus.cloned())
                };
                Claim::joined(Claim::All, values.map(equation))
            }
            _ => claim.substitute(&images, context)?,
        };
        claim.map(&mut |part| {
            let label =
                part.as_link().and_then(|link| lone_variable(&link.left).filter(|_| link.relation.is_equality()));
            match (part, part.last_side()) {
                (Claim::Bare(..), Some((value, modulus))) => self.values(value, modulus),
                (_, Some((value, modulus))) if items(value).is_some() && label.is_some() => self.values(value, modulus),
                _ => Ok(part.clone()),
            }
        })
    }

    fn values(&self, tree: &Tree, modulus: Option<&Value>) -> Result<Claim> {
        let inherited = self.before.last_side().and_then(|(_, modulus)| modulus).filter(|_| self.is_lenient);
        let equation = |name: &Symbol, value: &Tree| {
            Link::equation(Tree::leaf(name), value.clone(), modulus.or(inherited).cloned())
        };
        match (items(tree), &*self.unknowns) {
            (None, [unknown]) if tree.variables().is_empty() && !matches!(tree.as_leaf(), Some(Value::Boolean(_))) => {
                Ok(equation(unknown, tree).into())
            }
            (Some(values), unknowns) if unknowns.len() == 1 || values.iter().all(|value| items(value).is_some()) => {
                values.iter().map(|value| self.values(value, modulus)).collect::<Result<_>>().map(Claim::Any)
            }
            (Some(values), unknowns) if values.len() == unknowns.len() => {
                Ok(Claim::joined(Claim::All, unknowns.iter().zip(values).map(|(name, value)| equation(name, value))))
            }
            _ => Err(error!(Argument, "check-not-an-equation")),
        }
    }

    /// Whether the line works something out on the side, such as a discriminant or a trial of a solution.
    fn is_aside(&self, claim: &Claim, setting: Setting) -> Result<bool> {
        let (links, before) = (claim.links(), self.before.links());
        if claim.variables().is_empty() {
            let is_plain = |link: &&Link| link.sides().iter().all(|side| side.as_leaf().is_some());
            let is_true = setting.claim(claim)?.verdict == Verdict::Right;
            let is_ending = links.iter().all(|link| is_plain(link) && (!is_true || link.left == link.right));
            // A statement that is not true ends an equation with no solution, however it is written.
            return Ok(!is_ending
                && (is_true || !setting.outside(&self.before.in_cases()?, claim, &self.unknowns)?.is_nothing()));
        }
        let is_side =
            |side: &Tree| !side.variables().is_empty() && before.iter().any(|link| link.sides().contains(&side));
        let rewrites_side = matches!(claim, Claim::Chain(_))
            && is_side(&links[0].left)
            && links[0].left != links[0].right
            && !links[0].right.variables().is_empty();
        Ok(rewrites_side
            && links.iter().try_fold(true, |all, link| {
                Ok::<_, Error>(all && link.relation.is_equality() && setting.is_identity(link)?)
            })?
            && !setting.outside(claim, &self.before.in_cases()?, &self.unknowns)?.is_nothing())
    }

    /// In `x = t, y = 1 - t` the new letter stands for an unknown.
    fn without_parameters(&self, claim: Claim, context: &Context) -> Result<Claim> {
        let is_conjunction = matches!(claim, Claim::All(_))
            && self.ring.as_deref().is_none_or(|ring| *ring != Structure::Integers && !ring.domain().is_finite());
        let image = |link: &Link| {
            let (unknown, value) =
                isolated(link, &self.unknowns).filter(|_| link.relation.is_equality() && is_conjunction)?;
            let [parameter] = &*value.variables() else { return None };
            let at = |n: i32| {
                value
                    .substitute(&[(parameter.clone(), Tree::leaf(n))], context)
                    .and_then(|tree| tree.value(context))
                    .ok()
            };
            let is_linear = value.value(context).ok()?.as_polynomial()?.terms().total_degree() == 1;
            let solved =
                Tree::leaf(unknown).minus(Tree::Leaf(at(0)?)).over(Tree::Leaf(at(1)?.subtract(&at(0)?, context).ok()?));
            (is_linear && !self.unknowns.contains(parameter)).then(|| (parameter.clone(), solved))
        };
        match claim.links().into_iter().find_map(image) {
            Some(image) => self.without_parameters(claim.substitute(&[image], context)?, context),
            None => Ok(claim),
        }
    }

    /// The verdict on the next line, or `None` for an aside, which is a claim of its own. `typed` has the letters that
    /// definitions replace.
    pub fn step(
        &mut self,
        statement: &Statement,
        typed: &Claim,
        is_broken: bool,
        context: &Context,
    ) -> Result<Option<Checked>> {
        self.ring = statement.ring.clone().or(self.ring.take());
        let (ring, claim) = (self.ring.clone(), self.as_equations(&statement.claim, context)?);
        let setting = Setting { context, ring: ring.as_deref() };
        if !claim.links().is_empty() && self.is_aside(&claim, setting)? {
            return Ok(None);
        }
        let (mut checked, claim) = setting.calculations(&claim)?;
        let claim = setting.without_commas(&claim, &self.sought)?;
        if checked.verdict == Verdict::Right
            && let Some(remark) = self.comment(&claim, setting)?
        {
            return Ok(Some(remark));
        }
        let (shown, claim) = (claim.clone(), self.without_parameters(claim, context)?);
        let typed = Some(typed).filter(|typed| **typed != statement.claim);
        let typed = typed
            .map(|typed| setting.without_commas(&setting.calculations(typed)?.1, &typed.variables()))
            .transpose()?;
        if checked.verdict == Verdict::Right {
            checked.add(match self.compare(&claim, typed.as_ref(), statement.lead == Lead::Implied, setting)? {
                own if is_broken && own.verdict == Verdict::Wrong => {
                    Checked::of(Verdict::Undecided, [words!("check-nothing-before")])
                }
                own => own,
            });
        }
        if let Some((_, found)) = self.origin.as_mut().filter(|_| self.unknowns.len() > 1) {
            found.extend(is_solved(&claim, &self.unknowns)?.then(|| claim.clone()));
        }
        if checked.verdict > Verdict::Right {
            self.origin = None;
            let letters = claim.variables();
            if !letters.is_empty() && !letters.iter().any(|name| self.unknowns.contains(name)) {
                (self.sought, self.unknowns) = (letters.clone(), letters);
            }
        }
        (self.before, self.before_as_typed) = (if checked.verdict == Verdict::Right { claim } else { shown }, typed);
        Ok(Some(checked))
    }

    /// The verdict on a line that leaves the equation as it is: a restriction, or decimals for its solutions.
    fn comment(&mut self, claim: &Claim, setting: Setting) -> Result<Option<Checked>> {
        let (links, own, context) = (claim.links(), self.before.links(), setting.context);
        if links.is_empty() || links.iter().any(|link| link.relation.is_equality() || link.modulus.is_some()) {
            return Ok(None);
        }
        let (before, after) = (self.before.in_cases()?, claim.in_cases()?);
        if links.iter().all(|link| link.relation == Relation::Near) && self.unknowns.len() == 1 {
            let near = after.map(&mut |part| {
                part.links().into_iter().map(|link| setting.nearness(link)).collect::<Result<_>>().map(Claim::Chain)
            })?;
            let mut is_right = self.before.links().iter().all(|link| link.relation.is_equality());
            for link in near.links() {
                let both = Claim::All(vec![before.clone(), link.clone().into()]);
                match setting.outside(&both, &Claim::Any(Vec::new()), &self.unknowns)? {
                    Extra::Unknown(error) => return Err(error),
                    extra => is_right &= extra.exists(),
                }
            }
            // Each decimal stands for a solution, whatever joins them.
            let any = Claim::joined(Claim::Any, near.links().into_iter().cloned());
            return Ok(Some(
                match setting.outside(
                    self.origin.as_ref().map_or(&before, |(origin, _)| origin),
                    &any,
                    &self.unknowns,
                )? {
                    Extra::Unknown(error) => return Err(error),
                    Extra::These(values) => Checked::of(Verdict::Wrong, [words!("check-lost", values)]),
                    extra if is_right && extra.is_nothing() => Checked::default(),
                    _ => Checked::of(Verdict::Wrong, [words!("check-gained-some")]),
                },
            ));
        }
        let is_partial = |link: &&Link| {
            let difference = link.difference();
            let has_root = difference.any(&mut |part| matches!(part, Tree::Root(..)) && !part.variables().is_empty());
            link.relation.is_equality() && (has_root || !super::setting::divisors(&difference, context).is_empty())
        };
        let is_restriction = own.iter().any(is_partial)
            && setting.outside(&before, &after, &self.unknowns)?.is_nothing()
            && setting.outside(&after, &before, &self.unknowns)?.exists();
        self.restrictions.extend(is_restriction.then_some(after));
        Ok(is_restriction.then(|| Checked::of(Verdict::Right, [words!("check-restriction")])))
    }

    /// In `t = v/a, a ≠ 0`, the parts that are about other letters than the one that is solved for.
    fn assumed(&self, claim: &Claim) -> Vec<Claim> {
        let (Claim::All(parts), Some(_)) = (claim, self.before.as_link()) else { return Vec::new() };
        let is_exclusion =
            |part: &&Claim| part.as_link().is_some_and(|link| link.relation == Relation::Compare(Sign::NotEqual));
        let (exclusions, rest): (Vec<_>, Vec<_>) = parts.iter().partition(is_exclusion);
        let [equation] = rest[..] else { return Vec::new() };
        let Some((unknown, _)) = equation.as_link().and_then(|link| isolated(link, &self.unknowns)) else {
            return Vec::new();
        };
        exclusions.into_iter().filter(|part| !part.variables().contains(&unknown)).cloned().collect()
    }

    fn compare(&mut self, claim: &Claim, typed: Option<&Claim>, is_implied: bool, setting: Setting) -> Result<Checked> {
        let (before, after) = (self.before.in_cases()?, claim.in_cases()?);
        if setting.are_alike(&before, &after)? {
            return Ok(Checked::default());
        }
        self.assumptions.extend(self.assumed(claim));
        let [before, after] =
            [before, after].map(|own| Claim::joined(Claim::All, [own].into_iter().chain(self.assumptions.clone())));
        let mut unknowns = self.unknowns.clone();
        let fresh: Vec<_> = [before.variables(), after.variables()]
            .concat()
            .into_iter()
            .filter(|name| !unknowns.contains(name))
            .collect();
        let has_parameters = setting.is_in(&Structure::Integers) || setting.domain(None)?.is_residues();
        if !after.variables().is_empty() && after.variables().iter().all(|name| fresh.contains(name)) && has_parameters
        {
            return Err(error!(Argument, "check-new-letter", name = after.variables()[0]));
        }
        if !has_parameters {
            if let Some(name) = fresh.iter().find(|name| name.as_str() == "i") {
                return Err(error!(Argument, "check-imaginary-unit", name));
            }
            unknowns.extend(fresh);
            unknowns.order();
            unknowns.dedup();
        }
        let origin = self.origin.as_ref().map_or(&before, |(origin, _)| origin);
        let (lost, mut gained) =
            (setting.outside(origin, &after, &unknowns)?, setting.outside(&after, &before, &unknowns)?);
        if let Some((typed, earlier)) =
            typed.zip(self.before_as_typed.as_ref()).filter(|_| gained.is_nothing() && lost.is_nothing())
            && typed.variables() == earlier.variables()
            && let extra @ Extra::These(_) =
                setting.outside(&typed.in_cases()?, &earlier.in_cases()?, &typed.variables())?
        {
            gained = extra;
        }
        let allowed = Claim::All([&self.restrictions[..], std::slice::from_ref(&after)].concat());
        let is_implied =
            is_implied || !self.restrictions.is_empty() && setting.outside(&allowed, &before, &unknowns)?.is_nothing();
        // Back substitution takes up the other equations of a system again.
        let is_partial = self.unknowns.len() > 1
            && (self.is_lenient || self.origin.is_some() && after.variables() != before.variables());
        if lost.is_nothing() && (gained.is_nothing() || is_implied || is_partial) {
            let dropped = if self.origin.is_some() && self.unknowns.len() == 1 {
                setting.outside(&before, &after, &unknowns)?
            } else {
                Extra::Nothing
            };
            if !gained.is_nothing() {
                self.origin.get_or_insert((before, Vec::new()));
            }
            let remark =
                if let Extra::These(values) = dropped { Some(words!("check-rightly-rejected", values)) } else { None };
            return Ok(Checked::of(Verdict::Right, remark));
        }
        let gained = if is_implied { Extra::Nothing } else { gained };
        let is_only_gain = lost.is_nothing() && after.links().iter().all(|link| link.relation.is_equality());
        let is_value = |claim: &Claim| {
            claim.as_link().is_some_and(|link| {
                link.relation.is_equality()
                    && isolated(link, &unknowns).is_some_and(|(_, value)| value.as_leaf().is_some())
            })
        };
        let mut checked = Checked::of(Verdict::Wrong, []);
        match (lost, gained) {
            (Extra::Unknown(error), other) | (other, Extra::Unknown(error)) if !other.exists() => {
                return setting.failure(&error);
            }
            (lost, gained) => {
                checked.remarks.extend(match lost {
                    Extra::These(values) => Some(words!("check-lost", values)),
                    extra => extra.exists().then(|| words!("check-lost-some")),
                });
                checked.remarks.extend(match gained {
                    Extra::These(values) => Some(words!("check-gained", values)),
                    extra => extra.exists().then(|| words!("check-gained-some")),
                });
            }
        }
        match setting.misstep(&self.before, claim, &unknowns)? {
            Some(slip) => checked.add(slip),
            None if is_only_gain => checked.remarks.push(words!("check-use-arrow")),
            None if unknowns.len() == 1 && is_value(&before) && is_value(&after) => {
                checked.remarks.push(words!("check-join-solutions"))
            }
            None if unknowns.len() > 1 && before.as_link().is_some() && after.as_link().is_some() => {
                checked.remarks.push(words!("check-join-system"));
            }
            None => {}
        }
        Ok(checked)
    }

    /// A line that starts with `=` has carried the right side on.
    pub fn rewrite_last_side(&mut self, side: Tree, verdict: Verdict) {
        let mut last = &mut self.before;
        while let Claim::All(parts) | Claim::Any(parts) | Claim::List(parts) = last {
            let Some(part) = parts.last_mut() else { return };
            last = part;
        }
        if let Claim::Chain(links) = last
            && let Some(link) = links.last_mut()
        {
            link.right = side;
        }
        self.origin.take_if(|_| verdict > Verdict::Right);
        self.before_as_typed = None;
    }

    /// The last line, with the values of other unknowns that were found before it.
    pub fn reached(&self) -> Claim {
        let mut parts = vec![self.before.clone()];
        for earlier in self.origin.iter().flat_map(|(_, found)| found.iter().rev()) {
            let given = Claim::All(parts.clone()).variables();
            parts.extend(earlier.variables().iter().all(|name| !given.contains(name)).then(|| earlier.clone()));
        }
        Claim::joined(Claim::All, parts)
    }

    pub fn fault(&self, form: AnswerForm, context: &Context) -> Result<Option<Line>> {
        self.setting(context).claim_fault(&self.before, form, &self.unknowns)
    }

    /// The solutions of the last line that a `=>` brought in. `None` if there was none.
    pub fn to_reject(&self, context: &Context) -> Result<Option<Extra>> {
        let Some((origin, _)) = &self.origin else { return Ok(None) };
        let outcome = self.reached().in_cases();
        let extra = outcome.map_or_else(
            |error| Ok(Extra::Unknown(error)),
            |all| self.setting(context).outside(&all, origin, &self.unknowns),
        )?;
        Ok(Some(extra))
    }
}
