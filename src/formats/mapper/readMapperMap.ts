import type { VectorMap } from "../vector/vectorMap";
import type { Work } from "../../work/work";

export function* readMapperMap(_bytes: Uint8Array): Work<VectorMap> {
  yield 0;
  throw new Error("Not built.");
}
