import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { isHeightModel } from "../../formats/heights/readHeights";
import type { InputFile } from "../../formats/import/contents";
import { faultAt, refuseAt } from "../../formats/import/faultAt";
import { mapKindOf } from "../../formats/map/mapKindOf";
import { isPrj } from "../../formats/map/readMap";
import { readTiff } from "../../formats/map/readTiff";
import { isWorldFile } from "../../formats/map/readWorldFile";
import { sidecarsOf } from "../../formats/map/sidecarsOf";
import { checkMapBytes, openingBytes } from "../../formats/sizeLimits";
import { refuseIfNamedAsMap, refuseUnreadable } from "../../formats/vector/refuseUnreadable";
import { vectorKindOf } from "../../formats/vector/vectorKindOf";
import { refuseFile } from "../refuseFile";
import { printMessage } from "../terminal/print";

const exportAdvice = "Export the map as a picture with a world file, as a KMZ or as a GeoTIFF.";
const byHandAdvice =
  "Or place it by hand on the page (run time-o), read the ground there, and save the event.";

async function loadFile(path: string): Promise<InputFile> {
  const { size } = await stat(path).catch((error) => refuseFile(path, error));
  const read = (end: number): Promise<Uint8Array> =>
    buffer(createReadStream(path, { end })).catch((error) => refuseFile(path, error));
  // A packed map is often over the limit too, and unpacking is the advice that helps.
  if (size > limits.mapBytes) refuseUnreadable(await read(openingBytes), path);
  faultAt(path, () => checkMapBytes(size));
  // A pipe has no size to tell, so reading stops one byte past the limit.
  const bytes = await read(limits.mapBytes);
  refuseUnreadable(bytes, path);
  return { name: path, bytes };
}

/** Why a file is no map that the command line can read, if it is none. */
async function objectionTo({ name, bytes }: InputFile): Promise<string | undefined> {
  const kind = mapKindOf(bytes);
  if (kind === "pdf") return `A PDF does not say where it lies. ${exportAdvice} ${byHandAdvice}`;
  if (kind === "tiff" && (await isHeightModel(bytes)))
    return "This is a height model, not a picture of a map. Give it with --heights.";
  if (kind ?? vectorKindOf(bytes)) return undefined;
  if (bytes.length === 0) return "The file is empty.";
  refuseIfNamedAsMap(name);
  if (isWorldFile(bytes) || isPrj({ name, bytes }))
    return "This only says where a picture lies. Give the picture with --map, and keep this file beside it.";
  return "This is not a map that Time-O reads: an OCAD, Mapper or OpenStreetMap file, a JPEG, PNG, WebP, GIF or TIFF picture, or a KMZ.";
}

async function loadPrj(path: string): Promise<InputFile[]> {
  const prj = await loadFile(path);
  if (isPrj(prj)) return [prj];
  printMessage(`warning: ${path}: This is no coordinate system in WKT, so it is left out.`);
  return [];
}

/** The files beside a map that say what it does not say itself: where it lies, and in which system. */
async function loadSidecars({ name: path, bytes }: InputFile): Promise<InputFile[]> {
  const kind = mapKindOf(bytes);
  if (kind === "zip" || kind === undefined) return [];
  const tiff = kind === "tiff" ? await readTiff(bytes).catch((error) => refuseAt(path, error)) : undefined;
  const folder = dirname(path);
  const neighbours = await readdir(folder).catch((error) => refuseFile(folder, error));
  const { worldFile, prj, usualName } = sidecarsOf(basename(path), neighbours);
  const system = prj && tiff?.system === undefined ? await loadPrj(join(folder, prj)) : [];
  if (tiff?.toGrid) return system;
  if (worldFile) return [await loadFile(join(folder, worldFile)), ...system];
  throw new InputError(
    `${path}: Nothing says where this picture lies: there is no world file such as ${usualName} beside it. ${exportAdvice} ${byHandAdvice}`,
  );
}

/** The files of `--map`, each followed by its world file and .prj. */
export async function readMapFiles(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  let byteCount = 0;
  for (const path of paths) {
    const file = await loadFile(path);
    faultAt(path, () => checkMapBytes((byteCount += file.bytes.length)));
    const objection = await objectionTo(file);
    if (objection) throw new InputError(`${path}: ${objection}`);
    files.push(file, ...(await loadSidecars(file)));
  }
  return files;
}
