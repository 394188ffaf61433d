//! A root of unity of a given order, in a finite ring, a number field or the complex numbers.

use crate::prelude::*;
use crate::textbook::arithmetic::units;

/// Beyond this order, the roots in C are not written with radicals.
const MAX_COMPLEX_ORDER: u32 = 64;
/// The roots of unity of an order up to the one above are told apart at this precision.
const PRECISION: u32 = 64;

/// An element of order n > 0. Among complex numbers it is e^(2πi/n). `None` if the ring has no such element.
pub fn root_of_unity(n: &Integer, ring: &Structure, context: &Context, trace: &mut Trace) -> Result<Option<Value>> {
    let (domain, is_complex) = (ring.domain(), *ring.base() == Structure::Complex);
    let is_analytic = matches!(ring.base(), Structure::Analytic { .. });
    if is_analytic || domain.extension().is_some() && !field::is_field(domain, context)? {
        return Err(error!(Argument, "unity-needs-field", ring = Value::from(ring.clone())));
    }
    if domain.is_finite() {
        return Ok(units::of_order(domain, n, context, trace)?.map(|root| Value::element(domain, root)));
    }
    if is_complex && *n > MAX_COMPLEX_ORDER {
        return Err(error!(Limit, "unity-radicals-limit", n, limit = MAX_COMPLEX_ORDER));
    }
    let degree = domain.tower_degree() << domain.ground().surds().map_or(0, |field| field.radicands().len().min(32));
    // φ(n) is at least √(n/2), and must divide the degree.
    if !is_complex
        && (*n > Integer::from(degree).square() * 2u32
            || !Integer::from(degree).is_divisible(&integer::phi(&integer::factor(n, context)?)))
    {
        note!(trace, "unity-degree-too-low", n, degree);
        return Ok(None);
    }
    let space = Space::new(Domain::Rationals, [Space::new(domain.clone(), []).free_name(&["x", "y", "z", "t"], "x")]);
    let cyclotomic = space.ring(context).dense(&classical::cyclotomic(n, context)?, 0)?;
    note!(trace, "unity-cyclotomic", n, f = ask(space.dense(&cyclotomic)));
    let roots: Vec<Value> = if is_complex {
        let whole = DenseRing::new(Integers).map(&cyclotomic, |coefficient| Integers.typed(coefficient));
        let roots = Value::roots_in_radicals(&whole, context)?;
        roots.ok_or_else(|| error!(Limit, "unity-radicals-limit", n, limit = MAX_COMPLEX_ORDER))?
    } else {
        let own = space.over(domain.clone());
        let f = own.ring(context).dense(&*own.embed(&space.dense(&cyclotomic), context)?, 0)?;
        field::roots(domain, &f, context)?.into_iter().map(|root| Value::element(domain, root)).collect()
    };
    if roots.is_empty() {
        return Ok(None);
    }
    step!(trace, "{} = {}", space.variable(0), series(&roots, ", ", Value::clone); "conic-roots");
    if domain.extension().is_some() {
        let shortest = roots.iter().min_by_key(|root| (root.as_variable().is_none(), root.to_string().len()));
        return Ok(shortest.cloned());
    }
    note!(trace, "unity-first-on-circle");
    let mut placed = Vec::new();
    for root in roots {
        let [real, imaginary] = root.enclosure(PRECISION, context)?;
        placed.push(((imaginary.high >= 0, real.middle()), root));
    }
    Ok(placed.into_iter().max_by(|a, b| a.0.cmp(&b.0)).map(|(_, root)| root))
}
