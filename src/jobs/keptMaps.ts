// Warm state: the vector maps that this worker read last, so that a file is not read again for every job.
import { readVectorMap } from "../formats/vector/readVectorMap";
import type { VectorMap } from "../formats/vector/vectorMap";
import { runCooperatively } from "../work/runCooperatively";

/** The event's own, and one that is being placed over it. */
const mostKept = 2;

/** The one that was used last comes first. */
let kept: { bytes: Uint8Array; readonly map: Promise<VectorMap> }[] = [];

function areSame(one: Uint8Array, other: Uint8Array): boolean {
  if (one === other) return true;
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

/** The map in a file. It is known by its bytes, as a file has no name of its own until it is placed. */
export function mapIn(bytes: Uint8Array): Promise<VectorMap> {
  const entry = kept.find((each) => areSame(each.bytes, bytes)) ?? { bytes, map: read(bytes) };
  entry.bytes = bytes;
  kept = [entry, ...kept.filter((each) => each !== entry)].slice(0, mostKept);
  return entry.map;
}

function read(bytes: Uint8Array): Promise<VectorMap> {
  const map = runCooperatively(readVectorMap(bytes));
  // A reader that could not be loaded may load the next time.
  map.catch(() => (kept = kept.filter((each) => each.map !== map)));
  return map;
}
