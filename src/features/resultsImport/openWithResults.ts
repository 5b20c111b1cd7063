import type { ResultsFile } from "../../formats/results/found";
import type { FileKind } from "../../formats/results/sortResults";
import { runJob } from "../../jobs/runJob";
import { dialogClosed } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { noticeReading, notify } from "../../session/noticeStore";
import { forResults, namesOf, startResultsImport } from "./resultsImportStore";

interface Sorted {
  readonly file: File;
  readonly loaded: ResultsFile;
  readonly kind: FileKind;
}

async function sort(files: readonly File[]): Promise<Sorted[]> {
  const loaded = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const kinds = await runJob("sortResults", {
    files: loaded,
    event: forResults(useEventStore.getState().whole),
  });
  return files.map((file, index) => ({ file, loaded: loaded[index], kind: kinds[index] }));
}

/** Opens files of which the `suspects` may be results. The others go first, as results need their event. */
export async function openWithResults(
  files: readonly File[],
  suspects: readonly File[],
  openOthers: (files: readonly File[]) => Promise<void>,
): Promise<void> {
  const names = namesOf(files);
  // Where the sorting fails, the import has its own way to say what is wrong.
  const sorted = (await noticeReading(`file:${names}`, names, () => sort(suspects).catch(() => []))) ?? [];
  const areAllAlike = sorted.length === files.length && sorted.every(({ kind }) => kind !== "other");
  // What could be either goes with the files that it came with.
  const taken = sorted.filter(({ kind }) => areAllAlike || kind === "results");
  const results = taken.map(({ loaded }) => loaded);
  if (areAllAlike) {
    const mayBeCourse = sorted.every(({ kind }) => kind === "either");
    return startResultsImport(results, mayBeCourse ? () => openOthers(files) : undefined);
  }

  const before = useEventStore.getState().whole;
  await openOthers(files.filter((file) => !taken.some((it) => it.file === file)));
  if (results.length === 0) return;
  await dialogClosed();
  if (useEventStore.getState().whole !== before) return startResultsImport(results);
  notify({
    text: `The other files were not imported, so the results in ${namesOf(results)} were left too.`,
    tone: "problem",
    actions: [{ label: "Open the results alone", run: () => void startResultsImport(results) }],
  });
}
