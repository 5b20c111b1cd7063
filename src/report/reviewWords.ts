// A review in words, for the page, paper, the CSV and the terminal.
import type { TimeOEvent } from "../event/event";
import type { Comparison, Difference, Loss, RankedRunner, Review, Standing } from "../insight/review/review";

/** Empty for one who is ranked. Else such as "Did not finish". */
export function standingInWords(_standing: Standing): string {
  throw new Error("Not built.");
}

/** "The file gives a score of 310, and the rules give 300." */
export function differenceInWords(_difference: Difference): string {
  throw new Error("Not built.");
}

/** "12% faster than the median runner". */
export function speedInWords(_againstField: number): string {
  throw new Error("Not built.");
}

/** Such as "Order", and "The same controls in a better order save 3:20." */
export function lossInWords(_loss: Loss): { title: string; text: string } {
  throw new Error("Not built.");
}

/** A sentence or two that the runner would repeat. */
export function comparisonInWords(_comparison: Comparison): string {
  throw new Error("Not built.");
}

/** Why a runner has no comparison. Undefined for one who has, or will have once the search gets there. */
export function whyNotCompared(_review: Review, _ranked: RankedRunner): string | undefined {
  throw new Error("Not built.");
}

/** For the setter, a sentence each: what nobody took, how near anyone came to clearing it, and how good the estimates were. */
export function courseInWords(_event: TimeOEvent, _review: Review): string[] {
  throw new Error("Not built.");
}
