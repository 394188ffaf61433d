//! Powers with a variable in the exponent, as new variables. What then is an identity follows from the laws of exponents.

use super::{Link, Setting};
use crate::prelude::*;

/// A base and one monomial of an exponent, for each new variable.
#[derive(Default)]
pub(super) struct Powers(Vec<[Value; 2]>);

impl Powers {
    /// Whether each base is a number, and so positive wherever the variables lie.
    pub fn have_constant_bases(&self) -> bool {
        self.0.iter().all(|[base, _]| base.as_number().is_some())
    }

    pub fn rewrite(&mut self, tree: &Tree, context: &Context) -> Result<Tree> {
        match tree {
            Tree::Power(base, exponent) if !exponent.variables().is_empty() => {
                self.power(base, &exponent.value(context)?, context)
            }
            _ => tree.map_parts(&mut |part| self.rewrite(part, context)),
        }
    }

    fn power(&mut self, base: &Tree, exponent: &Value, context: &Context) -> Result<Tree> {
        let unsuitable = || error!(Argument, "check-variable-exponent");
        let prime_powers = |n: &Integer| {
            let factors = integer::factor(n, context)?.into_iter();
            Ok::<_, Error>(Tree::Product(factors.map(|(prime, count)| Tree::leaf(prime).power(count)).collect()))
        };
        let value = match base {
            Tree::Product(_) | Tree::Quotient(..) => {
                return base.map_parts(&mut |part| self.power(part, exponent, context));
            }
            Tree::Power(inner, first)
                if inner.value(context).is_ok_and(|inner| {
                    inner.as_variable().is_some() || inner.as_rational().is_some_and(|r| *r > 0)
                }) =>
            {
                return self.power(inner, &first.value(context)?.multiply(exponent, context)?, context);
            }
            _ => base.value(context)?,
        };
        match value.as_rational() {
            Some(r) if *r <= 0 || r.numer().significant_bits().max(r.denom().significant_bits()) > 64 => {
                return Err(unsuitable());
            }
            Some(r) if *r == 1 => return Ok(Tree::leaf(1)),
            Some(r) if *r.denom() != 1 || !integer::is_prime(r.numer(), context)? => {
                let [above, below] =
                    [r.numer(), r.denom()].map(|n| if *n == 1 { Ok(Tree::leaf(1)) } else { prime_powers(n) });
                return self.power(&Tree::Quotient(above?.into(), below?.into()), exponent, context);
            }
            _ => {}
        }
        let Some(f) = exponent.as_polynomial().filter(|f| f.space().domain == Domain::Rationals) else {
            return Ok(Tree::Power(Tree::Leaf(value).into(), Tree::leaf(exponent).into()));
        };
        let factors = f.terms().terms().map(|(exponents, count)| {
            let monomial = f.space().value(f.space().ring(context).polynomial([(exponents, Scalar::ONE)]));
            let count = Value::Number(count.clone());
            if monomial.as_number().is_some() {
                return Tree::leaf(&value).power(count);
            }
            let key = [value.clone(), monomial];
            let place = self.0.iter().position(|known| *known == key).unwrap_or_else(|| {
                self.0.push(key);
                self.0.len() - 1
            });
            // No name that can be typed starts so.
            Tree::leaf(Symbol::new(&format!("^{place}"))).power(count)
        });
        Ok(Tree::product(factors))
    }
}

/// The degree of every root in a product of powers divides this.
const COMMON_DEGREE: u32 = 12;

/// The power of a product of roots, powers and absolute values that is not negative, with the roots gone.
fn raised(tree: &Tree, exponent: &Rational, is_under_root: bool, context: &Context) -> Option<Value> {
    let inner =
        |part: &Tree, exponent: Rational, is_even: bool| raised(part, &exponent, is_under_root || is_even, context);
    let is_even = *exponent.denom() == 1 && exponent.numer().is_even();
    match tree {
        Tree::Product(factors) => {
            let powers = factors.iter().map(|factor| inner(factor, exponent.clone(), false));
            Value::product(powers.collect::<Option<_>>()?, context).ok()
        }
        Tree::Quotient(above, below) => {
            inner(above, exponent.clone(), false)?.divide(&inner(below, exponent.clone(), false)?, context).ok()
        }
        Tree::Root(part, degree) => inner(part, exponent.clone() / degree, degree % 2 == 0),
        Tree::Absolute(part) if is_even => inner(part, exponent.clone(), true),
        Tree::Power(base, own) => {
            let own = own.value(context).ok()?.as_rational()?.into_owned();
            inner(base, own.clone() * exponent, own.numer().is_even() || own.denom().is_even())
        }
        _ => {
            let value = tree.value(context).ok().filter(|_| is_even)?;
            (is_under_root || value.as_rational().is_some_and(|r| *r > 0))
                .then(|| value.power(exponent.numer(), context).ok())?
        }
    }
}

impl Setting<'_> {
    /// Whether both sides are plainly not negative, and a power of them is the same.
    pub(super) fn agree_by_powers(&self, link: &Link) -> bool {
        let [left, right] = link.sides().map(|side| raised(side, &COMMON_DEGREE.into(), false, self.context));
        left.zip(right).is_some_and(|(left, right)| left.equals(&right, self.context) == Ok(true))
    }

    /// Whether the sides are equal by those laws, which hold for positive bases.
    pub(super) fn agree_by_exponents(&self, link: &Link) -> Result<bool> {
        let mut powers = Powers::default();
        let difference = powers.rewrite(&link.difference(), self.context).and_then(|tree| tree.value(self.context));
        Ok(self.attempt(difference)?.is_some_and(|difference| difference.is_zero()))
    }
}
