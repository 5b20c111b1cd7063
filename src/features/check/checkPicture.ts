import { useMemo } from "react";
import type { TimeOEvent } from "../../event/event";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { choicesOf } from "../../insight/findings/choiceFinding";
import { controlCosts, type ControlCost } from "../../insight/findings/controlCosts";
import { fieldResults } from "../../insight/findings/fieldResults";
import type { MeasuredLegs } from "../../legs/legTable";
import type { ScoredRoute } from "../../rules/solution";
import { useDerived, type EventRace } from "../../session/derived/derivedStore";
import { useCheckStore, type CheckChoices } from "./checkStore";

/** What the map shows, in place of the best route, to illustrate a question of the check. */
export interface CheckPicture {
  /** The state of the event that it belongs to. */
  readonly event: TimeOEvent;
  readonly legs: MeasuredLegs;
  readonly route?: { readonly name: string; readonly route: ScoredRoute };
  /** The best route, to compare `route` with. */
  readonly best?: ScoredRoute;
  readonly costs?: readonly ControlCost[];
}

/** The index that is chosen, or the last where the list has become shorter. */
export const chosenAmong = (list: readonly unknown[], index: number): number =>
  Math.min(index, list.length - 1);

export const alternativeName = (index: number): string => (index === 0 ? "Best route" : `Route ${index + 1}`);

function pictureOf(
  { event, legs }: EventRace,
  check: CourseCheck,
  choices: CheckChoices,
): CheckPicture | undefined {
  const { clearing } = check;
  switch (choices.question) {
    case "clearing":
      return (
        clearing?.route && { event, legs, route: { name: "Clearing the course", route: clearing.route } }
      );
    case "worth":
      return { event, legs, costs: controlCosts(check) };
    case "choice": {
      const alternatives = choicesOf(check);
      const index = chosenAmong(alternatives, choices.alternative);
      if (index < 0) return undefined;
      const route = { name: alternativeName(index), route: alternatives[index].route };
      return { event, legs, route, best: index > 0 ? alternatives[0].route : undefined };
    }
    case "field": {
      const field = fieldResults(event, check);
      const runner = field.at(chosenAmong(field, choices.runner));
      if (!runner) return undefined;
      return {
        event,
        legs,
        route: runner.solution ? { name: runner.name, route: runner.solution } : undefined,
      };
    }
    default:
      return undefined;
  }
}

export function useCheckPicture(): CheckPicture | undefined {
  const question = useCheckStore((state) => (state.isShown ? state.question : undefined));
  const answer = useDerived((state) => question && state.check.value);
  const alternative = useCheckStore((state) => state.alternative);
  const runner = useCheckStore((state) => state.runner);
  return useMemo(
    () => (answer?.check ? pictureOf(answer, answer.check, { question, alternative, runner }) : undefined),
    [answer, question, alternative, runner],
  );
}
