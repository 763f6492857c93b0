//! The time of each sample: from a column of numbers or of clock times, or from a rate that the user gives.

use super::cell;
use super::layout::Layout;
use super::options::Options;
use super::question::{Question, excerpt};
use crate::words::message::Message;
use crate::words::units::Quantity::Time;

const TIME_WORDS: [&str; 8] = ["time", "timestamp", "elapsed", "zeit", "время", "времени", "час", "часу"];
/// With these, a time is the step from one sample to the next.
const STEP_WORDS: [&str; 7] = ["delta", "dt", "δt", "step", "interval", "шаг", "крок"];
/// Each unit's option, its size in seconds, and its spellings.
const UNITS: [(&str, f64, &[&str]); 6] = [
    ("s", 1.0, &["s", "sec", "secs", "second", "seconds", "с", "c", "сек", "секунды", "секунди"]),
    ("ms", 1e-3, &["ms", "msec", "millis", "milliseconds", "мс"]),
    ("us", 1e-6, &["us", "µs", "μs", "micros", "microseconds", "мкс"]),
    ("min", 60.0, &["min", "minutes", "мин", "хв"]),
    ("h", 3600.0, &["h", "hr", "hours", "ч", "год"]),
    ("day", DAY_S, &["day", "days", "сут"]),
];
const DAY_S: f64 = 86_400.0;
/// A step that is so many times the mean one is a gap in the record.
const GAP: f64 = 20.0;

fn title(layout: &Layout, column: usize) -> String {
    format!("{} {}", layout.columns[column].heading, layout.columns[column].unit)
}

fn words(title: &str) -> Vec<String> {
    // A capital T is a torque or a temperature.
    let words = title.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty() && *word != "T");
    words.map(str::to_lowercase).collect()
}

/// The seconds since midnight of `12:30:05.25`, with or without a date before it; or those of `30:05.25`. A third part of
/// three figures, or a fourth, is milliseconds.
fn clock_s(text: &str) -> Option<f64> {
    let time =
        text.split([' ', 'T']).find(|part| part.contains(':'))?.split(['Z', '+', '-', 'A', 'P', 'a', 'p']).next()?;
    let mut parts = Vec::from_iter(time.split(':'));
    let has_millis = parts.len() >= 3 && parts.last().is_some_and(|last| last.len() == 3 && !last.contains(['.', ',']));
    let number = |part: &str| part.replace(',', ".").parse::<f64>().ok().filter(|part| part.is_finite());
    let fraction_s = if has_millis { number(parts.pop()?)? / 1e3 } else { 0.0 };
    if parts.len() != 3 && !(parts.len() == 2 && (has_millis || time.contains(['.', ',']))) {
        return None;
    }
    let seconds = parts.into_iter().try_fold(0.0, |sum, part| Some(60.0 * sum + number(part)?))? + fraction_s;
    let afternoon = [["AM", "am"], ["PM", "pm"]].iter().position(|marks| marks.iter().any(|mark| text.ends_with(mark)));
    Some(afternoon.map_or(seconds, |half| seconds % (DAY_S / 2.0) + half as f64 * DAY_S / 2.0))
}

/// The first column of numbers that is headed as a time; else one of clock times; else the only one that is headed `t`
/// or by a unit of time; else, if there are no headings, the first.
pub fn column(layout: &Layout, torque_column: usize) -> Option<usize> {
    let others = || (0..layout.columns.len()).filter(|&index| index != torque_column);
    let headed = |is_time: fn(&[String]) -> bool| {
        others().filter(move |&index| {
            let (title, words) = (title(layout, index), words(&title(layout, index)));
            let is_other = title.contains(['°', 'Δ']) || words.iter().any(|word| STEP_WORDS.contains(&word.as_str()));
            layout.holds_numbers(index) && !is_other && is_time(&words)
        })
    };
    let named =
        headed(|words| words == ["x", "value"] || words.iter().any(|word| TIME_WORDS.contains(&word.as_str()))).next();
    let is_clock = |&index: &usize| layout.first_cells().get(index).is_some_and(|cell| clock_s(cell).is_some());
    let hinted = headed(|words| !words.is_empty() && words.iter().all(|word| word == "t" || unit_s(word).is_some()));
    let hinted = Vec::from_iter(hinted.filter(|&index| !title(layout, index).contains('/')));
    let unheaded = || layout.time_column(torque_column).filter(|_| layout.heading_rows.is_empty());
    named.or_else(|| others().find(is_clock)).or((hinted.len() == 1).then(|| hinted[0])).or_else(unheaded)
}

/// The one unit that a title names. `None` if it names several, or has a figure that may be a scale.
fn stated_unit_s(title: &str) -> Option<f64> {
    let units_s = Vec::from_iter(words(title).iter().filter_map(|word| unit_s(word)));
    match units_s[..] {
        _ if title.contains(char::is_numeric) => None,
        [] => title.starts_with("X_Value").then_some(1.0),
        [size_s] => Some(size_s),
        _ => None,
    }
}

fn unit_s(word: &str) -> Option<f64> {
    UNITS.iter().find(|unit| unit.2.contains(&word)).map(|unit| unit.1)
}

fn ask_rate(message: impl Into<Message>) -> Question {
    let answer = |rate: u32| (rate.to_string(), Message::new("record.rate").text("rate", rate));
    Question { message: message.into(), option: "rate_hz", answers: [10, 100, 1000].map(answer).into() }
}

/// A rate as the user typed it. One that can be read in two ways, such as 1,000, is asked about.
fn read_rate_hz(text: &str) -> Result<f64, Question> {
    let ask = |key: &str| ask_rate(Message::new(key).text("text", excerpt(text)));
    match cell::number(text.trim()) {
        Some(([Some(by_point), Some(by_comma)], _)) if by_point != by_comma => Err(ask("record.unclear_rate")),
        Some(([Some(rate_hz), _] | [_, Some(rate_hz)], cell::Suffix::None)) if (1e-3..=1e7).contains(&rate_hz) => {
            Ok(rate_hz)
        }
        _ => Err(ask("record.not_a_rate")),
    }
}

/// The cells as seconds; `None` for one that cannot be read.
fn read_cells<'a>(
    layout: &Layout,
    column: usize,
    cells: &[(&'a str, usize)],
    mark: usize,
    options: &Options,
) -> Result<Vec<Option<f64>>, Question> {
    if cells.iter().any(|(text, _)| clock_s(text).is_some()) {
        let (mut last, mut days_s) = (None::<(&str, f64)>, 0.0);
        let since_first_midnight = |&(text, _): &(&'a str, usize)| {
            let (date, time_s) =
                (text.split([' ', 'T']).next().filter(|date| !date.contains(':')).unwrap_or(""), clock_s(text)?);
            let is_next_day =
                last.is_some_and(|(last_date, last_s)| date != last_date || time_s < last_s - DAY_S / 2.0);
            (last, days_s) = (Some((date, time_s)), days_s + DAY_S * f64::from(is_next_day));
            Some(time_s + days_s)
        };
        return Ok(cells.iter().map(since_first_midnight).collect());
    }
    let size_s = options
        .time_unit
        .as_deref()
        .map_or_else(|| stated_unit_s(&title(layout, column)), unit_s)
        .ok_or_else(|| {
            let message = Message::new("record.which_time_unit").text("name", layout.name(column));
            let answers = UNITS.map(|(option, ..)| (option.into(), Message::new(format!("record.time_unit.{option}"))));
            let [first, last] = [0, cells.len() - 1].map(|row| excerpt(cells[row].0));
            Question {
                message: message.text("first", first).text("last", last),
                option: "time_unit",
                answers: answers.into(),
            }
        })?;
    let readings =
        || cells.iter().map(|(text, _)| cell::number(text).map(|(readings, _)| readings).unwrap_or_default());
    // A cell that can be read in only one way shows the column's own mark.
    let mark = readings()
        .find_map(|[point, comma]| (point.is_some() != comma.is_some()).then_some(usize::from(comma.is_some())))
        .unwrap_or(mark);
    Ok(readings().map(|readings| readings[mark].map(|value| value * size_s)).collect())
}

/// The seconds of `count` samples, from the first. `cells` are those of the time's column, with their lines.
///
/// Samples that share a time, as under a coarse clock, or that have none, are spread evenly up to the next time.
pub fn times_s(
    layout: &Layout,
    torque_column: usize,
    (cells, mark, count): (&[(&str, usize)], usize, usize),
    options: &Options,
    notes: &mut Vec<Message>,
) -> Result<Vec<f64>, Question> {
    if count < 2 {
        return Err(Question::hopeless("record.one_sample"));
    }
    if let Some(text) = &options.rate_hz {
        let rate_hz = read_rate_hz(text)?;
        notes.push(Message::new("record.note.rate").text("rate", excerpt(text)));
        return Ok((0..count).map(|index| index as f64 / rate_hz).collect());
    }
    let column = column(layout, torque_column).ok_or_else(|| ask_rate("record.no_time"))?;
    let mut known = Vec::<(usize, f64)>::new();
    for (row, time_s) in read_cells(layout, column, cells, mark, options)?.into_iter().enumerate() {
        match (time_s, known.last()) {
            (Some(time_s), Some(&(_, last_s))) if time_s < last_s => {
                return Err(ask_rate(Message::new("record.time_falls").text("line", cells[row].1)));
            }
            (Some(time_s), last) if last.is_none_or(|last| time_s > last.1) => known.push((row, time_s)),
            _ => {}
        }
    }
    if known.len() < 2 {
        return Err(ask_rate("record.no_time"));
    }
    let known_s = known[known.len() - 1].1 - known[0].1;
    notes.push(Message::new("record.note.time").text("name", layout.name(column)).amount("length", known_s, Time));
    notes.extend(
        (known.len() < count).then(|| Message::new("record.note.time_spread").text("count", count - known.len())),
    );
    let mean_s = known_s / (known.len() - 1) as f64;
    let gap = known.windows(2).find(|pair| pair[1].1 - pair[0].1 > GAP * mean_s);
    notes.extend(gap.map(|pair| Message::new("record.note.time_gap").text("line", cells[pair[1].0].1)));
    let (mut piece, mut start_s) = (0, None);
    let time_s = |row: usize| {
        piece += usize::from(piece + 2 < known.len() && known[piece + 1].0 <= row);
        let [(from_row, from_s), (to_row, to_s)] = [known[piece], known[piece + 1]];
        let time_s = from_s + (to_s - from_s) * (row as f64 - from_row as f64) / (to_row - from_row) as f64;
        time_s - *start_s.get_or_insert(time_s)
    };
    Ok((0..count).map(time_s).collect())
}
