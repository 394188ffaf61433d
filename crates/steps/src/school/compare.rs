//! Whether a comparison holds: each side is worked out, and fractions go over a common denominator.

use super::simplify::work_out;
use super::terms::{common_multiple, numerator_and_denominator};
use super::{Comparison, Condition, Reduction, Sign};
use crate::prelude::*;

pub fn compare(
    condition: &Condition,
    reduction: Option<&Reduction>,
    context: &Context,
    trace: &mut Trace,
) -> Result<bool> {
    if let Some(reduction) = reduction {
        reduction.introduce(trace);
    }
    condition.truth(&mut |Comparison { left, sign, right }| {
        let sides = [work_out(left, reduction, context, trace)?.0, work_out(right, reduction, context, trace)?.0];
        let mut written = sides.clone().map(Tree::Leaf);
        if sides.iter().all(|side| side.as_rational().is_some()) {
            let below = |side: &Value| numerator_and_denominator(side, context).map(|[_, below]| below);
            let denominators = [below(&sides[0])?, below(&sides[1])?];
            let common = common_multiple(&denominators, context)?;
            for (index, side) in sides.iter().enumerate().filter(|(index, _)| denominators[*index] != common) {
                written[index] = Tree::Leaf(side.multiply(&common, context)?).over(Tree::leaf(&common));
                step!(trace, "{} = {}", side, &written[index]; "rule-common-denominator", denominator = &common);
            }
        }
        let (found, holds) = match sign.is_order() {
            true => {
                let order = sides[0].compare(&sides[1])?;
                ([Sign::Less, Sign::Equal, Sign::Greater][(order as i8 + 1) as usize], sign.holds(order))
            }
            false => {
                let found = if sides[0].equals(&sides[1], context)? { Sign::Equal } else { Sign::NotEqual };
                (found, found == *sign)
            }
        };
        step!(trace, "{}", found.between(&written[0], &written[1]); "rule-compare-sides");
        Ok(holds)
    })
}
