//! Lines as they arrive. The first of a problem decides what the others are: claims that must hold, or equations that
//! must keep its solutions.

use super::claim::is_missing;
use super::equations::Problem;
use super::forms::{is_solved, lone_variable};
use super::sets::Extra;
use super::{AnswerForm, Checked, Claim, Lead, Link, Relation, Setting, Statement, Verdict};
use crate::prelude::*;
use crate::trace::{Step, Template};

/// What a line turned out to be.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// An expression alone, which the next line carries on.
    Expression,
    Claim,
    /// The state of the problem.
    Condition,
    /// `u = x^2`.
    Definition,
}

#[derive(Clone)]
struct Last {
    statement: Statement,
    role: Role,
    /// Its place among the steps. An exercise has none.
    step: Option<usize>,
}

/// The lines of one problem.
#[derive(Clone, Default)]
struct Passage {
    lines: usize,
    last: Option<Last>,
    problem: Option<Problem>,
    definitions: Vec<(Symbol, Tree)>,
    /// The letters so far, none of which a definition can take.
    letters: Vec<Symbol>,
    /// The line before could not be read, so nothing can be held against it.
    is_broken: bool,
    has_been_broken: bool,
}

#[derive(Clone, Default)]
pub struct Judge {
    steps: Vec<Step>,
    passage: Passage,
    pub form: Option<AnswerForm>,
    /// That of the exercise, which a first line that starts with `~` goes on from.
    pub matrix: Option<Value>,
    /// It marks work on an exercise, which is one problem and may end in just its answer.
    is_exercise: bool,
    /// The first step that is new or revised since `take_news`.
    news: usize,
}

/// The verdict on each line, and on the whole.
#[derive(Clone, Debug)]
pub struct Report {
    pub steps: Vec<Step>,
    /// Never `Given`.
    pub verdict: Verdict,
}

impl Report {
    pub fn lines(&self) -> impl Iterator<Item = &Checked> {
        self.steps.iter().filter_map(|step| if let Step::Checked(line) = step { Some(&**line) } else { None })
    }

    pub fn first_wrong(&self) -> Option<&Checked> {
        self.lines().find(|line| line.verdict == Verdict::Wrong)
    }

    /// `true`, `false` or `undecided`.
    pub fn value(&self) -> Value {
        match self.verdict {
            Verdict::Undecided => Arranged { value: "undecided".into(), form: Form::Word }.into(),
            verdict => (verdict != Verdict::Wrong).into(),
        }
    }
}

fn setting<'a>(statement: &'a Statement, context: &'a Context) -> Setting<'a> {
    Setting { context, ring: statement.ring.as_deref() }
}

impl Judge {
    /// For work on an exercise: an expression to carry on, or a condition to solve. `letters` are those in its text.
    pub fn of_exercise(start: Option<Statement>, letters: Vec<Symbol>, context: &Context) -> Result<Self> {
        let mut passage = Passage { letters, lines: 1, ..Passage::default() };
        if let Some(statement) = start {
            let role = if matches!(statement.claim, Claim::Bare(..)) { Role::Expression } else { Role::Condition };
            if role == Role::Condition {
                passage.problem = Some(Problem::new(&statement, true, context)?);
            }
            passage.last = Some(Last { statement, role, step: None });
        }
        Ok(Self { passage, is_exercise: true, ..Self::default() })
    }

    /// The steps that are new or revised since the last call.
    pub fn take_news(&mut self) -> &[Step] {
        &self.steps[std::mem::replace(&mut self.news, self.steps.len())..]
    }

    /// The last line, with its names replaced and its left side filled in.
    pub fn last_line(&self) -> Option<&Statement> {
        let last = self.passage.last.as_ref().filter(|last| last.step.is_some() && !self.passage.is_broken);
        last.map(|last| &last.statement)
    }

    /// What the work on an equation has come to, as one line.
    pub fn reached(&self) -> Option<Statement> {
        let (claim, last) = (self.passage.problem.as_ref()?.reached(), self.last_line()?);
        Some(Statement { claim, lead: Lead::Equivalent, ..last.clone() })
    }

    /// Whether that has no solution which a `=>` brought in.
    pub fn is_exact(&self, context: &Context) -> Result<bool> {
        let extra = self.passage.problem.as_ref().map(|problem| problem.to_reject(context)).transpose()?;
        Ok(extra.flatten().is_none_or(|extra| extra.is_nothing()))
    }

    fn record(&mut self, number: usize, typed: String, formula: Option<Line>, checked: Checked) {
        self.steps.push(Step::Checked(Checked { number, typed, formula, ..checked }.into()));
    }

    /// Adds to the verdict on the last line.
    pub fn revise(&mut self, more: Checked) {
        let place = self.steps.iter().rposition(|step| matches!(step, Step::Checked(_)));
        if let Some((place, Step::Checked(line))) = place.map(|place| (place, &mut self.steps[place])) {
            if more.verdict > line.verdict || !more.remarks.is_empty() {
                self.news = self.news.min(place);
            }
            line.add(more);
        }
    }

    /// A title, which ends the problem before it.
    pub fn push_heading(&mut self, title: &str, context: &Context) -> Result<()> {
        if !self.is_exercise {
            self.close(context)?;
        }
        let title: String = title.chars().filter(|letter| !letter.is_control()).collect();
        self.steps.push(Step::Heading(words!("check-title", title)));
        Ok(())
    }

    pub fn has_lines(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Checked(_)))
    }

    /// A line that could not be read or worked out.
    pub fn push_failure(&mut self, number: usize, typed: &str, error: &Error, context: &Context) -> Result<()> {
        let checked = Setting { context, ring: None }.failure(error)?;
        self.record(number, typed.to_owned(), None, checked);
        (self.passage.is_broken, self.passage.has_been_broken) = (true, true);
        Ok(())
    }

    pub fn push(&mut self, mut statement: Statement, context: &Context) -> Result<()> {
        if self.starts_anew(&statement, context)? {
            self.close(context)?;
        }
        self.reconsider_start(&statement, context)?;
        let (role, checked) = match self.judge(&mut statement, context) {
            Ok(outcome) => outcome,
            Err(error) => return self.push_failure(statement.number, &statement.typed, &error, context),
        };
        self.record(statement.number, statement.typed.clone(), statement.formula.take(), checked);
        let passage = &mut self.passage;
        let fresh: Vec<_> =
            statement.claim.variables().into_iter().filter(|name| !passage.letters.contains(name)).collect();
        passage.letters.extend(fresh);
        passage.last = Some(Last { statement, role, step: Some(self.steps.len() - 1) });
        (passage.lines, passage.is_broken) = (passage.lines + 1, false);
        Ok(())
    }

    /// A gap ends only what is finished, since a file may have a blank line after every line.
    fn starts_anew(&self, next: &Statement, context: &Context) -> Result<bool> {
        let Some(last) = self.passage.last.as_ref().filter(|_| next.follows_gap && !self.is_exercise) else {
            return Ok(false);
        };
        Ok(next.lead == Lead::Equivalent
            && match &self.passage.problem {
                Some(problem) => self.passage.lines > 1 && problem.gives_way_to(next, context)?,
                None => last.role == Role::Claim,
            })
    }

    /// `(x + 1)^2 = x^2 + 1` was taken for an equation, and a line that carries its right side on shows it to be a claim.
    fn reconsider_start(&mut self, next: &Statement, context: &Context) -> Result<()> {
        let Some(last) = self.passage.last.clone().filter(|last| last.step.is_some() && !self.passage.is_broken) else {
            return Ok(());
        };
        let is_formula = last.statement.claim.links().first().is_some_and(|link| lone_variable(&link.left).is_some());
        if self.passage.lines == 1 && last.role == Role::Condition && next.lead == Lead::Carried && !is_formula {
            self.revise(setting(&last.statement, context).claim(&last.statement.claim)?);
            (self.passage.problem, self.passage.last) = (None, Some(Last { role: Role::Claim, ..last }));
        }
        Ok(())
    }

    fn judge(&mut self, statement: &mut Statement, context: &Context) -> Result<(Role, Checked)> {
        let written = statement.claim.clone();
        let defined = self.definitions(statement);
        if !defined.is_empty() {
            return self.define(defined, statement, context);
        }
        statement.claim = statement.claim.substitute(&self.passage.definitions, context)?;
        let role = self.passage.last.as_ref().map(|last| last.role);
        if let (Claim::Bare(tree, modulus), Some(last)) = (&statement.claim, &self.passage.last)
            && self.passage.problem.is_none()
            && (last.role == Role::Expression || last.statement.lead == Lead::Carried && !self.is_exercise)
            && !(self.is_exercise && last.step.is_some())
            && !matches!(tree.as_leaf(), Some(Value::Boolean(_)))
        {
            // One expression under another is meant to equal it.
            let modulus = modulus.clone().or(last.statement.claim.last_side().and_then(|(_, own)| own.cloned()));
            statement.claim = Link::equation(Tree::Leaf(Value::Nothing), tree.clone(), modulus).into();
            statement.lead = Lead::Carried;
        }
        if statement.lead == Lead::Carried {
            return self.carry_on(statement, context);
        }
        let setting = Setting { context, ring: statement.ring.as_deref() };
        if let Some(problem) = &mut self.passage.problem {
            let outcome = problem.step(statement, &written, self.passage.is_broken, context)?;
            return Ok(match outcome {
                Some(checked) => (Role::Condition, checked),
                None => (Role::Claim, setting.claim(&statement.claim)?),
            });
        }
        if let Claim::Bare(tree, _) = &statement.claim
            && (self.is_exercise || !matches!(tree.as_leaf(), Some(Value::Boolean(_))))
        {
            return Ok((Role::Expression, Checked::of(Verdict::Given, [])));
        }
        let is_phrase = statement.claim.links().is_empty() && statement.claim.parts().is_empty();
        if let Some(unknown) = self.passage.letters.first().filter(|_| is_phrase && !self.is_exercise) {
            // The lines so far were held to be identities.
            let lost = matches!(statement.claim, Claim::Any(_))
                .then(|| words!("check-lost", values = label!("check-every-value", unknown)));
            return Ok((Role::Claim, Checked::of(if lost.is_some() { Verdict::Wrong } else { Verdict::Right }, lost)));
        }
        if self.is_exercise && statement.claim.links().is_empty() {
            return Ok((Role::Expression, Checked::of(Verdict::Given, [])));
        }
        if role.is_none() && !self.is_exercise && setting.is_condition(&statement.claim)? {
            self.passage.problem = Some(Problem::new(statement, false, context)?);
            let mut checked = setting.calculations(&statement.claim)?.0;
            checked.verdict = if checked.verdict == Verdict::Right { Verdict::Given } else { checked.verdict };
            return Ok((Role::Condition, checked));
        }
        let mut checked = setting.claim(&statement.claim)?;
        let before = self.passage.last.as_ref().and_then(|last| last.statement.claim.as_link());
        if let Some((before, after)) =
            before.zip(statement.claim.as_link()).filter(|_| checked.verdict == Verdict::Wrong)
            && let Some(slip) = setting.attempt(setting.cancelled_factor(before, after))?.flatten()
        {
            checked.add(slip);
        }
        Ok((Role::Claim, checked))
    }

    /// The letters that the line gives values to, if each is new or was given one before, as in `a = 1, b = -5`.
    fn definitions(&self, statement: &Statement) -> Vec<(Symbol, Vec<Link>)> {
        let passage = &self.passage;
        let unknowns = passage.problem.as_ref().map_or(&[][..], |problem| &problem.unknowns);
        let definition = |part: &Claim| {
            let Claim::Chain(links) = part else { return None };
            let name = lone_variable(&links[0].left).filter(|name| !passage.letters.contains(name))?;
            let is_solution = unknowns.len() == 1 && super::equations::stands_for(&name, &unknowns[0]);
            let is_list =
                matches!(&links[0].right, Tree::Call(call) if call.name.as_str().is_empty()) && !unknowns.is_empty();
            let was_defined = passage.definitions.iter().find(|(known, _)| *known == name);
            // After `u = x^2`, `u = 4` is an equation.
            let is_free = was_defined.is_none_or(|(_, value)| value.variables().is_empty() || unknowns.is_empty());
            let is_plain = links[0].relation.is_equality() && links.iter().all(|link| !link.right.has(&name));
            let has_one_value = !super::claim::has_double_sign(&links[links.len() - 1].right);
            (is_free && is_plain && has_one_value && !is_solution && !is_list).then(|| (name, links.clone()))
        };
        let names_matrix =
            matches!(&statement.claim, Claim::Chain(links) if super::matrices::is_written(&links[0].right));
        let parts = match &statement.claim {
            _ if passage.lines == 0 && !names_matrix || statement.lead == Lead::Carried => &[],
            Claim::All(parts) | Claim::List(parts) => &parts[..],
            other => std::slice::from_ref(other),
        };
        parts.iter().map(definition).collect::<Option<_>>().unwrap_or_default()
    }

    fn define(
        &mut self,
        defined: Vec<(Symbol, Vec<Link>)>,
        statement: &mut Statement,
        context: &Context,
    ) -> Result<(Role, Checked)> {
        let (mut checked, mut chains) = (Checked::of(Verdict::Given, []), Vec::new());
        for (name, links) in defined {
            let definitions = &mut self.passage.definitions;
            definitions.retain(|(known, _)| *known != name);
            let chain = Claim::Chain(links).substitute(definitions, context)?;
            let links: Vec<_> = chain.links().into_iter().cloned().collect();
            if links.len() > 1 {
                checked.add(setting(statement, context).claim(&Claim::Chain(links[1..].to_vec()))?);
            }
            let exact = links.iter().take_while(|link| link.relation.is_equality()).last().unwrap_or(&links[0]);
            definitions.push((name, exact.right.clone()));
            chains.push(chain);
        }
        statement.claim = Claim::joined(Claim::List, chains);
        let is_reduced = statement.claim.links().iter().any(|link| link.relation == Relation::RowEquivalent);
        Ok((if is_reduced { Role::Claim } else { Role::Definition }, checked))
    }

    fn carry_on(&mut self, statement: &mut Statement, context: &Context) -> Result<(Role, Checked)> {
        let before =
            self.passage.last.as_ref().and_then(|last| Some((last.statement.claim.last_side()?.0.clone(), last.role)));
        let Claim::Chain(links) = &mut statement.claim else { return Err(error!(Syntax, "check-side-missing")) };
        let start = self.matrix.as_ref().filter(|_| links[0].relation == Relation::RowEquivalent);
        let before = before.or(start.map(|matrix| (Tree::leaf(matrix), Role::Expression)));
        let Some((before, role)) = before.filter(|_| !self.passage.is_broken) else {
            let mut checked = Checked::of(Verdict::Undecided, [words!("check-nothing-before")]);
            links[0].left = links[0].right.clone();
            let rest = Claim::Chain(links[1..].to_vec());
            checked.add(setting(statement, context).claim(&rest)?);
            return Ok((Role::Claim, checked));
        };
        debug_assert!(is_missing(&links[0].left));
        links[0].left = before;
        let value = links.iter().take_while(|link| link.relation.is_equality()).last().map(|link| link.right.clone());
        let mut checked = setting(statement, context).claim(&statement.claim)?;
        for remark in checked.remarks.iter_mut().filter(|_| statement.claim.as_link().is_some()) {
            if remark.template == Template::Words(key!("check-sides", left, right)) {
                remark.template = Template::Words(key!("check-lines", left, right));
            }
        }
        match (role, value, &mut self.passage.problem, self.passage.definitions.last_mut()) {
            (Role::Condition, Some(value), Some(problem), _) => problem.rewrite_last_side(value, checked.verdict),
            (Role::Definition, Some(value), _, Some((_, defined))) => *defined = value,
            _ => return Ok((Role::Claim, checked)),
        }
        Ok((role, checked))
    }

    /// Ends a problem: its last line must claim something, and have the form that was asked for.
    pub fn close(&mut self, context: &Context) -> Result<()> {
        let passage = std::mem::take(&mut self.passage);
        let Some(Last { statement, role, step: Some(_) }) = passage.last.filter(|_| !passage.is_broken) else {
            return Ok(());
        };
        let setting = setting(&statement, context);
        let problem = passage.problem.as_ref();
        match role {
            _ if self.is_exercise && problem.is_none() => {}
            Role::Condition if passage.has_been_broken => {}
            Role::Condition if passage.lines == 1 && self.form.is_none() => {
                self.revise(setting.claim(&statement.claim)?)
            }
            Role::Condition if passage.lines == 1 && !is_solved(&statement.claim, &statement.claim.variables())? => {
                self.revise(setting.claim(&statement.claim)?);
            }
            Role::Expression if self.form.is_none() => {
                self.revise(Checked::of(Verdict::Undecided, [words!("check-no-claim")]))
            }
            Role::Definition => self.revise(Checked::of(Verdict::Undecided, [words!("check-unused-name")])),
            _ => {}
        }
        let fault = match (self.form, problem, statement.claim.last_side()) {
            (None, ..) => Ok(None),
            (Some(form), Some(problem), _) if passage.lines > 1 || form == AnswerForm::Solved => {
                problem.fault(form, context)
            }
            (Some(AnswerForm::Solved), None, _) if !statement.claim.variables().is_empty() => {
                Ok(Some(words!("form-not-solved")))
            }
            (Some(form), _, Some((side, modulus))) => setting.fault(side, modulus, form),
            (Some(_), _, None) => Ok(None),
        };
        match fault {
            Ok(None) if self.form.is_none() => {}
            Ok(fault) => self.revise(Checked::of(if fault.is_some() { Verdict::Wrong } else { Verdict::Right }, fault)),
            Err(error) => self.revise(setting.failure(&error)?),
        }
        match problem.map(|problem| problem.to_reject(context)).transpose()?.flatten() {
            None => {}
            Some(Extra::Nothing) => self.steps.push(Step::Note(words!("check-all-solve"))),
            Some(Extra::Unknown(_)) => self.revise(Checked::of(Verdict::Undecided, [words!("check-reject-unknown")])),
            Some(extra) => {
                let note = match extra {
                    Extra::These(values) => words!("check-must-reject", values),
                    _ => words!("check-must-reject-some"),
                };
                match self.form == Some(AnswerForm::Solved) {
                    true => self.revise(Checked::of(Verdict::Wrong, [note])),
                    false => self.steps.push(Step::Note(note)),
                }
            }
        }
        Ok(())
    }

    /// Call `close` first.
    pub fn report(self) -> Report {
        let mut report = Report { steps: self.steps, verdict: Verdict::Right };
        report.verdict = report.lines().map(|line| line.verdict).fold(Verdict::Right, Verdict::max);
        report
    }
}
