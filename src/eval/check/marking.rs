//! Marking an answer against a value, and work against an exercise. The text is read as mathematics only: in a state of
//! its own, with no names, no statements, and no function but roots and absolute values.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::symbol::Symbol;
use kernel::{Context, Result};
use steps::check::{
    self, AnswerForm, Checked, Claim, Expected, Freedom, Judge, Lead, Link, Mark, MatrixFreedom, Report, Setting,
    Statement, Verdict,
};
use steps::language::Language;
use steps::render::{self, Notation, Printer};
use steps::trace::words;
use steps::value::{Structure, Tree, Value};

use super::parts;
use super::reader::Reader;
use crate::builtins::{self, Gives, Topic};
use crate::eval::modulo::Mode;
use crate::eval::silence::Silence;
use crate::eval::{Binding, Evaluator, State};
use crate::syntax::claims::{self, Entry, Row};
use crate::syntax::{self, Binary, Expression, Kind, StatementKind};

/// The functions whose list of results has no order that a student need keep.
const UNORDERED: [&str; 9] =
    ["roots", "divisors", "units", "zerodivisors", "sqrtmod", "primes", "primitiveroots", "ratroots", "elements"];
/// Those whose result may be left in any equal form, since arithmetic on their arguments does not give it.
const ANY_FORM: [&str; 7] = ["gcd", "lcm", "interpolate", "diff", "resultant", "groebner", "phi"];

/// What an answer is held against. Make it once, and mark many answers.
#[derive(Clone)]
pub struct Exercise {
    /// Its value, and the form that it is wanted in, which a caller may change.
    pub expected: Expected,
    /// The expression that the work carries on, or the condition that it solves.
    start: Option<Claim>,
    ring: Option<Arc<Structure>>,
    letters: Vec<Symbol>,
    /// What may stand before the answer, as `gcd(12, 18)` does in `gcd(12, 18) = 6`. They have no spaces.
    labels: Vec<String>,
    /// The first argument of a function of matrices, and the modulus of its entries.
    matrix: Option<(Value, Option<Value>)>,
}

pub struct Marked {
    /// Its verdict is `Right` only if no line is wrong or undecided and the last is the answer. A wrong or missing
    /// answer makes the last line wrong. With no lines at all the verdict is `Wrong`.
    pub report: Report,
    /// Of the last line alone, whatever led to it.
    pub answer: Mark,
    /// The verdict on the last line as a step of the work, before it is held against the answer.
    pub last_line: Option<Checked>,
}

/// Marks one typed answer. An error says why it cannot be read.
pub fn mark_answer(typed: &str, expected: &Expected, language: Language, context: &Context) -> Result<Mark> {
    let exercise = Exercise::of_value(expected.clone());
    let rows = claims::rows(typed, 1);
    let (mut state, mut output) = (exercise.state(context), Silence::in_language(language));
    let mut reader = exercise.reader(&mut state, context, &mut output);
    for row in &exercise.prepared(rows, language) {
        let mut row = row.clone();
        if parts::of(&expected.value).is_some() {
            parts::strip(&mut row);
        }
        if let Entry::Claim(text) = &row.entry {
            reader.line(text, row.number).map_err(kernel::Error::without_place)?;
        }
    }
    let Marked { report, answer, .. } = exercise.mark(typed, language, context)?;
    Ok(if answer.is_right() && report.first_wrong().is_some() { Mark::Wrong(None) } else { answer })
}

fn without_spaces(text: &str) -> String {
    text.chars().filter(|letter| !letter.is_whitespace() && *letter != '*').collect()
}

impl Exercise {
    /// A question whose text is not at hand. Its ring and variables are those of the value.
    pub fn of_value(expected: Expected) -> Self {
        let (mut ring, mut letters) = (None, Vec::new());
        expected.value.any(&mut |part| {
            if let Some(space) = part.space() {
                letters.extend(space.variables.iter().cloned());
                ring = ring
                    .take()
                    .or((!space.domain.is_numeric()).then(|| Structure::Domain(space.domain.clone()).into()));
            }
            false
        });
        let start = check::solutions_claim(&expected.value).filter(|claim| !claim.variables().is_empty());
        letters.extend(start.iter().flat_map(Claim::variables));
        Self { expected, start, ring, letters, labels: Vec::new(), matrix: None }
    }

    /// From its text: a call such as `xgcd(1005, 450)` or `factor(x^4 + 1) mod 3`, or an expression to simplify.
    pub fn new(text: &str, context: &Context) -> Result<Self> {
        let Some(StatementKind::Expression(whole)) = syntax::parse(text)?.pop().map(|statement| statement.kind) else {
            return Err(error!(Syntax, "check-not-expression", text));
        };
        let (mut state, mut output) = (State::new(context.seed), Silence::default());
        let mut evaluator = Evaluator::new(&mut state, text, context, &mut output);
        let mut exercise = Self::of_value(Expected::new(evaluator.evaluate(&whole, Mode::WHOLE)?));
        let (mut call, mut modulus) = (whole.ungrouped(), None);
        while let Kind::Binary(operator @ (Binary::Modulo | Binary::In), body, right) = &call.kind {
            match operator {
                Binary::Modulo => modulus = Some(evaluator.modulus(right)?),
                _ => exercise.ring = evaluator.ring_or_value(right)?.as_ring(context)?.map(Arc::new).or(exercise.ring),
            }
            call = body.ungrouped();
        }
        whole.each(&mut |part| {
            exercise
                .letters
                .extend(part.as_name().filter(|name| steps::spelling::is_variable_name(name.as_str())).cloned())
        });
        exercise
            .letters
            .retain(|name| name.as_str() != "I" && crate::eval::names::standard_ring(name.as_str()).is_none());
        let application = if let Kind::Apply(application) = &call.kind { Some(application) } else { None };
        let builtin = application
            .and_then(|own| builtins::find(own.name.as_str()))
            .filter(|own| !["sqrt", "abs", "root"].contains(&own.name));
        let (name, arguments) = builtin
            .zip(application)
            .map_or(("", std::slice::from_ref(call)), |(builtin, own)| (builtin.name, &own.arguments));
        let ring = exercise.ring.clone().unwrap_or(Structure::Domain(Domain::Rationals).into());
        let values = evaluator.under(ring, false, |evaluator| {
            Ok(Vec::from_iter(
                arguments
                    .iter()
                    .map_while(|argument| evaluator.evaluate(argument, Mode::WHOLE).ok().filter(|_| !name.is_empty())),
            ))
        })?;
        if let Some(builtin) = builtin {
            let brackets = without_spaces(&call.span.of(text)[call.span.of(text).find('(').unwrap_or(0)..]);
            exercise.labels = builtin.names().flat_map(|name| [format!("{name}{brackets}"), name.to_owned()]).collect();
        }
        exercise.adapt(name, &values, modulus.clone());
        if let Some(matrix) = values.first().filter(|first| first.as_list().is_some())
            && let Some(builtin) = builtin.filter(|own| own.topic == Topic::Matrices || own.name == "inverse")
        {
            let Expected { value, modulus: own, .. } = &mut exercise.expected;
            if builtin.gives != Gives::Counts && !value.holds_polynomial() && !matches!(value, Value::Boolean(_)) {
                own.clone_from(&modulus);
            }
            exercise.matrix = Some((matrix.clone(), modulus.clone()));
        }
        let subject = match (name, arguments) {
            ("solve", _) => Some(conditions(arguments, text)),
            ("" | "factor" | "expand" | "simplify" | "apart" | "completesquare" | "sqfree", [subject]) => {
                Some(subject.span.of(text).to_owned())
            }
            ("powmod", [base, exponent, _]) => Some(format!("({})^({})", base.span.of(text), exponent.span.of(text))),
            ("inverse", [element, _]) => Some(format!("({})^-1", element.span.of(text))),
            ("multiply", [a, b]) => Some(format!("({})*({})", a.span.of(text), b.span.of(text))),
            _ => None,
        };
        if let Some(subject) = subject {
            exercise.set_start(&subject, name == "solve", modulus, context)?;
        }
        Ok(exercise)
    }

    /// What the function leaves open about its result.
    fn adapt(&mut self, name: &str, arguments: &[Value], modulus: Option<Value>) {
        let expected = &mut self.expected;
        let is_in_ring =
            expected.value.holds_polynomial() && modulus.as_ref().is_none_or(|modulus| modulus.as_integer().is_some());
        expected.is_worked_out = !ANY_FORM.contains(&name);
        expected.modulus = modulus.filter(|_| !is_in_ring && (name.is_empty() || name == "inverse"));
        match (name, arguments) {
            ("factor", _) => expected.form = Some(AnswerForm::Factored),
            ("solve", _) => expected.form = Some(AnswerForm::Solved),
            ("", _) if expected.modulus.is_some() => expected.form = Some(AnswerForm::Lowest),
            ("powmod", [_, _, modulus]) | ("inverse", [_, modulus]) => expected.modulus = Some(modulus.clone()),
            ("xgcd", [a, b]) => expected.freedom = Freedom::Bezout([a.clone(), b.clone()]),
            ("foursquares", _) => expected.freedom = Freedom::Squares,
            ("twosquares" | "quadraticresidues", _) => expected.freedom = Freedom::Order,
            ("rootofunity", [order, ..]) => {
                expected.freedom =
                    order.as_integer().map_or(Freedom::None, |order| Freedom::OfOrder(order.into_owned()))
            }
            ("gcd" | "lcm" | "groebner", _) => expected.freedom = Freedom::Unit,
            ("radical", _) => expected.freedom = Freedom::Generators(steps::check::Ideals::One),
            ("components", _) => expected.freedom = Freedom::Generators(steps::check::Ideals::Primes),
            ("primary", _) => expected.freedom = Freedom::Generators(steps::check::Ideals::Primary),
            ("basis", _) => expected.freedom = Freedom::Order,
            ("crt", [residues, moduli]) if !expected.value.holds_polynomial() => {
                let congruence = |(residue, modulus): (&Value, &Value)| {
                    Link::equation(Tree::leaf(Symbol::new("x")), Tree::leaf(residue), Some(modulus.clone()))
                };
                self.start =
                    Some(Claim::joined(Claim::All, residues.as_slice().iter().zip(moduli.as_slice()).map(congruence)));
                self.letters.push(Symbol::new("x"));
                expected.form = Some(AnswerForm::Solved);
            }
            ("eigenvalues", _) => expected.freedom = Freedom::Order,
            ("kernel" | "image" | "rowspace" | "spansum" | "spanintersect", _) | ("eigenvectors", [_, _]) => {
                expected.freedom = Freedom::Matrix(MatrixFreedom::Basis)
            }
            ("gramschmidt", _) => expected.freedom = Freedom::Matrix(MatrixFreedom::Lengths),
            ("diagonalize" | "jordan" | "frobenius", [matrix]) if matches!(expected.value, Value::Tuple(_)) => {
                expected.freedom = Freedom::Matrix(MatrixFreedom::Similarity(matrix.clone()))
            }
            ("lu", [matrix]) => expected.freedom = Freedom::Matrix(MatrixFreedom::Triangles(matrix.clone())),
            _ if UNORDERED.contains(&name) => expected.freedom = Freedom::Order,
            _ => {}
        }
    }

    /// Where the text does not read as a claim, as that of a matrix does not, the value alone serves.
    fn set_start(
        &mut self,
        subject: &str,
        is_condition: bool,
        modulus: Option<Value>,
        context: &Context,
    ) -> Result<()> {
        let (mut state, mut output) = (self.state(context), Silence::default());
        let mut reader = self.reader(&mut state, context, &mut output);
        reader.is_restricted = false;
        reader.habits.standing_modulus = if is_condition { modulus } else { self.expected.modulus.clone() };
        let claim =
            reader.line(subject, 0).ok().and_then(|mut statements| statements.pop()).map(|statement| statement.claim);
        context.poll()?;
        let Some(claim) = claim else { return Ok(()) };
        if !is_condition {
            self.start = Some(claim);
            return Ok(());
        }
        let claim = claim.map(&mut |part| match part {
            Claim::Bare(tree, modulus) => Ok(Link::equation(tree.clone(), Tree::leaf(0), modulus.clone()).into()),
            _ => Ok(part.clone()),
        })?;
        let is_imaginary = |value: &Value| match value {
            Value::Number(number) => !algebra::domain::Surd::of(number).is_real(),
            _ => value.as_decimal().is_some_and(|decimal| !decimal.imaginary.contains_zero()),
        };
        if self.ring.is_none() && self.expected.value.any(&mut |value| is_imaginary(value)) {
            self.ring = Some(Structure::Complex.into());
        }
        // With letters that are no unknowns, the key holds where nothing that it divides by is zero.
        let mut unknowns = Vec::new();
        if let Value::Solutions(solutions) = &self.expected.value {
            unknowns.extend(
                solutions.listed().into_iter().flatten().flat_map(|one| &one.assignments).map(|(name, _)| name.clone()),
            );
        }
        let has_parameters = !unknowns.is_empty() && claim.variables().iter().any(|name| !unknowns.contains(name));
        if !has_parameters && !claim.variables().is_empty() {
            self.start = Some(claim);
        }
        Ok(())
    }

    fn state(&self, context: &Context) -> State {
        let mut state = State::new(context.seed);
        self.letters.iter().for_each(|name| state.scope.set(name, Binding::Variable));
        state.scope.begin();
        (state.ring, state.ring_stamp) = (self.ring.clone(), state.scope.stamp());
        state
    }

    fn reader<'a>(&self, state: &'a mut State, context: &'a Context, output: &'a mut Silence) -> Reader<'a> {
        let mut reader = Reader::new(state, context, output);
        let own = self.start.as_ref().and_then(Claim::last_side).and_then(|(_, modulus)| modulus);
        let own = own.or(self.matrix.as_ref().and_then(|(_, modulus)| modulus.as_ref()));
        (reader.is_restricted, reader.habits.modulus) = (true, self.expected.modulus.clone().or(own.cloned()));
        reader
    }

    /// Labels go, yes and no become truth values, and the pair that `crt` gives becomes a congruence.
    fn prepared(&self, mut rows: Vec<Row>, language: Language) -> Vec<Row> {
        let suffix = self.ring_suffix();
        for row in &mut rows {
            let Entry::Claim(text) = &mut row.entry else { continue };
            text.truncate(text.strip_suffix(&suffix).map_or(text.len(), str::len));
            // `p(x) =` names the polynomial that follows.
            let is_function = |label: &str| {
                let (name, letter) = label.strip_suffix(')').and_then(|call| call.split_once('(')).unwrap_or_default();
                steps::spelling::is_variable_name(name)
                    && steps::spelling::is_variable_name(letter)
                    && !self.is_condition()
                    && !self.letters.iter().any(|known| known.as_str() == name)
            };
            if let Some((label, rest)) = text.split_once('=').map(|(label, rest)| (without_spaces(label), rest))
                && (is_function(&label) || self.labels.iter().any(|known| known.eq_ignore_ascii_case(&label)))
            {
                *text = rest.trim().to_owned();
            }
            let is_word = |key| {
                let is_in =
                    |language: Language| language.phrase(key).split(' ').any(|word| word == text.to_lowercase());
                is_in(language) || is_in(Language::ENGLISH)
            };
            match self.expected.value.plain() {
                Value::Boolean(_) if is_word(key!("quiz-yes")) => *text = "true".to_owned(),
                Value::Boolean(_) if is_word(key!("quiz-no")) => *text = "false".to_owned(),
                Value::Text(word) if text.eq_ignore_ascii_case(word) => *text = format!("{word:?}"),
                Value::Tuple(pair) if self.is_condition() => {
                    let is_number = |part: &str| part.trim().parse::<rug::Integer>().is_ok();
                    let inner = text.trim_start_matches('(').trim_end_matches(')');
                    match inner.split_once(',').filter(|(residue, modulus)| is_number(residue) && is_number(modulus)) {
                        Some((residue, modulus)) => *text = format!("x ≡ {residue} (mod {})", modulus.trim()),
                        None if is_number(text.trim_start_matches(['x', ' ', '='])) => {
                            *text = format!("{text} (mod {})", pair[1])
                        }
                        None => {}
                    }
                }
                _ => {}
            }
        }
        rows
    }

    /// What ends the answer as it prints, where that would be refused or taken for the modulus of the work:
    /// ` in Q[a]/(a^2 - 2)`, or ` (mod 3)` beside a polynomial modulus.
    fn ring_suffix(&self) -> String {
        let Expected { value, modulus, .. } = &self.expected;
        let whole = render::result_lines(value, Notation::Plain, &Domain::Rationals).concat();
        let suffix = whole.strip_prefix(&Printer::new(Notation::Plain).value(value).text);
        let is_dropped =
            |suffix: &&str| suffix.starts_with(" in ") || modulus.as_ref().is_some_and(Value::has_variable);
        suffix.filter(is_dropped).unwrap_or_default().to_owned()
    }

    fn is_condition(&self) -> bool {
        self.start.as_ref().is_some_and(|start| !matches!(start, Claim::Bare(..)))
    }

    /// Judges lines that are work, or just an answer. Only a stop or a limit of the context is an error.
    pub fn mark(&self, lines: &str, language: Language, context: &Context) -> Result<Marked> {
        let mut rows = self.prepared(claims::rows(lines, 1), language);
        let Some(key) = parts::of(&self.expected.value) else { return self.mark_rows(rows, language, context) };
        let stated: Vec<_> = rows.iter_mut().filter_map(|row| Some((parts::strip(row)?, row.clone()))).collect();
        let mut marked = self.mark_rows(rows, language, context)?;
        let is_solved = marked.answer.is_right();
        for count in key.iter().filter_map(|part| part.multiplicity).filter(|_| is_solved) {
            let rows = stated.iter().filter(|(own, _)| *own == count).map(|(_, row)| row.clone()).collect();
            let points = Self::of_value(Expected::new(parts::with_multiplicity(key, count)));
            if !points.mark_rows(rows, language, context)?.answer.is_right() {
                (marked.answer, marked.report.verdict) =
                    (Mark::OtherForm(words!("check-multiplicities")), Verdict::Wrong);
            }
        }
        Ok(marked)
    }

    fn mark_rows(&self, mut rows: Vec<Row>, language: Language, context: &Context) -> Result<Marked> {
        let marked = self.judged(&rows, language, context)?;
        if marked.report.verdict == Verdict::Right || !self.is_condition() {
            return Ok(marked);
        }
        // `solve` prints a solution a line, and so may a student.
        rows.retain(|row| !matches!(row.entry, Entry::Gap));
        while let [.., Row { entry: Entry::Claim(before), .. }, Row { entry: Entry::Claim(last), .. }] = &mut *rows
            && self.gives_value(before)
            && self.gives_value(last)
        {
            // Components need not name the same unknowns, so a comma would not part them.
            *before = match parts::of(&self.expected.value) {
                Some(_) => format!("({before}) or ({last})"),
                None => format!("{before}, {last}"),
            };
            rows.pop();
            let joined = self.judged(&rows, language, context)?;
            if joined.report.verdict == Verdict::Right {
                return Ok(joined);
            }
        }
        Ok(marked)
    }

    /// Whether an unknown stands alone in the line.
    fn gives_value(&self, line: &str) -> bool {
        line.split(['=', '≡', '<', '>', '≤', '≥'])
            .any(|side| self.letters.iter().any(|name| name.as_str() == side.trim()))
    }

    fn judge(&self, context: &Context) -> Result<Judge> {
        let statement = |claim: &Claim| {
            let (claim, ring) = (claim.clone(), self.ring.clone());
            Statement {
                number: 0,
                typed: String::new(),
                lead: Lead::Equivalent,
                claim,
                ring,
                formula: None,
                follows_gap: false,
            }
        };
        let mut judge = Judge::of_exercise(self.start.as_ref().map(statement), self.letters.clone(), context)?;
        judge.form = self.expected.form.filter(|_| self.is_condition());
        judge.matrix = self.matrix.as_ref().map(|(matrix, _)| matrix.clone());
        Ok(judge)
    }

    fn judged(&self, rows: &[Row], language: Language, context: &Context) -> Result<Marked> {
        let (mut state, mut output, mut judge) =
            (self.state(context), Silence::in_language(language), self.judge(context)?);
        self.reader(&mut state, context, &mut output).feed(rows, &mut judge)?;
        let answer = match judge.last_line() {
            None => Mark::Wrong(None),
            Some(_) if self.is_condition() => self.solves(&judge, context)?,
            Some(last) => {
                let is_none =
                    matches!(&self.expected.value, Value::Solutions(all) if all.listed().is_some_and(<[_]>::is_empty));
                match is_none && last.claim == Claim::Any(Vec::new()) {
                    true => Mark::Right { is_reduced: true },
                    false => self.expected.mark(&last.claim, Setting { context, ring: self.ring.as_deref() })?,
                }
            }
        };
        let so_far = judge.clone().report();
        let (is_sound, last_line) = (so_far.verdict == Verdict::Right, so_far.lines().last().cloned());
        match &answer {
            _ if self.is_condition() => {}
            Mark::Right { .. } => judge.revise(Checked::default()),
            Mark::OtherForm(fault) => judge.revise(Checked::of(Verdict::Wrong, [fault.clone()])),
            Mark::Undecided(reason) => judge.revise(Checked::of(Verdict::Undecided, [reason.clone()])),
            // After a wrong line the slip has been reported, and is not reported again.
            Mark::Wrong(_) if !is_sound => {}
            Mark::Wrong(_) => judge.revise(Checked::of(Verdict::Wrong, [words!("check-not-the-answer")])),
        }
        judge.close(context)?;
        let mut report = judge.report();
        if matches!(answer, Mark::Wrong(_)) && report.verdict == Verdict::Right {
            report.verdict = Verdict::Wrong;
        }
        Ok(Marked { report, answer, last_line })
    }

    /// Whether the state that the work has reached has the solutions of the exercise, and its form.
    fn solves(&self, judge: &Judge, context: &Context) -> Result<Mark> {
        let Some(reached) = judge.reached() else { return Ok(Mark::Wrong(None)) };
        let mut alone = self.judge(context)?;
        alone.push(reached, context)?;
        let is_equivalent = alone.clone().report().verdict == Verdict::Right && alone.is_exact(context)?;
        alone.close(context)?;
        let report = alone.report();
        let remark = report.lines().flat_map(|line| &line.remarks).last().cloned();
        Ok(match (report.verdict, remark) {
            (Verdict::Right, _) if is_equivalent => Mark::Right { is_reduced: true },
            (Verdict::Undecided, Some(reason)) => Mark::Undecided(reason),
            (_, Some(fault)) if is_equivalent => Mark::OtherForm(fault),
            _ => Mark::Wrong(None),
        })
    }
}

/// The arguments of `solve` as one line, with lists opened and without one that only names the unknowns.
fn conditions(arguments: &[Expression], text: &str) -> String {
    let items = arguments.iter().flat_map(|argument| match &argument.kind {
        Kind::List(items) => &items[..],
        _ => std::slice::from_ref(argument),
    });
    let items: Vec<_> = items
        .enumerate()
        .filter(|(index, item)| *index == 0 || item.as_name().is_none())
        .map(|(_, item)| item.span.of(text))
        .collect();
    let bracketed =
        |item: &&str| if item.contains(" or ") && items.len() > 1 { format!("({item})") } else { (*item).to_owned() };
    items.iter().map(bracketed).collect::<Vec<_>>().join(" and ")
}
