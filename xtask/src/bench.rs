//! The benchmarks. Those with a peer from PyPI are written in Python; those of the page drive a browser.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, npm_tool, output, program, run, target_dir};
use crate::{dist, setup};

const IN_PYTHON: [&str; 7] = ["design", "optimiser", "motion", "torsion", "telescope", "contour", "growth"];
const IN_BROWSER: [&str; 3] = ["frames", "start", "wasm"];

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
    let all = [&IN_PYTHON[..], &IN_BROWSER].concat();
    ensure!(names.iter().all(|name| all.contains(name)), "the benchmarks are: {}", all.join(", "));
    let (in_python, in_browser): (Vec<&str>, _) =
        if names.is_empty() { &all } else { names }.iter().partition(|name| IN_PYTHON.contains(name));
    run(cargo().args(["build", "--locked", "--release", "--features=bench", "--bins", "--examples"]))?;
    let drivecalc = target_dir().join("release/drivecalc");
    if !in_python.is_empty() {
        let python = environment("bench/requirements.txt")?;
        for name in in_python {
            run(Command::new(&python).args(["-B", &format!("bench/{name}.py")]).arg(&drivecalc))?;
        }
    }
    if !in_browser.is_empty() {
        // Inside the checkout, where Node finds the packages.
        const SCRIPT: &str = "node_modules/.cache/page-bench.mjs";
        dist::build()?;
        run(npm_tool("esbuild")?.args(["bench/page.ts", "--log-level=warning", &format!("--outfile={SCRIPT}")]))?;
        let browser = setup::browser()?;
        for name in in_browser {
            run(program("node")?.arg(SCRIPT).arg(&drivecalc).arg(name).env(setup::BROWSER_VARIABLE, &browser))?;
        }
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
