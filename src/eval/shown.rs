//! `steps`, `walk` and `quiz`: the trace of a call, or the working of an expression.

use algebra::domain::Domain;
use kernel::{Error, ErrorKind, Result};
use steps::school::{self, Reduction};
use steps::solvers::expressions;
use steps::trace::{Step, Trace, words};
use steps::value::{self, Form, Space, Structure, Tree, Value};

use super::builtin_call::named;
use super::modulo::Mode;
use super::product::has_euclidean_division;
use super::tree::sign_of;
use super::{Evaluator, State, Work};
use crate::syntax::{self, Binary, Expression, Kind, Manner, Setting, Span, StatementKind, Unary};

/// The place of a call that has nothing around it but its ring.
fn lone_call(expression: &Expression) -> Option<Span> {
    let mut inner = expression.ungrouped();
    while let syntax::Kind::Binary(syntax::Binary::Modulo | syntax::Binary::In, left, _) = &inner.kind {
        inner = left.ungrouped();
    }
    matches!(inner.kind, syntax::Kind::Apply(_)).then_some(inner.span)
}

impl Evaluator<'_> {
    /// Evaluates with the trace on, and hands over the steps even when they end in an error.
    pub(super) fn shown(&mut self, manner: Manner, shown: &Expression, settings: &[Setting]) -> Result<Value> {
        let mut work = Work::new(manner, 1);
        // Any function without options of its own has just these two.
        for (name, value) in self.settings(named("expand"), settings)? {
            match (name.as_str(), value.as_integer().and_then(|depth| depth.to_u32()), &value) {
                ("depth", Some(depth @ 1..), _) => work.depth = depth,
                ("full", _, Value::Boolean(full)) => work.full = *full,
                _ => return Err(error!(Argument, "bad-steps-option").at(settings[0].1)),
            }
        }
        let outer = self.work.replace(work);
        let result = self.worked(shown).and_then(|value| self.solve_exercise(value));
        let mut work = std::mem::replace(&mut self.work, outer).expect("the trace was started above");
        self.context.poll()?;
        work.result = result.as_ref().ok().cloned();
        if work.steps.is_empty() && result.is_ok() {
            work.steps.push(Step::Note(words!("no-steps")));
        }
        if result.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Undefined && !work.steps.is_empty()) {
            self.output.work(work)?;
        }
        result
    }

    /// `steps -x + 1` parses as a difference, which it is if `steps` has a value. `error` is that it has none.
    pub(super) fn shown_with_sign(&mut self, statement: Span, error: Error) -> Result<Value> {
        let source = self.source().to_owned();
        let word = error.span().filter(|word| word.start == statement.start && error.kind() == ErrorKind::Name);
        let Some((word, rest)) =
            word.and_then(|word| Some((source.get(word.clone())?, source.get(word.end..statement.end)?)))
        else {
            return Err(error);
        };
        // Blanks keep every place where it is.
        let parsed =
            [format!("{word} 0"), " ".repeat(statement.start + word.len()) + rest].map(|text| syntax::parse(&text));
        match parsed.each_ref().map(|parsed| Some(&parsed.as_ref().ok()?.first()?.kind)) {
            [Some(StatementKind::Shown(manner, ..)), Some(StatementKind::Expression(shown))]
                if rest.starts_with(' ') =>
            {
                self.shown(*manner, shown, &[])
            }
            _ => Err(error),
        }
    }

    /// The value is always the evaluator's. The working is kept only if it arrives at that value.
    fn worked(&mut self, shown: &Expression) -> Result<Value> {
        let is_expression = self.is_arithmetic(shown, true);
        let Some(work) = &mut self.work else { return self.printed(shown) };
        (work.is_expression, work.call, work.level) = (is_expression, lone_call(shown), self.calls.len());
        let (start, depth) = (work.steps.len(), work.depth);
        self.twice(
            |evaluator| evaluator.printed(shown),
            |evaluator, value| {
                let mut trace = Trace::with_depth(depth);
                if let (true, Some(work)) = (evaluator.shows_points(shown, &value, &mut trace), &mut evaluator.work) {
                    work.steps.truncate(start);
                    work.steps.extend(trace.into_steps());
                    return value;
                }
                let value = value?;
                let has_steps = evaluator.work.as_ref().is_some_and(|work| work.steps.len() > start);
                if is_expression || !has_steps {
                    let mut trace = Trace::with_depth(depth);
                    let is_right = evaluator.untraced(|evaluator| evaluator.working(shown, &value, None, &mut trace));
                    if let (Ok(true), Some(work)) = (is_right, &mut evaluator.work) {
                        work.steps.truncate(start);
                        work.steps.extend(trace.into_steps());
                    }
                }
                Ok(value)
            },
        )
    }

    /// Whether its outermost operation is an operator, and not an algorithm with steps of its own.
    fn is_arithmetic(&self, expression: &Expression, takes_power: bool) -> bool {
        match &expression.ungrouped().kind {
            Kind::Binary(Binary::Modulo, body, _) => self.is_arithmetic(body, false),
            Kind::Binary(Binary::In, body, _) => self.is_arithmetic(body, takes_power),
            Kind::Binary(Binary::Power, ..) => takes_power,
            Kind::Binary(operator, ..) => sign_of(*operator).is_some() && *operator != Binary::Equation,
            Kind::Apply(application) => {
                matches!(self.builtin_called(application), Some("sqrt" | "abs" | "root" | "expand"))
            }
            Kind::Product(factors) => !has_euclidean_division(factors),
            kind => matches!(kind, Kind::Sum(_) | Kind::Unary(Unary::Negate | Unary::Root(_) | Unary::Absolute, _)),
        }
    }

    /// Whether the rules of school algebra arrive at the value. `modulo` is the ring of the `mod` around the expression.
    fn working(
        &mut self,
        shown: &Expression,
        value: &Value,
        modulo: Option<&Domain>,
        trace: &mut Trace,
    ) -> Result<bool> {
        let context = self.context;
        match &shown.ungrouped().kind {
            Kind::Binary(Binary::In, body, ring) => {
                let Some(ring) = self.ring_or_value(ring)?.as_ring(context)? else { return Ok(false) };
                self.under(ring, false, |evaluator| evaluator.working(body, value, None, trace))
            }
            Kind::Binary(Binary::Modulo, body, modulus) => {
                let modulus = self.modulus(modulus)?;
                let ring = match (modulus.as_integer(), modulo) {
                    (Some(m), None) => value::reduce_domain(self.domain(), &m).unwrap_or_else(|| Domain::modular(&m)),
                    (Some(m), Some(outer)) => value::reduce_domain(outer, &m).unwrap_or_else(|| Domain::modular(&m)),
                    (None, _) => {
                        let space = Space::common(modulo.unwrap_or(self.domain()), [&modulus])?;
                        let [variable] = &*space.variables else { return Ok(false) };
                        let f = space.ring(context).dense(&*space.embed(&modulus, context)?, 0)?;
                        space.domain.extend(variable.clone(), &f, context)?
                    }
                };
                let coefficients = if modulus.has_variable() { self.domain().clone() } else { ring.clone() };
                self.under(Structure::Domain(coefficients), true, |evaluator| {
                    evaluator.working(body, value, Some(&ring), trace)
                })
            }
            Kind::Apply(call) if self.builtin_called(call) == Some("expand") && call.arguments.len() == 1 => {
                let operand = &call.arguments[0];
                let is_named = matches!(operand.kind, Kind::Name(_) | Kind::Apply(_));
                let Some(Value::Factorization(product)) =
                    is_named.then(|| self.evaluate(operand, Mode::WHOLE)).transpose()?
                else {
                    return self.working(operand, value, modulo, trace);
                };
                let powers = product.factors.iter().map(|(base, exponent)| Tree::leaf(base).power(*exponent));
                let tree = Tree::scaled([Tree::leaf(&product.unit)].into_iter().chain(powers));
                expressions::explain(&tree, value, context, trace).map(|()| true)
            }
            Kind::List(items) | Kind::Tuple(items) => {
                let values = value.as_list().unwrap_or_default();
                items.iter().zip(values).try_fold(!values.is_empty(), |all, (item, value)| {
                    Ok(all && self.working(item, value, modulo, trace)?)
                })
            }
            Kind::Binary(operator, ..) if sign_of(*operator).is_some() => {
                let (condition, reduction) = (self.condition(shown)?, self.reduction(shown, modulo));
                let truth = school::compare(&condition, reduction.as_ref(), context, trace)?;
                Ok(*value == Value::Boolean(truth))
            }
            Kind::Product(factors) if has_euclidean_division(factors) => {
                let [(_, dividend), (_, divisor)] = &**factors else { return Ok(false) };
                let operands = [self.evaluate(dividend, Mode::WHOLE)?, self.evaluate(divisor, Mode::WHOLE)?];
                self.work = Some(Work::new(Manner::Steps, trace.depth()));
                let found = self.builtin_on(named("divmod"), &operands, shown.span, Mode::WHOLE);
                self.work.take().into_iter().flat_map(|work| work.steps).for_each(|step| trace.push(step));
                Ok(found?.as_slice().contains(value))
            }
            kind => {
                let tree = self.tree(shown)?;
                let is_opaque = match &tree {
                    Tree::Call(call) => call.meaning.as_leaf().is_some(),
                    Tree::Leaf(_) => !matches!(kind, Kind::Number(_) | Kind::Name(_) | Kind::Unary(Unary::Negate, _)),
                    _ => false,
                };
                if is_opaque {
                    return Ok(false);
                }
                let reduction = self.reduction(shown, modulo);
                let end = school::simplify(&tree, reduction.as_ref(), context, trace)?;
                let [end, value] = [&end, value]
                    .map(|value| reduction.as_ref().map_or(Ok(value.clone()), |ring| ring.element(value, context)));
                Ok(value?.plain() == end?.plain())
            }
        }
    }

    /// Under `use`, a finite ring leaves the numbers of an expression with a call in it whole.
    fn reduction(&mut self, shown: &Expression, modulo: Option<&Domain>) -> Option<Reduction> {
        if let Some(ring) = modulo {
            return Reduction::new(ring, true);
        }
        let own = self.tree(shown).ok().map(|tree| tree.domain()).and_then(Result::ok).unwrap_or(Domain::Rationals);
        Reduction::new(if own.is_numeric() && !self.has_call(shown) { self.domain() } else { &own }, false)
    }

    /// An exercise is the text of a call, which means the same whatever the user has defined.
    fn solve_exercise(&mut self, value: Value) -> Result<Value> {
        let Value::Arranged(arranged) = &value else { return Ok(value) };
        let (Form::Exercise, Value::Text(problem)) = (&arranged.form, &arranged.value) else { return Ok(value) };
        if let Some(work) = &mut self.work {
            work.steps.push(Step::Heading(words!("exercise-heading", problem = &**problem)));
        }
        let mut state = State::new(self.context.seed);
        let mut evaluator = Evaluator::new(&mut state, problem, self.context, self.output);
        evaluator.work = self.work.take();
        let result = match syntax::parse(problem)?.first().map(|statement| &statement.kind) {
            Some(StatementKind::Expression(call)) => evaluator.worked(call).map_err(Error::without_place),
            _ => Ok(Value::Nothing),
        };
        self.work = evaluator.work;
        result
    }
}
