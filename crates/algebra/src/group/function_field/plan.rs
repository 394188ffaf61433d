//! The parameters of the function field sieve, from an estimate of its time.
//! Source: the count of smooth polynomials is the Euler product over the small irreducibles.
//! Cost: some thousands of floating-point operations.

/// The elimination is dense, so this many take 200 MB.
const MAX_UNKNOWNS: f64 = 5000.0;
const MAX_SIDE_DEGREE: usize = 160;
const MAX_Y_DEGREE: usize = 6;
/// Until every prime that the target needs is tied to the others.
const RELATIONS_PER_UNKNOWN: f64 = 1.5;
/// The two fractions have about this many factors above the bound.
const DESCENTS: f64 = 8.0;

/// Measured, in seconds: a point of the sieve, a prime's part in a new lattice, the factors of a polynomial for each of
/// its degrees, and the elimination for the cube of the unknowns.
const POINT: f64 = 14e-9;
const LATTICE: f64 = 15e-6;
const FACTORING: f64 = 3e-6;
const ELIMINATION: f64 = 1e-10;

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// The degrees of the polynomial in x that is y, and of that in y that is x.
    pub degrees: [usize; 2],
    /// The largest degree in the factor base, and the largest that a descent brings down to it.
    pub bound: usize,
    pub descent_bound: usize,
    /// The points that the relations should take, and those of the longest descent.
    pub relation_points: f64,
    pub descent_points: f64,
    pub seconds: f64,
}

/// At each degree from 1 on, the share of monic polynomials that are irreducible, times that degree.
fn irreducible_shares(prime: f64) -> Vec<f64> {
    let mut shares = vec![0.0];
    for degree in 1..=MAX_SIDE_DEGREE {
        let in_subfields = (1..degree).filter(|&d| degree.is_multiple_of(d));
        shares.push(1.0 - in_subfields.map(|d| shares[d] / prime.powi((degree - d) as i32)).sum::<f64>());
    }
    shares
}

/// At each degree, the share of polynomials with no factor above the bound.
fn smooth_shares(prime: f64, irreducible: &[f64], bound: usize) -> Vec<f64> {
    let weight = |power: usize| -> f64 {
        let degrees = (1..=bound.min(power)).filter(|&d| power.is_multiple_of(d));
        degrees.map(|d| irreducible[d] / prime.powi((power - d) as i32)).sum()
    };
    let (weights, mut shares): (Vec<_>, _) = ((1..=MAX_SIDE_DEGREE).map(weight).collect(), vec![1.0]);
    for degree in 1..=MAX_SIDE_DEGREE {
        shares.push(weights.iter().zip(shares.iter().rev()).map(|(w, s)| w * s).sum::<f64>() / degree as f64);
    }
    shares
}

/// The points that hold so many smooth pairs, in a lattice whose second generator has these degrees.
fn points_for(wanted: f64, prime: f64, smooth: &[f64], [x_side, y_side]: [usize; 2], step: usize) -> Option<f64> {
    let (mut missing, mut points) = (wanted, 0.0);
    for layer in 1.. {
        let (shift, size) = ((layer - 1) / 2, prime.powi(layer as i32));
        let (x_degree, y_degree) = (x_side + shift, y_side + step * shift + (step - 1) * (1 - layer % 2));
        // Pairs with a common factor only repeat a relation, and are smooth more often than the others.
        let share = (1.0 - prime.recip()).powi(3) * smooth.get(x_degree)? * smooth.get(y_degree)?;
        if share * size >= missing {
            points += missing / share;
            break;
        }
        (missing, points) = (missing - share * size, points + size);
    }
    Some(points)
}

impl Plan {
    /// The quickest for GF(prime^degree). `None` if every factor base is too large, or has too few relations.
    pub fn new(prime: f64, degree: usize) -> Option<Self> {
        let (irreducible, mut plans) = (irreducible_shares(prime), Vec::new());
        let half = Some(degree / 2).filter(|&half| half <= MAX_SIDE_DEGREE)?;
        let smooth: Vec<_> = (0..=half).map(|bound| smooth_shares(prime, &irreducible, bound)).collect();
        let mut unknowns = 0.0;
        for bound in 1..=half {
            unknowns += 2.0 * irreducible[bound] * prime.powi(bound as i32) / bound as f64;
            if unknowns > MAX_UNKNOWNS {
                break;
            }
            for step in 2..=MAX_Y_DEGREE.min(degree.isqrt() + 1) {
                let (degrees, relations) = ([degree.div_ceil(step), step], RELATIONS_PER_UNKNOWN * unknowns);
                let points = |wanted, sides| points_for(wanted, prime, &smooth[bound], sides, step);
                let Some(relation_points) = points(relations, [degrees[0], 1]) else { continue };
                let factoring = FACTORING * half as f64;
                let shared = POINT * relation_points + 2.0 * relations * factoring + ELIMINATION * unknowns.powi(3);
                for (descent_bound, splitting) in smooth.iter().enumerate().skip(bound) {
                    let sides = [degrees[0].saturating_sub(descent_bound / 2), step * descent_bound.div_ceil(2) + 1];
                    let Some(descent_points) = points(1.0, sides) else { break };
                    let descents = if descent_bound > bound { DESCENTS } else { 0.0 };
                    let seconds = shared
                        + 2.0 * factoring / splitting[half].powi(2)
                        + descents * (LATTICE * unknowns + POINT * descent_points);
                    plans.push(Self { degrees, bound, descent_bound, relation_points, descent_points, seconds });
                }
            }
        }
        plans.into_iter().min_by(|a, b| a.seconds.total_cmp(&b.seconds))
    }
}

#[test]
fn the_shares_are_those_of_a_count() {
    // Over GF(2), 3 of the 16 quartics are irreducible, and 4 more have a cubic factor.
    let irreducible = irreducible_shares(2.0);
    assert_eq!(irreducible[4], 4.0 * 3.0 / 16.0);
    assert!((smooth_shares(2.0, &irreducible, 2)[4] - 9.0 / 16.0).abs() < 1e-12);
}
