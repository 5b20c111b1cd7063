import { emptyEvent, type TimeOEvent } from "../../event/event";
import { InputError, reasonOf } from "../../event/InputError";
import { findControl, findPlace, positionKindOf, positionsOf } from "../../event/places";
import { distance } from "../../geo/distance";
import { countOnSheets } from "../../geo/placing/corners";
import { looksLikeEvent } from "../sizeLimits";
import type { GroundWays } from "../../legs/groundWays";
import type { ImportChoices, ImportResult, InputFile, TableLayout } from "./contents";
import { importFiles } from "./importFiles";
import { TableFault } from "./TableFault";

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
  /** With all its courses. */
  readonly open: TimeOEvent;
  /** Those of the open event, if they are measured. */
  readonly ways?: GroundWays;
}

/** For a table that is still in doubt. The open event may settle it, as by the time of its mass start. */
function listsOwnPlaces({ roles, firstRows }: TableLayout, open: TimeOEvent): boolean {
  const column = roles.findIndex((role) => role === "code" || role === "from");
  const isPlaced = roles.some((role) => ["lat", "x", "position"].includes(role));
  if (column < 0 || (isPlaced && !roles.includes("newcode"))) return false;
  return firstRows.filter((cells) => findPlace(open, cells[column])).length > firstRows.length / 2;
}

/** Whether the files hold a course for the open event's vector map: its first, or a revision of the one it has. */
async function belongsOnMap({ files, choices, open }: PreviewQuestion): Promise<boolean> {
  const { map } = open;
  if (!map?.kind || files.some(({ bytes }) => looksLikeEvent(bytes))) return false;
  const { event } = await importFiles(files, choices, { ...emptyEvent(open.name), map }).catch(
    (error: unknown) => (reasonOf(error), { event: undefined }),
  );
  if (
    !event ||
    countOnSheets(
      map.sheets.map(({ corners }) => corners),
      positionsOf(event),
    ) === 0
  )
    return false;
  // A course that brings its own map is for that one.
  return open.controls.length === 0 ? choices.mapScale === undefined : isAboutSameEvent(event, open);
}

async function likelyPreview(question: PreviewQuestion): Promise<ImportPreview> {
  const { files, choices, open, ways } = question;
  const previewAt = async (destination: Destination): Promise<ImportPreview> => ({
    ...(await (destination === "open"
      ? importFiles(files, choices, open, ways)
      : importFiles(files, choices))),
    destination,
  });
  if (question.destination) return previewAt(question.destination);
  const onMap = (await belongsOnMap(question)) && (await previewAt("open").catch(() => undefined));
  if (onMap) return onMap;

  let asNew: ImportPreview;
  try {
    asNew = await previewAt("new");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Files that make no event by themselves may still add to one.
    return previewAt("open").catch(() => Promise.reject(error));
  }
  // New codes would not match those of the open event, so the old ones in the table are asked.
  const belongs =
    asNew.event && !asNew.hasNewCodes
      ? isAboutSameEvent(asNew.event, open)
      : asNew.files.every(({ table }) => table && listsOwnPlaces(table, open));
  if (asNew.isWholeEvent || !belongs) return asNew;
  return previewAt("open").catch(() => asNew);
}

const unmovedMetres = 30;

/**
 * Whether what was found revises or completes the open event. Most events have a control 31, so where
 * both have positions, shared codes are not enough: most of them must also be where they were.
 */
export function isAboutSameEvent(found: TimeOEvent, open: TimeOEvent): boolean {
  const pairs = found.controls.flatMap(({ code, position }) => {
    const known = findControl(open, code);
    return known ? [[position, known.position]] : [];
  });
  if (pairs.length === 0 || pairs.length < Math.min(found.controls.length, open.controls.length) / 2) {
    return false;
  }
  const [foundKind, openKind] = [positionKindOf(found), positionKindOf(open)];
  if (!foundKind || !openKind) return true;
  if (foundKind !== openKind) return false;
  const moved = pairs.filter(([now, before]) => now && before && distance(now, before) > unmovedMetres);
  return moved.length <= pairs.length / 2;
}

/** What an import would do, as a new event or in the open one. A table that fails is shown with the reason. */
export async function previewImport(question: PreviewQuestion): Promise<ImportPreview> {
  try {
    return await likelyPreview(question);
  } catch (error) {
    if (!(error instanceof TableFault)) throw error;
    const { table, message } = error;
    const failed = {
      format: "Table",
      notes: [],
      table,
      doubts: [{ text: `${message} Choose below what each column holds, or mend the file.`, answers: [] }],
    };
    return {
      files: question.files.map((file) => (file === error.file ? failed : { format: "", notes: [] })),
      offered: { courses: [], allCourses: [], starts: [], finishes: [] },
      chosen: {},
      isWholeEvent: false,
      destination: question.destination ?? (listsOwnPlaces(table, question.open) ? "open" : "new"),
    };
  }
}
