//! Runs the examples in the README and `docs/`, and the scripts in `examples/`.
//!
//! In a `ruffini` block, lines that start with `> ` are input and the rest is what the REPL shows; a word
//! after `ruffini` names the format. In a `console` block, `$ ` starts a shell command. A `text NAME` block is a
//! file for those commands.
//! `RUFFINI_UPDATE=1` writes the present output into the pages.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::support::{PROGRAM, merged_output, program, run};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|own| own == extension)).collect()
}

fn pages() -> Vec<PathBuf> {
    let folders =
        ["docs", "docs/methods", "docs/es", "docs/pt"].into_iter().filter(|name| Path::new(ROOT).join(name).exists());
    folders.flat_map(|folder| files(folder, "md")).chain([Path::new(ROOT).join("README.md")]).collect()
}

/// A translated page lies in a folder that is named after its language.
fn language(page: &Path) -> &'static str {
    ["es", "pt"].into_iter().find(|tag| page.parent().unwrap().ends_with(tag)).unwrap_or("en")
}

fn transcript(block: &str, format: &str, language: &str, folder: &Path) -> String {
    let input: Vec<_> = block.lines().filter_map(|line| line.strip_prefix("> ")).collect();
    let mut command = Command::new(PROGRAM);
    command.current_dir(folder).args([
        "--echo",
        "--keep-going",
        "--format",
        format,
        "--lang",
        language,
        "-e",
        &input.join("\n"),
    ]);
    // At the prompt an error names no script and no line.
    let output = merged_output(command);
    let (mut text, mut lines) = (String::new(), output.split_inclusive('\n'));
    while let Some(line) = lines.next() {
        match line.find("--> -e:") {
            Some(margin) => text.extend(lines.by_ref().take(2).map(|quoted| &quoted[margin..])),
            None => text += line,
        }
    }
    text
}

fn shell_session(block: &str, folder: &Path) -> String {
    let path = format!("{}:{}", Path::new(PROGRAM).parent().unwrap().display(), env::var("PATH").unwrap());
    let run = |line: &str| {
        let mut command = Command::new("sh");
        command.current_dir(folder).env("PATH", &path).args(["-c", line]);
        format!("$ {line}\n{}", merged_output(command))
    };
    block.lines().filter_map(|line| line.strip_prefix("$ ")).map(run).collect()
}

/// The page with the present output in each of its blocks.
fn refreshed(page: &str, language: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (mut text, mut lines) = (String::new(), page.split_inclusive('\n'));
    while let Some(line) = lines.next() {
        text += line;
        let Some(kind) = line.trim_end().strip_prefix("```") else { continue };
        let block: String = lines.by_ref().take_while(|line| line.trim_end() != "```").collect();
        text += &match kind.split_once(' ').unwrap_or((kind, "plain")) {
            ("ruffini", format) => transcript(&block, format, language, folder.path()),
            ("console", _) if cfg!(unix) => shell_session(&block, folder.path()),
            ("text", name) if name.contains('.') => {
                fs::write(folder.path().join(name), &block).map(|()| block).unwrap()
            }
            _ => block,
        };
        text += "```\n";
    }
    text
}

#[test]
fn every_page_shows_what_the_program_prints() {
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap().replace('\r', "");
        let current = refreshed(&page, language(&path));
        if env::var_os("RUFFINI_UPDATE").is_some() {
            fs::write(&path, &current).unwrap();
        } else if let Some((written, printed)) = page.lines().zip(current.lines()).find(|(old, new)| old != new) {
            panic!("{} is stale: it has\n{written}\nwhere the program prints\n{printed}", path.display());
        }
    }
}

#[test]
fn every_link_leads_to_a_file() {
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        let targets = page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        for target in targets.filter(|target| target.ends_with(".md") || target.ends_with(".ruf")) {
            assert!(path.with_file_name(target).exists(), "{}: {target}", path.display());
        }
    }
}

#[test]
fn every_example_script_runs_and_prints() {
    for path in files("examples", "ruf") {
        let finished = program(&[], fs::read(&path).unwrap());
        assert_eq!(finished.status, Some(0), "{}: {}", path.display(), finished.errors);
        assert!(!finished.output.is_empty(), "{}", path.display());
    }
}

#[test]
fn every_call_in_the_translation_table_runs() {
    let table = include_str!("../../docs/translation.md");
    let calls: Vec<_> = table.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    assert!(calls.len() > 20);
    for call in calls {
        assert!(!run(call).is_empty() || call.starts_with("use"), "{call}");
    }
}

#[test]
fn each_tutorial_holds_when_it_is_typed_into_one_session() {
    for path in pages().iter().filter(|path| path.ends_with("tutorial.md")) {
        type_tutorial(&fs::read_to_string(path).unwrap().replace('\r', ""), language(path));
    }
}

fn type_tutorial(page: &str, language: &str) {
    let blocks = |text: &str| -> String {
        text.split("```ruffini\n").skip(1).filter_map(|rest| rest.split("```").next()).collect()
    };
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(transcript(&blocks(page), "plain", language, folder.path()), blocks(page));

    let (before, after) = page.split_once("`plot(").unwrap();
    let pasted: String =
        blocks(before).lines().filter(|line| line.starts_with("> ")).map(|line| format!("{line}\n")).collect();
    let finished = program(&[], format!("{pasted}plot({}", after.split('`').next().unwrap()));
    assert_eq!((finished.status, finished.errors.as_str()), (Some(0), ""));
}
