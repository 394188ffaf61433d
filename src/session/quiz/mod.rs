//! `quiz`: the student works out the values that a trace marks.

mod marking;

use std::iter::repeat;
use std::ptr::from_ref;

use kernel::Result;
use kernel::message::Message;
use marking::Verdict;
use rustc_hash::FxHashMap;
use steps::render::text::{Layout, wrap};
use steps::render::{LinePrinter, Printer};
use steps::trace::{Content, Hole, Line, Step, ask, words};
use steps::value::Value;

use super::Style;
use super::relay::Relay;
use crate::eval::Work;
use crate::syntax::Manner;

/// Stands for the value in question while its step is looked for. It is in no language, and one column wide.
const MARKER: &str = "\u{e000}";

struct Question<'a> {
    hole: &'a Hole,
    value: &'a Value,
    /// The header of its column, in a table.
    label: Option<&'a Line>,
    /// The same for all the questions of one step or row.
    row: usize,
}

#[derive(PartialEq)]
enum Reply {
    RightAtOnce,
    Helped,
    Stop,
}

fn gather_line<'a>(line: &'a Line, label: Option<&'a Line>, row: usize, questions: &mut Vec<Question<'a>>) {
    for hole in &line.holes {
        match &hole.content {
            Content::Value(value) => questions.extend(hole.asked.then_some(Question { hole, value, label, row })),
            Content::Lines(lines, _) => lines.iter().for_each(|inner| gather_line(inner, None, row, questions)),
        }
    }
}

fn gather<'a>(steps: &'a [Step], questions: &mut Vec<Question<'a>>) {
    for step in steps {
        let row = questions.len();
        match step {
            Step::Heading(line) | Step::Note(line) => gather_line(line, None, row, questions),
            Step::Equation { formula, reason } => {
                [formula, reason].into_iter().for_each(|line| gather_line(line, None, row, questions))
            }
            Step::Table(table) => {
                for cells in table.cell_rows() {
                    let row = questions.len();
                    for (column, cell) in cells.iter().enumerate() {
                        gather_line(cell, table.headers.get(column).filter(|_| cell.is_bare()), row, questions);
                    }
                }
            }
            Step::Nested(inner) => gather(inner, questions),
            Step::Checked(_) | Step::Omitted(_) => {}
        }
    }
}

/// The blocks of the board up to the one with the first of `hidden`, which is marked while the others are blank.
fn masked(layout: Layout, steps: &[Step], hidden: &[Question]) -> Vec<Vec<String>> {
    let masks: FxHashMap<_, _> = hidden
        .iter()
        .zip([MARKER].into_iter().chain(repeat("_")))
        .map(|(question, mask)| (from_ref(question.hole), mask))
        .collect();
    let mask = |hole: &Hole| masks.get(&from_ref(hole)).copied();
    let mut blocks = Layout { printer: LinePrinter { mask: &mask, ..layout.printer }, ..layout }.blocks(steps);
    blocks.truncate(
        blocks.iter().position(|block| block.iter().any(|line| line.contains(MARKER))).map_or(0, |place| place + 1),
    );
    blocks
}

/// Hiding only the question's own row keeps the columns in line, but a block of several lines may hold other rows.
fn board_so_far(layout: Layout, steps: &[Step], hidden: &[Question]) -> Vec<Vec<String>> {
    let blocks = masked(layout, steps, &hidden[..hidden.partition_point(|question| question.row == hidden[0].row)]);
    if blocks.last().is_some_and(|block| block.len() > 1) { masked(layout, steps, hidden) } else { blocks }
}

pub fn run(relay: &mut Relay, work: &Work, style: Style) -> Result<()> {
    let mut steps = work.steps.clone();
    let mut questions = Vec::new();
    gather(&work.steps, &mut questions);
    if let (Some(result), true) = (&work.result, questions.is_empty()) {
        steps.push(Step::Note(words!("quiz-result", result = ask(result.clone()))));
    }
    let mut questions = Vec::new();
    gather(&steps, &mut questions);
    let layout = style.layout(relay.watch.language(), true);
    let board = layout.blocks(&steps);
    say(relay, &layout, message!("quiz-instructions"))?;
    let (mut shown, mut right, mut answered) = (0, 0, 0);
    for (index, question) in questions.iter().enumerate() {
        let blocks = board_so_far(layout, &steps, &questions[index..]);
        let Some(place) = blocks.len().checked_sub(1) else { continue };
        relay.lines(blocks[shown.min(place)..].iter().flatten().map(|line| line.replace(MARKER, "?")))?;
        shown = place;
        match put(relay, question, &layout)? {
            Reply::Stop => {
                shown = board.len();
                break;
            }
            reply => (right, answered) = (right + usize::from(reply == Reply::RightAtOnce), answered + 1),
        }
    }
    relay.lines(board.iter().skip(shown).flatten())?;
    let left = questions.len() - answered;
    relay.score = Some(message!("quiz-score", right, count = questions.len(), left));
    Ok(())
}

fn say(relay: &mut Relay, layout: &Layout, message: Message) -> Result<()> {
    relay.lines(wrap(&layout.printer.language.text(&message), layout.width.unwrap_or(usize::MAX)))
}

/// Asks until the answer is right or has been shown.
fn put(relay: &mut Relay, question: &Question, layout: &Layout) -> Result<Reply> {
    let printer = &layout.printer;
    let label = question.label.map(|label| printer.line(label)).filter(|label| !label.is_empty());
    let prompt = format!("{} = ", label.as_deref().unwrap_or("?"));
    let (mut outcome, mut hints) = (Reply::RightAtOnce, 0);
    loop {
        let Some(reply) = relay.frontend.ask(&prompt, Manner::Quiz)? else { return Ok(Reply::Stop) };
        let verdict = match reply.trim() {
            "" => {
                say(
                    relay,
                    layout,
                    message!("quiz-answer", answer = Printer::new(printer.notation).value(question.value).text),
                )?;
                return Ok(Reply::Helped);
            }
            "?" => {
                say(relay, layout, message!("quiz-hint", hint = marking::hint(question.value, hints)))?;
                hints += 1;
                continue;
            }
            typed => {
                relay.resume();
                let verdict = marking::mark(typed, question.value, relay.context, relay.watch);
                relay.watch.rest();
                verdict
            }
        };
        match verdict {
            Verdict::Right => return say(relay, layout, message!("quiz-correct")).map(|()| outcome),
            _ if ["q", "quit", "exit", ":q", ":quit"].contains(&reply.trim()) => return Ok(Reply::Stop),
            Verdict::Unreadable(error) => say(relay, layout, message!("quiz-unreadable", cause = error))?,
            Verdict::Wrong(fault) => {
                outcome = Reply::Helped;
                say(relay, layout, message!("quiz-wrong", fault))?;
            }
        }
    }
}
