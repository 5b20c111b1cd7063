import { useEffect, useState } from "react";
import type { MapSheet } from "../../event/event";
import type { MapGround } from "../../event/ground";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { useEventStore } from "../../session/eventStore";
import { heldAssets } from "../../storage/assets";
import { usePictureAddresses } from "../map/ground/pictureAddresses";

/** The event's vector map with its file, where that is at hand. */
export function useMapFile(): { sheet?: MapSheet; bytes?: Uint8Array } {
  const sheet = useEventStore((state) => state.event.map?.sheets[0]);
  const isAtHand = usePictureAddresses((addresses) => !!sheet?.paper && !!addresses.get(sheet.image));
  return sheet && isAtHand ? { sheet, bytes: heldAssets.get(sheet.image) } : {};
}

const none: ReadonlyMap<string, string> = new Map();

/** By name, where the pictures of a map's own symbols are. There are none until a worker has drawn them. */
export function useSymbolPictures({ readFrom, symbols }: MapGround): ReadonlyMap<string, string> | undefined {
  const { bytes } = useMapFile();
  const [drawn, setDrawn] = useState<{ bytes: Uint8Array; addresses: ReadonlyMap<string, string> }>();
  // A correction may bring the same symbols in another order.
  const names = readFrom && JSON.stringify(symbols.map(({ name }) => name).sort());
  useEffect(() => {
    if (!bytes || !names) return;
    const job = latestJob();
    job.start({
      run: () => runJob("symbolPictures", { bytes, names: JSON.parse(names) as string[] }),
      onDone(pictures) {
        const addresses = new Map([...pictures].map(([name, png]) => [name, URL.createObjectURL(png)]));
        setDrawn({ bytes, addresses });
      },
      // The colours stay, and the map itself says what is wrong.
      onFailure: () => undefined,
    });
    return job.cancel;
  }, [bytes, names]);
  useEffect(() => () => drawn?.addresses.forEach((address) => URL.revokeObjectURL(address)), [drawn]);
  if (!readFrom) return undefined;
  return drawn && drawn.bytes === bytes ? drawn.addresses : none;
}
