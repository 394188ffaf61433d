//! Messages, and their signed frames.

use std::collections::{HashSet, VecDeque};
use std::time::SystemTime;

use bytes::Bytes;
use hmac::{Hmac, Mac};
use serde_json::{Value as Json, json};
use sha2::Sha256;
use uuid::Uuid;
use zeromq::ZmqMessage;

pub const PROTOCOL: &str = "5.3";
const DELIMITER: &[u8] = b"<IDS|MSG>";
/// So many signatures are kept, to tell a message that is sent again.
const REMEMBERED: usize = 1 << 16;

/// A message that has come in.
pub struct Request {
    /// The way back to its sender.
    route: Vec<Bytes>,
    pub header: Json,
    pub parent: Json,
    pub content: Json,
}

/// A message to go out.
pub struct Response {
    route: Vec<Bytes>,
    pub id: String,
    pub kind: String,
    pub parent: Json,
    pub content: Json,
}

impl Request {
    pub fn kind(&self) -> &str {
        self.header["msg_type"].as_str().unwrap_or_default()
    }

    pub fn text(&self, name: &str) -> &str {
        self.content[name].as_str().unwrap_or_default()
    }

    pub fn flag(&self, name: &str, default: bool) -> bool {
        self.content[name].as_bool().unwrap_or(default)
    }

    /// For its sender alone.
    pub fn response(&self, kind: &str, content: Json) -> Response {
        Response { route: self.route.clone(), ..self.broadcast(kind, content) }
    }

    pub fn reply(&self, content: Json) -> Response {
        self.response(&self.kind().replace("_request", "_reply"), content)
    }

    /// For all clients, under its kind as the topic.
    pub fn broadcast(&self, kind: &str, content: Json) -> Response {
        let (route, id) = (vec![kind.to_owned().into()], Uuid::new_v4().to_string());
        Response { route, id, kind: kind.to_owned(), parent: self.header.clone(), content }
    }

    pub fn status(&self, state: &str) -> Response {
        self.broadcast("status", json!({ "execution_state": state }))
    }
}

pub struct Wire {
    /// An empty key turns signing off.
    signer: Option<Hmac<Sha256>>,
    session: String,
    seen: HashSet<Vec<u8>>,
    seen_in_order: VecDeque<Vec<u8>>,
}

impl Wire {
    pub fn new(key: &[u8]) -> Self {
        let signer = Hmac::new_from_slice(key).ok().filter(|_| !key.is_empty());
        Self { signer, session: Uuid::new_v4().to_string(), seen: HashSet::new(), seen_in_order: VecDeque::new() }
    }

    fn digest(&self, parts: &[Bytes]) -> Option<Hmac<Sha256>> {
        self.signer.clone().map(|signer| parts.iter().fold(signer, Mac::chain_update))
    }

    /// `None` for a message that is malformed, wrongly signed, or has come before.
    pub fn decode(&mut self, message: ZmqMessage) -> Option<Request> {
        let frames = message.into_vec();
        let (route, rest) = frames.split_at(frames.iter().position(|frame| frame == DELIMITER)?);
        let (signature, parts) = (rest.get(1)?, rest.get(2..6)?);
        if let Some(digest) = self.digest(parts) {
            let signature = hex::decode(signature).ok()?;
            digest.verify_slice(&signature).ok()?;
            self.seen.insert(signature.clone()).then(|| self.seen_in_order.push_back(signature))?;
            if self.seen.len() > REMEMBERED {
                self.seen.remove(&self.seen_in_order.pop_front()?);
            }
        }
        let object = |index: usize| serde_json::from_slice(&parts[index]).ok().filter(Json::is_object);
        Some(Request { route: route.to_vec(), header: object(0)?, parent: object(1)?, content: object(3)? })
    }

    pub fn encode(&self, response: &Response) -> ZmqMessage {
        let header = json!({
            "msg_id": response.id,
            "session": self.session,
            "username": "kernel",
            "date": humantime::format_rfc3339_micros(SystemTime::now()).to_string(),
            "msg_type": response.kind,
            "version": PROTOCOL,
        });
        let parts =
            [&header, &response.parent, &json!({}), &response.content].map(|part| Bytes::from(part.to_string()));
        let signature =
            self.digest(&parts).map(|digest| hex::encode(digest.finalize().into_bytes())).unwrap_or_default();
        let mut message = ZmqMessage::from(Bytes::from_static(DELIMITER));
        response.route.iter().rev().for_each(|frame| message.push_front(frame.clone()));
        [signature.into()].into_iter().chain(parts).for_each(|frame| message.push_back(frame));
        message
    }
}
