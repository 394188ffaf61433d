//! A LaTeX formula in a form that both GitHub and Jupyter render.
//!
//! GitHub reads Markdown before mathematics, so a formula may hold no backslash before punctuation, and nothing that
//! opens emphasis, code, a link or a tag. Neither KaTeX nor MathJax has all of LaTeX's commands for text.

/// The commands of one sign, by that sign.
const SPELT_OUT: [(char, &str); 9] = [
    ('\\', "\\cr "),
    (';', "\\ "),
    (':', "\\ "),
    (' ', "\\ "),
    (',', "\\thinspace "),
    ('!', "\\negthinspace "),
    ('{', "\\lbrace "),
    ('}', "\\rbrace "),
    ('|', "\\Vert "),
];
const FONTS: [&str; 5] = ["text", "textit", "textrm", "texttt", "textbf"];

/// A sign that Markdown or TeX would act on, as its twin of full width.
fn harmless(sign: char) -> char {
    let is_active = "#$%&*<>[\\]^_`{|}~".contains(sign);
    char::from_u32(u32::from(sign) + 0xFEE0).filter(|_| is_active).unwrap_or(sign)
}

/// The name of the command whose backslash stood before `text`, and the rest.
fn command(text: &str) -> (&str, &str) {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    text.split_at(if letters == 0 { text.chars().next().map_or(0, char::len_utf8) } else { letters })
}

/// Up to the first `end` outside braces, and what follows that.
fn up_to(text: &str, end: char) -> (&str, &str) {
    let (mut depth, mut letters) = (0, text.char_indices());
    while let Some((at, letter)) = letters.next() {
        match letter {
            _ if letter == end && depth == 0 => return (&text[..at], &text[at + 1..]),
            '\\' => drop(letters.next()),
            '{' => depth += 1,
            '}' => depth -= 1,
            _ => {}
        }
    }
    (text, "")
}

/// Words in a font. A formula among them comes to stand between two runs of words.
fn push_words(output: &mut String, font: &str, mut rest: &str) {
    let mut words = String::new();
    let flush = |output: &mut String, words: &mut String| {
        if !words.is_empty() {
            output.push_str(&format!("\\{font}{{{}}}", std::mem::take(words)));
        }
    };
    while !rest.is_empty() {
        let inner = rest.strip_prefix("\\ensuremath{").map(|inner| up_to(inner, '}'));
        if let Some((formula, after)) = inner.or_else(|| rest.strip_prefix('$').map(|inner| up_to(inner, '$'))) {
            flush(output, &mut words);
            output.push_str(&format!("{{{}}}", portable(formula)));
            rest = after;
        } else if let Some((quote, after)) =
            [("``", '“'), ("''", '”')].into_iter().find_map(|(pair, quote)| Some((quote, rest.strip_prefix(pair)?)))
        {
            words.push(quote);
            rest = after;
        } else {
            let (letter, after) = super::latex::leading_letter(rest);
            words.extend(letter.chars().map(harmless));
            rest = after;
        }
    }
    flush(output, &mut words);
}

pub fn portable(mut rest: &str) -> String {
    let mut output = String::new();
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        match letter {
            '\\' => {
                let (name, after) = command(rest);
                rest = after;
                match (name.chars().next(), after.strip_prefix('{')) {
                    (_, Some(inner)) if FONTS.contains(&name) => {
                        let (words, after) = up_to(inner, '}');
                        push_words(&mut output, name, words);
                        rest = after;
                    }
                    (None, _) => {}
                    _ if matches!(name, "ensuremath" | "allowbreak") => {}
                    (Some(sign), _) if !sign.is_ascii_alphabetic() => {
                        match SPELT_OUT.iter().find(|(known, _)| *known == sign) {
                            Some((_, spelling)) => output.push_str(spelling),
                            None => output.push_str(&format!("\\text{{{}}}", harmless(sign))),
                        }
                    }
                    _ => output.extend(["\\", name]),
                }
            }
            ' ' if output.ends_with(' ') => {}
            '*' => output.push_str("\\ast "),
            '<' => output.push_str("\\lt "),
            '>' => output.push_str("\\gt "),
            '~' => output.push_str("\\ "),
            // After a letter or a digit it opens no emphasis, nor does it between spaces.
            '_' if !output.ends_with(char::is_alphanumeric) => output.push_str(" _ "),
            '(' if output.ends_with(']') => output.push_str(" ("),
            _ => output.push(letter),
        }
    }
    output.trim_end_matches([' ', '\\']).trim_start().to_owned()
}
