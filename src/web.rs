//! The wasm edge. It is private to the page, whose `www/core.ts` gives it types.
//!
//! Inputs cross as JSON text, because serde-wasm-bindgen would let NaN through.

use serde::Serialize;
use serde_json::Value;
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use web_sys::HtmlCanvasElement;
use web_sys::js_sys::Function;

use crate::draw::canvas;
use crate::project::kinds::{self, KINDS, Kind};
use crate::sheet::form::Form;
use crate::sheet::{Context, Sheet, entry, record};
use crate::units;
use crate::words::Locale;

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

fn find(kind: &str) -> Result<&'static dyn Kind, JsError> {
    kinds::find(kind).ok_or_else(|| JsError::new("unknown kind"))
}

/// What `drivecalc run` prints for a project's text.
#[wasm_bindgen]
pub fn run(project: &str) -> Result<JsValue, JsError> {
    to_js(&crate::run(project.as_bytes())?)
}

/// The page's own words: those under `page.`.
#[wasm_bindgen]
pub fn page_words(locale: JsValue) -> Result<JsValue, JsError> {
    let table = from_value::<Locale>(locale)?.language.table();
    let own = table.iter().filter_map(|(key, word)| Some((key.strip_prefix("page.")?, word.as_str())));
    to_js(&own.collect::<Value>())
}

#[wasm_bindgen]
pub fn forms(locale: JsValue) -> Result<JsValue, JsError> {
    let locale = from_value(locale)?;
    to_js(&KINDS.map(|kind| Form::of(kind, locale)))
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
    to_js(&record::view(bytes, &serde_json::from_str(options)?, from_value(locale)?))
}

/// A computed sheet. Its pictures stay on this side, to be painted at any size.
#[wasm_bindgen]
pub struct LiveSheet {
    sheet: Sheet,
    locale: Locale,
}

#[wasm_bindgen]
impl LiveSheet {
    #[wasm_bindgen(constructor)]
    pub fn new(kind: &str, input: &str, found: Option<String>, context: JsValue) -> Result<LiveSheet, JsError> {
        let context: Context = from_value(context)?;
        let found: Option<Value> = found.as_deref().map(serde_json::from_str).transpose()?;
        Ok(Self {
            sheet: find(kind)?.sheet(&serde_json::from_str(input)?, found.as_ref(), context),
            locale: context.locale,
        })
    }

    pub fn of_record(outline: JsValue, locale: JsValue) -> Result<LiveSheet, JsError> {
        let locale = from_value(locale)?;
        Ok(Self { sheet: record::plot(from_value(outline)?, locale), locale })
    }

    pub fn view(&self) -> Result<JsValue, JsError> {
        to_js(&self.sheet)
    }

    pub fn paint(&self, figure: &str, target: &HtmlCanvasElement, viewport: JsValue) -> Result<JsValue, JsValue> {
        let figure = self.sheet.figures.iter().find(|one| one.id == figure).ok_or("unknown figure")?;
        Ok(to_js(&canvas::paint(&figure.picture, target, from_value(viewport)?, self.locale)?)?)
    }
}
