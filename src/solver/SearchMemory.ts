import type { Problem } from "./problem";

/** A set of controls that a route must enter from outside, if it punches `control`. */
export interface Group<Name = number> {
  readonly members: readonly Name[];
  readonly control: Name;
}

/** What a search found useful. It only steers another search: with any lessons at all, the answer is true. */
export interface Lessons {
  /** By control: its points less its price, or NaN. */
  readonly worth: Float64Array;
  /** By control: the neighbours that a relaxed route remembers there. */
  readonly neighbours: (readonly number[])[];
  groups: readonly Group[];
}

export function noLessons({ controls }: Problem): Lessons {
  return {
    worth: new Float64Array(controls).fill(NaN),
    neighbours: Array.from({ length: controls }, () => []),
    groups: [],
  };
}

/** Carries lessons from one search to the next, by control code, so that they outlast an edit. */
export class SearchMemory {
  private controls = new Map<string, { readonly worth: number; readonly neighbours: readonly string[] }>();
  private groups: readonly Group<string>[] = [];

  /** `codes` names the controls of the problem. */
  recall(problem: Problem, codes: readonly string[]): Lessons {
    const lessons = noLessons(problem);
    const numberOf = new Map(codes.map((code, control) => [code, control]));
    const numbersOf = (some: readonly string[]): number[] => some.flatMap((code) => numberOf.get(code) ?? []);
    codes.forEach((code, control) => {
      lessons.worth[control] = this.controls.get(code)?.worth ?? NaN;
      lessons.neighbours[control] = numbersOf(this.controls.get(code)?.neighbours ?? []);
    });
    lessons.groups = this.groups.flatMap(({ members, control }) =>
      numbersOf([control]).map((number) => ({ members: numbersOf(members), control: number })),
    );
    return lessons;
  }

  keep({ worth, neighbours, groups }: Lessons, codes: readonly string[]): void {
    const codesOf = (some: readonly number[]): string[] => some.map((control) => codes[control]);
    this.controls = new Map(
      codes.map((code, control) => [
        code,
        { worth: worth[control], neighbours: codesOf(neighbours[control]) },
      ]),
    );
    this.groups = groups.map(({ members, control }) => ({
      members: codesOf(members),
      control: codes[control],
    }));
  }

  /** A memory that starts from this one, and leaves it as it is. */
  copy(): SearchMemory {
    const copy = new SearchMemory();
    copy.controls = this.controls;
    copy.groups = this.groups;
    return copy;
  }
}
