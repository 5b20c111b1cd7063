import { growBox, stepFrom, type Box } from "../../../geo/plane";
import { boxOfPaths, turnedBox } from "./boxes";
import type { Writing } from "./drawing";
import { hair, Track, type Place } from "./Track";

/** Letters in a row, from where their baseline begins. */
export interface TextRun extends Place {
  readonly text: string;
}

/** In ems. */
type Measure = (text: string) => number;

/** In ems, as Arial has it, which most maps use. A text reaches from this high down to its last baseline. */
const ascent = 0.905;
/** In ems: how far below the line that it follows a text has its baseline. */
const belowLine = { baseline: 0, top: ascent, middle: 0.35, bottom: 0 };
/** In ems: eight letters of middling width. */
const tabStop = 4;
/** A letter with its accents. */
const letters = /\P{M}\p{M}*|\p{M}+/gu;
/** Mappers line up columns with these, so they part a line as tabs do. */
const wideSpaces = /(^\s+|\s{2,})/;
/** In other scripts, letters join or run from the right, and cannot be set one by one. */
const looseLetters =
  /^[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}\p{sc=Zinh}]*$/u;
const shares = { left: 0, centre: 0.5, right: 1, baseline: 0, top: 0, middle: 0.5, bottom: 1 };

/** Breaks after spaces and hyphens. A word that is wider than the room sticks out. */
function wrapped(paragraph: string, room: number, measure: Measure): string[] {
  const lines = [""];
  let used = 0;
  for (const word of paragraph.match(/[^\s-]*[\s-]+|[^\s-]+/g) ?? []) {
    if (used > 0 && used + measure(word.trimEnd()) > room) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += word;
    used += measure(word);
  }
  return lines.map((line) => line.trimEnd());
}

/** Letters that are set in one go. Lengths are in ems. */
interface Piece {
  readonly text: string;
  readonly start: number;
  readonly width: number;
}

function piecesOf(
  line: string,
  letterSpacing: number,
  isCurved: boolean,
  measure: Measure,
): { pieces: Piece[]; width: number } {
  const isSplit = (isCurved || letterSpacing !== 0) && looseLetters.test(line);
  const pieces: Piece[] = [];
  let at = 0;
  line.split("\t").forEach((column, index) => {
    if (index > 0) at = (Math.floor(at / tabStop) + 1) * tabStop;
    for (const text of isSplit ? (column.match(letters) ?? []) : column.split(wideSpaces)) {
      const width = measure(text);
      if (text.trim() !== "") pieces.push({ text, start: at, width });
      at += width + letterSpacing;
    }
  });
  return { pieces, width: at - letterSpacing };
}

/** Each letter stands on the line with its middle. Past the ends, the text goes straight on. */
function setAlongLine({ text, type }: Writing, track: Track, measure: Measure): TextRun[] {
  const { pieces, width } = piecesOf(text.content.replaceAll("\n", " "), type.letterSpacing, true, measure);
  const first = (track.length - width * type.size) * shares[text.across];
  return pieces.map((piece) => {
    const middle = first + (piece.start + piece.width / 2) * type.size;
    const onLine = Math.max(0, Math.min(track.length, middle));
    const { angle, ...place } = track.placeAt(onLine);
    const ahead = middle - onLine - (piece.width * type.size) / 2;
    const start = stepFrom(
      stepFrom(place, angle, ahead),
      angle + Math.PI / 2,
      belowLine[text.down] * type.size,
    );
    return { text: piece.text, ...start, angle };
  });
}

export function setText(writing: Writing, measure: Measure): TextRun[] {
  const { text, type, path, angle } = writing;
  const track = new Track(path);
  if (track.length > hair) return setAlongLine(writing, track, measure);
  const { size, letterSpacing, lineSpacing } = type;
  const room = { width: (text.box?.width ?? 0) / size, height: (text.box?.height ?? 0) / size };
  const spaced: Measure = (words) => measure(words) + letterSpacing * words.length;
  const lines = text.content
    .split("\n")
    .flatMap((line) => (text.box ? wrapped(line, room.width, spaced) : [line]));
  const height = ascent + (lines.length - 1) * lineSpacing;
  const top = (room.height - height) * shares[text.down] - room.height / 2;
  const baseline = text.down === "baseline" && !text.box ? 0 : top + ascent;
  const [cos, sin] = [size * Math.cos(angle), size * Math.sin(angle)];
  const [x, y] = path.coordinates;
  return lines.flatMap((line, row) => {
    const { pieces, width } = piecesOf(line, letterSpacing, false, measure);
    const left = (room.width - width) * shares[text.across] - room.width / 2;
    const down = baseline + row * lineSpacing;
    return pieces.map(({ text, start }) => {
      const across = left + start;
      return { text, x: x + across * cos - down * sin, y: y + across * sin + down * cos, angle };
    });
  });
}

const countIn = (text: string, letters: RegExp): number => text.match(letters)?.length ?? 0;

/** Around a text whose small letters are `letterWidth` ems wide. Capitals are a quarter wider, and Chinese ones double. */
export function boxOfWriting(writing: Writing, letterWidth: number): Box {
  const measure: Measure = (text) =>
    letterWidth * (text.length + countIn(text, /\p{Lu}/gu) / 4 + countIn(text, /[\u2e80-\ud7ff]/g));
  const { size, halo } = writing.type;
  const corners = setText(writing, measure).map(({ text, x, y, angle }) => {
    const box = turnedBox({ x: 0, y: -size, width: size * measure(text), height: 1.3 * size }, angle);
    return { coordinates: [x + box.x, y + box.y, x + box.x + box.width, y + box.y + box.height] };
  });
  return growBox(boxOfPaths(corners), (halo?.width ?? 0) / 2);
}
