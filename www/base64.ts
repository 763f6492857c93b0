export function fromBase64(code: string): Uint8Array<ArrayBuffer> {
  const { fromBase64: builtIn } = Uint8Array as { fromBase64?(code: string): Uint8Array<ArrayBuffer> };
  if (builtIn) return builtIn(code);
  const letters = atob(code);
  return new Uint8Array(letters.length).map((_, index) => letters.charCodeAt(index));
}
