import type { Lettering, TextStyle } from "./Lettering";

/** A letter with its accents. Intl.Segmenter is newer than our oldest Firefox. */
const letters = /\P{M}\p{M}*|\p{M}+/gu;
/** More letters than the widest line holds. */
const longestLine = 400;

interface Room {
  readonly width: number;
  readonly lines: number;
}

/** The longest beginning that fits, and at least one letter. */
function beginningOf(text: string, fits: (beginning: string) => boolean): string {
  if (text.length <= longestLine && fits(text)) return text;
  const parts = text.slice(0, longestLine).match(letters) ?? [];
  let [enough, tooMany] = [1, parts.length];
  while (tooMany - enough > 1) {
    const middle = Math.floor((enough + tooMany) / 2);
    if (fits(parts.slice(0, middle).join(""))) enough = middle;
    else tooMany = middle;
  }
  return parts.slice(0, enough).join("");
}

/** Breaks at spaces, or between letters where there are none. What has no room gives way to "…". */
export function wrapText(lettering: Lettering, text: string, style: TextStyle, room: Room): string[] {
  const fits = (line: string): boolean => lettering.widthOf(line, style) <= room.width + 0.01;
  const lines: string[] = [];
  let rest = lettering.printable(text).trim();
  while (rest !== "") {
    const most = beginningOf(rest, fits);
    if (most !== rest && lines.length === room.lines - 1) {
      lettering.notes.add("Text that is too long for its place is cut short with “…”.");
      return [...lines, `${beginningOf(rest, (line) => fits(`${line}…`)).trimEnd()}…`];
    }
    const space = most === rest ? -1 : rest.lastIndexOf(" ", most.length);
    const line = space > 0 ? rest.slice(0, space) : most;
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}
