import { decodePDFRawStream, PDFDocument, PDFName } from "@cantoo/pdf-lib";

const millimetres = (points) => (points * 25.4) / 72;
const decoded = (stream) => Buffer.from(decodePDFRawStream(stream).decode()).toString("latin1");

/** From a font's glyph numbers to characters, by its ToUnicode table. */
function charactersOf(font) {
  const table = decoded(font.lookup(PDFName.of("ToUnicode"))).split("beginbfchar")[1];
  const pairs = [...table.matchAll(/<(\w{4})> <(\w+)>/g)];
  return new Map(
    pairs.map(([, glyph, code]) => [
      glyph.toUpperCase(),
      Buffer.from(code, "hex").swap16().toString("utf16le"),
    ]),
  );
}

function readPage(page) {
  const contents = page.node.Contents();
  const operators = (contents?.asArray() ?? []).map((_, index) => decoded(contents.lookup(index))).join("\n");
  const fonts = new Map(
    page.node
      .normalizedEntries()
      .Font.entries()
      .map(([name, font]) => [name.asString(), charactersOf(page.doc.context.lookup(font))]),
  );
  const texts = [...operators.matchAll(/BT\n(\S+) \S+ Tf\n.*\n<(\w*)> Tj/g)].map(([, font, glyphs]) =>
    glyphs.replace(/.{4}/g, (glyph) => fonts.get(font).get(glyph)),
  );
  const baselines = [...operators.matchAll(/ (\S+) Td\n/g)].map(([, y]) => millimetres(Number(y)));
  // A circle starts at its right, and its second curve ends at its left.
  const circles = [...operators.matchAll(/(\S+) w\n(\S+) (\S+) m\n.* c\n.* (\S+) \S+ c\n/g)].map((found) => {
    const [line, right, y, left] = found.slice(1).map(Number).map(millimetres);
    return { x: (left + right) / 2, y, diameter: right - left, line };
  });
  const boxes = [...operators.matchAll(/(\S+) (\S+) (\S+) (\S+) re\nS/g)].map((found) => ({
    width: millimetres(Number(found[3])),
    height: millimetres(Number(found[4])),
  }));
  const pictures = [...operators.matchAll(/ Do\n/g)].length;
  const size = [page.getWidth(), page.getHeight()].map((points) => Number(millimetres(points).toFixed(1)));
  return { size, texts, lowestText: Math.min(...baselines), circles, boxes, pictures };
}

/** What each page of a PDF draws, read back from its operators. Lengths are millimetres, with y upwards. */
export async function readPdf(bytes) {
  const pages = (await PDFDocument.load(bytes)).getPages().map(readPage);
  return { pages, text: pages.flatMap((page) => page.texts).join(" ") };
}
