import type { FieldRunner } from "../event/field";
import type { CourseCheck } from "../insight/check/courseCheck";
import type { Race } from "../route/race";
import type { Solution } from "../route/solution";
import { JobClient } from "./JobClient";

export interface CheckRequest {
  readonly race: Race;
  readonly field: readonly FieldRunner[];
  /** The main search's answer for this race, where it has one. */
  readonly best?: Solution;
  readonly seconds: number;
}

export const checkClient = new JobClient<CheckRequest, CourseCheck, CourseCheck | null>(
  () => new Worker(new URL("./check.worker.ts", import.meta.url), { type: "module", name: "check" }),
);
