//! From the text of a line to what it claims. A modulus or a ring may be written once for a line, or for several.

use std::sync::Arc;

use kernel::{Context, Result};
use steps::check::{AnswerForm, Claim, Judge, Lead, Link, Relation, Statement};
use steps::trace::formula;
use steps::value::{Structure, Tree, Value};

use super::sides::{Operand, Suffix};
use crate::eval::{Output, State};
use crate::syntax::claims::{self, Body, Entry, Piece, Row};

/// What lasts from one line to the next.
#[derive(Clone, Default)]
pub struct Habits {
    /// Of `use`, or of an `in` that ended a line.
    pub ring: Option<Arc<Structure>>,
    /// That of the line before.
    pub modulus: Option<Value>,
    /// That of the whole block.
    pub standing_modulus: Option<Value>,
    follows_gap: bool,
}

pub struct Reader<'a> {
    pub(super) state: &'a mut State,
    pub context: &'a Context,
    pub output: &'a mut dyn Output,
    pub habits: Habits,
    /// The text is an answer, so it is read as mathematics only.
    pub is_restricted: bool,
    /// A line shows all that was typed of it, and no name has given way to its value.
    pub(super) is_faithful: bool,
    /// The modulus at hand comes from a later line.
    is_ahead: bool,
}

/// The signs and the operands of a chain, before its moduli are shared out.
struct Chain {
    operands: Vec<Operand>,
    signs: Vec<Relation>,
}

impl<'a> Reader<'a> {
    pub fn new(state: &'a mut State, context: &'a Context, output: &'a mut dyn Output) -> Self {
        let habits = Habits { ring: state.ring.clone(), ..Habits::default() };
        Self { state, context, output, habits, is_restricted: false, is_faithful: true, is_ahead: false }
    }

    /// The `mod m` or `in K` of a whole block.
    pub fn set_suffix(&mut self, suffix: &str) -> Result<()> {
        if !suffix.is_empty() {
            let statements = self.line(&format!("0 {suffix}"), 0).map_err(kernel::Error::without_place)?;
            self.habits.standing_modulus = statements[0].claim.last_side().and_then(|(_, modulus)| modulus.cloned());
        }
        Ok(())
    }

    /// Reads the rows to the judge.
    pub fn feed(&mut self, rows: &[Row], judge: &mut Judge) -> Result<()> {
        let forms = rows.iter().filter_map(|row| if let Entry::Form(word) = &row.entry { Some(word) } else { None });
        // One form is that of all the problems, wherever it stands.
        if let [only] = forms.collect::<Vec<_>>()[..]
            && !self.is_restricted
        {
            judge.form = Some(AnswerForm::named(only)?);
        }
        for (index, Row { number, entry }) in rows.iter().enumerate() {
            self.context.poll()?;
            match entry {
                Entry::Gap => self.habits.follows_gap = true,
                Entry::Rule | Entry::Form(_) if self.is_restricted => {}
                Entry::Rule => {
                    judge.close(self.context)?;
                    self.habits.modulus = None;
                }
                Entry::Form(word) => judge.form = Some(AnswerForm::named(word)?),
                Entry::Use(text) => {
                    if let Err(error) = self.use_ring(text) {
                        judge.push_failure(*number, text, &error, self.context)?;
                    }
                }
                Entry::Claim(text) => {
                    self.look_ahead(&rows[index..]);
                    match self.line(text, *number) {
                        Ok(statements) => statements.into_iter().try_for_each(|one| judge.push(one, self.context))?,
                        Err(_) if claims::is_title(text, !judge.has_lines()) => {
                            judge.push_heading(text, self.context)?
                        }
                        Err(error) => judge.push_failure(*number, text, &error, self.context)?,
                    }
                }
            }
        }
        Ok(())
    }

    /// A chain of `≡` over several lines may give its modulus only at its end.
    fn look_ahead(&mut self, rows: &[Row]) {
        let mut lines =
            rows.iter().filter_map(|row| if let Entry::Claim(text) = &row.entry { Some(text) } else { None });
        let is_carried =
            |text: &&String| text.starts_with(['≡', '=']) && !text.starts_with("=>") || text.starts_with("\\equiv");
        let has_modulus = |text: &&String| text.contains("mod") || text.contains("mód");
        if lines.next().is_some_and(|first| !is_carried(&first) && !has_modulus(&first))
            && let Some(text) = lines.take_while(is_carried).find(has_modulus)
        {
            let habits = self.habits.clone();
            let modulus = self.line(text, 0).ok().and_then(|_| self.habits.modulus.take());
            self.habits = Habits { modulus, ..habits };
            self.is_ahead = true;
        }
    }

    /// One statement for each part between arrows. An error has its place in the text.
    pub fn line(&mut self, text: &str, number: usize) -> Result<Vec<Statement>> {
        let mut read = |text: &str| {
            let pieces = claims::pieces(text, self.output.language().tag())?;
            pieces.iter().map(|piece| self.piece(piece, number)).collect::<Result<_>>()
        };
        let text = claims::before_row_operations(text);
        read(text).or_else(|error| claims::before_reason(text).map_or(Err(error), read))
    }

    fn piece(&mut self, piece: &Piece, number: usize) -> Result<Statement> {
        self.is_faithful = true;
        self.find_ring(&piece.body)?;
        let mut last = &piece.body;
        while let Body::All(parts) | Body::Any(parts) | Body::List(parts) = last {
            last = &parts[parts.len() - 1];
        }
        let closing = match last {
            Body::Chain { sides, signs } => {
                self.suffix(&sides[sides.len() - 1])?.map(|own| (own.modulus, !signs.contains(&Relation::Congruent)))
            }
            _ => None,
        };
        let is_ahead = std::mem::take(&mut self.is_ahead);
        let claim = self.body(&piece.body, closing.as_ref(), piece.lead == Lead::Carried, &mut None)?;
        let modulus = claim.last_side().and_then(|(_, modulus)| modulus.cloned());
        let keeps = is_ahead
            || self.is_restricted
            || !claim.variables().is_empty() && claim.links().iter().all(|link| !link.relation.is_order());
        self.habits.modulus = modulus.or(self.habits.modulus.take().filter(|_| keeps || piece.lead == Lead::Carried));
        let has_phrase = claim.links().is_empty() && claim.last_side().is_none();
        let formula = (self.is_faithful && !has_phrase && !piece.links_signs).then(|| match piece.lead {
            Lead::Implied => formula!("⇒ {}", claim.line()),
            _ => formula!("{}", claim.line()),
        });
        let is_rewriting = piece.lead == Lead::Carried || matches!(claim, Claim::Bare(..));
        let claim = match piece.links_signs && !is_rewriting {
            true => Claim::Any(vec![claim.with_sign(false)?, claim.with_sign(true)?]),
            false => claim,
        };
        let (typed, ring, follows_gap) =
            (piece.typed.clone(), self.habits.ring.clone(), std::mem::take(&mut self.habits.follows_gap));
        Ok(Statement { number, typed, lead: piece.lead, claim, ring, formula, follows_gap })
    }

    /// `closing` is the modulus that ends the line, and whether it stands after `=`. `subject` is the start of the
    /// chain before, which a bare value repeats, as in `x = 2 or 3`.
    fn body(
        &mut self,
        body: &Body,
        closing: Option<&(Value, bool)>,
        is_carried: bool,
        subject: &mut Option<(Operand, Relation)>,
    ) -> Result<Claim> {
        let (parts, join): (_, fn(Vec<Claim>) -> Claim) = match body {
            Body::Phrase(true) => return Ok(Claim::All(Vec::new())),
            Body::Phrase(false) => return Ok(Claim::Any(Vec::new())),
            Body::All(parts) => (parts, Claim::All),
            Body::Any(parts) => (parts, Claim::Any),
            Body::List(parts) => (parts, Claim::List),
            Body::Chain { sides, signs } => {
                if let ([side], []) = (&**sides, &**signs)
                    && let Some(claim) = self.membership(side)?
                {
                    return Ok(claim);
                }
                let modulus = closing.map(|(modulus, _)| modulus).or(self.habits.standing_modulus.as_ref());
                let is_continued = is_carried || signs.contains(&Relation::Congruent);
                let modulus = modulus.or(self.habits.modulus.as_ref().filter(|_| is_continued)).cloned();
                let operands = sides.iter().map(|side| self.operand(side, modulus.as_ref())).collect::<Result<_>>()?;
                let mut chain = Chain { operands, signs: signs.clone() };
                match subject.as_ref().filter(|_| signs.is_empty()) {
                    Some((left, sign)) => {
                        chain = Chain { operands: vec![left.clone(), chain.operands.remove(0)], signs: vec![*sign] }
                    }
                    None if is_carried => {
                        chain.operands.insert(0, Operand { tree: Tree::Leaf(Value::Nothing), suffix: None })
                    }
                    None => {
                        *subject = signs
                            .first()
                            .filter(|sign| sign.is_equality())
                            .map(|sign| (chain.operands[0].clone(), *sign))
                    }
                }
                return self.chain(chain, closing, is_carried);
            }
        };
        let mut parts =
            parts.iter().map(|part| self.body(part, closing, false, subject)).collect::<Result<Vec<_>>>()?;
        // `k in Z` only names the ring.
        parts.retain(|part| matches!(body, Body::Any(_)) || *part != Claim::All(Vec::new()));
        Ok(Claim::joined(join, parts))
    }

    fn chain(
        &mut self,
        Chain { mut operands, mut signs }: Chain,
        closing: Option<&(Value, bool)>,
        is_carried: bool,
    ) -> Result<Claim> {
        for (sign, pair) in signs.iter_mut().zip(operands.windows(2)) {
            if *sign == Relation::RowEquivalent && !pair.iter().any(|side| self.setting().is_list(&side.tree)) {
                *sign = Relation::Near;
            }
        }
        let is_congruence = |sign: &Relation| matches!(sign, Relation::Congruent | Relation::NotCongruent);
        let is_mixed = signs.iter().any(is_congruence);
        // In `17 mod 5 = 2` it is an operation, which gives the remainder.
        let is_operation = |operand: &Operand| {
            operand.suffix.as_ref().is_some_and(|own| {
                !own.is_bracketed && (own.modulus.as_integer().is_none() || operand.tree.variables().is_empty())
            })
        };
        let is_remainder = !is_mixed && operands[..operands.len() - 1].iter().any(is_operation);
        for operand in operands.iter_mut().filter(|operand| is_remainder && is_operation(operand)) {
            let modulus = operand.suffix.take().map(|own| own.modulus);
            operand.tree = Tree::Leaf(self.setting().remainder(&operand.tree, modulus.as_ref())?);
            self.is_faithful = false;
        }
        let own = |operands: &[Operand]| {
            operands.iter().find_map(|operand| operand.suffix.as_ref().map(|Suffix { modulus, .. }| modulus.clone()))
        };
        let standing = self.habits.standing_modulus.clone();
        if signs.is_empty() {
            let modulus = own(&operands).or(closing.map(|(modulus, _)| modulus.clone())).or(standing);
            return Ok(Claim::Bare(operands.remove(0).tree, modulus));
        }
        let is_parametric = operands.len() > 1
            && operands[operands.len() - 1].tree.variables().iter().any(|name| !operands[0].tree.has(name));
        let link = |(index, relation): (usize, Relation)| {
            let [left, right] = [index, index + 1].map(|at| operands[at].tree.clone());
            let written = own(&operands[index + 1..])
                .or_else(|| operands[..=index].iter().rev().find_map(|operand| own(std::slice::from_ref(operand))));
            let shared = closing.filter(|(_, follows_equals)| !is_remainder && (is_mixed || *follows_equals));
            let inherits =
                is_mixed || is_carried || self.is_restricted && !is_parametric && !left.variables().is_empty();
            let modulus = written.or(shared.map(|(modulus, _)| modulus.clone())).or(standing.clone());
            let modulus = modulus.or(self.habits.modulus.clone().filter(|_| inherits && !is_remainder));
            // Beside `≡`, a `=` between whole numbers is exact.
            let is_exact = is_mixed && !is_congruence(&relation) && [&left, &right].into_iter().all(is_whole);
            let takes_modulus = !(is_exact || relation.is_order() || relation == Relation::Near);
            Link { left, relation, right, modulus: modulus.filter(|_| takes_modulus) }
        };
        let links: Vec<_> = signs.into_iter().enumerate().map(link).collect();
        Ok(match links.first().filter(|_| links.len() == 1).and_then(Link::by_coordinates) {
            Some(equations) => Claim::joined(Claim::All, equations),
            None => Claim::Chain(links),
        })
    }
}

/// Whether it is built from whole numbers with no division, which would mean an inverse.
fn is_whole(tree: &Tree) -> bool {
    !tree.any(&mut |part| match part {
        Tree::Leaf(value) => value.as_integer().is_none(),
        Tree::Quotient(..) => true,
        Tree::Power(_, exponent) => exponent.as_leaf().and_then(Value::as_integer).is_some_and(|n| *n < 0),
        _ => false,
    })
}
