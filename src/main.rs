//! The `drivecalc` command line.

use std::error::Error;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use drivecalc::RecordOptions;
use serde::Serialize;

/// Calculator for belt drives, wave drives, cardan shafts and ball reducers
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Compute every calculation in a project file and print the results as JSON
    #[command(after_help = "Exit status: 0 all computed, 1 a calculation was refused, 2 the file cannot be read.")]
    Run {
        /// The project file
        file: PathBuf,
    },
    /// Read a torque record and print its least, greatest and mean torque as JSON
    #[command(after_help = "Exit status: 0 read, 2 the file cannot be read, or needs one of the options.")]
    Record {
        /// CSV, TSV, aligned text or xlsx
        file: PathBuf,
        /// The torque's column: its heading, or its number from 1
        #[arg(long, value_name = "NAME")]
        column: Option<String>,
        /// The torque's unit, such as Nm, kNm, kgfm or lbfft
        #[arg(long)]
        unit: Option<String>,
        /// What stands between the columns
        #[arg(long, value_parser = ["tab", "semicolon", "bar", "comma", "wide-space", "space", "none"])]
        separator: Option<String>,
        /// The decimal mark
        #[arg(long, value_parser = ["point", "comma"])]
        decimal: Option<String>,
        /// The sheet of a workbook
        #[arg(long, value_name = "NAME")]
        sheet: Option<String>,
        /// Leave out rows whose torque is not a number, and list them in the notes
        #[arg(long)]
        skip_unreadable: bool,
    },
}

fn main() -> ExitCode {
    let command = Command::parse();
    let (Command::Run { file } | Command::Record { file, .. }) = &command;
    let name = file.display().to_string();
    execute(command).unwrap_or_else(|error| {
        eprintln!("drivecalc: {name}: {error}");
        ExitCode::from(2)
    })
}

fn execute(command: Command) -> Result<ExitCode, Box<dyn Error>> {
    match command {
        Command::Run { file } => {
            let answers = drivecalc::run(&fs::read(file)?)?;
            print(&answers)?;
            Ok(ExitCode::from(u8::from(!answers.all_computed())))
        }
        Command::Record { file, column, unit, separator, decimal, sheet, skip_unreadable } => {
            let mut options = RecordOptions::default();
            (options.column, options.unit, options.sheet) = (column, unit, sheet);
            (options.separator, options.decimal, options.skip_unreadable) = (separator, decimal, skip_unreadable);
            print(&drivecalc::read_record(&fs::read(file)?, &options)?)?;
            Ok(ExitCode::SUCCESS)
        }
    }
}

fn print(value: &impl Serialize) -> Result<(), Box<dyn Error>> {
    match writeln!(io::stdout(), "{}", serde_json::to_string_pretty(value)?) {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
