import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { ImportChoices, ImportResult, InputFile } from "./contents";
import { importFiles } from "./importFiles";
import { isAboutSameEvent } from "./isAboutSameEvent";

export type Destination = "new" | "open";

export interface ImportRequest {
  readonly files: readonly InputFile[];
  readonly choices: ImportChoices;
  /** Left out, the likelier one is taken. */
  readonly destination?: Destination;
}

export interface ImportPreview extends ImportResult {
  readonly destination: Destination;
}

export interface PreviewQuestion extends ImportRequest {
  readonly open: TimeOEvent;
}

/** What an import would do, as a new event or in the open one. */
export async function previewImport(question: PreviewQuestion): Promise<ImportPreview> {
  const { files, choices, open } = question;
  const previewAt = async (destination: Destination): Promise<ImportPreview> => ({
    ...(await importFiles([...files], choices, destination === "open" ? open : undefined)),
    destination,
  });
  if (question.destination) return previewAt(question.destination);

  let asNew: ImportPreview;
  try {
    asNew = await previewAt("new");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Files that make no event by themselves may still add to one.
    return previewAt("open").catch(() => Promise.reject(error));
  }
  if (asNew.isWholeEvent || !asNew.event || !isAboutSameEvent(asNew.event, open)) return asNew;
  return previewAt("open").catch(() => asNew);
}
