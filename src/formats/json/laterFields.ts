import { areOurResults } from "./resultsJson";

type Fields = Record<string, unknown>;

/** In version 1 these are unknown fields like any other. In memory they go by other names, to have no effect. */
const asideNames = new Map(["ground", "learned", "results"].map((name) => [name, `${name} of version 1`]));
const ownNames = new Map([...asideNames].map(([name, aside]) => [aside, name]));

function renamed(fields: object, newName: (name: string) => string | undefined): Fields {
  const entries = Object.entries(fields as Fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [newName(name) ?? name, value]));
}

/** Results change no answer, so version 1 can hold real ones. */
export const withLaterFieldsSetAside = (fields: Fields): Fields =>
  renamed(fields, (name) =>
    name === "results" && areOurResults(fields.results) ? name : asideNames.get(name),
  );

/** A field's name in a file of version 1. A user's own "results" stay aside while the event has real ones. */
export function nameInVersion1(name: string, fields: object): string {
  const own = ownNames.get(name);
  return own !== undefined && (fields as Fields)[own] === undefined ? own : name;
}

export const withLaterFieldsPutBack = (fields: object): Fields =>
  renamed(fields, (name) => nameInVersion1(name, fields));
