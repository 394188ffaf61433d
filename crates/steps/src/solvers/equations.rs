//! One equation or any condition in one unknown: which method suits it, and its answer as a value.

use algebra::solve::Universe;

use super::no_solution;
use super::systems::note_exceptions;
use crate::prelude::*;
use crate::school::equations::{
    BALANCE, BIQUADRATIC, FACTORING, FORMULA, Quadratics, ROOT, SQUARE, Solver, degree, has_radical, inner_power,
    takes_root,
};
use crate::school::{Comparison, Condition, Sign, is_hand_sized, real, terms};
use crate::value::{End, Span, ascending};

/// Past this degree no one writes the coefficients out.
const MAX_DEGREE: u64 = 24;
/// Up to this many whole solutions of an inequality are listed one by one.
const MAX_LISTED: u32 = 1000;

pub const SIGN_TABLE: Method<Quadratics> = Method::new("signs", key!("method-sign-table"), Quadratics::Simplest);

/// The first is the most elementary for a numerator f.
fn suitable(f: &Value, unknown: &Symbol, is_real: bool, context: &Context) -> Result<Vec<Method<Quadratics>>> {
    let simplest = |method: Method<Quadratics>| method.running(Quadratics::Simplest);
    let is_numeric = f.space().is_none_or(|space| space.domain.is_numeric());
    Ok(match degree(f, unknown) {
        0 | 1 => vec![BALANCE],
        _ if !is_numeric => vec![simplest(FACTORING)],
        2 if takes_root(f, unknown, is_real, context)? => vec![ROOT, FACTORING, FORMULA, SQUARE],
        _ if takes_root(f, unknown, is_real, context)? => vec![ROOT, FACTORING],
        4 if inner_power(f, unknown, context)? == Some(2) => vec![BIQUADRATIC, FACTORING],
        2 if terms::factorization(f, context)?.factors.iter().any(|(factor, _)| degree(factor, unknown) == 2) => {
            vec![simplest(FORMULA), SQUARE, FACTORING]
        }
        2 => vec![simplest(FACTORING), FORMULA, SQUARE],
        _ => vec![simplest(FACTORING)],
    })
}

/// How to take the quadratics, if a school method is to run.
fn chosen(job: &Job, methods: &[Method<Quadratics>]) -> Result<Option<Quadratics>> {
    let named = [FACTORING, FORMULA, SQUARE].into_iter().find(|method| job.choice.asked == Some(method.name));
    Ok(job.choice.among(methods)?.map(|simplest| named.map_or(simplest, |method| method.run)))
}

fn listed(unknown: &Symbol, values: Vec<Value>) -> Value {
    let solution = |value| Solution { assignments: vec![(unknown.clone(), value)], modulus: None, is_family: false };
    Solutions::Listed(values.into_iter().map(solution).collect()).into()
}

/// A rational equation in the first variable of the space. What school methods do not suit goes to `general`.
pub fn solve(
    job: &mut Job,
    equation: &Comparison,
    space: &Space,
    (universe, digits): (Universe, u32),
    general: &dyn Fn(&mut Job) -> Result<Value>,
) -> Result<Value> {
    let (context, unknown) = (job.context, &space.variables[0]);
    let map = |side: &Tree| {
        // A root or an absolute value is taken before the number enters the ring.
        let is_numeric = side.any(&mut |part| matches!(part, Tree::Root(..) | Tree::Absolute(_)));
        let side = if is_numeric { Tree::Leaf(side.value(context)?) } else { side.clone() };
        side.map_leaves(&|leaf| leaf.mapped_into(&space.domain, context))
    };
    let equation = match space.domain.is_numeric() {
        true => equation.clone(),
        false => Comparison::equation(map(&equation.left)?, map(&equation.right)?),
    };
    let [f, _] = equation.left.clone().minus(equation.right.clone()).value(context)?.fraction_parts();
    let (has_letters, order) = (space.variables.len() > 1, degree(&f, unknown));
    let is_needed = has_letters && order > 1 && space.domain.is_numeric();
    let is_small =
        order <= MAX_DEGREE && equation.sides().into_iter().all(is_hand_sized) && is_hand_sized(&Tree::leaf(&f));
    let is_school = order < 2 || space.domain.is_numeric() || space.domain.is_finite() && !has_letters;
    if !(is_needed || is_school && is_small) {
        job.choice.none()?;
        note!(job.trace, "equation-beyond-school");
        return general(job);
    }
    let is_real = universe == Universe::Reals || universe == Universe::Field && space.domain == Domain::Rationals;
    let quadratics = chosen(job, &suitable(&f, unknown, is_real, context)?)?;
    let Some(quadratics) = quadratics.or(is_needed.then_some(Quadratics::Simplest)) else { return general(job) };

    let mut solver = Solver { quadratics, is_real, digits, ..Solver::new(unknown, context, job.trace) };
    let (values, assumed) = (solver.solve(&equation)?, solver.assumed);
    // An identity, and a linear equation with letters, keep the form, the notes and the errors of the general solver.
    let Some(mut values) = values.filter(|_| is_needed || !has_letters) else {
        return general(&mut Job {
            trace: &mut Trace::off(),
            notes: &mut *job.notes,
            choice: job.choice.of_part(),
            ..*job
        });
    };
    if universe == Universe::Field && space.domain.is_numeric() && !has_letters {
        let count = values.len();
        values.retain(|value| Space::common(&space.domain, [value]).is_ok_and(|own| own.domain == space.domain));
        if values.len() < count {
            note!(job.trace, "keep-solutions-in-field", field = Structure::Domain(space.domain.clone()));
        }
    }
    if has_letters {
        note_exceptions(job, assumed);
        if is_real && values.iter().any(|value| value.as_tree().is_some()) {
            job.note(message!("roots-must-exist"));
        }
        return Ok(listed(unknown, values));
    }
    let points = ascending(values.into_iter().map(|value| vec![value]).collect(), digits, context)?;
    Ok(listed(unknown, points.into_iter().flatten().collect()))
}

/// Inequalities, and equations with the unknown under a root or an absolute value.
pub fn on_real_line(
    job: &mut Job,
    condition: &Condition,
    unknown: &Symbol,
    digits: u32,
    is_exact: bool,
) -> Result<Value> {
    let (context, comparisons) = (job.context, condition.comparisons());
    let ring = job.ring.map(Structure::base);
    if !matches!(ring, None | Some(Structure::Reals | Structure::Integers | Structure::Domain(Domain::Rationals))) {
        return Err(error!(Argument, "real-needs-real-ring"));
    }
    let methods = match &*comparisons {
        // The others say how to take any quadratic that comes up, so they are not offered.
        [Comparison { sign: Sign::Equal, .. }] => {
            [BALANCE, FACTORING, FORMULA, SQUARE][..if job.choice.asked.is_some() { 4 } else { 1 }].to_vec()
        }
        _ => vec![SIGN_TABLE],
    };
    // The exact solver goes first, since it refuses by cause whatever the board could not do either.
    let mut set = real::solutions(condition, unknown, context)?;
    let sides = || comparisons.iter().flat_map(|comparison| comparison.sides());
    if let Some(quadratics) = chosen(job, &methods)? {
        let mut trace = Trace::with_depth(job.trace.depth());
        let mut solver = Solver { quadratics, digits, ..Solver::new(unknown, context, &mut trace) };
        match sides().all(is_hand_sized).then(|| solver.on_real_line(condition)) {
            Some(Ok(worked)) => {
                set = worked;
                trace.into_steps().into_iter().for_each(|step| job.trace.push(step));
            }
            Some(Err(error)) if error.kind() != ErrorKind::Argument => return Err(error),
            _ => note!(job.trace, "signs-by-elimination"),
        }
    }
    let is_algebraic = |comparison: &&Comparison| !comparison.sign.is_order() && !has_radical(comparison, unknown);
    if ring.is_none() && comparisons.iter().all(is_algebraic) {
        job.note(message!("solved-among-reals"));
    }
    let mut spans = match ring {
        Some(Structure::Integers) => {
            note!(job.trace, "keep-whole-solutions");
            one_by_one(set.whole_spans(context)?)
        }
        _ if is_exact => set.spans_by(&|point| {
            let factor = Space::new(Domain::Rationals, [unknown.clone()]).integer_dense(&point.minimal);
            point
                .exact(context)?
                .ok_or_else(|| error!(Undefined, "no-formula-in-radicals", factor, degree = point.minimal.degree()))
        })?,
        _ => set.spans(digits, context)?,
    };
    if ring == Some(&Structure::Domain(Domain::Rationals)) {
        spans.retain(|span| span.as_point().is_none_or(|point| point.as_rational().is_some()));
        job.note(message!("only-rationals-meant"));
    }
    if spans.iter().filter(|span| span.as_point().is_none()).flat_map(Span::ends).any(|end| end.as_decimal().is_some())
    {
        job.note(message!("ends-are-rounded"));
    }
    if spans.is_empty() {
        return Ok(no_solution());
    }
    Ok(Solutions::of_spans(unknown, spans, ring == Some(&Structure::Integers)).into())
}

/// Runs of integers as points, if they are few.
fn one_by_one(runs: Vec<Span>) -> Vec<Span> {
    let ends = |run: &Span| {
        let mut ends = run.ends().filter_map(|end| end.as_integer().map(Cow::into_owned));
        ends.next().zip(ends.next())
    };
    let Some(ranges) = runs.iter().map(ends).collect::<Option<Vec<_>>>() else { return runs };
    if ranges.iter().map(|(low, high)| Integer::from(high - low) + 1u8).sum::<Integer>() > MAX_LISTED {
        return runs;
    }
    let members = ranges
        .into_iter()
        .flat_map(|(low, high)| (0u32..).map(move |k| low.clone() + k).take_while(move |n| *n <= high));
    let point = |n: Integer| Some(End { value: n.into(), is_closed: true });
    members.map(|n| Span { low: point(n.clone()), high: point(n) }).collect()
}
