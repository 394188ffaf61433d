//! `check` alone: each line is marked as it is entered.

use kernel::Result;
use steps::check::Judge;
use steps::value::Value;

use super::reader::Reader;
use crate::eval::Work;
use crate::syntax::Manner;
use crate::syntax::claims::{self, Entry};

const PROMPT: &str = "check> ";

fn show_news(reader: &mut Reader, judge: &mut Judge) -> Result<()> {
    let steps = judge.take_news().to_vec();
    if steps.is_empty() {
        Ok(())
    } else {
        reader.output.work(Work { steps, full: true, ..Work::new(Manner::Steps, 1) })
    }
}

/// Gives the verdict on the whole.
pub fn run(reader: &mut Reader, mut judge: Judge) -> Result<Value> {
    let (language, context) = (reader.output.language(), reader.context);
    if !reader.output.can_ask() {
        return Err(error!(Argument, "check-nothing"));
    }
    reader.output.page(&language.phrase(key!("check-board")))?;
    let mut earlier = Vec::new();
    while let Some(line) = reader.output.ask(PROMPT)? {
        match line.trim().to_lowercase().as_str() {
            "" | "}" | "q" | "quit" | "exit" | ":q" | ":quit" => break,
            "undo" | "deshacer" | "desfazer" => {
                (judge, reader.habits) = earlier.pop().unwrap_or((judge, reader.habits.clone()));
                reader.output.page(&language.text(&message!("check-board-undone", number = earlier.len() + 1)))?;
                continue;
            }
            _ => {}
        }
        let before = (judge.clone(), reader.habits.clone());
        let rows = claims::rows(&line, earlier.len() + 1);
        let outcome = rows.iter().try_for_each(|row| match &row.entry {
            Entry::Claim(text) => match reader.line(text, row.number) {
                Ok(statements) => statements.into_iter().try_for_each(|one| judge.push(one, context)),
                Err(error) if steps::check::is_misreading(&error) => Err(error),
                Err(error) => judge.push_failure(row.number, text, &error, context),
            },
            _ => reader.feed(std::slice::from_ref(row), &mut judge),
        });
        match outcome {
            Ok(()) if rows.iter().any(|row| matches!(row.entry, Entry::Claim(_))) => earlier.push(before),
            Ok(()) => {}
            // A slip of the fingers or a stop costs only its own line, which can be typed again.
            Err(error) => {
                (judge, reader.habits) = before;
                reader.output.page(&language.text(&message!("check-board-again", cause = error)))?;
            }
        }
        show_news(reader, &mut judge)?;
    }
    judge.close(context)?;
    show_news(reader, &mut judge)?;
    Ok(if earlier.is_empty() { Value::Nothing } else { judge.report().value() })
}
