import type { ReactElement } from "react";
import { heightsInWords, uncoveredInWords } from "../../formats/heights/heightsInWords";
import { uncoveredCodes } from "../../legs/heights/cover";
import { useEvent } from "../../session/eventStore";
import { Caution } from "../../ui/kit/Caution";

/** The heights that the event holds, where they came from, and what they leave out. */
export function KeptHeights(): ReactElement {
  const event = useEvent();
  if (!event.heights) return <p className="heights-kept">This event has no height model yet.</p>;
  const [name, ...credit] = event.heights.source.split("\n");
  const uncovered = uncoveredCodes(event);
  return (
    <>
      <div className="heights-kept">
        <strong>{name}</strong>
        <p>
          {heightsInWords(event.heights)} {uncovered.length === 0 && "Every control is covered."}
        </p>
        {credit.length > 0 && <p className="heights-note">{credit.join(" ")}</p>}
      </div>
      {uncovered.length > 0 && (
        <Caution>{uncoveredInWords(uncovered)} After a move, open the file or fetch the tiles again.</Caution>
      )}
    </>
  );
}
