import type { ReactElement } from "react";
import type { NamedPlace } from "./placeSearch";
import { SearchPolicyLink } from "./SearchPolicyLink";
import "./FoundPlaces.css";

interface FoundPlacesProps {
  readonly places: readonly NamedPlace[];
  readonly chosen: NamedPlace | undefined;
  readonly onChoose: (place: NamedPlace) => void;
}

/** The answer to a search by name, with the credit that it is due. */
export function FoundPlaces({ places, chosen, onChoose }: FoundPlacesProps): ReactElement {
  return (
    <>
      <ul className="found-places" aria-label="Places found">
        {places.map((place, index) => (
          <li key={index}>
            <button
              type="button"
              aria-pressed={place === chosen}
              title={place.name}
              onClick={() => onChoose(place)}
            >
              {place.name}
            </button>
          </li>
        ))}
      </ul>
      <p className="field-note">
        Search by Nominatim, data ©{" "}
        <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">
          OpenStreetMap
        </a>{" "}
        contributors. <SearchPolicyLink />
      </p>
    </>
  );
}
