//! Eigenvalues and eigenspaces.
//! Source: schoolbook: the roots of the characteristic polynomial, and the kernel of A − λ·I.
//! Cost: a characteristic polynomial and its factors, and an elimination over the field of each eigenvalue.

use algebra::linear;

use super::VectorBoard;
use super::conditions::factors_of;
use crate::prelude::*;
use crate::school::Comparison;
use crate::school::equations::Solver;
use crate::solvers::{radicals, real};
use crate::textbook::matrices::invariants;
use crate::value::{Factorization, ascending};

/// Past this size, the determinant that gives the characteristic polynomial shows only at a greater `depth:`.
const MAX_EXPANDED_SIZE: usize = 3;

/// A square matrix over a field, with its characteristic polynomial in factors.
pub struct Operator<'a> {
    pub board: &'a VectorBoard<'a>,
    pub rows: &'a [Vec<Entry>],
    pub variable: Symbol,
    /// Monic and irreducible, with their exponents.
    pub factors: Vec<(Parametric, usize)>,
}

#[derive(Clone)]
pub struct Eigenvalue {
    pub value: Value,
    pub multiplicity: usize,
    /// The irreducible factor that it is a root of.
    pub factor: Parametric,
}

pub struct Spectrum {
    /// In the order of `solve`.
    pub found: Vec<Eigenvalue>,
    /// The factors with roots outside the ring.
    pub unsplit: Vec<Parametric>,
}

/// How irrational eigenvalues are to be written.
#[derive(Clone, Copy)]
pub struct Writing {
    pub digits: u32,
    pub in_radicals: bool,
}

impl<'a> Operator<'a> {
    /// The variable is no letter of the entries.
    pub fn new(
        board: &'a VectorBoard<'a>,
        rows: &'a [Vec<Entry>],
        variable: Symbol,
        trace: &mut Trace,
    ) -> Result<Self> {
        let (ring, context) = (DenseRing::new(board.ring.clone()), board.context);
        let polynomial = board.ring.join(&board.characteristic_polynomial(rows)?, &variable)?;
        let mut factors = Vec::new();
        for (factor, exponent) in factors_of(&polynomial, &board.ring.domain, context)? {
            let factor = board.ring.split(&factor, &variable)?;
            if factor.degree() > 0 {
                let monic = ring.monic(&factor, context)?;
                factors.push((board.ring.join(&monic, &variable)?, monic, exponent as usize));
            }
        }
        factors.order_by(|a, b| a.1.degree().cmp(&b.1.degree()).then_with(|| b.0.canonical_order(&a.0)));
        let factors = factors.into_iter().map(|(_, monic, exponent)| (monic, exponent)).collect();
        let operator = Self { board, rows, variable, factors };
        if trace.is_on() {
            operator.explain(&polynomial, trace)?;
        }
        Ok(operator)
    }

    fn explain(&self, polynomial: &Value, trace: &mut Trace) -> Result<()> {
        let (board, variable, size) = (self.board, Value::from(&self.variable), self.rows.len());
        heading!(trace, "characteristic-heading");
        let (matrix, space) = (board.ring.matrix(self.rows), &board.space);
        let expand = |trace: &mut Trace| {
            invariants::characteristic_polynomial(&matrix, space, &self.variable, board.context, trace).map(|_| ())
        };
        match size {
            1..=MAX_EXPANDED_SIZE => expand(trace)?,
            _ if (1..=invariants::HAND_SIZE).contains(&size) => trace.nested(expand)?,
            _ => {}
        }
        let hole = if size > MAX_EXPANDED_SIZE { ask } else { Hole::from };
        step!(trace, "det({}·I - A) = {}", variable, hole(polynomial));
        match &*self.factors {
            [] => {}
            [(factor, 1)] if factor.degree() == 1 => {}
            [(_, 1)] => note!(trace, "characteristic-irreducible"),
            factors => step!(trace, "= {}", ask(self.product(factors)?); "factor-it"),
        }
        Ok(())
    }

    pub fn show(&self, f: &Parametric) -> Result<Value> {
        self.board.ring.join(f, &self.variable)
    }

    /// It prints in factors.
    pub(super) fn product(&self, powers: &[(Parametric, usize)]) -> Result<Value> {
        let factors = powers.iter().map(|(factor, exponent)| Ok((self.show(factor)?, *exponent as i64)));
        let (value, one) = (self.show(&self.expanded(powers)?)?, self.board.show(&self.board.ring.one()));
        Ok(Factorization::new(value, one, factors.collect::<Result<_>>()?).into())
    }

    pub(super) fn expanded(&self, powers: &[(Parametric, usize)]) -> Result<Parametric> {
        let (ring, context) = (DenseRing::new(self.board.ring.clone()), self.board.context);
        let powers = powers.iter().map(|(factor, exponent)| ring.try_power(factor, &(*exponent).into(), context));
        algebra::factor::product(&ring, powers.collect::<Result<_>>()?, context)
    }

    /// With no ring named they are sought in C, as `solve` seeks them.
    pub fn spectrum(&self, job: &mut Job, writing: Writing) -> Result<Spectrum> {
        let (mut found, mut unsplit) = (Vec::new(), Vec::new());
        for (factor, multiplicity) in &self.factors {
            let roots = self.roots(job, factor, writing)?;
            unsplit.extend((roots.len() < factor.degree()).then(|| factor.clone()));
            let eigenvalue = |value| Eigenvalue { value, multiplicity: *multiplicity, factor: factor.clone() };
            found.extend(roots.into_iter().map(eigenvalue));
        }
        let is_formula = |own: &Eigenvalue| own.value.as_tree().is_some();
        if found.iter().any(|own| own.value.has_variable() || is_formula(own)) {
            let plain = |own: &Eigenvalue| if is_formula(own) { Value::Nothing } else { own.value.clone() };
            found.order_by(|a, b| is_formula(a).cmp(&is_formula(b)).then_with(|| plain(a).canonical_order(&plain(b))));
        } else {
            let points = found.iter().zip(0usize..).map(|(own, place)| vec![own.value.clone(), place.into()]).collect();
            let place = |point: &Vec<Value>| point[1].as_integer()?.to_usize();
            let order = ascending(points, writing.digits, job.context)?;
            found = order.iter().filter_map(place).map(|place| found[place].clone()).collect();
        }
        for (Eigenvalue { value, multiplicity, .. }, place) in found.iter().zip(1usize..) {
            // The roots come in no order that a student could know.
            step!(job.trace, "λ_{} = {}", place, value; "eigenvalue-multiplicity", multiplicity);
        }
        Ok(Spectrum { found, unsplit })
    }

    fn roots(&self, job: &mut Job, factor: &Parametric, writing: Writing) -> Result<Vec<Value>> {
        let (board, ring) = (self.board, job.ring.map(Structure::base));
        let is_real = ring == Some(&Structure::Reals);
        if let [constant, _] = factor.coefficients() {
            let root = board.show(&board.ring.negate(constant));
            let is_outside = match ring {
                Some(Structure::Integers) => root.as_number().is_some_and(|number| !number.is_integer()),
                _ => is_real && root.is_exact_number() && !root.is_exact_real(),
            };
            return Ok(Vec::from_iter((!is_outside).then_some(root)));
        }
        if !board.ring.domain.is_numeric() || !matches!(ring, None | Some(Structure::Reals | Structure::Complex)) {
            return Ok(Vec::new());
        }
        let Some(scalars) = Entry::constants(factor.coefficients()) else {
            let (silent, f) = (&mut Trace::off(), self.show(factor)?.fraction_parts()[0].clone());
            let trace = if factor.degree() == 2 { &mut *job.trace } else { silent };
            let mut solver = Solver { is_real, ..Solver::new(&self.variable, board.context, trace) };
            let roots = solver.solve(&Comparison::equation(Tree::leaf(&f), Tree::leaf(0)));
            board.context.poll()?;
            let roots = roots.ok().flatten().filter(|roots| is_real || roots.len() == factor.degree());
            let roots = roots.ok_or_else(|| error!(Undefined, "eigenvalues-without-formula", factor = f))?;
            if is_real && roots.iter().any(|root| root.as_tree().is_some()) {
                job.notes.note(message!("roots-must-exist"));
            }
            return Ok(roots);
        };
        let space = Space::new(algebra::real::any_roots(), [self.variable.clone()]);
        let f = space.dense_ring().polynomial(scalars);
        let (is_quadratic, silent) = (f.degree() == 2 && job.trace.is_on(), &mut Trace::off());
        if is_quadratic && f.coefficients().iter().all(Scalar::is_rational) {
            let mut solver = Solver { is_real, ..Solver::new(&self.variable, board.context, job.trace) };
            solver.solve(&Comparison::equation(Tree::leaf(space.dense(&f)), Tree::leaf(0)))?;
        }
        let trace = if is_quadratic { silent } else { &mut *job.trace };
        let job = &mut Job { trace, notes: &mut *job.notes, ..*job };
        let mut roots = real::roots(job, &space, &f, writing.digits)?;
        if writing.in_radicals {
            roots = radicals::exact_roots(job, &roots, &space, &f)?;
        }
        Ok(roots.as_slice().to_vec())
    }

    /// Says which eigenvalues the ring lacks, and where they are. `None` if it has them all.
    pub fn missing(&self, job: &Job, spectrum: &Spectrum) -> Result<Option<[Message; 2]>> {
        let Some(first) = spectrum.unsplit.first() else { return Ok(None) };
        let (domain, space) = (&self.board.ring.domain, &self.board.space);
        let count = self.rows.len() - spectrum.found.iter().map(|own| own.multiplicity).sum::<usize>();
        let powers = Vec::from_iter(spectrum.unsplit.iter().map(|factor| (factor.clone(), 1)));
        let ring = Value::from(job.ring.cloned().unwrap_or(Structure::Domain(domain.clone())));
        let hint = match Entry::constants(first.coefficients()) {
            _ if domain.is_numeric() => message!("hint-eigenvalues-in-complexes"),
            Some(scalars) => {
                let name = space.free_name(&["a", "b", "c"], "a");
                let wider = domain.extend(name, &space.dense_ring().polynomial(scalars), job.context)?;
                message!("hint-eigenvalues-in-extension", ring = Value::from(Structure::Domain(wider)))
            }
            None => message!("hint-frobenius"),
        };
        let factors = crate::value::lift(&self.show(&self.expanded(&powers)?)?, job.context);
        Ok(Some([message!("eigenvalues-outside-ring", count, ring, factors), hint]))
    }

    /// The factor that has this radical as a root.
    pub fn factor_of(&self, radical: &Value) -> Result<Option<&Parametric>> {
        for (factor, _) in &self.factors {
            if let Some(scalars) = Entry::constants(factor.coefficients())
                && value_at(&scalars, radical, self.board.context)?.equals(&0.into(), self.board.context)?
            {
                return Ok(Some(factor));
            }
        }
        Ok(None)
    }
}

fn value_at(coefficients: &[Scalar], point: &Value, context: &Context) -> Result<Value> {
    let horner =
        |value: Value, next: &Scalar| value.multiply(point, context)?.add(&Value::Number(next.clone()), context);
    coefficients.iter().try_rfold(0.into(), horner)
}

/// A − λ·I, over a field that holds λ.
pub struct Shifted<'a> {
    pub board: VectorBoard<'a>,
    pub rows: Matrix<Entry>,
    pub shifted: Matrix<Entry>,
    /// What the generator of the field stands for, where λ needs more than square roots.
    radical: Option<Value>,
}

impl<'a> Shifted<'a> {
    /// A radical comes with its minimal polynomial over the entries.
    pub fn new(
        board: &VectorBoard<'a>,
        rows: &[Vec<Entry>],
        (eigenvalue, factor): (&Value, Option<&Parametric>),
        trace: &mut Trace,
    ) -> Result<Self> {
        let (values, mut domain, mut shift) = (board.row_values(rows), board.ring.domain.clone(), eigenvalue.clone());
        let minimal = factor.and_then(|factor| Entry::constants(factor.coefficients()));
        let minimal = minimal.filter(|_| eigenvalue.as_radical().is_some() && board.space.variables.is_empty());
        if let Some(scalars) = &minimal {
            let space = Space::new(domain.clone(), [Symbol::new("t")]);
            let modulus = space.dense_ring().polynomial(scalars.clone());
            note!(trace, "eigenvalue-as-generator", eigenvalue, modulus = space.dense(&modulus));
            domain = domain.extend(space.variables[0].clone(), &modulus, board.context)?;
            shift = Value::from(&space.variables[0]).mapped_into(&domain, board.context)?;
        }
        let board = VectorBoard::holding(&domain, values.iter().flatten().chain([&shift]), board.context)?;
        let rows = board.read_rows(&values)?;
        let shifted = board.shifted(rows.clone(), &board.ring.negate(&board.ring.entry(&shift)?))?;
        note!(trace, "subtract-eigenvalue", eigenvalue = shift);
        Ok(Self { board, rows, shifted, radical: minimal.map(|_| eigenvalue.clone()) })
    }

    pub fn display(&self, trace: &mut Trace) {
        self.board.display(&self.shifted, &|row, column| row == column, trace);
    }

    /// A basis of the eigenspace, as `kernel` gives it. The row operations stand on the board only if `is_shown`.
    pub fn eigenvectors(&self, is_shown: bool, trace: &mut Trace) -> Result<Matrix<Entry>> {
        let board = &self.board;
        let echelon = match is_shown {
            true => board.echelon(&self.shifted, trace)?,
            false => trace.nested(|trace| board.echelon(&self.shifted, trace))?,
        };
        if !is_shown {
            step!(trace, "N ∼ {}", ask(board.ring.matrix(&echelon.rows)); "reduced-form");
        }
        let basis = echelon.kernel(&board.ring);
        let free = (0..linear::width(&self.rows)).filter(|column| !echelon.pivots.contains(column));
        for (vector, column) in basis.iter().zip(free) {
            step!(trace, "v = {}", ask(board.ring.values(vector)); "free-unknown-is-one", place = column + 1, count = basis.len());
        }
        note!(trace, "eigenspace-dimension", count = basis.len());
        Ok(basis)
    }

    pub fn values(&self, vectors: &[Vec<Entry>]) -> Result<Matrix<Value>> {
        let value = |entry: &Entry| match (&self.radical, entry.as_constant()) {
            (Some(radical), Some(element)) => value_at(element.to_vector().coefficients(), radical, self.board.context),
            _ => Ok(self.board.show(entry)),
        };
        vectors.iter().map(|vector| vector.iter().map(value).collect()).collect()
    }
}
