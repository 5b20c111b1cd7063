import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Metres, Position } from "../../event/event";
import { isLatLng, type PositionKind } from "../../event/places";
import { parseLatLng, parseMetres } from "../../geo/parseCoordinates";
import type { Match } from "../../geo/placing/fitPoints";
import { IconButton } from "../../ui/kit/Button";
import { Field } from "../../ui/kit/Field";
import { Select } from "../../ui/kit/Select";
import type { Mark } from "./PlacingView";

interface MatchRowProps {
  readonly name: string;
  readonly match: Partial<Match>;
  readonly kind: PositionKind;
  /** The places that can be chosen, and the half of the match that they give. */
  readonly places: readonly Mark[];
  readonly placesGive: "from" | "to";
  readonly onChange: (half: Partial<Match>) => void;
  readonly onTyped: (position: Position) => void;
}

const written = (position: Position): string =>
  isLatLng(position) ? `${position.lat}, ${position.lng}` : `${position.x}, ${position.y}`;

/** One match, for those who would rather choose a control or type coordinates than click. */
export function MatchRow({
  name,
  match,
  kind,
  places,
  placesGive,
  onChange,
  onTyped,
}: MatchRowProps): ReactElement {
  function type(text: string): void {
    const to = text.trim() ? (kind === "latLng" ? parseLatLng : parseMetres)(text) : undefined;
    onChange({ to });
    if (to) onTyped(to);
  }

  return (
    <>
      {places.length > 0 && (
        <Select<Position | undefined>
          label={`Control for ${name}`}
          hideLabel
          options={[
            [undefined, "Control…"],
            ...places.map(({ label, position }) => [position, label] as const),
          ]}
          value={places.find(({ position }) => position === match[placesGive])?.position}
          onPick={(position) =>
            onChange(placesGive === "to" ? { to: position } : { from: position as Metres })
          }
        />
      )}
      <Field
        label={`Coordinates of ${name}`}
        hideLabel
        placeholder={kind === "latLng" ? "Latitude, longitude" : "Metres east, north"}
        value={match.to ? written(match.to) : ""}
        onCommit={type}
      />
      <IconButton
        label={`Clear ${name}`}
        icon={X}
        onClick={() => onChange({ from: undefined, to: undefined })}
      />
    </>
  );
}
