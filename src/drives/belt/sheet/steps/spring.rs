//! The helical spring: its energy, its helix, and springs that could replace it.

use crate::drives::belt::characteristic::Characteristic;
use crate::drives::belt::sheet::spring;
use crate::drives::belt::sheet::view::View;
use crate::drives::belt::spring::assessment::Assessment;
use crate::drives::belt::spring::candidates::Candidate;
use crate::drives::belt::spring_choice::SpringChoice;
use crate::sheet::Sheet;
use crate::sheet::parts::{Figure, Table};
use crate::words::units::Quantity::Length;

/// What a candidate replaces. The action and the catalogue stay, and the preload is written out as a force.
const REPLACED: [&str; 8] = [
    "preload_n",
    "length_mm",
    "hooked_to_pins",
    "rate_n_per_mm",
    "max_force_n",
    "free_length_mm",
    "initial_tension_n",
    "coil",
];

/// `None` if the lever has no helical spring.
pub fn sheet(view: &View) -> Option<Sheet> {
    let writer = view.writer;
    let SpringChoice { present, proposals, catalogue } = view.solution.spring.as_ref()?;
    let (coil, is_rated) = (present.coil, !present.spring.is_only_measured());
    let stats = [
        ("rate_n_per_mm", Some(present.rate_n_per_mm)),
        ("high_force_n", Some(present.high_force_n)),
        ("range_margin", present.range_margin.filter(|_| is_rated)),
        ("min_coils", coil.map(|coil| coil.min_coils).filter(|_| is_rated)),
        ("safety", coil.map(|coil| coil.safety)),
    ];
    let mut tables = vec![energy(view, present)];
    tables.extend(helix(view, present));
    for (id, candidates) in [("proposals", proposals), ("catalogue", catalogue)] {
        tables.extend((!candidates.is_empty()).then(|| choices(view, id, candidates)));
    }
    if proposals.is_empty() && present.rate_n_per_mm > 0.0 {
        tables[0].note = Some(writer.word("table.proposals.none"));
    }
    let forces_n = [present.low_force_n, present.high_force_n];
    let diagram = (present.rate_n_per_mm > 0.0).then(|| {
        spring::diagram(
            present.rate_n_per_mm,
            [present.spring.initial_tension_n, present.max_force_n],
            forces_n,
            writer,
        )
    });
    Some(Sheet {
        headline: stats.into_iter().filter_map(|(name, value)| Some(writer.stat(name, value?))).collect(),
        prompts: Vec::from_iter(coil.is_none().then(|| view.prompt_for("tensioner.spring.coil"))),
        figures: match spring::drawing(present, writer) {
            Some(drawing) => [drawing].into_iter().chain(diagram.map(Figure::half_width)).collect(),
            None => Vec::from_iter(diagram),
        },
        tables,
        ..Sheet::default()
    })
}

fn energy(view: &View, present: &Assessment) -> Table {
    let tensioner = view.solution.tensioner.as_ref();
    let [low, high] = present.shares();
    let figures = [
        ("steady_work_j", tensioner.map(Characteristic::steady_work_j)),
        ("lift_work_j", tensioner.map(|tensioner| tensioner.lift_work_j)),
        ("needed_work_j", Some(present.needed_work_j)),
        ("available_work_j", present.available_work_j),
        ("low_share_pct", Some(low * 100.0)),
        ("high_share_pct", Some(high * 100.0)),
        ("range_margin", present.range_margin),
        ("min_coils", present.coil.map(|coil| coil.min_coils)),
    ];
    view.writer.list_known("spring_energy", &figures)
}

fn helix(view: &View, present: &Assessment) -> Option<Table> {
    let coil = present.coil?;
    let figures = [
        ("index", Some(coil.index)),
        ("wound_rate_n_per_mm", Some(coil.rate_n_per_mm)),
        ("strength_mpa", Some(coil.strength_mpa)),
        ("bergstrasser_factor", Some(coil.bergstrasser_factor)),
        ("wahl_factor", Some(coil.wahl_factor)),
        ("shear_mpa", Some(coil.shear_mpa)),
        ("hook_bending_mpa", coil.hook_bending_mpa),
        ("hook_torsion_mpa", coil.hook_torsion_mpa),
        ("allowed_force_n", Some(coil.allowed_force_n)),
        ("safety", Some(coil.safety)),
        ("fatigue_safety", coil.fatigue_safety),
        ("initial_tension_n", present.initial_tension_n),
        ("free_length_mm", present.free_length_mm),
        ("slenderness", Some(coil.slenderness)),
        ("solid_length_mm", Some(coil.solid_length_mm)),
        ("buckling_travel_mm", coil.buckling_travel_mm),
        ("mass_kg", Some(coil.mass_kg)),
    ];
    Some(view.writer.list_known("helix", &figures))
}

fn choices(view: &View, id: &'static str, candidates: &[Candidate]) -> Table {
    let writer = view.writer;
    let mut names = vec!["coils", "min_coils", "rate_n_per_mm", "max_force_n", "free_length_mm", "mass_kg"];
    names.extend(candidates.iter().find_map(|one| one.figures.initial_tension_n).map(|_| "initial_tension_n"));
    let row = |candidate: &Candidate| {
        let figures = &candidate.figures;
        let (helix, coil) = (figures.spring.helix, figures.coil);
        let size = helix.map(|helix| {
            let [wire, outer] =
                [helix.wire_mm, helix.outer_diameter_mm()].map(|size_mm| writer.locale.input_number(size_mm, Length));
            format!("{wire} × {outer}")
        });
        let title: Vec<_> = candidate.name.iter().chain(&size).filter(|part| !part.is_empty()).cloned().collect();
        let values = [
            helix.map(|helix| helix.coils),
            coil.map(|coil| coil.min_coils),
            Some(figures.rate_n_per_mm),
            Some(figures.max_force_n),
            figures.free_length_mm,
            coil.map(|coil| coil.mass_kg),
            helix.and(figures.initial_tension_n),
        ];
        let cells = names.iter().zip(values).map(|(name, value)| writer.number_or_dash(name, value));
        [title.join(": "), writer.objections(&candidate.objections)].into_iter().chain(cells).collect()
    };
    let take = |candidate: &Candidate| {
        Some(
            writer
                .button("take")
                .set_all(REPLACED.map(|name| (format!("tensioner.spring.{name}"), candidate.spring[name].clone()))),
        )
    };
    let columns = [writer.heading("coil_size_mm"), writer.heading("objections")]
        .into_iter()
        .chain(names.iter().map(|name| writer.heading(name)));
    Table {
        text_columns: 2,
        lists_alternatives: true,
        buttons: candidates.iter().map(take).collect(),
        ..writer.table(id, columns.collect(), candidates.iter().map(row).collect())
    }
}
