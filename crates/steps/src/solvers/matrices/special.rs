//! Where the answer for a matrix with letters fails. It holds wherever the pivots' columns stay independent, so only
//! the roots of one of their minors need a look.

use algebra::linear;
use kernel::defined;

use crate::prelude::*;
use crate::textbook::elimination::{Clearing, Elimination, Pivoting};
use crate::value::{Equation, Matrices};

/// What must stay as it is for the general answer to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Rank,
    Pivots,
}

/// A value of the letter, or all the roots of an irreducible polynomial at once.
pub struct Special {
    pub condition: Value,
    /// `None` where an entry divides by zero.
    pub matrix: Option<Value>,
    /// It is not in the field of the entries.
    pub lies_beyond: bool,
    pub is_complex: bool,
    factor: Value,
}

/// Takes the shortest pivot, which assumes the least.
struct Shortest(Entry);

fn length(entry: &Entry) -> usize {
    if entry.as_constant().is_some() { 0 } else { entry.terms() }
}

impl<'f> Pivoting<FunctionField<'f>> for Shortest {
    fn pivot(
        &mut self,
        matrix: &mut Elimination<FunctionField<'f>>,
        top: usize,
        column: usize,
        _: &mut Trace,
    ) -> Result<Option<Entry>> {
        let Some(found) = matrix.candidates(top, column).min_by_key(|&row| length(&matrix.rows[row][column])) else {
            return Ok(None);
        };
        matrix.rows.swap(top, found);
        self.0 = matrix.board.multiply(&self.0, &matrix.rows[top][column])?;
        matrix.board.reciprocal(&matrix.rows[top][column]).map(Some)
    }

    fn explain(&mut self, _: &Elimination<FunctionField<'f>>, _: Clearing<Entry>, _: &mut Trace) {}
}

/// The numerator of a largest minor that is not zero, and its columns.
fn minor(board: &EntryBoard, mut rows: Matrix<Entry>, question: Question) -> Result<(Value, Vec<usize>)> {
    let columns = linear::width(&rows);
    if question == Question::Rank {
        let mut order = Vec::from_iter(0..columns);
        order.order_by_key(|&column| rows.iter().map(|row| length(&row[column])).sum::<usize>());
        rows = linear::columns(&rows, &order);
    }
    let (mut matrix, mut product) =
        (Elimination { board, rows, columns, headers: Vec::new() }, Shortest(board.ring.one()));
    let mut pivots = Vec::new();
    for column in 0..columns {
        if matrix.clear([pivots.len(), column], false, &mut product, &mut Trace::off())? {
            pivots.push(column);
        }
    }
    let [numerator, _] = board.show(&product.0).fraction_parts();
    Ok((numerator, pivots))
}

/// Over Q, with coprime integer coefficients, the first of them positive.
fn primitive(f: Value, context: &Context) -> Result<Value> {
    let Some(polynomial) = f.as_polynomial().filter(|f| f.space().domain == Domain::Rationals) else { return Ok(f) };
    let coefficients = polynomial.terms().coefficients();
    let content = domain::numeric_content(&Domain::Rationals, coefficients);
    let is_negative = f.to_string().starts_with('-');
    f.divide(&Value::Number(if is_negative { content.negated() } else { content }), context)
}

/// Each root with the condition that names it. Those of a quadratic over Q are square roots, and others a generator.
fn roots(space: &Space, factor: &Dense<Scalar>, context: &Context) -> Result<Vec<(Value, Value)>> {
    let (letter, monic) = (&space.variables[0], space.dense_ring().monic(factor, context)?);
    let equation = |left: Value, right: Value| Value::from(Equation { left, right, modulus: None, is_test: false });
    let found = match monic.coefficients() {
        [constant, _] => vec![space.scalar(&space.domain.negate(constant))],
        [constant, linear, _] if space.domain == Domain::Rationals => {
            let centre = linear.times(&Rational::from((-1, 2)).into());
            let square = centre.times(&centre).minus(constant);
            let (centre, root) =
                (Value::Number(centre), Value::square_root(&square.to_rational().unwrap_or_default(), context)?);
            vec![centre.subtract(&root, context)?, centre.add(&root, context)?]
        }
        _ => {
            let generator =
                Value::from(letter).mapped_into(&space.domain.extend(letter.clone(), &monic, context)?, context)?;
            return Ok(vec![(generator, equation(primitive(space.dense(factor), context)?, 0.into()))]);
        }
    };
    Ok(found.into_iter().map(|root| (root.clone(), equation(letter.into(), root))).collect())
}

/// For a matrix with one letter, over a field: in ascending order, the values at which the general answer fails.
pub fn special_values(matrices: &Matrices, matrix: &Value, question: Question) -> Result<Vec<Special>> {
    let (board, context) = (&matrices.board, matrices.board.context);
    let (space, rows) = (board.ring.space(), matrices.read(matrix)?.functions());
    let mut suspects: Vec<_> =
        rows.iter().flatten().map(|entry| board.show(entry).fraction_parts()[1].clone()).collect();
    let (minor, pivots) = minor(board, rows, question)?;
    suspects.push(minor);
    suspects.dedup();
    let mut factors = Vec::new();
    for suspect in suspects.iter().filter(|suspect| suspect.has_variable()) {
        let f = space.ring(context).dense(&*space.embed(suspect, context)?, 0)?;
        let found = field::factor(&space.domain, &f, context)?.factors.into_iter().map(|(factor, _)| factor);
        factors.extend(found.filter(|factor| !factors.contains(factor)).collect::<Vec<_>>());
    }
    let mut found = Vec::new();
    for factor in &factors {
        for (root, condition) in roots(&space, factor, context)? {
            let matrix = defined(matrix.substitute(&[(space.variables[0].clone(), root.clone())], context))?;
            if let Some(matrix) = &matrix {
                let there = Matrices::common(&space.domain, &[matrix], context)?;
                let (_, own) = there.rref(&there.read(matrix)?)?;
                if own.len() == pivots.len() && (question == Question::Rank || own == pivots) {
                    continue;
                }
            }
            let (lies_beyond, is_complex) = (factor.degree() > 1, root.is_exact_number() && !root.is_exact_real());
            let factor = primitive(space.dense(factor), context)?;
            found.push((root, Special { condition, matrix, lies_beyond, is_complex, factor }));
        }
    }
    found.order_by(|a, b| a.0.canonical_order(&b.0));
    Ok(found.into_iter().map(|(_, special)| special).collect())
}

/// Notes what an answer assumed of the letters, beyond that the entries are defined.
pub fn note_assumptions(job: &mut Job, matrices: &Matrices, matrix: &Value, question: Question) -> Result<()> {
    let (board, context) = (&matrices.board, job.context);
    if board.ring.variables.is_empty() {
        return Ok(());
    }
    if board.ring.variables.len() > 1 || !field::is_field(&board.ring.domain, context)? {
        let found = defined(minor(board, matrices.read(matrix)?.functions(), question))?;
        let divisors = found.map(|(minor, _)| primitive(minor, context)).into_iter().collect::<Result<_>>()?;
        crate::solvers::systems::note_exceptions(job, divisors);
        return Ok(());
    }
    let mut factors = Vec::new();
    for special in special_values(matrices, matrix, question)?.into_iter().filter(|special| special.matrix.is_some()) {
        factors.extend(Some(special.factor).filter(|factor| !factors.contains(factor)));
    }
    let conditions = factors.iter().map(|divisor| message!("not-zero", divisor));
    if let Some(conditions) = conditions.reduce(|first, second| message!("both", first, second)) {
        job.note(message!("holds-where-or-cases", conditions));
    }
    Ok(())
}
