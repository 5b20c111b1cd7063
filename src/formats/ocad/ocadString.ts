/** A record of settings: a name, then fields that are each keyed by one letter. A key may come many times. */
export interface OcadString {
  readonly name: string;
  /** Each is its key and then its value. */
  readonly fields: readonly string[];
  /** The `number` of the object that it belongs to, or 0. */
  readonly object: number;
}

/** Those that are read. */
export const stringTypes = {
  courseObject: 1,
  course: 2,
  background: 8,
  colour: 9,
  layout: 27,
  scale: 1039,
} as const;

export function parseOcadString(text: string, object: number): OcadString {
  const [name, ...fields] = text.split("\t");
  return { name, fields, object };
}

export const fieldOf = (record: OcadString | undefined, wanted: string): string | undefined =>
  record?.fields.find((field) => field.startsWith(wanted))?.slice(1);

/** Undefined where the field is missing or no number. Some Windows settings give it a decimal comma. */
export function numberOf(record: OcadString | undefined, wanted: string): number | undefined {
  const value = parseFloat(fieldOf(record, wanted)?.replace(",", ".") ?? "");
  return Number.isFinite(value) ? value : undefined;
}

/** The record's name is a file's path on its maker's computer. This is that without its folders. */
export const fileNameOf = ({ name }: OcadString): string => name.split(/[\\/]/).pop() ?? "";
