/** The bytes in the single file, and an address on the site. */
declare module "*.wasm" {
  const source: Uint8Array<ArrayBuffer> | string;
  export default source;
}

declare module "*.css";
