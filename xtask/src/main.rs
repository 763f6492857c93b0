//! `cargo xtask`: builds, serves and tests drivecalc, and installs what that needs.

mod bench;
mod dist;
mod manual;
mod notices;
mod serve;
mod setup;
mod shell;
mod validation;
mod wasm;

use anyhow::{Result, bail};

use crate::shell::{cargo, npm_tool, run};

const USAGE: &str = "usage: cargo xtask <task>
  serve [PORT]  build the page and serve it on loopback
  dist          write dist/drivecalc.html, dist/site/ and its zip
  test          run the linters, the Rust tests and the browser tests
  validation    write the tables of docs/validation.md from the Rust tests
  reference     write docs/inputs from the inputs' descriptions
  pictures      take the manual's pictures of the page
  bench [NAME]  measure the speed beside other programs; needs Python 3.11";

fn main() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let args: Vec<_> = std::env::args().skip(1).collect();
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["dist"] => dist::build(),
        ["serve"] => serve::build_and_serve(None),
        ["serve", port] => serve::build_and_serve(Some(port.parse()?)),
        ["test"] => test(),
        ["validation"] => setup::npm_packages().and_then(|()| validation::write()),
        ["reference"] => manual::write_reference(),
        ["pictures"] => manual::take_pictures(),
        ["bench", ref names @ ..] => bench::measure(names),
        ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!(USAGE),
    }
}

fn test() -> Result<()> {
    setup::linters()?;
    setup::npm_packages()?;
    let browsers = [(setup::BROWSER_VARIABLE, setup::browser()?), (setup::FIREFOX_VARIABLE, setup::firefox()?)];
    run(cargo().args(["fmt", "--all", "--check"]))?;
    run(cargo().args([
        "clippy",
        "--locked",
        "--workspace",
        "--all-targets",
        "--all-features",
        "--",
        "-D",
        "warnings",
    ]))?;
    run(npm_tool("biome")?.args(["ci", "--error-on-warnings"]))?;
    bench::lint()?;
    // The Rust tests also write www/generated, and building the page writes the bindings; tsc needs both.
    validation::test_and_check()?;
    dist::build()?;
    for project in [".", "bench", "xtask/browsers", "xtask/pictures"] {
        run(npm_tool("tsc")?.args(["--project", project]))?;
    }
    run(npm_tool("playwright")?.args(["test", "--config", "tests/browser"]).envs(browsers))
}
