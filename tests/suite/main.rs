//! Tests of what users see, as one program so that it links once.

mod cases;
mod fuzz;
mod language;
mod manual;
mod program;
mod support;
mod terminal;
