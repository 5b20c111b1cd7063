import type { TimeOEvent } from "../../event/event";
import { classesWithoutCourse } from "../../event/resultsByCourse";
import type { ReviewTable } from "../../formats/export/writeReviewCsv";
import type { Comparison, Review } from "../../insight/review/review";
import { withoutCourseInWords } from "../../report/classWords";
import { useEventStore } from "../../session/eventStore";
import { dismissNotice, notify } from "../../session/noticeStore";
import { useViewStore } from "../../session/viewStore";
import { download } from "../../storage/download";
import { runCooperatively } from "../../work/runCooperatively";

const key = "save-review";

/** `save` gives what the user should hear about the file. */
async function noticeSaving(kind: string, save: () => Promise<readonly string[]>): Promise<void> {
  dismissNotice(key);
  try {
    const notes = await save();
    if (notes.length > 0) notify({ key, text: notes.join(" "), tone: "problem" });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    notify({ key, text: `The ${kind} could not be made. ${cause}`, tone: "problem" });
  }
}

/** The labels come first, so that cutting a long name short leaves them. */
function titleOf({ name, results }: TimeOEvent, label: string): string {
  const { course } = useEventStore.getState();
  return [
    ...(results?.madeUp ? ["Made-up"] : []),
    label,
    name,
    ...(course === undefined ? [] : [course]),
  ].join(" - ");
}

const tableLabels: Record<ReviewTable, string> = { runners: "Review", controls: "Visits", legs: "Legs run" };

/** Downloads one table of a review, as far as it has come. A failure is shown as a notice. */
export function saveReviewCsv(
  event: TimeOEvent,
  review: Review,
  table: ReviewTable = "runners",
): Promise<void> {
  const { isBestHidden } = useViewStore.getState();
  const unmatched = classesWithoutCourse(useEventStore.getState().whole);
  return noticeSaving("CSV", async () => {
    const [{ writeReviewCsv }, { reviewRows, rowCautions }] = await Promise.all([
      import("../../formats/export/writeReviewCsv"),
      import("../../report/reviewRows"),
    ]);
    const shown = isBestHidden ? { ...review, best: new Map() } : review;
    const rows = table === "runners" ? await runCooperatively(reviewRows(event, shown)) : [];
    const text = writeReviewCsv(event, shown, table, rows);
    download(new Blob([text], { type: "text/csv" }), titleOf(event, tableLabels[table]), "csv");
    const missing = unmatched.length > 0 ? [withoutCourseInWords(unmatched)] : [];
    if (table === "controls") return missing;
    if (table === "runners" && isBestHidden)
      return [...missing, "The best routes are hidden, so the file leaves them out."];
    return [...missing, ...rowCautions(review, rows)];
  });
}

/** Downloads one runner's page. A failure is shown as a notice. */
export function saveRunnerPdf(event: TimeOEvent, review: Review, comparison: Comparison): Promise<void> {
  return noticeSaving("PDF", async () => {
    if (useViewStore.getState().isBestHidden) throw new Error("The best route is hidden.");
    const { saveRunnerSheet } = await import("../print/saveRunnerSheet");
    return saveRunnerSheet({ event, review, comparison }, titleOf(event, comparison.ranked.result.name));
  });
}
