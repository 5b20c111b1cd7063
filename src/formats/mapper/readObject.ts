import type { MapObject, MapText, Path } from "../vector/vectorMap";
import { readPaths } from "./readPaths";
import { angleOf, childOf, lengthOf, numberOf, offsetOf, type Tag } from "./tag";

/** An object before it has met its symbol. It has no paths if it cannot be drawn. */
export interface FileObject extends Omit<MapObject, "symbol"> {
  readonly kind: "point" | "path" | "text";
  readonly symbolId: number;
}

const acrosses = ["left", "centre", "right"] as const;
const downs = ["baseline", "top", "middle", "bottom"] as const;

const firstPointOf = (paths: readonly Path[]): Path[] =>
  paths
    .slice(0, 1)
    .map(({ coordinates }) => ({ coordinates: coordinates.slice(0, 2), flags: [0], isClosed: false }));

function textOf(tag: Tag, paths: readonly Path[]): MapText {
  const text: MapText = {
    content: (childOf(tag, "text")?.text ?? "").replace(/\r\n?/g, "\n"),
    across: acrosses[numberOf(tag, "h_align")] ?? "left",
    down: downs[numberOf(tag, "v_align")] ?? "baseline",
  };
  // A box has an element of its own, or is written as if it were a second point.
  const size = childOf(tag, "size");
  const [width, height] = size
    ? [lengthOf(size, "width"), lengthOf(size, "height")]
    : paths.flatMap(({ coordinates }) => coordinates).slice(2);
  return width > 0 ? { ...text, box: { width, height: Math.abs(height) } } : text;
}

/** An object of the map, or of a point symbol. */
export function readObject(tag: Tag): FileObject {
  const paths = readPaths(childOf(tag, "coords")?.text ?? "");
  const symbolId = numberOf(tag, "symbol", -1);
  const angle = angleOf(tag, "rotation");
  switch (numberOf(tag, "type")) {
    case 0:
      return { kind: "point", symbolId, paths: firstPointOf(paths), angle };
    case 4:
      return { kind: "text", symbolId, paths: firstPointOf(paths), angle, text: textOf(tag, paths) };
    default: {
      const pattern = childOf(tag, "pattern");
      const origin = childOf(pattern, "coord");
      const [x, y] = [offsetOf(origin, "x"), offsetOf(origin, "y")];
      return {
        kind: "path",
        symbolId,
        paths: paths.filter(({ flags }) => flags.length > 1),
        angle: angleOf(pattern, "rotation") || angle,
        patternOrigin: x || y ? { x, y } : undefined,
      };
    }
  }
}
