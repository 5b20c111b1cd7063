import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";

/** It has only to tell one event's results from its others. */
const digits = 12;

/** The page asks at every render. */
const fingerprints = new WeakMap<readonly RunnerResult[], string>();

/** Of the times alone, and in any order of runners: so it names nobody, and outlasts new codes and names. */
export function splitsFingerprint(runners: readonly RunnerResult[]): string {
  const known = fingerprints.get(runners);
  if (known) return known;
  const lines = runners.flatMap(({ punches, finishTime }) =>
    punches?.length ? [...punches.map(({ time }) => time), finishTime].join() : [],
  );
  const fingerprint = bytesToHex(sha256(utf8ToBytes(lines.sort().join(";")))).slice(0, digits);
  fingerprints.set(runners, fingerprint);
  return fingerprint;
}

/** Whether the event has all that these results teach, so that learning from them again would count them twice. */
export function isLearnedFrom({ learned }: TimeOEvent, runners: readonly RunnerResult[]): boolean {
  return learned?.fingerprint !== undefined && learned.fingerprint === splitsFingerprint(runners);
}
