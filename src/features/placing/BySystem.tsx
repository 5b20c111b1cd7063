import { useState, type ReactElement } from "react";
import { reasonOf } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { middleOf } from "../../geo/placing/corners";
import type { Footing, Way } from "../../geo/placing/waysToPlace";
import { useWholeEvent } from "../../session/eventStore";
import { Caution } from "../../ui/kit/Caution";
import { Field } from "../../ui/kit/Field";
import { Select } from "../../ui/kit/Select";
import { PlacingFoot } from "./PlacingFoot";
import { waysFor, type Placing } from "./placingStore";
import { kindOf, marksOf, PlacingView, sheetsOf } from "./PlacingView";

function whereabouts({ sheets }: Way, marks: ReturnType<typeof marksOf>): string {
  const middle = middleOf(sheets.length > 0 ? sheets.flat() : marks.map(({ position }) => position));
  if (!isLatLng(middle)) return "with no base map";
  const { lat, lng } = middle;
  return `at ${Math.abs(lat).toFixed(2)}°${lat < 0 ? "S" : "N"} ${Math.abs(lng).toFixed(2)}°${lng < 0 ? "W" : "E"}`;
}

/** Places by the figures in the file, once their coordinate system is chosen. */
export function BySystem({
  placing,
  footing,
}: {
  readonly placing: Placing;
  readonly footing: Footing;
}): ReactElement {
  const event = useWholeEvent();
  const [way, setWay] = useState(placing.ways.at(0));
  const [typed, setTyped] = useState<{ text: string; ways: Way[]; problem?: string }>({ text: "", ways: [] });
  const ways = [...typed.ways, ...placing.ways];
  const marks = marksOf(event, way?.tie);
  const isTying = placing.purpose === "tie";
  const framed = way?.sheets.length ? way.sheets.flat() : marks.map(({ position }) => position);

  async function tryTyped(text: string): Promise<void> {
    try {
      const found = text.trim() ? await waysFor(placing.purpose, { ...footing, system: text }) : [];
      setTyped({ text, ways: found });
      setWay(found.at(0) ?? placing.ways.at(0));
    } catch (error) {
      setTyped({ ...typed, text, problem: reasonOf(error) });
    }
  }

  const wordsFor = (option: Way): string =>
    `${option.name}, ${option.placesOn > 0 && !isTying ? "fits the event" : whereabouts(option, marksOf(event, option.tie))}`;
  return (
    <>
      <div className="placing-row">
        {way && (
          <Select
            label="Coordinate system"
            options={ways.map((option) => [option, wordsFor(option)] as const)}
            value={way}
            onPick={setWay}
          />
        )}
        {!isLatLng(footing.sheets[0][0]) && (
          <Field
            label="Another: EPSG code or proj string"
            placeholder="+proj=utm +zone=33 +datum=WGS84"
            value={typed.text}
            onCommit={(text) => void tryTyped(text)}
          />
        )}
      </div>
      {(typed.problem ?? way?.caution) && <Caution>{typed.problem ?? way?.caution}</Caution>}
      {way && (
        <PlacingView
          label="Preview"
          kind={kindOf(framed[0])}
          sheets={sheetsOf(placing, way.sheets)}
          isGround
          {...{ marks, framed }}
        />
      )}
      <PlacingFoot placing={placing} placement={way}>
        {!way
          ? "No known system fits these figures. Paste a proj string, or match points."
          : way.placesOn > 0 && !isTying
            ? `${way.placesOn} of the event’s ${marks.length} places ${way.placesOn === 1 ? "lies" : "lie"} on the map.`
            : `It lies ${whereabouts(way, marks)}.`}
      </PlacingFoot>
    </>
  );
}
