import type { ReactNode } from "react";
import type { Visit } from "../../../rules/solution";
import type { Symbols } from "../../map/course/symbolsOf";

/** What the map shows of a review, in the terms of a CourseDrawing. */
export interface ReviewPicture {
  readonly visits?: readonly Visit[];
  /** A GPS track is drawn in place of the lines between the visits. */
  readonly hasTrack?: true;
  readonly remarks?: ReadonlyMap<string, string>;
  readonly inside?: (code: string, radius: number) => ReactNode;
  readonly beneath: (symbols: Symbols) => ReactNode;
  readonly keyItems: ReactNode;
}

export const noVisits: readonly Visit[] = [];
