//! Equality and order of values.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use algebra::domain::{Domain, Scalar, Surd};
use algebra::mpoly::MonomialOrder;
use algebra::real::radical::Radical;
use algebra::{field, ideal};
use kernel::{Context, Result, Sorting};

use super::{Decimal, Space, Value};

impl Value {
    fn is_exact_algebraic(&self) -> bool {
        matches!(self.plain(), Self::Number(_) | Self::Polynomial(_) | Self::Fraction(_))
    }

    /// `==`: the sides meet in a common ring first.
    pub fn equals(&self, other: &Self, context: &Context) -> Result<bool> {
        if let (Self::Factorization(_), Self::List(_)) | (Self::List(_), Self::Factorization(_)) = (self, other) {
            let [a, b] = [self, other].map(|side| Self::list(side.items().unwrap_or_default().iter()));
            return a.equals(&b, context);
        }
        if let Some((a, b)) = self.as_packed().zip(other.as_packed()).filter(|(a, b)| a.ring == b.ring) {
            return Ok(a == b);
        }
        match (self.plain(), other.plain()) {
            (Self::Number(a), Self::Number(b)) => Ok(a == b),
            (Self::Decimal(_), Self::Decimal(_) | Self::Number(_) | Self::Radical(_))
            | (Self::Number(_) | Self::Radical(_), Self::Decimal(_)) => Decimal::equal(self, other),
            (point @ Self::Point(_), other) | (other, point @ Self::Point(_)) => point.equals_point(other, context),
            (Self::Radical(_), other) | (other, Self::Radical(_)) if other.has_variable() => Ok(false),
            (Self::Radical(_), Self::Radical(_) | Self::Number(_) | Self::Polynomial(_))
            | (Self::Number(_) | Self::Polynomial(_), Self::Radical(_)) => {
                Self::with_radical([self, other], context, Radical::equals)
            }
            (a, b) if a.is_exact_algebraic() && b.is_exact_algebraic() => Ok(self.subtract(other, context)?.is_zero()),
            (Self::Set(a), Self::Set(b)) => {
                let keys = Self::keys_of(&[&a[..], &b[..]].concat(), context)?;
                let (a, b) = keys.split_at(a.len());
                Ok(Self::set(a, context)?.canonical_order(&Self::set(b, context)?).is_eq())
            }
            (Self::Set(set), Self::Dictionary(dictionary)) | (Self::Dictionary(dictionary), Self::Set(set)) => {
                Ok(set.is_empty() && dictionary.is_empty())
            }
            (Self::Set(_), Self::List(_) | Self::Tuple(_)) | (Self::List(_) | Self::Tuple(_), Self::Set(_)) => {
                Err(error!(Argument, "set-against-list"))
            }
            (Self::Dictionary(a), Self::Dictionary(b)) => {
                a.iter().try_fold(a.len() == b.len(), |same, (key, value)| {
                    Ok(same && b.get(key, context)?.map_or(Ok(false), |other| other.equals(value, context))?)
                })
            }
            (Self::Ideal(a), Self::Ideal(b)) => generate_alike(a, b, context),
            (Self::Ideal(a), list) | (list, Self::Ideal(a)) if list.as_generators().is_some() => {
                generate_alike(a, list.as_slice(), context)
            }
            (Self::List(a) | Self::Tuple(a), Self::List(b) | Self::Tuple(b)) => {
                let mut pairs = a.iter().zip(b.iter());
                pairs.try_fold(a.len() == b.len(), |same, (a, b)| Ok(same && a.equals(b, context)?))
            }
            (a, b) => Ok(a == b),
        }
    }

    /// `<`: for real numbers, residues by their representatives, text, and lists of these.
    pub fn compare(&self, other: &Self) -> Result<Ordering> {
        fn real(value: &Value) -> Result<&Scalar> {
            match value.as_constant() {
                Some(Scalar::Surd(surd)) if !Surd::is_real(surd) => Err(error!(Argument, "complex-unordered")),
                Some(Scalar::Vector(_)) | None => Err(error!(Argument, "not-ordered", kind = value.kind())),
                Some(number) => Ok(number),
            }
        }
        match (self.plain(), other.plain()) {
            (Self::Number(Scalar::Small(a)), Self::Number(Scalar::Small(b))) => Ok(a.cmp(b)),
            (Self::Decimal(_), _) | (_, Self::Decimal(_)) => Decimal::compare(self, other),
            (Self::Radical(_), _) | (_, Self::Radical(_)) => match [self, other].iter().find(|x| !x.is_exact_real()) {
                None => Ok(self.radical_order(other)),
                Some(complex) if complex.is_exact_number() => Err(error!(Argument, "complex-unordered")),
                Some(culprit) => Err(error!(Argument, "not-ordered", kind = culprit.kind())),
            },
            (Self::Text(a), Self::Text(b)) => Ok(a.cmp(b)),
            (Self::List(a) | Self::Tuple(a), Self::List(b) | Self::Tuple(b)) => {
                let mut orders = a.iter().zip(b.iter()).map(|(a, b)| a.compare(b));
                orders.find(|order| *order != Ok(Ordering::Equal)).unwrap_or(Ok(a.len().cmp(&b.len())))
            }
            (a, b) => Ok(real(a)?.compare(real(b)?)),
        }
    }

    /// Whether `canonical_order` tells values of its kind apart.
    pub fn has_order(&self) -> bool {
        matches!(self.plain(), Self::Boolean(_) | Self::Text(_) | Self::Decimal(_) | Self::Radical(_))
            || self.is_exact_algebraic()
            || self.is_point()
            || self.as_list().is_some()
    }

    /// A total order for `sort` and factorizations: numbers by size, then polynomials by degree and by
    /// coefficients from the leading one down, then lists, then the rest.
    pub fn canonical_order(&self, other: &Self) -> Ordering {
        let rank = |value: &Self| match value.plain() {
            Self::Decimal(_) | Self::Radical(_) => 0,
            constant if constant.as_constant().is_some() => 0,
            Self::Polynomial(_) => 1,
            Self::List(_) | Self::Tuple(_) => 2,
            Self::Text(_) => 3,
            Self::Boolean(_) => 4,
            Self::Fraction(_) => 5,
            Self::Set(_) => 6,
            _ => 7,
        };
        match (self, other) {
            (Self::Number(Scalar::Small(a)), Self::Number(Scalar::Small(b))) => return a.cmp(b),
            (Self::Number(a), Self::Number(b)) => return a.compare(b),
            _ => {}
        }
        if self.is_point() || other.is_point() {
            return self.point_order(other);
        }
        rank(self).cmp(&rank(other)).then_with(|| match (self.plain(), other.plain()) {
            (Self::Radical(_), Self::Radical(_) | Self::Number(_)) | (Self::Number(_), Self::Radical(_)) => {
                self.radical_order(other)
            }
            (a, b) if rank(a) == 0 => Decimal::center(a).compare(&Decimal::center(b)),
            (Self::Polynomial(_), Self::Polynomial(_)) => polynomial_order(self, other),
            (Self::List(a) | Self::Tuple(a), Self::List(b) | Self::Tuple(b)) => {
                let mut orders = a.iter().zip(b.iter()).map(|(a, b)| a.canonical_order(b));
                orders.find(|order| order.is_ne()).unwrap_or(a.len().cmp(&b.len()))
            }
            (Self::Set(a), Self::Set(b)) => {
                a.len().cmp(&b.len()).then_with(|| Self::List(a.clone()).canonical_order(&Self::List(b.clone())))
            }
            (Self::Fraction(a), Self::Fraction(b)) => {
                let ([a, below_a], [b, below_b]) = (a.parts(), b.parts());
                below_a.canonical_order(below_b).then_with(|| a.canonical_order(b))
            }
            (Self::Text(a), Self::Text(b)) => a.cmp(b),
            (Self::Boolean(a), Self::Boolean(b)) => a.cmp(b),
            _ => Ordering::Equal,
        })
    }
}

/// Whether two lists generate one ideal: then they have one reduced Gröbner basis.
fn generate_alike(a: &[Value], b: &[Value], context: &Context) -> Result<bool> {
    let space = Space::common(&Domain::Rationals, a.iter().chain(b))?;
    if !field::is_field(&space.domain, context)? {
        return Err(error!(Argument, "ideals-compared-over-ring"));
    }
    let basis = |generators: &[Value]| {
        let embedded = generators.iter().map(|f| Ok(space.embed(f, context)?.into_owned()));
        ideal::groebner(&space.ring(context), &embedded.collect::<Result<Vec<_>>>()?, MonomialOrder::GradedReverseLex)
    };
    Ok(basis(a)? == basis(b)?)
}

/// By the coefficients, from the highest power down.
fn same_variable_order(f: &algebra::mpoly::Sparse, g: &algebra::mpoly::Sparse) -> Ordering {
    let (mut places, zero) = ([0, 0], Scalar::ZERO);
    loop {
        let exponents = [(f, places[0]), (g, places[1])].map(|(h, term)| (term < h.len()).then(|| h.exponent(term, 0)));
        let Some(top) = exponents[0].max(exponents[1]) else { return Ordering::Equal };
        let [a, b] = [(f, 0), (g, 1)].map(|(h, side)| {
            let is_taken = exponents[side] == Some(top);
            places[side] += usize::from(is_taken);
            if is_taken { &h.coefficients()[places[side] - 1] } else { &zero }
        });
        if a != b {
            return a.compare(b);
        }
    }
}

fn polynomial_order(a: &Value, b: &Value) -> Ordering {
    let (Some(f), Some(g)) = (a.as_polynomial(), b.as_polynomial()) else { return Ordering::Equal };
    f.terms().total_degree().cmp(&g.terms().total_degree()).then_with(|| {
        if f.space().variables.len() == 1 && f.space().variables == g.space().variables {
            return same_variable_order(f.terms(), g.terms());
        }
        let mut names = [&f.space().variables[..], &g.space().variables[..]].concat();
        names.order();
        names.dedup();
        let space = Space::new(Domain::Rationals, names);
        let [mut left, mut right] = [f, g].map(|polynomial| {
            let places: Vec<_> = polynomial.space().variables.iter().map(|name| space.index(name)).collect();
            let terms = polynomial.terms().clone().renumbered(space.variables.len(), &places);
            // Within a degree they are in order already, and mostly the first few decide.
            let mut heap: BinaryHeap<_> =
                (0..terms.len()).map(|term| (terms.term_degree(term), Reverse(term))).collect();
            let next = move || {
                heap.pop().map(|(_, Reverse(term))| (terms.exponents(term), terms.coefficients()[term].clone()))
            };
            std::iter::from_fn(next).peekable()
        });
        // As on paper, `x + 1` comes before `y + 1`: an earlier leading monomial goes first.
        let mut order = right.peek().map(|term| &term.0).cmp(&left.peek().map(|term| &term.0));
        while order.is_eq() {
            let side = match (left.peek(), right.peek()) {
                (None, None) => break,
                (Some((a, _)), Some((b, _))) => MonomialOrder::GradedLex.compare(a, b),
                (a, b) => a.is_some().cmp(&b.is_some()),
            };
            let [a, b] = [(&mut left, side.is_ge()), (&mut right, side.is_le())]
                .map(|(terms, taken)| terms.next_if(|_| taken).map_or(Scalar::ZERO, |term| term.1));
            order = a.compare(&b);
        }
        order
    })
}
