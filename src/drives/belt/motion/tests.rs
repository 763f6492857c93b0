//! The steps in time, against the conservation of energy.

use super::stepper::{STEP_S, Stepper};
use super::track::Track;
use crate::calculator::input::Described;
use crate::drives::belt::BeltDrive;
use crate::evidence::derived;
use crate::sheet::Presenter;
use crate::words::Locale;

/// A third of the working load comes on at once, and the drive rings for a quarter of a second. The rims and the lever
/// then hold what the loads and the springs have done, less what the belt has stored.
#[test]
fn without_damping_the_energy_is_kept() {
    let mut compared = 0;
    for example in BeltDrive::EXAMPLES {
        let mut input = example.input(Locale::default());
        input["belt"]["damping_s"] = 0.into();
        let solution = BeltDrive::read(&input).unwrap().solve_steady().unwrap();
        let Some(basis) = solution.basis() else { continue };
        let mut rig = basis.rigs(1).swap_remove(0).with_damper(0.0);
        rig.lever.iter_mut().for_each(|lever| lever.friction_nm = 0.0);
        // Heavy rims keep every mode slow enough for the step to follow it without loss.
        rig.masses_kg.iter_mut().for_each(|mass_kg| *mass_kg += 20.0);
        let lever = basis.tensioner.zip(rig.lever.as_ref());
        let track = lever.map(|((_, sweep), rocker)| Track::new(&sweep.mechanism, rocker, rig.driver));
        let pulls_n = &basis.load.transmission.pulls_n;
        let forces_n = Vec::from_iter((0..pulls_n.len()).map(|place| pulls_n[rig.pulley(place)] / 3.0));
        let mut stepper = Stepper::new(&rig, track.as_ref(), None);
        let (mut lever_work_j, mut most_motion_j, mut worst_j) = (0.0, 0.0_f64, 0.0_f64);
        for _ in 0..(0.25 / STEP_S) as u32 {
            let before_nm = stepper.place.moment_nm;
            stepper.step(&forces_n).unwrap();
            lever_work_j += before_nm.midpoint(stepper.place.moment_nm) * (stepper.lever.at[0] - stepper.lever.at[1]);
            let rims = || stepper.rims.iter().zip(&rig.masses_kg).zip(&forces_n);
            let motion_j = rims().map(|((rim, mass_kg), _)| mass_kg * rim.speed[0].powi(2) / 2.0).sum::<f64>()
                + rig.lever.as_ref().map_or(0.0, |lever| lever.inertia_kg_m2 * stepper.lever.speed[0].powi(2) / 2.0);
            let spans = stepper.tensions_n.iter().zip(&rig.rates_n_per_m);
            let belt_j: f64 =
                spans.map(|(tension_n, rate)| (tension_n.powi(2) - rig.base_n.powi(2)) / (2.0 * rate)).sum();
            let load_work_j: f64 = rims().map(|((rim, _), force_n)| -force_n * rim.at[0]).sum();
            most_motion_j = most_motion_j.max(motion_j);
            worst_j = worst_j.max((motion_j + belt_j - lever_work_j - load_work_j).abs());
        }
        let kept = 1.0 - worst_j / most_motion_j;
        derived("Motion", "the conservation of energy").figure("share of the energy", kept, 1.0, 0.005);
        compared += 1;
    }
    assert!(compared >= 5);
}
