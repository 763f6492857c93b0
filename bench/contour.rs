//! Prints the length of a drive's contour, and the seconds that one takes. The argument is the drive's input as JSON.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;

const RUNS: u32 = 300_000;

fn main() -> Result<(), Box<dyn Error>> {
    let input = serde_json::from_str(&std::env::args().nth(1).ok_or("no input")?)?;
    let length_mm = drivecalc::bench::contour_length_mm(&input).ok_or("not a belt drive")?;
    let start = Instant::now();
    for _ in 0..RUNS {
        black_box(length_mm());
    }
    let time_s = start.elapsed().as_secs_f64() / f64::from(RUNS);
    println!("{} {time_s}", length_mm().ok_or("it cannot be built")?);
    Ok(())
}
