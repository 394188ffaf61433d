//! What loops ask about short polynomials, over Z or a prime field, where the answer is a count or a truth.

use algebra::domain::{Domain, Scalar};
use algebra::field;
use algebra::integer::{is_word_prime, word_gcd};
use algebra::ring::{Ring, WordRing};
use algebra::upoly::{Dense, DenseRing};

use super::code::Node;
use super::compiler::Compiler;
use super::polynomials::{DEPTH, Term};
use super::run::Run;
use crate::builtins::words::Word;
use crate::syntax::{Binary, Expression, Kind};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Asked {
    Degree,
    Factors,
    Roots,
    IsIrreducible,
    IsSquareFree,
}

pub struct Question {
    asked: Asked,
    prime: Option<Node>,
    /// It is about their gcd.
    polynomials: Vec<Term>,
}

impl Compiler<'_, '_> {
    /// The name and the arguments of a call of a built-in that has no options.
    fn plain_call<'x>(&mut self, expression: &'x Expression) -> Option<(&'static str, &'x [Expression])> {
        let Kind::Apply(call) = &expression.kind else { return None };
        Some((self.builtin(&call.name).filter(|_| call.settings.is_empty())?.0.name, &call.arguments))
    }

    /// Splits off `mod p` or `in GF(p)`.
    fn with_prime<'x>(&mut self, expression: &'x Expression, depth: u32) -> Option<(&'x Expression, Option<Node>)> {
        let (body, prime) = match &expression.kind {
            Kind::Binary(Binary::Modulo, body, prime) if !matches!(prime.kind, Kind::Sum(_)) => (body, &**prime),
            Kind::Binary(Binary::In, body, ring) => match self.plain_call(ring)? {
                ("GF", [prime]) => (body, prime),
                _ => return None,
            },
            _ => return Some((expression, None)),
        };
        Some((body, Some(self.expression(prime, depth)?)))
    }

    pub fn question(&mut self, expression: &Expression, depth: u32) -> Option<Node> {
        if self.is_direct {
            return None;
        }
        let (call, prime) = self.with_prime(expression, depth)?;
        let (asked, (subject, prime)) = match (self.plain_call(call)?, prime) {
            (("isirreducible", [f]), prime) => (Asked::IsIrreducible, (f, prime)),
            (("issquarefree", [f]), prime) => (Asked::IsSquareFree, (f, prime)),
            (("degree", [f]), None) => (Asked::Degree, self.with_prime(f, depth)?),
            (("len", [list]), None) => {
                let (call, prime) = self.with_prime(list, depth)?;
                match self.plain_call(call)? {
                    ("factor", [f]) => (Asked::Factors, (f, prime)),
                    ("roots", [f]) if prime.is_some() => (Asked::Roots, (f, prime)),
                    _ => return None,
                }
            }
            _ => return None,
        };
        let subjects = match self.plain_call(subject) {
            Some(("gcd", pair @ [_, _])) => pair,
            _ => std::slice::from_ref(subject),
        };
        let mut variable = None;
        let polynomials = subjects.iter().map(|f| self.term(f, &mut variable, DEPTH)).collect::<Option<_>>()?;
        variable.map(|_| Node::Question(Box::new(Question { asked, prime, polynomials })))
    }
}

impl Run<'_> {
    /// A constant, or a leading term that vanishes, may get a note or an error.
    fn of_positive_degree(&mut self, term: &Term, domain: &Domain) -> Option<Dense<Scalar>> {
        let short = self.polynomial(term)?;
        let degree = short.used().iter().rposition(|&coefficient| coefficient != 0).filter(|&degree| degree > 0)?;
        let f = DenseRing::new(domain.clone()).polynomial(short.used().iter().map(|&n| domain.small(n)).collect());
        (f.degree() == degree).then_some(f)
    }

    pub fn answer(&mut self, Question { asked, prime, polynomials }: &Question) -> Option<Word> {
        let (context, domain) = match prime {
            Some(prime) => {
                let prime = u64::try_from(self.integer(prime)?).ok().filter(|&prime| is_word_prime(prime))?;
                (self.context, Domain::Word(WordRing::new(prime)))
            }
            None => (self.context, Domain::Integers),
        };
        let mut f = self.of_positive_degree(&polynomials[0], &domain)?;
        if let Some(other) = polynomials.get(1) {
            f = field::gcd(&domain, &f, &self.of_positive_degree(other, &domain)?, context).ok()?;
        }
        let content = |f: &Dense<Scalar>| {
            let word = |scalar: &Scalar| if let Scalar::Small(n) = scalar { Some(n.unsigned_abs()) } else { None };
            f.coefficients().iter().try_fold(0, |gcd, coefficient| Some(word_gcd(gcd, word(coefficient)?)))
        };
        let count = |count: usize| Word::Integer(count as i64);
        match asked {
            Asked::Degree => Ok(count(f.degree())),
            // Over Z the content has factors of its own.
            _ if f.degree() == 0 || prime.is_none() && content(&f)? != 1 => return None,
            Asked::Factors => field::factor(&domain, &f, context).map(|found| count(found.factors.len())),
            Asked::Roots => field::roots(&domain, &f, context).map(|roots| count(roots.len())),
            Asked::IsIrreducible => field::is_irreducible(&domain, &f, context).map(Word::Truth),
            Asked::IsSquareFree => field::is_square_free(&domain, &f, context).map(Word::Truth),
        }
        .ok()
    }
}
