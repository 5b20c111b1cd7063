import jbig2 from "pdfjs-dist/wasm/jbig2.wasm?url";
import openJpeg from "pdfjs-dist/wasm/openjpeg.wasm?url";
import workerAddress from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { paintedBlob, type ShownPicture } from "./pictureBlob";

const pointsPerInch = 72;
const finestDotsPerInch = 300;
/** The largest canvas that phones allow. */
const mostPixels = 16e6;

const decoders = new Map([
  ["jbig2.wasm", jbig2],
  ["openjpeg.wasm", openJpeg],
]);

/** pdf.js asks by name for its decoders of scans and of JPEG 2000, and the build gives those other names. */
class BundledFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const address = decoders.get(filename);
    if (address === undefined) throw new Error(`${filename} is not part of Time-O.`);
    return new Uint8Array(await (await fetch(address)).arrayBuffer());
  }
}

/** One page of a PDF as a picture, whose resolution is then known exactly. */
export async function drawPdfPage(
  bytes: Uint8Array,
  pageNumber: number,
): Promise<{ picture: ShownPicture; pageCount: number }> {
  const { getDocument, GlobalWorkerOptions } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  GlobalWorkerOptions.workerSrc = workerAddress;
  const loading = getDocument({
    data: bytes.slice(),
    isEvalSupported: false,
    useWorkerFetch: false,
    BinaryDataFactory: BundledFiles,
    maxImageSize: limits.mapPixels,
    // Otherwise what cannot be drawn is left out in silence.
    stopAtErrors: true,
  });
  try {
    const pdf = await loading.promise;
    const page = await pdf.getPage(pageNumber);
    const paper = page.getViewport({ scale: 1 / pointsPerInch });
    const dotsPerInch = Math.min(
      finestDotsPerInch,
      Math.floor(Math.sqrt(mostPixels / paper.width / paper.height)),
    );
    const viewport = page.getViewport({ scale: dotsPerInch / pointsPerInch });
    const size = { width: Math.round(viewport.width), height: Math.round(viewport.height) };
    const blob = await paintedBlob(
      size,
      (canvasContext) => page.render({ canvas: canvasContext.canvas, viewport, intent: "print" }).promise,
    );
    return { picture: { blob, ...size, dotsPerInch }, pageCount: pdf.numPages };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = error instanceof Error && error.name === "PasswordException";
    throw new InputError(
      isLocked ? "The PDF is locked with a password." : "The PDF is damaged, cut short or too large to draw.",
    );
  } finally {
    void loading.destroy();
  }
}
