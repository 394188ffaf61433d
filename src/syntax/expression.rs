//! Precedence: a flat run of operands and operators becomes a tree. Loosest first: `=`, `->`, `or`, `and`,
//! `not`, comparisons with `mod` and `in`, `∪`, `..`, sums, products, signs, `^`, and `!` with indices and primes.

use kernel::Result;
use pest::iterators::Pairs;

use super::statement::{Builder, part};
use super::{Binary, Expression, Kind, MAX_NESTING, Operator, Pair, Rule, Span, Unary, ambiguity, braces};

const COMPARISONS: [(&str, Binary); 8] = [
    ("|", Binary::Divides),
    ("==", Binary::Equal),
    ("!=", Binary::NotEqual),
    ("≡", Binary::Congruence),
    ("<", Binary::Less),
    ("<=", Binary::LessOrEqual),
    (">", Binary::Greater),
    (">=", Binary::GreaterOrEqual),
];
const SET_OPERATORS: [(&str, Binary); 3] =
    [("∪", Binary::Union), ("∩", Binary::Intersection), ("∖", Binary::Difference)];
/// A longer run of brackets after a call is a product, which has no limit on its length.
const MAX_CHAINED_CALLS: usize = 8;
const PRODUCTS: [(&str, Operator); 4] =
    [("*", Operator::Times), ("/", Operator::Divide), ("div", Operator::Quotient), ("%", Operator::Remainder)];

pub struct Run<'a, 'b> {
    builder: &'a Builder<'a>,
    parts: Pairs<'b, Rule>,
    next: Option<Pair<'b>>,
    /// The text of `next` if it is an infix operator.
    operator: &'b str,
    /// How many operators enclose the part being read.
    depth: usize,
}

fn binary(operator: Binary, left: Expression, right: Expression) -> Expression {
    Expression { span: left.span.to(right.span), kind: Kind::Binary(operator, Box::new(left), Box::new(right)) }
}

fn negated(test: Expression) -> Expression {
    Expression { span: test.span, kind: Kind::Unary(Unary::Not, Box::new(test)) }
}

/// Whether a bracket after it may hold its arguments.
fn may_be_called(operand: &Expression) -> bool {
    matches!(operand.kind, Kind::Apply(_) | Kind::Index(..) | Kind::Call(..) | Kind::Unary(Unary::Prime, _))
        || matches!(operand.ungrouped().kind, Kind::Lambda(_))
}

/// `a == b mod m` is `(a == b) mod m`, unless the left side has a `mod` of its own.
fn relation(operator: Binary, left: Expression, right: Expression) -> Expression {
    let is_tested = matches!(operator, Binary::Equal | Binary::NotEqual);
    let left_has =
        |suffix: Binary| is_tested && matches!(left.ungrouped().kind, Kind::Binary(own, ..) if own == suffix);
    let span = left.span.to(right.span);
    match right.kind {
        Kind::Binary(suffix @ (Binary::Modulo | Binary::In), inner, ring) if !left_has(suffix) => {
            Expression { kind: Kind::Binary(suffix, Box::new(relation(operator, left, *inner)), ring), span }
        }
        _ => binary(operator, left, right),
    }
}

impl<'a, 'b> Run<'a, 'b> {
    pub fn new(builder: &'a Builder<'a>, parts: Pairs<'b, Rule>, depth: usize) -> Self {
        let mut run = Self { builder, parts, next: None, operator: "", depth };
        run.advance();
        run
    }

    fn advance(&mut self) -> Option<Pair<'b>> {
        let next = self.parts.next();
        self.operator = next.as_ref().filter(|pair| pair.as_rule() == Rule::infix).map_or("", Pair::as_str);
        std::mem::replace(&mut self.next, next)
    }

    fn take_rule(&mut self, rule: Rule) -> Option<Pair<'b>> {
        if self.next.as_ref()?.as_rule() == rule { self.advance() } else { None }
    }

    /// Steps over one of these infix operators, and says which.
    pub fn take(&mut self, operators: &[&str]) -> Option<usize> {
        let index = operators.iter().position(|operator| operator.eq_ignore_ascii_case(self.operator))?;
        self.advance();
        Some(index)
    }

    /// Braces that hold statements.
    pub fn block(&mut self) -> Option<Pair<'b>> {
        let next = self.next.as_ref().filter(|next| next.as_rule() == Rule::braces)?;
        if braces::collection_sign(next).is_none() { self.advance() } else { None }
    }

    /// The run must be used up.
    pub fn finish<T>(self, result: T) -> Result<T> {
        let Some(extra) = &self.next else { return Ok(result) };
        let error = error!(Syntax, "unexpected", text = extra.as_str()).at(self.builder.span(extra));
        Err(match self.operator {
            "|" => error.with_hint(message!("hint-bars")),
            "∪" | "∩" | "∖" => error.with_hint(message!("hint-bracket-first-operation")),
            ":=" | "+=" | "-=" | "*=" | "/=" => error.with_hint(message!("hint-assignment-alone")),
            ".." => error.with_hint(message!("hint-range-step")),
            "+" | "-" | "*" | "/" | "^" => error.with_hint(message!("hint-mod-ends-expression")),
            _ => error.with_hint(message!("hint-no-chains")),
        })
    }

    fn deepen(&mut self, span: Span) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(error!(Limit, "operator-nesting-limit", limit = MAX_NESTING).at(span));
        }
        Ok(())
    }

    /// Reads an operand one level down, on a stack that has room for it.
    pub fn nested(&mut self, span: Span, read: fn(&mut Self) -> Result<Expression>) -> Result<Expression> {
        self.deepen(span)?;
        let operand = stacker::maybe_grow(1 << 20, 8 << 20, || read(self));
        self.depth -= 1;
        operand
    }

    pub fn equation(&mut self) -> Result<Expression> {
        let left = self.logical()?;
        if self.take(&["="]).is_none() {
            return Ok(left);
        }
        let mut equation = relation(Binary::Equation, left, self.logical()?);
        // In `x = 2 or x = 3` the middle is read as one side here, and regrouped where it is a condition.
        let (depth, is_joined) =
            (self.depth, |side: &Expression| matches!(side.kind, Kind::Binary(Binary::And | Binary::Or, ..)));
        while matches!(&equation.kind, Kind::Binary(Binary::Equation, _, right) if is_joined(right))
            && self.take(&["="]).is_some()
        {
            self.deepen(equation.span)?;
            equation = binary(Binary::Equation, equation, self.logical()?);
        }
        self.depth = depth;
        Ok(equation)
    }

    pub fn logical(&mut self) -> Result<Expression> {
        let left = self.disjunction()?;
        if self.take(&["->"]).is_some() { self.builder.lambda(left, self) } else { Ok(left) }
    }

    fn disjunction(&mut self) -> Result<Expression> {
        self.chain("or", Binary::Or, |run| run.chain("and", Binary::And, Self::negation))
    }

    fn chain(
        &mut self,
        word: &str,
        operator: Binary,
        operand: fn(&mut Self) -> Result<Expression>,
    ) -> Result<Expression> {
        let left = operand(self)?;
        if self.take(&[word]).is_none() {
            return Ok(left);
        }
        let rest = match operator {
            Binary::Or => Self::disjunction,
            _ => |run: &mut Self| run.chain("and", Binary::And, Self::negation),
        };
        let right = self.nested(left.span, rest)?;
        Ok(binary(operator, left, right))
    }

    fn prefix(&mut self, signs: &[&str]) -> Option<(usize, Span)> {
        let pair = self.next.as_ref().filter(|pair| pair.as_rule() == Rule::prefix)?;
        let found = (signs.iter().position(|sign| sign.eq_ignore_ascii_case(pair.as_str()))?, self.builder.span(pair));
        self.advance();
        Some(found)
    }

    fn root_sign(&mut self) -> Option<(u32, Span)> {
        let pair = self.next.as_ref().filter(|pair| pair.as_rule() == Rule::prefix)?;
        let degree = pair.as_str().strip_suffix('√')?.strip_prefix("\\root").map_or(Ok(2), str::parse).ok()?;
        let sign = self.builder.span(pair);
        self.advance();
        Some((degree, sign))
    }

    fn unary(&mut self, operator: Unary, sign: Span, read: fn(&mut Self) -> Result<Expression>) -> Result<Expression> {
        let operand = self.nested(sign, read)?;
        Ok(Expression { span: sign.to(operand.span), kind: Kind::Unary(operator, Box::new(operand)) })
    }

    fn negation(&mut self) -> Result<Expression> {
        if let Some((_, sign)) = self.prefix(&["not"]) {
            return self.unary(Unary::Not, sign, Self::negation);
        }
        let left = self.suffixed()?;
        if self.take(&["∤"]).is_some() {
            return Ok(negated(relation(Binary::Divides, left, self.suffixed()?)));
        }
        let Some(index) = self.take(&COMPARISONS.map(|(sign, _)| sign)) else { return Ok(left) };
        Ok(match (COMPARISONS[index].1, self.suffixed()?) {
            (operator @ (Binary::Equal | Binary::NotEqual | Binary::Congruence | Binary::Divides), right) => {
                relation(operator, left, right)
            }
            (operator, right) => self.ordered(binary(operator, left, right), operator.is_ascending())?,
        })
    }

    /// `a < b <= c`. The signs of a chain point one way.
    fn ordered(&mut self, mut chain: Expression, is_ascending: bool) -> Result<Expression> {
        let (links, depth) = (if is_ascending { &COMPARISONS[4..6] } else { &COMPARISONS[6..] }, self.depth);
        while let Some(index) = self.take(&[links[0].0, links[1].0]) {
            self.deepen(chain.span)?;
            chain = binary(links[index].1, chain, self.suffixed()?);
        }
        self.depth = depth;
        Ok(chain)
    }

    fn suffixed(&mut self) -> Result<Expression> {
        let depth = self.depth;
        let mut left = self.sets()?;
        loop {
            left = if self.take(&["mod", "mód", "mo\u{301}d"]).is_some() {
                binary(Binary::Modulo, left, self.sets()?)
            } else if self.take(&["in"]).is_some() {
                binary(Binary::In, left, self.sets()?)
            } else if self.take(&["not in"]).is_some() {
                negated(binary(Binary::In, left, self.sets()?))
            } else if let Some(pair) = self.take_rule(Rule::modulo) {
                let (span, inner) = (left.span.to(self.builder.span(&pair)), part(&mut pair.into_inner()));
                let modulus = match inner.as_rule() {
                    Rule::expression => self.builder.expression(inner, self.depth)?,
                    _ => self.builder.primary(inner, None, self.depth)?,
                };
                Expression { span, ..binary(Binary::Modulo, left, modulus) }
            } else {
                self.depth = depth;
                return Ok(left);
            };
            self.deepen(left.span)?;
        }
    }

    /// Books differ on how these bind, so a run holds only one kind.
    fn sets(&mut self) -> Result<Expression> {
        let (mut left, depth) = (self.range()?, self.depth);
        if let Some((sign, operator)) = SET_OPERATORS.into_iter().find(|(sign, _)| *sign == self.operator) {
            while self.take(&[sign]).is_some() {
                self.deepen(left.span)?;
                left = binary(operator, left, self.range()?);
            }
        }
        self.depth = depth;
        Ok(left)
    }

    fn range(&mut self) -> Result<Expression> {
        let left = self.sum()?;
        Ok(if self.take(&[".."]).is_some() { binary(Binary::Range, left, self.sum()?) } else { left })
    }

    fn sum(&mut self) -> Result<Expression> {
        let first = self.product()?;
        if !matches!(self.operator, "+" | "-") {
            return Ok(first);
        }
        let mut span = first.span;
        let mut terms = vec![(false, first)];
        while let Some(index) = self.take(&["+", "-"]) {
            let term = self.product()?;
            span = span.to(term.span);
            terms.push((index == 1, term));
        }
        Ok(Expression { kind: Kind::Sum(terms), span })
    }

    fn product_operator(&mut self) -> Option<Operator> {
        match self.next.as_ref()?.as_rule() {
            Rule::infix => self.take(&PRODUCTS.map(|(sign, _)| sign)).map(|index| PRODUCTS[index].1),
            Rule::modulo => None,
            _ => Some(Operator::Juxtaposed),
        }
    }

    fn product(&mut self) -> Result<Expression> {
        let first = self.signed()?;
        let Some(operator) = self.product_operator() else { return Ok(first) };
        let mut factors = vec![(Operator::Times, first), (operator, self.signed()?)];
        while let Some(operator) = self.product_operator() {
            factors.push((operator, self.signed()?));
        }
        let span = factors[0].1.span.to(factors[factors.len() - 1].1.span);
        Ok(Expression { kind: Kind::Product(ambiguity::checked(factors, self.builder.source)?), span })
    }

    fn signed(&mut self) -> Result<Expression> {
        if let Some((degree, sign)) = self.root_sign() {
            return self.unary(Unary::Root(degree), sign, Self::signed);
        }
        match self.prefix(&["-", "+", "not"]) {
            Some((0, sign)) => self.unary(Unary::Negate, sign, Self::signed),
            Some((1, sign)) => self.nested(sign, Self::signed),
            Some((_, sign)) => Err(error!(Syntax, "not-needs-brackets").at(sign)),
            None => {
                let base = self.postfixed()?;
                if self.take(&["^", "**"]).is_none() {
                    return Ok(base);
                }
                let exponent = self.nested(base.span, Self::signed)?;
                ambiguity::check_exponent(&base, &exponent, self.builder.source)?;
                Ok(binary(Binary::Power, base, exponent))
            }
        }
    }

    fn postfixed(&mut self) -> Result<Expression> {
        let (primary, depth) = (part(&mut self.advance().into_iter()), self.depth);
        let arguments = self.take_rule(Rule::arguments);
        let mut operand = self.builder.primary(primary, arguments, depth)?;
        while self.next.as_ref().is_some_and(|next| match next.as_rule() {
            Rule::round => may_be_called(&operand) && self.depth - depth < MAX_CHAINED_CALLS,
            rule => matches!(rule, Rule::factorial | Rule::index | Rule::prime),
        }) {
            let pair = part(&mut self.advance().into_iter());
            let span = operand.span.to(self.builder.span(&pair));
            self.deepen(span)?;
            let kind = if pair.as_rule() == Rule::round {
                Kind::Call(Box::new(operand), Box::new(self.builder.primary(pair, None, self.depth)?))
            } else if pair.as_rule() == Rule::prime {
                Kind::Unary(Unary::Prime, Box::new(operand))
            } else if pair.as_rule() == Rule::index {
                Kind::Index(Box::new(operand), self.builder.indices(pair, self.depth)?)
            } else if matches!(operand.kind, Kind::Unary(Unary::Factorial, _)) {
                let hint = message!("hint-double-factorial");
                return Err(error!(Syntax, "ambiguous-double-factorial").at(span).with_hint(hint));
            } else {
                Kind::Unary(Unary::Factorial, Box::new(operand))
            };
            operand = Expression { kind, span };
        }
        self.depth = depth;
        Ok(operand)
    }
}
