//! Numbers, lists, matrices, text and variables.

use algebra::linear;
use steps::solvers::rings;

use crate::builtins::prelude::*;

impl<'a> Call<'a> {
    pub fn integer(&self, index: usize) -> Result<Integer> {
        self.read(index, message!("an-integer"), |value| value.as_integer().map(Cow::into_owned))
    }

    pub fn positive(&self, index: usize) -> Result<Integer> {
        self.read(index, message!("a-positive-integer"), |value| {
            value.as_integer().filter(|n| **n > 0).map(Cow::into_owned)
        })
    }

    /// A degree, length or other count. One that overflows a word is over every limit.
    pub fn count(&self, index: usize) -> Result<u64> {
        self.natural(index)?.to_u64().ok_or_else(|| self.blame(index, error!(Limit, "count-limit")))
    }

    pub fn rational(&self, index: usize) -> Result<Rational> {
        self.read(index, message!("a-rational-number"), |value| value.as_rational().map(Cow::into_owned))
    }

    pub fn list(&self, index: usize) -> Result<&'a [Value]> {
        self.read(index, message!("a-list"), Value::as_list)
    }

    pub fn text(&self, index: usize) -> Result<&'a str> {
        self.read(
            index,
            message!("quoted-text"),
            |value| if let Value::Text(text) = value { Some(&**text) } else { None },
        )
    }

    pub fn variable(&self, index: usize) -> Result<Symbol> {
        self.read(index, message!("a-variable"), Value::as_variable)
    }

    /// What `for` would run through: the items of a list or set, the letters of a text, the keys of a dictionary.
    pub fn items(&self, index: usize) -> Result<Cow<'a, [Value]>> {
        if let Some(Value::Curve(curve)) = self.arguments.get(index) {
            return crate::builtins::curves::items(curve, self.context).map(Cow::Owned);
        }
        match self.arguments.get(index).map_or(Ok(None), |value| value.as_ring(self.context))? {
            Some(_) => rings::elements(&self.finite_ring(index)?, &|_| true, self.context).map(Cow::Owned),
            None => self.read(index, message!("a-list"), Value::items),
        }
    }

    /// The arguments, or the items of a list that is the only one.
    pub fn spread(&self) -> &'a [Value] {
        match self.arguments {
            [only] => only.as_list().unwrap_or(self.arguments),
            several => several,
        }
    }

    /// The arguments of a bare call, if each is a machine word. Such calls allocate nothing.
    pub fn bare_words<const COUNT: usize>(&self) -> Option<[i64; COUNT]> {
        if self.arguments.len() != COUNT || self.trace.is_on() || !self.settings.is_empty() {
            return None;
        }
        let mut words = [0; COUNT];
        for (word, argument) in words.iter_mut().zip(self.arguments) {
            let Value::Number(Scalar::Small(n)) = argument else { return None };
            *word = *n;
        }
        Some(words)
    }

    /// The items of a list argument.
    pub fn integer_list(&self, index: usize) -> Result<Vec<Integer>> {
        let read = |item: &Value| {
            let wrong =
                || self.usage(message!("needs-integers-in-list", function = self.builtin.name, kind = item.kind()));
            item.as_integer().map(Cow::into_owned).ok_or_else(|| self.blame(index, wrong()))
        };
        self.list(index)?.iter().map(read).collect()
    }

    /// The absolute value of a nonzero integer argument.
    pub fn integer_modulus(&self, index: usize) -> Result<Integer> {
        let modulus = self.integer(index)?;
        if modulus == 0 { Err(self.blame(index, error!(Undefined, "modulus-is-zero"))) } else { Ok(modulus.abs()) }
    }

    pub fn rows(&self) -> Result<Matrix<Value>> {
        let wrong = |message: Message| self.blame(0, Error::argument(message).with_hint(message!("hint-matrix-form")));
        let rows =
            self.read(0, message!("a-matrix"), Value::as_list)?.iter().map(|row| row.as_list().map(<[Value]>::to_vec));
        let rows: Matrix<_> = rows.collect::<Option<_>>().ok_or_else(|| wrong(message!("row-not-list")))?;
        let first = linear::width(&rows);
        if let Some((row, place)) = rows.iter().zip(1usize..).find(|(row, _)| row.len() != first) {
            return Err(self.blame(0, error!(Argument, "ragged-rows", first, place, length = row.len())));
        }
        Ok(rows)
    }

    pub fn natural(&self, index: usize) -> Result<Cow<'a, Integer>> {
        self.read(index, message!("a-natural-number"), |value| value.as_integer().filter(|n| **n >= 0))
    }

    /// An argument that may be left out.
    pub fn optional<T>(&self, index: usize, read: fn(&Self, usize) -> Result<T>) -> Result<Option<T>> {
        (index < self.arguments.len()).then(|| read(self, index)).transpose()
    }

    /// The variable of a new polynomial: the argument, or else the first of x, y, z, t, x1, … that is no generator.
    pub fn new_variable(&self, index: usize, domain: &Domain) -> Result<Symbol> {
        let free = || Space::new(domain.clone(), []).free_name(&["x", "y", "z", "t"], "x");
        Ok(self.optional(index, Self::variable)?.unwrap_or_else(free))
    }
}
