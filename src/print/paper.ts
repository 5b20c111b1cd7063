import type { Box, Size } from "../geo/plane";

/** Everything on paper is in millimetres from the top left corner. */
const uprightSizes = { A4: { width: 210, height: 297 }, Letter: { width: 215.9, height: 279.4 } };

export interface Paper {
  readonly size: keyof typeof uprightSizes;
  readonly orientation: "portrait" | "landscape";
}

/** Office printers cannot print right up to the edge. */
export const margin = 10;
const headingHeight = 15;
const footHeight = 4;
const scaleBarHeight = 8;

export function sizeOf({ size, orientation }: Paper): Size {
  const { width, height } = uprightSizes[size];
  return orientation === "portrait" ? { width, height } : { width: height, height: width };
}

/** The part of a page between its heading and its foot. */
export function bodyOf(paper: Paper): Box {
  const { width, height } = sizeOf(paper);
  const y = margin + headingHeight;
  return { x: margin, y, width: width - 2 * margin, height: height - y - margin - footHeight };
}

export function mapBoxOf(paper: Paper): Box {
  const body = bodyOf(paper);
  return { ...body, height: body.height - scaleBarHeight };
}
