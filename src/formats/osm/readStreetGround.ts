import type { PaperSheet } from "../../geo/placing/paperSheet";
import type { GroundReading, ReadingOptions } from "../ground/reading";
import type { Work } from "../../work/work";

export function* readStreetGround(
  _bytes: Uint8Array,
  _sheet: PaperSheet,
  _options: ReadingOptions = {},
): Work<GroundReading> {
  yield 0;
  throw new Error("Not built.");
}
