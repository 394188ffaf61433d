//! Products and powers. Whether `xy` or `x(y + 1)` is one factor or two is only known from the names
//! in scope, and an exponent, a divisor or a `!` must then bind as if a space stood between them.

use algebra::domain::Scalar;
use algebra::integer::sequences;
use kernel::{Error, Result};
use rug::Integer;
use steps::value::{Arranged, Form, Value};

use super::matrices::refuse_lone_item;
use super::modulo::Mode;
use super::quadratic::is_quadratic;
use super::{Evaluator, with_stack};
use crate::syntax::{self, Binary, Expression, Kind, Operator, Span, Unary};

/// A factorial modulo m is a plain loop, so its length is bounded.
const MAX_MODULAR_FACTORIAL: u64 = 1 << 32;

/// The values that a piece of an expression juxtaposes; nearly always just one.
pub struct Factors {
    pub leading: Vec<Value>,
    pub last: Value,
}

impl From<Value> for Factors {
    fn from(last: Value) -> Self {
        Self { leading: Vec::new(), last }
    }
}

impl Factors {
    fn map_last(self, map: impl FnOnce(Value) -> Result<Value>) -> Result<Self> {
        Ok(Self { leading: self.leading, last: map(self.last)? })
    }

    fn first_mut(&mut self) -> &mut Value {
        self.leading.first_mut().unwrap_or(&mut self.last)
    }
}

pub(super) fn has_euclidean_division(factors: &[(Operator, Expression)]) -> bool {
    factors.iter().any(|(operator, _)| matches!(operator, Operator::Quotient | Operator::Remainder))
}

impl Evaluator<'_> {
    pub(super) fn factors(&mut self, expression: &Expression, mode: Mode) -> Result<Factors> {
        let factors = match &expression.kind {
            Kind::Name(name) => self.word(name, expression.span, mode),
            Kind::Apply(application) if self.memory.is_some() => {
                with_stack(|| self.remembered(application, expression, mode))
            }
            Kind::Apply(application) => with_stack(|| self.application(application, expression.span, mode)),
            Kind::Call(callee, bracket) => with_stack(|| self.bracket_after(callee, bracket, mode)),
            Kind::Unary(Unary::Prime, operand) => with_stack(|| self.derivative(operand, mode)),
            Kind::Binary(Binary::Power, base, exponent) => with_stack(|| self.power(base, exponent, mode)),
            Kind::Index(list, indices) => with_stack(|| self.index(list, indices, mode)).map(Factors::from),
            Kind::Unary(operator @ (Unary::Negate | Unary::Root(_) | Unary::Factorial), operand) => {
                with_stack(|| self.unary(*operator, operand, mode))
            }
            _ => self.evaluate(expression, mode).map(Factors::from),
        };
        factors.map_err(|error| error.at(expression.span))
    }

    pub(super) fn multiplied(&mut self, factors: Factors, mode: Mode) -> Result<Value> {
        factors.leading.iter().rev().try_fold(factors.last, |product, factor| {
            self.times(factor, &product, mode).and_then(|product| self.reduce(product, mode))
        })
    }

    fn unary(&mut self, operator: Unary, operand: &Expression, mode: Mode) -> Result<Factors> {
        let mut factors = self.factors(operand, if operator == Unary::Negate { mode } else { Mode::WHOLE })?;
        if operator == Unary::Factorial {
            return factors.map_last(|n| self.factorial(&n, mode));
        }
        let first = factors.first_mut();
        let changed = match operator {
            Unary::Root(degree) => first.root(degree, self.context)?,
            _ => first.negate(self.context)?,
        };
        *first = self.reduce(changed, mode)?;
        Ok(factors)
    }

    /// `n!` as it is written, for Legendre's formula. In `ab!` the factorial is that of b alone, and is worked out.
    pub(super) fn unworked_factorial(&mut self, operand: &Expression) -> Result<Value> {
        let Factors { mut leading, last } = self.factors(operand, Mode::WHOLE)?;
        if let Some(n) = last.as_integer().filter(|n| **n >= 0 && leading.is_empty()) {
            return Ok(Arranged { value: Value::Nothing, form: Form::Factorial(n.into_owned()) }.into());
        }
        leading.push(self.factorial(&last, Mode::WHOLE)?);
        Value::product(leading, self.context)
    }

    fn factorial(&self, operand: &Value, mode: Mode) -> Result<Value> {
        let n = operand.as_integer().filter(|n| **n >= 0);
        let n = n.ok_or_else(|| error!(Undefined, "bad-factorial", operand))?;
        let Some(modulus) = mode.integer.and_then(Value::as_integer) else {
            return sequences::factorial(&n, self.context).map(Value::from);
        };
        if n >= modulus {
            return Ok(0.into());
        }
        let n = n.to_u64().filter(|&n| n <= MAX_MODULAR_FACTORIAL).ok_or_else(|| error!(Limit, "factorial-limit"))?;
        let mut product = Integer::from(1);
        for factor in 2..=n {
            self.context.poll()?;
            product *= factor;
            product %= &*modulus;
            if product == 0 {
                break;
            }
        }
        Ok(product.into())
    }

    fn power(&mut self, base: &Expression, exponent: &Expression, mode: Mode) -> Result<Factors> {
        let bases = self.factors(base, mode)?;
        if bases.last.is_array() {
            refuse_lone_item(base, &bases.last)?;
            if self.is_transposition(exponent) {
                return bases.map_last(|matrix| self.transpose(&matrix, mode));
            }
        }
        let (exponents, origin) = self.with_origin(|evaluator| evaluator.factors(exponent, Mode::WHOLE))?;
        let Factors { leading: mut following, last } = exponents;
        if following.is_empty() {
            return bases.map_last(|value| self.raise(&value, &last, exponent.span, mode));
        }
        self.pass_on(origin);
        // `x^n(x + 1)` is x^n times x + 1, just as `x^2(x + 1)` is.
        let power = self.raise(&bases.last, &following.remove(0), exponent.span, mode)?;
        Ok(Factors { leading: bases.leading.into_iter().chain([power]).chain(following).collect(), last })
    }

    fn raise(&mut self, base: &Value, exponent: &Value, place: Span, mode: Mode) -> Result<Value> {
        if let (Value::Number(Scalar::Small(base)), Value::Number(Scalar::Small(exponent))) = (base, exponent)
            && let Some(power) = u32::try_from(*exponent).ok().and_then(|exponent| base.checked_pow(exponent))
        {
            return self.reduce(power.into(), mode);
        }
        if base.is_array() {
            return self.matrix_power(base, exponent, place, mode);
        }
        let Some(exponent) = exponent.as_integer() else {
            return self.fractional_power(base, exponent, mode).map_err(|error| error.at(place));
        };
        match (base.as_number(), mode.polynomial, mode.residues()) {
            (_, Some(modulus @ Value::Number(_)), _) => self.quadratic_power(base, &exponent, modulus),
            (Some(_), _, Some(residues)) => {
                let power = base.mapped_into(&residues, self.context)?.power(&exponent, self.context)?;
                Ok(steps::value::lift(&power, self.context))
            }
            (None, Some(modulus), _) if base.space().is_some() => base.power_modulo(&exponent, modulus, self.context),
            _ => base.power(&exponent, self.context),
        }
    }

    /// `8^(2/3)` and `2^(1/3)`: a power of a root of a number.
    fn fractional_power(&self, base: &Value, exponent: &Value, mode: Mode) -> Result<Value> {
        let refusal = error!(Argument, "exponent-not-integer", kind = exponent.kind());
        let Some(exponent) = exponent.as_rational().filter(|_| base.is_exact_number() && mode.is_whole()) else {
            return Err(match exponent.as_constant() {
                Some(residue) if residue.is_integer() => refusal.with_hint(message!("hint-lift")),
                None if base.as_constant().is_some() && exponent.as_variable().is_some() => {
                    refusal.with_hint(message!("hint-dlog"))
                }
                _ => refusal,
            });
        };
        base.rational_power(&exponent, self.context)
    }

    pub(super) fn product(&mut self, factors: &[(Operator, Expression)], mode: Mode) -> Result<Value> {
        if !mode.is_whole() && has_euclidean_division(factors) {
            let whole = self.product(factors, Mode::WHOLE)?;
            return self.reduce(whole, mode);
        }
        let first = self.evaluate(&factors[0].1, mode)?;
        self.continue_product(first, factors, mode)
    }

    /// The product whose first operand has this value.
    pub(super) fn continue_product(
        &mut self,
        mut product: Value,
        factors: &[(Operator, Expression)],
        mode: Mode,
    ) -> Result<Value> {
        let start = factors[0].1.span;
        for (index, (operator, operand)) in factors.iter().enumerate().skip(1) {
            self.context.poll()?;
            let so_far = start.to(factors[index - 1].1.span);
            if let (Value::Ring(ring), Operator::Divide) = (&product, operator) {
                product = self
                    .apart(|evaluator| evaluator.quotient_ring(ring, operand))
                    .map_err(|error| error.at(operand.span))?
                    .into();
                continue;
            }
            if let (Operator::Juxtaposed, Operator::Divide) = (operator, factors[index - 1].0) {
                self.check_coefficient(factors[index - 2].1.span, factors[index - 1].1.span, operand)?;
            }
            if *operator == Operator::Juxtaposed {
                self.check_power_of_function(&factors[index - 1].1, operand)?;
            }
            let parts = self.factors(operand, mode)?;
            if *operator == Operator::Juxtaposed && parts.last.as_constant().is_some() {
                self.note_point_after_bracket(&factors[index - 1].1, operand);
            }
            let combined = match operator {
                Operator::Times | Operator::Juxtaposed => {
                    let factor = self.multiplied(parts, mode)?;
                    if product.is_array() && index == 1 && factor.matrix_size().is_none() {
                        refuse_lone_item(&factors[0].1, &product)?;
                    }
                    if matches!(factor, Value::List(_)) && product.matrix_size().is_none() {
                        refuse_lone_item(operand, &factor)?;
                    }
                    self.times(&product, &factor, mode)
                }
                _ if !parts.leading.is_empty() => return Err(self.ambiguous(so_far, operand)),
                Operator::Divide => self.divide(&product, &parts.last, mode).map_err(|error| error.at(operand.span)),
                Operator::Quotient => self.euclidean(&product, &parts.last, so_far).map(|(quotient, _)| quotient),
                Operator::Remainder => self.euclidean(&product, &parts.last, so_far).map(|(_, remainder)| remainder),
            };
            product = self.reduce(combined.map_err(|error| error.at(start.to(operand.span)))?, mode)?;
        }
        Ok(product)
    }

    fn euclidean(&mut self, dividend: &Value, divisor: &Value, place: Span) -> Result<(Value, Value)> {
        let has_ring = self.ring().is_none_or(|ring| ring.quadratic().is_some() || ring.domain().extension().is_some());
        let operands = [dividend, divisor];
        if operands.into_iter().any(is_quadratic)
            && has_ring
            && operands.iter().all(|side| side.as_constant().is_some())
        {
            return self.quadratic_division(dividend, divisor, place);
        }
        self.ring_uses += u64::from(divisor.space().is_some());
        dividend.divide_in(self.ring(), divisor, self.context)
    }

    fn divide(&mut self, dividend: &Value, divisor: &Value, mode: Mode) -> Result<Value> {
        if let Some(divisors) = self.divisors.as_mut().filter(|_| divisor.as_constant().is_none()) {
            divisors.push(divisor.clone());
        }
        if mode.is_whole() || divisor.is_array() {
            return dividend.divide(divisor, self.context);
        }
        dividend.multiply(&self.raise(divisor, &(-1).into(), Span { start: 0, end: 0 }, mode)?, self.context)
    }

    /// `1/2x` is a coefficient and a variable; `1/2sqrt(3)` is not.
    pub(super) fn check_coefficient(&self, dividend: Span, divisor: Span, operand: &Expression) -> Result<()> {
        let end = operand.span.end;
        match &syntax::head(operand).kind {
            Kind::Apply(application) if self.is_callable(&application.name) => {
                Err(syntax::ambiguous_divisor(self.source(), dividend, divisor, end))
            }
            _ => Ok(()),
        }
    }

    /// On paper `f^2(3)` is f(3)^2 or f(f(3)), and hardly ever f^2 times 3.
    pub(super) fn check_power_of_function(&self, power: &Expression, bracket: &Expression) -> Result<()> {
        let (Kind::Binary(Binary::Power, base, _), Kind::Group(point)) = (&power.kind, &bracket.kind) else {
            return Ok(());
        };
        let is_lone = matches!(point.kind, Kind::Number(_) | Kind::Name(_) | Kind::Unary(..));
        if !(is_lone
            && base.as_name().is_some_and(|name| self.state.scope.get(name).is_some() && self.is_callable(name)))
        {
            return Ok(());
        }
        let [power_text, name, point] = [power, base, bracket].map(|part| part.span.of(self.source()));
        let exponent = &power_text[name.len()..];
        let error = error!(Syntax, "ambiguous-exponent", name, point, exponent, power = power_text);
        Err(error.at(power.span.to(bracket.span)).with_hint(message!("hint-write-one")))
    }

    /// The error for a divisor that turned out to be several factors.
    pub(super) fn ambiguous(&self, dividend: Span, divisor: &Expression) -> Error {
        let mut split = divisor.span.end;
        divisor.any(&mut |part| {
            let end = match &part.kind {
                Kind::Apply(application) if !self.is_callable(&application.name) => Some(application.name_span.end),
                Kind::Call(callee, _) if !matches!(&callee.kind, Kind::Apply(inner) if !self.is_callable(&inner.name)) => Some(callee.span.end),
                Kind::Name(name) if self.state.scope.get(name).is_none() => steps::spelling::split_word(name.as_str())
                    .and_then(|_| {
                        part.span.of(self.source()).char_indices().skip(1).find(|(_, letter)| letter.is_alphabetic())
                    })
                    .map(|(at, _)| part.span.start + at),
                _ => None,
            };
            split = end.unwrap_or(split);
            end.is_some()
        });
        syntax::ambiguous_divisor(
            self.source(),
            dividend,
            Span { start: divisor.span.start, end: split },
            divisor.span.end,
        )
    }
}
