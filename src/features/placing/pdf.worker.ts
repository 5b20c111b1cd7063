// pdf.js tells only its worker's console what it leaves out of a page, so this worker passes that on.
import "pdfjs-dist/legacy/build/pdf.worker.min.mjs";

console.warn = console.info = (logLine: unknown): void => self.postMessage({ logLine: String(logLine) });
