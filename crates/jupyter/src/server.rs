//! The requests of the shell socket, answered in turn from one session.

use std::collections::VecDeque;

use ruffini::cells::{self, Failure};
use ruffini::{ErrorKind, Session};
use serde_json::{Map, Value as Json, json};

use crate::display::{Display, Progress};
use crate::history::{self, Entry};
use crate::message::{PROTOCOL, Request};
use crate::sockets::{Link, Outgoing};

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn kernel_info() -> Json {
    json!({
        "status": "ok",
        "protocol_version": PROTOCOL,
        "implementation": "ruffini",
        "implementation_version": VERSION,
        "language_info": {
            "name": "ruffini",
            "version": VERSION,
            "mimetype": "text/x-ruffini",
            "file_extension": ".ruf",
            // The nearest that editors know: the same comments, text, numbers and brackets.
            "codemirror_mode": "python",
            "pygments_lexer": "text",
        },
        "banner": format!("ruffini {VERSION}. Type `help` for a tour."),
        "help_links": [],
        "debugger": false,
    })
}

/// The cursor of a request, which counts code points, as a byte of its code.
fn cursor(request: &Request) -> usize {
    let (code, place) = (request.text("code"), request.content["cursor_pos"].as_u64());
    place.and_then(|place| code.char_indices().nth(place as usize)).map_or(code.len(), |(byte, _)| byte)
}

fn described(Failure { error, lines }: Failure) -> Json {
    let name = match error.kind() {
        // The name by which clients know an interrupt.
        ErrorKind::Interrupted => "KeyboardInterrupt".to_owned(),
        kind => format!("{kind:?}Error"),
    };
    json!({ "ename": name, "evalue": error.message(), "traceback": lines })
}

pub struct Server {
    session: Session,
    link: Link,
    history: Vec<Entry>,
    /// The requests that were waiting when a cell failed. Cells among them do not run.
    backlog: VecDeque<Request>,
}

impl Server {
    pub fn new(session: Session, link: Link) -> Self {
        Self { session, link, history: Vec::new(), backlog: VecDeque::new() }
    }

    pub fn run(mut self) {
        loop {
            let is_aborted = !self.backlog.is_empty();
            let Some(request) = self.backlog.pop_front().or_else(|| self.link.requests.recv().ok()) else { return };
            self.link.interrupt.clear();
            self.link.outbox.broadcast(request.status("busy"));
            if let Some(content) = self.answer(&request, is_aborted) {
                self.link.outbox.send(Outgoing::Reply(request.reply(content)));
            }
            self.link.outbox.broadcast(request.status("idle"));
        }
    }

    fn count(&self) -> u64 {
        self.history.len() as u64
    }

    /// A message of an unknown kind gets no reply, as the specification asks.
    fn answer(&mut self, request: &Request, is_aborted: bool) -> Option<Json> {
        let code = request.text("code");
        Some(match request.kind() {
            "kernel_info_request" => kernel_info(),
            "execute_request" if is_aborted => json!({ "status": "aborted", "execution_count": self.count() }),
            "execute_request" => self.execute(request),
            "complete_request" => {
                let before = &code[..cursor(request)];
                let (start, matches) = cells::complete(&self.session, before);
                let [start, end] = [&before[..start], before].map(|text| text.chars().count());
                json!({ "status": "ok", "matches": matches, "cursor_start": start, "cursor_end": end, "metadata": {} })
            }
            "inspect_request" => {
                let page = cells::inspect(&self.session, code, cursor(request));
                let data: Map<_, _> = page.into_iter().map(|page| ("text/plain".to_owned(), page.into())).collect();
                json!({ "status": "ok", "found": !data.is_empty(), "data": data, "metadata": {} })
            }
            "is_complete_request" => match cells::is_valid(code) {
                None => json!({ "status": "incomplete", "indent": "  " }),
                Some(is_valid) => json!({ "status": if is_valid { "complete" } else { "invalid" } }),
            },
            "history_request" => json!({ "status": "ok", "history": history::selected(&self.history, request) }),
            "comm_info_request" => json!({ "status": "ok", "comms": {} }),
            "comm_open" => {
                let content = json!({ "comm_id": request.text("comm_id"), "data": {} });
                self.link.outbox.broadcast(request.broadcast("comm_close", content));
                return None;
            }
            _ => return None,
        })
    }

    /// Whether it asked to quit, and its result.
    fn run_cell(&mut self, request: &Request, code: &str, is_silent: bool) -> Result<(bool, Option<Json>), Json> {
        let (progress, count) = (Progress::new(request, &self.link.outbox), self.count());
        let mut display = Display::new(request, &self.link, &progress, count, is_silent);
        let report = |elapsed, text: &str| progress.report(elapsed, text);
        let outcome = cells::run(&mut self.session, &format!("In[{count}]"), code, &mut display, &report);
        progress.clear();
        outcome.map(|has_quit| (has_quit, display.result)).map_err(described)
    }

    fn execute(&mut self, request: &Request) -> Json {
        let (code, is_silent) = (request.text("code"), request.flag("silent", false));
        let is_stored = !is_silent && request.flag("store_history", true);
        if is_stored {
            self.history.push(Entry { count: self.count() + 1, input: code.to_owned(), output: None });
        }
        if !is_silent {
            let input = json!({ "code": code, "execution_count": self.count() });
            self.link.outbox.broadcast(request.broadcast("execute_input", input));
        }
        let mut reply = match self.run_cell(request, code, is_silent) {
            Ok((has_quit, result)) => {
                if let Some(entry) = self.history.last_mut().filter(|_| is_stored) {
                    entry.output = result.and_then(|data| data["text/plain"].as_str().map(str::to_owned));
                }
                let payload = Vec::from_iter(has_quit.then(|| json!({ "source": "ask_exit", "keepkernel": false })));
                json!({ "status": "ok", "payload": payload, "user_expressions": self.user_expressions(request) })
            }
            Err(mut error) => {
                if !is_silent {
                    self.link.outbox.broadcast(request.broadcast("error", error.clone()));
                }
                // What is sent once the client has seen the reply is meant to run.
                if !is_silent && request.flag("stop_on_error", true) {
                    self.backlog.extend(self.link.requests.try_iter());
                }
                error["status"] = "error".into();
                error
            }
        };
        reply["execution_count"] = self.count().into();
        reply
    }

    fn user_expressions(&mut self, request: &Request) -> Map<String, Json> {
        let evaluate = |(name, code): (&String, &Json)| {
            let outcome = match self.run_cell(request, code.as_str().unwrap_or_default(), true) {
                Ok((_, data)) => json!({ "status": "ok", "data": data.unwrap_or_else(|| json!({})), "metadata": {} }),
                Err(mut error) => {
                    error["status"] = "error".into();
                    error
                }
            };
            (name.clone(), outcome)
        };
        request.content["user_expressions"].as_object().into_iter().flatten().map(evaluate).collect()
    }
}
