//! The wasm edge. It is private to the page, whose `www/core.ts` gives it types.
//!
//! Inputs cross as JSON text, because serde-wasm-bindgen would let NaN through.

use serde::Serialize;
use serde_json::{Value, json};
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use web_sys::HtmlCanvasElement;
use web_sys::js_sys::Function;

use crate::draw::paint::canvas::Canvas;
use crate::draw::paint::viewport::Viewport;
use crate::draw::{Picture, dxf, paint};
use crate::drives::{self, KINDS};
use crate::project::{self, file};
use crate::report;
use crate::sheet::difference::{self, Variant};
use crate::sheet::form::{self, Form, Listing};
use crate::sheet::kind::Kind;
use crate::sheet::parts::Figure;
use crate::sheet::{Context, Sheet, chart_data, compare, derivation, entry, partial, sweep, torque_record};
use crate::words::message::Message;
use crate::words::{Locale, units};

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

fn find(kind: &str) -> Result<&'static dyn Kind, JsError> {
    drives::find(kind).ok_or_else(|| JsError::new("unknown kind"))
}

/// What `drivecalc run` prints for a project's text.
#[wasm_bindgen]
pub fn run(project: &str) -> Result<JsValue, JsError> {
    to_js(&crate::run(project.as_bytes())?)
}

#[wasm_bindgen]
pub fn version() -> String {
    env!("CARGO_PKG_VERSION").into()
}

/// The page's own words: those under `page.`.
#[wasm_bindgen]
pub fn page_words(locale: JsValue) -> Result<JsValue, JsError> {
    let table = from_value::<Locale>(locale)?.language.table();
    let own = table.iter().filter_map(|(key, word)| Some((key.strip_prefix("page.")?, word.as_str())));
    to_js(&own.collect::<Value>())
}

#[wasm_bindgen]
pub fn listings(locale: JsValue) -> Result<JsValue, JsError> {
    let locale = from_value(locale)?;
    to_js(&KINDS.map(|kind| Listing::of(kind, locale)))
}

#[wasm_bindgen]
pub fn form(kind: &str, locale: JsValue) -> Result<JsValue, JsError> {
    to_js(&Form::of(find(kind)?, from_value(locale)?))
}

#[wasm_bindgen]
pub fn is_heavy(kind: &str, input: &str) -> Result<bool, JsError> {
    Ok(find(kind)?.is_heavy(&serde_json::from_str(input)?))
}

#[wasm_bindgen]
pub fn suggest(kind: &str, input: &str, field: &str, option: &str) -> Result<JsValue, JsError> {
    to_js(&find(kind)?.suggest(&serde_json::from_str(input)?, field, option))
}

#[wasm_bindgen]
pub fn read_entry(path: &str, text: &str, typed_in: JsValue, shown_in: JsValue) -> Result<JsValue, JsError> {
    to_js(&entry::read(path, text, from_value(typed_in)?, from_value(shown_in)?))
}

#[wasm_bindgen]
pub fn show_entry(path: &str, value: f64, locale: JsValue) -> Result<String, JsError> {
    Ok(entry::show(path, value, from_value(locale)?))
}

#[wasm_bindgen]
pub fn snap_length_mm(length_mm: f64, resolution_mm: f64, locale: JsValue) -> Result<f64, JsError> {
    Ok(units::snap_length_mm(length_mm, resolution_mm, from_value::<Locale>(locale)?.units))
}

/// Runs a calculator's slow part, and returns what it found as JSON text.
#[wasm_bindgen]
pub fn job(kind: &str, input: &str, progress: &Function) -> Result<String, JsError> {
    let mut report = |share: f64| drop(progress.call1(&JsValue::NULL, &share.into()));
    Ok(find(kind)?.job(&serde_json::from_str(input)?, &mut report).ok_or_else(|| JsError::new("no job"))?.to_string())
}

#[wasm_bindgen]
pub fn read_record(bytes: &[u8], options: &str, locale: JsValue) -> Result<JsValue, JsError> {
    to_js(&torque_record::view(bytes, &serde_json::from_str(options)?, from_value(locale)?))
}

/// `{ calculations }`, or `{ problem }` in the user's language.
#[wasm_bindgen]
pub fn open_project(bytes: &[u8], locale: JsValue) -> Result<JsValue, JsError> {
    let locale: Locale = from_value(locale)?;
    let sound = file::calculations(bytes).map_err(|error| error.message()).and_then(|calculations| {
        let faults = calculations.iter().enumerate().find_map(|(index, one)| Some((index, project::open(one).err()?)));
        faults.map_or(Ok(calculations), |(index, refusal)| {
            Err(Message::new("file.calculation").text("number", index + 1).nested("cause", refusal.message))
        })
    });
    to_js(&sound.map_or_else(
        |message| json!({ "problem": locale.say(&message) }),
        |calculations| json!({ "calculations": calculations }),
    ))
}

/// A stand-alone page, or only what goes inside one.
#[wasm_bindgen]
pub fn write_report(project: &str, is_whole: bool, length: JsValue, locale: JsValue) -> Result<String, JsError> {
    let (project, length, locale) = (project.as_bytes(), from_value(length)?, from_value(locale)?);
    Ok(if is_whole {
        report::page(project, length, locale)?
    } else {
        report::body(&file::calculations(project)?, length, locale)
    })
}

#[wasm_bindgen]
pub fn derivations(kind: &str, input: &str, names: Vec<String>, locale: JsValue) -> Result<JsValue, JsError> {
    let (kind, locale) = (find(kind)?, from_value(locale)?);
    let (table, facts) = (derivation::Table::of(kind), kind.facts(&serde_json::from_str(input)?).unwrap_or_default());
    to_js(&names.iter().filter_map(|name| table.derivation(name, &facts, locale)).collect::<Vec<_>>())
}

#[wasm_bindgen]
pub fn run_sweep(
    kind: &str,
    input: &str,
    field: &str,
    from: f64,
    to: f64,
    context: JsValue,
) -> Result<JsValue, JsError> {
    to_js(
        &sweep::run(find(kind)?, &serde_json::from_str(input)?, field, [from, to], from_value(context)?)
            .ok_or_else(|| JsError::new("no such input"))?,
    )
}

/// The first figure of a calculator's first example, as SVG without its labels.
#[wasm_bindgen]
pub fn thumbnail(kind: &str, dark: bool, locale: JsValue) -> Result<Option<String>, JsError> {
    let (kind, locale) = (find(kind)?, from_value(locale)?);
    let sheet = kind.sheet(&kind.examples()[0].input(locale), None, Context { locale, ..Context::default() });
    Ok(sheet.figures.into_iter().next().map(|mut figure| {
        if let Picture::Drawing(scene) = &mut figure.picture {
            (scene.labels, scene.grid) = (Vec::new(), false);
        }
        paint::svg(&figure.picture, &figure.title, Viewport { dark, ..Viewport::still([440.0, 240.0]) }, locale)
    }))
}

/// A computed sheet. Its pictures stay on this side, to be painted at any size.
#[wasm_bindgen]
pub struct LiveSheet {
    sheet: Sheet,
    locale: Locale,
    /// The calculator and the input that the sheet is of. A sweep's or a record's has neither.
    source: Option<(&'static dyn Kind, Value)>,
}

#[wasm_bindgen]
impl LiveSheet {
    #[wasm_bindgen(constructor)]
    pub fn new(kind: &str, input: &str, found: Option<String>, context: JsValue) -> Result<LiveSheet, JsError> {
        let context: Context = from_value(context)?;
        let found: Option<Value> = found.as_deref().map(serde_json::from_str).transpose()?;
        let (kind, input) = (find(kind)?, serde_json::from_str(input)?);
        let sheet = partial::sheet(kind, &input, found.as_ref(), context);
        Ok(Self { sheet, locale: context.locale, source: Some((kind, input)) })
    }

    pub fn of_record(outline: JsValue, locale: JsValue) -> Result<LiveSheet, JsError> {
        let locale = from_value(locale)?;
        Ok(Self { sheet: torque_record::plot(from_value(outline)?, locale), locale, source: None })
    }

    pub fn of_sweep(swept: &str, result: &str, field_label: &str, locale: JsValue) -> Result<LiveSheet, JsError> {
        let locale = from_value(locale)?;
        Ok(Self {
            sheet: sweep::plot(&serde_json::from_str(swept)?, result, field_label, locale),
            locale,
            source: None,
        })
    }

    pub fn compare(&mut self, pinned: LiveSheet) {
        let Some(((kind, after), (_, before))) = self.source.as_ref().zip(pinned.source.as_ref()) else { return };
        let variants =
            [Variant { input: before, sheets: &[&pinned.sheet] }, Variant { input: after, sheets: &[&self.sheet] }];
        let table = difference::table(&form::fields(*kind, self.locale), variants, self.locale);
        compare::merge(&mut self.sheet, pinned.sheet, self.locale);
        if !self.sheet.headline.is_empty() {
            self.sheet.tables.insert(0, table);
        }
    }

    fn figure(&self, id: &str) -> Result<&Figure, JsError> {
        self.sheet.figures.iter().find(|one| one.id == id).ok_or_else(|| JsError::new("unknown figure"))
    }

    pub fn svg(&self, figure: &str, viewport: JsValue) -> Result<String, JsError> {
        let figure = self.figure(figure)?;
        Ok(paint::svg(&figure.picture, &figure.title, from_value(viewport)?, self.locale))
    }

    pub fn dxf(&self, figure: &str) -> Result<String, JsError> {
        let Picture::Drawing(scene) = &self.figure(figure)?.picture else { return Err(JsError::new("not a drawing")) };
        Ok(dxf::write(scene))
    }

    /// The numbers behind a chart.
    pub fn data(&self, figure: &str) -> Result<JsValue, JsError> {
        let figure = self.figure(figure)?;
        let Picture::Chart(chart) = &figure.picture else { return Err(JsError::new("not a chart")) };
        to_js(&chart_data::table(chart, &figure.title, self.locale))
    }

    pub fn view(&self) -> Result<JsValue, JsError> {
        to_js(&self.sheet)
    }

    pub fn paint(&self, figure: &str, target: &HtmlCanvasElement, viewport: JsValue) -> Result<JsValue, JsValue> {
        Ok(to_js(&paint::paint(
            &self.figure(figure)?.picture,
            &Canvas::new(target)?,
            from_value(viewport)?,
            self.locale,
        ))?)
    }
}
