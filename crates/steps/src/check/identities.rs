//! A whole line that must hold for every value of its variables, and whether a first line is meant as one.

use super::forms::lone_variable;
use super::sets::Extra;
use super::{Checked, Claim, Link, Relation, Setting, Verdict};
use crate::prelude::*;

impl Setting<'_> {
    /// Whether the line sets a problem: it has unknowns, and does not hold for all their values.
    pub(super) fn is_condition(&self, claim: &Claim) -> Result<bool> {
        let is_polynomial_divisor = |link: &&Link| {
            matches!(link.relation, Relation::Divides | Relation::NotDivides) && !link.left.variables().is_empty()
        };
        let is_claim = |link: &&Link| is_polynomial_divisor(link) || link.relation == Relation::RowEquivalent;
        if claim.variables().is_empty() || claim.links().iter().any(is_claim) {
            return Ok(false);
        }
        let Claim::Chain(links) = claim else { return Ok(self.claim(claim)?.verdict != Verdict::Right) };
        let truths = links.iter().map(|link| self.is_identity(link)).collect::<Result<Vec<_>>>()?;
        // `A = B = C` with A = B an identity rewrites one expression, as does one that never comes to a number.
        let is_rewriting = links.len() > 1
            && links.iter().all(|link| link.relation.is_equality())
            && lone_variable(&links[0].left).is_none()
            && !links[links.len() - 1].right.variables().is_empty()
            && (truths.contains(&true) || claim.variables().len() == 1);
        Ok(truths.contains(&false) && !is_rewriting)
    }

    /// The verdict on a line that must hold for every value of its variables.
    pub(super) fn claim(&self, claim: &Claim) -> Result<Checked> {
        let mut checked = Checked::default();
        match claim {
            Claim::Bare(Tree::Leaf(Value::Boolean(true)), _) => {}
            Claim::Bare(Tree::Leaf(Value::Boolean(false)), _) => checked.verdict = Verdict::Wrong,
            Claim::Bare(..) => checked.add(Checked::of(Verdict::Undecided, [words!("check-no-claim")])),
            Claim::Chain(links) => {
                for link in links {
                    let mut own = self.identity(link)?;
                    if own.verdict > Verdict::Right && links.len() > 1 {
                        own.remarks.insert(0, words!("check-link", link = link.line()));
                    }
                    if own.verdict == Verdict::Wrong && link.relation != Relation::RowEquivalent {
                        own.add(self.slip_across(link)?.unwrap_or_default());
                    }
                    checked.add(own);
                }
            }
            Claim::All(parts) | Claim::List(parts) if !parts.is_empty() => {
                for part in parts {
                    let mut own = self.claim(part)?;
                    if let Some(link) = part.as_link().filter(|_| own.verdict > Verdict::Right) {
                        own.remarks.insert(0, words!("check-link", link = link.line()));
                    }
                    checked.add(own);
                }
            }
            _ if claim.parts().is_empty() => {
                checked.add(Checked::of(Verdict::Undecided, [words!("check-nothing-before")]))
            }
            _ if claim.variables().is_empty() => {
                let parts = claim.parts().iter().map(|part| self.claim(part)).collect::<Result<Vec<_>>>()?;
                checked = parts.into_iter().min_by_key(|part| part.verdict).unwrap_or_default();
            }
            _ => match self.outside(&Claim::All(Vec::new()), &claim.in_cases()?, &claim.variables())? {
                Extra::Nothing => {}
                Extra::These(values) => checked = Checked::of(Verdict::Wrong, [words!("check-fails-for", values)]),
                Extra::Unlisted => checked = Checked::of(Verdict::Wrong, [words!("check-fails-somewhere")]),
                Extra::Unknown(error) => checked = self.failure(&error)?,
            },
        }
        Ok(checked)
    }
}
