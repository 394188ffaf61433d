//! Certified real and complex roots.
