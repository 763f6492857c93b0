//! The licences of the libraries that are inside the page.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::shell::{cargo, output};
use crate::wasm::{FEATURES, TARGET};

struct Library {
    title: String,
    licence: String,
    folder: PathBuf,
}

impl Library {
    /// From a `package.json`, or from cargo's like description.
    fn new(package: &Value, folder: &Path) -> Option<Self> {
        let [name, version, licence] = ["name", "version", "license"].map(|key| package[key].as_str());
        Some(Self { title: format!("{} {}", name?, version?), licence: licence?.into(), folder: folder.into() })
    }

    /// Where MIT is one of a choice, we take it.
    fn texts(&self) -> Result<Vec<String>> {
        let mut files = BTreeMap::new();
        for file in fs::read_dir(&self.folder)?.flatten().filter(|file| file.path().is_file()) {
            let name = file.file_name().to_string_lossy().to_uppercase();
            if ["LICEN", "COPYING", "COPYRIGHT", "NOTICE"].iter().any(|start| name.starts_with(start)) {
                files.insert(name, fs::read_to_string(file.path())?.replace('\r', "").trim().to_owned());
            }
        }
        if !self.licence.contains("AND") && files.keys().any(|name| name.contains("MIT")) {
            files.retain(|name, _| name.contains("MIT") || !name.starts_with("LICEN"));
        }
        Ok(files.into_values().collect())
    }
}

fn crates() -> Result<Vec<Library>> {
    let ask = |args: &[&str]| {
        output(cargo().args(args).arg("--locked").args(FEATURES)).context("cargo cannot list the crates")
    };
    let tree = ask(&["tree", "--target", TARGET, "--edges=normal,no-proc-macro", "--prefix=none"])?;
    let linked: BTreeSet<_> =
        tree.lines().skip(1).map(|line| line.trim_end_matches(" (*)").replacen(" v", " ", 1)).collect();
    let metadata: Value =
        serde_json::from_str(&ask(&["metadata", "--format-version=1", "--filter-platform", TARGET])?)?;
    let library = |package: &Value| Library::new(package, Path::new(package["manifest_path"].as_str()?).parent()?);
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let found: Vec<_> = packages.filter_map(library).filter(|one| linked.contains(&one.title)).collect();
    ensure!(found.len() == linked.len(), "a crate states no licence");
    Ok(found)
}

fn npm_packages() -> Result<Vec<Library>> {
    let read = |folder: &Path| anyhow::Ok(serde_json::from_slice::<Value>(&fs::read(folder.join("package.json"))?)?);
    let own = read(Path::new("."))?;
    let library = |name: &String| {
        let folder = Path::new("node_modules").join(name);
        Library::new(&read(&folder)?, &folder).with_context(|| format!("{name} states no licence"))
    };
    own["dependencies"].as_object().into_iter().flat_map(|all| all.keys()).map(library).collect()
}

pub fn text() -> Result<String> {
    let mut users = BTreeMap::<String, Vec<String>>::new();
    for library in crates()?.into_iter().chain(npm_packages()?) {
        let mut texts = library.texts()?;
        if texts.is_empty() {
            ensure!(library.licence.contains("Apache-2.0"), "{} has no licence file", library.title);
            texts.push(
                "These are published without a licence file. We take Apache-2.0, which stands in full below.".into(),
            );
        }
        texts
            .into_iter()
            .for_each(|text| users.entry(text).or_default().push(format!("{} ({})", library.title, library.licence)));
    }
    let mut sections: Vec<_> = users
        .iter()
        .map(|(text, users)| (!text.starts_with("These are"), format!("{}\n\n{text}\n", users.join("\n"))))
        .collect();
    sections.sort();
    let opening = "Third-party notices\n\ndrivecalc holds code from the libraries below, and from the Rust standard library \
                   (The Rust Project Contributors; MIT OR Apache-2.0).\n";
    let all: Vec<_> = std::iter::once(opening.into()).chain(sections.into_iter().map(|(_, section)| section)).collect();
    Ok(all.join(&format!("\n{}\n\n", "=".repeat(80))))
}
