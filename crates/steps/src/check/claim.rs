//! What a line of work says.

use std::sync::Arc;

use crate::prelude::*;
use crate::school::{Comparison, Condition, Sign, all_of, any_of};

/// The readings of the `±` in one chain, and the cases of one line.
const MAX_CASES: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Compare(Sign),
    Congruent,
    NotCongruent,
    Divides,
    NotDivides,
    /// `≈`: equal to as many decimals as are written.
    Near,
    /// `~` between matrices.
    RowEquivalent,
}

impl Relation {
    pub const EQUAL: Self = Self::Compare(Sign::Equal);

    /// A congruence is an equation in another ring.
    pub fn sign(self) -> Option<Sign> {
        match self {
            Self::Compare(sign) => Some(sign),
            Self::Congruent => Some(Sign::Equal),
            Self::NotCongruent => Some(Sign::NotEqual),
            Self::Divides | Self::NotDivides | Self::Near | Self::RowEquivalent => None,
        }
    }

    pub fn is_equality(self) -> bool {
        self.sign() == Some(Sign::Equal)
    }

    pub fn is_order(self) -> bool {
        self.sign().is_some_and(Sign::is_order)
    }

    fn between(self, left: impl Into<Hole>, right: impl Into<Hole>) -> Line {
        let signs = match self {
            Self::Compare(sign) => return sign.between(left, right),
            Self::Congruent => "{} ≡ {}",
            Self::NotCongruent => "{} ≢ {}",
            Self::Divides => "{} ∣ {}",
            Self::NotDivides => "{} ∤ {}",
            Self::Near => "{} ≈ {}",
            Self::RowEquivalent => "{} ∼ {}",
        };
        Line::formula(signs, vec![left.into(), right.into()])
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub left: Tree,
    pub relation: Relation,
    pub right: Tree,
    /// A positive integer or a polynomial.
    pub modulus: Option<Value>,
}

impl Link {
    pub fn equation(left: Tree, right: Tree, modulus: Option<Value>) -> Self {
        Self { left, relation: Relation::EQUAL, right, modulus }
    }

    pub fn sides(&self) -> [&Tree; 2] {
        [&self.left, &self.right]
    }

    pub fn difference(&self) -> Tree {
        self.left.clone().minus(self.right.clone())
    }

    /// The same relation between other sides.
    pub fn with(&self, left: Tree, right: Tree) -> Self {
        Self { left, relation: self.relation, right, modulus: self.modulus.clone() }
    }

    /// Without those of its modulus, which are no unknowns.
    pub fn variables(&self) -> Vec<Symbol> {
        let mut names = [self.left.variables(), self.right.variables()].concat();
        let own = self.modulus.as_ref().and_then(Value::space);
        names.retain(|name| own.is_none_or(|space| space.index(name).is_none()));
        names.order();
        names.dedup();
        names
    }

    /// `(x, y) = (1, 2)` as an equation for each coordinate.
    pub fn by_coordinates(&self) -> Option<Vec<Self>> {
        let is_ordered =
            |side: &Tree| side.parts().first().is_some_and(|value| !matches!(value, Tree::Leaf(Value::Set(_))));
        let [left, right] = self.sides().map(|side| super::answers::items(side).filter(|_| is_ordered(side)));
        let (left, right) =
            left.zip(right).filter(|(a, b)| a.len() == b.len() && !a.is_empty() && self.relation.is_equality())?;
        // Matrices of numbers stay whole, so that the next line can go on from them.
        if super::matrices::is_written(&self.left) && left.iter().chain(right).all(|row| !holds_letter(row)) {
            return None;
        }
        Some(left.iter().zip(right).map(|(a, b)| self.with(a.clone(), b.clone())).collect())
    }

    pub fn line(&self) -> Line {
        chain_line(std::slice::from_ref(self))
    }
}

fn holds_letter(tree: &Tree) -> bool {
    tree.any(&mut |part| part.as_leaf().is_some_and(|leaf| leaf.any(&mut Value::has_variable)))
}

fn modulo(line: Line, modulus: Option<&Value>) -> Line {
    match modulus {
        Some(modulus) => formula!("{} (mod {})", line, modulus),
        None => line,
    }
}

fn chain_line(links: &[Link]) -> Line {
    let start = links.first().filter(|first| !is_missing(&first.left));
    let start = start.map_or(formula!(""), |first| Value::from(&first.left).into());
    let is_new = |index: usize| links[index + 1..].iter().all(|next| next.modulus != links[index].modulus);
    let pieces = links.iter().enumerate().map(|(index, link)| {
        modulo(link.relation.between(formula!(""), &link.right), link.modulus.as_ref().filter(|_| is_new(index)))
    });
    formula!("{}{}", start, Hole::joined(pieces, ""))
}

/// The left side of a line that starts with its sign.
pub(super) fn is_missing(side: &Tree) -> bool {
    side.as_leaf() == Some(&Value::Nothing)
}

#[derive(Clone, Debug, PartialEq)]
pub enum Claim {
    /// An expression alone, with its modulus.
    Bare(Tree, Option<Value>),
    /// Each link starts with the side that the one before ends in.
    Chain(Vec<Link>),
    /// With no part it is true.
    All(Vec<Claim>),
    /// With no part it is false.
    Any(Vec<Claim>),
    /// Between commas: `x = 1, y = 2` means "and", and `x = 1, x = 2` means "or".
    List(Vec<Claim>),
}

impl From<Link> for Claim {
    fn from(link: Link) -> Self {
        Self::Chain(vec![link])
    }
}

fn too_many_cases() -> Error {
    error!(Limit, "check-cases-limit", limit = MAX_CASES)
}

/// Each choice of one item from every list.
pub(super) fn choices<T: Clone>(lists: impl IntoIterator<Item = Vec<T>>) -> Result<Vec<Vec<T>>> {
    lists.into_iter().try_fold(vec![Vec::new()], |mut rows: Vec<Vec<T>>, list| {
        if let [only] = &*list {
            rows.iter_mut().for_each(|row| row.push(only.clone()));
            return Ok(rows);
        }
        if rows.len() * list.len() > MAX_CASES.max(list.len()) {
            return Err(too_many_cases());
        }
        Ok(rows.iter().flat_map(|row| list.iter().map(|item| [row, std::slice::from_ref(item)].concat())).collect())
    })
}

/// The tree with each `±` read as the next of these signs, of which `true` is a minus.
fn with_signs(tree: &Tree, signs: &mut dyn Iterator<Item = bool>) -> Result<Tree> {
    match tree {
        Tree::Either(part) => {
            let (is_minus, part) = (signs.next() == Some(true), with_signs(part, signs)?);
            Ok(if is_minus { part.negative() } else { part })
        }
        _ if has_double_sign(tree) => tree.map_parts(&mut |part| with_signs(part, signs)),
        _ => Ok(tree.clone()),
    }
}

pub(super) fn has_double_sign(tree: &Tree) -> bool {
    tree.any(&mut |part| matches!(part, Tree::Either(_)))
}

/// What a tree stands for, with each `±` read both ways.
pub(super) fn readings(tree: &Tree) -> Result<Vec<Tree>> {
    let mut signs = Vec::new();
    tree.each(&mut |part| signs.extend(matches!(part, Tree::Either(_)).then(|| vec![false, true])));
    choices(signs)?.into_iter().map(|signs| with_signs(tree, &mut signs.into_iter())).collect()
}

impl Claim {
    /// One part is itself.
    pub fn joined(join: fn(Vec<Self>) -> Self, parts: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        let mut parts: Vec<Self> = parts.into_iter().map(Into::into).collect();
        if parts.len() == 1 { parts.remove(0) } else { join(parts) }
    }

    pub fn parts(&self) -> &[Self] {
        match self {
            Self::All(parts) | Self::Any(parts) | Self::List(parts) => parts,
            Self::Bare(..) | Self::Chain(_) => &[],
        }
    }

    /// From left to right.
    pub fn links(&self) -> Vec<&Link> {
        match self {
            Self::Chain(links) => links.iter().collect(),
            _ => self.parts().iter().flat_map(Self::links).collect(),
        }
    }

    pub fn as_link(&self) -> Option<&Link> {
        if let Self::Chain(links) = self { links.first().filter(|_| links.len() == 1) } else { None }
    }

    /// The expression that it ends in, with its modulus.
    pub fn last_side(&self) -> Option<(&Tree, Option<&Value>)> {
        match self {
            Self::Bare(tree, modulus) => Some((tree, modulus.as_ref())),
            Self::Chain(links) => links.last().map(|link| (&link.right, link.modulus.as_ref())),
            _ => self.parts().last()?.last_side(),
        }
    }

    /// In natural order.
    pub fn variables(&self) -> Vec<Symbol> {
        let mut names: Vec<_> = match self {
            Self::Bare(tree, _) => tree.variables(),
            Self::Chain(links) => links.iter().flat_map(Link::variables).collect(),
            _ => self.parts().iter().flat_map(Self::variables).collect(),
        };
        names.order();
        names.dedup();
        names
    }

    /// Puts a claim in the place of each chain and of each expression alone.
    pub fn map(&self, map: &mut dyn FnMut(&Self) -> Result<Self>) -> Result<Self> {
        let join = match self {
            Self::Bare(..) | Self::Chain(_) => return map(self),
            Self::All(_) => Self::All,
            Self::Any(_) => Self::Any,
            Self::List(_) => Self::List,
        };
        self.parts().iter().map(|part| part.map(map)).collect::<Result<_>>().map(join)
    }

    pub fn map_sides(&self, map: &dyn Fn(&Tree) -> Result<Tree>) -> Result<Self> {
        self.map(&mut |part| match part {
            Self::Bare(tree, modulus) => Ok(Self::Bare(map(tree)?, modulus.clone())),
            _ => {
                let links = part.links().into_iter().map(|link| Ok(link.with(map(&link.left)?, map(&link.right)?)));
                links.collect::<Result<_>>().map(Self::Chain)
            }
        })
    }

    pub fn substitute(&self, images: &[(Symbol, Tree)], context: &Context) -> Result<Self> {
        let is_touched = |side: &Tree| images.iter().any(|(name, _)| side.has(name));
        self.map_sides(&|side| if is_touched(side) { side.substitute(images, context) } else { Ok(side.clone()) })
    }

    /// With every `±` read as a plus, or as a minus.
    pub fn with_sign(&self, is_minus: bool) -> Result<Self> {
        self.map_sides(&|side| with_signs(side, &mut std::iter::repeat(is_minus)))
    }

    /// With `or` in the place of each `±`.
    pub fn in_cases(&self) -> Result<Self> {
        self.map(&mut |part| {
            let Self::Chain(links) = part else { return Ok(part.clone()) };
            let cases = |link: &Link| {
                let pairs = choices([readings(&link.left)?, readings(&link.right)?])?;
                // `x ≠ ±2` excludes both.
                let join = if link.relation.sign() == Some(Sign::NotEqual) { Self::All } else { Self::Any };
                Ok(Self::joined(join, pairs.iter().map(|pair| link.with(pair[0].clone(), pair[1].clone()))))
            };
            match links.iter().flat_map(Link::sides).any(has_double_sign) {
                true => Ok(Self::joined(Self::All, links.iter().map(cases).collect::<Result<Vec<_>>>()?)),
                false => Ok(part.clone()),
            }
        })
    }

    /// Its cases, each with the items that hold together. `cases_of` gives those of one link.
    pub fn cases<T: Clone>(&self, is_denied: bool, cases_of: Cases<T>) -> Result<Vec<Vec<T>>> {
        let parts: Vec<Vec<Vec<T>>> = match self {
            Self::Chain(links) => links.iter().map(|link| cases_of(link, is_denied)).collect::<Result<_>>()?,
            _ => self.parts().iter().map(|part| part.cases(is_denied, cases_of)).collect::<Result<_>>()?,
        };
        if matches!(self, Self::Any(_)) != is_denied {
            return Ok(parts.concat());
        }
        Ok(choices(parts)?.into_iter().map(|row| row.concat()).collect())
    }

    /// `None` unless it only compares numbers.
    pub fn as_condition(&self) -> Option<Condition> {
        let comparison = |link: &Link| {
            let sign = link.relation.sign().filter(|_| link.modulus.is_none())?;
            Some(Comparison { left: link.left.clone(), sign, right: link.right.clone() }.into())
        };
        let parts = || self.parts().iter().map(Self::as_condition).collect::<Option<_>>();
        match self {
            Self::Bare(..) => None,
            Self::Chain(links) => links.iter().map(comparison).collect::<Option<_>>().map(Condition::All),
            Self::All(_) | Self::List(_) => parts().map(Condition::All),
            Self::Any(_) => parts().map(Condition::Any),
        }
    }

    pub fn line(&self) -> Line {
        let part = |part: &Self| match (self, part) {
            (Self::All(_), Self::Any(_)) | (Self::Any(_), Self::All(_)) => formula!("({})", part.line()),
            _ => part.line(),
        };
        match self {
            Self::Bare(tree, modulus) => modulo(Value::from(tree).into(), modulus.as_ref()),
            Self::Chain(links) => chain_line(links),
            Self::All(parts) => all_of(parts.iter().map(part)),
            Self::Any(parts) => any_of(parts.iter().map(part)),
            Self::List(parts) => Hole::joined(parts.iter().map(part), ", ").into(),
        }
    }
}

/// The cases in which a link holds, or with `true` those in which it does not.
type Cases<'a, T> = &'a mut dyn FnMut(&Link, bool) -> Result<Vec<Vec<T>>>;

/// How a line hangs on the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lead {
    Equivalent,
    /// After `=>`.
    Implied,
    /// It starts with a sign, and its first left side is `Value::Nothing`.
    Carried,
}

/// A line of work, as it was read.
#[derive(Clone, Debug)]
pub struct Statement {
    pub number: usize,
    pub typed: String,
    pub lead: Lead,
    pub claim: Claim,
    /// `None` for the default ring.
    pub ring: Option<Arc<Structure>>,
    /// For typesetting, where the claim still shows all that was typed.
    pub formula: Option<Line>,
    /// A blank line or a label stands before it.
    pub follows_gap: bool,
}
