//! The functions of the parent module on a [`Domain`] that is a finite field.

use kernel::{Context, Result, Sorting};

use super::{Parts, conjugates, quadratic};
use crate::domain::{Domain, Scalar, Typed, TypedExtension, in_typed_ring};
use crate::extension::FiniteField;
use crate::integer::word_gcd;
use crate::upoly::Dense;

fn scalar_parts<R: Typed>(ring: &R, parts: Parts<R::Element>) -> Parts<Scalar> {
    parts.into_iter().map(|(part, number)| (ring.scalar_dense(part), number)).collect()
}

pub fn factor(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Parts<Scalar>> {
    if let Some(ring) = domain.extension().map(|extension| &extension.ring)
        && f.coefficients().iter().all(Scalar::is_integer)
    {
        // Over an extension of degree d, an irreducible of degree n splits into gcd(n, d) factors of one degree.
        let mut factors = Vec::new();
        for (g, multiplicity) in factor(domain.ground(), f, context)? {
            let degree = g.degree() / word_gcd(g.degree() as u64, ring.degree() as u64) as usize;
            in_typed_ring!(domain, |ring| {
                let parts = super::equal_degree(&ring.dense_ring(), &ring.typed_dense(&g), degree, context)?;
                factors.extend(parts.into_iter().map(|part| (ring.scalar_dense(part), multiplicity)));
            });
        }
        factors.order_by_key(|(factor, _)| factor.len());
        return Ok(factors);
    }
    in_typed_ring!(domain, |ring| {
        Ok(scalar_parts(ring, super::factor(&ring.dense_ring(), &ring.typed_dense(f), context)?))
    })
}

pub fn square_free(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Parts<Scalar>> {
    in_typed_ring!(domain, |ring| {
        Ok(scalar_parts(ring, super::square_free(&ring.dense_ring(), &ring.typed_dense(f), context)?))
    })
}

pub fn distinct_degree(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Parts<Scalar>> {
    in_typed_ring!(domain, |ring| {
        Ok(scalar_parts(ring, super::distinct_degree(&ring.dense_ring(), &ring.typed_dense(f), context)?))
    })
}

pub fn is_irreducible(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<bool> {
    in_typed_ring!(domain, |ring| super::is_irreducible(&ring.dense_ring(), &ring.typed_dense(f), context))
}

/// `None` unless `f` lies over the prime field, and that is smaller and fits a word.
fn roots_from_prime_field(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Option<Vec<Scalar>>> {
    let Domain::Word(ground) = *domain.ground() else { return Ok(None) };
    if domain.degree() == 1 || f.degree() < 3 || !f.coefficients().iter().all(Scalar::is_integer) {
        return Ok(None);
    }
    let (ring, mut roots) = (ground.dense_ring(), Vec::new());
    let splitting = super::splitting_part(&ring, &ground.typed_dense(f), &domain.size(), context)?;
    for (g, _) in super::factor(&ring, &splitting, context)? {
        in_typed_ring!(domain, |field| {
            let own = conjugates::roots(&field.dense_ring(), ground, &g, context)?;
            roots.extend(own.into_iter().map(|root| field.scalar(root)));
        });
    }
    Ok(Some(roots))
}

/// In printing order.
pub fn roots(domain: &Domain, f: &Dense<Scalar>, context: &Context) -> Result<Vec<Scalar>> {
    let mut roots: Vec<_> = match (domain.extension().and_then(|extension| extension.typed.as_ref()), f.coefficients())
    {
        (Some(TypedExtension::OverWords(field)), [c, b, a]) if field.degree() >= quadratic::LEAST_DEGREE => {
            let roots = quadratic::roots(field, &[c, b, a].map(|c| field.typed(c)), context)?;
            roots.into_iter().map(|root| field.scalar(root)).collect()
        }
        _ => match roots_from_prime_field(domain, f, context)? {
            Some(roots) => roots,
            None => in_typed_ring!(domain, |ring| {
                let roots = super::roots(&ring.dense_ring(), &ring.typed_dense(f), context)?;
                roots.into_iter().map(|root| ring.scalar(root)).collect()
            }),
        },
    };
    roots.order_by(Scalar::compare);
    Ok(roots)
}
