import type { Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import type { Contents } from "../import/contents";
import { numberFrom, optionalNumber } from "../import/fieldValues";
import { assumed, leftOut } from "../import/notes";
import { isCompulsoryWord, kindOfWord } from "../import/placeWords";
import { waypointContents, type Waypoint } from "../import/waypointContents";
import { atLine, attribute, child, children, descendants, textOf } from "../xml/readElements";
import { extensionMark, extensionRules } from "../xml/readExtensions";

function readWaypoint(point: Element): Waypoint {
  return atLine(point, (at) => {
    const type = kindOfWord(textOf(point, "type") ?? "");
    const mark = extensionMark(point) ?? {
      kind: type === "start" || type === "finish" ? type : undefined,
      compulsory: isCompulsoryWord(textOf(point, "type") ?? "") || undefined,
      // Programs write 0 for a height that they do not know.
      height: optionalNumber(textOf(point, "ele"), "height") || undefined,
      description: textOf(point, "desc") ?? textOf(point, "cmt"),
    };
    const x = numberFrom(attribute(point, "lon"), "longitude");
    const y = numberFrom(attribute(point, "lat"), "latitude");
    return { ...mark, at, code: mark.code ?? textOf(point, "name"), pair: { x, y } };
  });
}

/** The waypoints or, where there are none, the named points of routes. */
export function readGpx(root: Element): Contents {
  const waypoints = children(root, "wpt");
  const hasWaypoints = waypoints.length > 0;
  const points = hasWaypoints ? waypoints : descendants(root, "rtept").filter((it) => textOf(it, "name"));
  if (points.length === 0) {
    throw new InputError("This GPX file has no waypoints, and a track does not say where the controls are.");
  }
  const hasLines = children(root, "rte", "trk").length > 0;
  const note = hasWaypoints
    ? leftOut("Routes and tracks were left out: only waypoints are controls.")
    : assumed("The file has no waypoints, so the named points of its route are the controls.");
  return {
    format: "GPX",
    name: textOf(root, "metadata", "name") ?? textOf(root, "name"),
    ...waypointContents(points.map(readWaypoint), hasLines ? [note] : []),
    ...extensionRules(child(root, "metadata")),
  };
}
