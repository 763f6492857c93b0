//! The input that describes the drive's load.

use serde_json::json;

use super::motion::{CardanShaft, Event, History};
use crate::calculator::input::{described, flag, force, group, list, number, reference};

const MAX_SPEED_RPM: f64 = 1e5;
const MAX_TORQUE_NM: f64 = 1e7;

described! {
    /// The duty of the drive: which pulley drives and how fast, and what the others take.
    pub struct Load {
        driver: String = reference("pulleys"),
        speed_rpm: f64 = number(0.001, MAX_SPEED_RPM),
        /// Without any, only the speeds are worked out.
        outputs: Vec<Output> = list::<Output>(0, MAX_PULLEYS).or(json!([])),
        wanted_speeds: Vec<WantedSpeed> = list::<WantedSpeed>(0, MAX_PULLEYS).or(json!([])).rare(),
        service_factor: f64 = number(1.0, 10.0).or(1.0),
        required_life_h: Option<f64> = number(1.0, 1e7).optional().rare(),
        /// The belt's coefficient of friction on a flat rim. If blank, the grip of a rated belt on fixed centres is
        /// judged by the rating's tension rule, and that of any other drive with a typical value.
        friction: Option<f64> = number(0.01, 2.0).optional().rare(),
        groove_deg: Option<f64> = number(20.0, 180.0).optional().rare(),
        /// The tension for fixed centres: at rest, after running in, in one span of all the ribs.
        pretension_n: Option<f64> = force().optional(),
        reversing: bool = flag(),
        torque_range: Option<TorqueRange> = group::<TorqueRange>().optional().takes_record(),
        /// The whole swing of a dial gauge in any pulley's groove. If blank, 0.25 mm, a typical value.
        runout_mm: Option<f64> = number(0.0, 20.0).optional(),
        cardan: Option<CardanShaft> = group::<CardanShaft>().optional(),
        event: Option<Event> = group::<Event>().optional(),
        history: Option<History> = group::<History>().optional(),
    }
}

described! {
    /// A driven pulley, with either its torque or its power.
    pub struct Output {
        pulley: String = reference("pulleys"),
        torque_nm: Option<f64> = number(0.001, MAX_TORQUE_NM).optional(),
        power_kw: Option<f64> = number(0.001, 1e5).optional(),
    }
}

described! {
    /// The speed that a pulley is to have. It gives that pulley's diameter if that is blank, and else the driver's.
    pub struct WantedSpeed {
        pulley: String = reference("pulleys"),
        speed_rpm: f64 = number(0.001, MAX_SPEED_RPM),
    }
}

described! {
    /// The least and the greatest torque at one driven pulley. The other pulleys keep their working torques.
    pub struct TorqueRange {
        pulley: String = reference("pulleys"),
        min_nm: f64 = number(-MAX_TORQUE_NM, MAX_TORQUE_NM),
        max_nm: f64 = number(-MAX_TORQUE_NM, MAX_TORQUE_NM),
    }
}

pub const MAX_PULLEYS: usize = 256;

impl Load {
    /// The input that holds a load to play, if there is one.
    pub fn played_field(&self) -> Option<&'static str> {
        self.history.as_ref().map(|_| "load.history").or(self.event.as_ref().map(|_| "load.event"))
    }
}
