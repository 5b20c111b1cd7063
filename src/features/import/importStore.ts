import { create } from "zustand";
import type { TimeOEvent } from "../../event/event";
import { codesOf, findControl } from "../../event/places";
import type { ImportChoices, InputFile, FileChoices } from "../../formats/import/contents";
import type { Destination, ImportPreview, ImportRequest } from "../../formats/import/previewImport";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { useDerived } from "../../session/derived/derivedStore";
import { closeDialog, openDialog } from "../../session/dialogStore";
import { editWhole, useEventStore } from "../../session/eventStore";
import { noticeReading, noticeRefusal, notify, unreadableFiles } from "../../session/noticeStore";
import { selectPlaces } from "../../session/selectionStore";
import { openAsNew } from "../../storage/myEvents";
import { readWithLastEdit } from "../ground/readTheMap";
import { askForMap } from "./askForMap";

/** A map that came with a course, and is placed after it. */
export interface MapAlong {
  /** Given where courses are set on its paper. */
  readonly scale?: number;
}

/** An import that waits in the preview. */
export interface PendingImport {
  readonly request: ImportRequest;
  /** The latest that could be made. While there is a problem, it belongs to an earlier request. */
  readonly preview: ImportPreview;
  /** The open event, with all its courses, as the preview saw it. */
  readonly open: TimeOEvent;
  readonly hasMapAlong: boolean;
  readonly problem?: string;
  readonly isReading?: boolean;
}

export const useImportStore = create<{ pending?: PendingImport }>(() => ({}));

const revising = latestJob();

const pendingImport = (): PendingImport | undefined => useImportStore.getState().pending;
const namesOf = (files: readonly { name: string }[]): string => files.map(({ name }) => name).join(", ");

const openEvent = (): TimeOEvent => useEventStore.getState().whole;

function previewOf(request: ImportRequest, open: TimeOEvent): Promise<ImportPreview> {
  const measured = useDerived.getState().race.value;
  return runJob("import", {
    ...request,
    open,
    ways: open === openEvent() ? measured?.legs.ways : undefined,
  });
}

function openWholeEvent(event: TimeOEvent, { files }: ImportPreview, names: string): void {
  const notes = files.flatMap((file) => file.notes).filter(({ kind }) => kind !== "found");
  const lines = [
    `Opened ${names}. The event you had open is in My events.`,
    ...notes.map(({ text }) => text),
  ];
  openAsNew(event);
  notify({ key: `file:${names}`, text: lines.join("\n"), tone: notes.length > 0 ? "problem" : "news" });
}

/** Opens a whole Time-O event at once, and anything else in the preview. A refusal changes nothing. */
export async function startImport(files: readonly InputFile[], map?: MapAlong): Promise<void> {
  const { course, scope } = useEventStore.getState();
  const request = {
    files,
    choices: { mapScale: map?.scale, forCourse: scope === "course" ? course : undefined },
  };
  const names = namesOf(files);
  const open = openEvent();
  // Each file that is opened counts, so none outdates another.
  const read = (): Promise<ImportPreview> =>
    new Promise((onDone, onFailure) =>
      latestJob().start({ run: () => previewOf(request, open), onDone, onFailure }),
    );
  const preview = await noticeReading(`file:${names}`, names, read);
  if (!preview) return;
  if (preview.isWholeEvent && preview.event) return openWholeEvent(preview.event, preview, names);
  revising.cancel();
  useImportStore.setState({ pending: { request, preview, open, hasMapAlong: map !== undefined } });
  openDialog("import");
}

function revise(change: (pending: PendingImport) => Partial<ImportRequest>): void {
  const pending = pendingImport();
  if (!pending) return;
  const request = { ...pending.request, ...change(pending) };
  const open = openEvent();
  useImportStore.setState({ pending: { ...pending, request, isReading: true } });
  const settle = (settled: Omit<PendingImport, "hasMapAlong">): void =>
    useImportStore.setState({ pending: { ...settled, hasMapAlong: pending.hasMapAlong } });
  revising.start({
    run: () => previewOf(request, open),
    onDone: (preview) => settle({ request, preview, open }),
    onFailure: (error) =>
      settle({
        request,
        preview: pending.preview,
        open,
        problem: unreadableFiles(error, namesOf(request.files)),
      }),
  });
}

export function chooseDestination(destination: Destination): void {
  revise(() => ({ destination }));
}

export function chooseForImport(choices: ImportChoices): void {
  revise(({ request, preview }) => ({
    choices: { ...request.choices, ...choices },
    // The user has seen where the import goes, so another course must not send it elsewhere.
    destination: request.destination ?? preview.destination,
  }));
}

/** Adds to the answers for one file's table. Undefined takes them all back. */
export function chooseForFile(fileIndex: number, choices: FileChoices | undefined): void {
  revise(({ request: { files } }) => ({
    files: files.with(fileIndex, {
      ...files[fileIndex],
      choices: choices && { ...files[fileIndex].choices, ...choices },
    }),
  }));
}

function importIntoOpen(event: TimeOEvent, { open, request, preview }: PendingImport, names: string): void {
  // A merge leaves these alone. The copies that came back from the worker would have to be measured again.
  const { terrain, heights, ground, map } = open;
  const { results } = preview.hasNewCodes ? event : open;
  editWhole(
    `Import ${names}`,
    () => ({ ...event, terrain, heights, ground, map, results }),
    request.choices.forCourse,
  );
  // The places tell the white forest of a map from its margins.
  if (ground?.readFrom === "symbols" && map && open.controls.length === 0) readWithLastEdit();
  // The map follows the selection, and may be looking somewhere else altogether.
  const newlyPlaced = event.controls.filter(
    ({ position }, index) => position && !open.controls.at(index)?.position,
  );
  const shown = codesOf(newlyPlaced).filter((code) => findControl(useEventStore.getState().event, code));
  if (shown.length > 0) selectPlaces(shown);
}

/** Does what the preview shows, once it has caught up with the last choice. */
export async function applyImport(): Promise<void> {
  await revising.settled();
  const pending = pendingImport();
  const event = pending?.preview.event;
  if (!event || pending.problem) return;
  const { destination } = pending.preview;
  if (destination === "open" && pending.open !== openEvent()) {
    notify({ text: "The open event has changed. Look at the preview again, then import.", tone: "news" });
    return chooseDestination(destination);
  }
  const names = namesOf(pending.request.files);
  noticeRefusal(() => {
    if (destination === "open") importIntoOpen(event, pending, names);
    else openAsNew(event);
    closeDialog();
    const wayBack =
      destination === "open" ? "Undo takes it back." : "The event you had open is in My events.";
    notify({ text: `Imported ${names}. ${wayBack}`, tone: "news" });
    if (!pending.hasMapAlong) askForMap(event, pending);
  });
}

export function dropImport(): void {
  revising.cancel();
  useImportStore.setState({ pending: undefined });
}
