// Other features call this, so it imports no part of the presentation itself, which is loaded on first use.
import { openDialog } from "../../session/dialogStore";
import { useResultsStore } from "../results/resultsStore";
import { useReplayStore } from "./results/replayStore";

/** Opens Present on the replay of the results, with the runner who is open in the Results tab. */
export function presentResults(): void {
  const isRunnerOpen = useResultsStore.getState().runner !== undefined;
  useReplayStore.setState(({ chosen }) => ({ isAskedFor: true, chosen: isRunnerOpen ? undefined : chosen }));
  openDialog("present");
}
