import type { FieldPath } from "../../event/EventFault";

function entriesOf(value: object): [string | number, unknown][] {
  if (Array.isArray(value)) return [...value.entries()];
  const fields = value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
  return fields.filter(([, field]) => field !== undefined);
}

/**
 * JSON for people to read: what `isOpened` picks has one member a line, and the rest stays on its line.
 * A Map is written as an object in its own order, where a real object would put "31" before "S".
 */
export function layOutJson(
  value: unknown,
  isOpened: (path: FieldPath) => boolean,
  path: FieldPath = [],
): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const members = entriesOf(value).map(
    ([key, member]) =>
      (isList ? "" : `${JSON.stringify(key)}: `) + layOutJson(member, isOpened, [...path, key]),
  );
  if (members.length === 0) return open + close;
  if (!isOpened(path)) return isList ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
  const newLine = `\n${"  ".repeat(path.length)}`;
  return `${open}${newLine}  ${members.join(`,${newLine}  `)}${newLine}${close}`;
}
