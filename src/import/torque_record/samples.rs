//! Reads the torque's column, and accounts for every row that gives no sample.

use std::ops::ControlFlow;

use super::cell::{self, Readings, Suffix};
use super::doubt::{self, Evidence, Time, Verdict};
use super::grid::{self, Row, Separator};
use super::layout::Layout;
use super::lines::Lines;
use super::options::{MAX_SAMPLES, Options};
use super::question::Question;
use super::{clock, heading, tables, unit};
use crate::words::message::Message;

/// Beyond any machine; loggers write such values for "no reading".
const MAX_TORQUE_NM: f64 = 1e9;

/// A row with a number in the torque's column.
struct Candidate<'a> {
    readings: Readings,
    suffix: Suffix,
    line: usize,
    text: &'a str,
    cell: &'a str,
    /// Its cell in the time's column; empty unless times are wanted.
    time: &'a str,
}

/// The numbers of a column, in the file's own units.
pub struct Samples<'a> {
    /// Never empty.
    pub values: Vec<(f64, Suffix)>,
    /// The first cell with a unit that is no torque's.
    pub foreign_cell: Option<String>,
    pub notes: Vec<Message>,
    /// The time's cell and the line of each value; empty unless times are wanted.
    pub times: Vec<(&'a str, usize)>,
    /// 0 if the decimal mark is a point, and 1 if it is a comma.
    pub mark: usize,
}

#[derive(Default)]
struct Scan<'a> {
    candidates: Vec<Candidate<'a>>,
    /// One for each candidate.
    evidence: Vec<Evidence>,
    /// The places of the candidates that come just before repeated headings.
    before_headings: Vec<usize>,
    has_seen_words: bool,
    comments: Lines,
    gaps: Lines,
    other: Lines,
    unreadable: Lines,
    uncomputed: Lines,
    /// The column whose cells are kept as times.
    clock: Option<usize>,
}

/// What a row has for its time, which is in the column `time_column`.
fn time_of(cells: &[&str], time_column: Option<usize>) -> Time {
    let Some(column) = time_column else {
        return if doubt::is_sum_word(cells[0]) { Time::Total } else { Time::Stamp };
    };
    let text = cells.get(column).copied().unwrap_or_default();
    match cell::number(text) {
        Some((readings, _)) => readings[0].or(readings[1]).map_or(Time::Lost, Time::Value),
        None if text.starts_with(|c: char| c.is_ascii_digit()) => Time::Stamp,
        None if cells.iter().any(|cell| doubt::is_total_word(cell)) => Time::Total,
        None if text.is_empty() => Time::Empty,
        None if doubt::is_lost(text) => Time::Lost,
        None => Time::Word,
    }
}

impl<'a> Scan<'a> {
    fn take(&mut self, row: &Row<'a, '_>, layout: &Layout, column: usize) {
        let Row { line, text, cells, .. } = *row;
        if row.is_comment {
            return self.comments.add(line, text);
        }
        let width = layout.columns.len();
        let cell = cells.get(column).copied().unwrap_or_default();
        let time = time_of(cells, layout.time_column(column));
        let is_timed = matches!(time, Time::Value(_) | Time::Stamp | Time::Lost | Time::Empty);
        let fits = cells.len() == width || (cells.len() < width && layout.separator.keeps_places());
        let is_possible = |readings: &Readings| readings.iter().flatten().any(|value| value.abs() < MAX_TORQUE_NM);
        if let Some((readings, suffix)) = cell::number(cell).filter(|number| fits && is_possible(&number.0)) {
            let beside = cells.get(column + 1).filter(|_| suffix == Suffix::None && layout.holds_words(column + 1));
            let suffix = beside.map_or(suffix, |beside| match unit::named(beside) {
                Some(unit) => Suffix::Torque(unit),
                None if layout.holds_units(column + 1) && !beside.is_empty() => Suffix::Other,
                None => Suffix::None,
            });
            let follows_words = std::mem::take(&mut self.has_seen_words);
            let torque = readings[0].or(readings[1]).unwrap_or_default();
            let counts_to = follows_words.then(|| cell::counts_to(cells)).flatten();
            self.evidence.push(Evidence { time, torque, follows_words, counts_to });
            let time = self.clock.and_then(|clock| cells.get(clock).copied()).unwrap_or_default();
            self.candidates.push(Candidate { readings, suffix, line, text, cell, time });
            return;
        }
        let is_repeat = layout.heading_rows.iter().any(|heading| heading == cells);
        let has_digits = || cells.iter().any(|cell| cell.contains(|c: char| c.is_ascii_digit()));
        if is_repeat && !self.has_seen_words {
            self.before_headings.push(self.candidates.len());
        }
        // Other headings may give the column another meaning.
        let is_strange =
            !is_repeat && fits && tables::is_heading(cells) && heading::is_of_torque(text) && !cell.is_empty();
        let begins_as_words = width > 1 && (!is_timed || !has_digits() || (column == 0 && cells.len() == 1 && !fits));
        if is_repeat || (begins_as_words && !is_strange) {
            self.has_seen_words = true;
            self.other.add(line, text);
        } else if cell == cell::UNCOMPUTED {
            self.uncomputed.add(line, text);
        } else if fits && cell.is_empty() {
            self.gaps.add(line, text);
        } else {
            self.unreadable.add(line, text);
        }
    }

    /// Keeps the candidates that are samples, and returns a note on those whose time cannot be read.
    fn sift(&mut self, has_times: bool, settings_rows: usize, answer: Option<&str>) -> Result<Vec<Message>, Question> {
        let mut verdicts = doubt::judge(&self.evidence, has_times);
        // What stood above the first headings is likely to stand above each repeat of them.
        for &end in &self.before_headings {
            verdicts[end.saturating_sub(settings_rows)..end].fill(Verdict::Doubtful);
        }
        let (mut untimed, mut doubtful) = (Lines::default(), Lines::default());
        let mut verdicts = verdicts.into_iter();
        self.candidates.retain(|&Candidate { line, text, .. }| {
            let verdict = verdicts.next();
            match verdict {
                Some(Verdict::Untimed) => untimed.add(line, text),
                Some(Verdict::NoSample) => self.other.add(line, text),
                Some(Verdict::Doubtful) => doubtful.add(line, text),
                _ => {}
            }
            verdict != Some(Verdict::NoSample) && (verdict != Some(Verdict::Doubtful) || answer == Some("take"))
        });
        let answer = answer.filter(|answer| ["leave", "take"].contains(answer));
        if let Some(message) = doubtful.message("record.doubtful").filter(|_| answer.is_none()) {
            let answers = ["leave", "take"].map(|way| (way.into(), Message::new(format!("record.doubtful.{way}"))));
            return Err(Question { message, option: "doubtful", answers: answers.into() });
        }
        let settled = answer.and_then(|way| doubtful.message(&format!("record.note.doubtful.{way}")));
        Ok(untimed.message("record.note.untimed").into_iter().chain(settled).collect())
    }

    /// Where only some cells have a unit that is no torque's, those are unreadable. Returns the first, if all have.
    fn sift_foreign(&mut self) -> Option<String> {
        let is_foreign = |candidate: &Candidate| candidate.suffix == Suffix::Other;
        if self.candidates.iter().all(is_foreign) {
            return self.candidates.first().map(|candidate| candidate.text.into());
        }
        self.candidates.retain(|candidate| {
            if is_foreign(candidate) {
                self.unreadable.add(candidate.line, candidate.text);
            }
            !is_foreign(candidate)
        });
        None
    }
}

/// 0 for a point, 1 for a comma. The column's own evidence comes first, then that of the rest of the file.
fn decimal_mark(candidates: &[Candidate], layout: &Layout, chosen: Option<&str>) -> Result<usize, Question> {
    // Whether a cell shows a point, and a comma, to be the mark; and the cells such as `1.250`, and such as `1,250`.
    let (mut marks, mut has_whole_numbers, mut unclear) = ([false; 2], false, <[Lines; 2]>::default());
    for candidate in candidates {
        match candidate.readings {
            [Some(_), None] => marks[0] = true,
            [None, Some(_)] => marks[1] = true,
            [as_point, as_comma] if as_point == as_comma => has_whole_numbers = true,
            _ => unclear[usize::from(candidate.cell.contains(','))].add(candidate.line, candidate.cell),
        }
    }
    let [points, commas] = &unclear;
    let shown = |marks: [bool; 2]| (marks[0] != marks[1]).then_some(usize::from(marks[1]));
    let unanimous = |mark: &usize| marks == [false; 2] && unclear[1 - mark].count == 0;
    // Three decimals throughout are how a logger writes; beside whole numbers, or between semicolons, they may be thousands.
    let is_logger = marks == [false; 2]
        && layout.marks == [false; 2]
        && commas.count == 0
        && !has_whole_numbers
        && layout.separator != Separator::Semicolon;
    let mark =
        chosen.map(|chosen| usize::from(chosen == "comma")).or(shown(marks)).or(shown(layout.marks).filter(unanimous));
    mark.or((is_logger || points.count + commas.count == 0).then_some(0)).ok_or_else(|| {
        let unclear = if commas.count > 0 { commas } else { points };
        let message = Message::new("record.which_decimal").text("text", &unclear.text).text("line", unclear.first[0]);
        let answers = ["point", "comma"].map(|mark| (mark.into(), Message::new(format!("record.decimal.{mark}"))));
        Question { message, option: "decimal", answers: answers.into() }
    })
}

/// `settings_rows` is how many rows of numbers stood above the headings.
pub fn read<'a>(
    text: &'a str,
    layout: &Layout,
    column: usize,
    settings_rows: usize,
    options: &Options,
) -> Result<Samples<'a>, Question> {
    let clock = clock::column(layout, column).filter(|_| options.history);
    let mut scan = Scan { has_seen_words: !layout.heading_rows.is_empty(), clock, ..Scan::default() };
    grid::each_row(text, layout.separator, |row| {
        if row.line >= layout.first_line {
            scan.take(&row, layout, column);
        }
        if scan.candidates.len() > MAX_SAMPLES { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if scan.candidates.len() > MAX_SAMPLES {
        return Err(Question::hopeless(Message::new("record.too_long").text("limit", MAX_SAMPLES)));
    }
    let mut notes = scan.sift(layout.time_column(column).is_some(), settings_rows, options.doubtful.as_deref())?;
    let foreign_cell = scan.sift_foreign();
    if scan.candidates.is_empty() {
        let empty = Message::new("record.empty_column").text("name", layout.name(column));
        let others =
            layout.likely_columns().into_iter().filter(|&index| index != column).map(|index| layout.name(index));
        return Err(Question::among(scan.uncomputed.message("record.uncomputed").unwrap_or(empty), "column", others));
    }
    let unread = scan.uncomputed.message("record.uncomputed").or(scan.unreadable.message("record.unreadable"));
    if let Some(message) = unread.filter(|_| !options.skip_unreadable) {
        return Err(Question {
            message,
            option: "skip_unreadable",
            answers: vec![(String::new(), "record.skip".into())],
        });
    }
    let mark = decimal_mark(&scan.candidates, layout, options.decimal.as_deref())?;
    let left_out = [
        ("comments", &scan.comments),
        ("other", &scan.other),
        ("gaps", &scan.gaps),
        ("unreadable", &scan.unreadable),
        ("unreadable", &scan.uncomputed),
    ];
    notes.extend(left_out.into_iter().filter_map(|(kind, lines)| lines.message(&format!("record.note.{kind}"))));
    let value =
        |Candidate { readings, suffix, .. }: &Candidate| Some((readings[mark].or(readings[1 - mark])?, *suffix));
    let times = scan.candidates.iter().take_while(|_| clock.is_some()).map(|one| (one.time, one.line)).collect();
    Ok(Samples { values: scan.candidates.iter().filter_map(value).collect(), foreign_cell, notes, times, mark })
}
