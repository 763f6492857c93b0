//! Writes the parts of the manual that follow from the program: the reference of inputs, and the pictures.

use anyhow::Result;

use crate::shell::{cargo, npm_tool, program, run};
use crate::{dist, setup};

pub fn write_reference() -> Result<()> {
    setup::npm_packages()?;
    let test = ["test", "--locked", "--all-features", "--lib", "the_reference_of_inputs"];
    run(cargo().args(test).env("DRIVECALC_WRITE_REFERENCE", "1"))?;
    run(npm_tool("biome")?.args(["format", "--write", "docs/inputs"]))
}

pub fn take_pictures() -> Result<()> {
    const SCRIPT: &str = "node_modules/.cache/take-pictures.mjs";
    dist::build()?;
    run(npm_tool("esbuild")?
        .args(["xtask/pictures/take.ts", "--bundle", "--packages=external", "--format=esm", "--log-level=warning"])
        .arg(format!("--outfile={SCRIPT}")))?;
    run(program("node")?.arg(SCRIPT).env(setup::BROWSER_VARIABLE, setup::browser()?))
}
