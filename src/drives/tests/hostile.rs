//! Any input at all gives finite results or a named error, through solving, drawing and export.

use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use serde_json::{Value, json};

use super::{assert_presentable, locales, pick, seeds};
use crate::calculator::input::{Field, Presence, Range, Shape, bare, path};
use crate::draw::{Picture, dxf, paint};
use crate::drives::KINDS;
use crate::sheet::kind::Kind;
use crate::sheet::{Context, compare, derivation};
use crate::words::Locale;

/// Changes an input by its description, so that most changes get past the first check.
struct Mutator {
    rng: Rng,
    /// The chance that a field is changed.
    rate: f64,
}

impl Mutator {
    fn number(&mut self, range: Range, old: &Value) -> f64 {
        let (rng, old) = (&mut self.rng, old.as_f64().unwrap_or(10.0));
        let near = match rng.u8(..10) {
            0 => return pick(rng, &[0.0, -1.0, 1e-300, 1e300]),
            1 => pick(rng, &[range.min, range.max.next_down(), range.max, 0.0, 90.0, -old]),
            2 | 3 => 10f64.powf(10.0 * rng.f64() - 3.0),
            4 => old * (1.0 + 1e-9 * rng.f64()),
            _ => old * 4f64.powf(2.0 * rng.f64() - 1.0),
        };
        near.clamp(range.min, range.max)
    }

    fn fresh(&mut self, fields: &[Field]) -> Value {
        let mut object = json!({});
        if let Some(field) = bare(fields) {
            self.replace(field, &mut object);
            return object;
        }
        for field in fields {
            if matches!(field.presence, Presence::Required) || self.rng.u8(..4) == 0 {
                self.replace(field, &mut object[field.name]);
            }
        }
        object
    }

    fn replace(&mut self, field: &Field, value: &mut Value) {
        *value = match &field.shape {
            Shape::Number(range) => self.number(*range, value).into(),
            Shape::Whole(range) => self.number(*range, value).round().into(),
            Shape::Tuple(range, captions) => (0..captions.len()).map(|n| self.number(*range, &value[n])).collect(),
            Shape::Curve(_) => {
                let torque_nm = pick(&mut self.rng, &[0.0, 100.0, -100.0, 1e7]);
                serde_json::json!([[0, torque_nm], [0.01, -torque_nm], [0.01, 0], [0.02, 50]])
            }
            Shape::Flag => self.rng.bool().into(),
            Shape::Text | Shape::Reference(_) => {
                pick(&mut self.rng, &["", "driver", "driven", "idler", "SPB 4000", "3HB4062", "{x}<\n"]).into()
            }
            Shape::Choice(options) => pick(&mut self.rng, options).into(),
            Shape::Group(fields) => self.fresh(fields),
            Shape::List { item, .. } => {
                let mut items = value.as_array().cloned().unwrap_or_default();
                match (self.rng.u8(..4), items.len()) {
                    (0, count @ 1..) => drop(items.remove(self.rng.usize(..count))),
                    (1, 1..) => items.push(pick(&mut self.rng, &items)),
                    (2, 1..) => self.rng.shuffle(&mut items),
                    _ => items.push(self.fresh(item)),
                }
                items.into()
            }
            Shape::Variant { tag, options } => {
                let (option, fields) = pick(&mut self.rng, options);
                let mut object = self.fresh(&fields);
                object[tag] = option.into();
                object
            }
        }
    }

    fn object(&mut self, fields: &[Field], object: &mut Value) {
        for field in fields {
            let value = &mut object[field.name];
            if self.rng.f64() < self.rate {
                match self.rng.u8(..20) {
                    0 => *value = pick(&mut self.rng, &[json!("x"), json!([]), json!({}), json!(true), json!([[1]])]),
                    1 | 2 => *value = Value::Null,
                    _ => self.replace(field, value),
                }
                continue;
            }
            match (&field.shape, value) {
                (Shape::Group(fields), value @ Value::Object(_)) => self.object(fields, value),
                (Shape::List { item, .. }, Value::Array(items)) if bare(item).is_none() => {
                    items.iter_mut().for_each(|one| self.object(item, one));
                }
                (Shape::Variant { tag, options }, value @ Value::Object(_)) => {
                    let chosen = options.iter().find(|option| value[tag] == option.0);
                    chosen.into_iter().for_each(|(_, fields)| self.object(fields, value));
                }
                _ => {}
            }
        }
    }
}

fn assert_finite(text: &str) {
    let found = ["NaN", "inf ", "inf\"", "inf\n", "inf\u{a0}", "inf<"].iter().find_map(|word| text.find(word));
    assert!(
        found.is_none(),
        "{}",
        String::from_utf8_lossy(&text.as_bytes()[found.unwrap_or(0).saturating_sub(60)..])
            .chars()
            .take(120)
            .collect::<String>()
    );
}

/// Whether it has a result.
fn exercise(kind: &dyn Kind, input: &Value, context: Context, runs_job: bool) -> bool {
    let (locale, found) =
        (context.locale, (runs_job || kind.is_heavy(input)).then(|| kind.job(input, &mut |_| {})).flatten());
    let mut sheet = kind.sheet(input, found.as_ref(), context);
    assert_presentable(&sheet, kind);
    assert!(sheet.problems.iter().all(|problem| !problem.field.is_empty()));
    kind.fields().iter().for_each(|field| drop(kind.suggest(input, field.name, "")));
    if runs_job {
        let (table, facts) = (derivation::Table::of(kind), kind.facts(input).unwrap_or_default());
        for name in table.headings(locale).values().flatten() {
            assert_finite(&json!(table.derivation(name, &facts, locale)).to_string());
        }
        compare::merge(&mut sheet, kind.sheet(&kind.examples()[0].input(locale), None, context), locale);
    }
    for figure in &sheet.figures {
        assert_finite(&paint::svg(
            &figure.picture,
            &figure.title,
            paint::viewport::Viewport::still([500.0, 300.0]),
            locale,
        ));
        if let Picture::Drawing(scene) = &figure.picture {
            assert_finite(&dxf::write(scene));
        }
    }
    sheet.problems.is_empty()
}

#[test]
fn any_input_gives_finite_results_or_a_named_refusal() {
    let (locales, mut failures) = (Vec::from_iter(locales()), Vec::new());
    for (kind, example) in KINDS.into_iter().flat_map(|kind| kind.examples().iter().map(move |one| (kind, one))) {
        let (mut tried, mut solved) = (0, 0);
        // Every input of a design is a search of its own.
        for (seed, rng) in seeds(if kind.id() == "belt_design" { 24 } else { 120 }) {
            let mut input = example.input(Locale::default());
            let changes = [0.5, 1.0, 3.0][seed as usize % 3];
            let mut mutator = Mutator { rng, rate: changes / (5 + path::numbers(&input, "").len()) as f64 };
            mutator.object(&kind.fields(), &mut input);
            let rng = &mut mutator.rng;
            let slider = pick(rng, &[None, Some(0.7), Some(-1e3), Some(1e9)]);
            let context = Context { locale: pick(rng, &locales), slider, step: rng.usize(..kind.steps().len().max(1)) };
            match catch_unwind(AssertUnwindSafe(|| exercise(kind, &input, context, seed % 16 == 0))) {
                Ok(is_solved) => solved += u32::from(is_solved),
                Err(_) => failures.push(format!("{} {seed}: {input}", example.id)),
            }
            tried += 1;
        }
        assert!(solved * 10 >= tried, "{}: only {solved} of {tried} were solved", example.id);
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
