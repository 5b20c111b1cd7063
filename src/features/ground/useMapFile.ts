import { useMemo } from "react";
import type { PaperSheet } from "../../geo/placing/paperSheet";
import { useEventStore } from "../../session/eventStore";
import { heldAssets } from "../../storage/assets";
import { usePictureAddresses } from "../map/ground/pictureAddresses";

export interface MapFile {
  readonly sheet: PaperSheet;
  readonly bytes: Uint8Array;
}

/** The event's vector map with its file, where that is at hand. */
export function useMapFile(): MapFile | undefined {
  const sheet = useEventStore((state) => state.event.map?.sheets[0]);
  const isAtHand = usePictureAddresses((addresses) => sheet && !!addresses.get(sheet.image));
  return useMemo(() => {
    const bytes = sheet && isAtHand ? heldAssets.get(sheet.image) : undefined;
    return bytes && sheet?.paper && { bytes, sheet: { corners: sheet.corners, paper: sheet.paper } };
  }, [sheet, isAtHand]);
}
