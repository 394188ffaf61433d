//! An exercise as a paper sets it: `crt([1, 2], [3, 5])` becomes "Solve the system x ≡ 1 (mod 3), x ≡ 2 (mod 5)."
//!
//! It goes by the syntax alone, so nothing is worked out on the way.

mod curves;
mod formulas;

use algebra::symbol::Symbol;
use steps::language::Language;
use steps::trace::{Content, Hole, Line, Step, Table, Template, formula, words};
use steps::value::{Tree, Value};

use crate::builtins::{self, Builtin, Topic};
use crate::syntax::{self, Application, Binary, Expression, Kind, StatementKind};

/// Anything deeper is shown as it was typed.
const MAX_DEPTH: usize = 40;
/// The functions that are signs on paper.
const NOTATION: [&str; 3] = ["sqrt", "abs", "root"];

/// A sentence, and after it the matrix that it speaks of.
pub fn task(problem: &str, language: Language) -> (Line, Option<Table>) {
    let mut writer =
        Writer { problem, language, matrix: None, is_over_rationals: true, modulus: None, has_points: false };
    let sentence = match syntax::parse(problem).ok().and_then(|mut statements| statements.pop()).map(|last| last.kind) {
        Some(StatementKind::Expression(whole)) if is_shallow(&whole, MAX_DEPTH) => writer.sentence(&whole),
        _ => words!("task-find", subject = problem),
    };
    (sentence, writer.matrix)
}

/// Steps that are headed by the call of an exercise, with its sentence in the place of that.
pub fn typeset(steps: &[Step], language: Language) -> Option<Vec<Step>> {
    let [Step::Heading(heading), rest @ ..] = steps else { return None };
    let is_exercise = heading.template == Template::Words(key!("exercise-heading", problem));
    let Content::Value(Value::Text(problem)) = &heading.holes.first().filter(|_| is_exercise)?.content else {
        return None;
    };
    let (problem, matrix) = task(problem, language);
    let heading = Step::Heading(words!("exercise-heading", problem));
    Some([heading].into_iter().chain(matrix.map(Step::Table)).chain(rest.iter().cloned()).collect())
}

fn is_shallow(expression: &Expression, room: usize) -> bool {
    room > 0 && !expression.any_child(&mut |child| !is_shallow(child, room - 1))
}

fn items(expression: &Expression) -> Option<&[Expression]> {
    if let Kind::List(items) | Kind::Tuple(items) = &expression.ungrouped().kind { Some(items) } else { None }
}

struct Writer<'a> {
    problem: &'a str,
    language: Language,
    matrix: Option<Table>,
    /// No ring or modulus is named.
    is_over_rationals: bool,
    /// Of the whole exercise, until a congruence has shown it.
    modulus: Option<Line>,
    /// Its pairs are points of a curve.
    has_points: bool,
}

impl Writer<'_> {
    fn sentence(&mut self, whole: &Expression) -> Line {
        let (mut core, mut remarks) = (whole.ungrouped(), Vec::new());
        while let Kind::Binary(operator @ (Binary::Modulo | Binary::In), body, right) = &core.kind {
            if let (Binary::In, Some(curve)) = (operator, self.curve(right)) {
                remarks.push(words!("task-on-curve", curve));
                (core, self.is_over_rationals, self.has_points) = (body.ungrouped(), false, true);
                continue;
            }
            let ring = self.ring(right).filter(|_| *operator == Binary::In);
            let modulus = match (operator, ring) {
                (Binary::Modulo, _) => self.modulus.replace(self.line(right)),
                (_, Some(ring)) => {
                    remarks.push(words!("task-in-ring", ring));
                    None
                }
                _ => break,
            };
            remarks.extend(modulus.map(|modulus| words!("task-modulo", modulus)));
            (core, self.is_over_rationals) = (body.ungrouped(), false);
        }
        let application = if let Kind::Apply(application) = &core.kind { Some(&**application) } else { None };
        let builtin =
            application.and_then(|own| builtins::find(own.name.as_str())).filter(|own| !NOTATION.contains(&own.name));
        let request = match builtin.zip(application) {
            Some((builtin, application)) => {
                remarks.extend(
                    application.settings.iter().filter_map(|(name, _, value)| self.option(builtin, name, value)),
                );
                let has_order = application.settings.iter().any(|(name, ..)| name.as_str() == "order");
                if builtin.topic == Topic::Ideals
                    && builtin.name != "groebner"
                    && builtin.option_names().contains(&"order")
                    && !has_order
                {
                    remarks.push(words!("task-option", name = "order", value = "grevlex"));
                }
                self.request(builtin, application)
            }
            None if matches!(core.kind, Kind::Binary(operator, ..) if operator != Binary::Power) => {
                words!("task-decide", claim = self.line(core))
            }
            None if self.has_points => words!("task-work-out", subject = self.points(core)),
            None if self.modulus.is_some() => words!("task-work-out", subject = self.line(core)),
            None => words!("task-simplify", subject = self.line(core)),
        };
        let modulus = self.modulus.take().map(|modulus| words!("task-modulo", modulus));
        let sentences = Hole::joined([request].into_iter().chain(modulus).chain(remarks), " ");
        words!("task-sentences", sentences)
    }

    fn option(&self, builtin: &Builtin, name: &Symbol, value: &Expression) -> Option<Line> {
        let typed = value.span.of(self.problem);
        let method = builtin.method_entries().into_iter().find(|(method, _)| method.eq_ignore_ascii_case(typed));
        Some(match (name.as_str(), method) {
            ("depth" | "full", _) => return None,
            ("order", _) if builtin.name == "groebner" => return None,
            ("method", Some((method, summary))) => {
                words!("task-method", method, summary = self.language.phrase(summary).replace('`', ""))
            }
            ("unknowns", _) => {
                words!("task-unknowns", unknowns = self.listed(items(value).unwrap_or(std::slice::from_ref(value))))
            }
            ("base", _) => words!("task-base-of-work", base = self.line(value)),
            _ => words!("task-option", name = name.as_str(), value = typed),
        })
    }

    fn request(&mut self, builtin: &Builtin, application: &Application) -> Line {
        let arguments = &*application.arguments;
        let is_number = |subject: &Expression| !subject.any(&mut |part| part.as_name().is_some());
        if let [subject] = arguments
            && let Some(request) = self.of_matrix(builtin.name, subject)
        {
            return request;
        }
        if let Some(request) = self.of_curve(builtin.name, arguments) {
            return request;
        }
        let lines: Vec<_> = arguments.iter().map(|argument| self.line(argument)).collect();
        let of_matrix = match (builtin.name, &*lines) {
            ("eigenvectors", [_, eigenvalue]) => Some(words!("task-eigenvectors", eigenvalue = eigenvalue.clone())),
            ("solve", [_, right]) if items(&arguments[1]).is_some() && is_number(&arguments[1]) => {
                Some(words!("task-matrix-system", right = right.clone()))
            }
            ("leastsquares", [_, right]) => Some(words!("task-least-squares", right = right.clone())),
            _ => None,
        };
        if let Some(request) = of_matrix.and_then(|request| self.with_matrix(request, &arguments[0])) {
            return request;
        }
        let vectors = |index: usize| self.listed(items(&arguments[index]).unwrap_or_default());
        let all = Hole::joined(lines.clone(), ", ");
        let at = |index: usize| lines[index].clone();
        let factor = |index: usize| self.tree(&arguments[index]);
        match (builtin.name, arguments) {
            ("solve", [first, ..]) if items(first).is_none_or(|rows| rows.iter().all(|row| items(row).is_none())) => {
                self.equations(arguments)
            }
            ("crt", [residues, moduli])
                if is_number(moduli) && items(residues).is_some() && items(moduli).is_some() =>
            {
                let pairs = items(residues).into_iter().flatten().zip(items(moduli).into_iter().flatten());
                let congruences =
                    pairs.map(|(residue, modulus)| formula!("x ≡ {} (mod {})", self.line(residue), self.line(modulus)));
                words!("task-system", equations = self.apart(congruences))
            }
            ("dot", [_, _]) => words!("task-dot", u = at(0), v = at(1)),
            ("cross", [_, _]) => words!("task-cross", u = at(0), v = at(1)),
            ("isindependent", [list]) if items(list).is_some() => words!("task-independent", vectors = vectors(0)),
            ("gramschmidt", [list]) if items(list).is_some() => words!("task-gram-schmidt", vectors = vectors(0)),
            ("coordinates", [_, basis]) if items(basis).is_some() => {
                words!("task-coordinates", vector = at(0), basis = vectors(1))
            }
            ("spansum" | "spanintersect", [first, second]) if items(first).and(items(second)).is_some() => {
                words!("task-two-spans", function = builtin.name, first = vectors(0), second = vectors(1))
            }
            ("expand", [_]) => words!("task-expand", subject = at(0)),
            ("factor", [subject]) if is_number(subject) => words!("task-factor-number", subject = at(0)),
            ("factor", [_]) => words!("task-factor", subject = at(0)),
            ("completesquare", [_]) => words!("task-complete-square", subject = at(0)),
            ("apart", [_]) => words!("task-partial-fractions", subject = at(0)),
            ("sqfree", [_]) => words!("task-square-free", subject = at(0)),
            ("roots", [_]) if self.is_over_rationals => words!("task-rational-roots", subject = at(0)),
            ("roots", [_]) => words!("task-roots", subject = at(0)),
            ("sturm", [_, _, _]) => words!("task-count-roots", subject = at(0), low = at(1), high = at(2)),
            ("divisors", [_]) => words!("task-divisors", subject = at(0)),
            ("discriminant", [_]) => words!("task-discriminant", subject = at(0)),
            ("diff", [_]) => words!("task-derivative", subject = at(0)),
            ("isprime", [_]) => words!("task-is-prime", subject = at(0)),
            ("isirreducible", [_]) => words!("task-is-irreducible", subject = at(0)),
            ("phi", [_]) => words!("task-find", subject = formula!("φ({})", all)),
            ("gcd", _) => words!("task-find", subject = formula!("gcd({})", all)),
            ("lcm", _) => words!("task-find", subject = formula!("lcm({})", all)),
            ("xgcd", [_, _]) => words!("task-bezout", a = at(0), b = at(1)),
            ("divmod", [_, _]) => words!("task-divide", dividend = at(0), divisor = at(1)),
            ("ruffini", [_, point]) => {
                let variable = first_variable(&arguments[0]).filter(|_| is_number(point));
                let linear = variable.map(|variable| match factor(1) {
                    Tree::Negative(size) => Tree::sum([Tree::leaf(variable), *size]),
                    root => Tree::sum([Tree::leaf(variable), root.negative()]),
                });
                words!("task-ruffini", dividend = at(0), divisor = linear.map_or(at(1), Line::from))
            }
            ("multiply", [_, _]) => words!("task-work-out", subject = Tree::Product(vec![factor(0), factor(1)])),
            ("add", [_, _]) => words!("task-work-out", subject = formula!("{} + {}", at(0), at(1))),
            ("subtract", [_, _]) => words!("task-work-out", subject = formula!("{} - {}", at(0), at(1))),
            ("powmod", [_, _, _]) => {
                words!("task-power", power = Tree::Power(factor(0).into(), factor(1).into()), modulus = at(2))
            }
            ("inverse", [_, _]) => words!("task-inverse", element = at(0), modulus = at(1)),
            ("order", [_, _]) => words!("task-order", element = at(0), modulus = at(1)),
            ("primitiveroot", [_]) => words!("task-primitive-root", modulus = at(0)),
            ("sqrtmod", [_, _]) => words!("task-square-roots", element = at(0), modulus = at(1)),
            ("dlog", [_, _, _]) => {
                words!("task-logarithm", congruence = formula!("{}^x ≡ {} (mod {})", factor(0), at(1), at(2)))
            }
            ("base", [_, _]) => words!("task-to-base", number = at(0), base = at(1)),
            ("frombase", [_, _]) => words!("task-from-base", digits = at(0), base = at(1)),
            ("resultant", [_, _]) => words!("task-resultant", f = at(0), g = at(1)),
            ("interpolate", [points]) if items(points).is_some() => {
                words!("task-interpolate", points = self.listed(items(points).unwrap_or_default()))
            }
            ("groebner", [generators]) if items(generators).is_some() => {
                let order = application.settings.iter().find(|(name, ..)| name.as_str() == "order");
                let order = order.map_or("grevlex", |(_, _, value)| value.span.of(self.problem));
                words!("task-groebner", generators = self.listed(items(generators).unwrap_or_default()), order)
            }
            _ => {
                let meaning = builtin.summary(self.language).replace('`', "");
                let call = formula!("{}({})", builtin.name, all);
                words!(
                    "task-call",
                    call,
                    signature = builtin.signature().split(" [").next().unwrap_or_default(),
                    meaning
                )
            }
        }
    }

    fn of_matrix(&mut self, function: &str, subject: &Expression) -> Option<Line> {
        let request = match function {
            "det" => words!("task-determinant"),
            "inverse" => words!("task-inverse-matrix"),
            "rank" => words!("task-rank"),
            "rref" => words!("task-echelon"),
            "kernel" => words!("task-kernel"),
            "adjugate" => words!("task-adjugate"),
            "charpoly" => words!("task-characteristic-polynomial"),
            "hnf" => words!("task-hermite"),
            "smith" => words!("task-smith"),
            "image" => words!("task-image"),
            "rowspace" => words!("task-row-space"),
            "eigenvalues" => words!("task-eigenvalues"),
            "minpoly" => words!("task-minimal-polynomial"),
            "diagonalize" => words!("task-diagonalize"),
            "jordan" => words!("task-jordan"),
            "frobenius" => words!("task-frobenius"),
            "lu" => words!("task-lu"),
            _ => return None,
        };
        self.with_matrix(request, subject)
    }

    fn with_matrix(&mut self, request: Line, subject: &Expression) -> Option<Line> {
        let mut table = Table::new(true, Vec::new());
        for row in items(subject)? {
            table.push(items(row)?.iter().map(|entry| self.line(entry)).collect());
        }
        self.matrix = Some(table);
        Some(request)
    }

    fn equations(&mut self, arguments: &[Expression]) -> Line {
        let all = arguments.iter().flat_map(|argument| items(argument).unwrap_or(std::slice::from_ref(argument)));
        let (unknowns, equations): (Vec<_>, Vec<_>) =
            all.enumerate().partition(|(index, item)| *index > 0 && item.as_name().is_some());
        let modulus = self.modulus.take();
        let equation = |(_, item): &(usize, &Expression)| match (&item.ungrouped().kind, &modulus) {
            (Kind::Binary(Binary::Equation | Binary::Congruence, left, right), Some(modulus)) => {
                formula!("{} ≡ {} (mod {})", self.line(left), self.line(right), modulus.clone())
            }
            (Kind::Binary(operator, ..), _) if *operator != Binary::Power => self.line(item),
            (_, Some(modulus)) => formula!("{} ≡ 0 (mod {})", self.line(item), modulus.clone()),
            (_, None) => formula!("{} = 0", self.line(item)),
        };
        let request = match &*equations {
            [only] => words!("task-solve", equation = equation(only)),
            _ => words!("task-system", equations = self.apart(equations.iter().map(equation))),
        };
        if unknowns.is_empty() {
            return request;
        }
        let unknowns = Hole::joined(unknowns.iter().map(|(_, name)| self.line(name)), ", ");
        words!("task-sentences", sentences = Hole::joined([request, words!("task-unknowns", unknowns)], " "))
    }

    /// Each as a formula of its own, so that a line may break between them.
    fn apart(&self, formulas: impl Iterator<Item = Line>) -> Hole {
        Hole::joined(formulas.map(|formula| words!("task-sentences", sentences = formula)), ", ")
    }

    fn listed(&self, items: &[Expression]) -> Hole {
        self.apart(items.iter().map(|item| self.line(item)))
    }
}

fn first_variable(expression: &Expression) -> Option<Symbol> {
    let mut found = None;
    expression.each(&mut |part| found = found.take().or(part.as_name().cloned()));
    found
}
