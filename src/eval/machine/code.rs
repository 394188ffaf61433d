//! What the machine runs: trees in which every name has been resolved.

use algebra::symbol::Symbol;

use super::questions::Question;
use crate::builtins::words::{OnWords, Word};

#[derive(Clone, Copy)]
pub enum Place {
    /// From the start of the innermost call's slots.
    Local(usize),
    /// One of [`Program::words`].
    Outer(usize),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Power,
}

impl Operation {
    #[inline(always)]
    pub fn apply(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => (left.checked_rem(right)? == 0).then(|| left / right),
            Self::Quotient => left.checked_div_euclid(right),
            Self::Remainder => left.checked_rem_euclid(right),
            Self::Power => left.checked_pow(right.try_into().ok()?),
        }
    }
}

/// Whether a comparison holds when its left side is less, equal and greater.
#[derive(Clone, Copy)]
pub struct Relation(pub [bool; 3]);

impl Relation {
    #[inline(always)]
    pub fn holds(self, left: i64, right: i64) -> bool {
        self.0[usize::from(left >= right) + usize::from(left > right)]
    }
}

/// One of [`Program::lists`], and the indices into it.
pub struct Item(pub usize, pub Box<[Node]>);

pub enum Node {
    Known(Word),
    Read(Place),
    /// From left to right.
    Chain(Box<Node>, Box<[(Operation, Node)]>),
    Compare(Relation, Box<[Node; 2]>),
    /// A condition and the two values.
    Choice(Box<[Node; 3]>),
    /// What is reduced as it goes, and the modulus.
    Residue(Box<[Node; 2]>),
    Item(Item),
    Length(Item),
    Builtin(OnWords, Box<[Node]>),
    /// One of [`Program::routines`].
    Call(usize, Box<[Node]>),
    Question(Box<Question>),
}

pub type Block = Box<[Action]>;

pub enum Target {
    Word(Place),
    Item(Item),
}

pub enum Source {
    Range(Node, Node),
    List(Item),
}

pub enum Action {
    Value(Node),
    Set(Target, Node),
    SetBoth([Target; 2], [Node; 2]),
    Append(Item, Node),
    /// Gives the next item of a comprehension.
    Emit(Node),
    If(Node, Block, Block),
    While(Node, Block),
    For(Place, Source, Block),
    Return(Node),
    Break,
    Continue,
    /// A statement that only the general path can run.
    GiveUp,
}

#[derive(Default)]
pub struct Routine {
    pub slots: usize,
    pub body: Block,
}

/// A name from outside the program.
pub struct Outer {
    pub name: Symbol,
    /// A function reads it, and so does not see the names of its caller.
    pub is_global: bool,
    pub is_written: bool,
}

#[derive(Default)]
pub struct Program {
    /// The first is one pass of the loop, or the function that is called.
    pub routines: Vec<Routine>,
    pub words: Vec<Outer>,
    pub lists: Vec<Outer>,
    /// Names that must still be the function of this serial number, or else stand for nothing of the user's.
    pub assumed: Vec<(Outer, Option<u64>)>,
}
