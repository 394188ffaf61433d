//! The choice of a typed ring for heavy work on polynomials.

/// Evaluates the body with `$ring` bound to a reference to the fastest typed form of a finite domain, and
/// to the domain itself where there is none.
#[macro_export]
macro_rules! in_typed_ring {
    ($domain:expr, |$ring:ident| $body:expr) => {{
        use $crate::domain::{Domain, Extension};
        let domain: &Domain = $domain;
        if let Domain::Word($ring) = domain {
            $body
        } else if let Domain::Modular(ring) = domain {
            let $ring = &**ring;
            $body
        } else if let Some($ring) = &domain.extension().and_then(Extension::over_bits) {
            $body
        } else if let Some($ring) = &domain.extension().and_then(Extension::over_words) {
            $body
        } else {
            let $ring = domain;
            $body
        }
    }};
}

pub use in_typed_ring;
