//! Partial fractions by undetermined coefficients, which the roots of the denominator or a linear system give.
//! Source: schoolbook.
//! Cost: for a denominator of degree n, n values of a polynomial, or the elimination of an n × n system.

use algebra::linear;

use super::fractions::Fractions;
use super::matrices::GAUSS;
use crate::prelude::*;
use crate::value::Factorization;

const LETTERS: [&str; 10] = ["A", "B", "C", "D", "E", "F", "G", "H", "J", "K"];
/// The system has degree² entries, each of which is written.
const MAX_DEGREE: usize = 200;

/// One fraction of the form that is sought.
struct Part {
    factor: Value,
    base: Parametric,
    level: i64,
    /// What its numerator is multiplied by once the denominators are cleared.
    cofactor: Parametric,
    /// The coefficients of its numerator, from the highest power down.
    unknowns: Vec<Symbol>,
}

impl ParametricBoard<'_> {
    /// Writes the form with unknown numerators, and clears its denominators.
    fn set_up(&self, rest: &Parametric, denominator: &Factorization, trace: &mut Trace) -> Result<Vec<Part>> {
        let (context, g) = (self.context, self.read(&denominator.value)?);
        if g.degree() > MAX_DEGREE {
            return Err(too_many_products("coefficients"));
        }
        let (mut taken, mut parts, mut numerators) = (self.field().space(), Vec::new(), Vec::new());
        for (factor, exponent) in &denominator.factors {
            let (base, mut cofactor) = (self.read(factor)?, g.clone());
            for level in (1..=*exponent).filter(|_| base.degree() > 0) {
                cofactor = self.ring.divide(cofactor, &base, context)?.0;
                let (mut unknowns, mut terms) = (Vec::new(), Vec::new());
                for power in (0..base.degree()).rev() {
                    let name = taken.free_name(&LETTERS, "A");
                    taken.variables = taken.variables.iter().chain([&name]).cloned().collect();
                    let monomial = self.value(&self.ring.monomial(self.field().one(), power))?;
                    terms.push(Value::from(&name).multiply(&monomial, context)?);
                    unknowns.push(name);
                }
                numerators.push(Value::sum(terms, context)?);
                parts.push(Part {
                    factor: factor.clone(),
                    base: base.clone(),
                    level,
                    cofactor: cofactor.clone(),
                    unknowns,
                });
            }
        }
        let fraction = |(part, numerator): (&Part, &Value)| match part.level {
            1 => formula!("{}/{}", numerator, &part.factor),
            level => formula!("{}/{}^{}", numerator, &part.factor, level),
        };
        let fractions = Hole::joined(parts.iter().zip(&numerators).map(fraction), " + ");
        step!(trace, "{}/{} = {}", self.show(rest)?, self.show(&g)?, fractions; "fraction-for-each-power");
        let product = |(part, numerator): (&Part, &Value)| match self.ring.is_one(&part.cofactor) {
            true => Ok(numerator.into()),
            false => Ok(formula!("{}·{}", numerator, self.show(&part.cofactor)?)),
        };
        let products = parts.iter().zip(&numerators).map(product).collect::<Result<Vec<Line>>>()?;
        step!(trace, "{} = {}", self.show(rest)?, Hole::joined(products, " + "); "clear-the-denominator");
        Ok(parts)
    }

    /// For distinct linear factors: at each root, all terms but one vanish.
    pub(super) fn by_roots(
        &self,
        rest: &Parametric,
        denominator: &Factorization,
        trace: &mut Trace,
    ) -> Result<Fractions> {
        let (parts, field, mut terms) = (self.set_up(rest, denominator, trace)?, self.coefficients(), Vec::new());
        note!(trace, "put-in-each-root");
        for part in parts {
            let (constant, name) = (self.field().negate(&part.base.coefficients()[0]), &part.unknowns[0]);
            let root = field.divide_by_unit(&constant, &self.ring.leading(&part.base))?;
            let at_root = |f: &Parametric| self.ruffini(f, &root, &mut Trace::off()).map(|(_, value)| value);
            let (left, right) = (at_root(rest)?, at_root(&part.cofactor)?);
            let value = field.divide_by_unit(&left, &right)?;
            step!(trace, "{} = {}·{} ⇒ {} = {}", field.ask(&left), name, field.ask(&right), name, field.ask(&value);
                formula!("{} = {}", self.variable(), field.show(&root)));
            terms.extend((!field.ring.is_zero(&value)).then(|| (field.show(&value), part.factor, -1)));
        }
        Ok(terms)
    }

    /// Each power of the variable gives a linear equation.
    pub(super) fn by_coefficients(
        &self,
        rest: &Parametric,
        denominator: &Factorization,
        trace: &mut Trace,
    ) -> Result<Fractions> {
        let (parts, field, context) = (self.set_up(rest, denominator, trace)?, self.coefficients(), self.context);
        let names: Vec<&Symbol> = parts.iter().flat_map(|part| &part.unknowns).collect();
        let mut columns = Vec::new();
        for part in &parts {
            for power in (0..part.unknowns.len()).rev() {
                columns.push(self.multiply(&part.cofactor, &self.ring.monomial(field.ring.one(), power))?);
            }
        }
        let entries = |f| (0..names.len()).rev().map(|power| self.ring.coefficient(f, power)).collect();
        let rows = linear::transpose(&columns.iter().chain([rest]).map(entries).collect::<Matrix<Entry>>());
        note!(trace, "compare-coefficients");
        for (row, power) in rows.iter().zip((0..names.len()).rev()).filter(|_| trace.is_on()).collect::<Vec<_>>() {
            let terms =
                row.iter().zip(&names).map(|(entry, name)| field.show(entry).multiply(&(*name).into(), context));
            let left = Value::sum(terms.collect::<Result<_>>()?, context)?;
            let monomial = self.show(&self.ring.monomial(field.ring.one(), power))?;
            step!(trace, "{} = {}", ask(left), field.show(&row[names.len()]); "coefficient-of-power", monomial, power);
        }
        let echelon = trace.nested(|trace| (GAUSS.run)(&field, rows, trace))?;
        let values: Vec<Entry> = echelon.rows.into_iter().map(|mut row| row.swap_remove(names.len())).collect();
        let assignment = |(name, value): (&&Symbol, &Entry)| formula!("{} = {}", *name, field.ask(value));
        step!(trace, "{}", Hole::joined(names.iter().zip(&values).map(assignment), ", "); "solve-by-elimination");
        let (mut values, mut terms) = (values.into_iter(), Vec::new());
        for part in &parts {
            let mut coefficients: Vec<_> = values.by_ref().take(part.unknowns.len()).collect();
            coefficients.reverse();
            let numerator = self.ring.polynomial(coefficients);
            if !numerator.is_zero() {
                terms.push((self.value(&numerator)?, part.factor.clone(), -part.level));
            }
        }
        Ok(terms)
    }
}
