import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { findPlace } from "../../event/places";
import type { GroundWays } from "../../legs/groundWays";
import type { ImportChoices, ImportResult, InputFile, TableLayout } from "./contents";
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
  /** Those of the open event, if they are measured. */
  readonly ways?: GroundWays;
}

/** For a table that is still in doubt. The open event may settle it, as by the time of its mass start. */
function listsOwnPlaces({ roles, firstRows }: TableLayout, open: TimeOEvent): boolean {
  const column = roles.findIndex((role) => role === "code" || role === "from");
  if (column < 0 || roles.includes("lat") || roles.includes("x")) return false;
  return firstRows.filter((cells) => findPlace(open, cells[column])).length > firstRows.length / 2;
}

/** What an import would do, as a new event or in the open one. */
export async function previewImport(question: PreviewQuestion): Promise<ImportPreview> {
  const { files, choices, open, ways } = question;
  const previewAt = async (destination: Destination): Promise<ImportPreview> => ({
    ...(await (destination === "open"
      ? importFiles(files, choices, open, ways)
      : importFiles(files, choices))),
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
  const belongs = asNew.event
    ? isAboutSameEvent(asNew.event, open)
    : asNew.files.every(({ table }) => table && listsOwnPlaces(table, open));
  if (asNew.isWholeEvent || !belongs) return asNew;
  return previewAt("open").catch(() => asNew);
}
