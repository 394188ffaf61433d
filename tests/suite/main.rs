//! Tests of what users see, as one program so that it links once.

mod cases;
mod support;
