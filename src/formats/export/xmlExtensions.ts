import type { Rules } from "../../event/event";
import { isLatLng } from "../../event/places";
import type { ExportedPlace } from "./exportedPlaces";
import { xmlElement, xmlText, type Xml } from "./xmlElement";

/** For the root element of IOF XML and GPX. */
export const extensionNamespace = { "xmlns:timeo": "urn:time-o:1" };

export function placeExtension({ fields, position }: ExportedPlace): Xml {
  const metres = position && !isLatLng(position) ? { x: position.x, y: position.y } : {};
  return xmlElement("timeo:Place", { ...fields, ...metres });
}

export function rulesExtension(rules: Rules): Xml {
  return xmlText("timeo:Rules", JSON.stringify(rules));
}
