import type { SpareFonts } from "../../print/text/Lettering";

const fontOf = (pixelSize: number, isBold: boolean): string =>
  `${isBold ? "bold " : ""}${pixelSize}px system-ui, sans-serif`;
const measuringSize = 100;
/** No font has this character, so it shows how the browser draws one that is missing. */
const missing = "\u{10FFFD}";
const rightToLeft = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** Draws lines in any script with the fonts of this computer, which need no download. */
export function browserFonts(): SpareFonts | undefined {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;

  const prepare = (text: string, font: string): TextMetrics => {
    context.font = font;
    context.textAlign = "left";
    context.direction = rightToLeft.test(text) ? "rtl" : "ltr";
    return context.measureText(text);
  };

  const draw: SpareFonts["draw"] = (text, { pixelSize, isBold, colour }) => {
    const font = fontOf(pixelSize, isBold);
    const reach = prepare(text, font);
    const origin = {
      x: Math.ceil(reach.actualBoundingBoxLeft) + 2,
      y: Math.ceil(reach.actualBoundingBoxAscent) + 2,
    };
    const width = Math.max(1, origin.x + Math.ceil(reach.actualBoundingBoxRight) + 2);
    const height = Math.max(1, origin.y + Math.ceil(reach.actualBoundingBoxDescent) + 2);
    // A new size clears the canvas, and its settings too.
    Object.assign(canvas, { width, height });
    prepare(text, font);
    context.fillStyle = colour;
    context.fillText(text, origin.x, origin.y);
    return { width, height, origin, pixels: context.getImageData(0, 0, width, height).data };
  };

  const lookOf = (character: string): string =>
    draw(character, { pixelSize: 16, isBold: false, colour: "black" }).pixels.join();
  const missingLook = lookOf(missing);
  const known = new Map<string, boolean>();
  return {
    draw,
    widthOf: (text, isBold) => prepare(text, fontOf(measuringSize, isBold)).width / measuringSize,
    has(character) {
      const isThere = known.get(character) ?? lookOf(character) !== missingLook;
      known.set(character, isThere);
      return isThere;
    },
  };
}
