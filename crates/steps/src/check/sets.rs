//! The solutions of one line that another lacks. Each kind of ring has its own exact method.

use algebra::solve::Universe;

use super::claim::choices;
use super::exponents::Powers;
use super::setting::{Point, divisors, point_line};
use super::{Claim, Link, Relation, Setting};
use crate::prelude::*;
use crate::school::real;
use crate::school::{Sign, any_of};
use crate::value::{DEFAULT_DIGITS, End, Span};

/// The most solutions that are listed.
pub(super) const MAX_LISTED: usize = 8;
/// The most points of a finite ring that are tried one by one.
const MAX_TRIED: u32 = 256;

pub(super) enum Extra {
    Nothing,
    These(Line),
    /// There are some, but none is at hand.
    Unlisted,
    /// Why it cannot be told.
    Unknown(Error),
}

impl Extra {
    /// `is_whole` says that these are all.
    pub fn of(mut lines: Vec<Line>, is_whole: bool) -> Self {
        if lines.is_empty() {
            return if is_whole { Self::Nothing } else { Self::Unlisted };
        }
        let is_whole = is_whole && lines.len() <= MAX_LISTED;
        lines.truncate(MAX_LISTED);
        Self::These(if is_whole { any_of(lines) } else { words!("check-among-others", values = any_of(lines)) })
    }

    pub fn exists(&self) -> bool {
        matches!(self, Self::These(_) | Self::Unlisted)
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Nothing)
    }
}

fn span_line(unknown: &Symbol, span: &Span) -> Line {
    let below = |end: &End| if end.is_closed { Sign::LessOrEqual } else { Sign::Less };
    match (&span.low, &span.high) {
        (Some(low), _) if span.as_point().is_some() => formula!("{} = {}", unknown, &low.value),
        (Some(low), Some(high)) => below(high).between(below(low).between(&low.value, unknown), &high.value),
        (Some(low), None) => below(low).turned().between(unknown, &low.value),
        (None, Some(high)) => below(high).between(unknown, &high.value),
        (None, None) => label!("check-every-value", unknown),
    }
}

/// Whether it holds `I`, or the square root of a negative number.
fn mentions_imaginary(claim: &Claim, context: &Context) -> bool {
    let is_imaginary = |c: &Scalar| matches!(c, Scalar::Surd(root) if !root.is_real());
    let mut holds_one = |part: &Tree| {
        let value = matches!(part, Tree::Leaf(_) | Tree::Root(..)).then(|| part.value(context).ok()).flatten();
        value.is_some_and(|value| value.coefficients().is_some_and(|all| all.iter().any(is_imaginary)))
    };
    claim.links().into_iter().flat_map(Link::sides).any(|side| side.any(&mut holds_one))
}

impl Setting<'_> {
    /// The solutions of `first` that do not solve `second`. Neither has a `±`.
    pub(super) fn outside(&self, first: &Claim, second: &Claim, unknowns: &[Symbol]) -> Result<Extra> {
        let extra = self.exactly_outside(first, second, unknowns).unwrap_or_else(Extra::Unknown);
        self.context.poll()?;
        if matches!(extra, Extra::Nothing | Extra::These(_)) {
            return Ok(extra);
        }
        let example = self.attempt(self.example_outside(first, second, unknowns))?.flatten();
        Ok(example.map_or(extra, |point| Extra::of(vec![point_line(&point)], false)))
    }

    pub(super) fn have_same_solutions(&self, first: &Claim, second: &Claim, unknowns: &[Symbol]) -> Result<bool> {
        Ok(self.are_alike(first, second)?
            || self.outside(first, second, unknowns)?.is_nothing()
                && self.outside(second, first, unknowns)?.is_nothing())
    }

    fn exactly_outside(&self, first: &Claim, second: &Claim, unknowns: &[Symbol]) -> Result<Extra> {
        let links = [first.links(), second.links()].concat();
        let domains = links.iter().map(|link| self.domain_of(link)).collect::<Result<Vec<_>>>()?;
        let is_divisibility = |link: &&Link| matches!(link.relation, Relation::Divides | Relation::NotDivides);
        let is_whole = self.is_in(&Structure::Integers) || links.iter().any(is_divisibility);
        if is_whole || domains.iter().any(Domain::is_residues) {
            let extra = self.outside_lattices(first, second, unknowns);
            if extra.is_ok() || links.iter().any(is_divisibility) {
                return extra;
            }
        }
        if let Some(name) =
            [first.variables(), second.variables()].concat().iter().find(|name| !unknowns.contains(name))
        {
            return Err(error!(Argument, "check-new-letter", name));
        }
        if let Some(domain) = domains.iter().find(|domain| !domain.is_numeric()) {
            if domains.iter().any(|other| other != domain) {
                return Err(error!(Argument, "check-mixed-rings"));
            }
            let is_small = domain.is_finite()
                && domain.size() <= MAX_TRIED
                && domain.size().pow(unknowns.len() as u32) <= MAX_TRIED;
            if is_small || !field::is_field(domain, self.context)? {
                return self.outside_by_trial(first, second, unknowns, domain);
            }
            return self.outside_varieties(first, second, unknowns, domain, Universe::Field);
        }
        let field = self.domain(None)?;
        let is_imaginary = mentions_imaginary(first, self.context) || mentions_imaginary(second, self.context);
        // `no solution` speaks of real ones, also after x = ±√−4.
        let has_phrase = first.links().is_empty() || second.links().is_empty();
        let universe = match self.ring.map(Structure::base) {
            Some(Structure::Domain(_)) => Universe::Field,
            Some(Structure::Complex) => Universe::Complex,
            None if is_imaginary && !has_phrase => Universe::Complex,
            _ => Universe::Reals,
        };
        let has_order = links.iter().any(|link| link.relation.is_order());
        match (unknowns, first.as_condition().zip(second.as_condition())) {
            ([unknown], Some((first, second)))
                if !is_imaginary && (universe == Universe::Reals || universe == Universe::Field && has_order) =>
            {
                let [first, second] =
                    [first, second].map(|condition| real::solutions(&condition, unknown, self.context));
                let rest = first?.without(&second?, self.context)?;
                let mut spans =
                    if is_whole { rest.whole_spans(self.context)? } else { rest.spans(DEFAULT_DIGITS, self.context)? };
                if universe == Universe::Field && field == Domain::Rationals {
                    spans.retain(|span| span.as_point().is_none_or(|point| point.as_rational().is_some()));
                }
                Ok(Extra::of(spans.iter().map(|span| span_line(unknown, span)).collect(), true))
            }
            _ => self.outside_varieties(
                first,
                second,
                unknowns,
                &field,
                if has_order { Universe::Reals } else { universe },
            ),
        }
    }

    fn solves(&self, claim: &Claim, point: &Point) -> Result<bool> {
        let mut truth =
            |link: &Link, _| Ok(Vec::from_iter((self.holds_at(link, point)? == Some(true)).then(Vec::<()>::new)));
        Ok(!claim.cases(false, &mut truth)?.is_empty())
    }

    fn outside_by_trial(&self, first: &Claim, second: &Claim, unknowns: &[Symbol], domain: &Domain) -> Result<Extra> {
        let size = domain.is_finite().then(|| domain.size().to_u32()).flatten().filter(|&size| size <= 16 * MAX_TRIED);
        let size = size.ok_or_else(|| error!(Argument, "check-ring-too-large"))?;
        let elements: Vec<_> =
            (0..size).map(|index| Tree::leaf(Value::element(domain, domain.element(&index.into())))).collect();
        let mut lines = Vec::new();
        for values in choices(unknowns.iter().map(|_| elements.clone()))? {
            let point: Point = unknowns.iter().cloned().zip(values).collect();
            if self.solves(first, &point)? && !self.solves(second, &point)? {
                lines.push(point_line(&point));
            }
        }
        Ok(Extra::of(lines, true))
    }

    fn example_outside(&self, first: &Claim, second: &Claim, unknowns: &[Symbol]) -> Result<Option<Point>> {
        if [first.variables(), second.variables()].concat().iter().any(|name| !unknowns.contains(name)) {
            return Ok(None);
        }
        let domain = first.links().first().map_or_else(|| self.domain(None), |link| self.domain_of(link))?;
        for point in self.samples(unknowns, &domain) {
            let is_outside = self.solves(first, &point).and_then(|solves| Ok(solves && !self.solves(second, &point)?));
            if self.attempt(is_outside)? == Some(true) {
                return Ok(Some(point));
            }
        }
        Ok(None)
    }

    /// The constant by which the difference of the sides of `second` must be multiplied to give that of `first`.
    pub(super) fn ratio(&self, first: &Link, second: &Link) -> Result<Option<Value>> {
        let (context, mut powers) = (self.context, Powers::default());
        let mut difference = |link: &Link| {
            let domain = self.domain_of(link)?;
            let tree =
                if domain.is_numeric() { powers.rewrite(&link.difference(), context)? } else { link.difference() };
            self.value(&tree, &domain)
        };
        let ratio = difference(first).and_then(|above| {
            let below = difference(second)?;
            let leading = |f: &Value| match f.as_polynomial() {
                Some(f) => Some(f.space().scalar(&f.terms().coefficients().first().cloned().unwrap_or(Scalar::ZERO))),
                None => f.as_number().map(|_| f.clone()),
            };
            let Some((a, b)) = leading(&above).zip(leading(&below)) else {
                return above
                    .divide(&below, context)
                    .map(|ratio| Some(ratio).filter(|ratio| ratio.as_constant().is_some()));
            };
            let ratio = a.divide(&b, context)?;
            // It must be a unit, which in Z/m not every ratio is.
            ratio.reciprocal(context)?;
            Ok(below.multiply(&ratio, context)?.equals(&above, context)?.then_some(ratio))
        });
        Ok(self.attempt(ratio)?.flatten().filter(|_| powers.have_constant_bases()))
    }

    /// Whether one is the other with terms moved and both sides scaled, which settles most steps at little cost.
    pub(super) fn are_alike(&self, first: &Claim, second: &Claim) -> Result<bool> {
        if first == second {
            return Ok(true);
        }
        let (Claim::Chain(own), Claim::Chain(other)) = (first, second) else {
            let (own, other) = (first.parts(), second.parts());
            let is_same_kind =
                std::mem::discriminant(first) == std::mem::discriminant(second) && own.len() == other.len();
            let mut pairs = own.iter().zip(other);
            return pairs.try_fold(is_same_kind && !own.is_empty(), |all, (a, b)| Ok(all && self.are_alike(a, b)?));
        };
        own.iter().zip(other).try_fold(own.len() == other.len(), |all, (a, b)| {
            let [above, below] = [a, b].map(|link| divisors(&link.difference(), self.context));
            let signs =
                a.relation.sign().zip(b.relation.sign()).filter(|_| all && a.modulus == b.modulus && above == below);
            let Some((sign, other)) = signs else { return Ok(false) };
            Ok(match self.ratio(a, b)? {
                Some(ratio) if sign.is_order() => ratio
                    .compare(&0.into())
                    .is_ok_and(|order| other == if order.is_lt() { sign.turned() } else { sign }),
                Some(_) => sign == other,
                None => false,
            })
        })
    }
}
