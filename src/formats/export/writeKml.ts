import type { LatLng, TimeOEvent } from "../../event/event";
import {
  attributesOf,
  exportedPlacesWithFinish,
  groupsText,
  scoringInWords,
  type ExportedPlace,
} from "./exportedPlaces";
import { decimal, xmlDocument, xmlElement, xmlText, type Attributes, type Xml } from "./xmlElement";

function extendedData(fields: Attributes): Xml {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const data = given.map(([name, value]) => xmlElement("Data", { name }, xmlText("value", value)));
  return xmlElement("ExtendedData", {}, ...data);
}

/** There is no description element, because viewers show that as HTML. */
function placemark({ fields, position }: ExportedPlace): Xml {
  const { lat, lng } = position as LatLng;
  const mapRunName = { start: "S1", finish: "F1", control: fields.code }[fields.kind];
  const data = { ...attributesOf(fields), scoring: scoringInWords(fields) };
  const point = xmlElement("Point", {}, xmlText("coordinates", `${decimal(lng)},${decimal(lat)},0`));
  return xmlElement("Placemark", {}, xmlText("name", mapRunName), extendedData(data), point);
}

/** Every place must have a latitude and longitude. The file is for competitors, so it holds no route. */
export function writeKml(event: TimeOEvent): string {
  const course = xmlElement(
    "Document",
    {},
    xmlText("name", event.name),
    extendedData({ rules: JSON.stringify(event.rules), groups: groupsText(event) }),
    ...exportedPlacesWithFinish(event).map(placemark),
  );
  return xmlDocument(xmlElement("kml", { xmlns: "http://www.opengis.net/kml/2.2" }, course));
}
