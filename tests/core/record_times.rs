//! The times of a torque record, and its thinning.

use std::fmt::Write;

use rust_xlsxwriter::{Format, Workbook};
use serde_json::{Value, json};

use crate::record::read;
use crate::support::*;

fn points(text: &str, mut options: Value) -> Result<Value, String> {
    options["history"] = true.into();
    read(text.as_bytes(), options).map(|mut record| record["points"].take())
}

#[test]
fn any_usual_time_column_reads_like_the_clean_one() {
    for text in [
        "time_s,torque_nm\n0,10\n0.25,20\n0.5,30\n0.75,40\n",
        "Время, с;Момент, Н·м\n12,5;10\n12,75;20\n13;30\n13,25;40\n",
        "Час, мс\tМомент, Н·м\n0\t10\n250\t20\n500\t30\n750\t40\n",
        "No;Torque (Nm);Time [ms]\n1;10;0\n2;20;250\n3;30;500\n4;40;750\n",
        "  time   torque\n     s      N*m\n  1.000   10\n  1.250   20\n  1.500   30\n  1.750   40\n",
        "t, s;M, N·m\n1,000;10,0\n1,250;20,0\n1,500;30,0\n1,750;40,0\n",
        "stamp|torque\n2026-05-01 23:59:59.50|10\n2026-05-01 23:59:59.75|20\n2026-05-02 00:00:00.00|30\n2026-05-02 00:00:00.25|40\n",
        "when,torque\n2026-05-01T10:00:00.000Z,10\n2026-05-01T10:00:00.250Z,20\n2026-05-01T10:00:00.500Z,30\n2026-05-01T10:00:00.750Z,40\n",
        "t (°C),1/min,Time (s),Torque (Nm)\n20,540,0,10\n21,541,0.25,20\n22,542,0.5,30\n23,543,0.75,40\n",
        "time,torque\n00:05:500,10\n00:05:750,20\n00:06:000,30\n00:06:250,40\n",
        "time,torque\n12:59:59.5 pm,10\n12:59:59.75 pm,20\n1:00:00PM,30\n1:00:00.25 pm,40\n",
        "time_s,torque_nm\n0,10\n0,20\n0.5,30\n0.5,40\n",
    ] {
        assert_eq!(
            points(text, json!({})),
            Ok(json!([[0.0, 10.0], [0.25, 20.0], [0.5, 30.0], [0.75, 40.0]])),
            "{text}"
        );
    }
}

#[test]
fn a_time_that_the_file_does_not_settle_is_asked_for() {
    for (text, flag, answer) in [
        ("time,torque\n0,10\n500,20\n", "--time-unit", json!({ "time_unit": "ms" })),
        ("Time [10 ms],torque\n0,10\n50,20\n", "--time-unit", json!({ "rate_hz": "2" })),
        ("Time (h:min:s),torque\n0.5,10\n0.500005787037,20\n", "--time-unit", json!({ "time_unit": "day" })),
        ("Delta time (ms),torque\n500,10\n501,20\n", "--rate-hz", json!({ "rate_hz": "2" })),
        ("Min,Sec,torque\n1,59,10\n2,0,20\n", "--rate-hz", json!({ "rate_hz": "2" })),
        ("torque\n10\n20\n", "--rate-hz", json!({ "rate_hz": "2" })),
        ("sample,torque\n1,10\n2,20\n", "--rate-hz", json!({ "rate_hz": "2,0" })),
        ("time_s,torque\n5,10\n4,20\n", "line 3", json!({ "rate_hz": "2" })),
    ] {
        assert!(points(text, json!({})).is_err_and(|error| error.contains(flag)), "{text}");
        assert_eq!(points(text, answer), Ok(json!([[0.0, 10.0], [0.5, 20.0]])), "{text}");
    }
    assert!(points("torque\n10\n20\n", json!({ "rate_hz": "0" })).is_err());
}

#[test]
fn a_typed_rate_is_read_like_any_number_and_is_asked_about_if_it_has_two_readings() {
    let at = |rate: &str| points("torque\n10\n20\n", json!({ "rate_hz": rate }));
    for (rate, step_s) in [("1 000", 0.001), ("1,000.0", 0.001), ("12,5", 0.08), ("0.125", 8.0)] {
        assert_eq!(at(rate), Ok(json!([[0.0, 10.0], [step_s, 20.0]])), "{rate}");
    }
    for rate in ["1,000", "1.000"] {
        assert!(at(rate).is_err_and(|error| error.contains("thousands or decimals")), "{rate}");
    }
    assert!(at("1 kHz").is_err());
}

#[test]
fn a_long_record_keeps_its_spikes_and_stays_near_every_sample() {
    let torque_nm = |sample: u32| match sample {
        31_337 => 900.0,
        31_400 => -350.0,
        _ => (1e3 * (100.0 + 50.0 * (f64::from(sample) / 60.0).sin())).round() / 1e3,
    };
    let mut text = String::from("time_ms,torque_nm\n");
    (0..60_000).for_each(|sample| writeln!(text, "{sample},{:.4}", torque_nm(sample)).unwrap());
    let kept = points(&text, json!({})).unwrap();
    let kept =
        Vec::from_iter(kept.as_array().unwrap().iter().map(|point| [1e3 * number(&point[0]), number(&point[1])]));
    assert!(kept.len() <= 10_000 && [900.0, -350.0].iter().all(|peak| kept.iter().any(|point| point[1] == *peak)));
    for pair in kept.windows(2) {
        let [[from_ms, from_nm], [to_ms, to_nm]] = [pair[0], pair[1]];
        for sample in from_ms.round() as u32..to_ms.round() as u32 {
            let line_nm = from_nm + (to_nm - from_nm) * (f64::from(sample) - from_ms) / (to_ms - from_ms);
            assert!((line_nm - torque_nm(sample)).abs() < 0.2, "{sample}");
        }
    }
}

#[test]
fn a_workbooks_times_are_read_and_a_new_date_is_a_new_day() {
    let (mut workbook, format) = (Workbook::new(), Format::new().set_num_format("hh:mm:ss.00"));
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Time", "Torque, Nm"]).unwrap();
    for row in 1..=3 {
        sheet.write_with_format(row, 0, 46_000.5 + f64::from(row) / 4.0 / 86_400.0, &format).unwrap();
        sheet.write(row, 1, 10 * row).unwrap();
    }
    let record = read(&workbook.save_to_buffer().unwrap(), json!({ "history": true })).unwrap();
    assert_eq!(record["points"], json!([[0.0, 10.0], [0.25, 20.0], [0.5, 30.0]]));
    let dated = points("when;torque\n01.05.2026 12:30:02;10\n02.05.2026 12:30:03;20\n", json!({}));
    assert_eq!(dated, Ok(json!([[0.0, 10.0], [86_401.0, 20.0]])));
}
