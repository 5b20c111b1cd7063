import { askToKeepStorage } from "../../storage/persistence";
import { loadFiles, showPicker } from "../import/openFiles";
import { noticeMissingPart } from "../offline/updateStore";

async function openAsResults(picked: readonly File[]): Promise<void> {
  askToKeepStorage();
  const files = await loadFiles(picked);
  if (files) await (await import("./resultsImportStore").catch(noticeMissingPart))?.startResultsImport(files);
}

/** Shows the file picker, and takes what is picked as results of the open event. */
export const pickResults = (): void => showPicker(openAsResults, true);
