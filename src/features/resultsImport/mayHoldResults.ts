import { limits } from "../../event/limits";
import { decodeText } from "../../formats/decodeText";
import { mapKindOf } from "../../formats/map/mapKindOf";
import { xmlOpeningLetters, xmlRootOf } from "../../formats/results/xmlRootOf";
import { looksLikeEvent } from "../../formats/sizeLimits";
import { vectorKindOf } from "../../formats/vector/vectorKindOf";
import { isNamedAsSidecar } from "../placing/mayHoldMap";

/** A quick look, so that the readers of results load only when they may be needed. */
export async function mayHoldResults(file: File): Promise<boolean> {
  if (file.size > limits.courseFileBytes || isNamedAsSidecar(file)) return false;
  // A file that cannot be read is left for the import to tell of.
  const opening = await file
    .slice(0, 2 * xmlOpeningLetters)
    .arrayBuffer()
    .catch(() => undefined);
  if (!opening) return false;
  const head = new Uint8Array(opening);
  // A workbook is a zip.
  if (looksLikeEvent(head) || vectorKindOf(head) || (mapKindOf(head) ?? "zip") !== "zip") return false;
  const { text } = decodeText(head);
  return !/^\s*<[?!a-z]/i.test(text) || ["gpx", "resultlist"].includes(xmlRootOf(text) ?? "");
}
