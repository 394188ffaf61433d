//! `exam.json`: who got which exercises. It is all that marking needs, so a later change to the sheet, or to how
//! exercises are drawn, cannot change what a student is marked against.

use std::fmt;
use std::path::Path;

use kernel::{Error, Result};
use serde_json::{Value as Json, json};
use steps::language::Language;

use super::sheet::Version;

pub const FILE: &str = "exam.json";
const FORMAT: &str = "ruffini-exam";
const FORMAT_VERSION: u64 = 1;

/// In hundredths, so that sums are exact.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Points(pub u32);

impl Points {
    pub const ONE: Self = Self(100);

    pub fn new(points: f64) -> Option<Self> {
        let hundredths = (points * 100.0).round();
        ((0.0..=1e5).contains(&hundredths) && (hundredths - points * 100.0).abs() < 1e-6)
            .then_some(Self(hundredths as u32))
    }

    pub fn sum(all: impl Iterator<Item = Self>) -> Self {
        Self(all.fold(0, |sum, points| sum.saturating_add(points.0)))
    }

    fn value(self) -> f64 {
        f64::from(self.0) / 100.0
    }
}

impl fmt::Display for Points {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(formatter)
    }
}

pub struct Paper {
    pub number: usize,
    pub student: Option<String>,
    /// Each problem as a call, with its points.
    pub exercises: Vec<(String, Points)>,
}

pub struct Manifest {
    pub language: Language,
    pub papers: Vec<Paper>,
}

pub fn written(versions: &[Version], seed: u64, language: Language) -> String {
    let paper = |version: &Version| {
        let exercises = version.exercises().map(|one| json!({ "problem": one.problem, "points": one.points.value() }));
        json!({ "number": version.number, "student": version.student, "exercises": exercises.collect::<Vec<_>>() })
    };
    let papers: Vec<_> = versions.iter().map(paper).collect();
    let (seed, language) = (seed.to_string(), language.tag());
    format!(
        "{:#}\n",
        json!({ "format": FORMAT, "version": FORMAT_VERSION, "seed": seed, "language": language, "papers": papers })
    )
}

fn paper(json: &Json) -> Option<Paper> {
    let exercise = |one: &Json| Some((one["problem"].as_str()?.to_owned(), Points::new(one["points"].as_f64()?)?));
    Some(Paper {
        number: json["number"].as_u64()?.try_into().ok()?,
        student: json["student"].as_str().map(str::to_owned),
        exercises: json["exercises"].as_array()?.iter().map(exercise).collect::<Option<_>>()?,
    })
}

impl Manifest {
    pub fn read(folder: &Path) -> Result<Self> {
        let path = folder.join(FILE);
        let name = path.display();
        let text = std::fs::read_to_string(&path).map_err(|cause| {
            Error::io(message!("cannot-read-file", name), &cause).with_hint(message!("hint-exam-folder"))
        })?;
        let damaged = || error!(Io, "exam-damaged-manifest", name);
        let json: Json = serde_json::from_str(text.trim_start_matches('\u{FEFF}')).map_err(|_| damaged())?;
        match json["version"].as_u64().filter(|_| json["format"] == FORMAT).ok_or_else(damaged)? {
            FORMAT_VERSION => {}
            version => return Err(error!(Io, "exam-later-manifest", name, version)),
        }
        let papers = json["papers"].as_array().and_then(|papers| papers.iter().map(paper).collect());
        Ok(Self {
            language: json["language"].as_str().and_then(Language::named).unwrap_or_default(),
            papers: papers.ok_or_else(damaged)?,
        })
    }
}
