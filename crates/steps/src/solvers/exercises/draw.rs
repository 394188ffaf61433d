//! Small random numbers and polynomials, and the arithmetic that builds a problem from its answer.

use std::fmt::{self, Display};
use std::ops::{Add, Mul, RangeInclusive, Sub};

use kernel::{Random, indivisible};

use crate::prelude::*;

pub struct Draw<'a> {
    pub random: &'a mut Random,
    level: usize,
}

/// A polynomial so small that its arithmetic cannot fail.
#[derive(Clone, PartialEq)]
pub struct Small(Value);

pub fn letter(name: &str) -> Small {
    Small(Symbol::new(name).into())
}

pub fn x() -> Small {
    letter("x")
}

pub fn y() -> Small {
    letter("y")
}

impl From<i64> for Small {
    fn from(n: i64) -> Self {
        Self(n.into())
    }
}

impl From<&Small> for Small {
    fn from(f: &Small) -> Self {
        f.clone()
    }
}

impl Display for Small {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operation:ident),*) => {$(
        impl<T: Into<Small>> $trait<T> for Small {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.combined(&other.into(), Value::$operation)
            }
        }
    )*};
}

operators!(Add add add, Sub sub subtract, Mul mul multiply);

impl Small {
    fn combined(&self, other: &Self, operation: fn(&Value, &Value, &Context) -> Result<Value>) -> Self {
        Self(indivisible(|context| operation(&self.0, &other.0, context)))
    }

    pub fn power(&self, exponent: i64) -> Self {
        (0..exponent).fold(1.into(), |power: Self, _| power * self)
    }

    /// With its coefficients from 0 to p − 1.
    pub fn modulo(&self, prime: i64) -> Self {
        Self(indivisible(|context| Ok(crate::value::lift(&self.0.mapped_into(&field_of(prime), context)?, context))))
    }

    pub fn at(&self, point: i64) -> Self {
        Self(indivisible(|context| self.0.substitute(&[(Symbol::new("x"), point.into())], context)))
    }

    /// For a polynomial in x.
    pub fn is_irreducible(&self, field: Domain) -> bool {
        let space = Space::new(field, [Symbol::new("x")]);
        indivisible(|context| {
            let f = space.ring(context).dense(&*space.embed(&self.0, context)?, 0)?;
            Ok(f.degree() > 0 && field::is_irreducible(&space.domain, &f, context)?)
        })
    }
}

pub fn field_of(prime: i64) -> Domain {
    Domain::modular(&prime.into())
}

/// The monic polynomial with these roots.
pub fn with_roots(roots: &[i64]) -> Small {
    roots.iter().fold(1.into(), |product: Small, &root| product * (x() - root))
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

pub fn power_modulo(base: i64, exponent: i64, modulus: i64) -> i64 {
    (0..exponent).fold(1, |power, _| power * base % modulus)
}

pub fn is_prime(n: i64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0)
}

pub fn joined<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `3*`, `-` or nothing, to stand before a bracket or a root.
pub fn times(factor: i64) -> String {
    match factor {
        1 => String::new(),
        -1 => "-".to_owned(),
        _ => format!("{factor}*"),
    }
}

/// `+ 3*` or `- `, for a later term of a sum.
pub fn plus_times(factor: i64) -> String {
    format!("{} {}", if factor < 0 { '-' } else { '+' }, times(factor.abs()))
}

impl<'a> Draw<'a> {
    pub fn new(random: &'a mut Random, level: usize) -> Self {
        Self { random, level }
    }

    /// From 1.
    pub fn level(&self) -> usize {
        self.level
    }

    /// The one for the level.
    pub fn by<T: Clone>(&self, choices: [T; super::LEVELS]) -> T {
        choices[self.level - 1].clone()
    }

    pub fn int(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.random.i64(range)
    }

    /// From the range for the level.
    pub fn sized(&mut self, ranges: [RangeInclusive<i64>; super::LEVELS]) -> i64 {
        self.int(self.by(ranges))
    }

    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())].clone()
    }

    pub fn sign(&mut self) -> i64 {
        self.pick(&[1, -1])
    }

    pub fn nonzero(&mut self, size: i64) -> i64 {
        self.sign() * self.int(1..=size)
    }

    /// True once in so many times.
    pub fn one_in(&mut self, times: i64) -> bool {
        self.int(1..=times) == 1
    }

    /// Whether to set the case that goes wrong, which level 1 never does.
    pub fn is_special(&mut self) -> bool {
        self.level > 1 && self.one_in(4)
    }

    /// Draws until the result suits, as a fair share of them must.
    pub fn until<T>(&mut self, draw: impl Fn(&mut Self) -> T, suits: impl Fn(&T) -> bool) -> T {
        loop {
            let drawn = draw(self);
            if suits(&drawn) {
                return drawn;
            }
        }
    }

    /// Different numbers, none of them 0.
    pub fn distinct<const N: usize>(&mut self, size: i64) -> [i64; N] {
        let mut numbers = [0; N];
        for index in 0..N {
            numbers[index] = self.until(|draw| draw.nonzero(size), |n| !numbers.contains(n));
        }
        numbers
    }

    pub fn coprime_to(&mut self, other: i64, range: RangeInclusive<i64>) -> i64 {
        self.until(|draw| draw.int(range.clone()), |&n| n != 0 && gcd(n, other) == 1)
    }

    pub fn prime(&mut self, range: RangeInclusive<i64>) -> i64 {
        self.until(|draw| draw.int(range.clone()), |&n| is_prime(n))
    }

    /// a·x + b with a from this range, and b coprime to it.
    pub fn linear(&mut self, leading: RangeInclusive<i64>, size: i64) -> Small {
        let leading = self.int(leading);
        x() * leading + self.coprime_to(leading, -size..=size)
    }

    /// Its constant term is not 0.
    pub fn polynomial(&mut self, leading: i64, degree: i64, size: i64) -> Small {
        let next = |f: Small, power| f * x() + if power == 0 { self.nonzero(size) } else { self.int(-size..=size) };
        (0..degree).rev().fold(leading.into(), next)
    }

    pub fn irreducible(&mut self, leading: i64, degree: i64, size: i64) -> Small {
        self.until(|draw| draw.polynomial(leading, degree, size), |f| f.is_irreducible(Domain::Rationals))
    }

    /// Monic.
    pub fn irreducible_modulo(&mut self, prime: i64, degree: i64) -> Small {
        self.until(|draw| draw.polynomial(1, degree, prime).modulo(prime), |f| f.is_irreducible(field_of(prime)))
    }
}
