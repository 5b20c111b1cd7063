import { checkFollowsEvent } from "./features/check/checkStore";
import { courseNewsFollowsEvent } from "./features/courses/courseNews";
import { groundFollowsEvent } from "./features/ground/groundStore";
import { coverFollowsEvent } from "./features/heights/heightsStore";
import { mapRequestFollowsEvent } from "./features/import/askForMap";
import { dropImport } from "./features/import/importStore";
import { learnedLossFollowsEvent } from "./features/legs/learnedLossFollowsEvent";
import { backToBest, spareFollowsEvent, spareFollowsRace } from "./features/likely/spareStore";
import { picturesFollowEvent } from "./features/map/ground/pictureAddresses";
import { mapFollowsEvent, useMapStore } from "./features/map/mapStore";
import { keepOpenPlan, planFollowsEvent } from "./features/plan/planStore";
import { printFollowsEvent } from "./features/print/printStore";
import { resultsFollowEvent } from "./features/results/resultsStore";
import { keepNewShape, newShapeFollowsEvent } from "./features/terrain/keptShape";
import { terrainImportFollowsEvent } from "./features/terrain/terrainImport";
import { terrainFollowsEvent, useTerrainStore } from "./features/terrain/terrainStore";
import { useDerived } from "./session/derived/derivedStore";
import { restSearch, resumeSearch } from "./session/derived/searching";
import { wireDerived } from "./session/derived/wireDerived";
import { useDialogStore } from "./session/dialogStore";
import { useEventStore } from "./session/eventStore";
import { selectionFollowsEvent } from "./session/selectionStore";
import { useViewStore } from "./session/viewStore";
import { autosave } from "./storage/autosave";
import { sweepFollowsResults } from "./storage/bin";
import { lastCourseFollowsEvent } from "./storage/lastCourse";
import { persistenceFollowsEvent } from "./storage/persistence";

/** Which store follows which, for as long as the page lives. None subscribes by being imported. */
export function wireStores(): void {
  // Saving comes first, so that a fault in any other follower cannot lose an edit.
  useEventStore.subscribe(autosave);
  wireDerived();
  for (const follower of [
    persistenceFollowsEvent,
    sweepFollowsResults,
    lastCourseFollowsEvent,
    courseNewsFollowsEvent,
    selectionFollowsEvent,
    picturesFollowEvent,
    mapFollowsEvent,
    terrainFollowsEvent,
    // After the map and the terrain, which start afresh with each event.
    newShapeFollowsEvent,
    terrainImportFollowsEvent,
    coverFollowsEvent,
    groundFollowsEvent,
    learnedLossFollowsEvent,
    mapRequestFollowsEvent,
    planFollowsEvent,
    checkFollowsEvent,
    resultsFollowEvent,
    printFollowsEvent,
    spareFollowsEvent,
  ]) {
    useEventStore.subscribe(follower);
  }
  useDerived.subscribe(spareFollowsRace);
  useTerrainStore.subscribe(keepNewShape);
  useViewStore.subscribe(({ isBestHidden }, before) => {
    if (isBestHidden !== before.isBestHidden) keepOpenPlan();
    if (isBestHidden && !before.isBestHidden) backToBest();
  });
  useDialogStore.subscribe(({ dialog }) => {
    if (dialog !== "import") dropImport();
  });
  // A drag is about to outdate the search, and on a small machine needs its core to stay smooth.
  useMapStore.subscribe(({ move }, before) => {
    if (move && !before.move) restSearch();
    else if (!move && before.move) resumeSearch();
  });
}
