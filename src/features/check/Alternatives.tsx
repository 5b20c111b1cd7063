import type { ReactElement } from "react";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { choicesOf } from "../../insight/findings/choiceFinding";
import { differenceInWords } from "../../insight/findings/shortAnswers";
import { counted } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import { alternativeName, chosenAmong } from "./checkPicture";
import { chooseInCheck, useCheckStore } from "./checkStore";

export function Alternatives({ check }: { readonly check: CourseCheck }): ReactElement {
  const alternatives = choicesOf(check);
  const shown = useCheckStore((state) => chosenAmong(alternatives, state.alternative));
  return (
    <>
      <p className="small-print">
        Pick a route to see it over the best one. These truly differ from each other. There may be better ones
        that were not found.
      </p>
      <div role="radiogroup" aria-label="Route on the map">
        {alternatives.map((alternative, index) => (
          <label key={index} className="check-alternative">
            <input
              type="radio"
              name="alternative"
              checked={index === shown}
              onChange={() => chooseInCheck({ alternative: index })}
            />
            <strong>{alternativeName(index)}</strong>
            <span>
              {counted(alternative.route.score, "point")}
              {index > 0 && (alternative.behind > 0 ? `, ${alternative.behind} behind` : ", level")}
            </span>
            <span className="small-print">
              {index > 0
                ? differenceInWords(alternative, check)
                : counted(punchedCodes(alternative.route).length, "control")}
            </span>
          </label>
        ))}
      </div>
    </>
  );
}
