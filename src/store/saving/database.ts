import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import { pictureNamesIn } from "../../formats/json/pictureName";
import { heldPictures } from "./heldPictures";

/** An event in the browser's storage. */
export interface StoredEvent {
  readonly id: string;
  /** The event file. The name and the count are copies from it, for the list of events. */
  readonly text: string;
  readonly name: string;
  readonly controlCount: number;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** New with every write. */
  readonly revision: string;
  /** The tab that wrote it. */
  readonly writer: string;
}

interface Schema extends DBSchema {
  events: { key: string; value: StoredEvent };
  /** By the hash of their content. Each is here for as long as a stored event names it. */
  pictures: { key: string; value: Uint8Array };
}

type Database = IDBPDatabase<Schema>;

/** One step for each version of the database. To add a store, add a step; never change an old one. */
const upgrades: readonly ((database: Database) => void)[] = [
  (database) => database.createObjectStore("events", { keyPath: "id" }),
  (database) => database.createObjectStore("pictures"),
];

const openingMs = 5000;
let connection: Promise<Database> | undefined;

function connect(): Promise<Database> {
  return new Promise((resolve, reject) => {
    // A browser may never answer, and the page must not wait for ever.
    setTimeout(() => reject(new Error("The browser's storage does not answer.")), openingMs);
    const opening = openDB<Schema>("time-o", upgrades.length, {
      upgrade: (database, oldVersion) => upgrades.slice(oldVersion).forEach((step) => step(database)),
      // A newer page in another tab wants to upgrade.
      blocking() {
        connection = undefined;
        void opening.then((database) => database.close());
      },
      terminated: () => (connection = undefined),
    });
    opening.then(resolve, reject);
  });
}

/** After a failure the next call connects afresh. */
async function withDatabase<Answer>(work: (database: Database) => Promise<Answer>): Promise<Answer> {
  const used = (connection ??= connect());
  try {
    return await work(await used);
  } catch (error) {
    connection = undefined;
    used.then((database) => database.close()).catch(() => undefined);
    throw error;
  }
}

/** Even a damaged record can be listed, downloaded and deleted. */
function mend(record: StoredEvent): StoredEvent {
  return {
    ...record,
    text: typeof record.text === "string" ? record.text : JSON.stringify(record),
    name: typeof record.name === "string" ? record.name : "Damaged event",
    controlCount: Number(record.controlCount) || 0,
    savedAt: new Date(record.savedAt).getTime() || 0,
  };
}

export async function readStored(id: string): Promise<StoredEvent | undefined> {
  const record = await withDatabase((database) => database.get("events", id));
  return record && mend(record);
}

/** The last saved comes first. */
export async function listStored(): Promise<StoredEvent[]> {
  const records = await withDatabase((database) => database.getAll("events"));
  return records.map(mend).sort((one, other) => other.savedAt - one.savedAt);
}

export function deleteStored(id: string): Promise<void> {
  return withDatabase((database) => database.delete("events", id));
}

export function readStoredPicture(name: string): Promise<Uint8Array | undefined> {
  return withDatabase((database) => database.get("pictures", name));
}

/** Deletes the pictures that no stored event names, nor any of `otherEvents`, which are event files. */
export function deleteUnusedPictures(otherEvents: readonly string[]): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "pictures"], "readwrite");
    const pictures = transaction.objectStore("pictures");
    const sweep = async (): Promise<void> => {
      const names = await pictures.getAllKeys();
      if (names.length === 0) return;
      const stored = (await transaction.objectStore("events").getAll()).map((record) => mend(record).text);
      const used = new Set([...stored, ...otherEvents].flatMap(pictureNamesIn));
      for (const name of names) if (!used.has(name)) await pictures.delete(name);
    };
    await Promise.all([sweep(), transaction.done]);
  });
}

/**
 * Writes a record with those of its pictures that storage lacks, unless another tab has stored something
 * else since `baseRevision`: then the answer is false. It is one transaction, so no tab can come in between.
 */
export function writeUnlessChanged(record: StoredEvent, baseRevision: string | undefined): Promise<boolean> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "pictures"], "readwrite");
    const [events, pictures] = [transaction.objectStore("events"), transaction.objectStore("pictures")];
    const write = async (): Promise<boolean> => {
      const old = await events.get(record.id);
      const isFree =
        !old || old.revision === baseRevision || old.writer === record.writer || old.text === record.text;
      if (!isFree) return false;
      for (const name of pictureNamesIn(record.text)) {
        const picture = heldPictures.get(name);
        if (picture && (await pictures.count(name)) === 0) await pictures.put(picture, name);
      }
      await events.put(record);
      return true;
    };
    const [isWritten] = await Promise.all([write(), transaction.done]);
    return isWritten;
  });
}
