import type { EventMap } from "../../../event/event";
import { usePictureAddresses } from "./pictureAddresses";

/** Where the picture with this name is. An event file gives only names, so it cannot make the page fetch. */
export function sheetAddress(image: string): string | undefined {
  return usePictureAddresses.getState().get(image) ?? undefined;
}

/** Whether any picture of the map can be shown. The view is drawn again when that changes. */
export function useHasPicture(map: EventMap | undefined): boolean {
  return usePictureAddresses((addresses) => map?.sheets.some(({ image }) => addresses.get(image)) ?? false);
}
