type Fields = Record<string, unknown>;

/** In version 1 these are unknown fields like any other. In memory they go by other names, to have no effect. */
const asideNames = new Map(["ground", "learned"].map((name) => [name, `${name} of version 1`]));
const ownNames = new Map([...asideNames].map(([name, aside]) => [aside, name]));

function renamed(fields: object, names: ReadonlyMap<string, string>): Fields {
  const entries = Object.entries(fields as Fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [names.get(name) ?? name, value]));
}

export const withLaterFieldsSetAside = (fields: Fields): Fields => renamed(fields, asideNames);

export const withLaterFieldsPutBack = (fields: object): Fields => renamed(fields, ownNames);

/** A field's name in a file of version 1. */
export const nameInVersion1 = (name: string): string => ownNames.get(name) ?? name;
