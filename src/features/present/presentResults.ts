// Other features call this, so it imports nothing of the presentation, which is loaded on first use.
import { create } from "zustand";
import { openDialog } from "../../session/dialogStore";

/** Whether the presentation that opens next begins with the results. It takes the wish back once it is shown. */
export const useOpensOnResults = create<boolean>(() => false);

/** Opens Present on the replay of the results, with the runner who is open in the Results tab. */
export function presentResults(): void {
  useOpensOnResults.setState(true);
  openDialog("present");
}
