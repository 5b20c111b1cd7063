// In version 1 the fields that came later are unknown fields like any other. In memory they go by other names, to
// have no effect, and they keep those names in a file of version 2.
import type { FieldPath } from "../../event/EventFault";
import { isJsonObject } from "./parseJson";
import { areOurResults } from "./resultsJson";

type Fields = Record<string, unknown>;
type Rename = (name: string, owner: Fields, laterNames: readonly string[]) => string;

const laterNames = {
  event: ["ground", "learned", "results", "groups", "courses"],
  rules: ["earlyBonusPerMinute", "neverNegative"],
  controls: ["windows", "compulsory"],
};

const asideName = (name: string): string => `${name} of version 1`;

function renamed(owner: Fields, names: readonly string[], rename: Rename): Fields {
  const entries = Object.entries(owner).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [rename(name, owner, names), value]));
}

/** The fields may hold anything. */
function renamedThroughout(event: Fields, rename: Rename): Fields {
  const within = (part: unknown, names: readonly string[]): unknown =>
    isJsonObject(part) ? renamed(part, names, rename) : part;
  const fields = renamed(event, laterNames.event, rename);
  if (fields.rules) fields.rules = within(fields.rules, laterNames.rules);
  if (Array.isArray(fields.controls))
    fields.controls = fields.controls.map((control) => within(control, laterNames.controls));
  return fields;
}

/** Results change no answer, so version 1 can hold real ones. */
const setAside: Rename = (name, owner, names) =>
  names.includes(name) && !(name === "results" && areOurResults(owner.results)) ? asideName(name) : name;

/** A user's own "results" stay aside while the event has real ones. */
const putBack: Rename = (name, owner, names) =>
  names.find((own) => asideName(own) === name && owner[own] === undefined) ?? name;

export const withLaterFieldsSetAside = (fields: Fields): Fields => renamedThroughout(fields, setAside);

export const withLaterFieldsPutBack = (fields: Fields): Fields => renamedThroughout(fields, putBack);

/** Where an unknown field of the event stands in a file of version 1. */
export function pathInVersion1(path: FieldPath, event: object): FieldPath {
  const [part, name] = [path[0], String(path.at(-1))];
  if (path.length === 1) return [putBack(name, event as Fields, laterNames.event)];
  if (part !== "rules" && part !== "controls") return path;
  return [...path.slice(0, -1), putBack(name, {}, laterNames[part])];
}
