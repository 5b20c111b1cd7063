const measuredSize = 100;
const known = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

/** The width of a text in the page's font, in font sizes. */
export function textWidth(text: string, weight: number): number {
  // The page's figures are all as wide as a 0, so few texts need measuring.
  const pattern = text.replace(/\d/g, "0");
  const key = `${weight} ${pattern}`;
  let width = known.get(key);
  if (width === undefined) {
    ruler ??= document.createElement("canvas").getContext("2d");
    if (!ruler) return text.length * 0.6;
    ruler.font = `${weight} ${measuredSize}px ${getComputedStyle(document.body).fontFamily}`;
    width = ruler.measureText(pattern).width / measuredSize;
    known.set(key, width);
  }
  return width;
}
