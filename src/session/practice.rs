//! `practice`: exercises one after another, with each line of work marked as it comes.

use kernel::message::Message;
use kernel::{Context, Result};
use steps::check::{Mark, Verdict};
use steps::render;
use steps::render::text::Layout;
use steps::trace::{Line, Template, words};
use steps::value::Value;

use super::quiz::marking::{letters, plain_text, what_is_wrong};
use super::quiz::questions::Paper;
use super::quiz::{hints, is_stop, say, show_blocks};
use super::relay::Relay;
use crate::eval::{Exercise, Marked, Problem, Problems};
use crate::syntax::Manner;

const PROMPT: &str = "work> ";

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Unaided,
    Helped,
    Shown,
}

/// A remark of the judge, unless it gives the answer away.
fn without_answer(remark: &Line) -> Option<Line> {
    let Template::Words(key) = remark.template else { return Some(remark.clone()) };
    match key.name() {
        "check-lost" => Some(words!("check-lost-some")),
        "check-lines" => Some(words!("practice-not-equal")),
        "check-entry-differs" => {
            Some(words!("practice-entry-differs", row = remark.holes[0].clone(), column = remark.holes[1].clone()))
        }
        "check-difference" => None,
        _ => Some(remark.clone()),
    }
}

/// One exercise, from its statement to its answer.
struct Attempt<'a> {
    exercise: Exercise,
    result: Value,
    paper: Paper,
    layout: Layout<'a>,
    /// The board of the solution, and how many of its blocks have been shown.
    board: Vec<Vec<String>>,
    shown: usize,
    /// The first question that the work has not reached, and whether it has had its hint.
    next: usize,
    is_hinted: bool,
    lines: Vec<String>,
    /// The lines that were just refused, which may be some of the solutions, a line for each.
    refused: Vec<String>,
    /// It has had a hint, or a slip before those lines.
    is_helped: bool,
}

impl<'a> Attempt<'a> {
    fn new(problem: Problem, layout: Layout<'a>, context: &Context) -> Result<Self> {
        let Problem { text, steps, result } = problem;
        let (board, paper) = (layout.blocks(&steps), Paper::new(steps, None));
        let (exercise, lines, refused) = (Exercise::new(&text, context)?, Vec::new(), Vec::new());
        Ok(Self {
            exercise,
            result,
            paper,
            layout,
            board,
            shown: 0,
            next: 0,
            is_hinted: false,
            lines,
            refused,
            is_helped: false,
        })
    }

    /// First the move that comes next, and then the step itself.
    fn help(&mut self, relay: &mut Relay) -> Result<()> {
        self.is_helped = true;
        let Some(so_far) =
            (self.next < self.paper.questions.len()).then(|| self.paper.board(&self.layout, self.next)).flatten()
        else {
            show_blocks(relay, &self.board[std::mem::replace(&mut self.shown, self.board.len())..])?;
            return say(relay, &self.layout, message!("practice-no-more-steps"));
        };
        let (start, end) = (self.shown.min(so_far.start), so_far.blocks.len());
        self.is_hinted = !self.is_hinted;
        if self.is_hinted {
            show_blocks(relay, &so_far.blocks[start..])?;
            self.shown = so_far.start;
            let hint = hints(&self.paper.questions[self.next], &self.layout).into_iter().next();
            return say(relay, &self.layout, hint.unwrap_or(message!("practice-find-value")));
        }
        let is_later = |&index: &usize| self.paper.board(&self.layout, index).is_some_and(|own| own.start >= end);
        let count = self.paper.questions.len();
        (self.next, self.shown) = ((self.next..count).find(is_later).unwrap_or(count), end);
        show_blocks(relay, &self.board[start..end])
    }

    /// Help goes on from a line of the solution that the student has written.
    fn catch_up(&mut self, line: &str) {
        let (own, questions) = (letters(line), &self.paper.questions);
        let is_written =
            |&index: &usize| questions[index].formula.as_ref().is_some_and(|f| letters(&plain_text(f)) == own);
        if let Some(index) = (self.next..questions.len()).rfind(is_written) {
            self.shown = self.paper.board(&self.layout, index).map_or(self.shown, |so_far| so_far.blocks.len());
            (self.next, self.is_hinted) = (index + 1, false);
        }
    }

    fn mark(&self, relay: &Relay, more: &[String]) -> Result<Marked> {
        relay.resume();
        let marked =
            self.exercise.mark(&[&self.lines, more].concat().join("\n"), relay.watch.language(), relay.context);
        relay.watch.rest();
        marked
    }

    /// What to say of a line, or `None` if it is the answer.
    fn take(&mut self, relay: &Relay, line: &str) -> Result<Option<Message>> {
        self.refused.push(line.to_owned());
        let Marked { answer, last_line, .. } = self.mark(relay, &[line.to_owned()])?;
        let is_whole = |marked: Marked| marked.report.verdict == Verdict::Right;
        if self.refused.len() > 1 && !answer.is_right() && is_whole(self.mark(relay, &self.refused)?) {
            return Ok(None);
        }
        let Some(own) = last_line else { return Ok(self.refused.pop().map(|_| message!("practice-go-on"))) };
        let remarks = own
            .remarks
            .iter()
            .filter_map(without_answer)
            .map(|remark| self.layout.printer.line(&remark))
            .collect::<Vec<_>>()
            .join(" ");
        let expected = &self.exercise.expected;
        let feedback = match (own.verdict, answer) {
            (Verdict::Wrong, _) => return Ok(Some(message!("practice-wrong-line", remarks))),
            (Verdict::Undecided, _) => return Ok(self.refused.pop().map(|_| message!("practice-undecided", remarks))),
            (_, Mark::Right { .. }) => None,
            (Verdict::Given, Mark::Wrong(given)) if !line.contains(['=', '≡']) => {
                let fault = what_is_wrong(given.as_ref(), &self.result, expected.modulus.as_ref(), relay.context);
                return Ok(Some(message!("quiz-wrong", fault)));
            }
            (Verdict::Given, Mark::Wrong(_)) => Some(message!("practice-not-the-answer")),
            (_, Mark::OtherForm(reason)) => {
                Some(message!("practice-not-yet", reason = self.layout.printer.line(&reason)))
            }
            _ => Some(message!("practice-go-on")),
        };
        self.is_helped |= std::mem::take(&mut self.refused).len() > 1;
        self.lines.push(line.to_owned());
        self.catch_up(line);
        Ok(feedback)
    }

    /// `None` if the student stops.
    fn run(mut self, relay: &mut Relay) -> Result<Option<Outcome>> {
        let layout = self.layout;
        let ring = algebra::domain::Domain::Rationals;
        let answer = render::result_lines(&self.result, layout.printer.notation, &ring).join("; ");
        while let Some(reply) = relay.frontend.ask(PROMPT, Manner::Quiz)? {
            let feedback = match reply.trim() {
                "" => {
                    show_blocks(relay, &self.board[self.shown..])?;
                    return say(relay, &layout, message!("quiz-answer", answer)).map(|()| Some(Outcome::Shown));
                }
                "?" => {
                    self.help(relay)?;
                    continue;
                }
                line if is_stop(line) => break,
                // A stop or a limit costs only its own line.
                line => self.take(relay, line).unwrap_or_else(|error| Some(message!("quiz-unreadable", cause = error))),
            };
            match feedback {
                Some(feedback) => say(relay, &layout, feedback)?,
                None => {
                    say(relay, &layout, message!("practice-solved", answer))?;
                    return Ok(Some(if self.is_helped { Outcome::Helped } else { Outcome::Unaided }));
                }
            }
        }
        Ok(None)
    }
}

pub fn run(relay: &mut Relay, problems: &mut Problems) -> Result<()> {
    let style = relay.frontend.board(Manner::Quiz).ok_or_else(|| error!(Argument, "practice-needs-replies"))?;
    let (layout, mut outcomes) = (style.layout(relay.watch.language(), true), Vec::new());
    while let Some(problem) = problems.next(relay.context)? {
        let (number, text) = (outcomes.len() + 1, problem.text.clone());
        let attempt = Attempt::new(problem, layout, relay.context)?;
        // The time limit is on computing, not on thinking.
        relay.watch.rest();
        if number == 1 {
            say(relay, &layout, message!("practice-instructions"))?;
        }
        relay.lines([String::new(), layout.printer.language.text(&message!("practice-exercise", number, text))])?;
        let outcome = attempt.run(relay);
        relay.resume();
        let Some(outcome) = outcome? else { break };
        outcomes.push(outcome);
    }
    let [unaided, helped, shown] = [Outcome::Unaided, Outcome::Helped, Outcome::Shown]
        .map(|wanted| outcomes.iter().filter(|outcome| **outcome == wanted).count());
    say(relay, &layout, message!("practice-tally", count = outcomes.len(), unaided, helped, shown))
}
