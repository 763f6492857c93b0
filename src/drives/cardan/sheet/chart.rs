//! The axial force against play, for every profile.

use super::view::{SlidingView, profile_name};
use crate::draw::Picture;
use crate::draw::chart::{Chart, Level, Limit, Series};
use crate::draw::ink::Ink;
use crate::drives::cardan::checks::NEAR_WEDGING_DEG;
use crate::drives::cardan::profile::Profile;
use crate::sheet::parts::Figure;
use crate::words::units::Quantity::Angle;

const LEAST_RANGE_DEG: f64 = 15.0;
const SAMPLES_PER_DEG: f64 = 10.0;

/// A curve for each profile, with lines at the plays where the user's own profile nears wedging and wedges.
pub fn force_against_play(SlidingView { sliding, writer, .. }: SlidingView) -> Figure {
    let operating_point = sliding.operating_point;
    let range_deg = (operating_point.play_deg * 1.25).ceil().clamp(LEAST_RANGE_DEG, 90.0);
    let mut plays_deg: Vec<_> =
        (0..=(range_deg * SAMPLES_PER_DEG) as u32).map(|n| f64::from(n) / SAMPLES_PER_DEG).collect();
    plays_deg.push(operating_point.play_deg);
    plays_deg.sort_by(f64::total_cmp);
    let curve = |profile: &Profile| {
        let telescope = operating_point.telescope(profile);
        let point = |&play_deg: &f64| Some((play_deg, telescope.worn(play_deg)?.axial_force_n));
        let pen = if *profile == sliding.profile { Ink::Blue.pen(3.0) } else { Ink::Muted.pen(1.0) };
        Series { name: profile_name(profile, writer), pen, points: plays_deg.iter().filter_map(point).collect() }
    };
    let profiles = sliding.profile.with_rivals();
    let series: Vec<_> = profiles.iter().map(curve).collect();

    // A curve runs off to infinity as its profile wedges, so the axis follows it only to twice its new force.
    let reach_n = |one: &Series| {
        let (&(_, new_n), &(_, worn_n)) = (one.points.first()?, one.points.last()?);
        Some(worn_n.min(2.0 * new_n))
    };
    let top_n = series.iter().filter_map(reach_n).fold(sliding.worn_axial_force_n * 1.15, f64::max) * 1.05;
    let limits = [
        ("chart.near_wedging", NEAR_WEDGING_DEG, Ink::Orange.pen(1.5).dashed()),
        ("chart.wedges", 90.0, Ink::Fault.pen(1.5)),
    ];
    let limits = limits.into_iter().filter_map(|(key, angle_deg, pen)| {
        let play_deg = sliding.telescope.play_at_deg(angle_deg).filter(|play| (0.0..=range_deg).contains(play))?;
        Some(Limit {
            name: writer.say(key, |message| message.amount("play", play_deg, Angle)),
            pen,
            at: Level::X(play_deg),
        })
    });
    let chart = Chart {
        names_at_ends: true,
        limits: limits.collect(),
        cursor: Some(operating_point.play_deg),
        ..Chart::new(writer.axis("play_deg", 0.0..range_deg), writer.axis("force_n", 0.0..top_n), series)
    };
    writer.figure("play", Picture::Chart(chart), |caption| caption)
}
