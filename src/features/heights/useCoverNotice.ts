import { useEffect } from "react";
import { uncoveredInWords } from "../../formats/heights/heightsInWords";
import { uncoveredCodes } from "../../legs/heights/cover";
import { openDialog } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";

const key = "uncovered";
const actions = [{ label: "Heights…", run: () => openDialog("heights") }];

/** Says so when an edit puts a place where the event's heights do not reach. */
export function useCoverNotice(): void {
  useEffect(
    () =>
      useEventStore.subscribe(({ event }, { event: before }) => {
        const codes = uncoveredCodes(event);
        if (codes.length === 0 || event.heights !== before.heights) dismissNotice(key);
        else if (codes.length > uncoveredCodes(before).length) {
          notify({ key, text: uncoveredInWords(codes), tone: "news", actions });
        }
      }),
    [],
  );
}
