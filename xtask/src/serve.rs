//! Serves the built site on loopback.

use std::fs;
use std::path::Path;

use anyhow::{Result, anyhow};
use tiny_http::{Header, Request, Response, Server};

use crate::dist::{self, SITE};

const USUAL_PORT: u16 = 8080;

pub fn build_and_serve(port: Option<u16>) -> Result<()> {
    dist::build()?;
    let listen = |port: u16| Server::http(("127.0.0.1", port)).map_err(|error| anyhow!("port {port}: {error}"));
    let server = match port {
        Some(port) => listen(port)?,
        None => listen(USUAL_PORT).or_else(|_| listen(0))?,
    };
    println!("Serving:     http://{}/  (Ctrl+C stops)", server.server_addr());
    for request in server.incoming_requests() {
        if let Err(error) = respond(request) {
            eprintln!("{error}");
        }
    }
    Ok(())
}

fn respond(request: Request) -> Result<()> {
    let name = match request.url().split('?').next().unwrap_or_default().trim_start_matches('/') {
        "" => "index.html",
        name => name,
    };
    // The site is flat, so only a name that its folder lists is served.
    let Some(file) = fs::read_dir(SITE)?.flatten().find(|file| file.file_name() == name) else {
        return Ok(request.respond(Response::from_string("Not found").with_status_code(404))?);
    };
    let content_type = match Path::new(name).extension().and_then(|extension| extension.to_str()) {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    };
    let header = Header::from_bytes("Content-Type", content_type).map_err(|()| anyhow!("bad header"))?;
    Ok(request.respond(Response::from_data(fs::read(file.path())?).with_header(header))?)
}
