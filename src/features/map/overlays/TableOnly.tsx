import { Grid3x3, MapIcon } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../../ui/kit/Button";
import { EmptyState } from "../../../ui/kit/EmptyState";
import { chooseKind } from "../mapStore";

/** Stands in for the map of an event that is known only as a table of times. */
export function TableOnly(): ReactElement {
  const choices = (
    <>
      <Button icon={MapIcon} onClick={() => chooseKind("latLng")}>
        Use a street map
      </Button>
      <Button icon={Grid3x3} onClick={() => chooseKind("metres")}>
        Use a plain grid
      </Button>
    </>
  );
  return (
    <div className="map-table-only">
      <EmptyState icon={MapIcon} title="This event has no map" actions={choices}>
        It is solved from the times under Legs. To see the route drawn, place the start and then each control.
        Typed times stay as they are, and legs without one get an estimate.
      </EmptyState>
    </div>
  );
}
