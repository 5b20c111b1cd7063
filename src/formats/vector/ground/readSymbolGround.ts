import type { PaperSheet } from "../../../geo/placing/paperSheet";
import type { GroundReading, ReadingOptions } from "../../ground/reading";
import type { VectorMap } from "../vectorMap";
import type { Work } from "../../../work/work";

export function* readSymbolGround(
  _map: VectorMap,
  _sheet: PaperSheet,
  _options: ReadingOptions = {},
): Work<GroundReading> {
  yield 0;
  throw new Error("Not built.");
}
