//! The evaluator: names, control flow, and the ring in which an expression is worked.

mod ambient;
mod application;
mod assignment;
mod builtin_call;
mod check;
mod comparison;
mod conditions;
mod curves;
mod datum;
mod doubts;
mod expression;
mod functions;
mod habits;
mod host;
mod lists;
mod machine;
mod matrices;
mod modulo;
mod names;
mod origin;
mod pasted;
mod posing;
mod practice;
mod product;
mod quadratic;
mod quotients;
mod rings;
mod scope;
mod settings;
mod shortcuts;
mod shown;
mod silence;
mod statement;
mod symbolic;
mod tree;
mod words;

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use algebra::domain::Domain;
use algebra::symbol::Symbol;
pub use check::{Exercise, Marked, mark_answer};
use kernel::context::{self};
use kernel::message::Message;
use kernel::{Context, Random, Result};
pub use names::standard_ring;
pub use posing::exercise_text;
pub use practice::{Problem, Problems};
use rustc_hash::{FxHashMap, FxHashSet};
pub use scope::{Binding, Scope};
use steps::language::Language;
use steps::trace::Step;
use steps::value::{Ranking, Structure, Value};

use crate::syntax::{self, Manner, Span, Statement};

const QUOTED_CHARACTERS: usize = 80;
const LEAST_STACK_BYTES: usize = 2 << 20;
const NEW_STACK_BYTES: usize = 16 << 20;

/// Where a running statement sends what it shows. `ring` is the ring in use, which goes without saying.
pub trait Output {
    fn result(&mut self, value: &Value, ring: &Domain) -> Result<()>;
    fn work(&mut self, work: Work) -> Result<()>;
    /// Sets the exercises one after another, if there is anyone to answer.
    fn practice(&mut self, _problems: &mut Problems) -> Result<()> {
        Err(error!(Argument, "practice-needs-replies"))
    }
    fn print(&mut self, values: &[Value], ring: &Domain) -> Result<()>;
    /// Text that is already laid out, such as help.
    fn page(&mut self, text: &str) -> Result<()>;
    /// Something to know beside the result.
    fn note(&mut self, note: Message);
    fn language(&self) -> Language;
    /// Whether this is the sheet of an exam, where an expression is set as an exercise and not answered.
    fn is_posing(&self) -> bool {
        false
    }
    /// Whether a person is typing, who gets some notes that a script does not.
    fn is_prompt(&self) -> bool {
        false
    }
    /// Whether there is anyone to answer `ask`.
    fn can_ask(&self) -> bool {
        false
    }
    /// The next line for the board of `check`, or `None` when there are no more.
    fn ask(&mut self, _prompt: &str) -> Result<Option<String>> {
        Ok(None)
    }
}

/// The steps of one statement.
pub struct Work {
    pub steps: Vec<Step>,
    pub manner: Manner,
    /// `full: true` was given.
    pub full: bool,
    /// What the steps led to, unless they ended in an error.
    pub result: Option<Value>,
    /// The place of the call that is all of the statement, which alone names its other methods.
    call: Option<Span>,
    /// How many of the user's functions were running at the start.
    level: usize,
    /// That of a call with no `depth:` of its own.
    depth: u32,
    /// The calls stand inside an expression, where each takes one line and so one level.
    is_expression: bool,
}

impl Work {
    fn new(manner: Manner, depth: u32) -> Self {
        Self { steps: Vec::new(), manner, full: false, result: None, call: None, level: 0, depth, is_expression: false }
    }

    /// Drops the middle of a long trace, unless all of it was asked for.
    pub fn shorten(&mut self) {
        if !self.full {
            steps::render::shorten_steps(&mut self.steps);
        }
    }
}

/// What a statement had to do with `ans`, and with the names outside its functions.
#[derive(Clone, Copy)]
pub struct AnswerUse {
    pub read: bool,
    pub set: bool,
    /// It ran a function that has `global`, so even an expression may have set a name.
    pub has_shared: bool,
}

/// The serial number of a function, or 0 outside any, a span in its source, and the key of a built-in's own note.
type Place = (u64, usize, usize, &'static str);

/// What lasts from one statement to the next.
#[derive(Clone)]
pub struct State {
    pub scope: Scope,
    /// The ring of `use`.
    pub ring: Option<Arc<Structure>>,
    /// The monomial order of `use`.
    pub ranking: Option<Ranking>,
    pub answer: Option<Value>,
    /// The statement that set the ring. Its generator hides older names, and newer names hide it.
    ring_stamp: u64,
    /// Whether the statement before was an `if` that ran no branch.
    awaits_else: Option<bool>,
    pub random: Random,
    pub sheet: steps::solvers::exercises::Sheet,
    /// The reading of `xy` as a product has been pointed out.
    has_remarked: bool,
    /// The places in functions that have had a note.
    noted: FxHashSet<Place>,
    /// At the prompt, the names that have served as variables, and those that have had their note on getting a value.
    served: FxHashSet<Symbol>,
    warned: FxHashSet<Symbol>,
    /// The statement before was an assignment that no `;` closed.
    follows_assignment: bool,
    /// `quit` or `exit` was given.
    pub has_quit: bool,
}

impl State {
    pub fn new(seed: u64) -> Self {
        Self {
            scope: Scope::default(),
            ring: None,
            answer: None,
            ring_stamp: 0,
            awaits_else: None,
            random: Random::with_seed(seed),
            sheet: Default::default(),
            has_remarked: false,
            ranking: None,
            noted: FxHashSet::default(),
            served: FxHashSet::default(),
            warned: FxHashSet::default(),
            follows_assignment: false,
            has_quit: false,
        }
    }

    pub fn ring_in_use(&self) -> &Domain {
        self.ring.as_deref().map_or(&Domain::Rationals, Structure::domain)
    }

    /// Runs one statement of `source`. If it fails, every variable and the ring are as before.
    pub fn execute(
        &mut self,
        statement: &Statement,
        source: &str,
        context: &Context,
        output: &mut dyn Output,
    ) -> Result<AnswerUse> {
        self.scope.begin();
        let before = (self.ring.clone(), self.ring_stamp, self.ranking.clone());
        let mut evaluator = Evaluator::new(self, source, context, output);
        // The rollback below undoes whatever a panic leaves half done.
        let outcome = context::catching(context, || {
            evaluator.review(evaluator.reading(statement));
            evaluator.statement(statement)
        });
        let outcome = outcome.and_then(statement::Flow::into_value).and_then(|_| context.poll());
        let answer_use = AnswerUse {
            read: evaluator.has_read_answer.get(),
            set: evaluator.answer.is_some(),
            has_shared: evaluator.has_shared,
        };
        let answer = evaluator.answer;
        match outcome {
            Ok(()) => {
                self.answer = answer.or(self.answer.take());
                self.scope.commit();
                Ok(answer_use)
            }
            // A stop can leave a half-made value behind, and any later error would only be its echo.
            Err(error) => {
                self.scope.roll_back();
                (self.ring, self.ring_stamp, self.ranking) = before;
                let place = error.span().unwrap_or(statement.span.into());
                Err(context.poll().err().unwrap_or(error).at(place))
            }
        }
    }

    /// Runs every statement of `source`, up to the first error.
    pub fn run(&mut self, source: &str, context: &Context, output: &mut dyn Output) -> Result<()> {
        for statement in syntax::parse(source)? {
            if !self.has_quit {
                self.execute(&statement, source, context, output)?;
            }
        }
        Ok(())
    }
}

struct Evaluator<'a> {
    state: &'a mut State,
    context: &'a Context,
    output: &'a mut dyn Output,
    source: &'a str,
    /// The user's functions that are running, innermost last.
    calls: Vec<Arc<syntax::Function>>,
    /// The rings of the enclosing `mod` and `in`, innermost last.
    ambient: Vec<ambient::Ambient>,
    curve: curves::CurveAtHand,
    /// The steps so far, while a `steps` statement is collecting them.
    work: Option<Work>,
    /// `ans`, once this statement has changed it.
    answer: Option<Value>,
    has_read_answer: Cell<bool>,
    has_shared: bool,
    /// It works out a side of a line that is being checked.
    is_checking: bool,
    /// A `mod` has tried exact division in vain, so the ones around it need not.
    exact_retry_failed: bool,
    /// What the arguments of the innermost call divide by, while they are worked out.
    divisors: Option<Vec<Value>>,
    /// The names of the running loops outside any function.
    loop_names: Vec<Symbol>,
    /// How many loops are running.
    loops: usize,
    /// The places outside any function that have had a note.
    noted: FxHashSet<Place>,
    /// The value being worked out comes from a polynomial, even if it is constant.
    from_polynomial: Cell<bool>,
    /// How often the ring at hand has served a computation.
    ring_uses: u64,
    /// The last count that the innermost `mod` would change, and its place.
    whole_count: Option<(Value, String)>,
    /// In a congruence or in `solve`, an undefined `p(x)` is an unknown polynomial.
    allows_unknowns: bool,
    /// The ring of the last `e in K` with no call in it. As an argument, it gives the call its ring.
    asked_ring: Option<Arc<Structure>>,
    /// The parameters that a call in the running formula may take as variables.
    deferred: symbolic::Images,
    /// The values of calls, while an expression is evaluated and then read as a tree.
    memory: Option<tree::Memory>,
    /// The names that have been looked for among the built-ins.
    builtins: RefCell<FxHashMap<Symbol, Option<application::Known>>>,
    programs: machine::Programs,
}

impl<'a> Evaluator<'a> {
    fn new(state: &'a mut State, source: &'a str, context: &'a Context, output: &'a mut dyn Output) -> Self {
        let (calls, ambient) = (Vec::new(), Vec::new());
        Self {
            state,
            context,
            output,
            source,
            calls,
            ambient,
            curve: None,
            work: None,
            answer: None,
            has_read_answer: Cell::new(false),
            has_shared: false,
            is_checking: false,
            exact_retry_failed: false,
            divisors: None,
            loop_names: Vec::new(),
            loops: 0,
            noted: FxHashSet::default(),
            from_polynomial: Cell::new(false),
            ring_uses: 0,
            whole_count: None,
            allows_unknowns: false,
            asked_ring: None,
            deferred: Vec::new(),
            memory: None,
            builtins: RefCell::default(),
            programs: machine::Programs::default(),
        }
    }

    /// The text that the spans being evaluated refer to.
    fn source(&self) -> &str {
        self.calls.last().map_or(self.source, |function| &function.source)
    }

    /// The source of a span, short enough for a message.
    fn quoted(&self, span: Span) -> String {
        let text = span.of(self.source()).split_whitespace().collect::<Vec<_>>().join(" ");
        steps::render::shorten_text(&text, QUOTED_CHARACTERS, steps::render::Notation::Plain, self.output.language())
            .into_owned()
    }

    fn has_noted(&self, span: Span) -> bool {
        match self.calls.last() {
            Some(function) => self.state.noted.contains(&(function.serial, span.start, span.end, "")),
            None => self.noted.contains(&(0, span.start, span.end, "")),
        }
    }

    /// Gives a note, unless this place has had one.
    fn note_at(&mut self, span: Span, note: impl FnOnce(&Self) -> Message) {
        self.note_of_kind(span, "", note);
    }

    /// One call may have several things to say, each once.
    fn note_of_kind(&mut self, span: Span, kind: &'static str, note: impl FnOnce(&Self) -> Message) {
        let is_new = match self.calls.last() {
            Some(function) => self.state.noted.insert((function.serial, span.start, span.end, kind)),
            None => self.noted.insert((0, span.start, span.end, kind)),
        };
        if is_new {
            let note = note(self);
            self.output.note(note);
        }
    }
}

/// Runs `work` on a stack with room for a built-in and a few levels of the tree.
fn with_stack<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    if stacker::remaining_stack().is_some_and(|bytes| bytes >= LEAST_STACK_BYTES) {
        return work();
    }
    kernel::memory::check_spare(NEW_STACK_BYTES as f64)?;
    stacker::grow(NEW_STACK_BYTES, work)
}
