//! The syntax tree.

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::domain::Scalar;
use crate::symbol::Symbol;

/// Bytes of the source as it was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn of(self, source: &str) -> &str {
        source.get(self.start..self.end).unwrap_or_default()
    }
}

impl From<Span> for Range<usize> {
    fn from(span: Span) -> Self {
        span.start..span.end
    }
}

#[derive(Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
    /// A `;` ends it.
    pub silent: bool,
}

#[derive(Debug)]
pub enum StatementKind {
    Expression(Expression),
    Assign(Pattern, Expression),
    Define(Symbol, Arc<Function>),
    /// `None` is `use default`.
    Use(Option<Expression>),
    Variables(Vec<Symbol>),
    Shown(Manner, Option<Pattern>, Expression),
    For(Pattern, Expression, Vec<Statement>),
    While(Expression, Vec<Statement>),
    If(Vec<(Expression, Vec<Statement>)>, Option<Vec<Statement>>),
    /// An `else` on a line of its own, after an `if` that has already run.
    Else(Vec<Statement>),
    Return(Option<Expression>),
    Help(Option<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    Steps,
    Walk,
    Quiz,
}

#[derive(Debug)]
pub struct Function {
    pub parameters: Vec<Symbol>,
    pub body: Vec<Statement>,
    /// The text that the spans of the body refer to, and the definition's place in it.
    pub source: Arc<str>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Pattern {
    Name(Symbol),
    Unpack(Vec<Pattern>, Span),
    /// `L[i][j]`.
    Item(Symbol, Vec<Expression>, Span),
}

#[derive(Debug)]
pub struct Expression {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Debug)]
pub enum Kind {
    Number(Scalar),
    Text(Arc<str>),
    Boolean(bool),
    Name(Symbol),
    /// `name(…)`: a call or a product, as the name turns out to be bound.
    Apply(Box<Application>),
    Group(Box<Expression>),
    Tuple(Vec<Expression>),
    List(Vec<Expression>),
    Comprehension(Box<Expression>, Vec<Clause>),
    Index(Box<Expression>, Vec<Expression>),
    Unary(Unary, Box<Expression>),
    /// Each term, and whether it is subtracted.
    Sum(Vec<(bool, Expression)>),
    /// Each operand with the operator before it; the first has `Times`.
    Product(Vec<(Operator, Expression)>),
    Binary(Binary, Box<Expression>, Box<Expression>),
}

#[derive(Debug)]
pub struct Application {
    pub name: Symbol,
    pub name_span: Span,
    pub arguments: Vec<Expression>,
    pub settings: Vec<(Symbol, Span, Expression)>,
}

#[derive(Debug)]
pub enum Clause {
    For(Pattern, Expression),
    If(Expression),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Not,
    Root,
    Factorial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Times,
    Juxtaposed,
    Divide,
    Quotient,
    Remainder,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Power,
    Range,
    Modulo,
    In,
    /// `=` inside brackets.
    Equation,
    /// `≡`.
    Congruence,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
}

impl Expression {
    pub fn as_name(&self) -> Option<&Symbol> {
        if let Kind::Name(name) = &self.kind { Some(name) } else { None }
    }

    pub fn ungrouped(&self) -> &Self {
        if let Kind::Group(inner) = &self.kind { inner.ungrouped() } else { self }
    }

    /// Whether `test` holds for this expression or any part of it.
    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self)
            || match &self.kind {
                Kind::Number(_) | Kind::Text(_) | Kind::Boolean(_) | Kind::Name(_) => false,
                Kind::Apply(application) => application.arguments.iter().any(|argument| argument.any(test)),
                Kind::Group(inner) | Kind::Unary(_, inner) => inner.any(test),
                Kind::Tuple(items) | Kind::List(items) => items.iter().any(|item| item.any(test)),
                Kind::Comprehension(item, clauses) => {
                    item.any(test) || clauses.iter().any(|(Clause::For(_, part) | Clause::If(part))| part.any(test))
                }
                Kind::Index(list, indices) => list.any(test) || indices.iter().any(|index| index.any(test)),
                Kind::Sum(terms) => terms.iter().any(|(_, term)| term.any(test)),
                Kind::Product(factors) => factors.iter().any(|(_, factor)| factor.any(test)),
                Kind::Binary(_, left, right) => left.any(test) || right.any(test),
            }
    }
}
