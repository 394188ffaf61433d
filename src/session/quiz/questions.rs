//! The questions of a trace, in the order in which the work is done, and the board as it stands at each.

use std::ptr::from_ref;

use kernel::Sorting;
use rustc_hash::FxHashMap;
use steps::render::LinePrinter;
use steps::render::text::Layout;
use steps::trace::{Content, Hole, Line, Row, Step, Table, Template, ask, words};
use steps::value::{Solutions, Value};

use super::marking::plain_text;
use super::moves::Place;

/// Stands for the value in question while its step is looked for. It is in no language, and one column wide.
pub const MARKER: &str = "\u{e000}";
/// The messages whose values may be given in either order.
const SYMMETRIC: [&str; 4] = ["school-or", "rule-sum-and-product", "rule-split-middle", "the-two-roots"];

/// Which step, which of its lines, and which of the values asked for in that line.
#[derive(Clone, Copy, PartialEq)]
struct Address {
    step: usize,
    line: usize,
    hole: usize,
}

#[derive(Clone)]
pub struct Question {
    address: Address,
    /// In a table.
    row: usize,
    pub value: Value,
    /// The header of its column.
    pub label: Option<Line>,
    pub modulus: Option<Value>,
    /// How to find it, from the least help to the most.
    pub moves: Vec<Line>,
    /// What the board already has that is equal to it, and so is no answer.
    pub given: Vec<Line>,
    /// The formula of its step.
    pub formula: Option<Line>,
    /// It carries an expression on, as `= ?` does.
    pub is_carried: bool,
    pub is_inverse: bool,
    pub is_result: bool,
    is_symmetric: bool,
}

impl Question {
    /// Whether an answer to the one may as well be given first.
    pub fn is_interchangeable(&self, other: &Self) -> bool {
        let place = |question: &Self| (question.address.step, question.address.line);
        self.is_symmetric && other.is_symmetric && place(self) == place(other)
    }
}

fn flattened(steps: &mut [Step]) -> Vec<&mut Step> {
    let parts = steps.iter_mut().flat_map(|step| match step {
        Step::Nested(inner) => flattened(inner),
        step => vec![step],
    });
    parts.collect()
}

/// Each with its row.
fn lines(step: &mut Step) -> Vec<(usize, &mut Line)> {
    match step {
        Step::Heading(line) | Step::Note(line) => vec![(0, line)],
        Step::Equation { formula, reason } => vec![(0, formula), (0, reason)],
        Step::Table(table) => {
            let rows = table.rows.iter_mut().enumerate().filter_map(|(row, cells)| match cells {
                Row::Cells(cells) => Some(cells.iter_mut().map(move |cell| (row, cell))),
                _ => None,
            });
            rows.flatten().collect()
        }
        _ => Vec::new(),
    }
}

fn asked_holes(line: &mut Line) -> Vec<&mut Hole> {
    let parts = line.holes.iter_mut().flat_map(|hole| match hole.content {
        Content::Value(_) => Vec::from_iter(hole.asked.then_some(hole)),
        Content::Lines(ref mut lines, _) => lines.iter_mut().flat_map(asked_holes).collect(),
    });
    parts.collect()
}

/// Each value asked for, with the way to it from the outermost line.
fn paths<'a>(line: &'a Line, above: &[Place<'a>]) -> Vec<Vec<Place<'a>>> {
    let parts = line.holes.iter().enumerate().flat_map(|(index, hole)| {
        let path = [above, &[Place { line, index }]].concat();
        match &hole.content {
            Content::Value(_) => Vec::from_iter(hole.asked.then_some(path)),
            Content::Lines(lines, _) => lines.iter().flat_map(|inner| paths(inner, &path)).collect(),
        }
    });
    parts.collect()
}

fn carries_on(formula: &Line) -> bool {
    matches!(formula.template, Template::Signs("= {}" | "≡ {}"))
}

/// Whether a reason follows from the value beside it, and so gives it away.
fn is_conclusion(reason: &Line) -> bool {
    plain_text(reason).starts_with("so ")
}

fn is_symmetric(place: &Place) -> bool {
    matches!(place.line.template, Template::Words(key) if SYMMETRIC.contains(&key.name()))
        || matches!(place.hole().content, Content::Lines(_, "·"))
}

/// What a line says of its own values.
fn questions_in(line: &Line, step: usize, number: usize) -> Vec<(bool, Question)> {
    let question = |(hole, path): (usize, Vec<Place>)| {
        let (own, setting) = (path.last()?.hole(), path.iter().rev().find(|place| !place.line.is_bare()));
        let Content::Value(value) = &own.content else { return None };
        let task = own.task.as_deref().cloned().unwrap_or_default();
        let modulus = task.modulus.or_else(|| path.iter().rev().find_map(Place::modulus));
        let question = Question {
            address: Address { step, line: number, hole },
            row: 0,
            value: value.clone(),
            label: None,
            moves: task.hint.into_iter().chain(setting.and_then(|place| place.hint(modulus.as_ref()))).collect(),
            modulus,
            given: setting.map(Place::sides_before).unwrap_or_default(),
            formula: None,
            is_carried: carries_on(line),
            is_inverse: setting.is_some_and(|place| place.inverted().is_some()),
            is_result: false,
            is_symmetric: path.iter().any(is_symmetric),
        };
        Some((task.is_first, question))
    };
    paths(line, &[]).into_iter().enumerate().filter_map(question).collect()
}

/// `earlier` are the formulas that lead up to this one.
fn of_equation(formula: &Line, reason: &Line, earlier: &[Line], step: usize) -> Vec<Question> {
    let [mut own, beside] = [(formula, 0), (reason, 1)]
        .map(|(line, number)| Vec::from_iter(questions_in(line, step, number).into_iter().map(|(_, found)| found)));
    for question in &mut own {
        if question.is_carried || question.value.has_variable() || question.value.as_tree().is_some() {
            question.given.extend(earlier.iter().flat_map(super::moves::sides));
        }
        let is_rewritten = question.is_carried || question.value.as_tree().is_some();
        question.moves.extend(match earlier.last().filter(|_| is_rewritten) {
            _ if reason.template == Template::Signs("") || is_conclusion(reason) || !question.moves.is_empty() => None,
            Some(before) => Some(words!("move-rewrite", before = super::moves::bare(before), reason = reason.clone())),
            None => beside.is_empty().then(|| words!("move-by-reason", reason = reason.clone())),
        });
        question.formula = Some(formula.clone());
    }
    // The common denominator is found before the line that has it.
    if carries_on(formula) { [beside, own].concat() } else { [own, beside].concat() }
}

/// `rule` is the sentence before the table.
fn of_table(table: &Table, rule: Option<&Line>, step: usize) -> Vec<Question> {
    let (mut keyed, mut number) = (Vec::new(), 0);
    for (row, cells) in table.rows.iter().enumerate() {
        let Row::Cells(cells) = cells else { continue };
        for (column, cell) in cells.iter().enumerate() {
            for (is_first, mut question) in questions_in(cell, step, number) {
                let header = table.headers.get(column);
                let operation = cells.last().filter(|last| table.is_matrix && !last.is_bare());
                question.row = row;
                question.label = header.filter(|_| cell.is_bare()).cloned();
                question.modulus = question.modulus.or_else(|| header.and_then(super::moves::column_modulus));
                if question.moves.is_empty() {
                    question.moves.extend(match operation {
                        Some(operation) => Some(words!("move-row-operation", operation = operation.clone())),
                        None => match (rule, header.filter(|header| header.template != Template::Signs(""))) {
                            (Some(rule), _) => Some(words!("move-by-rule", rule = rule.clone())),
                            (None, header) => header.map(|header| words!("move-by-header", header = header.clone())),
                        },
                    });
                }
                keyed.push((if table.is_worked_by_columns { (column, true) } else { (row, !is_first) }, question));
            }
            number += 1;
        }
    }
    keyed.order_by_key(|(key, _)| *key);
    keyed.into_iter().map(|(_, question)| question).collect()
}

fn gather(steps: &mut [Step]) -> Vec<Question> {
    let (mut questions, mut earlier, mut rule) = (Vec::new(), Vec::new(), None);
    for (index, step) in flattened(steps).into_iter().enumerate() {
        match &*step {
            Step::Heading(line) | Step::Note(line) => {
                questions.extend(questions_in(line, index, 0).into_iter().map(|(_, question)| question));
                rule = matches!(step, Step::Note(_)).then(|| line.clone());
            }
            Step::Equation { formula, reason } => {
                questions.extend(of_equation(formula, reason, &earlier, index));
                earlier.push(formula.clone());
            }
            Step::Table(table) => questions.extend(of_table(table, rule.take().as_ref(), index)),
            _ => {}
        }
    }
    questions
}

/// A trace and its questions.
pub struct Paper {
    pub steps: Vec<Step>,
    pub questions: Vec<Question>,
}

/// The board at one question.
pub struct Shown {
    /// Up to the end of the question's own.
    pub blocks: Vec<Vec<String>>,
    /// The first block that an answer changes.
    pub start: usize,
}

impl Paper {
    /// The result is asked for too, where the work leaves it to be put together.
    pub fn new(mut steps: Vec<Step>, result: Option<&Value>) -> Self {
        let questions = gather(&mut steps);
        let is_asked = |result: &Value| questions.iter().any(|question| question.value.plain() == result.plain());
        let is_left = |result: &&Value| match result {
            _ if questions.is_empty() => true,
            _ if result.any(&mut |part| part.as_decimal().is_some()) => false,
            Value::Factorization(_) => !is_asked(result),
            Value::Solutions(all) => {
                matches!(**all, Solutions::Spans { .. }) && steps.iter().any(|step| matches!(step, Step::Table(_)))
            }
            _ => false,
        };
        let Some(result) = result.filter(is_left) else { return Self { steps, questions } };
        steps.push(Step::Note(words!("quiz-result", result = ask(result.clone()))));
        let mut questions = gather(&mut steps);
        let has_work = questions.len() > 1;
        if let Some(last) = questions.last_mut() {
            last.is_result = true;
            last.moves.extend(has_work.then(|| words!("move-result")));
        }
        Self { steps, questions }
    }

    /// With the first of `hidden` marked, the others blank, and nothing that is worked out from them.
    fn masked(&self, layout: &Layout, hidden: &[Question]) -> Option<Shown> {
        let (mut steps, own) = (self.steps.clone(), &hidden[0]);
        let step = flattened(&mut steps).swap_remove(own.address.step);
        let (mut rows_around, mut hides_rest, mut hides_formula) = ((0, 0), false, false);
        match &*step {
            Step::Table(table) if table.is_worked_by_columns => rows_around = (own.row, table.rows.len() - own.row - 1),
            Step::Table(table) => hides_rest = !table.is_matrix,
            Step::Equation { formula, .. } if own.address.line == 1 => hides_formula = carries_on(formula),
            Step::Equation { reason, .. } => hides_rest = is_conclusion(reason),
            _ => {}
        }
        let mut masks = FxHashMap::default();
        for (number, (row, line)) in lines(step).into_iter().enumerate() {
            // What stands after a value in its row is a verdict on it, or is made from it.
            let is_question = line.is_formula && !asked_holes(line).is_empty();
            if hides_rest && row == own.row && number > own.address.line && !is_question {
                *line = Line::blank();
            }
            if hides_formula && number == 0 {
                masks.insert(from_ref(&line.holes[0]), "_");
            }
            for (place, hole) in asked_holes(line).into_iter().enumerate() {
                let address = Address { line: number, hole: place, ..own.address };
                let index = hidden.iter().position(|question| question.address == address);
                masks.extend(index.map(|index| (from_ref(&*hole), if index == 0 { MARKER } else { "_" })));
            }
        }
        let mask = |hole: &Hole| masks.get(&from_ref(hole)).copied();
        let mut blocks = Layout { printer: LinePrinter { mask: &mask, ..layout.printer }, ..*layout }.blocks(&steps);
        let place = blocks.iter().position(|block| block.iter().any(|line| line.contains(MARKER)))?;
        let (above, below) = if blocks[place].len() > 1 { (0, 0) } else { rows_around };
        blocks.truncate(place + below + 1);
        Some(Shown { blocks, start: place.saturating_sub(above) })
    }

    /// The board at this question. Hiding only its own row keeps the columns in line, but other rows may show with it.
    pub fn board(&self, layout: &Layout, index: usize) -> Option<Shown> {
        let own = &self.questions[index];
        let rest = &self.questions[index..];
        let of_step = &rest[..rest.partition_point(|question| question.address.step == own.address.step)];
        let of_row = of_step.iter().take_while(|question| question.row == own.row).count();
        let shown = self.masked(layout, &of_step[..of_row])?;
        let is_one_line = shown.blocks[shown.start..].iter().flatten().count() == 1;
        if is_one_line { Some(shown) } else { self.masked(layout, of_step) }
    }
}
