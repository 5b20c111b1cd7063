import { restSearch, resumeSearch } from "../../session/derived/searching";
import { useMapStore } from "./mapStore";

/** A drag is about to outdate the search, and on a small machine needs its core to stay smooth. */
export function restSearchInDrags(): void {
  useMapStore.subscribe(({ move }, before) => {
    if (move && !before.move) restSearch();
    else if (!move && before.move) resumeSearch();
  });
}
