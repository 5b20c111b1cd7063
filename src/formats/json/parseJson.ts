import { printParseErrorCode, visit, type JSONPath } from "jsonc-parser";
import { describeValue, type FieldPath } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import type { ListLimit } from "../../event/listLimits";
import { countMatches } from "../countMatches";
import { countMembers, deepestNesting } from "./countMembers";

/** A fault in a text. The message begins with its line and column. */
export class TextFault extends InputError {
  constructor(text: string, offset: number, cause: string, field?: string) {
    const before = text.slice(0, offset);
    const line = countMatches(before, /\r\n?|\n/g) + 1;
    const column = before.length - Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
    super(`line ${line}, column ${column}${field ? ` (${field})` : ""}: ${cause}`);
  }
}

/** The largest event has under half as many. */
const mostValues = 2_000_000;

const causes: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: "a field name in double quotes is missing, or there is a comma too many",
  ValueExpected: "a value is missing, or there is a comma too many",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "more text follows the end",
  InvalidCommentToken: "comments are not allowed",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
  InvalidCharacter: "a tab or other control character stands inside quotes",
};

/** JSON.parse words its errors differently in every browser, and lets a repeated field replace the first. */
function checkSyntax(text: string): void {
  const fieldsByDepth: Set<string>[] = [];
  const open = (offset: number): void => {
    if (fieldsByDepth.push(new Set()) <= deepestNesting) return;
    throw new TextFault(text, offset, `Brackets can be nested at most ${deepestNesting} deep.`);
  };
  const close = (): void => void fieldsByDepth.pop();
  const onObjectProperty = (name: string, offset: number): void => {
    const fields = fieldsByDepth[fieldsByDepth.length - 1];
    if (fields.has(name)) throw new TextFault(text, offset, `${describeValue(name)} is given twice.`);
    fields.add(name);
  };
  const onError = (
    error: Parameters<typeof printParseErrorCode>[0],
    offset: number,
    length: number,
  ): void => {
    const unexpected = `${describeValue(text.slice(offset, offset + length))} does not belong here`;
    const cause =
      offset >= text.length ? "it ends too early" : (causes[printParseErrorCode(error)] ?? unexpected);
    throw new TextFault(text, offset, `The file is not valid JSON: ${cause}.`);
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty,
      onError,
    },
    { disallowComments: true },
  );
}

function checkCounts(text: string, listLimits: readonly ListLimit[]): void {
  const counts = countMembers(
    text,
    listLimits.map(({ path }) => path),
  );
  if (!counts) return;
  for (const { path, most, refusal } of listLimits) {
    const { count = 0, offset = 0 } = counts.byPath.get(path) ?? {};
    if (count > most) throw new TextFault(text, offset, refusal(count), path.split(".*")[0]);
  }
  if (counts.total <= mostValues) return;
  const [given, most] = [counts.total, mostValues].map((count) => count.toLocaleString("en"));
  throw new InputError(`The file has ${given} values, and the limit is ${most}.`);
}

/** What is too large is refused before any of it is built. */
export function parseJson(text: string, listLimits: readonly ListLimit[] = []): unknown {
  if (text.trim() === "") throw new InputError("The file is empty.");
  checkCounts(text, listLimits);
  checkSyntax(text);
  return JSON.parse(text);
}

/** Where a field's value begins or, if it is missing, the nearest thing that should hold it. */
export function offsetOfField(text: string, path: FieldPath): number {
  let nearest = 0;
  // Returning false passes over what a value holds.
  const onValue = (offset: number, pathHere: () => JSONPath): boolean => {
    const isOnTheWay = pathHere().every((step, depth) => step === path[depth]);
    if (isOnTheWay) nearest = offset;
    return isOnTheWay;
  };
  visit(text, {
    onObjectBegin: (offset, _length, _line, _column, pathHere) => onValue(offset, pathHere),
    onArrayBegin: (offset, _length, _line, _column, pathHere) => onValue(offset, pathHere),
    // Without these, the visitor never finds the end of what it passes over.
    onObjectEnd: () => undefined,
    onArrayEnd: () => undefined,
    onLiteralValue: (_value, offset, _length, _line, _column, pathHere) => void onValue(offset, pathHere),
  });
  return nearest;
}

/** As in `controls[3].points` and `legs.S["31"]`. */
export function formatPath(path: FieldPath): string {
  const steps = path.map((step) =>
    /^[a-z]\w{0,39}$/i.test(String(step)) ? `.${step}` : `[${describeValue(step)}]`,
  );
  return steps.join("").replace(/^\./, "");
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const objectOf = (json: unknown): Record<string, unknown> => (isJsonObject(json) ? json : {});
