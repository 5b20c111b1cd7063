import type { Map as LeafletMap } from "leaflet";
import { LocateFixed } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "../../../ui/kit/Button";
import { goTo } from "../view/framing";

interface MyLocationProps {
  readonly map: LeafletMap;
  readonly onProblem: (problem: string | undefined) => void;
}

export function MyLocation({ map, onProblem }: MyLocationProps): ReactElement {
  const [isLocating, setIsLocating] = useState(false);

  function locate(): void {
    setIsLocating(true);
    onProblem(undefined);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        setIsLocating(false);
        // Another kind of map may have taken this one's place in the meantime.
        if (map.getContainer().isConnected) goTo(map, { lat: coords.latitude, lng: coords.longitude });
      },
      (error) => {
        setIsLocating(false);
        const cause =
          error.code === error.PERMISSION_DENIED
            ? "The browser does not let this page see your location."
            : "Your location could not be found.";
        onProblem(`${cause} Type or paste coordinates instead.`);
      },
      { timeout: 15_000, enableHighAccuracy: true },
    );
  }

  return (
    <Button icon={LocateFixed} aria-busy={isLocating} onClick={locate}>
      {isLocating ? "Locating…" : "My location"}
    </Button>
  );
}
