import { XMLSerializer, type Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { Corners } from "../../geo/placing/corners";
import type { InputFile } from "../import/contents";
import { faultAt } from "../import/faultAt";
import { atLine, descendants, textOf } from "../xml/readElements";
import { readXml } from "../xml/readXml";
import { findEntry } from "../zip/findEntry";
import { kmlEntries, unzip } from "../zip/unzip";
import { overlayCorners } from "./overlayCorners";
import { readPicture, type Picture } from "./readPicture";

interface Kmz {
  /** The lowest first. */
  readonly tiles: readonly { readonly picture: Picture; readonly corners: Corners }[];
  /** The KML without its overlays, if it has points as well. */
  readonly course?: string;
}

function pictureOf(overlay: Element, entry: string, files: ReadonlyMap<string, Uint8Array>): Picture {
  const href = textOf(overlay, "icon", "href");
  if (!href) throw new InputError("The overlay names no picture.");
  if (/^https?:/i.test(href)) {
    throw new InputError(
      "The overlay’s picture is on the web, and is not fetched. Save the KMZ with its picture inside.",
    );
  }
  const bytes = files.get(findEntry([...files.keys()], href, entry) ?? "");
  if (!bytes) throw new InputError(`The picture ${href} is not in the file.`);
  return faultAt(href, () => readPicture(bytes));
}

/** The ground overlays of a KMZ. Undefined for a zip that has none. */
export function readKmz({ name, bytes }: InputFile): Kmz | undefined {
  const documents = kmlEntries({ name, bytes }).map(([entry, text]) => ({
    entry,
    root: faultAt(name, () => readXml(text).root),
  }));
  const overlays = documents
    .flatMap(({ entry, root }) => descendants(root, "groundoverlay").map((overlay) => ({ entry, overlay })))
    .map((found) => ({ ...found, order: Number(textOf(found.overlay, "draworder")) || 0 }))
    .sort((one, other) => one.order - other.order);
  if (overlays.length === 0) return undefined;

  const files = unzip(bytes, name, undefined, limits.mapBytes);
  const tiles = overlays.map(({ entry, overlay }) =>
    faultAt(name, () =>
      atLine(overlay, () => ({
        corners: overlayCorners(overlay),
        picture: pictureOf(overlay, entry, files),
      })),
    ),
  );
  for (const { overlay } of overlays) overlay.parentNode?.removeChild(overlay);
  const withPoints = documents.find(({ root }) => descendants(root, "point").length > 0)?.root;
  return { tiles, course: withPoints && new XMLSerializer().serializeToString(withPoints) };
}
