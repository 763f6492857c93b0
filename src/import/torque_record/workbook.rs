//! A sheet of an xlsx workbook as tab-separated text, line for row.

use std::collections::HashSet;
use std::fmt::Write;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetVisible, Xlsx, XlsxError};

use super::cell::{EXACT, UNCOMPUTED};
use super::number_format::Format;
use super::question::Question;
use crate::words::message::Message;

/// Far above a real sheet, and far below what a small file can be made to unpack to.
const MAX_TEXT_BYTES: usize = 400_000_000;
/// Sheets are read as a stream, but the other parts are held whole.
const MAX_UNPACKED_BYTES: u64 = 500_000_000;
const MAX_HELD_BYTES: u64 = 100_000_000;
const MAX_ROWS: u32 = 1 << 20;
const MAX_COLUMNS: u32 = 1 << 14;

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Whether the parts say that they are small enough, and are no larger than they say.
fn unpacks_within_limits(bytes: &[u8]) -> zip::result::ZipResult<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let (mut all, mut held) = (0_u64, 0_u64);
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index)?;
        all = all.saturating_add(part.size());
        held = held.saturating_add(if part.name_raw().starts_with(b"xl/worksheets/sheet") { 0 } else { part.size() });
    }
    if all > MAX_UNPACKED_BYTES || held > MAX_HELD_BYTES {
        return Ok(false);
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink())? > size {
            return Ok(false);
        }
    }
    Ok(true)
}

fn has_numbers(book: &mut Book, sheet: &str) -> Result<bool, XlsxError> {
    // A chart sheet has no cells.
    let Ok(mut cells) = book.worksheet_cells_reader(sheet) else { return Ok(false) };
    while let Some(cell) = cells.next_cell()? {
        match cell.get_value() {
            DataRef::Int(_) | DataRef::Float(_) => return Ok(true),
            DataRef::String(text) if super::cell::number(text).is_some() => return Ok(true),
            DataRef::SharedString(text) if super::cell::number(text).is_some() => return Ok(true),
            _ => {}
        }
    }
    Ok(false)
}

/// Whether the workbook says that the values saved with its formulas are not to be trusted.
fn asks_to_be_recomputed(bytes: &[u8]) -> Option<bool> {
    let mut settings = String::new();
    zip::ZipArchive::new(Cursor::new(bytes))
        .ok()?
        .by_name("xl/workbook.xml")
        .ok()?
        .read_to_string(&mut settings)
        .ok()?;
    Some(["fullCalcOnLoad=\"1\"", "fullCalcOnLoad=\"true\""].iter().any(|flag| settings.contains(flag)))
}

/// The places of the formulas without a value. A program that cannot compute them saves none, or a zero for each.
fn uncomputed(book: &mut Book, sheet: &str, may_be_zeros: bool) -> Result<HashSet<(u32, u32)>, XlsxError> {
    let mut cells = book.worksheet_cells_reader(sheet)?;
    let (mut empty, mut zeros, mut has_value) = (HashSet::new(), Vec::new(), false);
    while let Some(cell) = cells.next_cell_with_formula_metadata()? {
        match cell.value {
            _ if cell.formula.is_none() => {}
            DataRef::Empty => drop(empty.insert(cell.pos)),
            DataRef::Int(0) | DataRef::Float(0.0) => zeros.push(cell.pos),
            _ => has_value = true,
        }
    }
    empty.extend(zeros.into_iter().filter(|_| may_be_zeros && !has_value));
    Ok(empty)
}

fn write_cell(text: &mut String, value: &DataRef, format: &Format) -> std::fmt::Result {
    let one_line = |words: &str| words.replace(['\t', '\n', '\r', '"', EXACT], " ");
    let mut write_number = |number: f64| match format.unit.as_str() {
        "" => write!(text, "{EXACT}{}", number * format.scale),
        unit => write!(text, "{EXACT}{} [{}]", number * format.scale, one_line(unit)),
    };
    match value {
        DataRef::Int(number) => write_number(*number as f64),
        DataRef::Float(number) => write_number(*number),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            write!(text, "{}", one_line(words))
        }
        DataRef::SharedString(words) => write!(text, "{}", one_line(words)),
        DataRef::DateTime(moment) => {
            // As a clock time whose hours run on from day to day.
            let ms = (moment.as_f64().abs() * 86_400e3).round() as u64;
            write!(text, "{}:{:02}:{:02}:{:03}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60, ms % 1000)
        }
        DataRef::Bool(flag) => write!(text, "{flag}"),
        DataRef::Error(_) => write!(text, "#N/A"),
        DataRef::Empty => Ok(()),
    }
}

/// `None` if it is too large.
fn sheet_text(book: &mut Book, sheet: &str, may_be_zeros: bool) -> Result<Option<String>, XlsxError> {
    let uncomputed = uncomputed(book, sheet, may_be_zeros)?;
    let mut cells = book.worksheet_cells_reader(sheet)?;
    let codes =
        cells.styles().iter().map(|style| style.number_format.as_ref().map_or("", |format| &format.format_code));
    let (formats, plain) = (Vec::from_iter(codes.map(Format::of_code)), Format::of_code(""));
    let (mut text, mut row, mut column) = (String::new(), 0, 0);
    while let Some((cell, style)) = cells.next_cell_with_style_id()? {
        let (to_row, to_column) = cell.get_position();
        if to_row >= MAX_ROWS || to_column >= MAX_COLUMNS || text.len() > MAX_TEXT_BYTES {
            return Ok(None);
        }
        let is_uncomputed = uncomputed.contains(&(to_row, to_column));
        if *cell.get_value() == DataRef::Empty && !is_uncomputed {
            continue;
        }
        if to_row != row {
            text.extend(std::iter::repeat_n('\n', to_row.saturating_sub(row).max(1) as usize));
            (row, column) = (to_row, 0);
        }
        text.extend(std::iter::repeat_n('\t', to_column.saturating_sub(column) as usize));
        column = to_column;
        if is_uncomputed {
            text.push_str(UNCOMPUTED);
        } else {
            // Writing to a string cannot fail.
            write_cell(&mut text, cell.get_value(), formats.get(style).unwrap_or(&plain)).ok();
        }
    }
    Ok(Some(text))
}

/// A hidden sheet is read only if it is asked for by name.
pub fn as_text(bytes: &[u8], wanted: Option<&str>, notes: &mut Vec<Message>) -> Result<String, Question> {
    let damaged = |_| Question::hopeless("record.bad_workbook");
    if !unpacks_within_limits(bytes).unwrap_or(false) {
        return Err(Question::hopeless("record.bad_workbook"));
    }
    let mut book: Book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut shown, mut hidden) = (Vec::new(), Vec::new());
    for sheet in book.sheets_metadata().to_vec() {
        if has_numbers(&mut book, &sheet.name).map_err(damaged)? {
            if sheet.visible == SheetVisible::Visible { &mut shown } else { &mut hidden }.push(sheet.name);
        }
    }
    let chosen = match (wanted, &shown[..]) {
        (Some(wanted), _) => shown.iter().chain(&hidden).find(|name| wanted.to_lowercase() == name.to_lowercase()),
        (None, [only]) => Some(only),
        (None, _) => None,
    };
    let sheet = chosen.ok_or_else(|| match (shown.is_empty(), hidden.is_empty()) {
        (true, true) => Question::hopeless("record.no_numbers"),
        (true, false) => Question::among("record.only_hidden", "sheet", hidden.clone()),
        (false, _) => Question::among("record.which_sheet", "sheet", shown.clone()),
    })?;
    notes.push(Message::new("record.note.sheet").text("name", sheet));
    if !hidden.is_empty() && !hidden.contains(sheet) {
        notes.push(Message::new("record.note.hidden").text("names", hidden.join(", ")));
    }
    let may_be_zeros = asks_to_be_recomputed(bytes).unwrap_or(false);
    sheet_text(&mut book, sheet, may_be_zeros)
        .map_err(damaged)?
        .ok_or_else(|| Question::hopeless("record.bad_workbook"))
}
