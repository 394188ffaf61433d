//! A finite field with enough points: the given one, or an extension of it.
//! Source: folklore.
//! Cost: a search for an irreducible polynomial, or Õ(q) word operations to tabulate a field of q ≤ 2^22 elements.

use std::sync::{Arc, Mutex, PoisonError};

use kernel::{Context, Result, indivisible};
use rug::Integer;

use super::packed::Packed;
use super::small::SmallField;
use super::table::Table;
use super::{Attempt, Embedding, ResidueField};
use crate::domain::{Domain, Extension, Scalar, Typed};
use crate::extension::{FiniteField, Quotient};
use crate::factor::finite::roots;
use crate::field::first_irreducible;
use crate::ring::{Direct, Ring};
use crate::symbol::Symbol;
use crate::upoly::DenseRing;

/// In a smaller field, most attempts on all but the least inputs meet a bad point.
const LEAST_BITS: f64 = 10.0;
/// A field has this many times more points than the degree.
const POINTS_PER_DEGREE: f64 = 8.0;
/// Each failure asks for three times as many.
const BITS_PER_ATTEMPT: f64 = 1.6;
/// Tables up to this size stay in the cache and take a millisecond or two to build, so a small field gets one at once.
const QUICK_TABLE_BITS: f64 = 16.01;
/// The largest table: 16 MiB.
const TABLE_BITS: f64 = 22.01;
/// Tables kept from call to call, since arithmetic with rational functions takes many small gcds.
const KEPT_TABLES: usize = 4;

pub fn large_enough(domain: &Domain, attempt: Attempt, context: &Context) -> Result<ResidueField> {
    let bits = domain.size().to_f64().log2();
    let wanted = LEAST_BITS.max((POINTS_PER_DEGREE * attempt.degree as f64).log2());
    let degree = ((wanted + BITS_PER_ATTEMPT * f64::from(attempt.number)) / bits).ceil().max(1.0);
    let degree = if degree > 1.0 { degree.max((QUICK_TABLE_BITS / bits).floor()) } else { 1.0 };
    Ok(match (domain.clone(), degree as usize) {
        (Domain::Word(field), 1) => ResidueField::Word(Embedding {
            field,
            forward: Box::new(move |scalar| Some(field.typed(scalar))),
            back: Box::new(move |&residue| Some(field.scalar(residue))),
        }),
        (_, small) if degree * bits <= TABLE_BITS && small * domain.degree() > 1 => {
            ResidueField::Small(kept_table(domain, small, context)?)
        }
        (Domain::Word(words), degree) if Packed::fits(words.modulus(), degree) => {
            let modulus = words.typed_dense(&first_irreducible(domain, degree, context)?);
            ResidueField::Small(Arc::new(Embedding {
                field: SmallField::Packed(Packed::new(words, modulus.coefficients())),
                forward: Box::new(move |scalar| Some(words.typed(scalar))),
                back: Box::new(move |&element| (element < words.modulus()).then(|| words.scalar(element))),
            }))
        }
        (field, 1) => {
            if let Some(packed) = domain.extension().and_then(packed) {
                return Ok(ResidueField::Small(Arc::new(packed)));
            }
            let same = |scalar: &Scalar| Some(scalar.clone());
            ResidueField::General(Embedding { field, forward: Box::new(same), back: Box::new(same) })
        }
        (_, degree) => {
            let field = domain.extend(Symbol::new("θ"), &first_irreducible(domain, degree, context)?, context)?;
            let [up, down] = [domain; 2].map(|domain| DenseRing::new(domain.clone()));
            ResidueField::General(Embedding {
                field,
                forward: Box::new(move |scalar| Some(Scalar::from_vector(up.constant(scalar.clone())))),
                back: Box::new(move |element| {
                    Some(element.to_vector()).filter(|v| v.len() <= 1).map(|v| down.leading(&v))
                }),
            })
        }
    })
}

/// An extension of a prime field as it stands, if it fits a word.
fn packed(extension: &Extension) -> Option<Embedding<SmallField>> {
    let Domain::Word(words) = *extension.ring.base() else { return None };
    let modulus = words.typed_dense(extension.ring.modulus());
    let ring = Packed::fits(words.modulus(), modulus.degree())
        .then(|| indivisible(|context| Quotient::new(words, &modulus, context)))?;
    let packed = Packed::new(*ring.base(), ring.modulus().coefficients());
    let (up, down) = ((ring.clone(), packed.clone()), packed.clone());
    Some(Embedding {
        field: SmallField::Packed(packed),
        forward: Box::new(move |scalar| Some(up.1.pack(up.0.typed(scalar).into_coefficients().into_iter()))),
        back: Box::new(move |&element| {
            Some(ring.scalar(ring.polynomials().polynomial(down.digits(element).collect())))
        }),
    })
}

fn kept_table(domain: &Domain, degree: usize, context: &Context) -> Result<Arc<Embedding<SmallField>>> {
    type Entry = (Domain, usize, Arc<Embedding<SmallField>>);
    static KEPT: Mutex<Vec<Entry>> = Mutex::new(Vec::new());
    let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((.., table)) = kept().iter().find(|entry| entry.0 == *domain && entry.1 == degree) {
        return Ok(table.clone());
    }
    let table = Arc::new(table(domain, degree, context)?);
    let mut kept = kept();
    kept.truncate(KEPT_TABLES - 1);
    kept.insert(0, (domain.clone(), degree, table.clone()));
    Ok(table)
}

/// The image of an element of a tower, given those of its generators from the top down.
fn image(field: &SmallField, generators: &[u64], scalar: &Scalar) -> u64 {
    match (scalar, generators) {
        (Scalar::Small(residue), _) => field.small(*residue),
        (Scalar::Vector(vector), [generator, below @ ..]) => {
            let horner = |high, next| field.add(&field.multiply(&high, generator), &image(field, below, next));
            vector.coefficients().iter().rev().fold(0, horner)
        }
        _ => unreachable!("a small field is made of small residues"),
    }
}

fn table(domain: &Domain, degree: usize, context: &Context) -> Result<Embedding<SmallField>> {
    let prime = domain.characteristic().to_u32_wrapping();
    let field = SmallField::Table(Table::new(prime, degree * domain.degree(), context)?);
    let ring = DenseRing::new(field.clone());
    let tower: Vec<_> = domain.tower().collect();
    let mut generators = Vec::new();
    for level in tower.into_iter().rev() {
        let modulus = ring.map(level.ring.modulus(), |c| image(&field, &generators, c));
        generators.insert(0, roots(&ring, &modulus, context)?.into_iter().min().expect("the field holds a root"));
    }
    // The elements of the domain by index, whose digits add as the elements do.
    let mut images = vec![0];
    for _ in 0..domain.degree() {
        let count = images.len();
        let step = image(&field, &generators, &domain.element(&count.into()));
        (count..count * prime as usize).for_each(|index| images.push(field.add(&images[index - count], &step)));
    }
    let mut indices = vec![u32::MAX; field.size().to_usize_wrapping()];
    images.into_iter().zip(0..).for_each(|(element, index)| indices[element as usize] = index);
    let (domain, target) = (domain.clone(), field.clone());
    let back = move |&element: &u64| {
        Some(indices[element as usize])
            .filter(|&index| index != u32::MAX)
            .map(|index| domain.element(&Integer::from(index)))
    };
    Ok(Embedding { field, forward: Box::new(move |c| Some(image(&target, &generators, c))), back: Box::new(back) })
}
