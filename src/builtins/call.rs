//! One call of a built-in: its arguments, and the ways to read them.

use std::cell::Cell;
use std::ops::Range;

use kernel::Random;
use steps::language::Language;
use steps::school::Condition;
use steps::solvers::Notes;
use steps::solvers::exercises::Sheet;
use steps::textbook::Offer;
use steps::value::{Plot, Ranking};

use crate::builtins::prelude::*;

/// What a built-in may ask of the interpreter that runs it.
pub trait Host {
    /// Writes one line of results, with text unquoted.
    fn print(&mut self, values: &[Value]) -> Result<()>;
    /// Writes text that is already laid out.
    fn page(&mut self, text: &str) -> Result<()>;
    /// Tells the user something beside the result, on stderr.
    fn note(&mut self, note: Message);
    /// The language in which to lay out a page.
    fn language(&self) -> Language;
    /// The user's own stream of random numbers, which goes on from call to call.
    fn random(&mut self) -> &mut Random;
    /// That stream, and the exercises that it has set.
    fn sheet(&mut self) -> (&mut Random, &mut Sheet);
    fn latex(&self, value: &Value) -> Result<String>;
    /// A value as `print` writes it in the plain format.
    fn text(&self, value: &Value) -> Result<String>;
    /// Calls a function, or evaluates a polynomial.
    fn apply(&mut self, function: &Value, argument: &Value) -> Result<Value>;
    /// As `note`, though the call may have had one.
    fn note_again(&mut self, note: Message);
    /// The names that `vars` has made variables.
    fn declared_variables(&self) -> Vec<Symbol>;
    /// Text from a file as mathematics alone, with a note if it is doubtful.
    fn datum(&self, text: &str, ring: Option<&Structure>, variables: &[Symbol]) -> Result<(Value, Option<Message>)>;
    /// Writes an SVG file.
    fn save_plot(&mut self, plot: &Plot, path: &str) -> Result<()>;
}

impl Notes for &mut dyn Host {
    fn note(&mut self, note: Message) {
        Host::note(*self, note);
    }
}

pub struct Call<'a> {
    pub builtin: &'static Builtin,
    pub arguments: &'a [Value],
    /// What the arguments divide by as they are typed, which their values in lowest terms may not show.
    pub divisors: &'a [Value],
    /// Where each argument stands in the source.
    pub places: &'a dyn Fn(usize) -> Option<Range<usize>>,
    pub settings: &'a [(Symbol, Value)],
    /// All the arguments as they are written, if the function takes conditions and has use for that.
    pub condition: Option<&'a Condition>,
    /// The ring of the innermost `mod`, `in` or `use`; `None` for the default ring.
    pub ring: Option<&'a Structure>,
    /// The ring comes from an `in` around the call, and so also speaks of its whole numbers.
    pub is_ring_asked: bool,
    /// The monomial order of `use lex` and the like.
    pub ranking: Option<&'a Ranking>,
    /// The integer by which `mod` will reduce the result, for a function that can save work by it.
    pub modulus: Option<&'a Value>,
    /// The polynomial by which it will.
    pub polynomial_modulus: Option<&'a Value>,
    /// The quadratic integer by which it will.
    pub quadratic_modulus: Option<&'a Value>,
    pub context: &'a Context,
    /// On under `steps`, `walk` and `quiz`.
    pub trace: Trace,
    pub offer: &'a Offer,
    pub host: &'a mut dyn Host,
    /// Set by [`Call::domain`]: the ring at hand has served the call.
    pub worked_in_ring: Cell<bool>,
}

impl<'a> Call<'a> {
    /// Runs the same call on other arguments.
    pub fn on<T>(&mut self, arguments: &[Value], run: impl FnOnce(&mut Call) -> Result<T>) -> Result<T> {
        self.with_settings(arguments, self.settings, run)
    }

    pub fn with_settings<T>(
        &mut self,
        arguments: &[Value],
        settings: &[(Symbol, Value)],
        run: impl FnOnce(&mut Call) -> Result<T>,
    ) -> Result<T> {
        let (trace, worked_in_ring) = (std::mem::replace(&mut self.trace, Trace::off()), self.worked_in_ring.clone());
        let mut inner = Call { arguments, settings, trace, worked_in_ring, host: &mut *self.host, ..*self };
        let result = run(&mut inner);
        (self.trace, self.worked_in_ring) = (inner.trace, inner.worked_in_ring);
        result
    }

    /// Runs another function for its result alone.
    pub fn quietly(&mut self, arguments: &[Value], run: fn(&mut Call) -> Result<Value>) -> Result<Value> {
        let trace = std::mem::replace(&mut self.trace, Trace::off());
        let result = self.with_settings(arguments, &[], run);
        self.trace = trace;
        result
    }

    /// What a solver needs of this call.
    pub fn job(&mut self) -> Job<'_> {
        Job {
            context: self.context,
            choice: self.choice(),
            ring: self.ring,
            trace: &mut self.trace,
            notes: &mut self.host,
        }
    }

    /// Places an error at an argument.
    pub fn blame(&self, index: usize, error: Error) -> Error {
        match (self.places)(index) {
            Some(place) => error.at(place),
            None => error,
        }
    }

    /// "`name` needs `wanted`, not …", placed at the argument.
    pub fn expected(&self, index: usize, wanted: Message) -> Error {
        let found = match self.arguments.get(index) {
            Some(Value::Number(Scalar::Small(n))) => message!("a-small-integer", number = n),
            Some(value) => value.kind(),
            None => return self.usage(message!("missing-argument", function = self.builtin.name, wanted)),
        };
        self.blame(index, self.usage(message!("wrong-argument", function = self.builtin.name, wanted, found)))
    }

    /// An error whose hint is the signature.
    pub fn usage(&self, message: Message) -> Error {
        Error::argument(message).with_hint(message!(
            "hint-signature",
            signature = self.builtin.signature(),
            function = self.builtin.name
        ))
    }

    /// An argument through `read`, or the error that it is not `wanted`.
    pub fn read<T>(&self, index: usize, wanted: Message, read: impl FnOnce(&'a Value) -> Option<T>) -> Result<T> {
        self.arguments.get(index).and_then(read).ok_or_else(|| self.expected(index, wanted))
    }
}
