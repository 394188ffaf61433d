//! The JSON object of one statement.

use serde_json::{Value as Json, json};

use crate::error::{Error, ErrorKind};
use crate::syntax::Position;

#[derive(Default)]
pub struct Record {
    result: Option<Json>,
    printed: Vec<Json>,
    pub steps: Vec<Json>,
    pub notes: Vec<String>,
    pub seconds: Option<f64>,
}

fn kind_name(kind: ErrorKind) -> &'static str {
    match kind {
        ErrorKind::Syntax => "syntax",
        ErrorKind::Name => "name",
        ErrorKind::Argument => "argument",
        ErrorKind::Undefined => "undefined",
        ErrorKind::Limit => "limit",
        ErrorKind::Interrupted => "interrupted",
        ErrorKind::Assertion => "assertion",
        ErrorKind::Io => "io",
        ErrorKind::Internal => "internal",
    }
}

impl Record {
    pub fn set_result(&mut self, result: Json) {
        self.retire_result();
        self.result = Some(result);
    }

    pub fn print(&mut self, text: Json) {
        self.retire_result();
        self.printed.push(text);
    }

    /// A loop can show many values. One that more output follows joins the printed lines, so that their order is kept.
    fn retire_result(&mut self) {
        self.printed.extend(self.result.take().map(|mut result| result["text"].take()));
    }

    pub fn object(self, input: &str, line: usize, failure: Option<(Error, Position)>) -> Json {
        let mut object = json!({ "line": line, "input": input, "result": self.result });
        let notes = self.notes.into_iter().map(Json::from).collect();
        for (name, items) in [("printed", self.printed), ("steps", self.steps), ("notes", notes)] {
            if !items.is_empty() {
                object[name] = items.into();
            }
        }
        if let Some(seconds) = self.seconds {
            object["seconds"] = seconds.into();
        }
        if let Some((error, Position { line, column })) = failure {
            let (kind, message, hint) = (kind_name(error.kind()), error.message(), error.hint());
            object["error"] = json!({ "kind": kind, "message": message, "hint": hint, "line": line, "column": column });
        }
        object
    }
}
