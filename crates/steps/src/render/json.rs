//! Results and steps as JSON. Numbers are strings, since they outgrow every parser's.

use algebra::domain::{Domain, Scalar};
use kernel::Sorting;
use serde_json::{Value as Json, json};

use super::{LinePrinter, Notation, Printer, result_lines};
use crate::trace::{Line, Row, Step};
use crate::value::{End, Form, Solution, Solutions, Structure, Value};

/// `type` and `text`, and the fields of that type.
pub fn value(value: &Value, ring_in_use: &Domain) -> Json {
    let inner = |value: &Value| self::value(value, ring_in_use);
    let all = |items: &[Value]| items.iter().map(inner).collect::<Vec<_>>();
    let solution = |solution: &Solution| {
        let values = solution.assignments.iter().map(|(name, value)| (name.to_string(), inner(value)));
        json!({ "values": Json::Object(values.collect()), "modulus": solution.modulus.as_ref().map(inner) })
    };
    let (kind, fields) = match value {
        Value::Nothing => return Json::Null,
        Value::Boolean(truth) => ("boolean", json!({ "value": truth })),
        Value::Number(Scalar::Small(_) | Scalar::Big(_)) => ("integer", json!({})),
        Value::Number(Scalar::Fraction(r)) => {
            ("rational", json!({ "numerator": r.numer().to_string(), "denominator": r.denom().to_string() }))
        }
        Value::Number(_) => ("algebraic", json!({})),
        Value::Radical(radical) => ("radical", json!({ "real": radical.is_real() })),
        Value::Polynomial(polynomial) => {
            let (space, printer) = (polynomial.space(), Printer::new(Notation::Plain));
            let ring = printer.structure(&Structure::Domain(space.domain.clone()));
            let mut terms: Vec<_> = polynomial.terms().terms().collect();
            terms.order_by_key(|(exponents, _)| {
                std::cmp::Reverse(exponents.iter().map(|&e| u128::from(e)).sum::<u128>())
            });
            let terms = terms.into_iter().map(|(exponents, coefficient)| {
                let exponents: Vec<_> = exponents.iter().map(u64::to_string).collect();
                json!({ "coefficient": printer.scalar(coefficient, &space.domain).text, "exponents": exponents })
            });
            let variables: Vec<_> = space.variables.iter().map(ToString::to_string).collect();
            match polynomial.as_constant() {
                Some(_) => ("element", json!({ "ring": ring })),
                None => {
                    ("polynomial", json!({ "ring": ring, "variables": variables, "terms": terms.collect::<Vec<_>>() }))
                }
            }
        }
        Value::Fraction(fraction) => {
            let [numerator, denominator] = fraction.parts().map(inner);
            ("fraction", json!({ "numerator": numerator, "denominator": denominator }))
        }
        Value::Decimal(_) => ("decimal", json!({})),
        Value::Text(text) => ("text", json!({ "value": &**text })),
        Value::List(items) => ("list", json!({ "items": all(items) })),
        Value::Tuple(items) => ("tuple", json!({ "items": all(items) })),
        Value::Set(items) => ("set", json!({ "items": all(items) })),
        Value::Dictionary(dictionary) => {
            let entries = dictionary.iter().map(|(key, value)| json!({ "key": inner(key), "value": inner(value) }));
            ("dictionary", json!({ "entries": entries.collect::<Vec<_>>() }))
        }
        Value::Function(_) => ("function", json!({})),
        Value::Ideal(generators) => ("ideal", json!({ "generators": all(generators) })),
        Value::Ring(_) => ("ring", json!({})),
        Value::Curve(curve) => {
            let coefficients = curve.coefficients.clone().map(|a| Value::element(&curve.ring, a));
            let ring = Printer::new(Notation::Plain).structure(&Structure::Domain(curve.ring.clone()));
            ("curve", json!({ "ring": ring, "coefficients": all(&coefficients) }))
        }
        Value::Point(point) => {
            let curve = point.as_ref().map(|point| inner(&Value::Curve(point.curve.clone())));
            ("point", json!({ "coordinates": point.as_ref().map(|point| all(&point.pair())), "curve": curve }))
        }
        Value::Plot(plot) => ("plot", json!({ "svg": super::plot::svg(plot) })),
        Value::Factorization(product) => {
            let factors = product
                .factors
                .iter()
                .map(|(base, power)| json!({ "factor": inner(base), "exponent": power.to_string() }));
            ("factorization", json!({ "unit": inner(&product.unit), "factors": factors.collect::<Vec<_>>() }))
        }
        Value::Arranged(arranged) => {
            let mut object = match &arranged.form {
                Form::Powers(_) if arranged.value == Value::Nothing => json!({ "type": "decimal" }),
                Form::Tree(_) if arranged.value == Value::Nothing => json!({ "type": "formula" }),
                Form::Terms(_) | Form::Packed(_) => inner(value.plain()),
                _ => inner(&arranged.value),
            };
            object["text"] = text(value, ring_in_use);
            return object;
        }
        Value::Equation(equation) => {
            let modulus = equation.modulus.as_ref().map(inner);
            ("equation", json!({ "left": inner(&equation.left), "right": inner(&equation.right), "modulus": modulus }))
        }
        Value::Solution(one) => ("solution", solution(one)),
        Value::Solutions(solutions) => match &**solutions {
            Solutions::Listed(list) => {
                ("solutions", json!({ "items": list.iter().map(|one| inner(&one.clone().into())).collect::<Vec<_>>() }))
            }
            Solutions::Parts(parts) => {
                let item = |part: &crate::value::Part| {
                    let mut item = solution(&part.solution);
                    item["zero"] = json!(all(&part.conditions));
                    (item["dimension"], item["multiplicity"]) = (json!(part.dimension), json!(part.multiplicity));
                    item
                };
                ("components", json!({ "items": parts.iter().map(item).collect::<Vec<_>>() }))
            }
            Solutions::Spans { unknown, spans, are_whole } => {
                let end = |end: &Option<End>| {
                    end.as_ref().map(|end| json!({ "value": inner(&end.value), "closed": end.is_closed }))
                };
                let items: Vec<_> =
                    spans.iter().map(|span| json!({ "low": end(&span.low), "high": end(&span.high) })).collect();
                ("intervals", json!({ "unknown": unknown.as_str(), "integers": are_whole, "items": items }))
            }
            Solutions::Recurrence { starts, next, previous } => {
                let one = |solution: &Solution| inner(&solution.clone().into());
                let starts: Vec<_> = starts.iter().map(one).collect();
                ("recurrence", json!({ "starts": starts, "next": one(next), "previous": one(previous) }))
            }
            Solutions::Infinite { dimension, basis, .. } => {
                ("variety", json!({ "dimension": dimension, "basis": inner(basis) }))
            }
        },
    };
    let mut object = json!({ "type": kind, "text": text(value, ring_in_use) });
    if let (Some(object), Json::Object(fields)) = (object.as_object_mut(), fields) {
        object.extend(fields);
    }
    object
}

fn text(value: &Value, ring_in_use: &Domain) -> Json {
    result_lines(value, Notation::Plain, ring_in_use).join("\n").into()
}

pub fn steps(steps: &[Step], printer: &LinePrinter) -> Vec<Json> {
    let cells = |cells: &Vec<Line>| cells.iter().map(|cell| printer.line(cell)).collect::<Json>();
    let step = |step: &Step| match step {
        Step::Heading(line) => json!({ "type": "heading", "text": printer.line(line) }),
        Step::Note(line) => json!({ "type": "note", "text": printer.line(line) }),
        Step::Equation { formula, reason } => {
            json!({ "type": "equation", "text": printer.line(formula), "reason": printer.line(reason) })
        }
        Step::Table(table) => {
            let rows = table.rows.iter().filter_map(|row| match row {
                Row::Cells(row) => Some(cells(row)),
                Row::Rule(_) => None,
                Row::Omitted(count) => Some(json!({ "type": "omitted", "count": count })),
            });
            json!({ "type": "table", "headers": cells(&table.headers), "rows": rows.collect::<Json>() })
        }
        Step::Checked(line) => super::checked::json(line, printer),
        Step::Nested(inner) => json!({ "type": "nested", "steps": self::steps(inner, printer) }),
        Step::Omitted(count) => json!({ "type": "omitted", "count": count }),
    };
    steps.iter().map(step).collect()
}
