//! What there is to say about one built-in function.

use std::ops::RangeInclusive;

use kernel::message::Key;
use steps::language::Language;

use crate::builtins::prelude::*;

/// The upper end of `arguments` for a function that takes any number.
pub const MANY: usize = usize::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Integers,
    Numerals,
    Residues,
    FiniteRings,
    Curves,
    Polynomials,
    Sizes,
    Factoring,
    Matrices,
    Ideals,
    Solving,
    Lists,
    Sets,
    Text,
    General,
}

impl Topic {
    pub const ALL: [(Self, Key); 15] = [
        (Self::Integers, key!("topic-integers")),
        (Self::Numerals, key!("topic-numerals")),
        (Self::Residues, key!("topic-residues")),
        (Self::FiniteRings, key!("topic-finite-rings")),
        (Self::Curves, key!("topic-curves")),
        (Self::Polynomials, key!("topic-polynomials")),
        (Self::Sizes, key!("topic-sizes")),
        (Self::Factoring, key!("topic-factoring")),
        (Self::Matrices, key!("topic-matrices")),
        (Self::Ideals, key!("topic-ideals")),
        (Self::Solving, key!("topic-solving")),
        (Self::Lists, key!("topic-lists")),
        (Self::Sets, key!("topic-sets")),
        (Self::Text, key!("topic-text")),
        (Self::General, key!("topic-general")),
    ];
}

/// What the plain numbers in a result are, which decides what `mod` and a bracket after the call do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gives {
    /// Values, which `mod` reduces.
    Values,
    /// Degrees, sizes and the like. They stay whole where the modulus served as the ring.
    Counts,
    /// Chosen representatives of residues, or symbols such as -1, which also stay.
    Representatives,
    /// Polynomials that turned out constant, if an argument is a polynomial.
    Polynomials,
    /// Those, whatever the arguments are.
    NewPolynomials,
}

pub struct Builtin {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub topic: Topic,
    /// The positional arguments as help shows them, such as `"a, m"`.
    pub parameters: &'static str,
    /// Checked before `run` is called.
    pub arguments: RangeInclusive<usize>,
    /// From this argument on, what is typed arrives as text and is not evaluated.
    pub quoted_from: usize,
    /// It only rounds its argument, so a `sqrt` there need not find its square factors.
    pub rounds: bool,
    pub gives: Gives,
    /// The arguments that name a variable to work with, as `x` does in `diff(f, x)`.
    pub variables_from: usize,
    /// In the argument at `function_place`, the name of a function stands for the function.
    pub takes_function: bool,
    pub function_place: usize,
    /// A large matrix of residues may arrive as words, and not as a list.
    pub takes_packed: bool,
    /// An argument may be an inequality, or have a variable under a root. It then arrives as `Nothing`, with a condition.
    pub takes_conditions: bool,
    /// A course sets it by hand, so `steps` must show work for it, which a test checks.
    #[cfg_attr(not(test), allow(dead_code))]
    pub is_set_by_hand: bool,

    /// Options other than `method:`, `depth:` and `full:`.
    pub settings: &'static [Setting],
    /// What `method:` takes. Where two have one name, help shows the summary of the first.
    pub methods: &'static [&'static dyn Listed],
    /// Input and its plain output, which a test holds true.
    pub examples: &'static [(&'static str, &'static str)],
    pub run: fn(&mut Call) -> Result<Value>,
}

impl Builtin {
    /// A start for `Builtin { examples: …, ..Builtin::new(…) }`.
    pub const fn new(
        topic: Topic,
        name: &'static str,
        parameters: &'static str,
        arguments: RangeInclusive<usize>,
        run: fn(&mut Call) -> Result<Value>,
    ) -> Self {
        Self {
            name,
            aliases: &[],
            topic,
            parameters,
            arguments,
            quoted_from: MANY,
            rounds: false,
            gives: Gives::Values,
            variables_from: MANY,
            takes_function: false,
            function_place: 0,
            takes_packed: false,
            takes_conditions: false,
            is_set_by_hand: !matches!(topic, Topic::Lists | Topic::Text | Topic::General),

            settings: &[],
            methods: &[],
            examples: &[],
            run,
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        std::iter::once(self.name).chain(self.aliases.iter().copied())
    }

    /// Its own options, and `method` if it has a choice of them.
    pub fn option_names(&self) -> Vec<&'static str> {
        self.settings.iter().map(|setting| setting.name).chain((!self.methods.is_empty()).then_some("method")).collect()
    }

    /// Each name that `method:` takes, with its summary.
    pub fn method_entries(&self) -> Vec<(&'static str, Key)> {
        let mut entries = Vec::new();
        for entry in self.methods.iter().flat_map(|family| family.entries()) {
            if entries.iter().all(|(name, _)| *name != entry.0) {
                entries.push(entry);
            }
        }
        entries
    }

    /// One or two sentences, which the catalogue has as `summary-NAME`.
    pub fn summary(&self, language: Language) -> String {
        language.find(&format!("summary-{}", self.name.to_lowercase())).unwrap_or_default()
    }

    pub fn signature(&self) -> String {
        format!("{}({})", self.name, self.parameters)
    }
}

/// An option, written `name: value` in a call.
#[derive(Clone, Copy)]
pub struct Setting {
    pub name: &'static str,
    pub kind: SettingKind,
    pub summary: Key,
}

#[derive(Clone, Copy)]
pub enum SettingKind {
    /// Any expression.
    Value,
    /// A function, or the name of one.
    Function,
    /// One of these bare words, which arrives as text.
    Word(&'static [&'static str]),
    /// `v: a..b` for any variable v, whatever `name` says. It arrives as the tuple `(a, b)`.
    Range,
}

impl Setting {
    pub const DIGITS: Self = Self::value("digits", key!("option-digits"));
    pub const EXACT: Self = Self::value("exact", key!("option-exact"));

    pub const fn value(name: &'static str, summary: Key) -> Self {
        Self { name, kind: SettingKind::Value, summary }
    }

    pub const fn word(name: &'static str, words: &'static [&'static str], summary: Key) -> Self {
        Self { name, kind: SettingKind::Word(words), summary }
    }
}
