/** Gzipped bytes in the single file, and an address on the site. The build says which. */
declare module "core.wasm" {
  const source: Uint8Array<ArrayBuffer> | string;
  export default source;
}

declare module "*.txt" {
  const text: string;
  export default text;
}

declare module "*.css";
