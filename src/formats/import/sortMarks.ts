import { changesScore } from "../../event/groups";
import { InputError } from "../../event/InputError";
import { distance } from "../../geo/distance";
import { counted } from "../../report/words";
import type { Contents, FoundPlace, Note } from "./contents";
import { groupsFrom, type Member, type Membership } from "./groupFields";
import { assumed, noteOn } from "./notes";
import { kindsAmong } from "./placeWords";

type Kind = "start" | "finish" | "control";

/** A point in a file, which may lack a name and may not say what it is. */
export interface Mark extends Partial<FoundPlace> {
  readonly kind?: Kind;
  /** Where it stands in the file: "line 12". */
  readonly at?: string;
  readonly memberships?: readonly Membership[];
  /** The names of its fields that look like rules, but could not be read as such. */
  readonly unread?: readonly string[];
}

type NamedMark = Mark & FoundPlace;

function withCodes(marks: readonly Mark[], notes: Note[]): NamedMark[] {
  const taken = new Set(marks.map((mark) => mark.code));
  const unnamed = marks.filter((mark) => !mark.code).length;
  if (unnamed > 0) notes.push(assumed(`Numbered ${counted(unnamed, "place")} that had no name.`));
  let number = 31;
  const freeCode = (kind: Mark["kind"]): string => {
    let code = kind === "start" ? "S" : kind === "finish" ? "F" : String(number++);
    while (taken.has(code)) code = String(number++);
    taken.add(code);
    return code;
  };
  return marks.map((mark) => ({ ...mark, code: mark.code || freeCode(mark.kind) }));
}

function isSameSpot({ position: one }: Mark, { position: other }: Mark): boolean {
  return one && other && "lat" in one === "lat" in other ? distance(one, other) < 1 : one === other;
}

/** Sorts a file's points into starts, finishes and controls: by their type, or else by their name. */
export function sortMarks(
  marks: readonly Mark[],
): Pick<Contents, "starts" | "finishes" | "controls" | "groups" | "notes"> {
  const notes: Note[] = [];
  const named = withCodes(marks, notes);
  const kindOf = kindsAmong(named);
  const sorted: Record<Kind, Map<string, FoundPlace>> = {
    start: new Map(),
    finish: new Map(),
    control: new Map(),
  };
  const repeated = new Set<string>();
  const members: Member[] = [];
  const unreadFields = new Set<string>();
  for (const { kind, at = "", memberships, unread = [], ...place } of named) {
    if (memberships) members.push({ at, code: place.code, memberships });
    for (const name of unread) unreadFields.add(name);
    const meant = kind ?? kindOf(place);
    const isService = meant === "service";
    const group = sorted[isService ? "control" : meant];
    const earlier = group.get(place.code);
    if (isService && earlier) continue;
    if (!earlier) group.set(place.code, isService ? { ...place, isService } : place);
    else if (isSameSpot(earlier, place)) repeated.add(place.code);
    else throw new InputError(`${at}: Two different places have the code ${place.code}. Rename one of them.`);
  }
  // Many programs sort their points into groups that mean nothing for the score.
  const groups = groupsFrom(members).filter(changesScore);
  notes.push(
    ...noteOn([...unreadFields], "left-out", "Fields that look like rules, but could not be read as such"),
  );
  return {
    ...(groups.length > 0 && { groups }),
    starts: [...sorted.start.values()],
    finishes: [...sorted.finish.values()],
    controls: [...sorted.control.values()],
    notes: [...notes, ...noteOn([...repeated], "left-out", "Listed more than once, and taken once")],
  };
}
