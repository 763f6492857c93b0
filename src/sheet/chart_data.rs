//! The numbers behind a chart, as a table for a spreadsheet.

use super::parts::Table;
use crate::draw::chart::Chart;
use crate::words::Locale;

/// A row for each x at which a curve has a point, and a column for each curve. A cell is blank where its curve has no
/// point: nothing is interpolated. A chart of single points has a row for each, with its name.
pub fn table(chart: &Chart, title: &str, locale: Locale) -> Table {
    let (x, y) = (chart.x.quantity, chart.y.quantity);
    let mut columns = vec![locale.heading(&chart.x.title, x)];
    let rows = if chart.series.is_empty() {
        columns.extend([locale.heading(&chart.y.title, y), locale.word("page.name")]);
        let row = |((across, up), name): &((f64, f64), Option<String>)| {
            vec![locale.exact_number(*across, x), locale.exact_number(*up, y), name.clone().unwrap_or_default()]
        };
        chart.dots.iter().map(row).collect()
    } else {
        let heading =
            |name: &String| if *name == chart.y.title { name.clone() } else { format!("{}: {name}", chart.y.title) };
        columns.extend(chart.series.iter().map(|series| locale.heading(&heading(&series.name), y)));
        let mut places = Vec::from_iter(chart.series.iter().flat_map(|series| &series.points).map(|point| point.0));
        places.sort_by(f64::total_cmp);
        places.dedup();
        let row = |&at: &f64| {
            let values = chart.series.iter().map(|series| series.sample(at).map(|value| locale.exact_number(value, y)));
            [locale.exact_number(at, x)].into_iter().chain(values.map(Option::unwrap_or_default)).collect()
        };
        places.iter().filter(|at| at.is_finite()).map(row).collect()
    };
    Table { text_columns: 0, ..Table::new("data", title.into(), columns, rows) }
}
