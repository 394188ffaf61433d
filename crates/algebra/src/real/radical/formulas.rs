//! The roots of an irreducible polynomial in radicals.
//! Source: Cardano's formula for the cubic, and Descartes's split of the quartic into two quadratics.
//! Cost: some operations on radicals of degree up to 24, and factoring the integers that come under a root.
//!
//! A cubic with three real roots has no formula in real radicals. Its roots are sums of the principal cube roots of
//! two conjugate numbers.

use kernel::{Context, Result, Sorting};
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::enclosure::single_out;
use super::minimal::MAX_DEGREE;
use super::{Radical, Sum};
use crate::domain::{Domain, Scalar, Typed};
use crate::real::{Ball, Conjugates, Zero, rational_factors};
use crate::ring::{Euclidean, Integers, Ring};
use crate::upoly::{Dense, DenseRing};

pub(super) const RATIONAL: DenseRing<Domain> = DenseRing { base: Domain::Rationals };
/// A formula is tried as a shorter form while the integers under its roots are sure to factor at once.
const MAX_SHORTENED_BITS: u32 = 24;
/// n/φ(n) is below this for every n up to 30,000.
const MAX_BINOMIAL_RATIO: usize = 6;
/// Up to this order, a root of unity that square roots can give is written with them.
const MAX_HALVED_ORDER: u32 = 24;

/// How a polynomial is solved. Each holds a polynomial in t, which is x minus the mean of the roots.
#[derive(Clone, Debug)]
pub enum Formula {
    /// It divides t^degree − constant.
    Binomial { degree: u32, constant: Rational },
    /// It is a polynomial of degree 2 to 4 in this power of t.
    InPower(u32, Dense<Scalar>),
    /// t³ + p·t + q.
    Cubic([Rational; 2]),
    /// t⁴ + p·t² + q·t + r.
    Quartic([Rational; 3]),
}

fn rational(number: &Scalar) -> Rational {
    number.to_rational().expect("the coefficients are rational").into_owned()
}

/// The least binomial that f divides, if its roots have one modulus.
fn binomial_multiple(f: &Dense<Integer>, context: &Context) -> Result<Option<Formula>> {
    let mut zeros = Conjugates::of(f, context)?.zeros;
    let norms = zeros.iter_mut().map(|zero| zero.ball(64, context).map(|ball| ball.multiply(&ball.conjugate())));
    let norms = norms.collect::<Result<Vec<_>>>()?;
    if !norms.iter().all(|norm| norm.subtract(&norms[0]).may_be_zero()) {
        return Ok(None);
    }
    let (modulus, mut power) = (Integers.scalar_dense(f.clone()), RATIONAL.one());
    for degree in 1..=(MAX_BINOMIAL_RATIO * f.degree()) as u32 {
        power =
            RATIONAL.remainder(&RATIONAL.try_multiply(&power, &RATIONAL.variable(), context)?, &modulus, context)?;
        if let [constant] = power.coefficients() {
            return Ok(Some(Formula::Binomial { degree, constant: rational(constant) }));
        }
    }
    Ok(None)
}

impl Formula {
    /// The formula for an irreducible polynomial of degree at least 2, and the shift x − t.
    pub fn of(f: &Dense<Integer>, context: &Context) -> Result<Option<(Self, Rational)>> {
        if f.degree() > MAX_DEGREE {
            return Ok(None);
        }
        match Self::by_shape(f, context)? {
            None => Ok(binomial_multiple(f, context)?.map(|formula| (formula, Rational::new()))),
            found => Ok(found),
        }
    }

    fn by_shape(f: &Dense<Integer>, context: &Context) -> Result<Option<(Self, Rational)>> {
        let (monic, degree) = (RATIONAL.monic(&Integers.scalar_dense(f.clone()), context)?, f.degree());
        let shift = -rational(&monic.coefficients()[degree - 1]) / Integer::from(degree);
        let moved = RATIONAL.compose(&monic, &RATIONAL.polynomial(vec![shift.clone().into(), Scalar::ONE]), context)?;
        let exponents = moved.coefficients().iter().zip(0u32..).filter(|(c, _)| !c.is_zero());
        let stride = exponents.fold(Integer::new(), |common, (_, exponent)| common.gcd_u(exponent)).to_u32_wrapping();
        let kept: Vec<_> = moved.coefficients().iter().step_by(stride as usize).cloned().collect();
        let formula = match (&*kept, stride) {
            ([constant, _], _) => Self::Binomial { degree: stride, constant: -rational(constant) },
            ([q, p, _, _], 1) => Self::Cubic([p, q].map(rational)),
            ([r, q, p, _, _], 1) => Self::Quartic([p, q, r].map(rational)),
            _ if kept.len() <= 5 => Self::InPower(stride, RATIONAL.polynomial(kept)),
            _ => return Ok(None),
        };
        Ok(Some((formula, shift)))
    }

    /// The coefficients of y³ + 2p·y² + (p² − 4r)·y − q², lowest first.
    pub fn resolvent([p, q, r]: &[Rational; 3]) -> [Rational; 4] {
        [-q.clone().square(), p.clone().square() - r.clone() * 4u32, p.clone() * 2u32, 1.into()]
    }

    /// Distinct numbers, among them every value of t.
    fn forms(&self, context: &Context) -> Result<Vec<Sum>> {
        match self {
            Self::Binomial { degree, constant } => all_roots(&number(constant.clone()), *degree, context),
            Self::InPower(degree, outer) => {
                let roots = roots_of(outer, context)?.into_iter().map(|root| all_roots(&root, *degree, context));
                Ok(roots.collect::<Result<Vec<_>>>()?.concat())
            }
            Self::Cubic([p, q]) => cardano(p, q, context),
            Self::Quartic(coefficients) => descartes(coefficients, context),
        }
    }

    /// The terms that a root takes, roughly.
    fn length(&self) -> usize {
        match self {
            Self::Binomial { .. } => 1,
            Self::InPower(_, outer) if outer.degree() == 2 => 4,
            Self::InPower(..) | Self::Cubic(_) => 7,
            Self::Quartic(_) => 32,
        }
    }
}

fn number(rational: Rational) -> Radical {
    Radical::plain(rational.into())
}

/// The roots of a square-free polynomial of degree at most 4, those of the lowest factors first.
fn roots_of(f: &Dense<Scalar>, context: &Context) -> Result<Vec<Radical>> {
    let mut factors = rational_factors(f, context)?;
    factors.order_by_key(|(factor, _)| factor.degree());
    let roots = factors.iter().map(|(factor, _)| Ok(roots_in_radicals(factor, context)?.unwrap_or_default()));
    Ok(roots.collect::<Result<Vec<_>>>()?.concat())
}

/// e^(2πi·turn), for a turn from 0 up to 1.
fn root_of_unity(turn: Rational, context: &Context) -> Result<Sum> {
    let (rest, quarters) = Rational::from(&turn << 2u32).fract_floor(Integer::new());
    let right_angles = Sum::imaginary_unit().power(&quarters, |_| Ok(()), context)?;
    if rest == 0 {
        return Ok(right_angles);
    }
    let general = Sum::imaginary_unit().nested(rest).times(&right_angles, context)?;
    let order = turn.denom().to_u32_wrapping();
    if order > MAX_HALVED_ORDER || ![1, 3, 5].contains(&(order >> order.trailing_zeros())) {
        return Ok(general);
    }
    let (coefficients, stride) = crate::factor::cyclotomic::coefficients(order.into(), context)?;
    let mut candidates = roots_of(&RATIONAL.polynomial(coefficients), context)?;
    for _ in 0..stride.trailing_zeros() {
        let halves = candidates.iter().map(|root| root.extract(2, context)).collect::<Result<Vec<_>>>()?;
        let opposites = halves.iter().map(|root| root.scaled(-1, context)).collect::<Result<Vec<_>>>()?;
        candidates = [halves, opposites].concat();
    }
    let place =
        general.place_among(candidates.len(), |index, bits| candidates[index].form.ball(bits, context), context)?;
    Ok(candidates.swap_remove(place).form)
}

/// Every number with this power.
fn all_roots(power: &Radical, degree: u32, context: &Context) -> Result<Vec<Sum>> {
    let is_negative = power.is_real() && power.sign(context)?.is_lt();
    let root = if is_negative { power.scaled(-1, context)? } else { power.clone() }.extract(degree, context)?;
    let turns = (0..degree).map(|k| Rational::from((2 * k + u32::from(is_negative), 2 * degree)));
    turns.map(|turn| root.form.times(&root_of_unity(turn, context)?, context)).collect()
}

/// t = u + v, where u³ and v³ are −q/2 ± √(q²/4 + p³/27) and u·v = −p/3.
fn cardano(p: &Rational, q: &Rational, context: &Context) -> Result<Vec<Sum>> {
    let half = Rational::from(q / -2i32);
    let root = number(half.clone().square() + p.clone().pow(3u32) / 27u32).extract(2, context)?.form;
    // The cubes are both real, or conjugate with p < 0. Either way the product of these roots is −p/3.
    let cube_root = |sign: i32| Radical::plain(root.scaled(sign).plus(&half.clone().into())).extract(3, context);
    let (u, v) = (cube_root(1)?.form, cube_root(-1)?.form);
    let root = |thirds: u32| {
        let unit = root_of_unity((thirds, 3).into(), context)?;
        Ok(u.times(&unit, context)?.plus(&v.times(&unit.conjugate(), context)?))
    };
    (0..3).map(root).collect()
}

/// t = (−a ± √(2q/a − a² − 2p))/2, where y = a² is a root of the resolvent.
fn descartes(coefficients: &[Rational; 3], context: &Context) -> Result<Vec<Sum>> {
    let [p, q, _] = coefficients;
    let (square, twice) = (q.clone().square(), Rational::from(p << 1u32));
    let resolvent = Formula::resolvent(coefficients);
    let mut positive = None;
    for root in roots_of(&RATIONAL.polynomial(resolvent.map(Scalar::from).into()), context)? {
        if positive.is_none() && root.is_real() && root.sign(context)?.is_gt() {
            positive = Some(root);
        }
    }
    let y = positive.expect("the resolvent is negative at 0");
    let a = y.extract(2, context)?.form;
    // |q/a| is the root of q²/y, whose own formula is shorter than a quotient.
    let quotient = y.inverse(context)?.scaled(square, context)?;
    let quotient = quotient.by_formula(context)?.unwrap_or(quotient).extract(2, context)?;
    let rest = y.plus(&number(twice), context)?.scaled(-1, context)?;
    let mut forms = Vec::new();
    for sign in [1, -1] {
        let radicand = rest.plus(&quotient.scaled(2 * sign * q.cmp0() as i32, context)?, context)?;
        let root = radicand.extract(2, context)?.form;
        forms.extend([1, -1].map(|side| root.scaled((side, 2)).minus(&a.scaled((sign, 2)))));
    }
    Ok(forms)
}

/// Each zero with the one of these forms that it is.
fn matched(zeros: Vec<Zero>, forms: &[Sum], context: &Context) -> Result<Vec<Radical>> {
    let first = forms.iter().map(|form| form.ball(64, context)).collect::<Result<Vec<_>>>()?;
    let radical = |(place, mut zero): (usize, Zero)| {
        let own = single_out(forms.len(), |bits, candidates| {
            let ball = zero.ball(bits as u32, context)?;
            let meets = |other: &Ball| other.subtract(&ball).may_be_zero();
            let test = |&index: &usize| Ok(meets(&first[index]) && meets(&forms[index].ball(bits, context)?));
            candidates.iter().map(test).collect()
        })?;
        Radical::of_zero(forms[own].clone(), zero, place, context)
    };
    zeros.into_iter().enumerate().map(radical).collect()
}

/// The roots of an irreducible polynomial: the real ones ascending, and then the others. `None` if no formula fits.
pub fn roots_in_radicals(f: &Dense<Integer>, context: &Context) -> Result<Option<Vec<Radical>>> {
    let f = &crate::upoly::primitive_part(f);
    let zeros = Conjugates::of(f, context)?.zeros;
    let exact = zeros.iter().map(|zero| if let Zero::Exact(number) = zero { Some(number) } else { None });
    if let Some(mut numbers) = exact.collect::<Option<Vec<_>>>() {
        let is_real = |number: &Scalar| crate::domain::Surd::of(number).is_real();
        numbers.order_by(|a, b| is_real(b).cmp(&is_real(a)).then_with(|| a.compare(b)));
        return numbers.into_iter().map(|number| Radical::of_number(number, context)).collect::<Result<_>>().map(Some);
    }
    let Some((formula, shift)) = Formula::of(f, context)? else { return Ok(None) };
    let shift = Sum::from(shift);
    let forms: Vec<_> = formula.forms(context)?.iter().map(|form| form.plus(&shift)).collect();
    matched(zeros, &forms, context).map(Some)
}

impl Radical {
    /// The same number, as the formula for its minimal polynomial writes it.
    fn by_formula(&self, context: &Context) -> Result<Option<Self>> {
        let Some(identity) = &self.identity else { return Ok(None) };
        Ok(roots_in_radicals(identity.root.polynomial(), context)?.map(|mut roots| roots.swap_remove(identity.place)))
    }

    /// The shorter of its own form and that of a formula.
    pub(super) fn shortened(self, context: &Context) -> Result<Self> {
        let Some(f) = self.identity.as_ref().map(|identity| identity.root.polynomial()) else { return Ok(self) };
        let is_small = f.coefficients().iter().all(|c| c.significant_bits() <= MAX_SHORTENED_BITS);
        if !is_small || f.degree() > MAX_HALVED_ORDER as usize {
            return Ok(self);
        }
        if Formula::by_shape(f, context)?.is_none_or(|(formula, _)| formula.length() >= self.form.length()) {
            return Ok(self);
        }
        let cost =
            |radical: &Self| (radical.form.has_imaginary_unit(), radical.form.is_nested(), radical.form.length());
        Ok(self.by_formula(context)?.filter(|other| cost(other) < cost(&self)).unwrap_or(self))
    }
}
