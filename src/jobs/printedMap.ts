import { drawingOf } from "../formats/vector/draw/drawingOf";
import type { PaperSheet } from "../geo/placing/paperSheet";
import type { Frame } from "../print/map/frame";
import { mapInkOf, type MapInk } from "../print/map/mapInkOf";
import { runCooperatively } from "../work/runCooperatively";
import { mapIn } from "./keptMaps";
import type { VectorFile } from "./vectorFile";

export interface PrintRequest extends VectorFile {
  readonly sheet: PaperSheet;
  readonly frame: Frame;
}

/** Undefined where no part of the map lies in the frame. */
export async function printedMap({ bytes, sheet, frame }: PrintRequest): Promise<MapInk | undefined> {
  const drawing = await runCooperatively(drawingOf(await mapIn(bytes)));
  return runCooperatively(mapInkOf(drawing, sheet, frame));
}
