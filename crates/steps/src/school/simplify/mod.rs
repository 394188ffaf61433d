//! An expression worked down to its value from the inside out, a rule a line.
//! Source: schoolbook. A rule takes an operation whose operands are finished, and rewrites it.
//! Cost: a walk of the tree for each line, and the exact arithmetic of the rule.

mod fractions;
mod powers;
mod products;
mod residues;
mod roots;
mod settle;
mod sums;

use kernel::message::Key;
pub use residues::Reduction;

use super::terms::{divisors, exclusions, look_alike};
use crate::prelude::*;
use crate::trace::{Step, Template};

/// What is left after this many lines is not written out.
const MAX_LINES: usize = 120;
/// Nor is an expression with more parts, or with a number of more bits.
const MAX_PARTS: usize = 400;
const MAX_BITS: u64 = 4096;

/// What a rule makes of one operation.
struct Rewrite {
    /// Each with its reason.
    lines: Vec<(Tree, Line)>,
    /// Rewrites of one line and one family share that line, under this name if their reasons differ.
    family: Option<Key>,
    /// The steps of an algorithm behind the last line.
    work: Vec<Step>,
}

impl Rewrite {
    fn new(tree: Tree, reason: Line) -> Self {
        Self { lines: vec![(tree, reason)], family: None, work: Vec::new() }
    }

    fn of_family(tree: Tree, reason: Line, family: Key) -> Self {
        Self { family: Some(family), ..Self::new(tree, reason) }
    }

    /// Under a name that serves wherever the rule applies.
    fn named(tree: Tree, name: Key) -> Self {
        Self::of_family(tree, Line::text(name, Vec::new()), name)
    }

    fn of_lines(lines: Vec<(Tree, Line)>) -> Self {
        Self { lines, family: None, work: Vec::new() }
    }
}

/// An operation that is ready to be worked.
struct Site<'t> {
    tree: &'t Tree,
    brackets: usize,
    /// It stands in an exponent, where no modulus applies.
    is_whole: bool,
}

#[derive(Clone, Copy)]
struct Rules<'a> {
    context: &'a Context,
    reduction: Option<&'a Reduction>,
    /// The levels of sub-algorithms to record.
    depth: u32,
}

/// The lines of the board, and the steps of sub-algorithms before some of them.
#[derive(Default)]
struct Worked {
    lines: Vec<(Tree, Line, Vec<Step>)>,
}

/// Shows how a tree becomes its value, and gives that value. Under a reduction it is the representative over Q.
pub fn simplify(tree: &Tree, reduction: Option<&Reduction>, context: &Context, trace: &mut Trace) -> Result<Value> {
    if let Some(reduction) = reduction {
        reduction.introduce(trace);
    }
    let (value, has_lines) = work_out(tree, reduction, context, trace)?;
    if !has_lines {
        note!(trace, "already-simplest", expression = tree);
    }
    Ok(value)
}

/// The lines alone, and whether there were any.
pub(super) fn work_out(
    tree: &Tree,
    reduction: Option<&Reduction>,
    context: &Context,
    trace: &mut Trace,
) -> Result<(Value, bool)> {
    let start = reduction.map_or_else(|| Ok(tree.clone()), |reduction| reduction.lifted(tree, context))?;
    let mut rules = Rules { context, reduction, depth: trace.depth() };
    // The algorithm behind a lone power or quotient is all the work there is.
    if !matches!(rules.settle(&start, false)?, Tree::Power(base, _) | Tree::Quotient(_, base) if base.as_leaf().is_some())
    {
        rules.depth = rules.depth.saturating_sub(1);
    }
    let mut worked = Worked::default();
    let end = match rules.work(start.clone(), &mut worked) {
        // A division that the ring cannot do may still be exact.
        Err(error) if error.kind() == ErrorKind::Undefined && reduction.is_some() => {
            worked.lines.clear();
            let whole = Rules { reduction: None, ..rules }.work(start.clone(), &mut worked)?;
            rules.work(Tree::Leaf(whole), &mut worked)?
        }
        end => end?,
    };
    let has_lines = !worked.lines.is_empty();
    let sign = if reduction.is_some_and(Reduction::is_congruence) { "≡ {}" } else { "= {}" };
    let value = reduction.map_or_else(|| Ok(end.clone()), |reduction| reduction.element(&end, context))?;
    for (index, (line, reason, work)) in worked.lines.into_iter().enumerate() {
        if index == 0 {
            step!(trace, "{}", &start);
        }
        if !work.is_empty() {
            trace.push(Step::Nested(work));
        }
        step!(trace, sign, ask(Arranged { value: value.clone(), form: Form::Tree(line) }); reason);
    }
    let divisors = if reduction.is_none() { divisors(&start, context)? } else { Vec::new() };
    if !divisors.is_empty() {
        note!(trace, "excluded-values", conditions = exclusions(&divisors, context)?);
    }
    Ok((end, has_lines))
}

/// Whether no rule applies to it, outside any ring.
pub fn is_simplest(tree: &Tree, context: &Context) -> Result<bool> {
    Ok(Rules { context, reduction: None, depth: 0 }.settle(tree, false)?.as_leaf().is_some())
}

/// Whether it is of a size that one would work by hand.
pub fn is_hand_sized(tree: &Tree) -> bool {
    let mut parts = 0;
    !tree.any(&mut |part| {
        let coefficients = part.as_leaf().and_then(Value::coefficients).unwrap_or_default();
        parts += coefficients.len().max(1);
        parts > MAX_PARTS || coefficients.iter().any(|coefficient| coefficient.bits() > MAX_BITS)
    })
}

impl Rules<'_> {
    fn work(self, start: Tree, worked: &mut Worked) -> Result<Value> {
        let mut shown = start.clone();
        let mut tree = start;
        let mut rounds = 0;
        loop {
            self.context.poll()?;
            rounds += 1;
            tree = self.settle(&tree, false)?;
            let rewrite = if rounds.max(worked.lines.len()) >= MAX_LINES
                || !is_hand_sized(&tree) && tree.as_leaf().is_none()
            {
                let value =
                    self.reduction.map_or_else(|| tree.value(self.context), |ring| ring.value(&tree, self.context))?;
                Some(Rewrite::new(Tree::Leaf(value), words!("rule-too-long"))).filter(|_| tree.as_leaf().is_none())
            } else {
                None
            };
            let Some(Rewrite { lines, mut work, .. }) =
                rewrite.map_or_else(|| self.next(&tree), |all| Ok(Some(all)))?
            else {
                return tree.value(self.context);
            };
            for (line, reason) in lines {
                if !look_alike(&line, &shown) {
                    worked.lines.push((line.clone(), reason, std::mem::take(&mut work)));
                    shown = line.clone();
                }
                tree = line;
            }
        }
    }

    /// The next lines of the whole expression: the deepest bracket first, and in it powers, products, and then sums.
    fn next(self, tree: &Tree) -> Result<Option<Rewrite>> {
        if let Some(reduced) =
            self.reduction.map(|reduction| reduction.reduce_leaves(tree, self.context)).transpose()?.flatten()
        {
            return Ok(Some(reduced));
        }
        let mut sites = Vec::new();
        gather(tree, 0, false, &mut sites);
        sites.order_by_key(|site| (std::cmp::Reverse(site.brackets), precedence(site.tree)));
        let Some((first, others)) = sites.split_first() else { return Ok(None) };
        let mut rewrite = self.rewrite(first)?;
        let mut alike = Vec::new();
        for other in
            others.iter().filter(|other| rewrite.family.is_some() && precedence(other.tree) == precedence(first.tree))
        {
            let mut found = self.rewrite(other)?;
            if let (true, Some((part, reason))) = (found.family == rewrite.family, found.lines.pop()) {
                alike.push((other.tree, part, reason));
            }
        }
        for (line, reason) in &mut rewrite.lines {
            if let Some(family) = rewrite.family
                && alike.iter().any(|(.., other)| other.template != reason.template || !other.holes.is_empty())
            {
                *reason = Line { template: Template::Words(family), holes: Vec::new(), is_formula: false };
            }
            let images = alike.iter().map(|(site, part, _)| (*site, part)).chain([(first.tree, &*line)]);
            *line = replaced(tree, &images.collect::<Vec<_>>())?;
        }
        Ok(Some(rewrite))
    }

    fn rewrite(self, site: &Site) -> Result<Rewrite> {
        let rules = Self { reduction: self.reduction.filter(|_| !site.is_whole), ..self };
        if let Some(law) = powers::law(site.tree) {
            return Ok(law);
        }
        if let Some(rewrite) =
            rules.reduction.map(|reduction| reduction.rewrite(site.tree, rules)).transpose()?.flatten()
        {
            return Ok(rewrite);
        }
        let operands = site.tree.parts().into_iter().filter_map(Tree::as_leaf).cloned().collect::<Vec<_>>();
        let direct = |name: Key| Ok(Rewrite::named(Tree::Leaf(site.tree.value(self.context)?), name));
        match (site.tree, &*operands) {
            (Tree::Call(call), _) => {
                let name = if call.meaning.as_leaf().is_some() { key!("rule-call") } else { key!("rule-definition") };
                let rewrite = Rewrite::named(call.meaning.clone(), name);
                Ok(Rewrite {
                    work: call.work.clone(),
                    family: rewrite.family.filter(|_| call.work.is_empty()),
                    ..rewrite
                })
            }
            _ if operands.iter().any(|operand| operand.as_decimal().is_some()) => direct(key!("rule-decimals")),
            (Tree::Sum(terms), _) => sums::sum(terms, self.context),
            (Tree::Product(_), factors) => products::product(factors, self.context),
            (Tree::Quotient(..), [above, below]) => fractions::quotient(above, below, self.context),
            (Tree::Power(..), [base, exponent]) => powers::power(base, exponent, self.context),
            (Tree::Root(_, degree), [radicand]) => roots::root(radicand, *degree, self.context),
            (Tree::Negative(_), [operand]) => sums::negative(operand, self.context),
            (Tree::Absolute(_), [operand]) if operand.as_number().is_some_and(|z| !Surd::of(z).is_real()) => {
                let parts = Surd::of(operand.as_number().unwrap_or(&Scalar::ZERO)).parts();
                let squares = <[Surd; 2]>::from(parts).map(|part| Tree::Leaf(Value::Number(part.into())).power(2));
                Ok(Rewrite::new(Tree::sum(squares).root(2), formula!("|a + b·i| = √(a^2 + b^2)")))
            }
            _ => direct(key!("rule-absolute-value")),
        }
    }
}

fn precedence(tree: &Tree) -> u8 {
    match tree {
        _ if matches!(tree, Tree::Call(_)) || powers::law(tree).is_some() => 0,
        Tree::Power(..) | Tree::Root(..) | Tree::Absolute(_) => 1,
        Tree::Product(_) | Tree::Quotient(..) => 2,
        _ => 3,
    }
}

/// A term of a sum, and whether it is subtracted, if it is finished.
fn signed_leaf(term: &Tree) -> Option<(bool, &Value)> {
    match term {
        Tree::Negative(inner) => Some((true, inner.as_leaf()?)),
        _ => Some((false, term.as_leaf()?)),
    }
}

fn gather<'t>(tree: &'t Tree, brackets: usize, is_whole: bool, sites: &mut Vec<Site<'t>>) {
    let is_ready = match tree {
        Tree::Leaf(_) => return,
        Tree::Call(_) => true,
        Tree::Sum(terms) => terms.iter().all(|term| signed_leaf(term).is_some()),
        _ => powers::law(tree).is_some() || tree.parts().iter().all(|part| part.as_leaf().is_some()),
    };
    if is_ready {
        return sites.push(Site { tree, brackets, is_whole });
    }
    for (index, part) in tree.parts().into_iter().enumerate() {
        let is_bracket =
            matches!(part, Tree::Sum(_)) || !matches!(tree, Tree::Sum(_) | Tree::Product(_) | Tree::Negative(_));
        if !matches!(tree, Tree::Sum(_)) || signed_leaf(part).is_none() {
            gather(part, brackets + usize::from(is_bracket), is_whole || is_exponent(tree, index), sites);
        }
    }
}

fn is_exponent(tree: &Tree, index: usize) -> bool {
    matches!(tree, Tree::Power(..)) && index == 1
}

/// With other trees at these very places. A sum that comes to stand in a sum needs no brackets.
fn replaced(tree: &Tree, images: &[(&Tree, &Tree)]) -> Result<Tree> {
    let image = |part: &Tree| images.iter().find(|(site, _)| std::ptr::eq(*site, part)).map(|(_, image)| *image);
    match (image(tree), tree) {
        (Some(image), _) => Ok(image.clone()),
        (None, Tree::Call(_)) => Ok(tree.clone()),
        (None, Tree::Sum(terms)) => {
            let mut spliced = Vec::new();
            for term in terms {
                match image(term) {
                    Some(Tree::Sum(inner)) if !matches!(term, Tree::Sum(_)) => spliced.extend(inner.iter().cloned()),
                    _ => spliced.push(replaced(term, images)?),
                }
            }
            Ok(Tree::Sum(spliced))
        }
        (None, _) => tree.map_parts(&mut |part| replaced(part, images)),
    }
}
