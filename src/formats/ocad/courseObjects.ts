import { InputError } from "../../event/InputError";
import type { Point } from "../../geo/plane";
import type { Mark } from "../import/sortMarks";
import type { OcadFile } from "./OcadFile";
import { ocadTypes } from "./ocadLayouts";
import { countOf, pointAt } from "./ocadPaths";
import { damaged, tooMany } from "./OcadRecord";
import { fieldOf, parseOcadString, type OcadString } from "./ocadString";

/** The letters mean the same in a place's own fields and in a course's. */
export const kindsByKey = new Map<string | undefined, Mark["kind"]>([
  ["s", "start"],
  ["c", "control"],
  ["f", "finish"],
]);
/** As for a course file in XML. */
const mostPlaces = 10_000;
export const exportAdvice = "Export its courses as IOF XML, and open that.";

export interface CourseObject {
  readonly kind: Mark["kind"];
  readonly code?: string;
  readonly fields: OcadString;
  readonly onPaper: Point;
}

/**
 * The start, controls and finish that show. Their fields say which they are, since symbol sets differ in their
 * numbers. From version 12 on an object has them itself, and before that a setting points to the object.
 */
export function courseObjectsOf(file: OcadFile): CourseObject[] {
  const settings = new Map(file.strings("courseObject").map((record) => [record.object, record]));
  const kindsBySymbol = new Map<number, Mark["kind"]>();
  const objects: CourseObject[] = [];
  for (const entry of file.objects) {
    if (entry.isHidden) continue;
    const { head, points, fields: own } = file.readObject(entry);
    const setting = own.bytes.length > 0 ? undefined : settings.get(entry.number);
    const fields = setting ?? parseOcadString(own.wideText(), entry.number);
    const kind = kindsByKey.get(fieldOf(fields, "Y"));
    if (!kind) continue;
    if (objects.length === mostPlaces) throw tooMany(mostPlaces, "places");
    if (countOf(points) === 0) throw damaged(`the ${kind} at byte ${entry.position} has no position`);
    // Settings that point to the wrong objects would give every control another's place.
    const fits =
      head.byte(file.layout.object.type) === ocadTypes.point &&
      (kindsBySymbol.get(entry.symbol) ?? kind) === kind;
    if (setting && !fits)
      throw new InputError(`The places of this OCAD project do not match its objects. ${exportAdvice}`);
    kindsBySymbol.set(entry.symbol, kind);
    // Later points only say where the circle is cut.
    objects.push({
      kind,
      code: setting ? setting.name : fieldOf(fields, "a"),
      fields,
      onPaper: pointAt(points, 0),
    });
  }
  return objects;
}
