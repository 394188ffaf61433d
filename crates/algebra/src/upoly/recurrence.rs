//! Linearly recurrent sequences over a field.
//! Source: Berlekamp (1968); Massey, Shift-register synthesis and BCH decoding (1969).
//! Cost: O(n·d) field operations for n terms of a recurrence of order d.

use kernel::{Context, Result};

use super::{Convolution, Dense, DenseRing};
use crate::ring::{Direct, Ring};

/// Terms of a sequence that a recurrence must foretell to be believed.
const CONFIRMING_TERMS: usize = 2;

/// The recurrence of least order for the terms so far. Twice its order in terms decide it.
#[derive(Clone)]
pub struct Recurrence<E> {
    /// The characteristic polynomial, which is monic, lowest degree first.
    pub polynomial: Vec<E>,
    /// The one before the order last grew, and the inverse of the error that it made.
    previous: (Vec<E>, E),
    seen: usize,
}

impl<E: Clone> Recurrence<E> {
    pub fn new<F: Direct<Element = E>>(field: &F) -> Self {
        Self { polynomial: vec![field.one()], previous: (Vec::new(), field.one()), seen: 0 }
    }

    pub fn order(&self) -> usize {
        self.polynomial.len() - 1
    }

    pub fn is_stable(&self) -> bool {
        2 * self.order() + CONFIRMING_TERMS <= self.seen
    }

    /// Takes in the terms that the sequence has gained.
    pub fn extend<F: Direct<Element = E>>(&mut self, field: &F, sequence: &[E], context: &Context) -> Result<()> {
        for place in std::mem::replace(&mut self.seen, sequence.len())..sequence.len() {
            context.poll()?;
            let order = self.order();
            let error = field.dot(&self.polynomial, &sequence[place - order..=place]);
            if field.is_zero(&error) {
                continue;
            }
            let factor = field.negate(&field.multiply(&error, &self.previous.1));
            if 2 * order > place {
                field.add_scaled(&mut self.polynomial[2 * order - place - 1..], &self.previous.0, &factor);
                continue;
            }
            let mut longer = [&vec![field.zero(); place + 1 - 2 * order][..], &self.polynomial].concat();
            field.add_scaled(&mut longer, &self.previous.0, &factor);
            self.previous = (std::mem::replace(&mut self.polynomial, longer), field.reciprocal(&error, context)?);
        }
        Ok(())
    }
}

impl<R: Convolution> DenseRing<R> {
    /// The N with Σ terms\[k\]/t^(k+1) = N/f, for a sequence that obeys f.
    pub fn series_numerator(
        &self,
        f: &Dense<R::Element>,
        terms: &[R::Element],
        context: &Context,
    ) -> Result<Dense<R::Element>> {
        let backwards = self.polynomial(terms[..f.degree()].iter().rev().cloned().collect());
        Ok(Dense(self.try_multiply(f, &backwards, context)?.0.into_iter().skip(f.degree()).collect()))
    }
}
