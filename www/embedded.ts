// The single file's packed wasm. It stands outside the script, which a browser would have to scan and hash whole.

import { fromBase64 } from "./base64";

export default fromBase64(document.getElementById("core")?.textContent ?? "");
