import { fromBase64, toBase64 } from "../../event/base64";
import type { EventMap } from "../../event/event";
import { describeValue, EventFault } from "../../event/EventFault";
import { reasonOf } from "../../event/InputError";
import { assetName } from "../assetName";
import { damagedPicture, readPicture } from "../map/readPicture";
import { checkMapBytes, checkMapPixels } from "../sizeLimits";
import { vectorKindOf } from "../vector/vectorKindOf";
import { isJsonObject } from "./parseJson";

type Pictures = ReadonlyMap<string, Uint8Array>;

/**
 * Only plain pixels within the limits of a map pass. An SVG could hold scripts and addresses.
 * A vector map's file passes too: no browser is given it to show, and its reader checks it when it is drawn.
 */
export function checkPictures(pictures: readonly Uint8Array[]): void {
  checkMapBytes(pictures.reduce((sum, { length }) => sum + length, 0));
  checkMapPixels(pictures.filter((picture) => !vectorKindOf(picture)).map(readPicture));
}

/** A browser would show half a picture without complaint. */
export function isCutShort(picture: Uint8Array): boolean {
  try {
    readPicture(picture);
    return false;
  } catch (error) {
    return reasonOf(error) === damagedPicture;
  }
}

/** A vector map's own file has a field apart, as release 1 refuses an event with anything but pixels in "pictures". */
const fields = ["pictures", "mapFiles"] as const;
type Field = (typeof fields)[number];

const fieldOf = (asset: Uint8Array): Field => (vectorKindOf(asset) ? "mapFiles" : "pictures");

/** Undefined for one that is missing or damaged. */
function decodeAsset(field: Field, name: string, text: unknown): Uint8Array | undefined {
  if (text === undefined) return undefined;
  if (typeof text !== "string") {
    const what = field === "pictures" ? "A picture" : "The file";
    throw new EventFault(
      [field, name],
      `${what} of the map must be Base64 text, not ${describeValue(text)}.`,
    );
  }
  const asset = fromBase64(text);
  // Without the hash, a file could put another picture in place of one that other events use.
  if (!asset || assetName(asset) !== name) return undefined;
  if (field === "pictures" && fieldOf(asset) === field) return isCutShort(asset) ? undefined : asset;
  if (fieldOf(asset) === field) return asset;
  const need =
    field === "pictures"
      ? "a picture, as its sheet has no"
      : "an OCAD, Mapper or OpenStreetMap file, as its sheet has";
  throw new EventFault([field, name], `The map must be ${need} "paper".`);
}

function groupAt(field: Field, json: unknown): Record<string, unknown> {
  if (isJsonObject(json)) return json;
  throw new EventFault([field], `The ${field} must be a group of fields in { }, not ${describeValue(json)}.`);
}

/** Reads "pictures" and "mapFiles". Those that the map does not use are dropped, and damaged ones are reported. */
export function picturesFromJson(
  json: Readonly<Record<Field, unknown>>,
  map: EventMap | undefined,
  onLoss: (note: string) => void,
): Pictures {
  const [drawn, own] = fields.map((field) => groupAt(field, json[field] ?? {}));
  const sheets = map?.sheets.filter(({ image }) => image.startsWith("sha256:")) ?? [];
  const wanted = new Map(sheets.map(({ image, paper }) => [image, paper !== undefined]));
  const pictures = new Map<string, Uint8Array>();
  const isVector = [...wanted.values()].includes(true);
  try {
    for (const [name, hasPaper] of wanted) {
      const asset = hasPaper
        ? decodeAsset("mapFiles", name, own[name])
        : decodeAsset("pictures", name, drawn[name]);
      if (asset) pictures.set(name, asset);
    }
    checkPictures([...pictures.values()]);
  } catch (error) {
    throw error instanceof EventFault
      ? error
      : new EventFault([isVector ? "mapFiles" : "pictures"], reasonOf(error));
  }
  if (map && pictures.size < wanted.size) {
    const whole = isVector ? "The file" : "The picture";
    onLoss(
      `${pictures.size === 0 ? whole : "Part"} of the map “${map.name}” is damaged, cut short or missing in the file. The rest of the event was read.`,
    );
  }
  return pictures;
}

const openingOf = (field: Field): string => `,\n  "${field}": {\n`;
const pictureLine = /^ {4}"sha256:[0-9a-f]{64}": "[^"]*",?$/;

/**
 * Closes a file that breaks off among its pictures, less the one that is cut. That is safe only in the layout
 * of `withPictures`, where nothing follows them. Any other text comes back as it is.
 */
export function closedAfterLastPicture(eventText: string): string {
  const opening = Math.max(...fields.map((field) => eventText.lastIndexOf(openingOf(field))));
  if (opening < 0 || eventText.includes("}", opening)) return eventText;
  const first = eventText.indexOf("{", opening) + "{\n".length;
  const whole = eventText
    .slice(first)
    .split("\n")
    .filter((line) => pictureLine.test(line));
  return `${eventText.slice(0, first)}${whole.join("\n").replace(/,$/, "")}\n  }\n}\n`;
}

/** Adds pictures to the text of an event as its last field, where they are out of a reader's way. */
export function withPictures(eventText: string, pictures: Pictures | undefined): string {
  if (!pictures?.size) return eventText;
  const groups = fields.map((field) => {
    const lines = [...pictures]
      .filter(([, asset]) => fieldOf(asset) === field)
      .map(([name, asset]) => `    ${JSON.stringify(name)}: "${toBase64(asset)}"`);
    return lines.length > 0 ? `${openingOf(field)}${lines.join(",\n")}\n  }` : "";
  });
  const unclosed = eventText.trimEnd().replace(/\}$/, "").trimEnd();
  return `${unclosed}${groups.join("")}\n}\n`;
}

/** How many characters of an event's text are pictures, found without parsing it. */
export function pictureLettersIn(eventText: string): number {
  let count = 0;
  for (const { index, 0: opening } of eventText.matchAll(/"sha256:[0-9a-f]{64}"\s*:\s*"/g)) {
    const [first, end] = [index + opening.length, eventText.indexOf('"', index + opening.length)];
    // A file that is cut short is to be refused for that, not for its size.
    count += (end < 0 ? eventText.length : end) - first;
  }
  return count;
}
