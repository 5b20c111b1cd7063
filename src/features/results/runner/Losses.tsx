import type { ReactElement } from "react";
import type { Comparison } from "../../../insight/review/review";
import { lossInWords } from "../../../report/reviewWords";
import { unitOf } from "../../../report/words";

export function Losses({ comparison: { losses, gap } }: { readonly comparison: Comparison }): ReactElement {
  return (
    <ul className="runner-losses">
      {losses.map((loss) => {
        const { title, text } = lossInWords(loss);
        return (
          <li key={loss.kind}>
            <strong>{title}</strong>
            <span>
              <span className="results-share" style={{ width: `${(100 * loss.points) / gap}%` }} />
            </span>
            <strong>
              {loss.points} <span className="visually-hidden">{unitOf(loss.points)}</span>
            </strong>
            <p className="muted">{text}</p>
          </li>
        );
      })}
    </ul>
  );
}
