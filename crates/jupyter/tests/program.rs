//! The program's own commands. `scripts/notebooks` tests the protocol, with Jupyter's clients.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value as Json, json};

const PROGRAM: &str = env!("CARGO_BIN_EXE_ruffini-kernel");

/// Its status and its messages, with this as the working folder and as Jupyter's.
fn run(folder: &Path, arguments: &[&str]) -> (Option<i32>, String) {
    let output =
        Command::new(PROGRAM).current_dir(folder).env("JUPYTER_DATA_DIR", folder).args(arguments).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

fn specification(folder: &Path) -> Json {
    serde_json::from_slice(&fs::read(folder.join("kernel.json")).unwrap()).unwrap()
}

#[test]
fn install_writes_a_kernelspec_with_the_settings() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(run(folder.path(), &["install"]).0, Some(0));
    let usual = specification(&folder.path().join("kernels/ruffini"));
    assert!(Path::new(usual["argv"][0].as_str().unwrap()).is_absolute());
    assert_eq!(usual["argv"].as_array().unwrap()[1..], ["-f", "{connection_file}"]);

    run(folder.path(), &["install", "--prefix", "env", "--name", "clase", "--lang", "es", "--no-files"]);
    let own = specification(&folder.path().join("env/share/jupyter/kernels/clase"));
    assert_eq!(own["argv"].as_array().unwrap()[1..3], ["--lang=es", "--no-files"]);
    assert_eq!(run(folder.path(), &["install", "--name", "../up"]).0, Some(2));
}

#[test]
fn a_connection_file_that_lacks_something_is_refused_before_anything_listens() {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        (json!({ "key": "k" }), "no `ip`"),
        (json!({ "ip": "127.0.0.1" }), "no `key`"),
        (json!({ "ip": "127.0.0.1", "key": "k" }), "no `shell_port`"),
        (json!({ "ip": "127.0.0.1", "key": "k", "signature_scheme": "hmac-md5" }), "hmac-md5"),
    ];
    for (fields, cause) in files {
        fs::write(folder.path().join("connection.json"), fields.to_string()).unwrap();
        let (status, errors) = run(folder.path(), &["-f", "connection.json"]);
        assert!(status == Some(2) && errors.contains(cause), "{errors}");
    }
}
