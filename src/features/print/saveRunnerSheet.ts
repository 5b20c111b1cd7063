import { runnerSheet, type RunnerOrder } from "../../print/runner/runnerSheet";
import { useEventStore } from "../../session/eventStore";
import { usePrintStore } from "./printStore";
import { downloadPdf, framedMapOf, loadFonts } from "./sheetParts";

/** Hands the browser one runner's page, and returns the notes on it. This file loads the PDF library. */
export async function saveRunnerSheet(
  compared: Pick<RunnerOrder, "event" | "review" | "comparison">,
  title: string,
): Promise<readonly string[]> {
  const { bytes, notes } = await runnerSheet({
    ...compared,
    course: useEventStore.getState().course,
    size: usePrintStore.getState().size,
    fonts: await loadFonts(),
    mapIn: (frame) => framedMapOf(compared.event, frame),
  });
  downloadPdf(bytes, title);
  return notes;
}
