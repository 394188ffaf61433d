//! The series at 0 of a formula with roots. Each part knows how far it is right, and where terms cancel, all is done
//! again with more of them.
//! Source: Geddes, Czapor and Labahn, Algorithms for Computer Algebra, §2.7 and §4.9.
//! Cost: O(M(n)) for each operation of the formula.

use crate::prelude::*;

/// A divisor or a radicand that has no term among this many more than were asked for is taken for 0, and refused.
const MOST_CANCELLED: usize = 300;
/// What a term takes while its series is worked on.
const TERM_BYTES: f64 = 512.0;
/// Beyond every exponent.
const EXACT: i128 = 1 << 80;

/// x^start·f, which is right modulo x^end. Either f(0) is not 0, or f is zero and starts at its end.
#[derive(Clone)]
struct Laurent {
    start: i128,
    f: Parametric,
    end: i128,
}

enum Stop {
    Failed(Error),
    /// A divisor or a radicand has no term so far.
    Cancelled,
    /// A square root needs these coefficients.
    Wider(Domain),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

type Outcome<T> = std::result::Result<T, Stop>;

/// The terms of a series below some power: x^start·f, where the start is 0 or a pole.
pub struct Expansion<'a> {
    pub board: ParametricBoard<'a>,
    pub start: i64,
    pub f: Parametric,
}

impl Expansion<'_> {
    /// By powers of `base`, which stands for the variable.
    pub fn value(&self, base: &Value) -> Result<Value> {
        let (field, variable, context) = (&self.board.ring.base, &self.board.space.variables[0], self.board.context);
        let is_plain = base.as_variable().is_some();
        if is_plain && self.start == 0 || self.f.is_zero() {
            return field.collected(&self.f, variable);
        }
        let whole = field.join(&self.f, variable)?.substitute(&[(variable.clone(), base.clone())], context)?;
        let terms =
            (self.start..self.start + self.f.len() as i64).zip(self.f.coefficients().to_vec()).collect::<Vec<_>>();
        let terms = terms.into_iter().rev().filter(|(_, entry)| !field.is_zero(entry));
        let form = Form::Powers(terms.map(|(power, entry)| (field.value(&entry), base.clone(), power)).collect());
        Ok(Arranged { value: whole.divide(&base.power(&(-self.start).into(), context)?, context)?, form }.into())
    }
}

struct Expander<'a> {
    board: ParametricBoard<'a>,
    /// How many terms each part is given.
    terms: usize,
}

impl Expander<'_> {
    fn variable(&self) -> &Symbol {
        &self.board.space.variables[0]
    }

    fn series(&self, start: i128, coefficients: &[Entry], end: i128) -> Laurent {
        let ring = &self.board.ring;
        let zeros = coefficients.iter().take_while(|entry| ring.base.is_zero(entry)).count();
        let (start, end) = ((start + zeros as i128).clamp(-EXACT, EXACT), end.clamp(-EXACT, EXACT));
        let f = ring
            .polynomial(coefficients[zeros..].iter().take((end - start).clamp(0, 1 << 60) as usize).cloned().collect());
        Laurent { start: if f.is_zero() { end } else { start }, f, end }
    }

    fn require_room(&self, value: &Value) -> Outcome<Space> {
        let own = &self.board.space.domain;
        let space = Space::common(own, [value, &self.variable().into()]).map_err(|error| match value.as_radical() {
            Some(_) => error!(Undefined, "series-coefficient-is-radical", value),
            None => error,
        })?;
        if space.domain == *own { Ok(space) } else { Err(Stop::Wider(space.domain)) }
    }

    fn polynomial(&self, value: &Value) -> Outcome<Laurent> {
        let (space, context) = (self.require_room(value)?, self.board.context);
        let f = space.embed(value, context)?;
        if f.is_zero() {
            return Ok(self.series(EXACT, &[], EXACT));
        }
        let main = space.index(self.variable()).unwrap_or(0);
        let start = f.valuations()[main];
        let coefficients = self.board.ring.base.coefficients(&space, &f, main, start..start + self.terms as u64)?;
        Ok(self.series(start.into(), &coefficients, i128::from(start) + self.terms as i128))
    }

    fn sum(&self, a: &Laurent, b: &Laurent) -> Outcome<Laurent> {
        let (start, end, field) = (a.start.min(b.start), a.end.min(b.end), &self.board.ring.base);
        let mut coefficients = vec![field.zero(); (end - start).clamp(0, self.terms as i128) as usize];
        for part in [a, b] {
            let sums = coefficients.iter_mut().skip((part.start - start).min(self.terms as i128) as usize);
            for (sum, entry) in sums.zip(part.f.coefficients()) {
                field.try_add_assign(sum, entry, self.board.context)?;
            }
        }
        Ok(self.series(start, &coefficients, end))
    }

    fn product(&self, a: &Laurent, b: &Laurent) -> Outcome<Laurent> {
        let f = self.board.short_product(&a.f, &b.f, self.terms)?;
        Ok(self.series(a.start + b.start, f.coefficients(), (a.start + b.end).min(b.start + a.end)))
    }

    /// How many terms are right, from a first one that is not zero.
    fn length(&self, a: &Laurent) -> Outcome<usize> {
        if a.f.is_zero() { Err(Stop::Cancelled) } else { Ok((a.end - a.start) as usize) }
    }

    fn inverse(&self, a: &Laurent, trace: &mut Trace) -> Outcome<Laurent> {
        let length = self.length(a)?;
        if a.start != 0 {
            note!(trace, "series-take-out-power", variable = self.variable(), power = Integer::from(a.start));
        }
        let g = self.board.series_inverse(&a.f, length, trace)?;
        Ok(self.series(-a.start, g.coefficients(), length as i128 - a.start))
    }

    fn power(&self, a: &Laurent, exponent: &Integer, trace: &mut Trace) -> Outcome<Laurent> {
        if *exponent <= 0 {
            let one = self.polynomial(&1.into());
            return if *exponent == 0 { one } else { self.power(&self.inverse(a, trace)?, &exponent.as_abs(), trace) };
        }
        let start = Integer::from(exponent * a.start).to_i64().ok_or_else(mpoly::exponent_error)?.into();
        let f = self.board.short_power(&a.f, exponent, self.terms)?;
        Ok(self.series(start, f.coefficients(), start + a.end - a.start))
    }

    /// Of numbers the usual root, and in another ring 1 or else the first.
    fn constant_root(&self, constant: &Entry, degree: u32) -> Outcome<Entry> {
        let (field, domain, context) = (&self.board.ring.base, &self.board.space.domain, self.board.context);
        let refusal = || error!(Undefined, "series-constant-has-no-root", constant = field.value(constant), degree);
        let Some(scalar) = constant.as_constant() else { return Err(refusal().into()) };
        if field.is_one(constant) {
            return Ok(field.one());
        }
        if domain.is_numeric() {
            let root = field.value(constant).root(degree, context)?;
            self.require_room(&root)?;
            return Ok(field.entry(&root)?);
        }
        context.check_bytes(f64::from(degree) * TERM_BYTES)?;
        let ring = DenseRing::new(domain.clone());
        let f = ring.subtract(&ring.monomial(Scalar::ONE, degree as usize), &ring.constant(scalar.clone()));
        let root = field::roots(domain, &f, context)?.into_iter().min_by(Scalar::compare);
        Ok(Entry::Constant(root.ok_or_else(refusal)?))
    }

    fn root(&self, a: &Laurent, degree: u32, trace: &mut Trace) -> Outcome<Laurent> {
        let (length, domain) = (self.length(a)?, &self.board.space.domain);
        if degree == 0 {
            return Err(error!(Undefined, "root-of-degree-zero").into());
        }
        // An even root of x^degree is |x|.
        let period = i128::from(degree) * if degree.is_multiple_of(2) && domain.is_numeric() { 2 } else { 1 };
        if a.start % period != 0 {
            let (variable, power) = (self.variable(), Integer::from(a.start));
            return Err(error!(Undefined, "series-branch-point", variable, power, degree).into());
        }
        if domain.try_inverse(&domain.small(degree.into()), self.board.context)?.is_none() {
            return Err(error!(Undefined, "series-root-in-characteristic", degree).into());
        }
        if a.start != 0 {
            note!(trace, "series-take-out-power", variable = self.variable(), power = Integer::from(a.start));
        }
        let (first, start) = (self.constant_root(&a.f.coefficients()[0], degree)?, a.start / i128::from(degree));
        let g = self.board.series_root(&a.f, degree, first, length, trace)?;
        Ok(self.series(start, g.coefficients(), start + length as i128))
    }

    fn expand(&self, tree: &Tree, trace: &mut Trace) -> Outcome<Laurent> {
        let context = self.board.context;
        context.poll()?;
        let is_root = &mut |part: &Tree| match part {
            Tree::Root(radicand, _) => radicand.has(self.variable()),
            Tree::Power(base, exponent) => {
                base.has(self.variable()) && exponent.value(context).is_ok_and(|power| power.as_integer().is_none())
            }
            _ => false,
        };
        let mut fold = |parts: &[Tree], join: fn(&Self, &Laurent, &Laurent) -> Outcome<Laurent>| {
            let first = self.expand(&parts[0], trace)?;
            parts[1..].iter().try_fold(first, |all, part| join(self, &all, &self.expand(part, trace)?))
        };
        match tree {
            _ if !tree.any(is_root) => self.rational(tree, trace),
            Tree::Sum(terms) => fold(terms, Self::sum),
            Tree::Product(factors) => fold(factors, Self::product),
            Tree::Negative(part) => self.expand(part, trace).map(|a| Laurent { f: self.board.ring.negate(&a.f), ..a }),
            Tree::Quotient(above, below) => {
                let (above, below) = (self.expand(above, trace)?, self.expand(below, trace)?);
                self.product(&above, &self.inverse(&below, trace)?)
            }
            Tree::Root(radicand, degree) => self.root(&self.expand(radicand, trace)?, *degree, trace),
            Tree::Power(base, exponent) => {
                let exponent = exponent.value(context)?;
                let refusal = || error!(Argument, "series-not-algebraic", part = Value::from(tree));
                let exponent = exponent.as_rational().ok_or_else(refusal)?;
                let mut base = self.expand(base, trace)?;
                if *exponent.denom() != 1 {
                    base = self.root(&base, exponent.denom().to_u32().ok_or_else(refusal)?, trace)?;
                }
                self.power(&base, exponent.numer(), trace)
            }
            Tree::Call(call) => self.expand(&call.meaning, trace),
            _ => Err(error!(Argument, "series-not-algebraic", part = Value::from(tree)).into()),
        }
    }

    fn rational(&self, tree: &Tree, trace: &mut Trace) -> Outcome<Laurent> {
        let value = tree.value(self.board.context).map_err(|error| match error.kind() {
            ErrorKind::Argument => error!(Argument, "series-not-algebraic", part = Value::from(tree)),
            _ => error,
        })?;
        let [above, below] = value.fraction_parts();
        let above = self.polynomial(&above)?;
        if below.as_constant().is_some() {
            return Ok(above);
        }
        let mut parts = [above, self.polynomial(&below)?];
        // A value has 1/(1 − x) as −1/(x − 1), which no one would expand.
        if parts[1].f.coefficients()[0].as_constant().and_then(Scalar::to_rational).is_some_and(|first| *first < 0) {
            parts.iter_mut().for_each(|part| part.f = self.board.ring.negate(&part.f));
        }
        self.product(&parts[0], &self.inverse(&parts[1], trace)?)
    }
}

/// The terms below variable^order. The space has all the letters of the formula.
pub fn expand<'a>(
    formula: &Tree,
    space: &Space,
    variable: &Symbol,
    order: u64,
    context: &'a Context,
    trace: &mut Trace,
) -> Result<Expansion<'a>> {
    let (mut space, mut terms) = (space.clone(), order.max(1) as f64);
    loop {
        context.check_bytes(terms * TERM_BYTES)?;
        let expander = Expander { board: Board::parametric(&space, variable.clone(), context), terms: terms as usize };
        let mut work = trace.aside();
        match expander.expand(formula, &mut work) {
            Err(Stop::Failed(error)) => return Err(error),
            Err(Stop::Wider(domain)) => space = space.over(domain),
            Err(Stop::Cancelled) if terms < order as f64 + MOST_CANCELLED as f64 => terms = 2.0 * terms + 2.0,
            Err(Stop::Cancelled) => return Err(error!(Undefined, "series-part-vanishes", terms = expander.terms)),
            Ok(found) if found.end < i128::from(order) => terms += (i128::from(order) - found.end) as f64,
            Ok(found) => {
                let (board, start, order) = (expander.board, found.start.min(0), i128::from(order));
                let zeros = vec![board.ring.base.zero(); (found.start.min(order) - start) as usize];
                let f = board.ring.polynomial([&zeros, found.f.coefficients()].concat());
                trace.append(work);
                return Ok(Expansion { f: board.cut(&f, (order - start) as usize), start: start as i64, board });
            }
        }
    }
}
