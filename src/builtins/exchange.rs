//! Data files, and text for other systems.

use crate::builtins::prelude::*;
use crate::exchange::read::{Mark, Options, Reader};
use crate::exchange::{export, write};
use crate::files;
use crate::size::Size;

const SEPARATOR: Setting =
    Setting::word("separator", &["comma", "semicolon", "tab", "space"], key!("option-table-separator"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        settings: &[
            Setting::value("header", key!("option-read-header")),
            SEPARATOR,
            Setting::word("decimal", &["point", "comma"], key!("option-read-decimal")),
            Setting::value("empty", key!("option-read-empty")),
            Setting::value("ragged", key!("option-read-ragged")),
            Setting::value("text", key!("option-read-text")),
        ],
        examples: &[("fit(name) = interpolate(read(name, decimal: comma))", "")],
        ..Builtin::new(Topic::General, "read", "file", 1..=1, read)
    },
    Builtin {
        settings: &[Setting::value("overwrite", key!("option-write-overwrite")), SEPARATOR],
        examples: &[("squares(n) = write(\"squares.csv\", [[k, k^2] for k in 1..n], overwrite: true)", "")],
        ..Builtin::new(Topic::General, "write", "file, rows", 2..=2, |call| {
            let (path, overwrites) = (files::path(call.text(0)?), call.flag("overwrite", false)?);
            let rows = call.read(1, message!("a-list"), |rows| {
                let is_listed = matches!(rows.plain(), Value::Text(_) | Value::Dictionary(_));
                if is_listed { None } else { rows.items() }
            })?;
            write::write(&path, &rows, separator(call), overwrites, call.context).map(|()| Value::Nothing)
        })
    },
    Builtin {
        examples: &[
            ("print(export(x^2 + 3 mod 7, \"pari\"))", "(x^2 + 3)*Mod(1, 7)"),
            ("print(export(x/2, \"sympy\"))", "Rational(1, 2)*Symbol('x')"),
        ],
        ..Builtin::new(Topic::General, "export", "v, system", 2..=2, |call| {
            let (value, system, context) = (call.arguments[0].clone(), call.text(1)?.to_owned(), call.context.clone());
            let mut size = Size::default();
            size.add(&value);
            size.write(call.context, move || export::export(&value, &system, &context))?.map(Value::from)
        })
    },
];

fn separator(call: &Call) -> Option<u8> {
    call.word("separator").map(|word| match word {
        "comma" => b',',
        "semicolon" => b';',
        "tab" => b'\t',
        _ => b' ',
    })
}

fn read(call: &mut Call) -> Result<Value> {
    let options = Options {
        has_header: call.setting("header").map(|_| call.flag("header", false)).transpose()?,
        decimal: call.word("decimal").map(|word| if word == "comma" { Mark::Comma } else { Mark::Point }),
        separator: separator(call),
        filler: call.setting("empty"),
        is_ragged: call.flag("ragged", false)?,
        keeps_text: call.flag("text", false)?,
    };
    let mut reader = Reader {
        path: &files::path(call.text(0)?),
        options,
        ring: call.ring.cloned(),
        variables: call.host.declared_variables(),
        formulas: &|text, ring, variables| call.host.datum(text, ring, variables),
        context: call.context,
        notes: Vec::new(),
    };
    let (rows, notes) = (reader.read(), reader.notes);
    notes.into_iter().for_each(|note| call.host.note_again(note));
    rows
}
