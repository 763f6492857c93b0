//! `spring_energy`: whether a spring holds the energy to keep a belt's tension through its stretch.
//!
//! After Kalinovsky, Chuprynin and Popov (2017), whose equation numbers are cited. Enough energy is necessary for a
//! constant tension, not sufficient.

use serde::Serialize;

use crate::calculator::Calculator;
use crate::calculator::check::{Check, Unchecked};
use crate::calculator::input::{described, force, group, number, offset, size, whole};
use crate::calculator::order::Item;
use crate::calculator::refusal::Refusal;
use crate::drives::belt::mechanism::GRAVITY_M_S2;
use crate::words::message::Message;
use crate::words::units::Quantity::{Count, Energy, Force, Margin, Percent, SpringRate};

/// The usual working range of a spring, as shares of its greatest force F₃.
pub const USUAL_RANGE: [f64; 2] = [0.3, 0.8];
/// The least `range_margin` that the source advises.
const LEAST_RANGE_MARGIN: f64 = 1.5;
/// The share by which the spring's energy may fall short and still pass. The source gives its figures to five digits,
/// and its own drive balances only to that precision.
const BALANCE_SLACK: f64 = 1e-4;
/// The share by which c₁·s₃ may differ from F₃, since a catalogue rounds each of the three separately. Our own limit.
const COIL_MISMATCH: f64 = 0.05;

described! {
    /// The input of `spring_energy`.
    pub struct SpringEnergy {
        /// The stress σ₀ at which the belt is to be held.
        stress_mpa: f64 = number(0.001, 1e3).section("duty"),
        idler_mass_kg: f64 = number(0.0, 1e4),
        /// How far the idler rises as the belt stretches; negative if it sinks.
        idler_lift_mm: f64 = offset(),
        belt: Belt = group::<Belt>(),
        spring: CoilSpring = group::<CoilSpring>(),
    }
}

described! {
    /// The belt's size, and the stretch that the spring must take up.
    pub struct Belt {
        length_mm: f64 = size(),
        stretch_pct: f64 = number(0.0, 50.0),
        ribs: u32 = whole(1, 100),
        rib_area_mm2: f64 = number(0.01, 1e6),
    }
}

described! {
    /// A catalogue spring, and the two forces between which it works.
    pub struct CoilSpring {
        /// The spring's greatest force, F₃.
        max_force_n: f64 = force(),
        /// The rate of one coil, c₁.
        coil_rate_n_per_mm: f64 = number(0.001, 1e6),
        /// The deflection of one coil at the greatest force, s₃.
        coil_max_deflection_mm: f64 = size(),
        coils: f64 = number(0.5, 1e3),
        high_force_n: f64 = force(),
        low_force_n: f64 = number(0.0, 1e7),
    }
}

/// The result of `spring_energy`: the three terms of the energy balance, and how well the spring is used.
#[derive(Debug, Serialize)]
pub struct Solution {
    pub belt_work_j: f64,
    pub spring_work_j: f64,
    pub lift_work_j: f64,
    pub range_margin: f64,
    /// The fewest coils that give the energy within the usual range, without any range margin.
    pub min_coils: f64,
}

/// The energy that a linear spring releases as its force falls from S₂·F₃ to S₁·F₃: Π = ½·c₁·s₃²·n·(S₂² − S₁²) (eq. 2).
/// `full_j` is ½·c₁·s₃²·n, the energy that its n coils hold at the greatest force F₃.
pub fn released_j(full_j: f64, [low, high]: [f64; 2]) -> f64 {
    full_j * (high * high - low * low)
}

/// How many times the spring's working range fits into the usual range: (0.8 − 0.3)/(S₂ − S₁), where S₁ and S₂ are its
/// least and greatest working force as shares of F₃. The source gives it without a number.
pub fn range_margin([low, high]: [f64; 2]) -> f64 {
    (USUAL_RANGE[1] - USUAL_RANGE[0]) / (high - low)
}

/// Warns if a working force, as a share of F₃, lies outside the usual range.
pub fn range_check([low, high]: [f64; 2]) -> Check {
    let [least, most] = USUAL_RANGE;
    Check::warn_unless("spring_range", low >= least && high <= most, |message| {
        let message = message.amount("low", low * 100.0, Percent).amount("high", high * 100.0, Percent);
        message.exact("least", least * 100.0, Percent).exact("most", most * 100.0, Percent)
    })
}

pub fn margin_check(margin: f64) -> Check {
    Check::warn_unless("range_margin", margin >= LEAST_RANGE_MARGIN, |message| {
        message.amount("margin", margin, Margin).exact("limit", LEAST_RANGE_MARGIN, Margin)
    })
}

impl CoilSpring {
    /// The least and the greatest working force as shares of F₃: S₁ and S₂.
    pub fn shares(&self) -> [f64; 2] {
        [self.low_force_n, self.high_force_n].map(|force_n| force_n / self.max_force_n)
    }

    /// The energy that one coil holds at its greatest deflection: ½·c₁·s₃².
    pub fn coil_energy_j(&self) -> f64 {
        self.coil_rate_n_per_mm * self.coil_max_deflection_mm.powi(2) / 2e3
    }
}

impl Calculator for SpringEnergy {
    const KIND: &'static str = "spring_energy";
    type Solution = Solution;

    /// The work of stretching the belt at a constant stress is A = σ₀·ribs·area·L·Δ/100, for the stretch Δ in percent
    /// (eq. 1). The spring must give that and lift the idler: Π ≥ A + m·g·h (eq. 3). The least number of coils makes
    /// that an equality when the spring works over the whole usual range.
    fn solve(&self) -> Result<Solution, Refusal> {
        let Self { belt, spring, .. } = self;
        let refuse = |name: &str, key: &str, limit_n: f64| {
            Err(Refusal::new(format!("spring.{name}"), Message::new(key).exact("limit", limit_n, Force)))
        };
        if spring.high_force_n > spring.max_force_n {
            return refuse("high_force_n", "error.too_large", spring.max_force_n);
        }
        if spring.low_force_n >= spring.high_force_n {
            return refuse("low_force_n", "error.not_below", spring.high_force_n);
        }
        let tension_n = self.stress_mpa * f64::from(belt.ribs) * belt.rib_area_mm2;
        let belt_work_j = tension_n * belt.length_mm * belt.stretch_pct / 1e5;
        let lift_work_j = self.idler_mass_kg * GRAVITY_M_S2 * self.idler_lift_mm / 1e3;
        Ok(Solution {
            belt_work_j,
            spring_work_j: released_j(spring.coil_energy_j() * spring.coils, spring.shares()),
            lift_work_j,
            range_margin: range_margin(spring.shares()),
            min_coils: (belt_work_j + lift_work_j).max(0.0) / released_j(spring.coil_energy_j(), USUAL_RANGE),
        })
    }

    fn unchecked(&self, _: &Solution) -> Vec<Unchecked> {
        vec![Unchecked::beyond_model("lever_and_wire")]
    }

    fn order(&self, _: &Solution) -> Vec<Item> {
        let CoilSpring { max_force_n, coil_rate_n_per_mm, coils, .. } = self.spring;
        vec![Item::new("spring", "spring.by_coil", |message| {
            let message = message.exact("force", max_force_n, Force).exact("rate", coil_rate_n_per_mm, SpringRate);
            message.exact("coils", coils, Count)
        })]
    }

    fn checks(&self, solution: &Solution) -> Vec<Check> {
        let Self { spring, .. } = self;
        let needed_j = solution.belt_work_j + solution.lift_work_j;
        let coil_force_n = spring.coil_rate_n_per_mm * spring.coil_max_deflection_mm;
        vec![
            Check::fail_unless(
                "spring_energy",
                solution.spring_work_j >= needed_j * (1.0 - BALANCE_SLACK),
                |message| {
                    let message =
                        message.amount("spring", solution.spring_work_j, Energy).amount("needed", needed_j, Energy);
                    message.amount("coils", solution.min_coils, Count)
                },
            ),
            range_check(spring.shares()),
            margin_check(solution.range_margin),
            Check::warn_unless(
                "coil_figures",
                (coil_force_n / spring.max_force_n - 1.0).abs() <= COIL_MISMATCH,
                |message| message.amount("product", coil_force_n, Force).exact("force", spring.max_force_n, Force),
            ),
        ]
    }
}
