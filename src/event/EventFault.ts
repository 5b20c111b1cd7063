import { InputError } from "./InputError";

/** The way to a field of the event format, as in ["controls", 3, "points"]. */
export type FieldPath = readonly (string | number)[];

/** A broken rule of the event format. The message stands alone; the path lets a reader name the line. */
export class EventFault extends InputError {
  readonly path: FieldPath;

  constructor(path: FieldPath, message: string) {
    super(message);
    this.path = path;
  }
}

/** A value of any kind, short enough to quote in a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return typeof value === "object" && value !== null ? "a group of fields" : String(value);
}
