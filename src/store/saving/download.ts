const keepUrlMs = 60_000;

/** A name that every file system takes. */
function fileNameOf(title: string): string {
  const plain = title.replace(/[\p{Cc}\\/:*?"<>|\s]+/gu, " ").replace(/^[. ]+|[. ]+$/g, "");
  return [...plain].slice(0, 60).join("") || "event";
}

/** Hands the browser a file to save. */
export function download(content: Blob, title: string, ending: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${fileNameOf(title)}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), keepUrlMs);
}

export function downloadEventText({ name, text }: { name: string; text: string }): void {
  download(new Blob([text], { type: "application/json" }), name, "json");
}
