//! The cells that this kernel has run, for `history_request`.

use std::collections::HashSet;

use serde_json::{Value as Json, json};
use wildmatch::WildMatch;

use crate::message::Request;

/// Nothing is kept from one start to the next, so there is one session.
const SESSION: i64 = 1;

pub struct Entry {
    pub count: u64,
    pub input: String,
    /// The plain text of its result.
    pub output: Option<String>,
}

pub fn selected(entries: &[Entry], request: &Request) -> Vec<Json> {
    let number = |name: &str| request.content[name].as_u64();
    let mut found: Vec<&Entry> = entries.iter().collect();
    match request.text("hist_access_type") {
        "range" => {
            let is_own = matches!(request.content["session"].as_i64(), None | Some(0 | SESSION));
            let counts = number("start").unwrap_or(0)..number("stop").unwrap_or(u64::MAX);
            found.retain(|entry| is_own && counts.contains(&entry.count));
        }
        access => {
            if access == "search" {
                let (pattern, mut seen) =
                    (WildMatch::new(request.content["pattern"].as_str().unwrap_or("*")), HashSet::new());
                found.reverse();
                found.retain(|entry| {
                    pattern.matches(&entry.input) && (!request.flag("unique", false) || seen.insert(&entry.input))
                });
                found.reverse();
            }
            found.drain(..number("n").map_or(0, |most| found.len().saturating_sub(most as usize)));
        }
    }
    let row = |entry: &Entry| match request.flag("output", false) {
        true => json!([SESSION, entry.count, [entry.input, entry.output]]),
        false => json!([SESSION, entry.count, entry.input]),
    };
    found.into_iter().map(row).collect()
}
