use std::f64::consts::TAU;

use super::{Pulse, WaveDrive, band};

fn drives() -> impl Iterator<Item = WaveDrive> {
    [(100.0, 3), (160.0, 3), (140.0, 1), (84.0, 7)].into_iter().map(|(carrier_radius_mm, rollers)| WaveDrive {
        wheel_radius_mm: 100.0,
        carrier_radius_mm,
        roller_radius_mm: 20.0,
        driven_radius_mm: 150.0,
        rollers,
        input_speed_rpm: 300.0,
    })
}

#[test]
fn the_speed_integrates_to_the_travel_and_the_step() {
    const SLICES: u32 = 20_000;
    for drive in drives() {
        let pulse = Pulse::of(&drive);
        let slice_rad = TAU / f64::from(SLICES);
        let mut travel_mm = 0.0;
        for n in 0..SLICES {
            let speed_rad_s = pulse.speed_rad_s(slice_rad * (f64::from(n) + 0.5));
            travel_mm += speed_rad_s * drive.driven_radius_mm * slice_rad / pulse.input_speed_rad_s;
            assert!((travel_mm - pulse.travel_mm(slice_rad * f64::from(n + 1))).abs() < 1e-4);
        }
        assert!((travel_mm - pulse.step_mm() * f64::from(drive.rollers)).abs() < 1e-4);
    }
}

#[test]
fn the_pulses_of_a_twin_cross_at_half_the_peak() {
    for pulse in drives().map(|drive| Pulse::of(&drive)) {
        let crossing_rad = pulse.half_action_rad + pulse.twin_phase_rad() / 2.0;
        let peak_rad_s = pulse.speed_rad_s(pulse.half_action_rad);
        assert!((pulse.lagging_speed_rad_s(crossing_rad) - peak_rad_s / 2.0).abs() < 1e-9);
        assert!((pulse.twin_speed_rad_s(crossing_rad) - peak_rad_s).abs() < 1e-9);
    }
}

/// The hull is measured by tangents and arcs, and knows nothing of the formula for the step.
#[test]
fn a_roller_in_full_action_lengthens_the_drawn_band_by_one_step() {
    let drive = drives().find(|drive| drive.rollers == 1).unwrap();
    let length_mm =
        |carrier_deg: f64| band::at_angle(&drive, 900.0, carrier_deg.to_radians()).unwrap().contour.length_mm;
    assert!((length_mm(140.0) - length_mm(-20.0) - Pulse::of(&drive).step_mm()).abs() < 1e-9);
}
