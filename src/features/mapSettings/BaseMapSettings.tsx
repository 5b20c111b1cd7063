import type { ReactElement } from "react";
import { Choice } from "../../ui/kit/Choice";
import { Field } from "../../ui/kit/Field";
import { changeBaseLayer, useBaseLayer } from "../map/ground/baseLayer";

const sources = [
  { source: "openStreetMap", label: "OpenStreetMap" },
  { source: "own", label: "Other tiles" },
  { source: "none", label: "No base map" },
] as const;

export function BaseMapSettings(): ReactElement {
  const layer = useBaseLayer();
  return (
    <section className="map-settings">
      <h3>Base map</h3>
      <p className="field-note">For all events in this browser that use latitude and longitude.</p>
      <div className="map-settings-row" role="radiogroup" aria-label="Base map">
        {sources.map(({ source, label }) => (
          <Choice
            key={source}
            type="radio"
            name="base-map"
            label={label}
            checked={source === layer.source}
            onChange={() => changeBaseLayer({ source })}
          />
        ))}
      </div>
      {layer.source === "own" && (
        <>
          <Field
            label="Tile address"
            placeholder="https://tiles.example.org/{z}/{x}/{y}.png"
            hint="This server learns which area you look at."
            value={layer.address}
            onCommit={(address) => changeBaseLayer({ address: address.trim() })}
          />
          <Field
            label="Credit"
            hint="The words that the maker of the tiles asks for. They are shown on the map."
            value={layer.credit}
            onCommit={(credit) => changeBaseLayer({ credit: credit.trim() })}
          />
        </>
      )}
      <Field
        label="Place search address"
        placeholder="OpenStreetMap’s Nominatim"
        hint="Leave it empty, unless you use another Nominatim server."
        value={layer.searchAddress}
        onCommit={(searchAddress) => changeBaseLayer({ searchAddress: searchAddress.trim() })}
      />
    </section>
  );
}
