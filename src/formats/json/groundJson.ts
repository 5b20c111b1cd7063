import { groundClassNames, usualSpeeds } from "../../event/ground";
import { isJsonObject, objectOf } from "./parseJson";

type Fields = Record<string, unknown>;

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
