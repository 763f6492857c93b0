//! The `drivecalc` command line.

use std::error::Error;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;

/// Calculator for belt drives, wave drives and cardan shafts
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Compute every calculation in a project file and print the results as JSON
    #[command(after_help = "Exit status: 0 all computed, 1 a calculation was refused, 2 the file cannot be read.")]
    Run {
        /// The project file
        file: PathBuf,
    },
}

fn main() -> ExitCode {
    let Command::Run { file } = Command::parse();
    run(&file).unwrap_or_else(|error| {
        eprintln!("drivecalc: {}: {error}", file.display());
        ExitCode::from(2)
    })
}

fn run(file: &Path) -> Result<ExitCode, Box<dyn Error>> {
    let answers = drivecalc::run(&std::fs::read(file)?)?;
    match writeln!(io::stdout(), "{}", serde_json::to_string_pretty(&answers)?) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(ExitCode::from(u8::from(!answers.all_computed()))),
    }
}
