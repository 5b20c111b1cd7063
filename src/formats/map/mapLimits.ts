import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { Size } from "../../geo/plane";

/** Call it with the size alone, before the file is read. */
export function checkMapBytes(byteCount: number): void {
  if (byteCount <= limits.mapBytes) return;
  throw new InputError(`The map is larger than the limit of ${limits.mapBytes / 2 ** 20} MB.`);
}

/** Call it with what the headers say, before any picture is decoded. */
export function checkMapPixels(sizes: readonly Size[]): void {
  if (sizes.length > limits.mapSheets) {
    throw new InputError(`The map has ${sizes.length} tiles, more than the limit of ${limits.mapSheets}.`);
  }
  const pixels = sizes.reduce((sum, { width, height }) => sum + width * height, 0);
  if (pixels <= limits.mapPixels) return;
  const megapixels = Math.ceil(pixels / 1e6).toLocaleString("en");
  throw new InputError(
    `The map has ${megapixels} megapixels, more than the limit of ${limits.mapPixels / 1e6}. Export it at a lower resolution.`,
  );
}
