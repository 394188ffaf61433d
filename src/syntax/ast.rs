//! The syntax tree.

use std::ops::Range;
use std::sync::Arc;

use algebra::domain::Scalar;
use algebra::symbol::Symbol;

use super::Function;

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
    /// `s += e`.
    Update(Pattern, Update, Expression),
    Define(Symbol, Arc<Function>),
    /// `None` is `use default`.
    Use(Option<Expression>),
    /// `use lex [x, y]`.
    UseOrder(Symbol, Vec<Symbol>),
    Variables(Vec<Symbol>),
    /// `global a, b`. With one name it is also a product, for a script that has a `global` of its own.
    Globals(Vec<Symbol>, Expression),
    /// With the options after a comma, as in `steps e, depth: 2`.
    Shown(Manner, Option<Pattern>, Expression, Vec<Setting>),
    /// What starts with `pasos` or `passos`: as it reads if the word is a name, and as `steps`.
    Twofold(Symbol, Box<[Statement; 2]>),
    For(Pattern, Expression, Vec<Statement>),
    While(Expression, Vec<Statement>),
    If(Vec<(Expression, Vec<Statement>)>, Option<Vec<Statement>>),
    /// An `else` on a line of its own, after an `if` that has already run.
    Else(Vec<Statement>),
    Return(Option<Expression>),
    /// `practice` with options, which is no expression. The evaluator reads its text.
    Practice,
    Help(Option<String>),
    /// Its text is read as it runs, since a line that cannot be read is no error. A file has bare lines.
    Check {
        is_bare: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    Steps,
    Walk,
    Quiz,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    Add,
    Subtract,
    Multiply,
    Divide,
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
    /// A bracket after a call, an index or a derivative: a call or a product, as the values turn out.
    Call(Box<Expression>, Box<Expression>),
    Lambda(Arc<Function>),
    /// Conditions with their values, and the value when none holds.
    Choice(Vec<(Expression, Expression)>, Box<Expression>),
    /// Holds the list of its items.
    Set(Box<Expression>),
    /// Holds the list of its pairs.
    Dictionary(Box<Expression>),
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
    pub settings: Vec<Setting>,
}

/// `name: value`, with the place of the name.
pub type Setting = (Symbol, Span, Expression);

#[derive(Debug)]
pub enum Clause {
    For(Pattern, Expression),
    If(Expression),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Not,
    /// With its degree.
    Root(u32),
    Factorial,
    /// `f'`.
    Prime,
    /// `|a|`.
    Absolute,
    /// An index with a colon.
    Slice,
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
    /// `a | b`.
    Divides,
    Union,
    Intersection,
    Difference,
}

impl Binary {
    pub fn is_order(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual)
    }

    pub fn is_ascending(self) -> bool {
        matches!(self, Self::Less | Self::LessOrEqual)
    }
}

impl Expression {
    pub fn as_name(&self) -> Option<&Symbol> {
        if let Kind::Name(name) = &self.kind { Some(name) } else { None }
    }

    pub fn ungrouped(&self) -> &Self {
        if let Kind::Group(inner) = &self.kind { inner.ungrouped() } else { self }
    }

    /// Whether `test` holds for this expression or any part of it.
    pub fn any(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        test(self) || self.any_child(&mut |child| stacker::maybe_grow(64 << 10, 1 << 20, || child.any(test)))
    }

    /// Whether `test` holds for one of the parts directly below it.
    pub fn any_child(&self, test: &mut dyn FnMut(&Self) -> bool) -> bool {
        match &self.kind {
            Kind::Number(_) | Kind::Text(_) | Kind::Boolean(_) | Kind::Name(_) => false,
            Kind::Apply(application) => {
                application.arguments.iter().chain(application.settings.iter().map(|(_, _, value)| value)).any(test)
            }
            Kind::Lambda(function) => function.any_expression(test),
            Kind::Choice(branches, otherwise) => {
                branches.iter().any(|(condition, value)| test(condition) || test(value)) || test(otherwise)
            }
            Kind::Group(inner) | Kind::Unary(_, inner) | Kind::Set(inner) | Kind::Dictionary(inner) => test(inner),
            Kind::Tuple(items) | Kind::List(items) => items.iter().any(test),
            Kind::Comprehension(item, clauses) => {
                test(item) || clauses.iter().any(|(Clause::For(_, part) | Clause::If(part))| test(part))
            }
            Kind::Index(list, indices) => test(list) || indices.iter().any(test),
            Kind::Sum(terms) => terms.iter().any(|(_, term)| test(term)),
            Kind::Product(factors) => factors.iter().any(|(_, factor)| test(factor)),
            Kind::Binary(_, left, right) | Kind::Call(left, right) => test(left) || test(right),
        }
    }

    /// Visits this expression and each part of it.
    pub fn each(&self, visit: &mut dyn FnMut(&Self)) {
        self.any(&mut |part| {
            visit(part);
            false
        });
    }

    /// The first side of a comparison, and each further one with the sign before it. Only `a < b < c` and its like have several.
    pub fn chain(&self) -> (&Self, Vec<(Binary, &Self)>) {
        let (mut first, mut links) = (self, Vec::new());
        while let Kind::Binary(operator, left, right) = &first.kind
            && (links.is_empty() || operator.is_order())
        {
            links.push((*operator, &**right));
            first = left;
        }
        links.reverse();
        (first, links)
    }

    /// What a bracket holds, as arguments.
    pub fn bracketed(&self) -> &[Self] {
        match &self.kind {
            Kind::Group(inner) => std::slice::from_ref(inner),
            Kind::Tuple(items) => items,
            _ => std::slice::from_ref(self),
        }
    }
}

impl Clause {
    /// The names that it loops over.
    pub fn names(&self) -> Vec<&Symbol> {
        if let Self::For(pattern, _) = self { pattern.names() } else { Vec::new() }
    }
}

impl Pattern {
    fn any_expression(&self, test: &mut dyn FnMut(&Expression) -> bool) -> bool {
        match self {
            Self::Name(_) => false,
            Self::Unpack(patterns, _) => patterns.iter().any(|pattern| pattern.any_expression(test)),
            Self::Item(_, indices, _) => indices.iter().any(test),
        }
    }

    /// The names that it sets.
    pub fn names(&self) -> Vec<&Symbol> {
        match self {
            Self::Name(name) | Self::Item(name, ..) => vec![name],
            Self::Unpack(patterns, _) => patterns.iter().flat_map(Self::names).collect(),
        }
    }
}

impl Statement {
    /// Whether `test` holds for one of the whole expressions in this statement or in its blocks.
    pub fn any_expression(&self, test: &mut dyn FnMut(&Expression) -> bool) -> bool {
        let within = |block: &[Self], test: &mut dyn FnMut(&Expression) -> bool| {
            block.iter().any(|statement| stacker::maybe_grow(64 << 10, 1 << 20, || statement.any_expression(test)))
        };
        match &self.kind {
            StatementKind::Expression(value) | StatementKind::Shown(_, _, value, _) => test(value),
            StatementKind::Assign(target, value) | StatementKind::Update(target, _, value) => {
                target.any_expression(test) || test(value)
            }
            StatementKind::Use(value) | StatementKind::Return(value) => value.iter().any(test),
            StatementKind::For(_, head, body) | StatementKind::While(head, body) => test(head) || within(body, test),
            StatementKind::If(branches, otherwise) => {
                branches.iter().any(|(condition, body)| test(condition) || within(body, test))
                    || otherwise.as_ref().is_some_and(|body| within(body, test))
            }
            StatementKind::Else(body) => within(body, test),
            StatementKind::Twofold(_, readings) => within(&**readings, test),
            StatementKind::Define(..)
            | StatementKind::UseOrder(..)
            | StatementKind::Variables(_)
            | StatementKind::Globals(..)
            | StatementKind::Check { .. }
            | StatementKind::Practice
            | StatementKind::Help(_) => false,
        }
    }
}
