import { otherReadingsOf } from "./entryNames";

/** One spelling of a path, whatever its slashes, letter case, way of writing accents and steps up. */
function pathOf(name: string): string {
  const steps: string[] = [];
  for (const step of name.normalize().toLowerCase().split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** Escapes are UTF-8, or from older programs Latin-1. A percent sign may also be just that. */
function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run.replace(/%(..)/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
    }
  });
}

const outlineOf = (path: string): string => path.replace(/[^ -~]/g, "?");
/** Signs that other DOS code pages replace with letters, such as ø, ł and š. */
const straySigns = /[¢£¥₧ƒªº⌐¬½¼\u0393-\u03c6\u2200-\u25ff]/;

/** The entry that a link in the entry `from` means. The strictest reading that fits just one entry wins. */
export function findEntry(names: readonly string[], link: string, from: string): string | undefined {
  const folder = /^[/\\]/.test(link) ? "" : from.replace(/[^/\\]*$/, "");
  const [literal, meant] = [link, unescaped(link)].map((text) => pathOf(folder + text));
  const exact =
    names.find((name) => name === folder + link) ??
    names.find((name) => pathOf(name) === literal) ??
    names.find((name) => [name, unescaped(name)].some((text) => pathOf(text) === meant));
  if (exact !== undefined) return exact;
  const guesses = [
    names.filter((name) => otherReadingsOf(name).some((reading) => pathOf(reading) === meant)),
    names.filter((name) => straySigns.test(name) && outlineOf(pathOf(name)) === outlineOf(meant)),
  ];
  return guesses.find((fitting) => fitting.length === 1)?.[0];
}
