import type { ReactElement } from "react";
import type { Frame } from "../../print/map/frame";
import { formatScale, parseScale, usualScales } from "../../print/map/scales";
import { useEvent } from "../../session/eventStore";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { Choice } from "../../ui/kit/Choice";
import { Field } from "../../ui/kit/Field";
import { Select } from "../../ui/kit/Select";
import { useHasPicture } from "../map/ground/pictureAddresses";
import { changePrintSettings, fitFrameToCourse, frameOptionsOf, usePrintStore } from "./printStore";

const sizes = [
  ["A4", "A4"],
  ["Letter", "Letter"],
] as const;
const orientations = [
  ["portrait", "Portrait"],
  ["landscape", "Landscape"],
] as const;

/** The paper, and for a sheet with a map its scale and frame. */
export function PageSettings({ frame }: { readonly frame: Frame | undefined }): ReactElement {
  const event = useEvent();
  const settings = usePrintStore();
  const wantsClock = useViewStore((state) => state.wantsClock);
  const { paper } = frame ?? frameOptionsOf(event, settings);
  // A street map has no north lines of its own.
  const mayHaveLines = useHasPicture(event.map) && event.map?.kind !== "osm";
  const { hasNorthLines = !mayHaveLines } = settings;
  const scales = frame && [...new Set([...usualScales, frame.scale])].sort((one, other) => one - other);
  return (
    <>
      <div className="print-row">
        <Select
          label="Paper"
          value={paper.size}
          options={sizes}
          onPick={(size) => changePrintSettings({ size })}
        />
        <Select
          label="Orientation"
          value={paper.orientation}
          options={orientations}
          onPick={(orientation) => changePrintSettings({ orientation })}
        />
        {frame && scales && (
          <>
            <Select
              label="Scale"
              value={frame.scale}
              options={scales.map((scale) => [scale, formatScale(scale)] as const)}
              onPick={(scale) => changePrintSettings({ scale })}
            />
            <Field
              label="Another scale"
              placeholder="Such as 1:6,000"
              value=""
              onCommit={(text) => changePrintSettings({ scale: parseScale(text) })}
            />
          </>
        )}
      </div>
      {frame && (
        <>
          <Button onClick={fitFrameToCourse}>Fit to the course</Button>
          <Choice
            type="checkbox"
            label="North lines"
            hint={mayHaveLines ? "For a map that has none of its own." : undefined}
            checked={hasNorthLines}
            onChange={() => changePrintSettings({ hasNorthLines: !hasNorthLines })}
          />
        </>
      )}
      {event.rules.startClock !== undefined && (
        <Choice
          type="checkbox"
          label="Times of day"
          checked={wantsClock}
          onChange={() => useViewStore.setState({ wantsClock: !wantsClock })}
        />
      )}
    </>
  );
}
