//! Exams: a sheet becomes versions, those become documents, and answers to them become marks.

pub mod answers;
pub mod class;
mod documents;
pub mod manifest;
pub mod marks;
mod moodle;
mod pages;
pub mod sheet;
mod table;
pub mod worker;

pub use documents::{ExamFormat, File, files};
