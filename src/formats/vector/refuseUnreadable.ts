import { InputError } from "../../event/InputError";

const exportAsOsm = "Export the event's area from openstreetmap.org as an .osm file, and open that.";

/* eslint-disable no-control-regex */
const packings: readonly [RegExp, string][] = [
  [
    /^[^]{4}\x0a\x09OSMHeader/,
    `This is OpenStreetMap data in the packed form PBF, which Time-O does not read. ${exportAsOsm}`,
  ],
  [
    /^\xff\xe0\x04o5m2/,
    `This is OpenStreetMap data in the packed form o5m, which Time-O does not read. ${exportAsOsm}`,
  ],
  [/^\x1f\x8b\x08/, "This file is compressed with gzip. Unpack it, and open the file inside."],
  [/^BZh[1-9]1AY&SY/, "This file is compressed with bzip2. Unpack it, and open the file inside."],
];
/* eslint-enable no-control-regex */

const programs = new Map([
  ["ocd", "an OCAD"],
  ["omap", "an OpenOrienteering Mapper"],
  ["xmap", "an OpenOrienteering Mapper"],
  ["osm", "an OpenStreetMap"],
]);

const endingOf = (fileName: string): string => /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? "";

/** Refuses a file that holds a map in a form which cannot be read. Only its name tells of an encrypted one. */
export function refuseUnreadable(opening: Uint8Array, fileName: string): void {
  const head = String.fromCharCode(...opening.subarray(0, 16));
  const cause =
    endingOf(fileName) === "eocd"
      ? "This is an encrypted OCAD file, which only OCAD can read. Ask the map's owner for the .ocd file, or for a picture of the map."
      : packings.find(([pattern]) => pattern.test(head))?.[1];
  if (cause) throw new InputError(`${fileName}: ${cause}`);
}

/** For a file whose content is of no known kind. */
export function refuseIfNamedAsMap(fileName: string): void {
  const program = programs.get(endingOf(fileName));
  if (!program) return;
  throw new InputError(
    `${fileName}: This is named as ${program} file, but does not begin as one. It is damaged, encrypted or of another kind.`,
  );
}
