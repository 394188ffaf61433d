//! The ring in which a line is judged, and the values of its sides there.

use super::{Checked, Link, Verdict};
use crate::prelude::*;
use crate::value::{lift, reduce_domain};

/// The values that are tried for a variable, easiest first.
const SMALL_VALUES: [i64; 12] = [0, 1, 2, -1, 3, -2, 4, -3, 5, 9, -5, 10];
const MAX_SAMPLES: usize = 400;

#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub context: &'a Context,
    /// `None` for the default ring, in which unknowns are real.
    pub ring: Option<&'a Structure>,
}

pub(super) type Point = Vec<(Symbol, Tree)>;

/// Whether the fault is in the text. `sin` and `pi` are read well, and only beyond exact algebra.
pub fn is_misreading(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Name)
        && !["no-pi", "not-available"].contains(&error.cause().key.name())
}

impl Setting<'_> {
    /// `None` where the work fails. A stop is still an error.
    pub(super) fn attempt<T>(&self, result: Result<T>) -> Result<Option<T>> {
        self.context.poll().map(|()| result.ok())
    }

    /// What has no value is wrong, and what cannot be worked out is undecided.
    pub fn failure(&self, error: &Error) -> Result<Checked> {
        self.context.poll()?;
        let cause = Line::of_message(&error.message());
        Ok(match error.kind() {
            ErrorKind::Undefined => Checked::of(Verdict::Wrong, [words!("check-no-value", cause)]),
            _ if is_misreading(error) => Checked::of(Verdict::Undecided, [words!("check-unreadable", cause)]),
            _ => Checked::of(Verdict::Undecided, [words!("check-cannot-decide", cause)]),
        })
    }

    /// Runs a solver with no steps and no notes.
    pub(super) fn quietly<T>(&self, solve: impl FnOnce(&mut Job) -> Result<T>) -> Result<T> {
        let (context, ring, choice) =
            (self.context, self.ring, Choice { asked: None, shows_steps: false, offer: None });
        solve(&mut Job { context, trace: &mut Trace::off(), choice, ring, notes: &mut Vec::new() })
    }

    pub(super) fn is_in(&self, ring: &Structure) -> bool {
        self.ring.map(Structure::base) == Some(ring)
    }

    /// The ring in use, divided by the modulus.
    pub(super) fn domain(&self, modulus: Option<&Value>) -> Result<Domain> {
        let own = self.ring.map_or(&Domain::Rationals, Structure::domain);
        let Some(modulus) = modulus else { return Ok(own.clone()) };
        if let Some(integer) = modulus.as_integer() {
            return Ok(reduce_domain(own, &integer).unwrap_or_else(|| Domain::modular(&integer)));
        }
        let modulus = modulus.mapped_into(own, self.context)?;
        let f = modulus.as_polynomial().filter(|f| f.space().variables.len() == 1);
        let f = f.ok_or_else(|| error!(Argument, "check-modulus-variables"))?;
        let dense = f.space().ring(self.context).dense(f.terms(), 0)?;
        f.space().domain.extend(f.space().variables[0].clone(), &dense, self.context)
    }

    /// Numbers are ordered, and divide each other, as they are.
    pub(super) fn domain_of(&self, link: &Link) -> Result<Domain> {
        if link.relation.is_order() {
            return Ok(Domain::Rationals);
        }
        let mut leaves = Vec::new();
        link.sides().iter().for_each(|side| side.each(&mut |part| leaves.extend(part.as_leaf())));
        leaves.retain(|leaf| leaf.space().is_some_and(|space| !space.domain.is_numeric()));
        match self.domain(link.modulus.as_ref())? {
            domain if domain.is_numeric() && !leaves.is_empty() => Ok(Space::common(&domain, leaves)?.domain),
            domain => Ok(domain),
        }
    }

    /// Reduces as it goes, so that a huge power costs little. Exponents are worked whole.
    pub(super) fn value(&self, tree: &Tree, domain: &Domain) -> Result<Value> {
        let context = self.context;
        if domain.is_numeric() {
            return tree.value(context);
        }
        let image = |leaf: &Value| {
            leaf.mapped_into(domain, context).or_else(|error| match leaf.space() {
                Some(space) if space.domain.characteristic().is_divisible(&domain.characteristic()) => {
                    lift(leaf, context).mapped_into(domain, context)
                }
                _ => Err(error),
            })
        };
        let whole = || tree.value(context)?.map_leaves(&image, context);
        let reduced = match tree {
            Tree::Leaf(_) | Tree::Root(..) | Tree::Absolute(_) => return whole(),
            Tree::Power(base, exponent) => match exponent.value(context)?.as_integer() {
                Some(exponent) => self.value(base, domain)?.power(&exponent, context),
                None => return whole(),
            },
            _ => tree
                .map_parts(&mut |part| self.value(part, domain).map(Tree::Leaf))
                .and_then(|tree| tree.value(context)),
        };
        match reduced {
            // In 6/2 modulo 10 the divisor has no inverse, but the division is exact.
            Err(error) if error.kind() == ErrorKind::Undefined && matches!(tree, Tree::Quotient(..)) => {
                whole().map_err(|_| error)
            }
            reduced => reduced,
        }
    }

    /// What is left of the tree after division by the modulus.
    pub fn remainder(&self, tree: &Tree, modulus: Option<&Value>) -> Result<Value> {
        self.value(tree, &self.domain(modulus)?).map(|residue| lift(&residue, self.context))
    }

    /// Points with small coordinates, those nearest the origin first. A small finite ring gives its own elements.
    pub(super) fn samples(&self, variables: &[Symbol], domain: &Domain) -> impl Iterator<Item = Point> + use<> {
        let values: Vec<Value> = match domain.is_finite() {
            true if domain.extension().is_some() => (0..domain.size().to_u32().map_or(32, |size| size.min(32)))
                .map(|index| Value::element(domain, domain.element(&index.into())))
                .collect(),
            true => (0..domain.size().to_i64().map_or(32, |size| size.min(32))).map(Value::from).collect(),
            false => SMALL_VALUES.map(Value::from).into(),
        };
        let (variables, count) = (variables.to_vec(), values.len());
        // Counting in each base in turn, with the rows that a smaller base gave left out.
        let length = variables.len();
        let rows = (1..=count).flat_map(move |base| {
            let total = base.checked_pow(length as u32).unwrap_or(usize::MAX).min(MAX_SAMPLES / 2);
            let row = move |index: usize| {
                let quotients = std::iter::successors(Some(index), |rest| Some(rest / base));
                Vec::from_iter(quotients.take(length).map(|rest| rest % base))
            };
            (0..total).map(row).filter(move |row| base == 1 || row.contains(&(base - 1)))
        });
        let ones = (1..count.min(3)).filter(move |_| length > 6).map(move |place| vec![place; length]);
        ones.chain(rows).take(MAX_SAMPLES).map(move |row| {
            variables.iter().cloned().zip(row.into_iter().map(|place| Tree::leaf(&values[place]))).collect()
        })
    }
}

pub(super) fn point_line(point: &[(Symbol, Tree)]) -> Line {
    Hole::joined(point.iter().map(|(name, value)| formula!("{} = {}", name, value)), ", ").into()
}

/// What a tree divides by, where that has a variable.
pub(super) fn divisors(tree: &Tree, context: &Context) -> Vec<Tree> {
    let mut found = Vec::new();
    tree.each(&mut |part| {
        let is_negative =
            |exponent: &Tree| exponent.value(context).is_ok_and(|value| value.as_rational().is_some_and(|r| *r < 0));
        match part {
            Tree::Quotient(_, below) => found.push((**below).clone()),
            Tree::Power(base, exponent) if is_negative(exponent) => found.push((**base).clone()),
            Tree::Leaf(value @ Value::Fraction(_)) => found.push(Tree::leaf(&value.fraction_parts()[1])),
            _ => {}
        }
    });
    found.retain(|divisor| !divisor.variables().is_empty());
    found
}
