// Speeds that are kept for maps. They belong to this browser, and to no event.
import { useMemo } from "react";
import { create } from "zustand";
import { assetName } from "../../formats/assetName";
import {
  readKeptSpeeds,
  speedsForMap,
  type KeptSpeeds,
  type SpeedsForMap,
} from "../../legs/learned/keptSpeeds";
import { useEventStore } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { localKeys, readLocal, writeLocal } from "../../storage/localItems";

/** With the version in it, so that no release writes over another's. */
const keyStart = "time-o:speeds-1:";

const keyOf = ({ map }: KeptSpeeds): string =>
  keyStart + assetName(new TextEncoder().encode(`${map.style} ${map.content}`));

export function allKeptSpeeds(): KeptSpeeds[] {
  return localKeys().flatMap((key) => {
    const kept = key.startsWith(keyStart) ? readKeptSpeeds(readLocal(key) ?? "") : undefined;
    // One under another key could never be forgotten.
    return kept && keyOf(kept) === key ? kept : [];
  });
}

const useWriteCount = create<number>(() => 0);

function write(kept: KeptSpeeds, text: string | undefined): boolean {
  const isWritten = writeLocal(keyOf(kept), text);
  useWriteCount.setState((count) => count + 1);
  return isWritten;
}

/** In place of any for the same map. */
export function keepSpeeds(kept: KeptSpeeds): void {
  if (write(kept, JSON.stringify(kept))) return;
  const text = "The speeds could not be kept: this browser's storage is full or switched off.";
  notify({ key: "kept-speeds", text, tone: "problem" });
}

export function forgetSpeeds(kept: KeptSpeeds): void {
  write(kept, undefined);
  notify({
    key: "kept-speeds",
    text: `The speeds for “${kept.map.name}” are forgotten. No event has changed.`,
    tone: "news",
    actions: [{ label: "Keep them after all", run: () => keepSpeeds(kept) }],
  });
}

/** Those for the open event's map. Storage is read anew for each map, as another tab may have kept some. */
export function useKeptSpeeds(): SpeedsForMap | undefined {
  const map = useEventStore(({ event }) => event.map);
  const ground = useEventStore(({ event }) => event.ground);
  const writeCount = useWriteCount();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The count stands for what is in storage.
  return useMemo(() => speedsForMap({ map, ground }, allKeptSpeeds()), [map, ground, writeCount]);
}
