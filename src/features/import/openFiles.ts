import { InputError } from "../../event/InputError";
import { backupOpeningBytes, looksLikeBackup } from "../../formats/backup/looksLikeBackup";
import type { InputFile } from "../../formats/import/contents";
import { checkInputSize, looksLikeEvent, openingBytes } from "../../formats/sizeLimits";
import { useEventStore } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { markJustOpenedAsFiled } from "../../storage/fileMarks";
import { askToKeepStorage } from "../../storage/persistence";
import { restoreBackup } from "../myEvents/restoreBackup";
import { noticeMissingPart } from "../offline/updateStore";
import { mayHoldMap } from "../placing/mayHoldMap";
import { mayHoldResults } from "../resultsImport/mayHoldResults";
import { startImport, type MapAlong } from "./importStore";

/** Undefined, after a notice, for a file that is too large or cannot be read. */
async function load(file: File): Promise<InputFile | undefined> {
  try {
    checkInputSize(file.size, new Uint8Array(await file.slice(0, openingBytes).arrayBuffer()), file.name);
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    const text = error instanceof InputError ? error.message : `${file.name} could not be read as a file.`;
    notify({ key: `file:${file.name}`, text, tone: "problem" });
    return undefined;
  }
}

/** All of them, or undefined after a notice. */
export async function loadFiles(files: readonly File[]): Promise<InputFile[] | undefined> {
  const loaded = await Promise.all(files.map(load));
  return loaded.every((file) => file !== undefined) ? loaded : undefined;
}

async function openCourseFiles(files: readonly File[], map?: MapAlong): Promise<void> {
  const loaded = await loadFiles(files);
  if (!loaded) return;
  // Whole events open each by itself. Other files that come together are parts of one event.
  if (!loaded.every(({ bytes }) => looksLikeEvent(bytes))) return startImport(loaded, map);
  for (const file of loaded) {
    const { id } = useEventStore.getState();
    await startImport([file]);
    if (useEventStore.getState().id !== id) markJustOpenedAsFiled();
  }
}

/** A file that cannot be read is left for `load` to tell of. */
function isBackup(file: File): Promise<boolean> {
  const opening = file.slice(0, backupOpeningBytes).arrayBuffer();
  return opening.then(
    (bytes) => looksLikeBackup(new Uint8Array(bytes)),
    () => false,
  );
}

async function openCoursesAndMaps(files: readonly File[], wanted?: "map"): Promise<void> {
  if (!(await Promise.all(files.map(mayHoldMap))).includes(true)) return openCourseFiles(files);
  const placing = await import("../placing/openMapFiles").catch(noticeMissingPart);
  await placing?.openMapFiles(files, openCourseFiles, wanted);
}

/** Every file that is picked, dropped or pasted comes in here. Where a map is `wanted`, a course project is one. */
export async function openFiles(picked: readonly File[], wanted?: "map"): Promise<void> {
  askToKeepStorage();
  const files: File[] = [];
  for (const file of picked) {
    if (await isBackup(file)) await restoreBackup(file);
    else files.push(file);
  }
  if (files.length === 0) return;
  const mayBeResults = await Promise.all(files.map(mayHoldResults));
  const suspects = files.filter((_, index) => mayBeResults[index]);
  if (suspects.length === 0) return openCoursesAndMaps(files, wanted);
  const results = await import("../resultsImport/openWithResults").catch(noticeMissingPart);
  await results?.openWithResults(files, suspects, (others) => openCoursesAndMaps(others, wanted));
}

export function openPastedText(text: string): Promise<void> {
  return openFiles([new File([text], "Pasted text")]);
}

/** Shows the browser's file picker. Any ending will do: a file is known by its content. */
export function showPicker(onPick: (files: File[]) => unknown, multiple = false): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple });
  picker.addEventListener("change", () => picker.files?.length && onPick([...picker.files]));
  picker.click();
}

export const pickFiles = (): void => showPicker(openFiles, true);

export const pickMapFiles = (): void => showPicker((files) => openFiles(files, "map"), true);
