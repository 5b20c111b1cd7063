import type { ZodType } from "zod";
import type { Rules } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { parsePoints } from "../../event/numbers";
import { eventSchema } from "../../event/schema";
import { withoutGaps, type Contents } from "./contents";
import { membershipsFrom } from "./groupFields";
import { answerOfWord, isCompulsoryWord, kindOfWord } from "./placeWords";
import type { Mark } from "./sortMarks";

/** A field of an element or a feature by its lower-case name, as text. */
export type Fields = (name: string) => string | undefined;

const isBlank = (text: string | undefined): text is undefined => !text?.trim();

/** A number as programs write it, also with an exponent or, by a slip of locale, a decimal comma. */
export function numberFrom(text: string | undefined, name: string): number {
  if (isBlank(text)) throw new InputError(`The ${name} is missing.`);
  const number = text.trim().replace(",", ".").replace("−", "-");
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(number) && Number.isFinite(Number(number))) {
    return Number(number);
  }
  throw new InputError(`The ${name} must be a number, not ${describeValue(text)}.`);
}

export function optionalNumber(text: string | undefined, name: string): number | undefined {
  return isBlank(text) ? undefined : numberFrom(text, name);
}

export function optionalPoints(text: string | undefined): number | undefined {
  return isBlank(text) ? undefined : parsePoints(String(numberFrom(text, "score")));
}

function kindFrom(text: string | undefined): Mark["kind"] {
  const kind = kindOfWord(text ?? "");
  return kind === "crossing" ? undefined : kind;
}

/** Beside these OpenStreetMap keys, `height` is that of the tree or the mast. */
export const objectKeys =
  "natural man_made building historic amenity barrier power tourism species genus".split(" ");

function groundHeight(field: Fields): number | undefined {
  const isPlace = ["code", "points", "score"].some((name) => !isBlank(field(name)));
  const isGround = isPlace && objectKeys.every((key) => isBlank(field(key)));
  // Programs write 0 for an elevation that they do not know, and mappers write "ca. 80".
  const elevation = /^\s*(-?\d+(?:\.\d+)?) ?m?\s*$/.exec(field("ele") ?? field("elevation") ?? "")?.[1];
  return Number(elevation) || (isGround ? optionalNumber(field("height"), "height") : undefined);
}

const compulsoryNames = ["compulsory", "mandatory", "required"];
const bonusNames = ["group bonus", "group_bonus", "bonus"];
const countNames = ["group counts best", "group_counts_best", "countbest"];

/** Several windows, whether it is compulsory, and its groups. What looks like one of these and is not, is `unread`. */
function moreRulesFrom(field: Fields): Mark {
  const given = (names: readonly string[]): string[] => names.filter((name) => !isBlank(field(name)));
  const textOf = (names: readonly string[]): string => field(given(names).at(0) ?? "")?.trim() ?? "";
  const [listed, names] = [textOf(["windows"]), textOf(["group"])];
  const windows = listed.startsWith("[")
    ? partFrom(listed, "windows", eventSchema.shape.controls.element.shape.windows)
    : undefined;
  const answer = answerOfWord(textOf(compulsoryNames));
  const memberships = names
    ? membershipsFrom({ names, bonuses: textOf(bonusNames), counts: textOf(countNames) }, optionalPoints)
    : undefined;
  const unread = given([
    "window",
    ...(windows ? [] : ["windows"]),
    ...(answer === undefined ? compulsoryNames : []),
    ...(memberships ? [] : [...bonusNames, ...countNames]),
  ]);
  return withoutGaps({
    windows,
    compulsory: answer ?? (isCompulsoryWord(textOf(["kind", "type"])) || undefined),
    memberships,
    unread: unread.length > 0 ? unread : undefined,
  });
}

/** What Time-O's own exports add to a place, which other programs' fields of the same names give too. */
export function markFrom(field: Fields): Mark {
  const [x, y] = ["x", "y"].map((axis) => optionalNumber(field(axis), `${axis} coordinate`));
  return {
    code: isBlank(field("code")) ? undefined : field("code"),
    kind: kindFrom(field("kind")) ?? kindFrom(field("type")),
    separate: /^(true|1)$/i.test(field("separate")?.trim() ?? "") || undefined,
    points: optionalPoints(field("points") ?? field("score")),
    opens: optionalNumber(field("opens"), "opening time in seconds"),
    closes: optionalNumber(field("closes"), "closing time in seconds"),
    ...moreRulesFrom(field),
    height: groundHeight(field),
    description: field("description") || undefined,
    position: x === undefined || y === undefined ? undefined : { x, y },
  };
}

/** A part of the event as an export carries it: as JSON, or as its text. */
function partFrom<Part>(given: unknown, name: string, schema: ZodType<Part>): Part | undefined {
  if (given === undefined || given === null) return undefined;
  let json: unknown;
  try {
    json = typeof given === "string" ? JSON.parse(given) : given;
  } catch {
    throw new InputError(`The ${name} are not valid JSON.`);
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`${[name, ...path].join(".")} must be ${message}.`);
}

function rulesFrom(given: unknown): Partial<Rules> | undefined {
  return partFrom(given, "rules", eventSchema.shape.rules.partial());
}

/** Other programs have groups of their own, so only those beside an export's rules are read. */
export function rulesAndGroupsFrom(rules: unknown, groups: unknown): Pick<Contents, "rules" | "groups"> {
  const read = rulesFrom(rules);
  return withoutGaps({ rules: read, groups: read && partFrom(groups, "groups", eventSchema.shape.groups) });
}

/** Reads 10000, 10 000, 10,000 or 1:10000. No map for a course has a scale of 1:10. */
export function scaleFrom(text: string | undefined): number {
  const denominator = text?.replace(/\s/g, "").replace(/^1:/, "");
  const scale = numberFrom(denominator?.replace(/^([1-9]\d?)[.,](\d{3})$/, "$1$2"), "map's scale");
  if (scale <= 0) throw new InputError(`The map's scale must be more than 0, not ${scale}.`);
  return scale;
}
