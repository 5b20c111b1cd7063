import { useMemo, type ReactElement } from "react";
import { TileLayer } from "react-leaflet";

const address = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
const credit =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors';

/** `onTrouble` hears whether any tile of the latest batch has failed. */
export function StreetMap({ onTrouble }: { onTrouble: (hasFailed: boolean) => void }): ReactElement {
  const eventHandlers = useMemo(() => {
    const batch = { hasFailed: false };
    return {
      loading: () => void (batch.hasFailed = false),
      tileerror: () => void (batch.hasFailed = true),
      load: () => onTrouble(batch.hasFailed),
    };
  }, [onTrouble]);

  return (
    <TileLayer
      url={address}
      attribution={credit}
      maxNativeZoom={19}
      maxZoom={21}
      // OpenStreetMap asks for a Referer, whatever policy the site is served with.
      referrerPolicy="strict-origin-when-cross-origin"
      eventHandlers={eventHandlers}
    />
  );
}
