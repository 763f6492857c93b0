//! Reads the torque's column, and accounts for every row that gives no sample.

use std::ops::ControlFlow;

use super::cell::{self, Readings};
use super::grid::{self, Row};
use super::layout::Layout;
use super::unit::{self, TorqueUnit, UNITS};
use super::{MAX_SAMPLES, Options, Question, Record, excerpt};
use crate::message::Message;

/// Beyond any machine; loggers write such values for "no reading".
const MAX_TORQUE_NM: f64 = 1e9;
const LINES_NAMED: usize = 5;

#[derive(Default)]
struct Lines {
    count: usize,
    first: Vec<usize>,
    text: String,
}

impl Lines {
    fn add(&mut self, line: usize, text: &str) {
        if self.count == 0 {
            self.text = excerpt(text);
        }
        self.count += 1;
        if self.count <= LINES_NAMED {
            self.first.push(line);
        }
    }

    fn message(&self, key: &str) -> Option<Message> {
        let lines: Vec<_> =
            self.first.iter().map(usize::to_string).chain((self.count > LINES_NAMED).then(|| "…".into())).collect();
        (self.count > 0).then(|| {
            Message::new(key).text("count", self.count).text("lines", lines.join(", ")).text("text", &self.text)
        })
    }
}

#[derive(Default)]
struct Scan {
    cells: Vec<(Readings, Option<&'static TorqueUnit>)>,
    /// Whether a cell shows a point, and a comma, to be the decimal mark.
    marks: [bool; 2],
    has_whole_numbers: bool,
    /// Cells such as `1.250`, and such as `1,250`.
    unclear: [Lines; 2],
    comments: Lines,
    gaps: Lines,
    other: Lines,
    unreadable: Lines,
}

impl Scan {
    fn take(&mut self, row: &Row, layout: &Layout, column: usize) {
        let Row { line, text, cells, .. } = *row;
        let width = layout.columns.len();
        let is_heading = || layout.heading_rows.iter().any(|heading| heading == cells);
        let cell = cells.get(column).copied().unwrap_or_default();
        if row.is_comment {
            self.comments.add(line, text);
        } else if (width > 1 && !layout.is_sample(cells)) || is_heading() {
            self.other.add(line, text);
        } else if cells.len() > width || (cells.len() < width && !layout.separator.keeps_places()) {
            self.unreadable.add(line, text);
        } else if cell.is_empty() {
            self.gaps.add(line, text);
        } else if let Some((readings, unit)) = cell::number(cell)
            .filter(|(readings, _)| readings.iter().flatten().any(|value| value.abs() < MAX_TORQUE_NM))
        {
            match readings {
                [Some(_), None] => self.marks[0] = true,
                [None, Some(_)] => self.marks[1] = true,
                [as_point, as_comma] if as_point == as_comma => self.has_whole_numbers = true,
                _ => self.unclear[usize::from(cell.contains(','))].add(line, cell),
            }
            let beside = cells.get(column + 1).filter(|_| layout.holds_words(column + 1));
            self.cells.push((readings, unit.or_else(|| unit::named(beside?))));
        } else {
            self.unreadable.add(line, text);
        }
    }

    /// 0 for a point, 1 for a comma. The column's own evidence comes first, then that of the rest of the file.
    fn decimal_mark(&self, layout: &Layout, chosen: Option<&str>) -> Result<usize, Question> {
        let [points, commas] = &self.unclear;
        let shown = |marks: [bool; 2]| (marks[0] != marks[1]).then_some(usize::from(marks[1]));
        let unanimous = |mark: &usize| self.marks == [false; 2] && self.unclear[1 - mark].count == 0;
        // Three decimals throughout are how a logger writes; beside whole numbers they may be thousands.
        let is_logger =
            self.marks == [false; 2] && layout.marks == [false; 2] && commas.count == 0 && !self.has_whole_numbers;
        let mark = chosen
            .map(|chosen| usize::from(chosen == "comma"))
            .or(shown(self.marks))
            .or(shown(layout.marks).filter(unanimous));
        mark.or((is_logger || points.count + commas.count == 0).then_some(0)).ok_or_else(|| {
            let unclear = if commas.count > 0 { commas } else { points };
            let message =
                Message::new("record.which_decimal").text("text", &unclear.text).text("line", unclear.first[0]);
            let answers = ["point", "comma"].map(|mark| (mark.into(), Message::new(format!("record.decimal.{mark}"))));
            Question { message, option: "decimal", answers: answers.into() }
        })
    }
}

fn ask_unit(text: &str) -> Question {
    let answers = UNITS.iter().map(|unit| (unit.option().into(), unit.symbol()));
    Question {
        message: Message::new("record.which_unit").text("text", excerpt(text)),
        option: "unit",
        answers: answers.collect(),
    }
}

/// The unit of the cells that do not name their own, and a note if the headings do not give it.
fn column_unit(
    layout: &Layout,
    column: usize,
    chosen: Option<&str>,
) -> Result<(&'static TorqueUnit, Option<Message>), Question> {
    let column = &layout.columns[column];
    if let Some(text) = chosen.or(Some(column.unit.as_str()).filter(|unit| !unit.is_empty())) {
        return unit::named(text).map(|unit| (unit, None)).ok_or_else(|| ask_unit(text));
    }
    // Something else where the unit should be, such as % or 10³ N·m, must not pass for N·m.
    let place = unit::place_in(&column.heading);
    match (place.map(unit::named), unit::within(&column.heading)) {
        (Some(Some(unit)), _) | (None, Some(unit)) => return Ok((unit, None)),
        (Some(None), _) => return Err(ask_unit(&column.heading)),
        (None, None) => {}
    }
    let mut titled = layout.titles.iter().filter_map(|title| Some((unit::within(title)?, title)));
    match titled.next() {
        Some((first, title)) if titled.any(|(other, _)| other != first) => Err(ask_unit(title)),
        Some((unit, title)) => {
            Ok((unit, Some(Message::new("record.note.unit_from_title").text("text", excerpt(title)))))
        }
        None => Ok((&UNITS[0], Some("record.note.unit_assumed".into()))),
    }
}

pub fn read(
    text: &str,
    layout: &Layout,
    column: usize,
    options: &Options,
    mut notes: Vec<Message>,
) -> Result<Record, Question> {
    let mut scan = Scan::default();
    grid::each_row(text, layout.separator, |row| {
        if row.line >= layout.first_line {
            scan.take(&row, layout, column);
        }
        if scan.cells.len() > MAX_SAMPLES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if scan.cells.len() > MAX_SAMPLES {
        return Err(Question::hopeless(Message::new("record.too_long").text("limit", MAX_SAMPLES)));
    }
    let Some(&(_, first_unit)) = scan.cells.first() else {
        let columns = layout.numeric().into_iter().filter(|&index| index != column).map(|index| layout.name(index));
        return Err(Question::among(
            Message::new("record.empty_column").text("name", layout.name(column)),
            "column",
            columns,
        ));
    };
    if let Some(message) = scan.unreadable.message("record.unreadable").filter(|_| !options.skip_unreadable) {
        return Err(Question {
            message,
            option: "skip_unreadable",
            answers: vec![(String::new(), "record.skip".into())],
        });
    }
    let mark = scan.decimal_mark(layout, options.decimal.as_deref())?;
    let (unit, unit_note) =
        match first_unit.filter(|_| options.unit.is_none() && scan.cells.iter().all(|(_, unit)| unit.is_some())) {
            Some(unit) => (unit, None),
            None => column_unit(layout, column, options.unit.as_deref())?,
        };
    let value_nm = |(readings, own): &(Readings, Option<&TorqueUnit>)| {
        Some(readings[mark].or(readings[1 - mark])? * own.unwrap_or(unit).size_nm)
    };

    notes.extend(unit_note);
    notes.extend(layout.titles.first().map(|title| {
        Message::new("record.note.titles").text("count", layout.titles.len()).text("text", excerpt(title))
    }));
    let left_out =
        [("comments", &scan.comments), ("other", &scan.other), ("gaps", &scan.gaps), ("unreadable", &scan.unreadable)];
    notes.extend(left_out.into_iter().filter_map(|(kind, lines)| lines.message(&format!("record.note.{kind}"))));
    Ok(Record {
        samples_nm: scan.cells.iter().filter_map(value_nm).collect(),
        column: layout.name(column),
        unit,
        columns: layout.numeric().into_iter().map(|index| layout.name(index)).collect(),
        notes,
    })
}
