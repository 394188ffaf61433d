//! `walk`: a trace one step at a time.

use kernel::error::Result;

use super::console::Screen;
use super::flags::has_escape_codes;
use crate::eval::Work;

const PROMPT: &str = "[Enter: next, a: all, q: stop] ";

/// The rule under a table's header or over a sum is no step of its own.
pub fn is_rule(block: &[String]) -> bool {
    block.iter().all(|line| line.chars().all(|letter| " -+|─┼│".contains(letter)))
}

pub fn run(screen: &mut Screen, work: &Work) -> Result<()> {
    let blocks = screen.console.transcript.layout(work.full).blocks(&work.steps);
    let mut is_paced = true;
    for (index, block) in blocks.iter().enumerate() {
        screen.console.transcript.lines(block)?;
        if is_paced && blocks.get(index + 1).is_some_and(|next| !is_rule(next)) && !is_rule(block) {
            let Some(reply) = screen.ask(PROMPT)? else { break };
            if has_escape_codes() {
                // The prompt is wiped, so that the steps read as one board.
                screen.console.transcript.line("\x1b[A\x1b[2K\x1b[A")?;
            }
            match reply.trim() {
                "q" | "Q" => break,
                "a" | "A" => is_paced = false,
                _ => {}
            }
        }
    }
    screen.console.transcript.flush()
}
