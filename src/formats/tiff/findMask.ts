import type { GeoTIFFImage } from "geotiff";
import type { Tiff } from "../tiffImage";

const subfileBits = { overview: 1, mask: 4 };
/** More than any file has overviews and masks. A damaged one may chain its directories in a ring. */
const mostDirectories = 64;

/** The mask of a TIFF's first picture, with 0 where that has no data. Overviews have masks of their own. */
export async function findMask({ file, image }: Tiff): Promise<GeoTIFFImage | undefined> {
  for (let index = 1; index < mostDirectories; index++) {
    if ((await file.requestIFD(index - 1)).nextIFDByteOffset === 0) break;
    const other = await file.getImage(index);
    const kind = other.getFileDirectory().getValue("NewSubfileType") ?? 0;
    if (kind & subfileBits.overview) continue;
    // What follows another page belongs to that page.
    if (!(kind & subfileBits.mask)) break;
    if (other.getWidth() === image.getWidth() && other.getHeight() === image.getHeight()) return other;
  }
  return undefined;
}
