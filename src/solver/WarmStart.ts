import type { Problem } from "./problem";

/** A set of controls that a route must enter from outside, if it punches `control`. */
export interface Subtour<Name = number> {
  readonly members: readonly Name[];
  readonly control: Name;
}

/** A warm start in the numbers of one problem. It only steers the search: any values give a true answer. */
export interface WarmValues {
  /** By control: its points less its price, or NaN. */
  readonly worth: Float64Array;
  /** By control: the neighbours that a relaxed route remembers there. */
  readonly neighbours: (readonly number[])[];
  subtours: readonly Subtour[];
  /** They come from a race that differed all over. See `WarmStart.asGuess`. */
  readonly isGuess: boolean;
}

export function coldStart({ controls }: Problem): WarmValues {
  return {
    worth: new Float64Array(controls).fill(NaN),
    neighbours: Array.from({ length: controls }, () => []),
    subtours: [],
    isGuess: false,
  };
}

/** Carries prices, neighbours and subtours to the next search, by control code, so that they outlast an edit. */
export class WarmStart {
  private controls = new Map<string, { readonly worth: number; readonly neighbours: readonly string[] }>();
  private subtours: readonly Subtour<string>[] = [];
  private isGuess = false;

  /** `codes` names the controls of the problem. */
  recall(problem: Problem, codes: readonly string[]): WarmValues {
    const warm = { ...coldStart(problem), isGuess: this.isGuess };
    const numberOf = new Map(codes.map((code, control) => [code, control]));
    const numbersOf = (some: readonly string[]): number[] => some.flatMap((code) => numberOf.get(code) ?? []);
    codes.forEach((code, control) => {
      warm.worth[control] = this.controls.get(code)?.worth ?? NaN;
      warm.neighbours[control] = numbersOf(this.controls.get(code)?.neighbours ?? []);
    });
    warm.subtours = this.subtours.flatMap(({ members, control }) =>
      numbersOf([control]).map((number) => ({ members: numbersOf(members), control: number })),
    );
    return warm;
  }

  keep({ worth, neighbours, subtours }: WarmValues, codes: readonly string[]): void {
    const codesOf = (some: readonly number[]): string[] => some.map((control) => codes[control]);
    this.controls = new Map(
      codes.map((code, control) => [
        code,
        { worth: worth[control], neighbours: codesOf(neighbours[control]) },
      ]),
    );
    this.subtours = subtours.map(({ members, control }) => ({
      members: codesOf(members),
      control: codes[control],
    }));
  }

  /** A search that is given the copy leaves this one as it is. */
  copy(): WarmStart {
    const copy = new WarmStart();
    copy.controls = this.controls;
    copy.subtours = this.subtours;
    copy.isGuess = this.isGuess;
    return copy;
  }

  /**
   * A copy for the same ground at another pace, or with other points. Each search with it brings the prices and subtours up to date,
   * since they would drift further from the truth with every search that they were handed on to.
   */
  asGuess(): WarmStart {
    const guess = this.copy();
    guess.isGuess = true;
    return guess;
  }
}
