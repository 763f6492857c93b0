//! Finds a record's separator, its columns and their headings, from its first rows.

use std::ops::ControlFlow;

use super::grid::{self, Row, Separator};
use super::{Question, cell, excerpt, unit};
use crate::message::Message;

const ROWS_LOOKED_AT: usize = 1000;

/// What most rows hold in a column.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Content {
    Numbers,
    /// Dates and times.
    Stamps,
    Other,
}

#[derive(Debug)]
pub struct Column {
    pub heading: String,
    /// From a row of units under the headings.
    pub unit: String,
    content: Content,
}

#[derive(Debug)]
pub struct Layout {
    pub separator: Separator,
    pub columns: Vec<Column>,
    pub first_line: usize,
    /// The lines above the headings.
    pub titles: Vec<String>,
    /// Whether the file shows a point, and a comma, to be its decimal mark.
    pub marks: [bool; 2],
    pub heading_rows: Vec<Vec<String>>,
    /// How many rows fit, whether the headings do, and the first row.
    fit: (usize, bool, Vec<String>),
}

struct Kept {
    line: usize,
    text: String,
    cells: Vec<String>,
    is_comment: bool,
}

fn content(cell: &str) -> Content {
    if cell::number(cell).is_some() {
        Content::Numbers
    } else if cell.starts_with(|c: char| c.is_ascii_digit()) {
        Content::Stamps
    } else {
        Content::Other
    }
}

/// As in `Torque, Nm` or `Torque (Nm)`, but not `t,Torque (Nm)`.
fn is_name_and_unit(heading: &str) -> bool {
    heading.matches([',', '(', '[']).count() == 1 && unit::place_in(heading).and_then(unit::named).is_some()
}

fn most_common(values: impl Iterator<Item = usize>) -> Option<usize> {
    let mut counts = std::collections::BTreeMap::<usize, usize>::new();
    values.for_each(|value| *counts.entry(value).or_default() += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(value, _)| value)
}

impl Layout {
    /// Whether a row is one of samples, and not a title, a heading or a total: it begins as the others do.
    pub fn is_sample(&self, cells: &[impl AsRef<str>]) -> bool {
        let leading = self.columns.iter().position(|column| column.content != Content::Other).unwrap_or_default();
        let begins = |cell: &str| cell.is_empty() || !cell.starts_with(char::is_alphabetic);
        cells.get(leading).is_none_or(|cell| begins(cell.as_ref()))
            && cells.iter().any(|cell| cell.as_ref().contains(|c: char| c.is_ascii_digit()))
    }

    pub fn holds_words(&self, column: usize) -> bool {
        self.columns.get(column).is_some_and(|column| column.content == Content::Other)
    }

    fn with(text: &str, separator: Separator) -> Option<Self> {
        let mut rows = Vec::new();
        grid::each_row(text, separator, |Row { line, text, cells, is_comment }| {
            rows.push(Kept {
                line,
                text: text.into(),
                cells: cells.iter().map(|&cell| cell.into()).collect(),
                is_comment,
            });
            if rows.len() < ROWS_LOOKED_AT { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let has_number =
            |row: &&Kept| !row.is_comment && row.cells.iter().any(|cell| content(cell) == Content::Numbers);
        let usual = most_common(rows.iter().filter(has_number).map(|row| row.cells.len()))?;
        let regular: Vec<_> = rows.iter().filter(has_number).filter(|row| row.cells.len() == usual).collect();
        let column = |index: usize| {
            let cells = || regular.iter().map(|row| &row.cells[index]).filter(|cell| !cell.is_empty());
            let is_most =
                |&kind: &Content| 2 * cells().filter(|cell| content(cell) == kind).count() >= cells().count().max(1);
            let content = [Content::Numbers, Content::Stamps].into_iter().find(is_most).unwrap_or(Content::Other);
            Column { heading: String::new(), unit: String::new(), content }
        };
        let sound = regular.iter().filter(|row| !row.cells.iter().any(|cell| cell::is_broken(cell))).count();
        let mut layout = Self {
            separator,
            columns: (0..usual).map(column).collect(),
            first_line: 0,
            titles: Vec::new(),
            marks: [false; 2],
            heading_rows: Vec::new(),
            fit: (sound, false, regular.first()?.cells.clone()),
        };
        let last_numeric = layout.columns.iter().rposition(|column| column.content == Content::Numbers)?;
        let numeric = |row: &Kept| {
            row.cells
                .iter()
                .zip(&layout.columns)
                .filter(|(cell, column)| column.content != Content::Other && content(cell) == column.content)
                .count()
        };
        let starts = |row: &Kept| {
            !row.is_comment && layout.is_sample(&row.cells) && numeric(row) > 0 && (row.cells.len() > 1 || usual == 1)
        };
        let mut first = rows.iter().position(starts)?;
        // A first row whose time is `NaN` is not the headings, if there are headings above it.
        let is_whole = |row: &Kept| !row.is_comment && row.cells.len() == usual;
        while first > 1 && rows[first - 2..first].iter().all(is_whole) && numeric(&rows[first - 1]) > 0 {
            first -= 1;
        }
        layout.first_line = rows[first].line;
        for (readings, _) in
            rows[first..].iter().filter(has_number).flat_map(|row| &row.cells).filter_map(|cell| cell::number(cell))
        {
            layout.marks = [layout.marks[0] || readings[1].is_none(), layout.marks[1] || readings[0].is_none()];
        }
        layout.take_headings(&rows[..first], last_numeric);
        Some(layout)
    }

    fn take_headings(&mut self, above: &[Kept], last_numeric: usize) {
        let (usual, keeps_places) = (self.columns.len(), self.separator.keeps_places());
        let spans = |row: &&Kept| if keeps_places { row.cells.len() > last_numeric } else { row.cells.len() == usual };
        // Comments may stand between the headings and the samples, or be the headings.
        let mut rest: Vec<_> = above.iter().collect();
        let has_plain = above.iter().rev().find(|row| !row.is_comment).is_some_and(|row| spans(&row) && usual > 1);
        rest.retain(|row| !(has_plain && row.is_comment));
        // In "Torque, Nm" the comma does not begin a column.
        let is_units = |row: &Kept| row.cells.iter().any(|cell| unit::is_any_unit(cell));
        let mut taken = Vec::from_iter(rest.pop_if(|row| spans(row)));
        if taken.first().is_some_and(|row| is_units(row)) {
            taken.extend(rest.pop_if(|row| spans(row)));
        }
        let (names, units) = (taken.last(), taken.first().filter(|_| taken.len() == 2));
        let is_split_heading = taken.len() == 1
            && matches!(&taken[0].cells[..], [name, unit] if unit::speaks_of_torque(name) && unit::named(unit).is_some());
        self.fit.1 = names.is_some_and(|row| {
            !is_split_heading && (usual > 1 || !row.text.contains([',', ' ']) || is_name_and_unit(&row.text))
        });
        let width = names.map_or(0, |row| row.cells.len()).max(usual);
        self.columns.resize_with(width, || Column {
            heading: String::new(),
            unit: String::new(),
            content: Content::Other,
        });
        for (index, column) in self.columns.iter_mut().enumerate() {
            let cell = |row: Option<&&Kept>| {
                row.and_then(|row| row.cells.get(index)).map(|cell| excerpt(cell)).unwrap_or_default()
            };
            (column.heading, column.unit) = (cell(names), cell(units));
        }
        self.heading_rows = taken.iter().map(|row| row.cells.clone()).collect();
        let is_title = |row: &&Kept| taken.iter().all(|heading| heading.line != row.line);
        self.titles = above.iter().filter(is_title).map(|row| row.text.clone()).collect();
    }

    pub fn find(text: &str, known: Option<Separator>, chosen: Option<&str>) -> Result<Self, Question> {
        let declared = Separator::ALL.into_iter().find(|separator| {
            let hint = text.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next());
            chosen.map_or(hint.is_some() && hint == separator.mark(), |chosen| chosen == separator.name())
        });
        let tried = known.or(declared).map_or(Separator::ALL.to_vec(), |separator| vec![separator]);
        let mut layouts: Vec<_> = tried.iter().filter_map(|&separator| Self::with(text, separator)).collect();
        // A mark that the rows do not hold is no separator, unless it only ends them.
        let is_used = |layout: &Self| {
            layout.fit.2.len() > 1
                || layout
                    .separator
                    .mark()
                    .is_none_or(|mark| mark != b',' && text.bytes().take(1 << 16).any(|byte| byte == mark))
        };
        layouts.retain(|layout| tried.len() == 1 || is_used(layout));
        // Tabs, semicolons and bars are there for no other reason; spaces and commas may be.
        let is_marked = |layout: &Self| {
            matches!(layout.separator, Separator::Tab | Separator::Semicolon | Separator::Bar) && layout.fit.2.len() > 1
        };
        let most = layouts.iter().map(|layout| layout.fit.0).max().unwrap_or_default();
        let rank = |layout: &Self| (is_marked(layout) && 2 * layout.fit.0 >= most, layout.fit.0, layout.fit.1);
        let best = layouts.iter().map(rank).max();
        layouts.retain(|layout| Some(rank(layout)) == best);
        let mut distinct: Vec<Self> = Vec::new();
        for layout in layouts {
            // `12 Nm` is the same sample as one cell or as two.
            let is_one_value = matches!(&layout.fit.2[..], [_, unit] if unit::named(unit).is_some());
            if distinct.iter().all(|other| other.fit.2 != layout.fit.2 && !(is_one_value && other.fit.2.len() == 1)) {
                distinct.push(layout);
            }
        }
        if distinct.len() > 1 {
            let answer = |layout: &Self| {
                let label = Message::new(format!("record.separator.{}", layout.separator.name()));
                (layout.separator.name().into(), label.text("cells", excerpt(&layout.fit.2.join(" | "))))
            };
            let message = Message::new("record.which_separator").text("line", distinct[0].first_line);
            return Err(Question { message, option: "separator", answers: distinct.iter().map(answer).collect() });
        }
        distinct.pop().ok_or_else(|| {
            Question::hopeless(if text.trim().is_empty() { "record.empty" } else { "record.no_numbers" })
        })
    }

    /// The heading, or the number from 1 where there is none or it is not the only one.
    pub fn name(&self, index: usize) -> String {
        let heading = &self.columns[index].heading;
        let is_clear =
            !heading.is_empty() && self.columns.iter().filter(|other| other.heading == *heading).count() == 1;
        if is_clear { heading.clone() } else { (index + 1).to_string() }
    }

    pub fn numeric(&self) -> Vec<usize> {
        (0..self.columns.len()).filter(|&index| self.columns[index].content == Content::Numbers).collect()
    }

    pub fn torque_column(&self, wanted: Option<&str>) -> Result<usize, Question> {
        let all = || 0..self.columns.len();
        let only = |test: &dyn Fn(&Column) -> bool| match all()
            .filter(|&index| test(&self.columns[index]))
            .collect::<Vec<_>>()[..]
        {
            [index] => Some(index),
            _ => None,
        };
        let numeric = self.numeric();
        let ask = |message: Message| {
            let answer = |&index: &usize| {
                let label = Message::new("record.column").text("name", self.name(index));
                (
                    self.name(index),
                    label.text("first", self.fit.2.get(index).map(|cell| excerpt(cell)).unwrap_or_default()),
                )
            };
            Question { message, option: "column", answers: numeric.iter().map(answer).collect() }
        };
        if let Some(wanted) = wanted.map(str::trim) {
            let is = |text: &str| text.trim().to_lowercase() == wanted.to_lowercase();
            let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|index| all().contains(index));
            return only(&|column| is(&column.heading))
                .or_else(|| only(&|column| column.heading.split(['(', '[', ',']).next().is_some_and(is)))
                .or_else(by_number)
                .ok_or_else(|| ask(Message::new("record.no_such_column").text("name", excerpt(wanted))));
        }
        let is_torque = |column: &Column| {
            unit::speaks_of_torque(&column.heading)
                || unit::within(&column.heading).or(unit::within(&column.unit)).is_some()
        };
        let suffixed = |index: &usize| self.fit.2.get(*index).and_then(|cell| cell::number(cell)?.1).is_some();
        let named: Vec<_> = all().filter(|index| is_torque(&self.columns[*index]) || suffixed(index)).collect();
        let both: Vec<_> = named.iter().copied().filter(|index| numeric.contains(index)).collect();
        match (&both[..], &named[..], &numeric[..]) {
            ([index], ..) | ([], [index], _) => Ok(*index),
            ([], [], [index]) if !unit::speaks_of_other(&self.columns[*index].heading) => Ok(*index),
            _ => Err(ask("record.which_column".into())),
        }
    }
}
