//! The elements, irreducible polynomials and isomorphisms of a ring.

use rayon::prelude::*;

use crate::prelude::*;
use crate::textbook::quotients;

/// What an element takes as a value, and what each further coordinate adds.
const ELEMENT_BYTES: (f64, f64) = (200.0, 24.0);

/// A matrix with more rows is too wide to read.
const MAX_SHOWN_DEGREE: usize = 16;

/// Those of a finite ring that `keeps` takes, in printing order.
pub fn elements(domain: &Domain, keeps: &dyn Fn(&Scalar) -> bool, context: &Context) -> Result<Vec<Value>> {
    let (size, mut kept) = (domain.size(), Vec::new());
    context.check_length(size.to_f64())?;
    context.check_bytes(size.to_f64() * (ELEMENT_BYTES.0 + ELEMENT_BYTES.1 * domain.degree() as f64))?;
    for element in (0..size.to_u64_wrapping()).map(|index| domain.element(&index.into())) {
        context.poll()?;
        kept.extend(keeps(&element).then(|| Value::element(domain, element)));
    }
    Ok(kept)
}

pub fn irreducibles(job: &mut Job, domain: Domain, degree: Integer, name: Symbol) -> Result<Value> {
    let (count, context) = (domain.size().to_f64().powf(degree.to_f64()), job.context);
    context.check_length(count).map_err(|_| error!(Limit, "irreducibles-limit"))?;
    context.check_bytes(count / degree.to_f64() * ELEMENT_BYTES.0)?;
    note!(job.trace, "test-monic-polynomials", count = count as u64, &degree);
    let space = Space::new(domain.clone(), [name]);
    if job.trace.is_on() {
        let board = Board::dense(&space, context);
        if let Some(found) =
            quotients::irreducibles(&board, degree.to_usize_wrapping(), count.round() as u64, job.trace)?
        {
            return Ok(Value::list(found));
        }
    }
    kernel::parallel::start();
    let found = (0..count.round() as u64).into_par_iter().map(|index| {
        context.poll()?;
        let candidate = field::monic_at(&domain, degree.to_usize_wrapping(), &index.into());
        let is_candidate = candidate.degree() == 1 || !candidate.coefficients()[0].is_zero();
        let is_irreducible = is_candidate && field::is_irreducible(&domain, &candidate, context)?;
        Ok(is_irreducible.then(|| space.owned_dense(candidate)))
    });
    Ok(Value::list(found.filter_map(Result::transpose).collect::<Result<Vec<_>>>()?))
}

pub fn isomorphisms(job: &mut Job, from: &Domain, to: &Domain) -> Result<Value> {
    if from.extension().is_some_and(|top| top.ring.base().subring().is_some()) {
        if field::is_field(from, job.context)? {
            let maps = field::tower_isomorphisms(from, to, job.context)?;
            note!(job.trace, "tower-maps", count = maps.len());
            return Ok(Value::list(
                maps.into_iter().map(|images| Value::tuple(images.into_iter().map(|image| Value::element(to, image)))),
            ));
        }
        job.note(message!("tower-is-no-field"));
    }
    let images = field::isomorphisms(from, to, job.context)?;
    explain_isomorphisms(from, images.len(), job.trace);
    Ok(Value::list(images.into_iter().map(|image| Value::element(to, image))))
}

fn explain_isomorphisms(from: &Domain, count: usize, trace: &mut Trace) {
    if let Some(extension) = from.extension().filter(|_| count > 0) {
        let space = Space::new(extension.ring.base().clone(), [extension.generator.clone()]);
        note!(
            trace,
            "isomorphisms-by-roots",
            generator = &extension.generator,
            modulus = space.dense(extension.ring.modulus()),
            count
        );
    } else {
        note!(trace, "isomorphisms-keep-structure", count);
    }
}

/// Shows the matrix whose determinant or trace is taken. False if it is too large.
pub fn explain(
    domain: &Domain,
    element: &Scalar,
    invariant: &str,
    context: &Context,
    trace: &mut Trace,
) -> Result<bool> {
    let Some(extension) = domain.extension().filter(|_| trace.is_on()) else { return Ok(false) };
    let is_shown = extension.ring.modulus().degree() <= MAX_SHOWN_DEGREE;
    if is_shown {
        note!(
            trace,
            "multiplication-matrix",
            element = Value::element(domain, element.clone()),
            generator = &extension.generator,
            invariant
        );
        let mut table = trace.matrix();
        for row in domain::multiplication_matrix(&extension.ring, &element.to_vector(), context)? {
            table.push(
                row.into_iter().map(|entry| Line::from(ask(Value::element(extension.ring.base(), entry)))).collect(),
            );
        }
        trace.show(table);
    }
    Ok(is_shown)
}

pub fn explain_minimal(job: &mut Job, element: &Value, space: &Space, minimal: &Dense<Scalar>) -> Result<()> {
    if job.trace.is_on() && minimal.degree() <= MAX_SHOWN_DEGREE {
        let (mut table, mut power) = (job.trace.table(&["k", "e^k"]), Value::from(1));
        for exponent in 0..minimal.len() {
            table.push(vec![exponent.into(), if exponent < 2 { (&power).into() } else { ask(&power).into() }]);
            power = power.multiply(element, job.context)?;
        }
        job.trace.show(table);
        note!(job.trace, "first-dependent-power", degree = minimal.degree(), minimal = ask(space.dense(minimal)));
    } else {
        beyond_hand(words!("by-dependent-powers"), job.trace);
    }
    Ok(())
}
