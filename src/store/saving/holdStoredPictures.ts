import { readStoredPicture } from "./database";
import { heldPictures } from "./heldPictures";

/** Brings pictures from storage into memory. One that storage lacks is passed over. */
export async function holdStoredPictures(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const picture = heldPictures.get(name) ?? (await readStoredPicture(name));
    if (picture instanceof Uint8Array) heldPictures.set(name, picture);
  }
}
