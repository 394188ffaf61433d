//! Gcds and lcms of polynomials, by the method that suits their ring.

use crate::prelude::*;
use crate::solvers::Operands;
use crate::textbook::integers::divisibility::{Common, METHODS as COMMON};
use crate::textbook::polynomials::modular::{self, Choices, Recovery, Stopping};
use crate::textbook::polynomials::{SEQUENCES, Sequence, factored};

#[derive(Clone, Copy)]
enum Gcd {
    Factors,
    Remainders(Sequence),
    OverRationals(Method<Stopping>),
    OverNumberField(Method<Recovery>),
}

/// Polynomials up to this degree are factored for their lcm.
const HAND_DEGREE: u128 = 4;

/// The gcds of one call: its ring, and the method and options that it was given.
pub struct Divisors<'a> {
    operands: Operands<'a>,
    wanted: Common,
    over_integers: bool,
    method: Option<Gcd>,
    choices: Choices,
}

impl<'a> Divisors<'a> {
    pub fn new(
        operands: Operands<'a>,
        wanted: Common,
        over_integers: bool,
        choices: Choices,
        choice: Choice,
    ) -> Result<Self> {
        let space = &operands.space;
        let mut suitable = SEQUENCES.map(|method| method.running(Gcd::Remainders(method.run))).to_vec();
        let mut factors_first = false;
        if (choice.shows_steps || choice.asked.is_some()) && field::is_field(&space.domain, operands.context)? {
            let all = (0..operands.values.len()).map(|index| operands.sparse(index)).collect::<Result<Vec<_>>>()?;
            if all.iter().all(|f| !f.is_zero()) {
                suitable.push(COMMON[1].running(Gcd::Factors));
                let is_small = |f: &Cow<Sparse>| f.len() == 1 || f.total_degree() <= HAND_DEGREE;
                let has_monomial = all.iter().any(|f| f.len() == 1 && !f.is_constant());
                factors_first = all.iter().all(is_small) && (wanted == Common::Multiple || has_monomial);
            }
        }
        let by_small_primes = match space.domain.kind() {
            _ if space.variables.len() > 1 => None,
            Kind::Finite => None,
            Kind::Rationals => {
                suitable.extend(modular::OVER_RATIONALS.map(|method| method.running(Gcd::OverRationals(method))));
                Some(Gcd::OverRationals(modular::SMALL_PRIMES))
            }
            Kind::Algebraic => {
                suitable.extend(modular::OVER_NUMBER_FIELDS.map(|method| method.running(Gcd::OverNumberField(method))));
                Some(Gcd::OverNumberField(modular::SCALING))
            }
        };
        let has_options = !choices.primes.is_empty() || choices.bound.is_some();
        let first = match by_small_primes {
            Some(Gcd::OverRationals(method)) if has_options => method.name,
            Some(Gcd::OverNumberField(method)) if has_options => method.name,
            _ if factors_first => COMMON[1].name,
            // Euclid's remainders would be rational functions of the other variables.
            _ if space.variables.len() > 1 => "primitive",
            _ => SEQUENCES[0].name,
        };
        suitable.retain(|method| {
            !has_options || choice.asked.is_some() || !matches!(method.run, Gcd::Factors | Gcd::Remainders(_))
        });
        let mut method = choice.among(&preferring(first, &suitable))?;
        if has_options {
            method = choice.asked.and(method).or(by_small_primes);
            if matches!(method, None | Some(Gcd::Factors | Gcd::Remainders(_)))
                || choices.bound.is_some() && space.domain != Domain::Rationals
            {
                return Err(error!(Argument, "modular-options-misplaced"));
            }
        }
        Ok(Self { operands, wanted, over_integers, method, choices })
    }

    fn gcd(&self, f: &Sparse, g: &Sparse, trace: &mut Trace) -> Result<Sparse> {
        let (space, context) = (&self.operands.space, self.operands.context);
        let ring = space.ring(context);
        let dense = || Result::Ok([ring.dense(f, 0)?, ring.dense(g, 0)?]);
        match self.method {
            None | Some(Gcd::Factors) => classical::common_divisor(&ring, f, g, self.over_integers),
            Some(Gcd::Remainders(sequence)) => {
                let board = self.operands.board();
                let [f, g] = [f, g].map(|terms| board.read(&space.value(terms.clone())));
                let gcd = board.gcd(&f?, &g?, sequence, self.over_integers, trace)?;
                space.embed(&gcd, context).map(Cow::into_owned)
            }
            Some(Gcd::OverRationals(method)) => {
                let ([f, g], choices, over_integers) = (dense()?, &self.choices, self.over_integers);
                let gcd = modular::over_rationals(space, [&f, &g], method, choices, over_integers, context, trace)?;
                classical::normalized(&ring, ring.sparse(Integers.scalar_dense(gcd), 0), self.over_integers)
            }
            Some(Gcd::OverNumberField(method)) => {
                let (pair, primes) = (dense()?, &self.choices.primes);
                if !field::is_field(&space.domain, context)? {
                    return Err(error!(Undefined, "modular-needs-number-field"));
                }
                Ok(ring.sparse(modular::over_number_field(space, pair.each_ref(), method, primes, context, trace)?, 0))
            }
        }
    }

    fn lcm(&self, f: &Sparse, g: &Sparse, trace: &mut Trace) -> Result<Sparse> {
        let space = &self.operands.space;
        let ring = space.ring(self.operands.context);
        let gcd = self.gcd(f, g, trace)?;
        let cofactor = ring.exact_quotient(f, &gcd)?.unwrap_or_else(|| ring.zero());
        let product = ring.product(&cofactor, g)?;
        if !gcd.is_zero() {
            step!(trace, "f·g/gcd(f, g) = {}", ask(space.value(product.clone())); "lcm-up-to-unit");
        }
        classical::normalized(&ring, product, self.over_integers)
    }

    pub fn find(&self, trace: &mut Trace) -> Result<Value> {
        let (operands, space) = (&self.operands, &self.operands.space);
        if operands.values.is_empty() {
            return Err(error!(Argument, "empty-list"));
        }
        if self.method.is_none()
            && self.wanted == Common::Divisor
            && let Some(pair) = operands.compact_pair()?
        {
            return Ok(space.compact_value(pair.ring.gcd(&pair.f, &pair.g, operands.context)?));
        }
        let mut result = operands.sparse(0)?;
        if operands.values.len() == 1 {
            note!(trace, "common-of-one");
            let ring = space.ring(operands.context);
            return Ok(space.value(classical::normalized(&ring, result.into_owned(), self.over_integers)?));
        }
        if let Some(Gcd::Factors) = self.method {
            let all = (0..operands.values.len()).map(|index| operands.sparse(index).map(Cow::into_owned));
            let board = Board::sparse(space.clone(), MonomialOrder::GradedLex, operands.context);
            let all = all.collect::<Result<Vec<_>>>()?;
            return Ok(space.value(factored::common(&board, &all, self.wanted, self.over_integers, trace)?));
        }
        let combine = if self.wanted == Common::Divisor { Self::gcd } else { Self::lcm };
        for index in 1..operands.values.len() {
            if operands.values.len() > 2 {
                heading!(trace, "take-in", polynomial = &operands.values[index]);
            }
            result = Cow::Owned(combine(self, &result, &*operands.sparse(index)?, trace)?);
        }
        Ok(space.value(result.into_owned()))
    }
}
