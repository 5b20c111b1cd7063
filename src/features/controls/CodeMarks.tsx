import type { ReactElement } from "react";
import type { AnyPlace } from "../../event/controlFields";
import { groupsWith } from "../../event/edits/groupEdits";
import type { TimeOEvent } from "../../event/event";
import { CompulsoryMark } from "./CompulsoryMark";

/** Beside a code in the table: whether the control is compulsory, and its groups. */
export function CodeMarks({ place, event }: { place: AnyPlace; event: TimeOEvent }): ReactElement {
  const names = groupsWith(event, place.code)
    .map(({ name }) => name)
    .join(", ");
  return (
    <>
      {place.compulsory && (
        <span className="control-compulsory" role="img" aria-label="compulsory" title="Compulsory">
          <CompulsoryMark />
        </span>
      )}
      {names !== "" && (
        <span className="grid-text chip control-groups" title={`Group ${names}`}>
          <span className="visually-hidden">group </span>
          {names}
        </span>
      )}
    </>
  );
}
