//! Starting values for the parts of a shaft that are switched on. They are guesses, for the user to overwrite.

use serde_json::{Value, json};

use crate::drives::cardan::input::Cardan;
use crate::drives::cardan::profile::Profile;

/// A starting value for a field, scaled to the present profile where that matters. `option` is the chosen shape, if the
/// field is the profile.
pub fn for_field(shaft: &Cardan, field: &str, option: &str) -> Option<Value> {
    let tenths = |value: f64| (value * 10.0).round() / 10.0;
    let size = |share: f64| shaft.profile.map(|profile| tenths(profile.envelope_mm() * share).max(0.1));
    Some(match (field, option) {
        ("profile", "contact") => {
            let contact = shaft.profile?.contact();
            let (radius_mm, angle_deg) = (contact.radius_mm(), contact.angle_rad().to_degrees());
            json!(Profile::Contact { contact_radius_mm: tenths(radius_mm), contact_angle_deg: tenths(angle_deg) })
        }
        ("profile", _) => json!(shaft.profile?.with_rivals().into_iter().find(|rival| rival.id() == option)?),
        ("supports", _) => json!({
            "shaft_length_mm": shaft.hitch.is_none().then_some(1000),
            "tractor_overhang_mm": 150, "tractor_spacing_mm": 250,
            "implement_overhang_mm": 120, "implement_spacing_mm": 150,
        }),
        ("tubes", _) => {
            let mut tubes = json!({ "length_mm": 500, "fillet_mm": size(0.015) });
            match shaft.profile? {
                Profile::Spline { .. } => tubes["sleeve_diameter_mm"] = json!(size(1.35)),
                Profile::Lemon { .. } | Profile::Star { .. } | Profile::Trilobe { .. } => {
                    (tubes["inner_wall_mm"], tubes["outer_wall_mm"]) = (json!(size(0.08)), json!(size(0.07)));
                }
                _ => (tubes["outer_wall_mm"], tubes["corner_radius_mm"]) = (json!(size(0.1)), json!(size(0.05))),
            }
            tubes
        }
        _ => return None,
    })
}
