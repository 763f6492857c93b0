//! The `drivecalc` command line.

use std::error::Error;
use std::fs;
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use drivecalc::{RecordOptions, ReportOptions};
use serde::Serialize;

/// Calculator for belt drives, wave drives, cardan shafts and ball reducers
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Compute every calculation in a project file and print the results as JSON
    #[command(
        after_help = "Exit status: 0 all computed, 1 a calculation was refused, 2 the file cannot be read, 3 by --fail-on."
    )]
    Run {
        /// The project file
        file: PathBuf,
        /// Exit with 3 if a check fails, or if one warns too
        #[arg(long, value_parser = ["fail", "warn"])]
        fail_on: Option<String>,
    },
    /// Write a project up as a stand-alone HTML report
    #[command(after_help = "Exit status: 0 written, 1 written, but a calculation was refused, 2 not written.")]
    Report {
        /// The project file
        file: PathBuf,
        /// Where to write it, in place of the standard output
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// The report's language
        #[arg(long, value_parser = ["en", "ru", "uk"])]
        language: Option<String>,
        /// The report's units
        #[arg(long, value_parser = ["si", "inch_pound", "technical"])]
        units: Option<String>,
        /// Write two or three pages: the verdict, the order, the drawing, the inputs and the main results
        #[arg(long)]
        short: bool,
    },
    /// Print the JSON Schema of a project file
    Schema,
    /// Read a torque record and print its least, greatest and mean torque as JSON
    #[command(after_help = "Exit status: 0 read, 2 the file cannot be read, or needs one of the options.")]
    Record {
        /// CSV, TSV, aligned text, LabVIEW's lvm or xlsx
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
        /// Which table to read, from 1, if the file has several under different headings
        #[arg(long, value_name = "NUMBER")]
        table: Option<String>,
        /// What to do with rows that may be totals, column numbers or settings
        #[arg(long, value_parser = ["leave", "take"])]
        doubtful: Option<String>,
        /// Change the sign of every sample
        #[arg(long)]
        flip_sign: bool,
        /// Read the times too, and print the points of a load.history
        #[arg(long)]
        history: bool,
        /// The unit of the time's column
        #[arg(long, value_parser = ["s", "ms", "us", "min", "h", "day"], requires = "history")]
        time_unit: Option<String>,
        /// The samples in each second, in place of a time's column
        #[arg(long, value_name = "NUMBER", requires = "history")]
        rate_hz: Option<String>,
    },
}

fn main() -> ExitCode {
    let command = Command::parse();
    let name = match &command {
        Command::Run { file, .. } | Command::Report { file, .. } | Command::Record { file, .. } => {
            file.display().to_string()
        }
        Command::Schema => "schema".into(),
    };
    execute(command).unwrap_or_else(|error| {
        eprintln!("drivecalc: {name}: {error}");
        ExitCode::from(2)
    })
}

fn execute(command: Command) -> Result<ExitCode, Box<dyn Error>> {
    match command {
        Command::Run { file, fail_on } => {
            let answers = drivecalc::run(&read(&file)?)?;
            print(&answers)?;
            let is_failed = fail_on.is_some_and(|level| !answers.checks_hold(level == "warn"));
            Ok(ExitCode::from(if answers.all_computed() { 3 * u8::from(is_failed) } else { 1 }))
        }
        Command::Report { file, output, language, units, short } => {
            let (project, mut options) = (read(&file)?, ReportOptions::default());
            (options.language, options.units, options.short) = (language, units, short);
            let report = drivecalc::report(&project, &options)?;
            match output {
                Some(output) if fs::canonicalize(&output).ok() == fs::canonicalize(&file).ok() => {
                    return Err("the report would overwrite it".into());
                }
                Some(output) => {
                    fs::write(&output, report)
                        .map_err(|cause| format!("cannot write {}: {cause}", output.display()))?;
                }
                None => print_text(&report)?,
            }
            Ok(ExitCode::from(u8::from(!drivecalc::run(&project)?.all_computed())))
        }
        Command::Schema => print_text(&drivecalc::schema()).map(|()| ExitCode::SUCCESS),
        Command::Record {
            file,
            column,
            unit,
            separator,
            decimal,
            sheet,
            skip_unreadable,
            table,
            doubtful,
            flip_sign,
            history,
            time_unit,
            rate_hz,
        } => {
            let mut options = RecordOptions::default();
            (options.column, options.unit, options.sheet) = (column, unit, sheet);
            (options.separator, options.decimal, options.skip_unreadable) = (separator, decimal, skip_unreadable);
            (options.table, options.doubtful, options.flip_sign) = (table, doubtful, flip_sign);
            (options.history, options.time_unit, options.rate_hz) = (history, time_unit, rate_hz);
            print(&drivecalc::read_record(&read(&file)?, &options)?)?;
            Ok(ExitCode::SUCCESS)
        }
    }
}

/// The core refuses a longer file by its length, so no more of it is read.
fn read(file: &Path) -> io::Result<Vec<u8>> {
    const MAX_BYTES: u64 = 500_000_001;
    let mut bytes = Vec::new();
    fs::File::open(file)?.take(MAX_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn print(value: &impl Serialize) -> Result<(), Box<dyn Error>> {
    print_text(&serde_json::to_string_pretty(value)?)
}

fn print_text(text: &str) -> Result<(), Box<dyn Error>> {
    match writeln!(io::stdout(), "{text}") {
        // A reader such as `head` may stop early.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
