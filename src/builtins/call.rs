//! One call of a built-in: its arguments, and the ways to read them.

use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Range;

use algebra::domain::{Domain, Scalar};
use algebra::mpoly::Sparse;
use algebra::symbol::Symbol;
use algebra::upoly::Dense;
use kernel::context::{Context, Random};
use kernel::error::{Error, Result};
use rug::{Integer, Rational};
use steps::trace::Trace;
use steps::value::{Plot, Ranking, Space, Structure, Value};

use super::Builtin;

/// What a built-in may ask of the interpreter that runs it.
pub trait Host {
    /// Writes one line of results, with text unquoted.
    fn print(&mut self, values: &[Value]) -> Result<()>;
    /// Writes text that is already laid out.
    fn page(&mut self, text: &str) -> Result<()>;
    /// Tells the user something beside the result, on stderr.
    fn note(&mut self, text: &str);
    /// The user's own stream of random numbers, which goes on from call to call.
    fn random(&mut self) -> &mut Random;
    fn latex(&self, value: &Value) -> String;
    /// A value as `print` writes it in the plain format.
    fn text(&self, value: &Value) -> String;
    /// Calls a function, or evaluates a polynomial.
    fn apply(&mut self, function: &Value, argument: &Value) -> Result<Value>;
    /// Writes an SVG file.
    fn save_plot(&mut self, plot: &Plot, path: &str) -> Result<()>;
}

pub struct Call<'a> {
    pub builtin: &'static Builtin,
    pub arguments: &'a [Value],
    /// What the arguments divide by as they are typed, which their values in lowest terms may not show.
    pub divisors: &'a [Value],
    /// Where each argument stands in the source.
    pub places: &'a dyn Fn(usize) -> Option<Range<usize>>,
    pub settings: &'a [(Symbol, Value)],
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
    pub context: &'a Context,
    /// On under `steps`, `walk` and `quiz`.
    pub trace: Trace,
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

    /// Places an error at an argument.
    pub fn blame(&self, index: usize, error: Error) -> Error {
        match (self.places)(index) {
            Some(place) => error.at(place),
            None => error,
        }
    }

    /// "`name` needs `wanted`, not …", placed at the argument.
    pub fn expected(&self, index: usize, wanted: &str) -> Error {
        let found = match self.arguments.get(index) {
            Some(Value::Number(Scalar::Small(n))) => n.to_string(),
            Some(value) => value.kind().to_owned(),
            None => return self.usage(format!("`{}` also needs {wanted}", self.builtin.name)),
        };
        self.blame(index, self.usage(format!("`{}` needs {wanted} here, not {found}", self.builtin.name)))
    }

    /// An error whose hint is the signature.
    pub fn usage(&self, message: impl Into<String>) -> Error {
        Error::argument(message).with_hint(format!(
            "the form is {}; see `help({})`",
            self.builtin.signature(),
            self.builtin.name
        ))
    }

    /// An argument through `read`, or the error that it is not `wanted`.
    pub fn read<T>(&self, index: usize, wanted: &str, read: impl FnOnce(&'a Value) -> Option<T>) -> Result<T> {
        self.arguments.get(index).and_then(read).ok_or_else(|| self.expected(index, wanted))
    }

    pub fn integer(&self, index: usize) -> Result<Integer> {
        self.read(index, "an integer", |value| value.as_integer().map(Cow::into_owned))
    }

    pub fn positive(&self, index: usize) -> Result<Integer> {
        self.read(index, "a positive integer", |value| value.as_integer().filter(|n| **n > 0).map(Cow::into_owned))
    }

    /// A degree, length or other count. One that overflows a word is over every limit.
    pub fn count(&self, index: usize) -> Result<u64> {
        let n = self.read(index, "an integer that is not negative", |value| value.as_integer().filter(|n| **n >= 0))?;
        n.to_u64().ok_or_else(|| self.blame(index, Error::limit("this count is over the limit of 2^64")))
    }

    pub fn rational(&self, index: usize) -> Result<Rational> {
        self.read(index, "a rational number", |value| value.as_rational().map(Cow::into_owned))
    }

    pub fn list(&self, index: usize) -> Result<&'a [Value]> {
        self.read(index, "a list", Value::as_list)
    }

    pub fn text(&self, index: usize) -> Result<&'a str> {
        self.read(index, "text in quotes", |value| if let Value::Text(text) = value { Some(&**text) } else { None })
    }

    pub fn variable(&self, index: usize) -> Result<Symbol> {
        self.read(index, "a variable", Value::as_variable)
    }

    pub fn structure(&self, index: usize) -> Result<Structure> {
        let ring = self.arguments.get(index).map_or(Ok(None), |value| value.as_ring(self.context));
        ring.map_err(|error| self.blame(index, error))?.ok_or_else(|| self.expected(index, "a ring"))
    }

    /// What `for` would run through: the items of a list or set, the letters of a text, the keys of a dictionary.
    pub fn items(&self, index: usize) -> Result<Cow<'a, [Value]>> {
        match self.arguments.get(index).map_or(Ok(None), |value| value.as_ring(self.context))? {
            Some(_) => super::polynomials::elements_of(self, index).map(Cow::Owned),
            None => self.read(index, "a list", Value::items),
        }
    }

    /// The arguments, or the items of a list that is the only one.
    pub fn spread(&self) -> &'a [Value] {
        match self.arguments {
            [only] => only.as_list().unwrap_or(self.arguments),
            several => several,
        }
    }

    /// The coefficient ring in use.
    pub fn domain(&self) -> &'a Domain {
        self.worked_in_ring.set(true);
        self.ring.map_or(&Domain::Rationals, Structure::domain)
    }

    /// Whether polynomials with these coefficients belong to Z\[x\]: all are integers, and no other ring is asked for.
    pub fn is_over_integers<'s>(&self, space: &Space, coefficients: impl IntoIterator<Item = &'s Scalar>) -> bool {
        matches!(self.ring.map(Structure::base), None | Some(Structure::Integers))
            && space.domain == Domain::Rationals
            && coefficients.into_iter().all(Scalar::is_integer)
    }

    /// The smallest space that holds the values, over the ring in use unless they have another of their own.
    pub fn space(&self, values: &[Value]) -> Result<Space> {
        let own = Space::common(&Domain::Rationals, values).map_err(|error| match error.hint() {
            Some(_) => error,
            None => self.usage(error.message()),
        })?;
        Ok(Space::common(self.domain(), values).unwrap_or(own))
    }

    /// Numbers and polynomials in their common space.
    pub fn polynomials(&self, values: &[Value]) -> Result<(Space, Vec<Sparse<Scalar>>)> {
        let space = self.space(values)?;
        let terms = values.iter().map(|value| space.embed(value, self.context).map(Cow::into_owned));
        let terms = terms.collect::<Result<_>>()?;
        Ok((space, terms))
    }

    /// Polynomials in one and the same variable. The space has exactly one: `x` if all are constant.
    pub fn univariate(&self, values: &[Value]) -> Result<(Space, Vec<Dense<Scalar>>)> {
        let mut space = self.space(values)?;
        match &*space.variables {
            [] => space.variables = [Symbol::new("x")].into(),
            [_] => {}
            [first, second, ..] => {
                let name = self.builtin.name;
                return Err(self.usage(format!("`{name}` needs one variable here, and found {first} and {second}")));
            }
        }
        let ring = space.ring(self.context);
        let dense = values.iter().map(|value| ring.dense(&*space.embed(value, self.context)?, 0));
        let dense = dense.collect::<Result<_>>()?;
        Ok((space, dense))
    }

    /// Constants in their common ring.
    pub fn scalars(&self, values: &[Value]) -> Result<(Domain, Vec<Scalar>)> {
        let (space, terms) = self.polynomials(values)?;
        if let Some(name) = space.variables.first() {
            return Err(
                self.usage(format!("`{}` needs constants here, and found the variable {name}", self.builtin.name))
            );
        }
        Ok((space.domain, terms.iter().map(|f| f.coefficients().first().cloned().unwrap_or(Scalar::ZERO)).collect()))
    }
}
