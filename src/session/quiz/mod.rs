//! `quiz`: the student works out the values that a trace marks.

pub(super) mod marking;
mod moves;
pub(super) mod questions;

use kernel::Result;
use kernel::message::Message;
use marking::Verdict;
use questions::{MARKER, Paper, Question};
use steps::render::text::{Layout, wrap};
use steps::trace::Line;

use super::Style;
use super::relay::Relay;
use crate::eval::Work;
use crate::syntax::Manner;

#[derive(PartialEq)]
enum Reply {
    RightAtOnce,
    Helped,
    Stop,
}

pub(super) fn is_stop(reply: &str) -> bool {
    ["q", "quit", "exit", ":q", ":quit"].contains(&reply)
}

pub(super) fn say(relay: &mut Relay, layout: &Layout, message: Message) -> Result<()> {
    relay.lines(wrap(&layout.printer.language.text(&message), layout.width.unwrap_or(usize::MAX)))
}

pub(super) fn show_blocks(relay: &mut Relay, blocks: &[Vec<String>]) -> Result<()> {
    relay.lines(blocks.iter().flatten().map(|line| line.replace(MARKER, "?")))
}

/// The moves that find the value, and then what it looks like.
pub(super) fn hints(question: &Question, layout: &Layout) -> Vec<Message> {
    let moves = question.moves.iter().map(|line| layout.printer.line(line));
    let moves = moves.map(|hint| message!("quiz-hint", hint = hint.trim_end_matches(['.', ':'])));
    moves.chain(marking::descriptions(&question.value).into_iter().map(|hint| message!("quiz-hint", hint))).collect()
}

pub fn run(relay: &mut Relay, work: &Work, style: Style) -> Result<()> {
    let mut paper = Paper::new(work.steps.clone(), work.result.as_ref());
    let layout = style.layout(relay.watch.language(), true);
    let board = layout.blocks(&work.steps);
    say(relay, &layout, message!("quiz-instructions"))?;
    let (mut shown, mut right, mut answered) = (0, 0, 0);
    for index in 0..paper.questions.len() {
        let Some(so_far) = paper.board(&layout, index) else { continue };
        show_blocks(relay, &so_far.blocks[shown.min(so_far.start)..])?;
        shown = so_far.start;
        match put(relay, &mut paper.questions[index..], &layout)? {
            Reply::Stop => {
                shown = board.len();
                break;
            }
            reply => (right, answered) = (right + usize::from(reply == Reply::RightAtOnce), answered + 1),
        }
    }
    relay.lines(board.iter().skip(shown).flatten())?;
    let count = paper.questions.len();
    relay.score = Some(message!("quiz-score", right, count, left = count - answered));
    Ok(())
}

/// An answer to a question that may as well come first moves that one to the front.
fn judge(relay: &Relay, typed: &str, questions: &mut [Question]) -> Verdict {
    relay.resume();
    let mark = |question: &Question| marking::mark(typed, question, relay.watch.language(), relay.context);
    let mut verdict = mark(&questions[0]);
    for index in 1..questions.len() {
        if matches!(verdict, Verdict::Wrong(_))
            && questions[0].is_interchangeable(&questions[index])
            && let right @ Verdict::Right { .. } = mark(&questions[index])
        {
            questions.swap(0, index);
            verdict = right;
        }
    }
    relay.watch.rest();
    verdict
}

/// Asks the first of the questions until the answer is right or has been shown.
fn put(relay: &mut Relay, questions: &mut [Question], layout: &Layout) -> Result<Reply> {
    let printer = &layout.printer;
    let label = questions[0].label.as_ref().map(|label| printer.line(label)).filter(|label| !label.is_empty());
    let prompt = match label {
        _ if questions[0].is_result => "?> ".to_owned(),
        Some(label) if label.contains(['=', '<', '>']) => format!("{label}: "),
        label => format!("{} = ", label.as_deref().unwrap_or("?")),
    };
    let answer = |question: &Question| printer.line(&Line::from(&question.value));
    let (mut outcome, mut hints) = (Reply::RightAtOnce, hints(&questions[0], layout).into_iter());
    loop {
        let Some(reply) = relay.frontend.ask(&prompt, Manner::Quiz)? else { return Ok(Reply::Stop) };
        let verdict = match reply.trim() {
            "" => {
                say(relay, layout, message!("quiz-answer", answer = answer(&questions[0])))?;
                return Ok(Reply::Helped);
            }
            "?" => {
                say(relay, layout, hints.next().unwrap_or(message!("quiz-no-more-hints")))?;
                continue;
            }
            typed => judge(relay, typed, questions),
        };
        let feedback = match verdict {
            Verdict::Right { is_reduced: true } => {
                return say(relay, layout, message!("quiz-correct")).map(|()| outcome);
            }
            Verdict::Right { .. } => {
                return say(relay, layout, message!("quiz-correct-as", answer = answer(&questions[0])))
                    .map(|()| outcome);
            }
            _ if is_stop(reply.trim()) => return Ok(Reply::Stop),
            Verdict::Unreadable(error) => message!("quiz-unreadable", cause = error),
            Verdict::Undecided(reason) => message!("quiz-undecided", reason = printer.line(&reason)),
            Verdict::Copied => message!("quiz-copied"),
            Verdict::OtherForm(reason) => message!("quiz-other-form", reason = printer.line(&reason)),
            Verdict::Wrong(fault) => {
                outcome = Reply::Helped;
                message!("quiz-wrong", fault)
            }
        };
        say(relay, layout, feedback)?;
    }
}
