//! The profiles side by side: the axial-force table, on canvas and as text, and the gallery.

use super::drawing;
use super::view::{SlidingView, profile_name};
use crate::draw::scene::Scene;
use crate::draw::{Picture, PictureRow, PictureTable, Tile};
use crate::drives::cardan::input::Surface;
use crate::drives::cardan::operating_point::{OperatingPoint, Sliding};
use crate::drives::cardan::profile::Profile;
use crate::sheet::parts::{Figure, Table};
use crate::sheet::writer::Writer;
use crate::words::units::Quantity::{self, Angle, Force, Length, PerLength, Ratio, Torque};

const COLUMNS: [(&str, Quantity); 9] = [
    ("h", Length),
    ("θ", Angle),
    ("ξ", Ratio),
    ("ξ′", Ratio),
    ("ΣU", Force),
    ("ΣPₙ", Force),
    ("T", Force),
    ("T′", Force),
    ("T/M", PerLength),
];

/// The place of the worn axial force T′ among the columns.
const WORN_FORCE: usize = 7;

/// A profile's row of the table, in the order of `COLUMNS`. The worn values are `None` if the profile wedges.
fn values(operating_point: OperatingPoint, profile: &Profile) -> [Option<f64>; 9] {
    let telescope = operating_point.telescope(profile);
    let worn = telescope.worn(operating_point.play_deg);
    [
        Some(telescope.contact_radius_mm),
        Some(telescope.contact_angle_deg),
        Some(telescope.shape_factor),
        worn.map(|worn| worn.shape_factor),
        Some(telescope.tangential_force_n),
        Some(telescope.normal_force_n),
        Some(telescope.axial_force_n),
        worn.map(|worn| worn.axial_force_n),
        Some(telescope.thrust_per_torque_per_m),
    ]
}

/// A profile's drawing with its name and sizes, marked if it is the user's own.
fn tile(sliding: &Sliding, profile: &Profile, scene: Scene, writer: Writer) -> Tile {
    let sizes: Vec<_> = profile.sizes().into_iter().map(|(symbol, size_mm)| writer.size(symbol, size_mm)).collect();
    Tile {
        title: profile_name(profile, writer),
        subtitle: sizes.join("; "),
        scene,
        marked: *profile == sliding.profile,
    }
}

/// The user's profile and its rivals, from the least worn axial force to the greatest. Those that wedge come last.
fn ranked(SlidingView { sliding, .. }: SlidingView) -> Vec<Profile> {
    let worn_n = |profile: &Profile| values(sliding.operating_point, profile)[WORN_FORCE].unwrap_or(f64::MAX);
    let mut profiles = sliding.profile.with_rivals();
    profiles.sort_by(|a, b| worn_n(a).total_cmp(&worn_n(b)));
    profiles
}

/// The comparison of the profiles in two forms: as text, and as a figure with drawings and bars.
pub fn tables(view: SlidingView) -> (Table, Figure) {
    let SlidingView { sliding, writer, .. } = view;
    let (locale, operating_point) = (writer.locale, sliding.operating_point);
    let row = |profile: &Profile| {
        let values = values(operating_point, profile);
        let cell = |(value, (_, quantity)): (&Option<f64>, (&str, Quantity))| {
            value.map_or_else(|| writer.word("wedges"), |value| locale.number(value, quantity))
        };
        let [.., new_n, worn_n, _] = values;
        let tile = tile(sliding, profile, drawing::plain(profile), writer);
        PictureRow { tile, cells: values.iter().zip(COLUMNS).map(cell).collect(), bars: [new_n, worn_n] }
    };
    let rows: Vec<_> = ranked(view).iter().map(row).collect();
    let title = |symbol: &str| match symbol {
        "T" => writer.word("column.new"),
        "T′" => writer.word("column.worn"),
        other => other.into(),
    };

    let mut columns = vec![writer.word("input.profile"), writer.heading("sizes_mm")];
    columns.extend(COLUMNS.map(|(symbol, quantity)| locale.heading(&title(symbol), quantity)));
    let text_rows =
        rows.iter().map(|row| [&[row.tile.title.clone(), row.tile.subtitle.clone()], &row.cells[..]].concat());
    let marked_row = rows.iter().position(|row| row.tile.marked);
    let text = Table { text_columns: 2, marked_row, ..writer.table("axial_force", columns, text_rows.collect()) };

    let picture = PictureTable {
        tile_heading: writer.word("input.profile"),
        headings: COLUMNS.map(|(symbol, quantity)| [title(symbol), locale.symbol(quantity)]).into(),
        bar_headings: ["T", "T′"].map(title),
        rows,
    };
    let figure = writer.figure("comparison", Picture::Table(picture), |caption| {
        caption
            .amount("envelope", sliding.profile.envelope_mm(), Length)
            .amount("torque", operating_point.torque_nm, Torque)
            .amount("friction", operating_point.friction, Ratio)
            .amount("play", operating_point.play_deg, Angle)
    });
    (text, figure)
}

/// The names and the axial forces of the whole table, to stand beside the section.
pub fn in_brief(whole: &Table, writer: Writer) -> Table {
    // The figures follow the columns of the name and the sizes.
    let brief =
        |cells: &Vec<String>| [0, 2 + WORN_FORCE - 1, 2 + WORN_FORCE].map(|column| cells[column].clone()).into();
    let rows = whole.rows.iter().map(brief).collect();
    Table { is_beside: true, marked_row: whole.marked_row, ..writer.table("forces", brief(&whole.columns), rows) }
}

/// The worn axial force of the user's profile, with a row for each torque and a column for each friction.
pub fn against_torque(SlidingView { shaft, sliding, writer }: SlidingView) -> Table {
    let (locale, own) = (writer.locale, sliding.operating_point);
    let mut frictions: Vec<_> = Surface::ALL.iter().map(|surface| surface.friction()).chain([own.friction]).collect();
    frictions.sort_by(f64::total_cmp);
    frictions.dedup();
    let mut torque_factors = vec![0.25, 0.5, 1.0, 1.5, 2.0, shaft.peak_factor];
    torque_factors.sort_by(f64::total_cmp);
    torque_factors.dedup();
    let row = |factor: &f64| {
        let torque_nm = factor * own.torque_nm;
        let force = |&friction: &f64| {
            writer.number_or_dash(
                "force_n",
                values(OperatingPoint { torque_nm, friction, ..own }, &sliding.profile)[WORN_FORCE],
            )
        };
        std::iter::once(locale.number(torque_nm, Torque)).chain(frictions.iter().map(force)).collect()
    };
    let heading = |&friction: &f64| format!("μ\u{a0}=\u{a0}{}", locale.number(friction, Ratio));
    let columns = std::iter::once(locale.heading("M", Torque)).chain(frictions.iter().map(heading));
    Table {
        title: locale.heading(&writer.word("table.duty"), Force),
        text_columns: 0,
        marked_row: torque_factors.iter().position(|&factor| factor == 1.0),
        ..writer.table("duty", columns.collect(), torque_factors.iter().map(row).collect())
    }
}

/// Every profile with the forces at its contact, all to one scale.
pub fn gallery(view: SlidingView) -> Figure {
    let SlidingView { sliding, writer, .. } = view;
    let profiles = ranked(view);
    let normal_force_n = |profile: &Profile| sliding.operating_point.telescope(profile).normal_force_n;
    let greatest_n = profiles.iter().map(normal_force_n).fold(0.0, f64::max);
    let tiles = profiles.iter().map(|profile| {
        tile(sliding, profile, drawing::with_forces(profile, normal_force_n(profile) / greatest_n), writer)
    });
    writer.figure("profiles", Picture::Gallery(tiles.collect()), |caption| caption)
}
