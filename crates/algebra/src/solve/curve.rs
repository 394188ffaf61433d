//! The real points of a plane curve inside a rectangle, as paths.
//! Source: Collins and Akritas (1976) for the roots on a line; the sweep is a heuristic, and proves no topology.
//! Cost: 257 lines and up to 48 more at each event; each takes O(d²) integer operations a bisection, for degree d.
//!
//! Vertical lines sweep the rectangle, and meet the curve where Descartes' rule finds roots in exact arithmetic.
//! Between two lines whose roots do not match, the sweep takes a third.

use kernel::{Context, Result, Sorting};
use rug::{Integer, Rational};

use super::square_free::{quotient, square_free_product};
use super::{Answer, Point, Solver, System};
use crate::domain::{Domain, Scalar, Surd, clear_denominators};
use crate::ideal::PolynomialRing;
use crate::mpoly;
use crate::mpoly::Sparse;
use crate::real::Bounds;
use crate::ring::Ring;

/// Abscissas across the rectangle are multiples of 2 to minus this.
const ABSCISSA_BITS: u32 = 48;
const SIDE: u64 = 1 << ABSCISSA_BITS;
/// Heights are found to this many bits, which is a fraction of a pixel.
const HEIGHT_BITS: u32 = 14;
const COLUMNS: u64 = 256;
/// The roots on these horizontal lines add columns, so that no steep branch slips between two.
const ROWS: u64 = 32;
/// The greatest rise of one segment, in units of the side.
const LONGEST_RISE: u64 = SIDE / 128;
/// A path this short is a leftover of the halving around a turning point.
const MIN_PATH_SIZE: f64 = 1e-4;
/// Square roots among the coefficients are rounded to this many binary digits.
const SURD_BITS: u32 = 512;
/// A curve has about the square of its degree in critical points, and this many take about a second.
const MOST_CRITICAL_POINTS: u128 = 200;

/// Points of the unit square, to be joined. One alone is a dot.
pub type Path = Vec<[f64; 2]>;

/// The zeros of a polynomial in two variables with real coefficients.
pub struct Curve {
    /// Without repeated factors, and without those that give vertical lines.
    slanted: Sparse,
    vertical: Sparse,
}

impl Curve {
    /// For a nonzero polynomial.
    pub fn new(ring: &PolynomialRing, f: &Sparse) -> Result<Self> {
        let f = square_free_product(ring, std::slice::from_ref(f))?;
        let mut coefficients = ring.collect(&f, 1).into_iter();
        let vertical = coefficients.try_fold(ring.zero(), |common, (_, c)| mpoly::gcd::gcd(ring, &common, &c))?;
        Ok(Self { slanted: quotient(ring, &f, &vertical)?, vertical })
    }

    /// The points where it turns or is singular, which include its isolated points. Empty if its degree is too high.
    pub fn critical_points(&self, ring: &PolynomialRing, solver: &Solver) -> Result<Vec<Point>> {
        let (f, mut points) = (&self.slanted, Vec::new());
        if 2 * u128::from(f.degree(0)) * u128::from(f.degree(1)) <= MOST_CRITICAL_POINTS {
            for variable in 0..2 {
                points.extend(crossings(ring, f, &ring.derivative(f, variable), solver)?);
            }
        }
        Ok(points)
    }

    /// `critical` holds the critical points in view. One that no path passes is an isolated point or a tiny oval.
    pub fn paths(
        &self,
        ring: &PolynomialRing,
        window: &[Bounds; 2],
        critical: impl Iterator<Item = [f64; 2]>,
    ) -> Result<Vec<Path>> {
        let (context, grid) = (ring.context, on_unit_square(ring, &self.slanted, window)?);
        let mut abscissas: Vec<u64> = (0..=COLUMNS).map(|column| column * (SIDE / COLUMNS)).collect();
        let across = crate::linear::transpose(&grid);
        for row in 0..=ROWS {
            abscissas.extend(unit_roots(section(&across, row * (SIDE / ROWS)), ABSCISSA_BITS, context)?);
        }
        abscissas.order();
        abscissas.dedup();
        let column =
            |abscissa: u64| Result::Ok((abscissa, unit_roots(section(&grid, abscissa), HEIGHT_BITS, context)?));
        let mut ahead = abscissas.into_iter().rev().map(column).collect::<Result<Vec<_>>>()?;
        let (mut paths, mut open, mut last) = (Vec::new(), Vec::<Path>::new(), (0, Vec::new()));
        while let Some(next) = ahead.pop() {
            let is_near = |(a, b): (&u64, &u64)| a.abs_diff(*b) <= LONGEST_RISE;
            if last.1.len() != next.1.len() || !last.1.iter().zip(&next.1).all(is_near) {
                if next.0 - last.0 > 1 {
                    let middle = column(last.0.midpoint(next.0))?;
                    ahead.extend([next, middle]);
                    continue;
                }
                paths.extend(std::mem::replace(&mut open, vec![Path::new(); next.1.len()]));
            }
            open.iter_mut().zip(&next.1).for_each(|(path, &height)| path.push([next.0, height].map(fraction)));
            last = next;
        }
        let lines = unit_roots(on_unit_square(ring, &self.vertical, window)?.remove(0), HEIGHT_BITS, context)?;
        let lines = lines.into_iter().map(|abscissa| vec![[fraction(abscissa), 0.0], [fraction(abscissa), 1.0]]);
        let size = |path: &Path| path.iter().map(|&point| distance(point, path[0])).fold(0.0, f64::max);
        paths.extend(open.into_iter().chain(lines));
        paths.retain(|path| size(path) > MIN_PATH_SIZE);
        for dot in critical {
            if paths.iter().flatten().all(|&point| distance(point, dot) > fraction(LONGEST_RISE)) {
                paths.push(vec![dot]);
            }
        }
        Ok(paths)
    }
}

/// The real points where two curves meet, apart from the components that they share.
pub fn crossings(ring: &PolynomialRing, f: &Sparse, g: &Sparse, solver: &Solver) -> Result<Vec<Point>> {
    if f.is_zero() || g.is_zero() {
        return Ok(Vec::new());
    }
    let common = mpoly::gcd::gcd(ring, f, g)?;
    let equations = vec![quotient(ring, f, &common)?, quotient(ring, g, &common)?];
    match solver.solve(ring, &System { equations, denominator: ring.one() })? {
        Answer::Points(points) => Ok(points),
        _ => unreachable!("curves with no common component meet in finitely many points"),
    }
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn fraction(abscissa: u64) -> f64 {
    abscissa as f64 / SIDE as f64
}

/// Whole coefficients, by the power of y and then of x, once the window is moved to the unit square.
fn on_unit_square(ring: &PolynomialRing, f: &Sparse, window: &[Bounds; 2]) -> Result<Vec<Vec<Integer>>> {
    let ring = PolynomialRing::new(Domain::Rationals, 2, ring.context);
    let image = |variable: usize| {
        let (low, high) = &window[variable];
        let stretch = ring.monomial(Rational::from(high - low).into(), &[(variable, 1)]);
        Some(ring.add(&stretch, &ring.constant(low.clone().into())))
    };
    let rational = ring.map(f, |c| Scalar::from(Surd::of(c).enclosure(SURD_BITS).0));
    let f = ring.substitute(&rational, &[image(0), image(1)])?;
    let mut grid = vec![vec![Integer::new(); f.degree(0) as usize + 1]; f.degree(1) as usize + 1];
    for ((exponents, _), whole) in f.terms().zip(clear_denominators(f.coefficients()).0) {
        grid[exponents[1] as usize][exponents[0] as usize] = whole;
    }
    Ok(grid)
}

/// The value at `abscissa`/2^bits, times 2^(bits·degree).
fn scaled_value(f: &[Integer], abscissa: u64, bits: u32) -> Integer {
    let terms = f.iter().rev().zip(0u32..);
    terms.fold(Integer::new(), |value, (c, power)| value * abscissa + Integer::from(c << (bits * power)))
}

fn section(grid: &[Vec<Integer>], abscissa: u64) -> Vec<Integer> {
    let zeros = abscissa.trailing_zeros().min(ABSCISSA_BITS);
    grid.iter().map(|row| scaled_value(row, abscissa >> zeros, ABSCISSA_BITS - zeros)).collect()
}

/// f(x + 1).
fn shifted(mut f: Vec<Integer>) -> Vec<Integer> {
    for start in 0..f.len() {
        for k in (start + 1..f.len()).rev() {
            let (low, high) = f.split_at_mut(k);
            low[k - 1] += &high[0];
        }
    }
    f
}

/// The distinct roots from 0 to 1, ascending, as abscissas that are right to `bits` bits. Zero is given none.
fn unit_roots(f: Vec<Integer>, bits: u32, context: &Context) -> Result<Vec<u64>> {
    if f.iter().all(|c| *c == 0) {
        return Ok(Vec::new());
    }
    let mut roots =
        Vec::from_iter([0, 1].into_iter().filter(|&end| scaled_value(&f, end, 0) == 0).map(|end| end * SIDE));
    let mut pending = vec![(f, 0, 0)];
    while let Some((f, start, depth)) = pending.pop() {
        context.poll()?;
        let width = SIDE >> depth;
        let moved = shifted(f.iter().rev().cloned().collect());
        let signs: Vec<_> = moved.iter().rev().map(Integer::cmp0).filter(|sign| sign.is_ne()).collect();
        match signs.windows(2).filter(|pair| pair[0] != pair[1]).count() {
            0 => {}
            1 => {
                let steps = bits.saturating_sub(depth);
                let halve =
                    |low: u64, step| 2 * low + u64::from(scaled_value(&f, 2 * low + 1, step).cmp0() == signs[0]);
                roots.push(start + (1..=steps).fold(0, halve) * (width >> steps) + (width >> steps) / 2);
            }
            _ if depth == ABSCISSA_BITS => roots.push(start),
            _ => {
                let left: Vec<_> =
                    f.iter().zip((0..f.len()).rev()).map(|(c, power)| Integer::from(c << power)).collect();
                let right = shifted(left.clone());
                roots.extend((right[0] == 0).then_some(start + width / 2));
                pending.extend([(left, start, depth + 1), (right, start + width / 2, depth + 1)]);
            }
        }
    }
    roots.order();
    Ok(roots)
}
