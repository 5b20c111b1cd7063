// The rows of one code are one place. A control has a row for each of its windows.
import { isAlike } from "../../event/edits/overlays";
import type { ControlScoring, ControlWindow } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { withoutGaps, type FoundPlace } from "../import/contents";
import type { Membership } from "../import/groupFields";
import type { PlaceKind } from "../import/placeWords";
import type { Row } from "./worksheet";

export interface PlaceRow {
  readonly row: Row;
  readonly kind: PlaceKind;
  readonly place: FoundPlace;
  readonly memberships: readonly Membership[];
}

/** A later row may leave these out, but cannot have others. */
const ownFields = [
  ["position", "position"],
  ["height", "height"],
  ["description", "description"],
  ["compulsory", "answer to whether it is compulsory"],
  ["newCode", "new code"],
] as const;

function usedTwice({ row, place }: PlaceRow, first: PlaceRow, cause: string): InputError {
  return new InputError(
    `Row ${row.number}: The code ${place.code} is used twice: row ${first.row.number} has it already${cause}.`,
  );
}

const isTimed = ({ place }: PlaceRow): boolean => (place.opens ?? place.closes) !== undefined;
const timesOf = ({ place: { opens = 0, closes } }: PlaceRow): string => `${opens} ${closes}`;

function scoringOf(rows: readonly PlaceRow[]): ControlScoring {
  const points = rows.find(({ place }) => place.points !== undefined)?.place.points;
  const worthOf = ({ place }: PlaceRow): number => place.points ?? points ?? 0;
  // A row with neither times nor points only adds something else, such as a group.
  const scoring = rows.filter((row) => isTimed(row) || row.place.points !== undefined);
  const distinct = [...groupedBy(scoring, timesOf).values()].map(([first, ...repeats]) => {
    const other = repeats.find((row) => worthOf(row) !== worthOf(first));
    if (other) throw usedTwice(other, first, isTimed(first) ? ", with other points for the same window" : "");
    return first;
  });
  if (distinct.length < 2)
    return { points, opens: distinct.at(0)?.place.opens, closes: distinct.at(0)?.place.closes };

  if (distinct.length > limits.windows) {
    const { row, place } = distinct[limits.windows];
    const most = `at most ${limits.windows} windows, not ${distinct.length}`;
    throw new InputError(`Row ${row.number}: Control ${place.code} can have ${most}.`);
  }
  const windowOf = ({ place }: PlaceRow): ControlWindow =>
    withoutGaps({
      opens: place.opens,
      closes: place.closes,
      points: place.points === points ? undefined : place.points,
    });
  return { points, opens: undefined, closes: undefined, windows: distinct.map(windowOf) };
}

function joined(rows: readonly PlaceRow[]): PlaceRow {
  const [first] = rows;
  const otherKind = rows.find(({ kind }) => kind !== first.kind);
  if (otherKind) throw usedTwice(otherKind, first, "");
  const scoring = scoringOf(rows);
  for (const [field, words] of ownFields) {
    const [giver, ...others] = rows.filter(({ place }) => place[field] !== undefined);
    const other = others.find(({ place }) => !isAlike(place[field], giver.place[field]));
    if (other) throw usedTwice(other, giver, `, with another ${words}`);
  }
  const place = rows.reduce((all, row) => ({ ...all, ...row.place }), first.place);
  return { ...first, place: withoutGaps({ ...place, ...scoring }) };
}

/** The finish may have the code of the start. While the times are in doubt, the first row stands for all. */
export function joinRows(places: readonly PlaceRow[], isInDoubt: boolean): PlaceRow[] {
  return [...groupedBy(places, ({ kind, place }) => `${kind === "finish"} ${place.code}`).values()].map(
    (rows) => {
      const meant = rows.filter(({ place }, index) => index === 0 || !place.isService);
      return meant.length === 1 || isInDoubt ? rows[0] : joined(meant);
    },
  );
}
