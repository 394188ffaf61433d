//! The one place where a run-time ring becomes a typed one.

use kernel::{Context, Result};

use super::{Domain, Typed};
use crate::extension::{BinaryField, Quotient, ShortQuotient};
use crate::ring::WordRing;
use crate::upoly::Convolution;
use crate::upoly::binary::Bits;

/// The faster form of an extension, where it has one.
#[derive(Debug)]
pub(crate) enum TypedExtension {
    Binary(BinaryField),
    OverWords(Quotient<WordRing>),
}

impl TypedExtension {
    pub(super) fn of(ring: &Quotient<Domain>, context: &Context) -> Result<Option<Self>> {
        Ok(match ring.base() {
            Domain::Word(base) if base.is_binary() => {
                Some(Self::Binary(BinaryField::new(Bits::pack(ring.base(), ring.modulus().coefficients()), context)?))
            }
            Domain::Word(base) => {
                Some(Self::OverWords(Quotient::new(*base, &base.typed_dense(ring.modulus()), context)?))
            }
            Domain::Integers | Domain::Rationals | Domain::Modular(_) | Domain::Surds(_) | Domain::Extension(_) => None,
        })
    }
}

impl Domain {
    /// The form for a long search, if this is a small extension of an odd prime field.
    pub(crate) fn short_form(&self) -> Option<ShortQuotient> {
        match self.extension()?.typed.as_ref()? {
            TypedExtension::OverWords(long) => ShortQuotient::new(long),
            TypedExtension::Binary(_) => None,
        }
    }
}

/// Evaluates the body with `$ring` bound to a reference to the fastest typed form of a domain, which may be the
/// domain itself. The body is compiled once for each form.
macro_rules! in_typed_ring {
    ($domain:expr, |$ring:ident| $body:expr) => {{
        use $crate::domain::{Domain, Extension, TypedExtension};
        let domain: &Domain = $domain;
        match (domain, domain.extension()) {
            (Domain::Word($ring), _) => $body,
            (Domain::Modular(ring), _) => {
                let $ring = &**ring;
                $body
            }
            (Domain::Extension(_), Some(Extension { typed: Some(typed), .. })) => match typed {
                TypedExtension::Binary($ring) => $body,
                TypedExtension::OverWords($ring) => $body,
            },
            (Domain::Integers | Domain::Rationals | Domain::Surds(_) | Domain::Extension(_), _) => {
                let $ring = domain;
                $body
            }
        }
    }};
}

pub(crate) use in_typed_ring;
