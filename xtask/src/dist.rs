//! Builds the page from `index.html`: as one file, and as a site.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};

use crate::shell::{npm_tool, program, root, run, target_dir};
use crate::{notices, setup, wasm};

pub const SINGLE_FILE: &str = "dist/drivecalc.html";
pub const SITE: &str = "dist/site";
const ARCHIVE: &str = "dist/drivecalc-site.zip";
const WASM: &str = "www/generated/drivecalc_bg.wasm";
/// The last versions that run on Windows 7.
const OLDEST_BROWSERS: &str = "chrome109,firefox115";
const MAX_SINGLE_FILE_BYTES: usize = 3_000_000;

pub fn build() -> Result<()> {
    setup::npm_packages()?;
    wasm::build()?;
    // As text inside the page, because a local file may not start a worker from another file.
    run(esbuild("www/worker/main.ts")?.arg("--outfile=www/generated/worker.txt"))?;
    join_sketches()?;
    if Path::new(SITE).exists() {
        fs::remove_dir_all(SITE)?;
    }
    let source = fs::read_to_string("index.html")?;
    site(&source)?;
    let notices = notices::text()?;
    fs::write(Path::new(SITE).join("third-party-notices.txt"), &notices)?;
    let size = single_file(&source, &notices)?;
    fs::copy(SINGLE_FILE, Path::new(SITE).join("drivecalc.html"))?;
    service_worker()?;
    check_browsers()?;
    archive()?;
    println!("Single file: {} ({} kB)", root().join(SINGLE_FILE).display(), size / 1000);
    println!("Site:        {}, and {ARCHIVE}", root().join(SITE).display());
    ensure!(size <= MAX_SINGLE_FILE_BYTES, "{SINGLE_FILE} is over {MAX_SINGLE_FILE_BYTES} bytes");
    Ok(())
}

/// Puts the form's sketches into one text, in the order of their names, for the page to import.
fn join_sketches() -> Result<()> {
    let files: BTreeSet<_> = fs::read_dir("www/sketch/pictures")?.flatten().map(|file| file.path()).collect();
    let joined: String = files.into_iter().map(fs::read_to_string).collect::<Result<_, _>>()?;
    Ok(fs::write("www/generated/sketches.txt", joined)?)
}

/// Classic scripts, because module scripts do not load from `file://`.
fn esbuild(entry: &str) -> Result<Command> {
    let mut command = npm_tool("esbuild")?;
    command.args([entry, "--bundle", "--minify", "--format=iife", "--log-level=warning"]);
    command.arg(format!("--target={OLDEST_BROWSERS}"));
    Ok(command)
}

/// Bundles to `main.js` and `main.css`. `wasm` is the file itself, or a module that gives its bytes.
fn bundle(folder: &Path, wasm: &str) -> Result<[String; 2]> {
    run(esbuild("www/main.tsx")?
        .args(["--loader:.wasm=file", &format!("--alias:core.wasm=./{wasm}")])
        .arg(format!("--outdir={}", folder.display())))?;
    Ok([fs::read_to_string(folder.join("main.js"))?, fs::read_to_string(folder.join("main.css"))?])
}

fn site(source: &str) -> Result<()> {
    let [script, style] = bundle(Path::new(SITE), WASM)?;
    // The query keeps a cache from pairing a new page with an old script.
    let version = |text: &str| hash(text).replace(['+', '/'], "")[..10].to_owned();
    let head = format!(
        r#"{}<link rel="stylesheet" href="main.css?{}"><link rel="manifest" href="manifest.json">"#,
        policy("'self'", "'self'", true),
        version(&style)
    );
    for file in ["www/offline/manifest.json", "www/offline/icon.svg", "docs/project.schema.json"].map(Path::new) {
        fs::copy(file, Path::new(SITE).join(file.file_name().context("a file has a name")?))?;
    }
    let body = format!(r#"<script src="main.js?{}"></script>"#, version(&script));
    Ok(fs::write(Path::new(SITE).join("index.html"), fill(source, &head, &body)?)?)
}

/// It lists every other file of the site with its hash, so it changes whenever one of them does.
fn service_worker() -> Result<()> {
    let entry = |(name, content)| format!(r#""{name}":"sha256-{}""#, hash(content));
    let entries: Vec<_> = site_files()?.into_iter().map(entry).collect();
    let files = format!("{{{}}}", entries.join(","));
    run(esbuild("www/offline/service-worker.ts")?
        .args([format!("--define:FILES={files}"), format!(r#"--define:VERSION="{}""#, hash(&files))])
        .arg(format!("--outfile={SITE}/service-worker.js")))
}

/// The bundler rewrites syntax for the oldest browsers, but not the styles and functions that they lack.
fn check_browsers() -> Result<()> {
    const SCRIPT: &str = "node_modules/.cache/check-browsers.mjs";
    run(npm_tool("esbuild")?
        .args(["xtask/browsers/check.ts", "--bundle", "--packages=external", "--format=esm", "--log-level=warning"])
        .arg(format!("--outfile={SCRIPT}")))?;
    let built = ["main.css", "main.js", "service-worker.js"].map(|name| format!("{SITE}/{name}"));
    run(program("node")?.args([SCRIPT, OLDEST_BROWSERS]).args(built))
}

/// With one date for all files, so that the same site gives the same bytes.
fn archive() -> Result<()> {
    let mut archive = zip::ZipWriter::new(fs::File::create(ARCHIVE)?);
    for (name, content) in site_files()? {
        archive.start_file(format!("drivecalc/{name}"), zip::write::SimpleFileOptions::default())?;
        archive.write_all(&content)?;
    }
    archive.finish()?;
    Ok(())
}

fn site_files() -> Result<BTreeMap<String, Vec<u8>>> {
    let read = |file: fs::DirEntry| Ok((file.file_name().to_string_lossy().into(), fs::read(file.path())?));
    fs::read_dir(SITE)?.flatten().map(read).collect()
}

fn single_file(source: &str, notices: &str) -> Result<usize> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(&fs::read(WASM)?)?;
    let packed = BASE64_STANDARD.encode(encoder.finish()?);
    let [script, style] = bundle(&target_dir().join("single-file"), "www/embedded.ts")?;
    ensure!(
        [&script, notices].iter().all(|text| !text.contains("</script") && !text.contains("<!--")),
        "a text cannot stand inside HTML"
    );
    let data = [("core", packed.as_str()), ("notices", notices)]
        .map(|(id, text)| format!(r#"<script type="text/plain" id="{id}">{text}</script>"#));
    let [script_source, style_source] = [&script, &style].map(|text| format!("'sha256-{}'", hash(text)));
    let head = format!("{}<style>{style}</style>", policy(&script_source, &style_source, false));
    let page = fill(source, &head, &format!("{}<script>{script}</script>", data.concat()))?;
    fs::write(SINGLE_FILE, &page)?;
    Ok(page.len())
}

fn hash(content: impl AsRef<[u8]>) -> String {
    BASE64_STANDARD.encode(Sha256::digest(content))
}

fn policy(script: &str, style: &str, is_hosted: bool) -> String {
    let (own, nothing_else) = if is_hosted { (" 'self'", "'self'") } else { ("", "'none'") };
    let rules = format!(
        "default-src 'none'; script-src {script} 'wasm-unsafe-eval'; style-src {style}; connect-src {nothing_else}; \
         manifest-src {nothing_else}; worker-src blob:{own}; img-src data:{own}; base-uri 'none'; form-action 'none'"
    );
    format!(r#"<meta http-equiv="Content-Security-Policy" content="{rules}">"#)
}

/// Replaces the two `unbuilt` parts of the page source.
fn fill(source: &str, head: &str, body: &str) -> Result<String> {
    let mut page = String::new();
    let mut rest = source;
    for part in [head, body] {
        let (before, inside) = rest.split_once("<!-- unbuilt -->").context("index.html lacks an unbuilt part")?;
        rest = inside.split_once("<!-- /unbuilt -->").context("an unbuilt part of index.html has no end")?.1;
        page.extend([before, part]);
    }
    Ok(page + rest)
}
