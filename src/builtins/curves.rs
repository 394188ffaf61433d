//! Elliptic curves, and what the functions of other areas do with a curve or a point.

use std::sync::Arc;

use algebra::elliptic::{Curve, Point};
use steps::solvers::logarithms;
use steps::textbook::curves::{Points, counts};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[
            ("curve(3, 8, GF(13))", "curve(y^2 = x^3 + 3*x + 8, GF(13))"),
            ("curve([0, -1, 1, 0, 0])", "curve(y^2 + y = x^3 - x^2, Q)"),
            ("E = curve(y^2 = x^3 + 3x + 8, GF(13))\nP = (9, 7) in E\n[2P, -P, 3P]", "[(9, 6), (9, 6), infinity]"),
        ],
        ..Builtin::new(Topic::Curves, "curve", "a, b, K", 1..=6, curve)
    },
    Builtin {
        examples: &[("jinvariant(curve(-1, 0))", "1728"), ("jinvariant(curve(3, 8, GF(13)))", "3")],
        ..Builtin::new(Topic::Curves, "jinvariant", "E", 1..=1, |call| {
            Points { curve: &call.curve(false)?, context: call.context }.j_invariant(&mut call.trace)
        })
    },
    Builtin {
        examples: &[("torsion(curve(0, 1))", "[infinity, (-1, 0), (0, -1), (0, 1), (2, -3), (2, 3)]")],
        ..Builtin::new(Topic::Curves, "torsion", "E", 1..=1, torsion)
    },
];

impl Call<'_> {
    pub fn has_curve(&self) -> bool {
        matches!(self.arguments[0], Value::Curve(_))
    }

    pub fn has_point(&self) -> bool {
        self.arguments.iter().any(Value::is_point)
    }

    /// The curves and points of an argument over the ring of a `mod` or `in` around the call, if they map there. Where
    /// only a finite ring will do, that of `use` counts too.
    pub fn over_ring_at_hand(&self, index: usize, needs_finite: bool) -> Result<Value> {
        let value = &self.arguments[index];
        let own = match value {
            Value::Curve(curve) => &curve.ring,
            Value::Point(Some(point)) => &point.curve.ring,
            _ => return Ok(value.clone()),
        };
        let is_asked = self.is_ring_asked || self.modulus.is_some() || needs_finite && !own.is_finite();
        let Some(ring) = self.ring.map(Structure::domain).filter(|_| is_asked) else { return Ok(value.clone()) };
        // In `size(E) mod 5` for a curve over GF(13), it is the count that is reduced.
        if own.is_finite() && !self.is_ring_asked {
            return Ok(value.clone());
        }
        self.worked_in_ring.set(true);
        value.curves_over(ring, self.context).map_err(|error| self.blame(index, error))
    }

    /// The first argument.
    fn curve(&self, needs_finite: bool) -> Result<Arc<Curve>> {
        match self.over_ring_at_hand(0, needs_finite)? {
            Value::Curve(curve) => Ok(curve),
            _ => Err(self.expected(0, message!("a-curve"))),
        }
    }

    fn require_curve_field(&self, curve: &Curve) -> Result<()> {
        if field::is_field(&curve.ring, self.context)? {
            return Ok(());
        }
        let ring = Value::from(Structure::Domain(curve.ring.clone()));
        Err(self.blame(0, error!(Undefined, "curve-needs-field", function = self.builtin.name, ring)))
    }

    pub fn finite_curve(&self) -> Result<Arc<Curve>> {
        let curve = self.curve(true)?;
        if !curve.ring.is_finite() {
            return Err(self.blame(0, error!(Argument, "curve-needs-finite-field", function = self.builtin.name)));
        }
        self.require_curve_field(&curve).map(|()| curve)
    }

    /// All the arguments, as points of one curve over a field. There is no curve if all are at infinity.
    fn points<const COUNT: usize>(&self) -> Result<(Option<Arc<Curve>>, [Point; COUNT])> {
        if self.arguments.len() > COUNT {
            return Err(self.blame(COUNT, error!(Argument, "points-take-no-modulus", function = self.builtin.name)));
        }
        if let Some(index) = self.arguments.iter().position(|argument| !argument.is_point()) {
            return Err(self.expected(index, message!("a-point")).with_hint(message!("hint-make-point")));
        }
        let points = (0..COUNT).map(|index| self.over_ring_at_hand(index, false)).collect::<Result<Vec<_>>>()?;
        let curve = Value::common_curve(&points)?.cloned();
        curve.as_ref().map(|curve| self.require_curve_field(curve)).transpose()?;
        Ok((curve, std::array::from_fn(|index| points[index].coordinates())))
    }
}

/// The ring that the last argument names, if it names one.
fn named_ring(call: &Call) -> Result<Option<Domain>> {
    let [first, .., last] = call.arguments else { return Ok(None) };
    let (place, is_whole) =
        (call.arguments.len() - 1, first.as_list().is_some() || matches!(first, Value::Equation(_)));
    match (last.as_ring(call.context).map_err(|error| call.blame(place, error))?, last.as_integer()) {
        (Some(Structure::Domain(domain)), _) => Ok(Some(domain)),
        (Some(_), _) => Err(call.blame(place, error!(Argument, "curve-ring", ring = last))),
        (None, Some(size))
            if matches!(place, 2 | 5)
                || place == 1 && (is_whole || first.space().is_some_and(|space| space.variables.len() > 1)) =>
        {
            match integer::is_prime(&size, call.context)? {
                true => Ok(Some(Domain::modular(&size))),
                false => Err(call.blame(place, error!(Argument, "curve-ring-as-number", size = last))),
            }
        }
        (None, _) => Ok(None),
    }
}

/// The coefficients of a polynomial that is a constant times Weierstrass's form, whatever its two variables are called.
fn weierstrass(call: &Call, f: &Value, ring: &Domain) -> Result<[Scalar; 5]> {
    let refusal = || call.blame(0, error!(Argument, "not-weierstrass"));
    let f = f.mapped_into(ring, call.context)?;
    let f = f.as_polynomial().filter(|f| f.space().variables.len() == 2).ok_or_else(refusal)?;
    let (own, x) = (&f.space().domain, usize::from(f.terms().degree(0) != 3));
    let mut found = [Scalar::ZERO; 7];
    for (exponents, coefficient) in f.terms().terms() {
        let places = [[1, 1], [2, 0], [0, 1], [1, 0], [0, 0], [0, 2], [3, 0]];
        let place = places.iter().position(|place| *place == [exponents[x], exponents[1 - x]]).ok_or_else(refusal)?;
        found[place] = Value::element(own, coefficient.clone()).element_of(ring, call.context)?;
    }
    let [a1, a2, a3, a4, a6, square, cube] = found;
    let unit = ring.try_inverse(&square, call.context)?.filter(|_| square == ring.negate(&cube)).ok_or_else(refusal)?;
    Ok([a1, ring.negate(&a2), a3, ring.negate(&a4), ring.negate(&a6)].map(|a| ring.multiply(&a, &unit)))
}

fn curve(call: &mut Call) -> Result<Value> {
    let (mut ring, context) = (named_ring(call)?, call.context);
    let given = &call.arguments[..call.arguments.len() - usize::from(ring.is_some())];
    let parts = match given {
        [Value::Equation(equation)] => {
            if let Some(modulus) = &equation.modulus {
                let residues = modulus.as_integer().map(|modulus| Domain::modular(&modulus));
                let is_alone = |residues: &Domain| ring.as_ref().is_none_or(|ring| ring == residues);
                ring = Some(residues.filter(is_alone).ok_or_else(|| call.usage(message!("curve-two-rings")))?);
            }
            vec![equation.left.subtract(&equation.right, context)?]
        }
        [only] => only.as_slice().to_vec(),
        several => several.to_vec(),
    };
    let ring = ring.map_or_else(|| call.space(&parts).map(|space| space.domain), Ok)?;
    let entry = |index: usize| {
        parts[index].element_of(&ring, context).map_err(|error| call.blame(index.min(given.len() - 1), error))
    };
    let coefficients = match &parts[..] {
        [f] if f.coefficients().is_some() => weierstrass(call, f, &ring)?,
        [_, _] => [Scalar::ZERO, Scalar::ZERO, Scalar::ZERO, entry(0)?, entry(1)?],
        [_, _, _, _, _] => [entry(0)?, entry(1)?, entry(2)?, entry(3)?, entry(4)?],
        _ => return Err(error!(Argument, "curve-forms")),
    };
    let curve = Curve { ring, coefficients };
    if call.trace.is_on() {
        Points { curve: &Arc::new(curve.clone()), context }.discriminant(&mut call.trace);
    }
    let curve = Value::curve(curve, context)?;
    note!(call.trace, "curve-is-smooth");
    Ok(curve)
}

fn listed(curve: &Arc<Curve>, points: Vec<Point>) -> Vec<Value> {
    points.into_iter().map(|point| Value::point(curve, point)).collect()
}

fn torsion(call: &mut Call) -> Result<Value> {
    let Value::Curve(curve) = &call.arguments[0] else { return Err(call.expected(0, message!("a-curve"))) };
    if curve.ring != Domain::Rationals {
        return Err(call.blame(0, error!(Argument, "torsion-needs-rationals")));
    }
    let taught = call.trace.is_on().then(|| Points { curve, context: call.context }.torsion(&mut call.trace));
    let points = match taught.transpose()?.flatten() {
        Some(points) => points,
        None => {
            beyond_hand(words!("by-division-polynomials"), &mut call.trace);
            curve.torsion(call.context)?
        }
    };
    Ok(Value::list(listed(curve, points)))
}

/// A bad reduction has a discriminant too, so `mod` only reduces the result.
pub fn discriminant(call: &mut Call) -> Result<Value> {
    let Value::Curve(curve) = &call.arguments[0] else { return Err(call.expected(0, message!("a-curve"))) };
    if call.arguments.len() > 1 {
        return Err(call.blame(1, error!(Argument, "curve-takes-no-variable")));
    }
    call.no_method()?;
    Ok(Points { curve, context: call.context }.discriminant(&mut call.trace))
}

pub fn size(call: &mut Call) -> Result<Value> {
    let curve = &call.finite_curve()?;
    Ok(Value::from(match call.method(&counts(curve))? {
        Some(count) => count(&Points { curve, context: call.context }, &mut call.trace)?,
        None => {
            beyond_hand(words!("by-mestre"), &mut call.trace);
            curve.size(call.context)?
        }
    }))
}

pub fn elements(call: &mut Call) -> Result<Value> {
    let (curve, context) = (&call.finite_curve()?, call.context);
    let points = if call.trace.is_on() {
        Points { curve, context }.tabulate(&mut call.trace)?
    } else {
        curve.points(context)?
    };
    Ok(Value::list(listed(curve, points)))
}

/// What `for` runs through.
pub fn items(curve: &Arc<Curve>, context: &Context) -> Result<Vec<Value>> {
    if !curve.ring.is_finite() || !field::is_field(&curve.ring, context)? {
        return Err(error!(Argument, "curve-has-no-list"));
    }
    curve.points(context).map(|points| listed(curve, points))
}

pub fn order(call: &mut Call) -> Result<Value> {
    match call.points()? {
        (Some(curve), [point]) => logarithms::point_order(&mut call.job(), &curve, &point),
        (None, _) => {
            step!(call.trace, "1·{} = {}", Value::INFINITY, Value::INFINITY; "point-identity");
            Ok(1.into())
        }
    }
}

pub fn logarithm(call: &mut Call) -> Result<Value> {
    match call.points()? {
        (Some(curve), [base, target]) => {
            logarithms::point_logarithm(&mut call.job(), &curve, [&base, &target]).map(Value::from)
        }
        (None, _) => {
            step!(call.trace, "0·{} = {}", Value::INFINITY, Value::INFINITY; "point-identity");
            Ok(0.into())
        }
    }
}
