import { Unzip, UnzipInflate, type UnzipFile } from "fflate";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { InputFile } from "../import/contents";
import { decodeEntryName } from "./entryNames";

/** Deflate packs about 1,000 to 1 at most, so one step can overshoot the limit by only 8 MB. */
const bytesPerStep = 8192;

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

/** The wanted entries of a zip, by name. What comes out is counted, since a header may lie about its size. */
export function unzip(
  bytes: Uint8Array,
  fileName: string,
  wanted: (name: string) => boolean = () => true,
  mostBytes: number = limits.courseFileBytes,
): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let unpacked = 0;
  let unfinished = 0;

  const collect = (entry: UnzipFile): void => {
    if (entry.name.endsWith("/") || !wanted(entry.name)) return;
    const parts: Uint8Array[] = [];
    unfinished++;
    entry.ondata = (error, part, isLast) => {
      if (error) throw error;
      unpacked += part.length;
      if (unpacked > mostBytes) {
        const megabytes = mostBytes / 2 ** 20;
        throw new InputError(`${fileName}: The file unpacks to more than the limit of ${megabytes} MB.`);
      }
      parts.push(part);
      if (!isLast) return;
      entries.set(entry.name, joined(parts));
      unfinished--;
    };
    entry.start();
  };

  const damaged = `${fileName}: The file cannot be unpacked. It is damaged, cut short or locked with a password.`;
  const reader = new Unzip(collect);
  reader.filenameDecoder = decodeEntryName;
  reader.register(UnzipInflate);
  try {
    for (let offset = 0; offset < bytes.length; offset += bytesPerStep) {
      reader.push(bytes.subarray(offset, offset + bytesPerStep), offset + bytesPerStep >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(damaged);
  }
  if (unfinished > 0) throw new InputError(damaged);
  return entries;
}

/** The KML files of a KMZ, without the hidden twin that a Mac adds of each. */
export function kmlEntries({ name, bytes }: InputFile): [string, Uint8Array][] {
  return [...unzip(bytes, name, (entry) => /(^|\/)(?!\._)[^/]*\.kml$/i.test(entry))];
}
