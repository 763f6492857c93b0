//! The benchmarks. Their peers come from PyPI, so they are written in Python.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, output, run, target_dir};

const NAMES: [&str; 2] = ["optimiser", "torsion"];

/// A Python of the project's own, with the packages of one requirements file.
fn environment(requirements: &str) -> Result<PathBuf> {
    let folder = target_dir().join("python");
    let python = folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" });
    if output(Command::new(&python).args(["-m", "pip", "--version"])).is_none() {
        let system = system_python().context("install Python 3.11 or later, with its venv module")?;
        run(Command::new(system).args(["-m", "venv", "--clear"]).arg(&folder))?;
    }
    run(Command::new(&python).args(["-m", "pip", "install", "-q", "--disable-pip-version-check", "-r", requirements]))?;
    Ok(python)
}

fn system_python() -> Option<&'static str> {
    const IS_FIT: &str = "import ensurepip, sys; assert sys.version_info >= (3, 11)";
    ["python3", "python"].into_iter().find(|name| output(Command::new(name).args(["-c", IS_FIT])).is_some())
}

pub fn measure(names: &[&str]) -> Result<()> {
    ensure!(names.iter().all(|name| NAMES.contains(name)), "the benchmarks are: {}", NAMES.join(", "));
    let python = environment("bench/requirements.txt")?;
    run(cargo().args(["build", "--locked", "--release"]))?;
    for name in if names.is_empty() { &NAMES } else { names } {
        let program = target_dir().join("release/drivecalc");
        run(Command::new(&python).args(["-B", &format!("bench/{name}.py")]).arg(program))?;
    }
    Ok(())
}

/// The product needs no Python, so its tests do not fail for want of one.
pub fn lint() -> Result<()> {
    if system_python().is_none() {
        eprintln!("No Python 3.11 with venv: the benchmarks' scripts are not linted.");
        return Ok(());
    }
    let python = environment("bench/requirements-lint.txt")?;
    run(Command::new(&python).args(["-m", "ruff", "check", "--no-cache", "bench"]))?;
    run(Command::new(&python).args(["-m", "ruff", "format", "--no-cache", "--check", "bench"]))
}
