import type { SymbolPart } from "../../vector/mapSymbol";
import type { OcadFile } from "../OcadFile";
import type { OcadRecord } from "../OcadRecord";

/** What the parts of one symbol are read from. */
export interface SymbolSource {
  readonly file: OcadFile;
  /** What follows the number, the name and the icon. */
  readonly body: OcadRecord;
  /** The place in the map's colours of the colour with this number. Undefined where the file lacks it. */
  readonly colour: (number: number) => number | undefined;
  /** The parts of another symbol of this kind, such as an area's border. */
  readonly borrow: (number: number, kind: "point" | "line") => readonly SymbolPart[];
}
