import type { EventMap } from "../../event/event";
import { describeValue, EventFault } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { assetName } from "../assetName";
import { readPicture } from "../map/readPicture";
import { checkMapBytes, checkMapPixels } from "../sizeLimits";
import { isJsonObject } from "./parseJson";

type Pictures = ReadonlyMap<string, Uint8Array>;

/** A multiple of three, so that the pieces join without padding. */
const bytesPerPiece = 3 * 4096;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += bytesPerPiece) {
    const piece = bytes.subarray(offset, offset + bytesPerPiece);
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, piece) as string));
  }
  return pieces.join("");
}

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const letters = atob(text);
    const bytes = new Uint8Array(letters.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}

/** Only plain pixels within the limits of a map pass. An SVG could hold scripts and addresses. */
export function checkPictures(pictures: readonly Uint8Array[]): void {
  checkMapBytes(pictures.reduce((sum, { length }) => sum + length, 0));
  checkMapPixels(pictures.map(readPicture));
}

function decodePicture(name: string, text: unknown): Uint8Array {
  const fault = (cause: string): EventFault =>
    new EventFault(["pictures", name], `A picture of the map ${cause}`);
  if (typeof text !== "string") throw fault(`must be Base64 text, not ${describeValue(text)}.`);
  const picture = fromBase64(text);
  // Without this, a file could put another picture in place of one that other events use.
  if (!picture || assetName(picture) !== name) throw fault("is damaged. Ask for the file again.");
  return picture;
}

/** Reads the field "pictures". Those that the map does not use are dropped. */
export function picturesFromJson(json: unknown, map: EventMap | undefined): Pictures {
  if (!isJsonObject(json)) {
    throw new EventFault(
      ["pictures"],
      `The pictures must be a group of fields in { }, not ${describeValue(json)}.`,
    );
  }
  const names = [...new Set(map?.sheets.map(({ image }) => image))].filter((name) =>
    Object.hasOwn(json, name),
  );
  const pictures = new Map(names.map((name) => [name, decodePicture(name, json[name])]));
  try {
    checkPictures([...pictures.values()]);
  } catch (error) {
    throw error instanceof InputError ? new EventFault(["pictures"], error.message) : error;
  }
  return pictures;
}

/** Adds pictures to the text of an event as its last field, where they are out of a reader's way. */
export function withPictures(eventText: string, pictures: Pictures | undefined): string {
  if (!pictures?.size) return eventText;
  const lines = [...pictures].map(([name, picture]) => `    ${JSON.stringify(name)}: "${toBase64(picture)}"`);
  const unclosed = eventText.trimEnd().replace(/\}$/, "").trimEnd();
  return `${unclosed},\n  "pictures": {\n${lines.join(",\n")}\n  }\n}\n`;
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
