//! Whether an answer is the one wanted. It may have any equal form, unless a form is asked for.

use super::forms::{is_expanded, lone_variable};
use super::{AnswerForm, Claim, Link, MatrixFreedom, Relation, Setting, Verdict};
use crate::prelude::*;
use crate::school::Sign;
use crate::value::{Application, End, Span};

/// Nobody types ten digits: a decimal is right to within this part of it.
const DECIMAL_TOLERANCE: f64 = 1e-3;

/// In what an answer may differ from the value.
#[derive(Clone, Debug, Default)]
pub enum Freedom {
    #[default]
    None,
    /// A list in any order.
    Order,
    /// A polynomial times a unit, or a list of such in any order.
    Unit,
    /// Other generators of an ideal, or of each part of a decomposition.
    Generators(super::Ideals),
    /// Any (d, u, v) with u·a + v·b = d, for these a and b.
    Bezout([Value; 2]),
    /// As many integers, whose squares have the same sum.
    Squares,
    /// Any element of this order.
    OfOrder(Integer),
    Matrix(MatrixFreedom),
}

#[derive(Clone, Debug)]
pub struct Expected {
    pub value: Value,
    /// Of a question that is a congruence.
    pub modulus: Option<Value>,
    pub form: Option<AnswerForm>,
    pub freedom: Freedom,
    /// Nothing may be left to work out, since the question could be restated by arithmetic alone.
    pub is_worked_out: bool,
}

#[derive(Clone, Debug)]
pub enum Mark {
    /// `is_reduced` is false where it could be simplified, as 24 can modulo 17.
    Right { is_reduced: bool },
    /// It is equal, but not in the form, for this reason.
    OtherForm(Line),
    /// With its value, if it has one.
    Wrong(Option<Value>),
    /// With the reason.
    Undecided(Line),
}

/// A list as it was written, which acts as its value.
pub fn tuple(arguments: Vec<Tree>, value: Value) -> Tree {
    Tree::Call(Application { name: Symbol::new(""), arguments, meaning: Tree::Leaf(value), work: Vec::new() }.into())
}

pub(super) fn items(tree: &Tree) -> Option<&[Tree]> {
    let Tree::Call(call) = tree else { return None };
    call.name.as_str().is_empty().then_some(&call.arguments)
}

/// What `solve` gave, or an equation, as a claim. `None` for any other value.
pub fn solutions_claim(value: &Value) -> Option<Claim> {
    let one = |solution: &Solution| {
        let equation = |(name, value): &(Symbol, Value)| {
            Link::equation(Tree::leaf(name), Tree::leaf(value), solution.modulus.clone())
        };
        Claim::joined(Claim::All, solution.assignments.iter().map(equation))
    };
    let interval = |unknown: &Symbol, span: &Span| {
        let bound = |end: &Option<End>, sign: fn(Sign) -> Sign| {
            let End { value, is_closed } = end.as_ref()?;
            let relation = Relation::Compare(sign(if *is_closed { Sign::LessOrEqual } else { Sign::Less }));
            Some(Link { left: Tree::leaf(unknown), relation, right: Tree::leaf(value), modulus: None })
        };
        let itself = Link::equation(Tree::leaf(unknown), Tree::leaf(unknown), None);
        Claim::joined(
            Claim::All,
            bound(&span.low, Sign::turned).into_iter().chain(bound(&span.high, |sign| sign)).chain([itself]),
        )
    };
    Some(match value {
        Value::Equation(equation) => {
            Link::equation(Tree::leaf(&equation.left), Tree::leaf(&equation.right), equation.modulus.clone()).into()
        }
        Value::Solution(solution) => one(solution),
        Value::Solutions(solutions) => match &**solutions {
            Solutions::Listed(list) => Claim::joined(Claim::Any, list.iter().map(one)),
            Solutions::Parts(parts) => {
                let zero = |f: &Value| Claim::from(Link::equation(Tree::leaf(f), Tree::leaf(0), None));
                let part = |part: &crate::value::Part| {
                    let solved = (!part.solution.assignments.is_empty()).then(|| one(&part.solution));
                    Claim::joined(Claim::All, solved.into_iter().chain(part.conditions.iter().map(zero)))
                };
                Claim::joined(Claim::Any, parts.iter().map(part))
            }
            Solutions::Spans { unknown, spans, .. } => {
                Claim::joined(Claim::Any, spans.iter().map(|span| interval(unknown, span)))
            }
            Solutions::Recurrence { .. } => return None,
            Solutions::Infinite { basis, .. } => Claim::joined(
                Claim::All,
                basis.as_slice().iter().map(|f| Link::equation(Tree::leaf(f), Tree::leaf(0), None)),
            ),
        },
        _ => return None,
    })
}

impl Expected {
    pub fn new(value: Value) -> Self {
        Self { value: value.points_as_pairs(), modulus: None, form: None, freedom: Freedom::None, is_worked_out: false }
    }

    /// The mark of the last line of some work: the side that it ends in, or of each of its items.
    pub fn mark(&self, claim: &Claim, setting: Setting) -> Result<Mark> {
        match self.marked(claim, setting) {
            Err(error) => setting.failure(&error).map(|mut failure| match failure.verdict {
                Verdict::Wrong => Mark::Wrong(None),
                _ => Mark::Undecided(failure.remarks.remove(0)),
            }),
            mark => mark,
        }
    }

    fn marked(&self, claim: &Claim, setting: Setting) -> Result<Mark> {
        if claim.links().iter().any(|link| !link.relation.is_equality() && link.relation != Relation::RowEquivalent) {
            return Ok(Mark::Wrong(None));
        }
        // `x ≡ 3 (mod 5)` says less than `x ≡ 3 (mod 15)`.
        let own = claim.last_side().and_then(|(_, modulus)| modulus);
        let asked = setting.domain_of(&Link::equation(Tree::leaf(&self.value), Tree::leaf(0), self.modulus.clone()))?;
        if own.is_some() && setting.domain(own)? != asked {
            return Ok(Mark::Wrong(None));
        }
        let mut trees: Vec<Tree> = match claim.parts() {
            [] => claim.last_side().into_iter().map(|(side, _)| side.clone()).collect(),
            parts => parts.iter().filter_map(Claim::last_side).map(|(side, _)| side.clone()).collect(),
        };
        let is_list = self.value.as_list().is_some();
        if is_list && trees.iter().any(super::claim::has_double_sign) {
            trees = trees.iter().map(super::claim::readings).collect::<Result<Vec<_>>>()?.concat();
        }
        match (&self.freedom, &*trees) {
            (Freedom::Generators(kind), _) => super::decompositions::mark(*kind, &trees, &self.value, setting),
            (Freedom::Bezout(operands), _) => self.bezout(claim, &trees, operands, setting),
            (Freedom::Squares, _) if self.has_same_squares(&trees, setting.context) => {
                Ok(Mark::Right { is_reduced: true })
            }
            (Freedom::OfOrder(order), [only]) if has_order(only, order, &asked, setting)? => {
                Ok(Mark::Right { is_reduced: true })
            }
            (Freedom::Matrix(freedom), _) => freedom.mark(&trees, &self.value, &asked, setting),
            (_, [only]) if !is_list || items(only).is_some() => {
                let mark = self.one(only, &self.value, setting)?;
                // `x^2 - 1 = (x - 1)(x + 1)` may be written either way round.
                match (claim.as_link().filter(|_| self.form == Some(AnswerForm::Factored)), &mark) {
                    (Some(link), Mark::OtherForm(_)) => {
                        Ok(Some(self.one(&link.left, &self.value, setting)?).filter(Mark::is_right).unwrap_or(mark))
                    }
                    _ => Ok(mark),
                }
            }
            _ if is_list => self.list(&trees, &self.value, setting),
            _ => Ok(Mark::Wrong(None)),
        }
    }

    fn list(&self, trees: &[Tree], wanted: &Value, setting: Setting) -> Result<Mark> {
        let wrong = || {
            Mark::Wrong(
                trees.iter().map(|tree| tree.value(setting.context).ok()).collect::<Option<Vec<_>>>().map(Value::list),
            )
        };
        let is_unordered = matches!(wanted, Value::Set(_))
            || std::ptr::eq(wanted, &self.value) && matches!(self.freedom, Freedom::Order | Freedom::Unit);
        let Some(values) = wanted.as_list().filter(|values| values.len() == trees.len()) else { return Ok(wrong()) };
        let (mut rest, mut is_reduced) = (values.iter().collect::<Vec<_>>(), true);
        for tree in trees {
            let mut marks = rest
                .iter()
                .take(if is_unordered { rest.len() } else { 1 })
                .map(|value| self.one(tree, value, setting))
                .enumerate();
            match marks.find(|(_, mark)| !matches!(mark, Ok(Mark::Wrong(_)))) {
                Some((place, Ok(Mark::Right { is_reduced: own }))) => {
                    rest.remove(place);
                    is_reduced &= own;
                }
                Some((_, mark)) => return mark,
                None => return Ok(wrong()),
            }
        }
        Ok(Mark::Right { is_reduced })
    }

    fn one(&self, tree: &Tree, wanted: &Value, setting: Setting) -> Result<Mark> {
        let context = setting.context;
        if let Some(trees) = items(tree) {
            return self.list(trees, wanted, setting);
        }
        let link = Link::equation(
            tree.clone(),
            wanted.as_tree().cloned().unwrap_or(Tree::leaf(wanted.plain())),
            self.modulus.clone(),
        );
        let domain = setting.domain_of(&link)?;
        let given = setting.attempt(setting.value(tree, &domain))?;
        if let Some(decimal) = wanted.as_decimal() {
            let ratio = given.as_ref().and_then(|given| given.divide(&decimal.real.middle().into(), context).ok());
            let ratio = ratio.and_then(|ratio| {
                Some(Decimal::of_number(ratio.as_number()?, 10, context).ok()?.real.middle().to_f64())
            });
            let is_close =
                decimal.imaginary.contains_zero() && ratio.is_some_and(|ratio| (ratio - 1.0).abs() < DECIMAL_TOLERANCE);
            return Ok(if is_close { Mark::Right { is_reduced: true } } else { Mark::Wrong(given) });
        }
        let is_associate = || {
            let ratio = setting
                .ratio(&link.with(link.left.clone(), Tree::leaf(0)), &link.with(link.right.clone(), Tree::leaf(0)))?;
            Ok::<_, Error>(matches!(self.freedom, Freedom::Unit) && wanted.as_number().is_none() && ratio.is_some())
        };
        let mut checked = setting.identity(&link)?;
        match checked.verdict {
            Verdict::Undecided if given.is_none() => return Ok(Mark::Undecided(checked.remarks.remove(0))),
            Verdict::Undecided | Verdict::Wrong if !is_associate()? => return Ok(Mark::Wrong(given)),
            _ => {}
        }
        if matches!(given, Some(Value::Boolean(_) | Value::Text(_))) {
            return Ok(Mark::Right { is_reduced: true });
        }
        let ring = Structure::Domain(domain.clone());
        let setting = if domain.is_numeric() || self.modulus.is_some() {
            setting
        } else {
            Setting { ring: Some(&ring), ..setting }
        };
        let fault = match self.form {
            Some(form) => setting.fault(tree, self.modulus.as_ref(), form)?,
            None if self.is_worked_out => self.unfinished(tree, wanted, &domain, setting)?,
            None => None,
        };
        let is_reduced = checked.verdict == Verdict::Right
            && (self.form.is_some() || setting.attempt(setting.not_lowest(tree, &domain))?.flatten().is_none());
        Ok(fault.map_or(Mark::Right { is_reduced }, Mark::OtherForm))
    }

    /// Why the tree is not worked out as far as the value is, which may print in a form of its own.
    fn unfinished(&self, tree: &Tree, wanted: &Value, domain: &Domain, setting: Setting) -> Result<Option<Line>> {
        let context = setting.context;
        let count = |tree: &Tree| {
            let mut letters = 0;
            tree.each(&mut |part| letters += usize::from(part.as_leaf().is_some_and(Value::has_variable)));
            letters
        };
        let is_like_key = match wanted {
            // A completed square has its letter no oftener than the key.
            _ if wanted.as_tree().is_some() => wanted.as_tree().is_some_and(|key| count(tree) <= count(key)),
            Value::Factorization(product) if wanted.has_variable() => {
                let mut powers = Vec::new();
                tree.each(&mut |part| {
                    powers.extend(
                        matches!(part, Tree::Sum(_) | Tree::Leaf(_))
                            .then(|| setting.value(part, domain).ok())
                            .flatten(),
                    )
                });
                let is_shown = |(base, _): &(Value, i64)| {
                    powers.iter().any(|f| f.divide(base, context).is_ok_and(|ratio| ratio.as_constant().is_some()))
                };
                product.factors.iter().all(is_shown)
                    || setting.fault(tree, self.modulus.as_ref(), AnswerForm::Factored)?.is_none()
            }
            Value::Arranged(arranged) if matches!(arranged.form, Form::Powers(_)) => {
                let Form::Powers(terms) = &arranged.form else { return Ok(None) };
                let is_fraction = |term: &&Tree| !super::setting::divisors(term, context).is_empty();
                let mut own = terms
                    .iter()
                    .filter(|(.., exponent)| *exponent < 0)
                    .map(|(c, base, exponent)| c.multiply(&base.power(&(*exponent).into(), context)?, context));
                let given = tree
                    .terms()
                    .iter()
                    .filter(is_fraction)
                    .map(|term| setting.value(term, domain))
                    .collect::<Result<Vec<_>>>()?;
                own.all(|term| {
                    term.is_ok_and(|term| given.iter().any(|other| other.equals(&term, context) == Ok(true)))
                })
            }
            _ if setting.fault(tree, self.modulus.as_ref(), AnswerForm::Expanded)?.is_none() => true,
            _ => {
                let mut above = tree;
                while let Tree::Negative(part) | Tree::Quotient(part, _) = above {
                    above = part;
                }
                let is_fraction =
                    matches!(wanted, Value::Fraction(_)) || domain.is_numeric() && is_expanded(above, context)?;
                return Ok(setting.not_lowest(tree, domain)?.or((!is_fraction).then(|| words!("form-not-expanded"))));
            }
        };
        Ok((!is_like_key).then(|| words!("form-not-as-asked")))
    }

    fn has_same_squares(&self, trees: &[Tree], context: &Context) -> bool {
        let trees = if let [only] = trees { items(only).unwrap_or(trees) } else { trees };
        let square = |value: &Value| Some(value.as_integer()?.into_owned().square());
        let given: Option<Integer> = trees.iter().map(|tree| square(&tree.value(context).ok()?)).sum();
        trees.len() == self.value.as_slice().len() && given == self.value.as_slice().iter().map(square).sum()
    }

    /// `(d, u, v)`, `u = …, v = …`, or `d = u·a + v·b`.
    fn bezout(&self, claim: &Claim, trees: &[Tree], [a, b]: &[Value; 2], setting: Setting) -> Result<Mark> {
        let context = setting.context;
        let gcd = Expected { freedom: Freedom::Unit, ..Self::new(self.value.as_slice()[0].clone()) };
        let trees = if let [only] = trees { items(only).unwrap_or(trees) } else { trees };
        let combination = |u: &Tree, v: &Tree| u.clone().times(Tree::leaf(a)).plus(v.clone().times(Tree::leaf(b)));
        let has = |term: &Tree, operand: &Value| {
            let mut factors =
                super::forms::flat_factors(term).into_iter().filter_map(|factor| factor.value(context).ok());
            factors.any(|value| {
                [operand.clone(), operand.negate(context).unwrap_or(Value::Nothing)]
                    .iter()
                    .any(|signed| value.equals(signed, context) == Ok(true))
            })
        };
        let is_combination =
            |side: &&Tree| matches!(side.terms(), [s, t] if has(s, a) && has(t, b) || has(s, b) && has(t, a));
        let is_labelled =
            claim.links().len() == 2 && claim.links().iter().all(|link| lone_variable(&link.left).is_some());
        let sum = match trees {
            [d, u, v] if setting.is_identity(&Link::equation(d.clone(), combination(u, v), None))? => Some(d.clone()),
            [u, v] if is_labelled => Some(combination(u, v)),
            [only] => claim.links().into_iter().flat_map(Link::sides).chain([only]).find(is_combination).cloned(),
            _ => None,
        };
        Ok(match sum.map(|sum| gcd.one(&sum, &gcd.value, setting)).transpose()? {
            Some(Mark::Right { .. }) => Mark::Right { is_reduced: true },
            _ => Mark::Wrong(
                trees.iter().map(|tree| tree.value(context).ok()).collect::<Option<Vec<_>>>().map(Value::tuple),
            ),
        })
    }
}

/// Whether it is an element of the finite ring, and has this order there.
fn has_order(tree: &Tree, order: &Integer, ring: &Domain, setting: Setting) -> Result<bool> {
    let given = setting.value(tree, ring).and_then(|given| given.mapped_into(ring, setting.context));
    match setting.attempt(given)?.as_ref().and_then(Value::as_constant).filter(|_| ring.is_finite()) {
        Some(element) => Ok(algebra::group::order(ring, element, setting.context)?.as_ref() == Some(order)),
        None => Ok(false),
    }
}

impl Mark {
    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right { .. })
    }
}
