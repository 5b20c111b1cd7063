import { strFromU8, strToU8, zipSync, type Zippable } from "fflate";
import * as z from "zod";
import { InputError } from "../../event/InputError";
import { assetName, assetNamesIn } from "../assetName";
import { objectOf } from "../json/parseJson";
import { vectorKindOf } from "../vector/vectorKindOf";
import { unzip } from "../zip/unzip";
import { indexName } from "./looksLikeBackup";

export interface BackedUpEvent {
  readonly name: string;
  /** The event file, with its heights and ground, and without its pictures. */
  readonly text: string;
  /** The runner's plan, as the page stores it. */
  readonly plan?: string;
}

export interface Backup {
  readonly events: readonly BackedUpEvent[];
  /** By name: each once, however many events share a map. */
  readonly pictures: ReadonlyMap<string, Uint8Array>;
}

const header = { format: "time-o-backup", version: 1 } as const;
const indexSchema = z.object({
  format: z.literal(header.format),
  version: z.literal(header.version),
  events: z.array(z.object({ name: z.string(), file: z.string(), plan: z.string().optional() })),
});

const mostMegabytes = 1024;
const mostBytes = mostMegabytes * 2 ** 20;

const pathOfPicture = (name: string): string => `pictures/${name.replace("sha256:", "")}`;

/** Call it with the size alone, before the file is read. */
export function checkBackupSize(byteCount: number, fileName: string): void {
  if (byteCount <= mostBytes) return;
  throw new InputError(`${fileName}: The backup is larger than the limit of ${mostMegabytes} MB.`);
}

export function writeBackup({ events, pictures }: Backup): Uint8Array {
  const listed = events.map(({ name, plan }, index) => ({ name, file: `events/${index + 1}.json`, plan }));
  const index = strToU8(JSON.stringify({ ...header, events: listed }, undefined, 2));
  const texts = events.map(({ text }) => strToU8(text));
  // What is written must open again. The margin is for the zip's own headers.
  const size = [index, ...texts, ...pictures.values()].reduce((sum, { length }) => sum + length + 512, 0);
  if (size > mostBytes) {
    throw new InputError(
      `The events are larger than the limit of ${mostMegabytes} MB for a backup. Download them one by one in My events.`,
    );
  }
  const entries: Zippable = { [indexName]: index };
  listed.forEach(({ file }, place) => (entries[file] = texts[place]));
  // Pictures are packed already. A vector map's file is not, and the quickest packing takes most of it away.
  for (const [name, picture] of pictures)
    entries[pathOfPicture(name)] = [picture, { level: vectorKindOf(picture) ? 1 : 0 }];
  return zipSync(entries);
}

function readIndex(bytes: Uint8Array | undefined, fileName: string): z.infer<typeof indexSchema> {
  let json: unknown;
  try {
    json = bytes && JSON.parse(strFromU8(bytes));
  } catch {
    // It is refused below.
  }
  const index = indexSchema.safeParse(json);
  if (index.success) return index.data;
  throw new InputError(
    Number(objectOf(json).version) > header.version
      ? `${fileName}: The backup was made by a newer version of Time-O. Update Time-O to open it.`
      : `${fileName}: The backup's list of events is damaged.`,
  );
}

/** An event whose file is lacking has an empty text. A picture that does not match its name is left out. */
export function readBackup(bytes: Uint8Array, fileName: string): Backup {
  const entries = unzip(bytes, fileName, undefined, mostBytes);
  const events = readIndex(entries.get(indexName), fileName).events.map(({ name, file, plan }) => {
    const text = strFromU8(entries.get(file) ?? new Uint8Array());
    // A file is taken once, so that a short list cannot unfold into more than the limit.
    entries.delete(file);
    return { name, text, plan };
  });
  const pictures = new Map<string, Uint8Array>();
  for (const name of new Set(events.flatMap(({ text }) => assetNamesIn(text)))) {
    const picture = entries.get(pathOfPicture(name));
    if (picture && assetName(picture) === name) pictures.set(name, picture);
  }
  return { events, pictures };
}
