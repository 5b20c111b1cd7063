import { isHeightModel } from "../../formats/heights/readHeights";
import type { InputFile } from "../../formats/import/contents";
import { faultAt } from "../../formats/import/faultAt";
import { mapKindOf } from "../../formats/map/mapKindOf";
import { readKmz } from "../../formats/map/readKmz";
import { isWorldFile, longestWorldFile } from "../../formats/map/readWorldFile";
import { checkMapBytes } from "../../formats/sizeLimits";
import { refuseUnreadable } from "../../formats/vector/refuseUnreadable";
import { isCourseProject, vectorKindOf } from "../../formats/vector/vectorKindOf";
import { headOf, isNamedAsSidecar } from "./mayHoldMap";

interface SortedFiles {
  readonly maps: InputFile[];
  readonly courses: File[];
  readonly heights: File[];
}

const loaded = async (file: File): Promise<InputFile> => ({
  name: file.name,
  bytes: new Uint8Array(await file.arrayBuffer()),
});

/**
 * Sorts files that came together by what they hold. A KMZ may give both a map and a course.
 * An OCAD course project is a course, unless a map is `wanted` and it comes alone.
 */
export async function sortFiles(files: readonly File[], wanted?: "map"): Promise<SortedFiles> {
  const sorted: SortedFiles = { maps: [], courses: [], heights: [] };
  let mapBytes = 0;
  for (const file of files) {
    const head = await headOf(file);
    refuseUnreadable(head, file.name);
    const isProject = isCourseProject(head) && !(wanted && files.length === 1);
    const kind = isProject ? undefined : (mapKindOf(head) ?? vectorKindOf(head));
    if (kind === "tiff" && (await isHeightModel(file))) {
      sorted.heights.push(file);
    } else if (kind || isNamedAsSidecar(file)) {
      faultAt(file.name, () => checkMapBytes((mapBytes += file.size)));
      const input = await loaded(file);
      const kmz = kind === "zip" ? readKmz(input) : undefined;
      if (kind === "zip" && !kmz) sorted.courses.push(file);
      else sorted.maps.push(input);
      if (kmz?.course) sorted.courses.push(new File([kmz.course], file.name));
    } else {
      const input = file.size <= longestWorldFile ? await loaded(file) : undefined;
      if (input && isWorldFile(input.bytes)) sorted.maps.push(input);
      else sorted.courses.push(file);
    }
  }
  return sorted;
}
