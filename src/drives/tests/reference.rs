//! The reference of inputs in `docs/inputs`, which is written from their descriptions.

use std::fs;
use std::path::Path;

use crate::calculator::input::{Field, Presence, Range, Shape, bare, path};
use crate::drives::KINDS;
use crate::sheet::form::{self, Control, FormField};
use crate::sheet::kind::Kind;
use crate::words::Locale;

fn range(Range { min, max, max_allowed }: Range) -> String {
    format!("{min} to {}{max}", if max_allowed { "" } else { "below " })
}

fn quoted<'a>(options: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(options.map(|option| format!("`{option}`"))).join(", ")
}

fn value(field: &Field) -> String {
    match &field.shape {
        Shape::Number(limits) => range(*limits),
        Shape::Whole(limits) => format!("whole, {}", range(*limits)),
        Shape::Tuple(limits, captions) => format!("`[{}]`, each {}", captions.join(", "), range(*limits)),
        Shape::Curve(most) => format!("list of 2 to {most} `[s, N·m]`"),
        Shape::Flag => "`true` or `false`".into(),
        Shape::Text => "text".into(),
        Shape::Choice(options) => quoted(options.iter().copied()),
        Shape::Reference(list) => format!("the `name` of one of `{list}`"),
        Shape::Group(_) => field.embeds.map_or("object".into(), |kind| format!("a [`{kind}`]({kind}.md) input")),
        Shape::List { item, min, max } => {
            format!("list of {min} to {max} {}", bare(item).map_or("objects".into(), value))
        }
        Shape::Variant { tag, options } => {
            format!("object whose `{tag}` is {}", quoted(options.iter().map(|one| one.0)))
        }
    }
}

/// The table of a group's fields, and then those of the groups inside it.
fn section(title: &str, parent: &str, fields: &[Field], labelled: &[FormField]) -> String {
    let mut text = format!("\n## {title}\n\n| Name | On the page | Value | If left out | Meaning |\n|-|-|-|-|-|\n");
    let mut inner = String::new();
    for (field, shown) in fields.iter().zip(labelled) {
        let absent = match &field.presence {
            Presence::Required => "refused".into(),
            Presence::Optional => "blank".into(),
            Presence::Default(value) => format!("`{value}`"),
        };
        let meaning =
            Some(field.meaning.trim()).filter(|meaning| !meaning.is_empty()).or(shown.hint).unwrap_or_default();
        text += &format!("| `{}` | {} | {} | {absent} | {meaning} |\n", field.name, shown.label, value(field));
        let path = path::join(parent, field.name);
        match (&field.shape, &shown.control) {
            (Shape::Group(fields), Control::Group { fields: labelled, .. }) if field.embeds.is_none() => {
                inner += &section(&format!("`{path}`"), &path, fields, labelled);
            }
            (Shape::List { item, .. }, Control::List { fields: labelled, .. }) if bare(item).is_none() => {
                inner += &section(&format!("`{path}[]`"), &format!("{path}[]"), item, labelled);
            }
            (Shape::Variant { tag, options }, Control::Variant { options: labelled, .. }) => {
                for ((id, fields), option) in options.iter().zip(labelled) {
                    inner += &section(&format!("`{path}` with `{tag}`: `{id}`"), &path, fields, &option.fields);
                }
            }
            _ => {}
        }
    }
    text + &inner
}

fn page(kind: &dyn Kind) -> String {
    let locale = Locale::default();
    format!(
        "<!-- Written by `cargo xtask reference` from the inputs' descriptions. -->\n\n# Inputs of `{}` ({})\n\n\
         A name ends in its unit. [Files and scripts](../format.md) describes the file that holds them.\n{}",
        kind.id(),
        locale.word(kind.id()),
        section("The input", "", &kind.fields(), &form::fields(kind, locale))
    )
}

#[test]
fn the_reference_of_inputs_is_up_to_date() {
    // The formatter pads tables with spaces and dashes, and escapes signs.
    let bare = |page: &str| page.replace([' ', '-', '\r', '\\'], "");
    for kind in KINDS {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("docs/inputs/{}.md", kind.id()));
        if std::env::var_os("DRIVECALC_WRITE_REFERENCE").is_some() {
            fs::write(&file, page(kind)).unwrap();
        }
        let written = fs::read_to_string(file).unwrap_or_default();
        assert!(bare(&written) == bare(&page(kind)), "{} is out of date: run `cargo xtask reference`", kind.id());
    }
}
