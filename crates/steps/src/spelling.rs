//! Which words are variables, products of variables, or taken by the language.

use algebra::symbol::Symbol;

pub const GREEK: [(char, &str); 34] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('ο', "omicron"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
];

/// An unbound word of up to this many distinct variables is their product.
pub const MAX_JUXTAPOSED: usize = 4;

/// The words of the grammar that cannot be names.
pub const KEYWORDS: [&str; 14] =
    ["and", "div", "else", "false", "for", "if", "in", "mod", "not", "or", "return", "true", "use", "while"];

/// A Latin or Greek letter, other than the constant π.
pub fn is_variable_letter(letter: char) -> bool {
    letter.is_ascii_alphabetic() || matches!(letter, 'α'..='ω' | 'Α'..='Ω') && letter != 'π'
}

/// A letter or a Greek letter's name, with optional digits or a subscript: a variable that needs no `vars`.
pub fn is_variable_name(name: &str) -> bool {
    if let [letter] = name.as_bytes() {
        return letter.is_ascii_alphabetic();
    }
    let (stem, subscript) = name.split_once('_').unwrap_or((name, "0"));
    let stem = stem.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let is_letter = stem.chars().count() == 1 && stem.starts_with(is_variable_letter);
    let is_greek = || GREEK.iter().any(|(_, greek)| *greek == stem) && !["pi", "phi", "Pi", "Phi"].contains(&stem);
    // `x_1y` is x_1 times y.
    let is_index = subscript.split('_').all(|part| {
        !part.is_empty()
            && (!part.starts_with(|first: char| first.is_ascii_digit())
                || part.bytes().all(|byte| byte.is_ascii_digit()))
    });
    (is_letter || is_greek()) && is_index && !(subscript.contains('_') && subscript.starts_with(char::is_alphabetic))
}

/// The variables of which a word is the product, if it is one.
pub fn split_word(word: &str) -> Option<Vec<Symbol>> {
    let mut parts: Vec<Symbol> = Vec::new();
    let mut rest = word;
    while let Some(letter) = rest.chars().next() {
        let index = &rest[letter.len_utf8()..];
        let subscript = index.strip_prefix('_');
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let length = match subscript {
            Some(subscript) if digits(subscript) > 0 => 1 + digits(subscript),
            Some(subscript) if subscript.chars().count() == 1 => index.len(),
            _ => digits(index),
        };
        let part = Symbol::new(&rest[..letter.len_utf8() + length]);
        if !is_variable_letter(letter) || parts.contains(&part) || parts.len() == MAX_JUXTAPOSED {
            return None;
        }
        rest = &index[length..];
        parts.push(part);
    }
    Some(parts).filter(|parts| parts.len() > 1)
}

/// The built-ins that take a word which could be a product. Those that came later leave it its meaning.
const TAKEN_BY_BUILTINS: [&str; 35] = [
    "abs", "base", "ceil", "crt", "den", "det", "dlog", "fib", "gcd", "gf", "help", "hnf", "lc", "lcm", "len", "lift",
    "lm", "lt", "max", "mcd", "mdc", "min", "norm", "num", "phi", "plot", "poly", "prod", "prs", "rank", "size",
    "sort", "sqrt", "sum", "xgcd",
];

pub fn is_taken_by_builtin(word: &str) -> bool {
    TAKEN_BY_BUILTINS.iter().any(|taken| taken.eq_ignore_ascii_case(word))
}

/// The function of analysis that a word such as `sin` or `cosx` starts with, and the rest of the word.
pub fn transcendental(word: &str) -> Option<(&str, &str)> {
    let after = |name: &str| word.split_at_checked(name.len()).filter(|(start, _)| start.eq_ignore_ascii_case(name));
    let is_argument = |(_, rest): &(&str, &str)| {
        rest.starts_with(['x', 'y', 'z', 't']) || rest.starts_with(|first: char| first.is_ascii_digit())
    };
    ["sin", "cos", "tan", "log", "exp"].into_iter().find_map(after).or_else(|| after("ln").filter(is_argument))
}

/// Whether these letters, in alphabetical order, would not read back as their product.
pub fn is_taken(word: &str) -> bool {
    let is_among = |words: &[&str]| words.iter().any(|taken| taken.eq_ignore_ascii_case(word));
    is_taken_by_builtin(word)
        || transcendental(word).is_some()
        || is_among(&KEYWORDS)
        || is_among(&["ans", "chi", "mu", "nu"])
}
