//! The five sockets, on a thread that no computation holds up.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use ruffini::CancelHandle;
use serde_json::json;
use tokio::sync::mpsc as queue;
use zeromq::prelude::*;
use zeromq::{PubSocket, RouterSocket};

use crate::connection::Connection;
use crate::message::{Request, Response, Wire};

/// Printed lines are gathered for so long, or up to so many bytes, and then go out as one message.
const TICK: Duration = Duration::from_millis(50);
const GATHERED_BYTES: usize = 1 << 18;
/// A cell that shows more than the sockets take waits for them.
const QUEUED: usize = 256;
/// The sockets write in the background, and get this long to finish.
const LINGER: Duration = Duration::from_millis(200);
/// A client may send a cell before its socket for questions has connected.
const CONNECTING: Duration = Duration::from_secs(5);

pub enum Outgoing {
    Reply(Response),
    Question(Response),
    Broadcast(Response),
}

/// Stops the running cell.
#[derive(Clone)]
pub struct Interrupt {
    is_raised: Arc<AtomicBool>,
    cancel: CancelHandle,
}

impl Interrupt {
    fn raise(&self) {
        self.is_raised.store(true, Ordering::SeqCst);
        self.cancel.cancel();
    }

    pub fn is_raised(&self) -> bool {
        self.is_raised.load(Ordering::SeqCst)
    }

    pub fn clear(&self) {
        self.is_raised.store(false, Ordering::SeqCst);
    }
}

#[derive(Clone)]
pub struct Outbox(queue::Sender<Outgoing>);

impl Outbox {
    /// This fails only as the process ends.
    pub fn send(&self, outgoing: Outgoing) {
        let _ = self.0.blocking_send(outgoing);
    }

    pub fn broadcast(&self, response: Response) {
        self.send(Outgoing::Broadcast(response));
    }
}

/// The session's end of the sockets.
pub struct Link {
    pub requests: mpsc::Receiver<Request>,
    pub answers: mpsc::Receiver<Request>,
    pub outbox: Outbox,
    pub interrupt: Interrupt,
}

struct Sockets {
    wire: Wire,
    shell: RouterSocket,
    control: RouterSocket,
    stdin: RouterSocket,
    heartbeat: RouterSocket,
    iopub: PubSocket,
    interrupt: Interrupt,
    /// Text of a stream that has yet to go out.
    gathered: Option<(Response, String)>,
    /// A question that has found no socket yet, and since when.
    waiting: Option<(Response, Instant)>,
}

async fn bound<S: Socket>(endpoint: &str) -> Result<S, String> {
    let mut socket = S::new();
    socket.bind(endpoint).await.map_err(|cause| format!("cannot listen on {endpoint}: {cause}"))?;
    Ok(socket)
}

/// The process that started this one. Where it cannot be told, it never seems to change.
fn parent() -> Option<u32> {
    #[cfg(unix)]
    return Some(std::os::unix::process::parent_id());
    #[cfg(not(unix))]
    None
}

pub fn open(connection: Connection, cancel: CancelHandle) -> Result<Link, String> {
    let interrupt = Interrupt { is_raised: Arc::default(), cancel };
    // Some clients send the signal whatever the kernelspec says.
    let listener = interrupt.clone();
    ctrlc::set_handler(move || listener.raise()).map_err(|cause| cause.to_string())?;
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(|cause| cause.to_string())?;
    let sockets = runtime.block_on(Sockets::bind(&connection, interrupt.clone()))?;
    let ((to_session, requests), (to_question, answers)) = (mpsc::channel(), mpsc::channel());
    let (outbox, outgoing) = queue::channel(QUEUED);
    let serve = move || {
        runtime.block_on(sockets.serve(&to_session, &to_question, outgoing));
        // The session may be inside a long computation, and has nothing to save.
        std::process::exit(0)
    };
    std::thread::Builder::new().spawn(serve).map_err(|cause| cause.to_string())?;
    Ok(Link { requests, answers, outbox: Outbox(outbox), interrupt })
}

impl Sockets {
    async fn bind(connection: &Connection, interrupt: Interrupt) -> Result<Self, String> {
        Ok(Self {
            wire: Wire::new(&connection.key),
            iopub: bound(&connection.iopub).await?,
            stdin: bound(&connection.stdin).await?,
            control: bound(&connection.control).await?,
            heartbeat: bound(&connection.heartbeat).await?,
            shell: bound(&connection.shell).await?,
            interrupt,
            gathered: None,
            waiting: None,
        })
    }

    /// Until a shutdown, or the end of the Jupyter that started it.
    async fn serve(
        mut self,
        to_session: &mpsc::Sender<Request>,
        to_question: &mpsc::Sender<Request>,
        mut outgoing: queue::Receiver<Outgoing>,
    ) {
        let jupyter = std::env::var_os("JPY_PARENT_PID").and(parent());
        let mut ticks = tokio::time::interval(TICK);
        ticks.set_missed_tick_behavior(tokio::time::MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                Ok(ping) = self.heartbeat.recv() => drop(self.heartbeat.send(ping).await),
                Ok(frames) = self.control.recv() => {
                    if let Some(request) = self.wire.decode(frames) && !self.obey(&request, true).await {
                        break;
                    }
                }
                Ok(frames) = self.shell.recv() => match self.wire.decode(frames) {
                    // Older clients ask for it here.
                    Some(request) if request.kind() == "shutdown_request" => {
                        self.obey(&request, false).await;
                        break;
                    }
                    Some(request) => drop(to_session.send(request)),
                    None => {}
                },
                Ok(frames) = self.stdin.recv() => {
                    if let Some(answer) = self.wire.decode(frames) {
                        drop(to_question.send(answer));
                    }
                }
                Some(message) = outgoing.recv() => self.pass_on(message).await,
                _ = ticks.tick() => {
                    if jupyter.is_some() && jupyter != parent() {
                        break;
                    }
                    self.flush().await;
                    self.ask().await;
                }
            }
        }
        self.interrupt.raise();
        tokio::time::sleep(LINGER).await;
    }

    /// Answers a request that must not wait for the session, and says whether to go on.
    async fn obey(&mut self, request: &Request, is_control: bool) -> bool {
        let content = match request.kind() {
            "kernel_info_request" => crate::server::kernel_info(),
            "shutdown_request" => json!({ "status": "ok", "restart": request.flag("restart", false) }),
            "interrupt_request" => {
                self.interrupt.raise();
                json!({ "status": "ok" })
            }
            _ => return true,
        };
        let (reply, goes_on) = (request.reply(content), request.kind() != "shutdown_request");
        self.publish(request.status("busy")).await;
        let socket = if is_control { &mut self.control } else { &mut self.shell };
        let _ = socket.send(self.wire.encode(&reply)).await;
        if !goes_on {
            self.publish(request.broadcast(&reply.kind, reply.content.clone())).await;
        }
        self.publish(request.status("idle")).await;
        goes_on
    }

    /// A client that has gone is no reason to stop.
    async fn pass_on(&mut self, message: Outgoing) {
        match message {
            Outgoing::Broadcast(response) if response.kind == "stream" => self.gather(response).await,
            Outgoing::Broadcast(response) => self.publish(response).await,
            Outgoing::Reply(response) => {
                self.flush().await;
                self.waiting = None;
                let _ = self.shell.send(self.wire.encode(&response)).await;
            }
            // It goes at the next tick, so that the board arrives first on its own socket.
            Outgoing::Question(response) => {
                self.flush().await;
                self.waiting = Some((response, Instant::now()));
            }
        }
    }

    async fn ask(&mut self) {
        let Some((question, since)) = self.waiting.take_if(|(_, since)| since.elapsed() > TICK / 2) else { return };
        match self.stdin.send(self.wire.encode(&question)).await {
            Ok(()) => {}
            Err(_) if since.elapsed() < CONNECTING => self.waiting = Some((question, since)),
            Err(_) => self.interrupt.raise(),
        }
    }

    async fn gather(&mut self, response: Response) {
        let continues = |(first, text): &(Response, String)| {
            first.content["name"] == response.content["name"] && text.len() < GATHERED_BYTES
        };
        if !self.gathered.as_ref().is_some_and(continues) {
            self.flush().await;
        }
        let line = response.content["text"].as_str().unwrap_or_default().to_owned();
        self.gathered.get_or_insert((response, String::new())).1 += &line;
    }

    async fn flush(&mut self) {
        if let Some((mut response, text)) = self.gathered.take() {
            response.content["text"] = text.into();
            let _ = self.iopub.send(self.wire.encode(&response)).await;
        }
    }

    async fn publish(&mut self, response: Response) {
        self.flush().await;
        let _ = self.iopub.send(self.wire.encode(&response)).await;
    }
}
