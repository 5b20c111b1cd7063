import { useEffect, useRef, useState } from "react";
import { reasonOf } from "../../event/InputError";
import { OverpassClient } from "../../formats/overpass/OverpassClient";
import type { StreetArea } from "../../formats/overpass/streetArea";
import { closeDialog } from "../../session/dialogStore";
import { openFiles } from "../import/openFiles";

interface Progress {
  /** Given while a fetch runs. */
  readonly bytes?: number;
  readonly problem?: string;
}

interface StreetFetch extends Progress {
  readonly start: (area: StreetArea, address: string) => Promise<void>;
  readonly cancel: () => void;
}

const overpass = new OverpassClient((address, request) => fetch(address, request));

/** A fetch lasts no longer than the dialog that began it, so it cannot land on another event. */
export function useStreetFetch(): StreetFetch {
  const [progress, setProgress] = useState<Progress>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function cancel(): void {
    running.current?.abort();
    setProgress({});
  }

  async function start(area: StreetArea, address: string): Promise<void> {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const onBytes = (bytes: number): void => setProgress({ bytes });
    onBytes(0);
    try {
      const streets = await overpass.streetsOf(area, address, { signal, onBytes });
      signal.throwIfAborted();
      closeDialog();
      void openFiles([new File([streets], "OpenStreetMap.osm")]);
    } catch (error) {
      if (!signal.aborted) setProgress({ problem: reasonOf(error) });
    }
  }

  return { ...progress, start, cancel };
}
