//! Installs what is missing, saying what it installs.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::shell::{cargo, npm_tool, output, program, run};

pub const BROWSER_VARIABLE: &str = "DRIVECALC_BROWSER";
pub const FIREFOX_VARIABLE: &str = "DRIVECALC_FIREFOX";

pub fn linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(cargo().args([subcommand, "--version"])).is_none() {
            run(program("rustup")?.args(["component", "add", component]))?;
        }
    }
    Ok(())
}

pub fn npm_packages() -> Result<()> {
    const INSTALLED_LOCK: &str = "node_modules/.installed-lock.json";
    let lock = fs::read("package-lock.json")?;
    if fs::read(INSTALLED_LOCK).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    run(program("npm").context("install Node.js 20 or later")?.arg("ci"))?;
    Ok(fs::write(INSTALLED_LOCK, lock)?)
}

/// The path of a Chromium-based browser for the tests.
pub fn browser() -> Result<PathBuf> {
    if let Some(path) = env::var_os(BROWSER_VARIABLE).map(PathBuf::from).or_else(installed_browser) {
        return Ok(path);
    }
    let download = || run(npm_tool("playwright")?.args(["install", "chromium"]));
    let from_debian = || apt_install("a browser for the tests", &["chromium", "fonts-liberation", "fonts-dejavu-core"]);
    // Whichever needs no question comes first.
    let ways: [&dyn Fn() -> Result<()>; 2] =
        if is_root() { [&from_debian, &download] } else { [&download, &from_debian] };
    let found = ways.into_iter().find_map(|install| {
        install().map_err(|error| eprintln!("{error:#}")).ok()?;
        installed_browser()
    });
    found.with_context(|| format!("no browser for the tests: install Chromium, or set {BROWSER_VARIABLE} to its path"))
}

/// The path of Firefox for the tests.
pub fn firefox() -> Result<PathBuf> {
    let installed = || {
        working(&[
            "firefox",
            "firefox-esr",
            "/Applications/Firefox.app/Contents/MacOS/firefox",
            r"C:\Program Files\Mozilla Firefox\firefox.exe",
        ])
    };
    if let Some(path) = env::var_os(FIREFOX_VARIABLE).map(PathBuf::from).or_else(installed) {
        return Ok(path);
    }
    let advice = || format!("no Firefox for the tests: install it, or set {FIREFOX_VARIABLE} to its path");
    apt_install("Firefox for the tests", &["firefox-esr"]).with_context(advice)?;
    installed().with_context(advice)
}

/// The first of these programs that runs. Ubuntu's browsers can be stubs that only ask for a snap.
fn working(names: &[&str]) -> Option<PathBuf> {
    names.iter().flat_map(which::which).find(|path| output(Command::new(path).arg("--version")).is_some())
}

fn installed_browser() -> Option<PathBuf> {
    const ASK_PLAYWRIGHT: &str = "require('@playwright/test').chromium.executablePath()";
    working(&["chromium", "chromium-browser", "google-chrome", "microsoft-edge"]).or_else(|| {
        let path = output(program("node").ok()?.args(["-p", ASK_PLAYWRIGHT]))?;
        Some(PathBuf::from(path)).filter(|path| path.exists())
    })
}

fn is_root() -> bool {
    output(Command::new("id").arg("-u")).is_some_and(|id| id == "0")
}

/// Installs Debian packages. Anyone but root is asked before `sudo` is used.
pub fn apt_install(purpose: &str, packages: &[&str]) -> Result<()> {
    which::which("apt-get").with_context(|| format!("cannot install {purpose}: this system has no apt-get"))?;
    let list = packages.join(" ");
    eprintln!("Installing {purpose} from the system's packages: {list}");
    let root = is_root();
    if !root {
        let by_hand = format!("run `sudo apt-get install {list}`, then try again");
        ensure!(io::stdin().is_terminal(), by_hand);
        eprint!("This needs root. Use sudo? [y/N] ");
        let mut answer = String::new();
        io::stdin().read_line(&mut answer)?;
        ensure!(matches!(answer.trim(), "y" | "Y" | "yes"), by_hand);
    }
    let apt_get = || {
        let mut command = Command::new(if root { "env" } else { "sudo" });
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]);
        command
    };
    run(apt_get().arg("update"))?;
    run(apt_get().args(["install", "-y", "--no-install-recommends"]).args(packages))
}
