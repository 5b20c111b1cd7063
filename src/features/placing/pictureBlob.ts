import { InputError } from "../../event/InputError";
import { damagedPicture, type Picture } from "../../formats/map/readPicture";
import type { Raster } from "../../formats/map/readTiff";
import type { Size } from "../../geo/plane";

/** A picture that this browser has decoded, at the size that it shows it. */
export interface ShownPicture extends Size {
  readonly blob: Blob;
  readonly dotsPerInch?: number;
}

/** Paints on a canvas, and keeps the result as a PNG. */
export async function paintedBlob(
  { width, height }: Size,
  paint: (context: CanvasRenderingContext2D) => Promise<void>,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) await paint(context);
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!blob)
    throw new InputError("The picture is too large for this browser. Export it at a lower resolution.");
  return blob;
}

/** Decodes a picture once, so that a damaged one is refused before it reaches the event. */
export async function pictureBlob(picture: Picture | Raster): Promise<ShownPicture> {
  const { width, height, dotsPerInch } = picture;
  if ("decode" in picture) {
    const blob = await paintedBlob(picture, async (context) =>
      context.putImageData(new ImageData(await picture.decode(), width), 0, 0),
    );
    return { blob, width, height, dotsPerInch };
  }
  const blob = new Blob([picture.bytes as Uint8Array<ArrayBuffer>], { type: picture.type });
  const bitmap = await createImageBitmap(blob).catch(() => undefined);
  if (!bitmap) throw new InputError(damagedPicture);
  // A photograph may be shown on its side from how it is stored.
  const shown = { blob, width: bitmap.width, height: bitmap.height, dotsPerInch };
  bitmap.close();
  return shown;
}
