import { groundClassNames, usualSpeeds } from "../../event/ground";
import { isJsonObject, objectOf } from "./parseJson";

type Fields = Record<string, unknown>;

/** In version 1, "ground" is an unknown field like any other. In memory it goes by this name, to have no effect. */
export const setAsideName = "ground of version 1";

function renamed(fields: object, from: string, to: string): Fields {
  const entries = Object.entries(fields as Fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name === from ? to : name, value]));
}

export const withGroundSetAside = (fields: Fields): Fields => renamed(fields, "ground", setAsideName);

export const withGroundPutBack = (fields: object): Fields => renamed(fields, setAsideName, "ground");

/** A class that no symbol has may go without a speed, and gets its usual one. Any other is left to be refused. */
export function withAllSpeeds(fields: Fields, onNote: (note: string) => void): Fields {
  const ground = objectOf(fields.ground);
  const { style, readFrom, symbols, speeds } = ground;
  if (
    (style !== "forest" && style !== "sprint" && style !== "street") ||
    !Array.isArray(symbols) ||
    !isJsonObject(speeds)
  )
    return fields;
  const used = new Set(symbols.map(objectOf).flatMap(({ read, corrected }) => [read, corrected]));
  const lacking = groundClassNames.filter((name) => speeds[name] === undefined && !used.has(name));
  if (lacking.length === 0) return fields;
  const usual = usualSpeeds({ style, readFrom: readFrom === "symbols" ? readFrom : undefined });
  const added = lacking.map((name) => [name, usual[name]] as const);
  const listed = added.map((entry) => entry.join(" ")).join(", ");
  onNote(`Classes of ground that no symbol has were given their usual speeds: ${listed}.`);
  return { ...fields, ground: { ...ground, speeds: { ...speeds, ...Object.fromEntries(added) } } };
}
