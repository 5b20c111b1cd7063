import { openDB, type DBSchema, type IDBPDatabase } from "idb";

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
}

type Database = IDBPDatabase<Schema>;

/** One step for each version of the database. To add a store, add a step; never change an old one. */
const upgrades: readonly ((database: Database) => void)[] = [
  (database) => database.createObjectStore("events", { keyPath: "id" }),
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

/**
 * Writes a record, unless another tab has stored something else since `baseRevision`: then the answer is
 * false. Looking and writing are one transaction, so no tab can come in between.
 */
export function writeUnlessChanged(record: StoredEvent, baseRevision: string | undefined): Promise<boolean> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction("events", "readwrite");
    const write = async (): Promise<boolean> => {
      const old = await store.get(record.id);
      const isFree =
        !old || old.revision === baseRevision || old.writer === record.writer || old.text === record.text;
      if (isFree) await store.put(record);
      return isFree;
    };
    const [isWritten] = await Promise.all([write(), done]);
    return isWritten;
  });
}
