//! Tests of what users see, as one program so that it links once.

mod cases;
mod fields;
mod fuzz;
mod integers;
mod integers_steps;
mod ideals;
mod ideals_properties;
mod language;
mod manual;
mod multivariate;
mod plots;
mod polynomials;
mod polynomials_methods;
mod program;
mod solving;
mod solving_colorings;
mod solving_roots;
mod support;
mod terminal;
