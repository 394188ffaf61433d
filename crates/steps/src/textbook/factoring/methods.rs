//! The methods of factoring polynomials in one variable, and the rings that each suits.

use algebra::factor::Factorization;

use super::Question;
use super::hensel::Convergence;
use crate::prelude::*;
use crate::textbook::integers::factoring;

type Run<Answer> = fn(&DenseBoard, &Dense<Scalar>, &mut Trace) -> Result<Answer>;
/// The polynomial is not zero.
pub type Factor = Run<Factorization<Scalar>>;

pub const OVER_FINITE_FIELDS: [Method<Factor>; 3] = [BERLEKAMP, CANTOR_ZASSENHAUS, TRIAL];
pub const OVER_RATIONALS: [Method<Factor>; 5] = [ZASSENHAUS, KRONECKER, HAUSMANN, LLL, VAN_HOEIJ];

/// The default is first.
pub fn over(field: &Domain) -> &'static [Method<Factor>] {
    match field.kind() {
        Kind::Rationals => &OVER_RATIONALS,
        Kind::Finite => &OVER_FINITE_FIELDS,
        Kind::Algebraic => &[TRAGER],
    }
}

pub const BERLEKAMP: Method<Factor> =
    Method::<Factor>::new("berlekamp", key!("method-berlekamp"), |board, f, trace| {
        board.factor_over_finite_field(f, Board::berlekamp, trace)
    })
    .heavy();
pub const CANTOR_ZASSENHAUS: Method<Factor> =
    Method::<Factor>::new("cantorzassenhaus", key!("method-cantor-zassenhaus"), |board, f, trace| {
        board.factor_over_finite_field(f, Board::cantor_zassenhaus, trace)
    })
    .heavy();
pub const TRIAL: Method<Factor> = factoring::TRIAL.running(|board, f, trace| board.trial(f, trace));
pub const ZASSENHAUS: Method<Factor> =
    Method::<Factor>::new("zassenhaus", key!("method-zassenhaus"), |board, f, trace| {
        board.factor_over_rationals(f, Board::zassenhaus, trace)
    })
    .heavy();
pub const KRONECKER: Method<Factor> = Method::new("kronecker", key!("method-kronecker"), |board, f, trace| {
    board.factor_over_rationals(f, Board::kronecker, trace)
});
pub const HAUSMANN: Method<Factor> = Method::<Factor>::new("hausmann", key!("method-hausmann"), |board, f, trace| {
    board.factor_over_rationals(f, Board::hausmann, trace)
})
.heavy();
pub const LLL: Method<Factor> = Method::<Factor>::new("lll", key!("method-lll"), |board, f, trace| {
    board.factor_over_rationals(f, Board::lenstra_lenstra_lovasz, trace)
})
.heavy();
pub const VAN_HOEIJ: Method<Factor> = Method::<Factor>::new("vanhoeij", key!("method-van-hoeij"), |board, f, trace| {
    board.factor_over_rationals(f, Board::van_hoeij, trace)
})
.heavy();
pub const TRAGER: Method<Factor> =
    Method::new("trager", key!("method-trager"), |board, f, trace| board.trager(f, trace));
pub const YUN: Method<Factor> = Method::new("yun", key!("method-yun"), |board, f, trace| board.square_free(f, trace));
pub const MUSSER: Method<Factor> =
    Method::new("musser", key!("method-musser"), |board, f, trace| board.square_free_by_musser(f, trace));
pub const SQUARE_FREE: [Method<Factor>; 2] = [YUN, MUSSER];
pub const SQUARE_FREE_TEST: Method<Run<bool>> = YUN.running(|board, f, trace| board.is_square_free(f, trace));
pub const RATIONAL_ROOTS: Method<Run<Vec<Scalar>>> =
    Method::new("rational", key!("method-rational-roots"), |board, f, trace| board.roots(f, trace));

/// The polynomial is not constant.
type Irreducibility = fn(&DenseBoard, &Dense<Scalar>, &Question, &mut Trace) -> Result<bool>;

pub const CRITERIA: Method<Irreducibility> =
    Method::new("criteria", key!("method-criteria"), |board, f, question, trace| {
        board.is_irreducible(f, question, trace)
    });
pub const TRIAL_TEST: Method<Irreducibility> =
    Method::new(TRIAL.name, key!("method-irreducible-trial"), |board, f, _, trace| board.has_no_divisor(f, trace));
pub const DEGREES: Method<Irreducibility> =
    Method::new("degrees", key!("method-irreducible-degrees"), |board, f, question, trace| {
        board.is_irreducible_by_degrees(f, question, trace)
    });

/// The default is first: trial division where it has a page of divisors at most.
pub fn irreducibility_over(field: &Domain, degree: u128) -> &'static [Method<Irreducibility>] {
    const MOST_DIVISORS: f64 = 20.0;
    // About q^d/d of the monic polynomials of degree d are irreducible.
    let divisors =
        || (1..=(degree / 2).min(8) as i32).map(|d| field.size().to_f64().powi(d) / f64::from(d)).sum::<f64>();
    match field.kind() {
        Kind::Rationals => &[CRITERIA, DEGREES],
        Kind::Finite if divisors() <= MOST_DIVISORS => &[TRIAL_TEST, CRITERIA],
        Kind::Finite => &[CRITERIA, TRIAL_TEST],
        Kind::Algebraic => &[CRITERIA],
    }
}

/// The product of the factors of each degree, for a square-free polynomial.
type Grouping = Run<Vec<(Dense<Scalar>, usize)>>;

pub const BY_DEGREE: [Method<Grouping>; 3] = [
    Method::new(CANTOR_ZASSENHAUS.name, key!("method-distinct-degrees"), |board, f, trace| {
        board.distinct_degree(&board.take_out_unit(f, trace)?.1, trace)
    }),
    Method::new(BERLEKAMP.name, key!("method-group-berlekamp"), |board, f, trace| {
        board.group_by_degree(f, BERLEKAMP.run, trace)
    }),
    Method::new(TRIAL.name, key!("method-group-trial"), |board, f, trace| board.group_by_degree(f, TRIAL.run, trace)),
];

pub const LINEAR: Method<Convergence> = Method::new("linear", key!("method-linear-lifting"), Convergence::Linear);
pub const QUADRATIC: Method<Convergence> =
    Method::new("quadratic", key!("method-quadratic-lifting"), Convergence::Quadratic);
pub const LEADING: Method<Convergence> = Method::new("leading", key!("method-leading-lifting"), Convergence::Leading);
