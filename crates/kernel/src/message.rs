//! Words as data: a key into the catalogue, and named arguments. The text is in `crates/steps/messages`.

use std::fmt::Display;

/// A message's name, then the names of its arguments as the call gives them, with spaces between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key(pub &'static str);

impl Key {
    pub fn name(self) -> &'static str {
        self.0.split_once(' ').map_or(self.0, |(name, _)| name)
    }

    pub fn position(self, argument: &str) -> Option<usize> {
        self.0.split(' ').skip(1).position(|name| name == argument)
    }
}

/// Something to say, in no language yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub key: Key,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    /// The same in every language: a number, a formula, or what the user typed.
    Text(String),
    Message(Message),
}

pub trait ToArgument {
    fn to_argument(&self) -> Argument;
}

impl<T: Display + ?Sized> ToArgument for T {
    fn to_argument(&self) -> Argument {
        Argument::Text(self.to_string())
    }
}

impl ToArgument for Message {
    fn to_argument(&self) -> Argument {
        Argument::Message(self.clone())
    }
}

impl ToArgument for &Message {
    fn to_argument(&self) -> Argument {
        Argument::Message((*self).clone())
    }
}

impl Message {
    /// Out of line, since hundreds of calls share it.
    #[inline(never)]
    pub fn new(key: Key, arguments: &[&dyn ToArgument]) -> Self {
        Self { key, arguments: arguments.iter().map(|argument| argument.to_argument()).collect() }
    }
}

impl From<Key> for Message {
    fn from(key: Key) -> Self {
        Self { key, arguments: Vec::new() }
    }
}

/// `key!("method-euclid")`: a [`Key`], which a constant can hold.
#[macro_export]
macro_rules! key {
    ($key:literal $(, $name:ident)*) => {
        $crate::message::Key(concat!($key $(, " ", stringify!($name))*))
    };
}

/// `message!("progress-hermite", index, count = rows.len())`: a [`Message`]. A bare name is its own value.
#[macro_export]
macro_rules! message {
    ($key:literal) => {
        $crate::message::Message::from($crate::key!($key))
    };
    ($key:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::message::Message::new($crate::key!($key $(, $name)*), &[$(&$crate::argument!($name $(, $value)?)),*])
    };
}

/// The value of `name` or of `name = value`.
#[macro_export]
macro_rules! argument {
    ($name:expr) => {
        $name
    };
    ($name:expr, $value:expr) => {
        $value
    };
}
