import { mapKindOf } from "../../formats/map/mapKindOf";

export const headOf = async (file: File): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, 16).arrayBuffer());

/** A world file or a .prj. Only by its name is a damaged one told from a list of controls. */
export const isNamedAsSidecar = ({ name }: File): boolean =>
  /\.([jptgw][a-z]w|(jpe?g|png|tiff?|webp|gif)w|wld|prj)$/i.test(name);

/** A quick look, so that the readers of maps load only when they may be needed. */
export async function mayHoldMap(file: File): Promise<boolean> {
  return isNamedAsSidecar(file) || (await headOf(file).then(mapKindOf, () => undefined)) !== undefined;
}
