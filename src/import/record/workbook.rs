//! A sheet of an xlsx workbook as tab-separated text, line for row.

use std::fmt::Write;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, Xlsx, XlsxError};

use super::Question;
use crate::message::Message;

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

fn write_cell(text: &mut String, value: &DataRef) -> std::fmt::Result {
    let one_line = |words: &str| words.replace(['\t', '\n', '\r', '"'], " ");
    match value {
        DataRef::Int(number) => write!(text, "{number}"),
        DataRef::Float(number) => {
            let digits = number.to_string();
            // A fourth decimal keeps 1.125 from being read as thousands.
            write!(
                text,
                "{digits}{}",
                if digits.split_once('.').is_some_and(|(_, fraction)| fraction.len() == 3) { "0" } else { "" }
            )
        }
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => {
            write!(text, "{}", one_line(words))
        }
        DataRef::SharedString(words) => write!(text, "{}", one_line(words)),
        DataRef::DateTime(_) => write!(text, "0:00"),
        DataRef::Bool(flag) => write!(text, "{flag}"),
        DataRef::Error(_) => write!(text, "#N/A"),
        DataRef::Empty => Ok(()),
    }
}

/// `None` if it is too large.
fn sheet_text(book: &mut Book, sheet: &str) -> Result<Option<String>, XlsxError> {
    let mut cells = book.worksheet_cells_reader(sheet)?;
    let (mut text, mut row, mut column) = (String::new(), 0, 0);
    while let Some(cell) = cells.next_cell()? {
        let (to_row, to_column) = cell.get_position();
        if to_row >= MAX_ROWS || to_column >= MAX_COLUMNS || text.len() > MAX_TEXT_BYTES {
            return Ok(None);
        }
        if *cell.get_value() == DataRef::Empty {
            continue;
        }
        if to_row != row {
            text.extend(std::iter::repeat_n('\n', to_row.saturating_sub(row).max(1) as usize));
            (row, column) = (to_row, 0);
        }
        text.extend(std::iter::repeat_n('\t', to_column.saturating_sub(column) as usize));
        column = to_column;
        // Writing to a string cannot fail.
        write_cell(&mut text, cell.get_value()).ok();
    }
    Ok(Some(text))
}

pub fn as_text(bytes: &[u8], wanted: Option<&str>, notes: &mut Vec<Message>) -> Result<String, Question> {
    let damaged = |_| Question::hopeless("record.bad_workbook");
    if !unpacks_within_limits(bytes).unwrap_or(false) {
        return Err(Question::hopeless("record.bad_workbook"));
    }
    let mut book: Book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for name in book.sheet_names() {
        if has_numbers(&mut book, &name).map_err(damaged)? {
            sheets.push(name);
        }
    }
    let chosen = match (wanted, &sheets[..]) {
        (_, []) => return Err(Question::hopeless("record.no_numbers")),
        (None, [only]) => Some(only),
        (wanted, _) => {
            sheets.iter().find(|name| wanted.is_some_and(|wanted| wanted.to_lowercase() == name.to_lowercase()))
        }
    };
    let sheet = chosen.ok_or_else(|| Question::among("record.which_sheet", "sheet", sheets.clone()))?;
    notes.push(Message::new("record.note.sheet").text("name", sheet));
    sheet_text(&mut book, sheet).map_err(damaged)?.ok_or_else(|| Question::hopeless("record.bad_workbook"))
}
