//! The polynomial that the rules are tried on, and what a rule may find.

use algebra::mpoly::SparseRing;

use crate::prelude::*;

const MOST_TERMS: usize = 16;
const HIGHEST_DEGREE: u128 = 128;
const MOST_BITS: u64 = 128;

pub enum Finding {
    Splits(Rewrite),
    /// It is a single term, which already reads as the product of these.
    Power(Vec<(Value, i64)>),
    Irreducible,
    /// It is irreducible, which needs saying only if it is the whole polynomial.
    Evident,
}

pub struct Rewrite {
    /// The forms that it takes on the way to the product, each with its rule.
    pub lines: Vec<(Tree, Line)>,
    pub factors: Vec<(Value, i64)>,
    pub reason: Line,
}

/// A polynomial over Q. Once the common factor is out, it is primitive, no variable divides it, and it prints with no
/// leading sign.
pub struct Subject<'a> {
    pub value: &'a Value,
    /// It has just the variables that occur.
    pub space: Space,
    pub ring: SparseRing<'a, Domain>,
    pub f: Cow<'a, Sparse>,
    pub non_roots: &'a mut Vec<Rational>,
    pub context: &'a Context,
}

impl<'a> Subject<'a> {
    pub fn new(value: &'a Value, non_roots: &'a mut Vec<Rational>, context: &'a Context) -> Result<Self> {
        let space = Space::common(&Domain::Rationals, [value])?;
        Ok(Self { value, ring: space.ring(context), f: space.embed(value, context)?, space, non_roots, context })
    }

    pub fn is_fit_for_paper(&self) -> bool {
        self.f.len() <= MOST_TERMS
            && self.f.total_degree() <= HIGHEST_DEGREE
            && self.f.coefficients().iter().all(|coefficient| coefficient.bits() <= MOST_BITS)
    }

    pub fn show(&self, f: &Sparse) -> Value {
        self.space.value(f.clone())
    }

    pub fn leaf(&self, f: &Sparse) -> Tree {
        Tree::Leaf(self.show(f))
    }

    /// In the order in which they print.
    pub fn terms(&self, f: &Sparse) -> Vec<Sparse> {
        let mut terms: Vec<_> = f.terms().map(|(powers, c)| self.ring.polynomial([(powers, c.clone())])).collect();
        terms.order_by_key(|term| std::cmp::Reverse(term.total_degree()));
        terms
    }

    pub fn times(&self, f: &Sparse, n: impl Into<Integer>) -> Sparse {
        self.ring.scale(f, &n.into().into())
    }

    /// For a divisor that is known to be one.
    pub fn quotient(&self, f: &Sparse, divisor: &Sparse) -> Result<Sparse> {
        Ok(self.ring.exact_quotient(f, divisor)?.expect("it is a factor"))
    }

    /// The greatest term that divides a nonzero polynomial, with the sign of its first one.
    pub fn common_term(&self, f: &Sparse) -> Sparse {
        let content = domain::numeric_content(&Domain::Rationals, f.coefficients());
        self.ring.polynomial([(f.valuations(), if is_negative(f) { content.negated() } else { content })])
    }

    /// The gcd of some polynomials, primitive and with no leading sign.
    pub fn gcd(&self, polynomials: &[Sparse]) -> Result<Sparse> {
        let gcd = polynomials.iter().try_fold(self.ring.zero(), |gcd, f| mpoly::gcd::gcd(&self.ring, &gcd, f))?;
        self.quotient(&gcd, &self.ring.constant(self.common_term(&gcd).coefficients()[0].clone()))
    }

    /// The term whose power this term is. An even root is positive.
    pub fn term_root(&self, term: &Sparse, degree: u32) -> Option<Sparse> {
        let [coefficient] = term.coefficients() else { return None };
        let (n, powers) = (coefficient.to_integer()?.into_owned(), term.exponents(0));
        if n < 0 && degree.is_multiple_of(2) || powers.iter().any(|power| !power.is_multiple_of(degree.into())) {
            return None;
        }
        let (root, rest) = n.root_rem(Integer::new(), degree);
        let powers = powers.iter().map(|power| power / u64::from(degree)).collect();
        (rest == 0).then(|| self.ring.polynomial([(powers, root.into())]))
    }

    /// The binomial whose power `f` is: its ends give the two terms, and the rest must agree.
    pub fn binomial_root(&self, f: &Sparse, degree: u32) -> Result<Option<Sparse>> {
        if f.len() != degree as usize + 1 {
            return Ok(None);
        }
        let terms = self.terms(f);
        let [Some(a), Some(b)] = [0, terms.len() - 1].map(|end| self.term_root(&terms[end], degree)) else {
            return Ok(None);
        };
        for root in [self.ring.add(&a, &b), self.ring.subtract(&a, &b)] {
            if self.ring.raise(&root, degree.into())? == *f {
                return Ok(Some(root));
            }
        }
        Ok(None)
    }

    pub fn splits(&self, lines: Vec<(Tree, Line)>, factors: &[Sparse], reason: Line) -> Result<Option<Finding>> {
        let factors = factors.iter().map(|factor| (self.show(factor), 1)).collect();
        Ok(Some(Finding::Splits(Rewrite { lines, factors, reason })))
    }
}

/// Whether a nonzero polynomial prints with a leading sign.
pub fn is_negative(f: &Sparse) -> bool {
    f.coefficients()[f.leading_term()].compare(&Scalar::ZERO).is_lt()
}
