import type { Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import { readGpx } from "../gpx/readGpx";
import type { Contents, FileChoices } from "../import/contents";
import { remarked } from "../import/notes";
import { readIof } from "../iof/readIof";
import { readKml } from "../kml/readKml";
import { readPurplePen } from "../purplePen/readPurplePen";
import { nameOf } from "./readElements";
import { readXml } from "./readXml";

const readers = new Map<string, (root: Element, choices: FileChoices) => Contents>([
  ["coursedata", readIof],
  ["course-scribe-event", readPurplePen],
  ["kml", readKml],
  ["document", readKml],
  ["folder", readKml],
  ["gpx", readGpx],
]);

/** Any of the XML formats, told apart by the root element. */
export function readXmlFile(bytes: Uint8Array, choices: FileChoices = {}): Contents {
  const { root, notes } = readXml(bytes);
  const read = readers.get(nameOf(root));
  if (!read) {
    const known = "IOF course data, Purple Pen, KML or GPX";
    throw new InputError(`This is XML of the kind <${root.localName?.slice(0, 40)}>, not ${known}.`);
  }
  const contents = read(root, choices);
  return { ...contents, notes: [...notes.map(remarked), ...contents.notes] };
}
