//! `quiz`: the student works out the values that a trace marks.

mod marking;

use marking::Verdict;

use super::console::Screen;
use crate::error::Result;
use crate::eval::Work;
use crate::render::text::{Layout, wrap};
use crate::render::{LinePrinter, Printer};
use crate::trace::{Content, Hole, Line, Step, ask, words};
use crate::value::Value;

const INTRODUCTION: &str = "Give each value marked ?. Type ? for a hint, an empty line for the answer, q to stop.";
/// Stands for the value in question while its step is looked for. No value prints it.
const MARKER: &str = "¿";

struct Question<'a> {
    hole: &'a Hole,
    value: &'a Value,
    /// The header of its column, in a table.
    label: Option<&'a Line>,
}

#[derive(PartialEq)]
enum Reply {
    RightAtOnce,
    Helped,
    Stop,
}

fn gather_line<'a>(line: &'a Line, label: Option<&'a Line>, questions: &mut Vec<Question<'a>>) {
    for hole in &line.holes {
        match &hole.content {
            Content::Value(value) => questions.extend(hole.asked.then_some(Question { hole, value, label })),
            Content::Lines(lines, _) => lines.iter().for_each(|inner| gather_line(inner, None, questions)),
        }
    }
}

fn gather<'a>(steps: &'a [Step], questions: &mut Vec<Question<'a>>) {
    for step in steps {
        match step {
            Step::Heading(line) | Step::Note(line) => gather_line(line, None, questions),
            Step::Equation { formula, reason } => {
                [formula, reason].into_iter().for_each(|line| gather_line(line, None, questions))
            }
            Step::Table(table) => {
                for (column, cell) in table.cell_rows().flat_map(|cells| cells.iter().enumerate()) {
                    gather_line(cell, table.headers.get(column).filter(|_| cell.template == "{}"), questions);
                }
            }
            Step::Nested(inner) => gather(inner, questions),
            Step::Omitted(_) => {}
        }
    }
}

/// The blocks of the board, with the first of `hidden` marked and the others blank.
fn masked(layout: Layout, steps: &[Step], hidden: &[Question]) -> Vec<Vec<String>> {
    let mask = |hole: &Hole| {
        let place = hole.asked.then(|| hidden.iter().position(|question| std::ptr::eq(question.hole, hole)))?;
        place.map(|place| if place == 0 { MARKER } else { "_" })
    };
    Layout { printer: LinePrinter { mask: &mask, ..layout.printer }, ..layout }.blocks(steps)
}

pub fn run(screen: &mut Screen, work: &Work) -> Result<()> {
    let mut steps = work.steps.clone();
    let mut questions = Vec::new();
    gather(&work.steps, &mut questions);
    if let (Some(result), true) = (&work.result, questions.is_empty()) {
        steps.push(Step::Note(words!("The result is {}.", ask(result.clone()))));
    }
    let mut questions = Vec::new();
    gather(&steps, &mut questions);
    let layout = screen.console.transcript.layout(true);
    let board = layout.blocks(&steps);
    say(screen, INTRODUCTION)?;
    let (mut shown, mut right, mut answered) = (0, 0, 0);
    for (index, question) in questions.iter().enumerate() {
        let blocks = masked(layout, &steps, &questions[index..]);
        let Some(place) = blocks.iter().position(|block| block.iter().any(|line| line.contains(MARKER))) else {
            continue;
        };
        // The finished board keeps its columns aligned, but a table may need cutting there and not here.
        let earlier = if blocks.len() == board.len() { &board } else { &blocks };
        screen.console.transcript.lines(earlier[shown.min(place)..place].iter().flatten())?;
        screen.console.transcript.lines(blocks[place].iter().map(|line| line.replace(MARKER, "?")))?;
        shown = place;
        match put(screen, question, &layout.printer)? {
            Reply::Stop => {
                shown = board.len();
                break;
            }
            reply => (right, answered) = (right + usize::from(reply == Reply::RightAtOnce), answered + 1),
        }
    }
    screen.console.transcript.lines(board.iter().skip(shown).flatten())?;
    let left = questions.len() - answered;
    let rest = if left > 0 { format!(", with {left} not answered") } else { String::new() };
    screen.score = Some(format!("Score: {right} of {} right at the first try{rest}.", questions.len()));
    screen.console.transcript.flush()
}

fn say(screen: &mut Screen, text: &str) -> Result<()> {
    let lines = wrap(text, screen.console.transcript.width.unwrap_or(usize::MAX));
    screen.console.transcript.lines(lines)
}

/// Asks until the answer is right or has been shown.
fn put(screen: &mut Screen, question: &Question, printer: &LinePrinter) -> Result<Reply> {
    let label = question.label.map(|label| printer.line(label)).filter(|label| !label.is_empty());
    let prompt = format!("{} = ", label.as_deref().unwrap_or("?"));
    let (mut outcome, mut hints) = (Reply::RightAtOnce, 0);
    loop {
        let Some(reply) = screen.ask(&prompt)? else { return Ok(Reply::Stop) };
        let verdict = match reply.trim() {
            "" => {
                say(screen, &format!("The answer is {}.", Printer::new(printer.notation).value(question.value).text))?;
                return Ok(Reply::Helped);
            }
            "?" => {
                say(screen, &format!("Hint: {}.", marking::hint(question.value, hints)))?;
                hints += 1;
                continue;
            }
            typed => {
                screen.console.watch.start();
                let verdict = marking::mark(typed, question.value, screen.context);
                screen.console.watch.rest();
                verdict
            }
        };
        match verdict {
            Verdict::Right => return say(screen, "Correct.").map(|()| outcome),
            _ if ["q", "quit", "exit", ":q", ":quit"].contains(&reply.trim()) => return Ok(Reply::Stop),
            Verdict::Unreadable(error) => say(screen, &format!("That cannot be read: {error}. Try again."))?,
            Verdict::Wrong(fault) => {
                outcome = Reply::Helped;
                say(screen, &format!("Wrong: {fault}. Try again."))?;
            }
        }
    }
}
