import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";

/** Each letter stands for one byte, so that text and binary files are damaged alike. */
export const lettersOf = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
export const bytesOf = (letters: string) => new Uint8Array(Buffer.from(letters, "latin1"));

const awkward = [
  ...["", " ", "\n", "\r", "\t", "\0", "\xff\xff\xff\xff", "\0\0\0\0", "\x7f\xff\xff\xff", "\xef\xbb\xbf"],
  ...["0", "-1", "-0", "1e999", "1e-320", "NaN", "Infinity", "99999999999999999999", "4294967295", "0.5"],
  ...["90", "-90", "181", "24:00", "99:99:99", "1:30", "12 am", "N", "W", "S1", "F1", "start", "finish", "x"],
  ...["null", "true", "[]", "{}", "[[]]", "[null]", '""', '{"toString":1}', "__proto__", "constructor"],
  ...[
    "&#0;",
    "&#x110000;",
    "&none;",
    "<a>",
    "</a>",
    "<![CDATA[",
    "<!--",
    "%",
    "%E0%A4",
    "\xc2\xb0",
    "\xe2\x88\x92",
  ],
  ...",;:.\"'\\/<>[]{}()=+-*?",
];

/** Numbers, words, quoted text, flat lists and groups, elements and lines: a file is often still valid without one. */
const parts = [
  /-?\d+(\.\d+)?/g,
  /\w+/g,
  /"[^"\n]*"/g,
  /\[[^[\]]*\]|\{[^{}]*\}/g,
  /<(\w+)[^<>]*(\/>|>[^<]*<\/\1>)/g,
  /.*\n/g,
];

// fast-check favours small numbers, which would damage only the beginning of a file.
const anywhere = fc.noBias(fc.nat(2 ** 24));
const step = fc.record({
  way: fc.noBias(
    fc.constantFrom("replace", "replace", "replace", "swap", "repeat", "drop", "byte", "insert", "cut"),
  ),
  part: fc.noBias(fc.constantFrom(...parts)),
  at: anywhere,
  other: anywhere,
  text: fc.noBias(fc.constantFrom(...awkward)),
});

function afterStep(letters: string, { way, part, at, other, text }) {
  const offset = at % (letters.length + 1);
  const put = (start, length, piece) => letters.slice(0, start) + piece + letters.slice(start + length);
  if (way === "cut") return letters.slice(0, offset);
  if (way === "insert") return put(offset, 0, text);
  const found = [...letters.matchAll(part)];
  if (way === "byte" || found.length === 0) return put(offset, 1, String.fromCharCode(other % 256));
  const { index, 0: piece } = found[at % found.length];
  const pieces = { replace: text, swap: found[other % found.length][0], repeat: piece.repeat(2), drop: "" };
  return put(index, piece.length, pieces[way]);
}

/** A binary file's sizes and offsets are near its beginning, and hold only while its length does. */
function afterBinaryStep(letters: string, { way, at, other, text }) {
  if (way === "cut") return letters.slice(0, at % (letters.length + 1));
  const offset = at % (Math.min(letters.length, way === "byte" ? Infinity : 500) + 1);
  const piece = way === "insert" ? text : String.fromCharCode(other % 256);
  return letters.slice(0, offset) + piece + letters.slice(offset + piece.length);
}

function afterSteps(letters: string, steps) {
  if (letters.startsWith("PK") && steps[0].way !== "byte") {
    const entries = unzipSync(bytesOf(letters));
    const names = Object.keys(entries);
    const name = names[steps[0].other % names.length];
    entries[name] = bytesOf(afterSteps(lettersOf(entries[name]), steps));
    return lettersOf(zipSync(entries, { mtime: "2020-01-01" }));
  }
  return steps.reduce(letters.includes("\0") ? afterBinaryStep : afterStep, letters);
}

/** One of the seeds with up to four faults. In a zip, they are mostly in an entry. */
export const damaged = (seeds: readonly string[]) =>
  fc
    .tuple(anywhere, fc.array(step, { minLength: 1, maxLength: 4 }))
    .map(([choice, steps]) => afterSteps(seeds[choice % seeds.length], steps));
