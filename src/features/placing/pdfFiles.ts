/** Decoders of scans and of JPEG 2000, the two fonts that no browser has, and character maps. */
const addresses = import.meta.glob<string>(
  [
    "/node_modules/pdfjs-dist/wasm/{jbig2,openjpeg}.wasm",
    "/node_modules/pdfjs-dist/standard_fonts/Foxit{Symbol,Dingbats}.pfb",
    "/node_modules/pdfjs-dist/cmaps/*.bcmap",
  ],
  { query: "?url&no-inline", import: "default", eager: true, exhaustive: true },
);

export const unreachableFile = "cannot be fetched";

/** pdf.js asks by name for the files that a page needs, and the build gives those other names. */
export class PdfFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const address = Object.entries(addresses).find(([path]) => path.endsWith(`/${filename}`))?.[1];
    if (address === undefined) throw new Error(`${filename} is not part of Time-O.`);
    const response = await fetch(address).catch(() => undefined);
    if (!response?.ok) throw new Error(`${filename} ${unreachableFile}.`);
    return new Uint8Array(await response.arrayBuffer());
  }
}
