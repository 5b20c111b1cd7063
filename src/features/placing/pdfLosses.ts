import { limits } from "../../event/limits";
import { unreachableFile } from "./pdfFiles";

/** Warnings after which the page is whole. Any other may mean a loss, so that a new one is never passed over. */
const harmless =
  /^Warning: (TT: |Indexing all PDF objects|No ICC color|CMYK fallback|ICCBased color|Cannot substitute the font|Invalid absolute docBaseUrl|PDFImage - using|readToUnicode)/;

const causes: readonly (readonly [RegExp, string])[] = [
  [/exceeded maximum/, `A picture in it is over the limit of ${limits.mapPixels / 1e6} megapixels.`],
  [new RegExp(unreachableFile), "A file that it needs could not be fetched: open it again when online."],
  [/image|jpeg|jpx|jbig2/i, "A picture in it cannot be read."],
  [/font|glyph|cmap/i, "A font in it cannot be read."],
  [/^/, "Some of its drawing is damaged or cannot be read."],
];

/** pdf.js's mark on the message that ends a stream with an error. Its `render` resolves all the same. */
const streamError = 5;

/** What a message from the worker says has been lost from the page, if anything. */
export function lossIn({ logLine, stream }: { logLine?: string; stream?: number }): string | undefined {
  const line = stream === streamError ? "Warning: broken off" : (logLine ?? "");
  // A packed stream that breaks off is logged as mere information.
  const isLoss = line.startsWith("Warning: ") ? !harmless.test(line) : line.includes("flate stream");
  return isLoss ? causes.find(([pattern]) => pattern.test(line))?.[1] : undefined;
}

export function lossesInWords(losses: ReadonlySet<string>, isBlank: boolean): string | undefined {
  if (losses.size === 0) return isBlank ? "This page of the PDF is blank." : undefined;
  const opening = isBlank ? "Nothing of this page could be drawn." : "Part of this page may be missing.";
  return [opening, ...losses, "Compare it with a PDF viewer, or export the map as PNG."].join(" ");
}
