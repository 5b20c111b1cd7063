import { useMemo } from "react";
import { useWholeEvent, useEventStore } from "../../session/eventStore";
import { storedTextOf } from "../../storage/assets";
import { fileMarkOf, fileStateOf, type FileState } from "../../storage/fileMarks";
import { useSavingStore } from "../../storage/savingStore";

/** How the open event stands to its last file. */
export function useOpenFileState(): FileState {
  const id = useEventStore((state) => state.id);
  const event = useWholeEvent();
  // The saving store changes with every new mark, in this tab or another.
  const mark = useSavingStore(() => fileMarkOf(id));
  return useMemo(() => fileStateOf(mark, () => storedTextOf(event)), [mark, event]);
}
