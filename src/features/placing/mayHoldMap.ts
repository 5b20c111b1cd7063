import { mapKindOf } from "../../formats/map/mapKindOf";
import { vectorKindOf, vectorOpeningBytes } from "../../formats/vector/vectorKindOf";

export const headOf = async (file: File): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, vectorOpeningBytes).arrayBuffer());

/** A world file or a .prj. Only by its name is a damaged one told from a list of controls. */
export const isNamedAsSidecar = ({ name }: File): boolean =>
  /\.([jptgw][a-z]w|(jpe?g|png|tiff?|webp|gif)w|wld|prj)$/i.test(name);

/** A quick look, so that the readers of maps load only when they may be needed. */
export async function mayHoldMap(file: File): Promise<boolean> {
  const head = await headOf(file).catch(() => new Uint8Array());
  return isNamedAsSidecar(file) || (mapKindOf(head) ?? vectorKindOf(head)) !== undefined;
}
