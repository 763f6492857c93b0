/** The name is made safe for any file system. */
export function download(name: string, ending: string, content: BlobPart, type: string): void {
  const stem = name
    .replace(/[\p{C}<>:"/\\|?*\s]+/gu, " ")
    .replace(/^[ .]+|[ .]+$/g, "")
    .slice(0, 80);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = `${stem || "drivecalc"}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
