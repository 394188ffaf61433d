//! `walk`: a trace one step at a time.

use kernel::Result;

use super::Style;
use super::relay::Relay;
use crate::eval::Work;
use crate::syntax::Manner;

/// The rule under a table's header or over a sum is no step of its own.
fn is_rule(block: &[String]) -> bool {
    block.iter().all(|line| line.chars().all(|letter| " -+|─┼│".contains(letter)))
}

pub fn run(relay: &mut Relay, work: &Work, style: Style) -> Result<()> {
    let language = relay.watch.language();
    let prompt = language.phrase(key!("walk-prompt")) + " ";
    let blocks = style.layout(language, work.full).blocks(&work.steps);
    let mut is_paced = true;
    for (index, block) in blocks.iter().enumerate() {
        relay.lines(block)?;
        if is_paced && blocks.get(index + 1).is_some_and(|next| !is_rule(next)) && !is_rule(block) {
            let Some(reply) = relay.frontend.ask(&prompt, Manner::Walk)? else { break };
            match reply.trim() {
                "q" | "Q" => break,
                "a" | "A" => is_paced = false,
                _ => {}
            }
        }
    }
    Ok(())
}
