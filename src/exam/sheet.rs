//! Running a sheet once for each version: comments are its text, and what it would show are its exercises.

use algebra::domain::Domain;
use kernel::message::Message;
use kernel::{Context, Error, Random, Result};
use steps::language::Language;
use steps::render::prose::{Prose, Run};
use steps::render::{self, Notation};
use steps::trace::{Step, Template};
use steps::value::Value;

use super::manifest::Points;
use crate::eval::{Output, State, Work, exercise_text};
use crate::syntax::{self, Statement};
use crate::transcript::{is_hidden, trailing_comment};

const MAX_EXERCISES: usize = 200;
/// Of text and exercises together, which a loop may print without end.
const MAX_ITEMS: usize = 2000;
const WORDS_FOR_POINTS: [&str; 8] = ["point", "points", "mark", "marks", "punto", "puntos", "ponto", "pontos"];

/// A line of a sheet, or the lines of one statement.
pub enum Entry {
    Heading(Prose),
    Comment(Prose),
    /// It ends a paragraph.
    Blank,
    Code {
        source: String,
        statements: Vec<Statement>,
        points: Points,
        is_hidden: bool,
    },
}

pub enum Item {
    Heading(Prose),
    Paragraph(Prose),
    Plot(Value),
    Steps(Vec<Step>),
    Exercise(Solved),
}

pub struct Solved {
    /// The call, which needs none of the sheet's names.
    pub problem: String,
    pub points: Points,
    pub steps: Vec<Step>,
    pub result: Value,
}

pub struct Version {
    pub number: usize,
    pub student: Option<String>,
    pub items: Vec<Item>,
}

impl Version {
    pub fn exercises(&self) -> impl Iterator<Item = &Solved> {
        self.items.iter().filter_map(|item| if let Item::Exercise(solved) = item { Some(solved) } else { None })
    }
}

/// From a comment such as `# 2.5 points`.
fn points(source: &str) -> Result<Points> {
    let words: Vec<_> = trailing_comment(source).unwrap_or_default().split_whitespace().collect();
    match *words {
        [number, word]
            if WORDS_FOR_POINTS.contains(&word.to_lowercase().as_str()) && !number.starts_with(char::is_alphabetic) =>
        {
            number
                .replace(',', ".")
                .parse()
                .ok()
                .and_then(Points::new)
                .ok_or_else(|| error!(Argument, "exam-bad-points", number))
        }
        _ => Ok(Points::ONE),
    }
}

impl Entry {
    /// It still runs, but puts nothing on the paper.
    pub fn hide(&mut self) {
        match self {
            Self::Code { is_hidden, .. } => *is_hidden = true,
            _ => *self = Self::Blank,
        }
    }

    pub fn read(source: &str, is_echoed: bool) -> Result<Self> {
        let (line, is_hidden) = (source.trim(), !is_echoed || is_hidden(source));
        let text = line.trim_start_matches('#').trim();
        Ok(match line.len() - line.trim_start_matches('#').len() {
            _ if text.is_empty() || line.starts_with("#!") => Self::Blank,
            0 => Self::Code {
                source: source.to_owned(),
                statements: syntax::parse(source)?,
                points: points(source)?,
                is_hidden,
            },
            _ if is_hidden => Self::Blank,
            1 => Self::Comment(Prose::of_comment(text)),
            _ => Self::Heading(Prose::of_comment(text)),
        })
    }
}

/// A value as it stands in a sentence.
pub fn inline(value: &Value, ring: &Domain) -> Prose {
    if let Value::Text(text) = value {
        return Prose::of_comment(text);
    }
    let lines = render::result_lines(value, Notation::Latex, ring).into_iter();
    Prose(lines.flat_map(|line| [Run::Text("; ".to_owned()), Run::Formula(line)]).skip(1).collect())
}

/// Keeps what a statement shows.
struct Collector {
    language: Language,
    is_posing: bool,
    items: Vec<Item>,
    notes: Vec<Message>,
}

impl Collector {
    fn new(language: Language, is_posing: bool) -> Self {
        Self { language, is_posing, items: Vec::new(), notes: Vec::new() }
    }

    fn push(&mut self, item: Item) -> Result<()> {
        self.items.push(item);
        if self.items.len() > MAX_ITEMS {
            Err(error!(Limit, "exam-length-limit", limit = MAX_EXERCISES))
        } else {
            Ok(())
        }
    }
}

impl Output for Collector {
    fn result(&mut self, value: &Value, ring: &Domain) -> Result<()> {
        match (exercise_text(value), value) {
            _ if !self.is_posing => Ok(()),
            (Some(problem), _) => {
                let (problem, points) = (problem.to_owned(), Points::ONE);
                self.push(Item::Exercise(Solved { problem, points, steps: Vec::new(), result: Value::Nothing }))
            }
            (None, Value::Plot(_)) => self.push(Item::Plot(value.clone())),
            (None, _) => self.push(Item::Paragraph(inline(value, ring))),
        }
    }

    fn work(&mut self, mut work: Work) -> Result<()> {
        // What to type for another method means nothing on paper.
        let is_advice = |step: &Step| matches!(step, Step::Note(line) if matches!(line.template, Template::Words(key) if key.name().starts_with("other-methods") || key.name() == "no-steps"));
        work.steps.retain(|step| !is_advice(step));
        work.shorten();
        self.push(Item::Steps(work.steps))
    }

    fn print(&mut self, values: &[Value], ring: &Domain) -> Result<()> {
        let runs = values.iter().flat_map(|value| [Run::Text(" ".to_owned())].into_iter().chain(inline(value, ring).0));
        self.push(Item::Paragraph(Prose(runs.skip(1).collect())))
    }

    fn page(&mut self, text: &str) -> Result<()> {
        self.push(Item::Paragraph(Prose::text(text)))
    }

    fn note(&mut self, note: Message) {
        if self.notes.len() < MAX_ITEMS {
            self.notes.push(note);
        }
    }

    fn language(&self) -> Language {
        self.language
    }

    fn is_posing(&self) -> bool {
        self.is_posing
    }
}

impl Solved {
    fn solve(&mut self, language: Language, context: &Context) -> Result<()> {
        let (mut state, mut output) = (State::new(context.seed), Collector::new(language, false));
        // Where the teaching method would take too long, the key still has the answer.
        if state.run(&format!("steps ({})", self.problem), context, &mut output).is_err() {
            output.items.clear();
            state.run(&format!("({})", self.problem), context, &mut output).map_err(Error::without_place)?;
        }
        let steps =
            output.items.into_iter().filter_map(|item| if let Item::Steps(steps) = item { Some(steps) } else { None });
        (self.steps, self.result) = (steps.flatten().collect(), state.answer.unwrap_or(Value::Nothing));
        Ok(())
    }
}

/// One version on its way through a sheet.
pub struct Draft {
    state: State,
    pub version: Version,
    is_in_paragraph: bool,
}

impl Draft {
    /// A version depends on the seed and its own number alone, so a class can grow without changing the others' papers.
    pub fn new(seed: u64, number: usize, student: Option<String>) -> Self {
        let mut random = Random::with_seed(seed);
        let own = (0..number).fold(seed, |_, _| random.u64(..));
        Self { state: State::new(own), version: Version { number, student, items: Vec::new() }, is_in_paragraph: false }
    }

    /// Gives the notes on the entry.
    pub fn run(&mut self, entry: &Entry, language: Language, context: &Context) -> Result<Vec<Message>> {
        let goes_on = std::mem::replace(&mut self.is_in_paragraph, matches!(entry, Entry::Comment(_)));
        let (items, mut output) = (&mut self.version.items, Collector::new(language, true));
        match (entry, items.last_mut()) {
            _ if self.state.has_quit => {}
            (Entry::Blank, _) => {}
            (Entry::Heading(text), _) => items.push(Item::Heading(text.clone())),
            (Entry::Comment(text), Some(Item::Paragraph(before))) if goes_on => {
                before.push(' ');
                before.0.extend(text.0.iter().cloned());
            }
            (Entry::Comment(text), _) => items.push(Item::Paragraph(text.clone())),
            (Entry::Code { source, statements, points, is_hidden }, _) => {
                for statement in statements {
                    self.state.execute(statement, source, context, &mut output)?;
                }
                for mut item in output.items.into_iter().filter(|_| !*is_hidden) {
                    if let Item::Exercise(solved) = &mut item {
                        solved.points = *points;
                        solved.solve(language, context)?;
                    }
                    items.push(item);
                }
            }
        }
        if self.version.exercises().count() > MAX_EXERCISES {
            return Err(error!(Limit, "exam-length-limit", limit = MAX_EXERCISES));
        }
        Ok(output.notes)
    }
}
