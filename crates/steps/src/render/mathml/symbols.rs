//! The commands of LaTeX, amsmath and amssymb that stand for one character or one word.

use crate::spelling::GREEK;

const OPERATORS: &str = "cdot⋅ cdot· times× div÷ pm± mp∓ ast∗ circ∘ bullet∙ star⋆ oplus⊕ otimes⊗ equiv≡ ne≠ neq≠ le≤ leq≤ \
    leqslant⩽ ge≥ geq≥ geqslant⩾ ll≪ gg≫ approx≈ sim∼ simeq≃ cong≅ propto∝ prec≺ succ≻ mid∣ nmid∤ parallel∥ perp⊥ in∈ \
    notin∉ ni∋ subset⊂ subseteq⊆ subsetneq⊊ supset⊃ supseteq⊇ cup∪ cap∩ setminus∖ to→ rightarrow→ leftarrow← \
    longrightarrow⟶ leftrightarrow↔ mapsto↦ Rightarrow⇒ Leftarrow⇐ Leftrightarrow⇔ implies⟹ iff⟺ land∧ wedge∧ lor∨ vee∨ \
    neg¬ forall∀ exists∃ sum∑ prod∏ int∫ bigcup⋃ bigcap⋂ dots… ldots… cdots⋯ vdots⋮ ddots⋱ surd√ prime′ colon: checkmark✓";

const FENCES: &str =
    "lfloor⌊ rfloor⌋ lceil⌈ rceil⌉ langle⟨ rangle⟩ Vert‖ lVert‖ rVert‖ vert| lvert| rvert| lbrace{ rbrace}";

const LETTERS: &str = "infty∞ emptyset∅ varnothing∅ partial∂ nabla∇ ellℓ varphiφ varepsilonε varthetaϑ square□";

const WORDS: [&str; 20] = [
    "gcd", "deg", "det", "dim", "ker", "min", "max", "inf", "sup", "lim", "log", "ln", "exp", "sin", "cos", "tan",
    "arg", "hom", "arcsin", "arctan",
];

pub enum Symbol {
    Operator(char),
    /// It may follow `\left` and `\right`.
    Fence(char),
    Letter(char),
    Word,
}

/// Each entry is a name with its character after it.
fn entries(table: &'static str) -> impl Iterator<Item = (&'static str, char)> {
    table.split(' ').filter_map(|entry| entry.char_indices().last().map(|(at, sign)| (&entry[..at], sign)))
}

fn letters() -> impl Iterator<Item = (&'static str, char)> {
    entries(LETTERS)
        .chain(GREEK.into_iter().filter(|(_, name)| *name != "omicron").map(|(letter, name)| (name, letter)))
}

pub fn symbol(command: &str) -> Option<Symbol> {
    let named = |(name, sign): (&str, char)| (name == command).then_some(sign);
    match command {
        "{" | "}" => command.chars().next().map(Symbol::Fence),
        "|" => Some(Symbol::Fence('‖')),
        "%" | "#" | "&" | "$" | "_" => command.chars().next().map(Symbol::Letter),
        _ if WORDS.contains(&command) => Some(Symbol::Word),
        _ => (entries(OPERATORS).find_map(named).map(Symbol::Operator))
            .or_else(|| entries(FENCES).find_map(named).map(Symbol::Fence))
            .or_else(|| letters().find_map(named).map(Symbol::Letter)),
    }
}

/// The name of the command for a character.
pub fn command(sign: char) -> Option<&'static str> {
    entries(OPERATORS).chain(entries(FENCES)).chain(letters()).find(|(_, own)| *own == sign).map(|(name, _)| name)
}

pub const BLACKBOARD: [(char, char); 7] =
    [('C', 'ℂ'), ('H', 'ℍ'), ('N', 'ℕ'), ('P', 'ℙ'), ('Q', 'ℚ'), ('R', 'ℝ'), ('Z', 'ℤ')];

/// Unicode has these in a run, apart from those that it had already.
pub fn blackboard(letter: char) -> Option<char> {
    let in_run = || char::from_u32(0x1D538 + u32::from(letter) - u32::from('A'));
    letter.is_ascii_uppercase().then_some(())?;
    BLACKBOARD.iter().find(|(plain, _)| *plain == letter).map(|(_, own)| *own).or_else(in_run)
}

/// What `latex::escape` writes as a command.
pub fn in_text(command: &str) -> Option<char> {
    let table = "textbackslash\\ textasciicircum^ textasciitilde~ textless< textgreater> textbar| textasciigrave` ## $$ %% && __ {{ }}";
    entries(table).find(|(name, _)| *name == command).map(|(_, sign)| sign)
}
