import { reasonOf } from "../../event/InputError";
import { emptyEvent } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { vectorKindOf } from "../../formats/vector/vectorKindOf";
import type { MapOutline } from "../../geo/placing/ownPlace";
import { placeVectorMap } from "../../geo/placing/placeVectorMap";
import { holdRace } from "../../session/derived/measuring";
import type { MapAlong } from "../import/importStore";
import { mapKindOf } from "../../formats/map/mapKindOf";
import { groundOf } from "../../geo/placing/groundOf";
import { closeDialog, dialogClosed, useDialogStore } from "../../session/dialogStore";
import { useEventStore } from "../../session/eventStore";
import { noticeReading, notify } from "../../session/noticeStore";
import { openHeightsFile } from "../heights/heightsStore";
import {
  applyPlacing,
  isOnSampleMap,
  beginPlacing,
  usePlacingStore,
  waysFor,
  type Placing,
} from "./placingStore";
import { readPlacing } from "./readPlacing";
import { sortFiles } from "./sortFiles";

const key = "reading-map";

/** The ways of a map whose named system is no use are those of one that names none. */
async function withWays(placing: Placing): Promise<Placing> {
  const { footing } = placing;
  if (!footing) return placing;
  try {
    return { ...placing, ways: await waysFor("open", footing) };
  } catch (error) {
    const note = `The coordinate system that the file names cannot be used. ${reasonOf(error)}`;
    return { ...placing, note, ways: await waysFor("open", { ...footing, system: undefined }) };
  }
}

async function placeVector(read: Placing, vector: MapOutline): Promise<void> {
  const { whole: event } = useEventStore.getState();
  const underEvent = await placeVectorMap(vector, event);
  // Nobody means a club's map for the controls of the sample, unless both lie on the same spot of the globe.
  const isSameLand = underEvent.settled && positionKindOf(event) === "latLng";
  const destination = isOnSampleMap(event) && !isSameLand ? "new" : "open";
  const { settled, ...own } =
    destination === "new" ? await placeVectorMap(vector, emptyEvent("")) : underEvent;
  if (useEventStore.getState().whole !== event) return placeVector(read, vector);
  const lack = own.footing
    ? undefined
    : "The file does not say where the map lies, and the event is not on its paper.";
  const placing = { ...read, own, footing: own.footing, note: own.warning ?? lack };
  if (!settled) return beginPlacing(await withWays(placing));
  await applyPlacing(placing, { ...settled, sheets: [settled.corners] }, destination);
  if (useDialogStore.getState().dialog === "place-map") closeDialog();
}

/** Asks nothing where the map's place is beyond doubt and the event lies on it, or has no place yet. */
async function place(read: Placing): Promise<void> {
  if (read.vector) {
    const placed = placeVector(read, read.vector);
    holdRace(placed);
    return placed;
  }
  const placing = await withWays(read);
  const way = placing.ways.at(0);
  const isBlank = groundOf(useEventStore.getState().whole).length === 0;
  if (!way?.isCertain || way.tie || !(way.placesOn > 0 || isBlank)) return beginPlacing(placing);
  await applyPlacing(placing, way, "open");
  if (useDialogStore.getState().dialog === "place-map") closeDialog();
  if (way.caution)
    notify({ text: `${way.caution} If so, tie the event to the world in the Map menu.`, tone: "problem" });
}

/** Opens files of which some may be a map. A course among them goes first, as the map is placed by it. */
export async function openMapFiles(
  files: readonly File[],
  openCourses: (files: readonly File[], map?: MapAlong) => Promise<void>,
  wanted?: "map",
): Promise<void> {
  const names = files.map(({ name }) => name).join(", ");
  const read = await noticeReading(key, names, async () => {
    const { maps, ...others } = await sortFiles(files, wanted);
    // A world file may follow its picture.
    const waiting = maps.some(({ bytes }) => mapKindOf(bytes) ?? vectorKindOf(bytes))
      ? []
      : usePlacingStore.getState().placing?.files;
    return {
      ...others,
      placing: maps.length > 0 ? await readPlacing([...maps, ...(waiting ?? [])]) : undefined,
    };
  });
  if (!read) return;
  const { courses, heights, placing } = read;
  const placeMap = async (): Promise<void> =>
    placing && noticeReading(key, placing.name, () => place(placing));

  if (courses.length > 0) {
    const before = useEventStore.getState().whole;
    const { vector } = placing ?? {};
    await openCourses(courses, placing && { scale: vector?.kind === "osm" ? undefined : vector?.scale });
    if (!placing && heights.length === 0) return;
    if (useDialogStore.getState().dialog === "import") await dialogClosed();
    if (useEventStore.getState().whole === before) {
      const actions = placing && [{ label: "Open the map alone", run: () => void placeMap() }];
      return notify({
        text: "The course was not imported, so the files that came with it were left too.",
        tone: "problem",
        actions,
      });
    }
  }
  await placeMap();
  if (heights.length === 0) return;
  if (useDialogStore.getState().dialog === "place-map") await dialogClosed();
  openHeightsFile(heights[0]);
}

export async function turnToPage(pageNumber: number): Promise<void> {
  const { placing } = usePlacingStore.getState();
  const turned =
    placing?.files &&
    (await noticeReading(key, placing.name, () => readPlacing(placing.files ?? [], pageNumber)));
  if (turned && usePlacingStore.getState().placing === placing) beginPlacing(turned);
}
