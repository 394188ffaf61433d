//! What paper allows inside the line of an equation: sums worked out on the way, and commas for "and" or "or".

use super::forms::isolated;
use super::{Checked, Claim, Link, Setting, Verdict};
use crate::prelude::*;

fn is_calculation(link: &Link) -> bool {
    link.variables().is_empty()
}

impl Setting<'_> {
    /// The verdict on the links between constants inside chains, as in `x = 6/2 = 3`, and the claim without them.
    pub(super) fn calculations(&self, claim: &Claim) -> Result<(Checked, Claim)> {
        let mut checked = Checked::default();
        let rest = claim.map(&mut |part| {
            let Claim::Chain(links) = part else { return Ok(part.clone()) };
            let mut kept: Vec<Link> = Vec::new();
            for link in links {
                // `x ≡ 2/3 (mod 6)` has no solution only because it has no meaning.
                for side in link.sides().into_iter().filter(|side| !is_calculation(link) && side.variables().is_empty())
                {
                    let value = self.domain_of(link).and_then(|domain| self.value(side, &domain));
                    if let Some(error) = value.err().filter(|error| error.kind() == ErrorKind::Undefined) {
                        checked.add(self.failure(&error)?);
                    }
                }
                let is_rewriting = || Ok::<_, Error>(link.relation.is_equality() && self.is_identity(link)?);
                if links.iter().all(is_calculation) || !(is_calculation(link) || links.len() > 1 && is_rewriting()?) {
                    kept.push(link.clone());
                    continue;
                }
                let mut own = self.claim(&link.clone().into())?;
                if own.verdict > Verdict::Right {
                    own.remarks.insert(0, words!("check-link", link = link.line()));
                }
                checked.add(own);
                if let Some(last) =
                    kept.last_mut().filter(|last| link.relation.is_equality() && last.right == link.left)
                {
                    last.right = link.right.clone();
                }
            }
            Ok(Claim::Chain(kept))
        })?;
        Ok((checked, rest))
    }

    /// Commas mean "and", but between values or intervals that exclude each other they mean "or".
    pub(super) fn without_commas(&self, claim: &Claim, unknowns: &[Symbol]) -> Result<Claim> {
        let parts = claim.parts().iter().map(|part| self.without_commas(part, unknowns)).collect::<Result<Vec<_>>>()?;
        match claim {
            Claim::Bare(..) | Claim::Chain(_) => return Ok(claim.clone()),
            Claim::All(_) => return Ok(Claim::All(parts)),
            Claim::Any(_) => return Ok(Claim::Any(parts)),
            Claim::List(_) => {}
        }
        let mut groups: Vec<Vec<Claim>> = Vec::new();
        for part in parts {
            let given = |link: &Link| {
                isolated(link, unknowns)
                    .filter(|(_, value)| unknowns.iter().all(|name| !value.has(name)))
                    .map(|(name, _)| name)
            };
            let excludes = |earlier: &Claim| {
                let (own, other) = (part.links(), earlier.links());
                let names: Option<Vec<_>> = own.iter().chain(&other).map(|link| given(link)).collect();
                let Some(names) = names.filter(|_| !own.is_empty() && !other.is_empty()) else { return Ok(false) };
                if !names[own.len()..].contains(&names[0]) || own[0].modulus != other[0].modulus {
                    return Ok(false);
                }
                if own[0].relation.is_equality() && other[0].relation.is_equality() {
                    return Ok(true);
                }
                let both = Claim::All(vec![part.clone(), earlier.clone()]).in_cases()?;
                Ok::<_, Error>(self.outside(&both, &Claim::Any(Vec::new()), unknowns)?.is_nothing())
            };
            let is_new = groups.last().map_or(Ok(true), |group| {
                group.iter().try_fold(false, |any, earlier| Ok::<_, Error>(any || excludes(earlier)?))
            })?;
            match groups.last_mut().filter(|_| !is_new) {
                Some(group) => group.push(part),
                None => groups.push(vec![part]),
            }
        }
        Ok(Claim::joined(Claim::Any, groups.into_iter().map(|group| Claim::joined(Claim::All, group))))
    }
}
