//! What a running cell shows and asks, as Jupyter's messages.

use std::sync::mpsc::RecvTimeoutError;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use ruffini::cells::Client;
use ruffini::{Error, Event, Format, Output};
use serde_json::{Value as Json, json};

use crate::message::Request;
use crate::sockets::{Link, Outbox, Outgoing};

/// A browser sets a formula on one line, and slowly. A longer result is left as text, which wraps.
const TYPESET_RESULT_BYTES: usize = 2000;
const TYPESET_STEPS_BYTES: usize = 200_000;
/// After so many in one cell, as from a loop, results are printed as text.
const TYPESET_OUTPUTS: usize = 200;
const PROGRESS_DELAY: Duration = Duration::from_secs(1);
/// How often a question looks for an interrupt.
const PATIENCE: Duration = Duration::from_millis(20);

/// The lines of a result as one formula. Text has none.
fn formula(markdown: &str) -> Option<String> {
    let lines =
        markdown.lines().filter(|line| !line.is_empty()).map(|line| line.strip_prefix("$$")?.strip_suffix("$$"));
    match &*lines.collect::<Option<Vec<_>>>()? {
        [] => None,
        [only] => Some(format!("$\\displaystyle {only}$")),
        several => Some(format!("$\\displaystyle \\begin{{aligned}} &{} \\end{{aligned}}$", several.join(" \\\\ &"))),
    }
}

fn bundle(output: &Output, is_result: bool) -> Result<Json, Error> {
    let plain = output.render(Format::Plain)?;
    let is_typeset = plain.len() <= if is_result { TYPESET_RESULT_BYTES } else { TYPESET_STEPS_BYTES };
    let mut data = json!({ "text/plain": plain });
    if is_typeset {
        let markdown = output.render(Format::Markdown)?;
        match formula(&markdown).filter(|_| is_result) {
            Some(formula) => data["text/latex"] = formula.into(),
            // Quoted text is there to be copied, as that of `export` is.
            None if is_result && plain.starts_with('"') => {}
            None => data["text/markdown"] = markdown.into(),
        }
    }
    Ok(data)
}

/// One line that is rewritten while a statement runs, and emptied after it.
pub struct Progress<'a> {
    request: &'a Request,
    outbox: Outbox,
    /// The id of its display once it has one, and whether that has text in it.
    line: Mutex<Option<(String, bool)>>,
}

impl<'a> Progress<'a> {
    pub fn new(request: &'a Request, outbox: &Outbox) -> Self {
        Self { request, outbox: outbox.clone(), line: Mutex::default() }
    }

    pub fn report(&self, elapsed: Duration, text: &str) {
        if elapsed > PROGRESS_DELAY && !self.request.flag("silent", false) {
            self.set(Some(format!("[{} s] {text}", elapsed.as_secs())));
        }
    }

    pub fn clear(&self) {
        self.set(None);
    }

    fn set(&self, text: Option<String>) {
        let mut line = self.line.lock().unwrap_or_else(PoisonError::into_inner);
        if text.is_none() && !matches!(*line, Some((_, true))) {
            return;
        }
        let kind = if line.is_some() { "update_display_data" } else { "display_data" };
        let (id, has_text) = line.get_or_insert_with(|| (uuid::Uuid::new_v4().to_string(), true));
        *has_text = text.is_some();
        let content = json!({ "data": { "text/plain": text.unwrap_or_default() }, "metadata": {}, "transient": { "display_id": id } });
        self.outbox.broadcast(self.request.broadcast(kind, content));
    }
}

pub struct Display<'a> {
    request: &'a Request,
    link: &'a Link,
    progress: &'a Progress<'a>,
    count: u64,
    is_silent: bool,
    shown: usize,
    /// The cell's own result, in each format.
    pub result: Option<Json>,
}

impl<'a> Display<'a> {
    pub fn new(request: &'a Request, link: &'a Link, progress: &'a Progress<'a>, count: u64, is_silent: bool) -> Self {
        Self { request, link, progress, count, is_silent, shown: 0, result: None }
    }

    fn publish(&self, kind: &str, content: Json) {
        if !self.is_silent {
            self.progress.clear();
            self.link.outbox.broadcast(self.request.broadcast(kind, content));
        }
    }

    fn try_show(&mut self, event: Event<'_>, is_last: bool) -> Result<(), Error> {
        let is_typeset = is_last || self.shown < TYPESET_OUTPUTS;
        let data = match event {
            Event::Result(output) if is_last => {
                let data = bundle(&output, true)?;
                self.publish("execute_result", json!({ "execution_count": self.count, "data": data, "metadata": {} }));
                self.result = Some(data);
                return Ok(());
            }
            Event::Result(output) if is_typeset => bundle(&output, true)?,
            Event::Steps(output) if is_typeset => bundle(&output, false)?,
            Event::Plot(plot) => json!({ "image/svg+xml": plot.svg(), "text/plain": plot.render(Format::Plain)? }),
            Event::Result(output) | Event::Steps(output) | Event::Print(output) | Event::Page(output) => {
                self.say(&output.render(Format::Plain)?, false);
                return Ok(());
            }
            _ => return Ok(()),
        };
        self.shown += 1;
        self.publish("display_data", json!({ "data": data, "metadata": {} }));
        Ok(())
    }
}

impl Client for Display<'_> {
    /// An output that cannot be rendered stops its statement, which reports why.
    fn show(&mut self, event: Event<'_>, is_last: bool) {
        let _ = self.try_show(event, is_last);
    }

    fn say(&mut self, text: &str, is_note: bool) {
        self.publish(
            "stream",
            json!({ "name": if is_note { "stderr" } else { "stdout" }, "text": format!("{text}\n") }),
        );
    }

    fn can_ask(&self) -> bool {
        !self.is_silent && self.request.flag("allow_stdin", true)
    }

    fn ask(&mut self, prompt: &str) -> Option<String> {
        // What answers a question that was interrupted must not answer this one.
        self.link.answers.try_iter().for_each(drop);
        self.progress.clear();
        let question = self.request.response("input_request", json!({ "prompt": prompt, "password": false }));
        let id = question.id.clone();
        if !self.is_interrupted() {
            self.link.outbox.send(Outgoing::Question(question));
        }
        while !self.is_interrupted() {
            match self.link.answers.recv_timeout(PATIENCE) {
                Ok(answer)
                    if answer.parent["msg_type"] == "input_request" && answer.parent["msg_id"] != id.as_str() => {}
                // A console sends Ctrl-D as itself.
                Ok(answer) if answer.kind() == "input_reply" => {
                    return Some(answer.text("value").to_owned()).filter(|reply| reply != "\u{4}");
                }
                Err(RecvTimeoutError::Disconnected) => break,
                _ => {}
            }
        }
        None
    }

    fn is_interrupted(&self) -> bool {
        self.link.interrupt.is_raised()
    }
}
