//! The Rust interface of version 0.1.0, all of it, as a program written against it uses it. It must keep compiling.

use std::fmt::{Debug, Display};
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::process::ExitCode;

use ruffini::{CancelHandle, Error, ErrorKind, Format, Interpreter, Value};

const _: fn() = || {
    fn shared<T: Send + Sync + Unpin + 'static>() {}
    fn data<T: Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn word<T: Copy + Eq>() {}
    fn fresh<T: Default>() {}
    fn failure<T: std::error::Error + Eq>() {}
    fn shown<T: Clone + Debug + Display>() {}
    let _ = [shared::<Interpreter>, shared::<Value>, fresh::<Interpreter>, fresh::<CancelHandle>];
    let _ = [data::<CancelHandle>, data::<Error>, data::<ErrorKind>, data::<Format>];
    let _ = [word::<ErrorKind>, word::<Format>, failure::<Error>, shown::<Value>];

    let _: fn() -> Interpreter = Interpreter::new;
    let _: fn(&Interpreter) -> CancelHandle = Interpreter::cancel_handle;
    let _: fn(&mut Interpreter, &str, Format) -> Result<String, Error> = Interpreter::run;
    let _: fn(&mut Interpreter, &str) -> Result<Option<Value>, Error> = Interpreter::evaluate;
    let _: fn(&Value, Format) -> String = Value::render;
    let _: fn(&Value) -> Option<Vec<Value>> = Value::items;
    let _: fn(&CancelHandle) = CancelHandle::cancel;
    let _: fn(&Error) -> ErrorKind = Error::kind;
    let _: fn(&Error) -> &str = Error::message;
    let _: fn(&Error) -> Option<&str> = Error::hint;
    let _: fn(&Error) -> Option<Range<usize>> = Error::span;
    let _: fn() -> ExitCode = ruffini::command_line;
};

pub const FORMATS: [Format; 5] = [Format::Plain, Format::Unicode, Format::Latex, Format::Markdown, Format::Json];

#[test]
fn a_value_is_written_in_each_format() {
    let list = Interpreter::default().evaluate("f = x^2\nprint(f)\n[f, 1/2]").unwrap().unwrap();
    let items = list.items().unwrap();
    let [plain, unicode, latex, markdown, json] = FORMATS.map(|format| items[0].render(format));
    assert_eq!([plain, unicode, latex, markdown], ["x^2", "x²", "x^{2}", "$x^{2}$"]);
    assert_eq!(serde_json::from_str::<serde_json::Value>(&json).unwrap()["text"], "x^2");
    assert_eq!((list.to_string(), items[1].items().is_none()), ("[x^2, 1/2]".to_owned(), true));
}

#[test]
fn a_run_keeps_what_came_before_its_error_or_its_quit() {
    let mut interpreter = Interpreter::new();
    assert!(interpreter.run("n = 1\nfor k in 0..1 { n = 5; 1/k }\nn = 2", Format::Plain).is_err());
    assert_eq!(interpreter.run("n\nquit\nn = 3", Format::Plain).unwrap(), "1\n");
    assert!(interpreter.evaluate("n\nm = n").unwrap().is_none());
    let json = interpreter.run("m;\nprint(m)", Format::Json).unwrap();
    assert_eq!(json.lines().nth(1), Some(r#"{"line":2,"input":"print(m)","result":null,"printed":["1"]}"#));
    let [steps, walk, quiz] =
        ["steps", "walk", "quiz"].map(|word| interpreter.run(&format!("{word} gcd(12, 18)"), Format::Plain));
    assert!(steps.is_ok() && steps == walk && steps == quiz);
}

#[test]
fn an_error_has_its_kind_its_place_and_its_hint() {
    let error = |source| Interpreter::new().evaluate(source).unwrap_err();
    for (source, kind) in [
        ("1 +* 2", ErrorKind::Syntax),
        ("factro(6)", ErrorKind::Name),
        ("gcd(\"a\", 2)", ErrorKind::Argument),
        ("1/0", ErrorKind::Undefined),
        ("2^2^40", ErrorKind::Limit),
        ("assert(1 == 2)", ErrorKind::Assertion),
        ("plot(x, file: \"no such folder/plot.svg\")", ErrorKind::Io),
    ] {
        assert_eq!(error(source).kind(), kind, "{source}");
    }
    assert_ne!(ErrorKind::Interrupted, ErrorKind::Internal);
    let misspelt = error("1 + factro(6)");
    assert_eq!((misspelt.span().map(|span| span.start), misspelt.hint()), (Some(4), Some("did you mean `factor`?")));
    assert_eq!(misspelt.to_string(), misspelt.message());
    assert!(misspelt == error("1 + factro(6)") && misspelt != error("factro(6)"));
}

#[test]
fn a_cancellation_stops_the_running_call_and_no_other() {
    let mut interpreter = Interpreter::new();
    let handle = interpreter.cancel_handle();
    handle.cancel();
    assert_eq!(interpreter.run("n = 7\nn", Format::Plain).unwrap(), "7\n");
    let error = std::thread::scope(|scope| {
        let worker = scope.spawn(|| interpreter.run("while true { n = 8 }", Format::Plain));
        while !worker.is_finished() {
            handle.cancel();
            std::thread::yield_now();
        }
        worker.join().unwrap().unwrap_err()
    });
    assert_eq!(error.kind(), ErrorKind::Interrupted);
    assert_eq!(interpreter.run("n", Format::Plain).unwrap(), "7\n");
}
