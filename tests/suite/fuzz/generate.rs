//! Random scripts: calls with arguments of every kind, the manual's examples with parts swapped, trees
//! from the grammar, and damaged text.

use fastrand::Rng;

const REFERENCE: &str = include_str!("../../../docs/functions.md");

const VALUES: &str = r#"0 | 1 | -1 | 2 | 3 | 4 | 5 | 7 | 8 | 12 | -6 | 16 | 37 | 101 | 1/2 | -7/3 | sqrt(2) | I | 1 + sqrt(-3)
    | approx(1/3) | true | "" | "+" | "101" | "é<$" | x | y | a | -x | 2x | x + 1 | x^2 | x^2 + 1 | x^2 - 2 | 2x^2 - 2 | x/2 + 1/3
    | (x + 1)^2 | x^4 + 1 | x^6 - 1 | 6x^3 + 5x - 4 | x*y | x^2 + y^2 - 1 | x*y - z | (x + y)^2 | a*x^2 + a + 1 | sqrt(2)*x + 1
    | 1/x | (x + 1)/(x*y) | (x^2 + 1 mod 2) | (2x + 2 mod 4) | (3 in Z/6) | (0 in GF(5)) | (a in GF(4)) | (a*x in Q[a]/(a^2))
    | [] | [0] | [1] | [2, 3] | [0, 0] | [4, 6, -1] | [x] | [x, y] | [x, x] | [x^2, x*y - 1] | [x + 1, x - 1] | [1/x] | [[]]
    | [[0]] | [[1, 2], [3, 4]] | [[1, 2], [2, 4]] | [[1, 2, 3]] | [[1], [2, 3]] | [[x, 1], [1/2, y]] | [(1, 2), (2, 3)] | [(0, 0)]
    | () | (1, 2) | x = 1 | x^2 = y | 0 = 0 | 1 = 0 | x = 1 mod 4 | 2x = 3y mod 6 | x^2 = 1 mod 8 | p = x mod x^2 + 1
    | factor(12) | factor(x^2 - 1) | solve(x^2 = 2) | solve(x*y = 0) | groebner([x^2 - y, y^2]) | roots(x^3 - 2) in C
    | {} | {1, 2} | {x, 1/x, "a"} | {1: 2} | {(1, 2): [x]} | (k -> k^2) | ((a, b) -> a < b) | (k -> k > 1) | isprime | ideal(x, y^2)
    | groebner([x - y^2, y^3], order: lex)[1] | diff(9x) | (x^3)' | (12)_3 | Z_9 | F4 | R[x]/(x^2 + 1) | (1 + a in Z[a]/(a^2 + 1))
    | Z | Q | R | C | Z/6 | GF(2) | GF(9) | Q[x] | Q(sqrt(2)) | Q[a]/(a^3 - 2) | GF(2)[a]/(a^2) | (Z/4)[a]/(a^2 + 1)"#;

/// These reach the limits, or would run for long without them.
const HARSH_VALUES: &str = "1000 | 10^5 | 10^7 | 10^9 | 2^31 | 2^32 | 2^61 - 1 | 2^63 - 1 | 2^63 | -2^63 | 2^64 | 2^64 + 13 | 10^30
    | 2^521 - 1 | 10^1000 + 1 | 3^100000 | 1/10^400 | x^1000 + x + 1 | x^100000 - 2 | x^(10^9) + 1 | x^(2^62) + y | (x + y + z)^12 + 1
    | 10^400*x^2 + x - 1 | x^300*y^300 - x + 1 | 1..300 | [x^(2^40) - y, x*y - 1] | GF(2^64) | GF(2^61 - 1) | Z/10^20 | Z/3000";

const RINGS: &str = "Z | Q | R | C | GF(2) | GF(3) | GF(7) | Z/4 | Z/6 | GF(4) | GF(9) | GF(2^89 - 1) | Z/2^70 | Q(sqrt(2)) | Q(I)
    | Q[a]/(a^3 - 2) | Q[a]/(a^2 - 1) | Q[a]/(3a^2 - 2) | Q[a]/(a - 1) | Z[a]/(a^2 + 1) | GF(2)[a]/(a^3 + 1) | (Z/4)[a]/(a^2 + 1)
    | GF(3)[x] | Q[x] | Z[x] | Q[a, b]/(a^2 - 2, b^2 - a) | GF(4)[b]/(b^2 + b + a) | Z_8 | R[a]/(a^2 + 1) | Q(I)[a]/(a^2 - 2)";

const OPERATORS: &str =
    "+ | - | * | / | ^ | % | div | mod | in | == | != | < | >= | and | or | .. | = | ≡ | ∣ | ∪ | ∩ | -> | not in | ";
const SPLINTERS: &str = r#"( | ) | [ | ] | { | } | , | ; | : | " | “ | \ | \frac | \pmod | ^{ | _ | ² | ₁ | √ | ! | . | # | e | 0x | é | 𝑥
    | for | if | else | return | use | vars | steps | quiz | ans | ? | $ | ' | ∣ | （ | ） | += | -> | global | lex | >"#;

struct Function {
    name: &'static str,
    parameters: usize,
    options: Vec<&'static str>,
    methods: Vec<&'static str>,
}

pub struct Generator {
    random: Rng,
    values: Vec<&'static str>,
    functions: Vec<Function>,
    examples: Vec<&'static str>,
}

fn items(list: &'static str) -> Vec<&'static str> {
    list.split('|').map(str::trim).collect()
}

fn function(entry: &'static str) -> Option<Function> {
    let bullets = || entry.lines().filter_map(|line| line.strip_prefix("- `")?.split('`').next());
    Some(Function {
        name: entry.lines().next()?,
        parameters: entry.split('`').nth(1)?.split(',').count(),
        options: bullets().filter_map(|bullet| bullet.strip_suffix(':')).chain(["depth", "full"]).collect(),
        methods: bullets().filter(|bullet| bullet.starts_with("method: ")).collect(),
    })
}

impl Generator {
    pub fn new(seed: u64, is_harsh: bool) -> Self {
        Self {
            random: Rng::with_seed(seed),
            values: [items(VALUES), if is_harsh { items(HARSH_VALUES) } else { Vec::new() }].concat(),
            functions: REFERENCE.split("\n### ").skip(1).filter_map(function).collect(),
            examples: REFERENCE.lines().filter_map(|line| line.strip_prefix("> ")).collect(),
        }
    }

    fn pick(&mut self, list: &'static str) -> &'static str {
        self.random.choice(items(list)).unwrap()
    }

    fn value(&mut self) -> String {
        self.random.choice(&self.values).unwrap().to_string()
    }

    pub fn script(&mut self) -> String {
        let expression = match self.random.u8(..10) {
            0..4 => self.call(0),
            4..7 => self.varied_example(),
            _ => self.expression(3),
        };
        let manner = ["", "", "steps ", "steps ", "quiz "][self.random.usize(..5)];
        let (ring, other) = (self.pick(RINGS), self.expression(1));
        let script = match self.random.u8(..12) {
            0..2 => format!("use {ring}\n{manner}{expression}"),
            2..4 => format!("{manner}{expression} in {ring}"),
            4 => format!("{manner}{expression} mod {}", self.value()),
            5 => format!("f = {expression}\nf\nf({other})\nf[1] = f\nfor (u, v) in f {{ u; v }}"),
            6 => format!("g(x) = {{ if {other} {{ return x }}; {expression} }}\n{manner}g({})\ng", self.value()),
            _ => format!("{manner}{expression}"),
        };
        if self.random.u8(..8) == 0 { self.damaged(&script) } else { script }
    }

    fn call(&mut self, depth: u32) -> String {
        let index = self.random.usize(..self.functions.len());
        let count = self.functions[index].parameters + [1, 1, 1, 1, 1, 0, 2][self.random.usize(..7)] - 1;
        let arguments: Vec<_> = (0..count).map(|_| self.expression(depth)).collect();
        let options = self.options(index);
        format!("{}({}{options})", self.functions[index].name, arguments.join(", "))
    }

    fn options(&mut self, index: usize) -> String {
        let value = self.value();
        let Function { options, methods, .. } = &self.functions[index];
        let method = self.random.choice(methods).filter(|_| self.random.bool()).map(|method| format!(", {method}"));
        let option = self
            .random
            .choice(options)
            .filter(|_| self.random.u8(..5) == 0)
            .map(|option| format!(", {option}: {value}"));
        method.unwrap_or_default() + &option.unwrap_or_default()
    }

    /// An example keeps the shape that its function wants, so the call gets past the checks of its arguments.
    fn varied_example(&mut self) -> String {
        let mut text = self.random.choice(&self.examples).unwrap().to_string();
        for _ in 0..self.random.usize(1..4) {
            let places = text.match_indices(|letter: char| letter.is_ascii_digit()).map(|(at, _)| at);
            if let Some(at) = self.random.choice(places.collect::<Vec<_>>()) {
                let other =
                    if self.random.bool() { self.random.u8(..13).to_string() } else { format!("*({})", self.value()) };
                text.replace_range(at + usize::from(other.starts_with('*'))..at + 1, &other);
            }
        }
        let index = self.functions.iter().position(|function| text.starts_with(&format!("{}(", function.name)));
        if let Some((index, end)) = index.zip(text.rfind(')')) {
            text.insert_str(end, &self.options(index));
        }
        text
    }

    fn expression(&mut self, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.value() };
        let (left, right) = (self.expression(depth), self.expression(depth));
        match self.random.u8(..12) {
            0..4 => format!("({left}) {} ({right})", self.pick(OPERATORS)),
            4 => format!("{left} {} {right}", self.pick(OPERATORS)),
            5 => format!(
                "{}({left}){}",
                ["-", "√", "not ", ""][self.random.usize(..4)],
                ["!", ""][self.random.usize(..2)]
            ),
            6 => format!("[{left}, {right}]"),
            7 => format!("({left})[{right}]"),
            8 => format!("[{left} for x in {right}]"),
            9 => self.call(depth),
            _ => left,
        }
    }

    fn damaged(&mut self, script: &str) -> String {
        let mut letters: Vec<char> = script.chars().collect();
        for _ in 0..self.random.usize(1..4) {
            let start = self.random.usize(..=letters.len());
            let end = letters.len().min(start + self.random.usize(..3));
            letters.splice(start..end, if self.random.bool() { self.pick(SPLINTERS) } else { "" }.chars());
        }
        letters.into_iter().collect()
    }
}
