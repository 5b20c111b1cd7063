import { grouped } from "../../event/limits";
import { scaleInWords } from "../import/mapScale";
import type { VectorMap } from "./vectorMap";

/** "OCAD 12, 1:4,000, 3,963 objects". */
export function mapInWords({
  format,
  scale,
  objectCount,
}: Pick<VectorMap, "format" | "scale" | "objectCount">): string {
  return `${format}, ${scaleInWords(scale)}, ${grouped(objectCount)} object${objectCount === 1 ? "" : "s"}`;
}
