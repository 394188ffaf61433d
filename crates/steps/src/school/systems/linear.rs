//! A linear system on the board, and the moves that its methods share.

use super::name;
use crate::prelude::*;

/// An equation on the board.
#[derive(Clone)]
pub struct Row {
    pub number: usize,
    /// The coefficient of each unknown, and then the right side.
    pub entries: Vec<Entry>,
    /// As it was last written.
    pub sides: [Tree; 2],
}

pub struct Linear<'a> {
    /// Its variables are the unknowns and the parameters.
    pub(super) board: &'a EntryBoard<'a>,
    pub(super) unknowns: Vec<Entry>,
    pub(super) rows: Vec<Row>,
    /// The unknowns to solve for. The others are free, and every method leaves the same ones so.
    pub(super) bound: Vec<usize>,
    /// The equations that have a name.
    named: usize,
    assumed: Vec<Value>,
}

impl<'a> Linear<'a> {
    /// Each row holds the coefficients and the right side of the equation whose sides are beside it.
    pub fn new(board: &'a EntryBoard, unknowns: &[Symbol], rows: Matrix<Entry>, sides: &[[Value; 2]]) -> Result<Self> {
        let unknowns = unknowns.iter().map(|name| board.ring.entry(&name.into())).collect::<Result<_>>()?;
        let row = |((entries, sides), number): ((_, &[Value; 2]), _)| Row {
            number,
            entries,
            sides: sides.each_ref().map(Tree::leaf),
        };
        let rows: Vec<_> = rows.into_iter().zip(sides).zip(1..).map(row).collect();
        Ok(Self { board, unknowns, named: rows.len(), rows, bound: Vec::new(), assumed: Vec::new() })
    }

    /// Runs a method. `bound` are the first unknowns whose columns are independent.
    pub fn solve(mut self, method: super::Solve, bound: Vec<usize>, trace: &mut Trace) -> Result<Option<Vec<Value>>> {
        self.bound = bound;
        for row in &self.rows {
            step!(trace, "{} = {}", &row.sides[0], &row.sides[1]; name(row.number));
        }
        let values = method(&mut self, trace)?;
        if !self.assumed.is_empty() {
            let conditions = self.assumed.iter().map(|divisor| formula!("{} ≠ 0", divisor));
            note!(trace, "system-assumes", conditions = crate::school::all_of(conditions));
        }
        Ok(values.map(|values| values.iter().map(|value| self.board.show(value)).collect()))
    }

    pub(super) fn unknown(&self, column: usize) -> Value {
        self.board.show(&self.unknowns[column])
    }

    pub(super) fn leaf(&self, entry: &Entry) -> Tree {
        Tree::Leaf(self.board.show(entry))
    }

    /// The unknowns that occur in a row.
    pub(super) fn columns(&self, row: &Row) -> impl Iterator<Item = usize> {
        (0..self.unknowns.len()).filter(|&column| !self.board.ring.is_zero(&row.entries[column]))
    }

    pub(super) fn is_unit(&self, entry: &Entry) -> bool {
        self.board.ring.is_one(entry) || self.board.ring.is_one(&self.board.ring.negate(entry))
    }

    /// How much is lost by dividing by it: nothing, whole numbers, or some values of the parameters.
    pub(super) fn awkwardness(&self, entry: &Entry) -> (bool, bool, Option<Rational>) {
        let size = self.board.show(entry).as_rational().map(|rational| rational.into_owned().abs());
        (entry.as_constant().is_none(), !self.is_unit(entry), size)
    }

    /// The unknown that stands alone on one side, and does not occur on the other.
    pub(super) fn solved_for(&self, row: &Row) -> Option<usize> {
        let is_alone = |column: usize| {
            let (unknown, [left, right]) = (self.unknown(column), &row.sides);
            let name = unknown.as_variable();
            let is = |side: &Tree, other: &Tree| {
                name.as_ref().is_some_and(|name| {
                    side.as_leaf().and_then(Value::as_variable).as_ref() == Some(name) && !other.has(name)
                })
            };
            is(left, right) || is(right, left)
        };
        self.columns(row).find(|&column| is_alone(column))
    }

    /// The terms with unknowns, with these values in their places.
    pub(super) fn left_side(&self, row: &Row, values: &[Entry]) -> Tree {
        let term = |column: usize| {
            let (coefficient, value) = (self.leaf(&row.entries[column]), self.leaf(&values[column]));
            match coefficient {
                _ if coefficient.is(1) => value,
                _ if coefficient.is(-1) => value.negative(),
                _ => coefficient.times(value),
            }
        };
        Tree::sum(self.columns(row).map(term))
    }

    /// The value of [`Self::left_side`].
    pub(super) fn evaluate(&self, row: &Row, values: &[Entry]) -> Result<Entry> {
        let term =
            |sum, column: usize| self.board.add(&sum, &self.board.multiply(&row.entries[column], &values[column])?);
        self.columns(row).try_fold(self.board.ring.zero(), term)
    }

    pub(super) fn right_side<'r>(&self, row: &'r Row) -> &'r Entry {
        &row.entries[self.unknowns.len()]
    }

    /// A new equation, with the unknowns on the left, and the next name.
    pub(super) fn row(&mut self, entries: Vec<Entry>) -> Row {
        self.named += 1;
        let mut row = Row { number: self.named, entries, sides: [Tree::leaf(0), Tree::leaf(0)] };
        row.sides = [self.left_side(&row, &self.unknowns), self.leaf(self.right_side(&row))];
        row
    }

    /// Writes an equation that the student works out, and its name before the reason.
    pub(super) fn write(&self, row: &Row, reason: Line, trace: &mut Trace) -> Result<()> {
        let left = self.evaluate(row, &self.unknowns)?;
        let left = Arranged { value: self.board.show(&left), form: Form::Tree(row.sides[0].clone()) };
        let equation = name(row.number);
        step!(trace, "{} = {}", ask(left), self.board.ask(self.right_side(row)); "named-equation", equation, reason);
        Ok(())
    }

    /// What makes rational entries whole and coprime, if they are rational.
    pub(super) fn content(&self, entries: &[Entry]) -> Option<Entry> {
        let rational = |entry: &Entry| entry.as_constant().filter(|c| c.is_rational()).cloned();
        let numbers: Vec<_> = entries.iter().map(rational).collect::<Option<_>>()?;
        let content =
            self.board.ring.domain.is_numeric().then(|| domain::numeric_content(&Domain::Rationals, &numbers));
        content.filter(|content| !content.is_zero()).map(Entry::Constant)
    }

    /// Puts the unknowns of each equation on the left, and clears the fractions.
    pub(super) fn arrange(&mut self, trace: &mut Trace) -> Result<()> {
        for index in 0..self.rows.len() {
            let row = self.rows[index].clone();
            let content = self
                .content(&row.entries)
                .and_then(|content| self.board.show(&content).as_rational().map(Cow::into_owned));
            let (equation, factor) = (name(row.number), content.map_or(1.into(), |content| content.denom().clone()));
            let entries = self.board.scaled(&row.entries, &self.board.ring.integer(&factor))?;
            let [left, right] =
                row.sides.each_ref().map(|side| self.board.ring.entry(&side.value(self.board.context)?));
            let is_arranged = left? == self.evaluate(&row, &self.unknowns)? && right? == *self.right_side(&row);
            let reason = match (factor == 1, is_arranged) {
                (true, true) => continue,
                (true, false) => words!("unknowns-to-left", equation),
                (false, true) => words!("equation-times", equation, factor),
                (false, false) => words!("equation-times-and-arranged", equation, factor),
            };
            self.rows[index] = self.row(entries);
            self.write(&self.rows[index], reason, trace)?;
        }
        Ok(())
    }

    /// Drops the equations that have no unknown, unless one of them is false.
    pub(super) fn is_consistent(&mut self, trace: &mut Trace) -> bool {
        let (empty, rest): (Vec<_>, _) = self.rows.iter().cloned().partition(|row| self.columns(row).next().is_none());
        self.rows = rest;
        empty.iter().all(|row| self.holds(row.number, self.right_side(row), trace))
    }

    /// Says what follows from an equation whose sides differ by this.
    pub(super) fn holds(&self, number: usize, difference: &Entry, trace: &mut Trace) -> bool {
        let (equation, holds) = (name(number), self.board.ring.is_zero(difference));
        match difference.as_constant() {
            _ if holds => note!(trace, "system-equation-always-holds", equation),
            Some(_) => note!(trace, "system-equation-never-holds", equation),
            None => note!(trace, "system-equation-seldom-holds", equation, difference = self.board.show(difference)),
        }
        holds
    }

    /// Divides, and remembers a divisor that holds parameters.
    pub(super) fn divide(&mut self, dividend: &Entry, divisor: &Entry) -> Result<Entry> {
        let [numerator, _] = self.board.show(divisor).fraction_parts();
        if numerator.has_variable() && !self.assumed.contains(&numerator) {
            self.assumed.push(numerator);
        }
        self.board.divide_by_unit(dividend, divisor)
    }

    /// Solves an equation that is on the board for one unknown, where the others have these values.
    pub(super) fn isolate(&mut self, row: &Row, column: usize, values: &[Entry], trace: &mut Trace) -> Result<Entry> {
        let (board, unknown, coefficient) = (self.board, self.unknown(column), &row.entries[column]);
        let term = board.multiply(coefficient, &self.unknowns[column])?;
        let rest = board.subtract(self.right_side(row), &board.subtract(&self.evaluate(row, values)?, &term)?)?;
        let value = self.divide(&rest, coefficient)?;
        let has_others = self.columns(row).count() > 1;
        let stands_alone = !has_others && board.ring.entry(&row.sides[0].value(board.context)?)? == term;
        if !stands_alone {
            let left = Tree::scaled([self.leaf(coefficient), Tree::leaf(&unknown)]);
            step!(trace, "{} = {}", left, board.ask(&rest); "other-terms-to-right", &unknown);
        }
        if !board.ring.is_one(coefficient) {
            step!(trace, "{} = {}", &unknown, board.ask(&value); "system-divide-both-sides", divisor = board.show(coefficient));
        }
        Ok(value)
    }

    pub(super) fn name_free_unknowns(&self, trace: &mut Trace) {
        let free: Vec<_> = (0..self.unknowns.len()).filter(|column| !self.bound.contains(column)).collect();
        if !free.is_empty() {
            note!(
                trace,
                "unknowns-take-any-value",
                free = Hole::joined(free.iter().map(|&free| self.unknown(free)), ", ")
            );
        }
    }

    /// Each equation gives its unknown once those of the later ones are known.
    pub(super) fn go_back(&mut self, triangle: &[(Row, usize)], trace: &mut Trace) -> Result<Option<Vec<Entry>>> {
        self.name_free_unknowns(trace);
        let mut values = self.unknowns.clone();
        for (row, column) in triangle.iter().rev() {
            self.board.context.poll()?;
            let (equation, unknown) = (name(row.number), self.unknown(*column));
            heading!(trace, "solve-equation-for", equation, unknown);
            let is_filled = self.columns(row).any(|known| values[known] != self.unknowns[known]);
            let reason = if is_filled { words!("with-known-values") } else { Line::blank() };
            step!(trace, "{} = {}", self.left_side(row, &values), self.leaf(self.right_side(row)); reason);
            values[*column] = self.isolate(row, *column, &values, trace)?;
        }
        Ok(Some(values))
    }
}
