//! What the modular methods share: the primes, the gcd modulo one of them, and the Chinese remainders.
//! Source: Brown (1971); von zur Gathen and Gerhard, Modern Computer Algebra, §6.7.
//! Cost: O(n²) ring operations for an image of degree n, and O(n) integer operations to join it to the others.

use crate::prelude::*;

/// The given primes, and after them the others in rising order.
pub struct Primes<'a> {
    given: &'a [Integer],
    used: usize,
    last: Integer,
}

impl<'a> Primes<'a> {
    pub fn new(given: &'a [Integer]) -> Self {
        Self { given, used: 0, last: Integer::new() }
    }

    /// Once the given primes have run out, the next is above `floor`.
    pub fn next(&mut self, floor: &Integer, context: &Context, trace: &mut Trace) -> Result<Integer> {
        self.used += 1;
        if let Some(prime) = self.given.get(self.used - 1) {
            return Ok(prime.clone());
        }
        if self.used > 1 && self.used == self.given.len() + 1 {
            note!(trace, "given-primes-used-up");
        }
        loop {
            self.last = integer::next_prime((&self.last).max(floor), context)?;
            if !self.given.contains(&self.last) {
                return Ok(self.last.clone());
            }
        }
    }
}

/// How Euclid's algorithm ended.
pub enum Image {
    Gcd(Dense<Scalar>),
    ZeroDivisor(Scalar),
}

/// Euclid's algorithm in a finite ring, as a sub-algorithm.
pub fn euclid(space: &Space, pair: [Dense<Scalar>; 2], context: &Context, trace: &mut Trace) -> Result<Image> {
    let (base, [mut dividend, mut divisor]) = (&space.domain, pair);
    trace.nested(|trace| {
        while let Some(leading) = divisor.leading() {
            if base.try_inverse(leading, context)?.is_none() {
                return Ok(Image::ZeroDivisor(leading.clone()));
            }
            let (quotient, remainder) = domain::divide(base, &dividend, &divisor, context)?;
            step!(trace, "{} = {}·{} + {}", space.dense(&dividend), ask(space.dense(&quotient)), space.dense(&divisor),
                ask(space.dense(&remainder)); "reason-divide");
            dividend = std::mem::replace(&mut divisor, remainder);
        }
        Ok(Image::Gcd(space.dense_ring().monic(&dividend, context)?))
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    Skipped,
    Failed,
    Unlucky,
    Lucky,
}

/// The images of least degree so far, joined by the Chinese remainder theorem.
pub struct Images {
    /// The coordinates of each coefficient in turn, in `0..modulus`.
    pub residues: Vec<Integer>,
    pub modulus: Integer,
    verdicts: Vec<(Integer, Verdict)>,
}

impl Images {
    pub fn new() -> Self {
        Self { residues: Vec::new(), modulus: Integer::from(1), verdicts: Vec::new() }
    }

    pub fn reject(&mut self, prime: &Integer, verdict: Verdict) {
        self.verdicts.push((prime.clone(), verdict));
    }

    /// Whether several images have been joined.
    pub fn is_joined(&self) -> bool {
        self.primes(Verdict::Lucky).nth(1).is_some()
    }

    pub fn has_discarded(&self) -> bool {
        self.primes(Verdict::Unlucky).next().is_some()
    }

    fn primes(&self, wanted: Verdict) -> impl Iterator<Item = &Integer> {
        self.verdicts.iter().filter(move |(_, verdict)| *verdict == wanted).map(|(prime, _)| prime)
    }

    /// Forgets the images so far, whose primes were unlucky.
    pub fn discard(&mut self) {
        let kept = self.verdicts.iter_mut().filter(|(_, verdict)| *verdict == Verdict::Lucky);
        kept.for_each(|(_, verdict)| *verdict = Verdict::Unlucky);
        (self.residues, self.modulus) = (Vec::new(), Integer::from(1));
    }

    /// Compares the length of a new image with that of the others. False if its prime is unlucky.
    pub fn admits(&mut self, prime: &Integer, length: usize, trace: &mut Trace) -> bool {
        if !self.residues.is_empty() && length > self.residues.len() {
            note!(trace, "prime-unlucky", prime);
            self.reject(prime, Verdict::Unlucky);
            return false;
        }
        if length < self.residues.len() {
            note!(
                trace,
                "earlier-primes-unlucky",
                primes = Hole::joined(self.primes(Verdict::Lucky), ", "),
                is_several = self.is_joined()
            );
            self.discard();
        }
        true
    }

    /// Takes in an admitted image.
    pub fn join(&mut self, prime: &Integer, image: &[Integer]) {
        let words = ModularRing::new(prime.clone());
        let inverse = algebra::extension::FiniteField::inverse(&words, &self.modulus).expect("the primes are distinct");
        self.residues.resize(image.len(), Integer::new());
        for (known, residue) in self.residues.iter_mut().zip(image) {
            *known += words.multiply(&words.subtract(residue, &words.integer(known)), &inverse) * &self.modulus;
        }
        self.modulus *= prime;
        self.verdicts.push((prime.clone(), Verdict::Lucky));
    }

    /// The residues of least absolute value.
    pub fn balanced(&self) -> Vec<Integer> {
        let residues = ModularRing::new(self.modulus.clone());
        self.residues.iter().map(|residue| residues.balanced(residue)).collect()
    }

    pub fn announce(&self, prime: &Integer, context: &Context, trace: &mut Trace) {
        context.report(|| message!("progress-modular-gcd", bits = self.modulus.significant_bits()));
        heading!(trace, formula!("p = {}", prime));
    }

    pub fn show_lift(&self, lift: &dyn Fn() -> Value, trace: &mut Trace) {
        step!(trace, "H = {} (mod {})", ask(lift()), &self.modulus; if self.is_joined() { words!("balanced-chinese-remainders") } else { words!("balanced-residues") });
    }

    pub fn conclude_coprime(&self, trace: &mut Trace) {
        note!(trace, "image-is-constant");
        self.sum_up(trace);
    }

    /// Lists the primes by kind, once the gcd is known.
    pub fn sum_up(&self, trace: &mut Trace) {
        if self.verdicts.len() < 2 {
            return;
        }
        heading!(trace, "the-primes");
        let mut table = trace.labelled_rows();
        let kinds = [Verdict::Skipped, Verdict::Failed, Verdict::Unlucky, Verdict::Lucky];
        for (kind, name) in kinds.into_iter().zip([
            words!("primes-skipped"),
            words!("primes-failed"),
            words!("primes-unlucky"),
            words!("primes-lucky"),
        ]) {
            if self.primes(kind).next().is_some() {
                row!(table, name, words!("primes-listed", primes = Hole::joined(self.primes(kind), ", ")));
            }
        }
        trace.show(table);
    }
}
