import { useEffect, useMemo, type ReactElement } from "react";
import { TileLayer } from "react-leaflet";
import { useBaseLayer } from "./baseLayer";

const openStreetMap = {
  url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  attribution:
    '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors',
};

/** Leaflet takes a credit as HTML, and the user's is text. */
export function asHtml(text: string): string {
  return Object.assign(document.createElement("span"), { textContent: text }).innerHTML;
}

/** The base map that the user has chosen. `onTrouble` hears whether any tile of the latest batch has failed. */
export function StreetMap({ onTrouble }: { onTrouble?: (hasFailed: boolean) => void }): ReactElement | null {
  const { source, address, credit } = useBaseLayer();
  const tiles = source === "own" ? { url: address, attribution: asHtml(credit) } : openStreetMap;
  const isShown = source !== "none" && tiles.url !== "";
  useEffect(() => () => onTrouble?.(false), [onTrouble, isShown, tiles.url]);
  const eventHandlers = useMemo(() => {
    const batch = { hasFailed: false };
    return {
      loading: () => void (batch.hasFailed = false),
      tileerror: () => void (batch.hasFailed = true),
      load: () => onTrouble?.(batch.hasFailed),
    };
  }, [onTrouble]);

  if (!isShown) return null;
  return (
    <TileLayer
      // Leaflet's own change of address asks for tiles at a fractional zoom.
      key={tiles.url}
      {...tiles}
      maxNativeZoom={19}
      maxZoom={21}
      // OpenStreetMap asks for a Referer, whatever policy the site is served with.
      referrerPolicy="strict-origin-when-cross-origin"
      eventHandlers={eventHandlers}
    />
  );
}
