//! Compiles the core to wasm and writes its bindings to `www/generated`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::setup::apt_install;
use crate::shell::{cargo, output, program, root, run, target_dir};

pub const TARGET: &str = "wasm32-unknown-unknown";
pub const FEATURES: [&str; 2] = ["--no-default-features", "--features=web"];
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_PACKAGES: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];

pub fn build() -> Result<()> {
    let (mut command, folder) = compiler()?;
    // Source paths end up in panic messages; keep this machine's out of the page.
    let homes = [std::env::home_dir(), std::env::var_os("CARGO_HOME").map(PathBuf::from), Some(root().into())];
    let flags: Vec<_> = homes.iter().flatten().map(|home| format!("--remap-path-prefix={}=", home.display())).collect();
    command.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    command.args(["--locked", "--lib", "--crate-type=cdylib"]).args(FEATURES);
    run(command.args(["--profile=wasm", "--target", TARGET]).env("CARGO_TARGET_DIR", &folder))?;
    Bindgen::new()
        .input_path(folder.join(TARGET).join("wasm/drivecalc.wasm"))
        .web(true)?
        .typescript(true)
        .reset_state_function(true)
        .omit_default_module_path(true)
        // A profile needs the functions' names.
        .remove_name_section(std::env::var_os("DRIVECALC_KEEP_NAMES").is_none())
        .generate("www/generated")?;
    accept_spare_instance()
}

/// Lets `__wbg_reset_state` take an instance that was made beforehand, and exports what is needed to make one.
/// Before version 115, Chrome will not make one of this size on the spot.
fn accept_spare_instance() -> Result<()> {
    const SCRIPT: &str = "www/generated/drivecalc.js";
    const TYPES: &str = "www/generated/drivecalc.d.ts";
    const AT_ONCE: &str = "new WebAssembly.Instance(wasmModule, __wbg_get_imports())";
    let edits = [
        (SCRIPT, "function __wbg_reset_state ()", "function __wbg_reset_state (spare)".into()),
        (SCRIPT, AT_ONCE, format!("spare ?? {AT_ONCE}")),
        (SCRIPT, "function __wbg_get_imports()", "export function __wbg_get_imports()".into()),
        (TYPES, "function __wbg_reset_state()", "function __wbg_reset_state(spare?: WebAssembly.Instance)".into()),
        (
            TYPES,
            "export type InitInput",
            "export function __wbg_get_imports(): WebAssembly.Imports;\nexport type InitInput".into(),
        ),
    ];
    for (file, old, new) in edits {
        let text = fs::read_to_string(file)?;
        ensure!(text.matches(old).count() == 1, "wasm-bindgen no longer writes `{old}` once in {file}");
        fs::write(file, text.replace(old, &new))?;
    }
    Ok(())
}

/// `cargo rustc` for a compiler that can build wasm, and its target folder.
fn compiler() -> Result<(Command, PathBuf)> {
    if !has_target() && !has_debian_compiler() {
        let added = program("rustup").and_then(|mut rustup| run(rustup.args(["target", "add", TARGET])));
        if added.is_err() {
            apt_install("a compiler that can build the wasm target from source", &DEBIAN_PACKAGES)?;
        }
    }
    if has_target() {
        let mut command = cargo();
        command.arg("rustc");
        return Ok((command, target_dir()));
    }
    ensure!(has_debian_compiler(), "no wasm target: run `rustup target add {TARGET}`");
    let host_libraries = rustc_path(&["--print", "target-libdir"]).context("cannot run rustc")?;
    let mut command = Command::new(DEBIAN_CARGO);
    command.args(["rustc", "-Zbuild-std=std,panic_abort"]).env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
    // Debian's compiler comes without a wasm linker, and must not load the libraries of the one that runs this task.
    command.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", host_libraries.with_file_name("bin").join("rust-lld"));
    command.env_remove("LD_LIBRARY_PATH");
    // A folder of its own, or the two compilers would rebuild each other's work.
    Ok((command, target_dir().join("debian")))
}

fn rustc_path(args: &[&str]) -> Option<PathBuf> {
    output(Command::new("rustc").args(args)).map(PathBuf::from)
}

fn has_target() -> bool {
    rustc_path(&["--print", "target-libdir", "--target", TARGET]).is_some_and(|folder| folder.exists())
}

fn has_debian_compiler() -> bool {
    let installed = |package| output(Command::new("dpkg-query").args(["-Wf", "${db:Status-Status}", package]));
    Path::new(DEBIAN_CARGO).exists()
        && DEBIAN_PACKAGES.iter().all(|package| installed(*package).as_deref() == Some("installed"))
}
