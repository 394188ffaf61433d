//! The prime ideals of Z or a number field that lie over a word prime, and their residue fields.
//! Source: Dedekind's theorem; Cohen, A Course in Computational Algebraic Number Theory, §4.8.
//! Cost: for each prime kept, about as many factorizations of the modulus as its Galois group has elements, or 32.

use kernel::{Context, Result, indivisible};

use super::{Attempt, Embedding, Images, ResidueField};
use crate::domain::{Domain, Extension, Scalar, Typed};
use crate::factor::finite;
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::{Euclidean, Ring, WordRing};
use crate::upoly::{Dense, DenseRing};
use crate::{gcd, multimodular};

/// Arithmetic is far quicker where the minimal polynomial splits, as it does at one prime in d! or more.
/// Up to this degree d such a prime is worth waiting for.
const SPLIT_DEGREE: usize = 5;
/// Beyond it, the primes from which the best is taken.
const COMPARED_PRIMES: usize = 32;

fn residue(words: &WordRing, rational: &Scalar) -> Option<u64> {
    match rational {
        Scalar::Small(n) if n.unsigned_abs() < words.modulus() => {
            Some((*n as u64).min(words.modulus().wrapping_add_signed(*n)))
        }
        Scalar::Small(n) => Some(words.small(*n)),
        Scalar::Big(n) => Some(words.integer(n)),
        _ => rational
            .to_rational()
            .and_then(|r| Some(words.multiply(&words.integer(r.numer()), &words.inverse(&words.integer(r.denom()))?))),
    }
}

fn residues(ring: &DenseRing<WordRing>, f: &Dense<Scalar>) -> Option<Dense<u64>> {
    Some(ring.polynomial(f.coefficients().iter().map(|c| residue(&ring.base, c)).collect::<Option<_>>()?))
}

pub struct Prime {
    pub words: WordRing,
    pub fields: Vec<ResidueField>,
    /// For a number field: its residue ring, and for each field the element that is 1 there and 0 at the others.
    idempotents: Option<(Domain, Vec<Scalar>)>,
}

impl Prime {
    fn of_integers(words: WordRing) -> Self {
        let (forward, back) = (move |c: &Scalar| residue(&words, c), move |&c: &u64| Some(words.scalar(c)));
        let embedding = Embedding { field: words, forward: Box::new(forward), back: Box::new(back) };
        Self { words, fields: vec![ResidueField::Word(embedding)], idempotents: None }
    }

    fn of_number_field(
        extension: &Extension,
        words: WordRing,
        modulus: &Dense<u64>,
        factors: Vec<Dense<u64>>,
        context: &Context,
    ) -> Result<Self> {
        let extend = |f: &Dense<u64>| {
            Domain::Word(words).extend(extension.generator.clone(), &words.scalar_dense(f.clone()), context)
        };
        let (mut fields, mut idempotents) = (Vec::new(), Vec::new());
        for factor in factors {
            let ring = DenseRing::new(words);
            let others = ring.divide(modulus.clone(), &factor, context)?.0;
            let inverse = gcd::inverse_modulo(&ring, &others, &factor, context)?.expect("the factors are distinct");
            idempotents.push(Scalar::from_vector(words.scalar_dense(ring.try_multiply(&others, &inverse, context)?)));
            fields.push(if let [constant, _] = factor.coefficients() {
                let root = words.negate(constant);
                ResidueField::Word(Embedding {
                    field: words,
                    forward: Box::new(move |c| {
                        residues(&ring, &c.to_vector())
                            .map(|f| indivisible(|context| ring.evaluate(&f, &root, context)))
                    }),
                    back: Box::new(move |&c| Some(words.scalar(c))),
                })
            } else {
                let field = extend(&factor)?;
                let forward = move |c: &Scalar| {
                    let f = residues(&ring, &c.to_vector())?;
                    let remainder = indivisible(|context| ring.remainder(&f, &factor, context));
                    Some(Scalar::from_vector(words.scalar_dense(remainder)))
                };
                ResidueField::General(Embedding {
                    field,
                    forward: Box::new(forward),
                    back: Box::new(|c| Some(c.clone())),
                })
            });
        }
        Ok(Self { words, fields, idempotents: Some((extend(modulus)?, idempotents)) })
    }

    /// For each polynomial, its residues along each power of the generator.
    pub fn coordinates(&self, source: &SparseRing<Domain>, images: Images) -> Result<Option<Vec<Vec<Sparse>>>> {
        let Some((residue_ring, idempotents)) = &self.idempotents else {
            return Ok(images(&self.fields[0])?.map(|found| found.into_iter().map(|f| vec![f]).collect()));
        };
        let ring = SparseRing::new(residue_ring.clone(), source.variables, source.context);
        let mut sums = Vec::new();
        for (field, idempotent) in self.fields.iter().zip(idempotents) {
            let Some(found) = images(field)? else { return Ok(None) };
            sums.resize(found.len(), ring.zero());
            sums.iter_mut().zip(found).for_each(|(sum, f)| *sum = ring.add(sum, &ring.scale(&f, idempotent)));
        }
        let degree = residue_ring.extension().map_or(1, |extension| extension.ring.modulus().degree());
        let vectors = DenseRing::new(Domain::Word(self.words));
        let coordinate = |f: &Sparse, power| ring.map(f, |c| vectors.coefficient(&c.to_vector(), power));
        Ok(Some(sums.iter().map(|f| (0..degree).map(|power| coordinate(f, power)).collect()).collect()))
    }
}

pub struct Primes<'a> {
    extension: Option<&'a Extension>,
    stream: multimodular::Primes<'a>,
}

impl<'a> Primes<'a> {
    pub fn new(domain: &'a Domain, attempt: Attempt) -> Self {
        let stream = match attempt.number {
            0 => multimodular::primes(),
            number => multimodular::primes_below((1 << multimodular::PRIME_BITS) - (u64::from(number) << 30)),
        };
        Self { extension: domain.extension(), stream }
    }

    pub fn next(&mut self, context: &Context) -> Result<Prime> {
        let (mut best, mut compared) = (None::<(WordRing, Dense<u64>, Vec<Dense<u64>>)>, 0);
        loop {
            context.poll()?;
            let words = self.stream.next().expect("memory runs out before the primes do");
            let Some(extension) = self.extension else { return Ok(Prime::of_integers(words)) };
            let (ring, degree) = (DenseRing::new(words), extension.ring.modulus().degree());
            let Some(modulus) = residues(&ring, extension.ring.modulus()) else { continue };
            let factors = finite::factor(&ring, &modulus, context)?;
            let is_better = best.as_ref().is_none_or(|best| best.2.len() < factors.len());
            if is_better && factors.iter().all(|(_, multiplicity)| *multiplicity == 1) {
                best = Some((words, modulus, factors.into_iter().map(|(factor, _)| factor).collect()));
            }
            compared += 1;
            let has_waited = degree > SPLIT_DEGREE && compared >= COMPARED_PRIMES;
            if let Some((words, modulus, factors)) = best.take_if(|best| has_waited || best.2.len() == degree) {
                return Prime::of_number_field(extension, words, &modulus, factors, context);
            }
        }
    }
}
