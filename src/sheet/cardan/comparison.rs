//! The seven profiles side by side: the axial-force table, on canvas and as text, and the gallery.

use super::{drawing, profile_name};
use crate::cardan::Cardan;
use crate::cardan::profile::Profile;
use crate::draw::scene::Scene;
use crate::draw::{Picture, PictureRow, PictureTable, Tile};
use crate::sheet::parts::{Figure, Table, Writer};
use crate::units::Quantity::{self, Angle, Force, Length, PerLength, Ratio, Torque};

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

/// In the order of `COLUMNS`; `None` where the profile wedges.
fn values(shaft: &Cardan, profile: &Profile) -> [Option<f64>; 9] {
    let telescope = shaft.telescope(profile);
    let worn = telescope.worn(shaft.play_deg);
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

fn tile(shaft: &Cardan, profile: &Profile, scene: Scene, writer: Writer) -> Tile {
    let sizes: Vec<_> =
        drawing::sizes(profile).into_iter().map(|(symbol, size_mm)| writer.size(symbol, size_mm)).collect();
    Tile { title: profile_name(profile, writer), subtitle: sizes.join("; "), scene, marked: *profile == shaft.profile }
}

pub fn tables(shaft: &Cardan, writer: Writer) -> (Table, Figure) {
    let locale = writer.locale;
    let row = |profile: &Profile| {
        let values = values(shaft, profile);
        let cell = |(value, (_, quantity)): (&Option<f64>, (&str, Quantity))| {
            value.map_or_else(|| writer.word("wedges"), |value| locale.number(value, quantity))
        };
        let [.., new_n, worn_n, _] = values;
        let tile = tile(shaft, profile, drawing::plain(profile), writer);
        PictureRow { tile, cells: values.iter().zip(COLUMNS).map(cell).collect(), bars: [new_n, worn_n] }
    };
    let rows: Vec<_> = shaft.profile.with_rivals().iter().map(row).collect();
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
            .amount("envelope", shaft.profile.envelope_mm(), Length)
            .exact("torque", shaft.torque_nm, Torque)
            .exact("friction", shaft.friction, Ratio)
            .exact("play", shaft.play_deg, Angle)
    });
    (text, figure)
}

pub fn gallery(shaft: &Cardan, writer: Writer) -> Figure {
    let profiles = shaft.profile.with_rivals();
    let normal_force_n = |profile: &Profile| shaft.telescope(profile).normal_force_n;
    let greatest_n = profiles.iter().map(normal_force_n).fold(0.0, f64::max);
    let tiles = profiles.iter().map(|profile| {
        tile(shaft, profile, drawing::with_forces(profile, normal_force_n(profile) / greatest_n), writer)
    });
    writer.figure("profiles", Picture::Gallery(tiles.collect()), |caption| caption)
}
