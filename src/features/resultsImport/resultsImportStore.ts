import { create } from "zustand";
import { setResults } from "../../event/edits/resultEdits";
import type { TimeOEvent } from "../../event/event";
import type { EventResults } from "../../event/results";
import type { ResultsFile } from "../../formats/results/found";
import type { ResultsPreview } from "../../formats/results/previewResults";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { counted } from "../../report/words";
import { closeDialog, dialogClosed, openDialog } from "../../session/dialogStore";
import { editWhole, useEventStore } from "../../session/eventStore";
import { dismissNotice, noticeReading, noticeRefusal, notify } from "../../session/noticeStore";
import { showTab } from "../../session/viewStore";

/** Results that wait in the preview. */
interface PendingResults {
  readonly files: readonly ResultsFile[];
  readonly preview: ResultsPreview;
  /** The whole event as the preview saw it. */
  readonly open: TimeOEvent;
  /** Given where the files can also be read as controls or legs. */
  readonly openAsCourse?: () => Promise<void>;
}

export const useResultsImportStore = create<{ pending?: PendingResults }>(() => ({}));

const addedKey = "results-added";

export const namesOf = (files: readonly { name: string }[]): string =>
  files.map(({ name }) => name).join(", ");

/** Without the large parts that reading results does not look at. */
export const forResults = (event: TimeOEvent): TimeOEvent => ({
  ...event,
  terrain: undefined,
  heights: undefined,
  ground: undefined,
  learned: undefined,
});

function previewOf(files: readonly ResultsFile[], open: TimeOEvent): Promise<ResultsPreview> {
  return new Promise((onDone, onFailure) =>
    latestJob().start({
      run: () =>
        runJob("results", { files, event: forResults(open), course: useEventStore.getState().course }),
      onDone,
      onFailure,
    }),
  );
}

/** Shows the preview. A refusal changes nothing, and sends files that may be a course on to `openAsCourse`. */
export async function startResultsImport(
  files: readonly ResultsFile[],
  openAsCourse?: () => Promise<void>,
): Promise<void> {
  const [names, open] = [namesOf(files), useEventStore.getState().whole];
  const preview = await noticeReading(`file:${names}`, names, () =>
    openAsCourse ? previewOf(files, open).catch(() => undefined) : previewOf(files, open),
  );
  if (!preview) return openAsCourse?.();
  useResultsImportStore.setState({ pending: { files, preview, open, openAsCourse } });
  // In the preview it would pass for news of these files.
  dismissNotice(addedKey);
  openDialog("results");
  // The files hold more about people than an event does.
  void dialogClosed().then(() => useResultsImportStore.setState({ pending: undefined }));
}

/** Makes one of the preview's choices the event's results, as one undo step. */
export function applyResults(results: EventResults): void {
  const { pending } = useResultsImportStore.getState();
  if (!pending) return;
  const { whole } = useEventStore.getState();
  const { open, files, openAsCourse } = pending;
  closeDialog();
  if (whole.results !== open.results || whole.controls !== open.controls) {
    notify({ text: "The open event has changed, so the results are read again.", tone: "news" });
    return void startResultsImport(files, openAsCourse);
  }
  noticeRefusal(() => {
    editWhole(`Add results from ${namesOf(files)}`, () => setResults(whole, results));
    showTab("results");
    const text = `The event now has the results of ${counted(results.runners.length, "runner")}. Undo takes it back.`;
    notify({ key: addedKey, text, tone: "news" });
  });
}
