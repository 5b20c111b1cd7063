import { openDB, unwrap, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { assetNamesIn } from "../formats/assetName";
import { newKey } from "./newKey";

/** An event in the browser's storage. */
export interface StoredEvent {
  readonly id: string;
  /** The event file, less its assets. The name and the count are copies from it, for the list of events. */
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

export interface BinnedEvent extends StoredEvent {
  /** Milliseconds since 1970. */
  readonly deletedAt: number;
}

/** An event that was deleted may be brought back by one tab and deleted again, so its id is not enough. */
export const binKeyOf = ({ id, revision }: { id: string; revision?: string }): string => `${id}:${revision}`;

interface Schema extends DBSchema {
  events: { key: string; value: StoredEvent };
  /** By the hash of their content. Each is here for as long as a stored or binned event names it. */
  assets: { key: string; value: Uint8Array };
  /** By `binKeyOf`. */
  bin: { key: string; value: BinnedEvent };
}

type Database = IDBPDatabase<Schema>;

/** One step for each version of the database. To add a store, add a step; never change an old one. */
const upgrades: readonly ((
  database: IDBPDatabase,
  transaction: IDBPTransaction<unknown, string[], "versionchange">,
) => void)[] = [
  (database) => database.createObjectStore("events", { keyPath: "id" }),
  (database) => database.createObjectStore("pictures"),
  // Nothing is copied, so this cannot fail for want of room. An event's heights move here when it is next saved.
  (_, transaction) => (unwrap(transaction.objectStore("pictures")).name = "assets"),
  (database) => database.createObjectStore("bin"),
];

const openingMs = 5000;
let connection: Promise<Database> | undefined;

function connect(): Promise<Database> {
  return new Promise((resolve, reject) => {
    // A browser may never answer, and the page must not wait for ever.
    setTimeout(() => reject(new Error("The browser's storage does not answer.")), openingMs);
    const opening = openDB("time-o", upgrades.length, {
      upgrade: (database, oldVersion, _, transaction) =>
        upgrades.slice(oldVersion).forEach((step) => step(database, transaction)),
      // A newer page in another tab wants to upgrade.
      blocking() {
        connection = undefined;
        void opening.then((database) => database.close());
      },
      terminated: () => (connection = undefined),
    });
    (opening as Promise<unknown> as Promise<Database>).then(resolve, reject);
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
function mend<Kept extends StoredEvent>(record: Kept): Kept {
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

/** Answers with the event as it lies in the bin, if it was stored. */
export function moveToBin(id: string): Promise<BinnedEvent | undefined> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "bin"], "readwrite");
    const move = async (): Promise<BinnedEvent | undefined> => {
      const record = await transaction.objectStore("events").get(id);
      if (!record) return undefined;
      const binned = { ...mend(record), deletedAt: Date.now() };
      await transaction.objectStore("bin").put(binned, binKeyOf(binned));
      await transaction.objectStore("events").delete(id);
      return binned;
    };
    return (await Promise.all([move(), transaction.done]))[0];
  });
}

/** Overwrites nothing: where its id is in use again, it gets another. Answers with its id, if it was in the bin. */
export function moveFromBin(key: string): Promise<string | undefined> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "bin"], "readwrite");
    const [events, bin] = [transaction.objectStore("events"), transaction.objectStore("bin")];
    const move = async (): Promise<string | undefined> => {
      const binned = await bin.get(key);
      if (!binned) return undefined;
      const { id, text, name, controlCount, savedAt, revision, writer } = binned;
      const freeId = (await events.count(id)) === 0 ? id : newKey();
      await events.put({ id: freeId, text, name, controlCount, savedAt, revision, writer });
      await bin.delete(key);
      return freeId;
    };
    return (await Promise.all([move(), transaction.done]))[0];
  });
}

/** The last deleted comes first. */
export async function listBinned(): Promise<BinnedEvent[]> {
  const records = await withDatabase((database) => database.getAll("bin"));
  return records.map(mend).sort((one, other) => other.deletedAt - one.deletedAt);
}

export function deleteBinned(key: string): Promise<void> {
  return withDatabase((database) => database.delete("bin", key));
}

export async function writeAssetIfLacking(name: string, asset: Uint8Array): Promise<void> {
  await withDatabase(async (database) => {
    if ((await database.count("assets", name)) === 0) await database.put("assets", asset, name);
  });
}

export function readStoredAsset(name: string): Promise<Uint8Array | undefined> {
  return withDatabase((database) => database.get("assets", name));
}

export function deleteStoredAsset(name: string): Promise<void> {
  return withDatabase((database) => database.delete("assets", name));
}

/** Deletes the assets that no stored or binned event names, nor any of `otherEvents`, which are their texts. */
export function deleteUnusedAssets(otherEvents: readonly string[]): Promise<void> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "assets", "bin"], "readwrite");
    const assets = transaction.objectStore("assets");
    const sweep = async (): Promise<void> => {
      const names = await assets.getAllKeys();
      if (names.length === 0) return;
      const stored = [
        ...(await transaction.objectStore("events").getAll()),
        ...(await transaction.objectStore("bin").getAll()),
      ].map((record) => mend(record).text);
      const used = new Set([...stored, ...otherEvents].flatMap(assetNamesIn));
      for (const name of names) if (!used.has(name)) await assets.delete(name);
    };
    await Promise.all([sweep(), transaction.done]);
  });
}

/**
 * Writes a record with those of its `heldAssets` that storage lacks, unless another tab has stored something
 * else since `baseRevision`: then the answer is false. It is one transaction, so no tab can come in between.
 */
export function writeUnlessChanged(
  record: StoredEvent,
  baseRevision: string | undefined,
  heldAssets: ReadonlyMap<string, Uint8Array>,
): Promise<boolean> {
  return withDatabase(async (database) => {
    const transaction = database.transaction(["events", "assets", "bin"], "readwrite");
    const [events, assets] = [transaction.objectStore("events"), transaction.objectStore("assets")];
    const write = async (): Promise<boolean> => {
      const old = await events.get(record.id);
      const isOwnEarlier = old?.writer === record.writer && old.savedAt <= record.savedAt;
      const isFree = !old || old.revision === baseRevision || isOwnEarlier || old.text === record.text;
      if (!isFree) return false;
      for (const name of assetNamesIn(record.text)) {
        const asset = heldAssets.get(name);
        if (asset && (await assets.count(name)) === 0) await assets.put(asset, name);
      }
      await events.put(record);
      // A deleted event that is written again has been brought back.
      if (!old)
        await transaction.objectStore("bin").delete(binKeyOf({ id: record.id, revision: baseRevision }));
      return true;
    };
    const [isWritten] = await Promise.all([write(), transaction.done]);
    return isWritten;
  });
}

let lastTask: Promise<unknown> = Promise.resolve();

/** Runs this tab's storage tasks one after another, so that a save cannot overtake a delete or a read. */
export function inTurn<Answer>(task: () => Promise<Answer>): Promise<Answer> {
  const answer = lastTask.then(task);
  lastTask = answer.catch(() => undefined);
  return answer;
}
