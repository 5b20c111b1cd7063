import { useEffect, useState } from "react";
import type { MapGround } from "../../event/ground";
import { latestJob } from "../../jobs/latestJob";
import { runJob } from "../../jobs/runJob";
import { useMapFile } from "./useMapFile";

const none: ReadonlyMap<string, string> = new Map();

/** By name, where the pictures of a map's own symbols are. There are none until a worker has drawn them. */
export function useSymbolPictures({ readFrom, symbols }: MapGround): ReadonlyMap<string, string> | undefined {
  const bytes = useMapFile()?.bytes;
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
