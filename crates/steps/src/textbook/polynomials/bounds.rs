//! Bounds on the coefficients of gcds and factors in Z\[x\], as correctly rounded decimals.
//! Source: Mignotte (1974); Beauzamy, Products of polynomials and a priori estimates for coefficients (1992).
//! Cost: O(n) exact operations for degree n, and square roots and π to the digits shown.

use algebra::classical::sizes;

use crate::prelude::*;
use crate::value::Interval;

/// A bound on the coefficients of the gcd of two nonzero polynomials.
type Bound = fn([&Integral; 2], u32, &Context, &mut Trace) -> Result<Decimal>;

pub const METHODS: [Method<Bound>; 2] = [
    Method::new("mignotte", key!("method-mignotte"), mignotte),
    Method::new("bombieri", key!("method-bombieri"), bombieri),
];

/// The root of a real number that is not negative. A rational root is exact, since it may lie on a rounding tie.
pub fn square_root(square: &Scalar, digits: u32, context: &Context) -> Result<Decimal> {
    if let Some(rational) =
        square.to_rational().filter(|r| r.numer().is_perfect_square() && r.denom().is_perfect_square())
    {
        let root = Rational::from((rational.numer().clone().sqrt(), rational.denom().clone().sqrt()));
        return Decimal::of_number(&root.into(), digits, context);
    }
    Decimal::of_formula(square, digits, context, |square, bits| {
        let (low, high) = Surd::of(square).enclosure(2 * bits);
        (Interval::new(low, high).root(2, bits), Interval::default())
    })
}

pub(crate) fn norm_squared(f: &Integral) -> Integer {
    Integers.dot(f.coefficients(), f.coefficients())
}

fn show_norm(f: &Integral, name: &str, digits: u32, context: &Context, trace: &mut Trace) -> Result<()> {
    step!(trace, "‖{}‖ = √({}) ≈ {}", Symbol::new(name), ask(norm_squared(f)),
        square_root(&norm_squared(f).into(), digits, context)?; "root-of-sum-of-squares");
    Ok(())
}

fn mignotte([f, g]: [&Integral; 2], digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    heading!(trace, "landau-mignotte");
    show_norm(f, "f", digits, context, trace)?;
    show_norm(g, "g", digits, context, trace)?;
    let [a, b] = [f, g].map(|h| DenseRing::new(Integers).leading(h).abs());
    let ratio = |h, leading: &Integer| Rational::from((norm_squared(h), Integer::from(leading.square_ref())));
    let (common, degree) = (Integer::from(a.gcd_ref(&b)), f.degree().min(g.degree()));
    let square = ratio(f, &a).min(ratio(g, &b)) * (Integer::from(common.square_ref()) << (2 * degree));
    let bound = square_root(&square.into(), digits, context)?;
    note!(trace, "landau-mignotte-formula");
    step!(trace, "2^{}·{}·min(‖f‖/{}, ‖g‖/{}) ≈ {}", degree, common, a, b, bound.clone(); "the-bound");
    Ok(bound)
}

/// 3^¾/(2√π)·3^(n/2)/√n·\[f\], without the powers of x in `f`.
fn bombieri_of(f: &Integral, name: &str, digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let coefficients: Vec<_> =
        f.coefficients().iter().skip_while(|c| **c == 0).map(|c| Integers.scalar(c.clone())).collect();
    let (square, degree) = (sizes::bombieri_squared(&coefficients, context)?, coefficients.len() - 1);
    let name = Symbol::new(name);
    step!(trace, "[{}] = √({}) ≈ {}", &name, ask(Value::Number(square.clone())), square_root(&square, digits, context)?;
        "with-degree", degree);
    if degree == 0 {
        return square_root(&square, digits, context);
    }
    let factor =
        square.to_rational().unwrap_or_default().into_owned() * Integers.power(&3.into(), degree as u64) / (4 * degree);
    let bound = Decimal::certified(digits, context, |bits| {
        let ((low, high), root) = (sizes::pi(bits, context)?, Interval::exact(27.into()).root(2, bits));
        let square = Interval::new(root.low * &factor / high, root.high * &factor / low);
        Ok((square.root(2, bits), Interval::default()))
    })?;
    step!(trace, "3^(3/4)/(2·√(π))·3^({}/2)/√({})·[{}] ≈ {}", degree, degree, &name, bound.clone(); "bound-from", &name);
    Ok(bound)
}

fn lesser(a: Decimal, b: Decimal) -> Decimal {
    Decimal { real: Interval::new(a.real.low.min(b.real.low), a.real.high.min(b.real.high)), ..a }
}

fn bombieri([f, g]: [&Integral; 2], digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    heading!(trace, "bombieri");
    note!(trace, "bombieri-norm");
    Ok(lesser(bombieri_of(f, "f", digits, context, trace)?, bombieri_of(g, "g", digits, context, trace)?))
}

pub fn least_bound(pair: [&Integral; 2], digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let bound = lesser(mignotte(pair, digits, context, trace)?, bombieri(pair, digits, context, trace)?);
    note!(trace, "least-bound");
    Ok(bound)
}

/// C(⌊n/2⌋, ⌊n/4⌋)·‖f‖.
pub fn factor_bound(f: &Integral, digits: u32, context: &Context, trace: &mut Trace) -> Result<Decimal> {
    let (half, quarter) = (f.degree() / 2, f.degree() / 4);
    let binomial = Integer::from(half).binomial(quarter as u32);
    show_norm(f, "f", digits, context, trace)?;
    step!(trace, "C({}, {}) = {}", half, quarter, ask(&binomial); "largest-binomial", half);
    let bound = square_root(&(binomial.clone().square() * norm_squared(f)).into(), digits, context)?;
    step!(trace, "{}·‖f‖ ≈ {}", binomial, bound.clone(); "bound-on-factor", half);
    Ok(bound)
}
