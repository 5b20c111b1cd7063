// A course that was set on paper, and the map whose paper that is.
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng, positionKindOf } from "../../event/places";
import { tidied } from "../../geo/flatten";
import { countOnSheets } from "../../geo/placing/corners";
import { coursePaperOf, fromCoursePaper } from "../../geo/placing/paperSheet";
import { withoutGaps, type Contents, type FoundPlace } from "./contents";
import { assumed, found } from "./notes";

export const withoutFolder = (path: string): string => path.replace(/^.*[\\/]/, "");

/** What to say where a course names another file than its map came in. One saved in another format is the same map. */
export function otherMapNote(mapFile: string | undefined, mapName: string): string | undefined {
  const folded = (name: string): string => withoutFolder(name).normalize().toLowerCase();
  if (mapFile === undefined || folded(mapFile).replace(/\.[^.]*$/, "") === folded(mapName)) return undefined;
  return `The course was set on ${withoutFolder(mapFile)}, and this map is “${mapName}”. Check that the controls lie where they should.`;
}

/** Where the event has a map's own file, positions on paper become the event's. */
export function layOnMap(contents: Contents, event: TimeOEvent): Contents {
  const { onPaper } = contents;
  const sheet = coursePaperOf(event);
  if (!onPaper || !sheet || !event.map) return contents;
  const move = fromCoursePaper(sheet, onPaper.scale);
  const moved = ({ position, ...place }: FoundPlace): FoundPlace =>
    position && !isLatLng(position) ? { ...place, position: tidied(move(position)) } : place;
  const [starts, finishes, controls] = [contents.starts, contents.finishes, contents.controls].map((places) =>
    places.map(moved),
  );
  const { name } = event.map;
  const positions = [...starts, ...finishes, ...controls].flatMap(({ position }) => position ?? []);
  if (countOnSheets([sheet.corners], positions) === 0)
    throw new InputError(
      `None of its places lies on the map “${name}”. Open the file as a new event instead.`,
    );
  const other = otherMapNote(onPaper.mapFile, name);
  const notes = [
    found(`The course is laid on the paper of the map “${name}”.`),
    ...(other ? [assumed(other)] : []),
  ];
  return {
    ...contents,
    starts,
    finishes,
    controls,
    onPaper: undefined,
    notes: [...contents.notes, ...notes],
  };
}

/** The event, saying that it is on paper for as long as its metres are those of such a file. */
export function withPaperOf({ onPaper }: Contents, event: TimeOEvent, before: TimeOEvent): TimeOEvent {
  if (positionKindOf(event) !== "metres") return withoutGaps({ ...event, onPaper: undefined });
  // Metres of unknown origin may remain beside the file's.
  if (!onPaper || (!before.onPaper && positionKindOf(before))) return event;
  const mapFile = onPaper.mapFile && withoutFolder(onPaper.mapFile);
  return { ...event, onPaper: withoutGaps({ scale: onPaper.scale, mapFile: mapFile || undefined }) };
}
