import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { PdfFiles } from "./pdfFiles";
import { lossesInWords, lossIn } from "./pdfLosses";
import { paintedBlob, type ShownPicture } from "./pictureBlob";

const pointsPerInch = 72;
const finestDotsPerInch = 300;
/** The largest canvas that phones allow. */
const mostPixels = 16e6;

interface DrawnPage {
  readonly picture: ShownPicture;
  readonly pageCount: number;
  /** What the picture may lack. */
  readonly note?: string;
}

const white = 0xffffffff;

function isAllWhite(context: CanvasRenderingContext2D): boolean {
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return new Uint32Array(data.buffer).every((pixel) => pixel === white);
}

/** One page of a PDF as a picture, whose resolution is then known exactly. */
export async function drawPdfPage(bytes: Uint8Array, pageNumber: number): Promise<DrawnPage> {
  const { getDocument, PDFWorker, VerbosityLevel } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  const port = new Worker(new URL("./pdf.worker.ts", import.meta.url), { type: "module" });
  const losses = new Set<string>();
  port.addEventListener("message", ({ data }: MessageEvent<Parameters<typeof lossIn>[0]>) => {
    const loss = lossIn(data);
    if (loss) losses.add(loss);
  });
  const failure = new Promise<never>((_, reject) => {
    port.onerror = () => reject(new InputError("The PDF reader could not be loaded. Check the connection."));
  });
  // With `stopAtErrors` the rest of the page would be dropped at the first fault, and no more be said of it.
  const loading = getDocument({
    data: bytes.slice(),
    worker: PDFWorker.create({ port, verbosity: VerbosityLevel.INFOS }),
    isEvalSupported: false,
    useWorkerFetch: false,
    BinaryDataFactory: PdfFiles,
    cMapPacked: true,
    maxImageSize: limits.mapPixels,
  });
  try {
    const pdf = await Promise.race([loading.promise, failure]);
    const page = await pdf.getPage(pageNumber);
    const paper = page.getViewport({ scale: 1 / pointsPerInch });
    const dotsPerInch = Math.min(
      finestDotsPerInch,
      Math.floor(Math.sqrt(mostPixels / paper.width / paper.height)),
    );
    const viewport = page.getViewport({ scale: dotsPerInch / pointsPerInch });
    const size = { width: Math.round(viewport.width), height: Math.round(viewport.height) };
    let isBlank = false;
    const blob = await paintedBlob(size, async (context) => {
      await page.render({ canvas: context.canvas, viewport, intent: "print" }).promise;
      isBlank = isAllWhite(context);
    });
    const note = lossesInWords(losses, isBlank);
    return { picture: { blob, ...size, dotsPerInch }, pageCount: pdf.numPages, note };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isLocked = error instanceof Error && error.name === "PasswordException";
    throw new InputError(
      isLocked ? "The PDF is locked with a password." : "The PDF is damaged, cut short or too large to draw.",
    );
  } finally {
    void Promise.race([loading.destroy(), failure])
      .catch(() => undefined)
      .then(() => port.terminate());
  }
}
