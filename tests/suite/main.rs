//! Tests of what users see, as one program so that it links once.

mod boards;
mod cases;
mod factoring;
mod factoring_properties;
mod fields;
mod fuzz;
mod habits;
mod ideals;
mod ideals_properties;
mod integers;
mod integers_steps;
mod interface;
mod language;
mod languages;
mod layers;
mod manual;
#[cfg(target_os = "linux")]
mod memory;
mod messages;
mod multivariate;
mod plots;
mod polynomials;
mod polynomials_methods;
mod program;
mod programming;
mod random;
mod reading;
mod reading_properties;
mod school_factoring;
mod session;
mod solving;
mod solving_colorings;
mod solving_roots;
mod support;
mod terminal;
mod variants;
