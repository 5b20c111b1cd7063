import { isLatLng } from "../../event/places";
import { cornersOfBox, type Box } from "../../geo/plane";
import type { RouteOnLegs } from "../../rules/solution";
import { runCooperatively } from "../../work/runCooperatively";
import { inks } from "../page/inks";
import type { Pages } from "../page/Pages";
import type { Pen } from "../page/Pen";
import { mapBoxOf } from "../paper";
import type { FramedMap, SheetOrder } from "../SheetOrder";
import { drawCourse } from "./drawCourse";
import { drawMapInk } from "./drawMapInk";
import { frameFor, frameWarnings } from "./frame";
import { formatScale, roundMetres } from "./scales";

const small = { size: 2.8 };
const barParts = 5;

const lengthInWords = (metres: number): string => (metres < 1000 ? `${metres} m` : `${metres / 1000} km`);

function drawNorthLines(pen: Pen, { x: left, y, width, height }: Box, spacing: number): void {
  for (let x = left + (((width - 8) % spacing) + 8) / 2; x < left + width - 2; x += spacing) {
    pen.line(
      [
        { x, y: y + 4 },
        { x, y: y + height },
      ],
      { stroke: inks.north, width: 0.18 },
    );
    pen.polygon(
      [
        { x, y: y + 1 },
        { x: x + 0.9, y: y + 4.5 },
        { x: x - 0.9, y: y + 4.5 },
      ],
      { fill: inks.north },
    );
  }
}

export function drawScaleBar(pen: Pen, { x, y: top, height }: Box, scale: number): void {
  const metres = roundMetres(30, scale);
  const length = (metres * 1000) / scale;
  const bar = { x, y: top + height + 3, width: length, height: 1.4 };
  for (let part = 0; part < barParts; part += 2) {
    pen.box({ ...bar, x: x + (part * length) / barParts, width: length / barParts }, { fill: inks.black });
  }
  pen.box(bar, { stroke: inks.black, width: 0.15 });
  pen.text("0", { x, y: bar.y + 4.6 }, small);
  pen.text(lengthInWords(metres), { x: x + length, y: bar.y + 4.6 }, { ...small, align: "right" });
  pen.text(formatScale(scale), { x: x + length + 5, y: bar.y + 3.2 }, { size: 4.6, isBold: true });
}

export async function drawFramedMap(
  pages: Pages,
  { mapPicture, mapInks = [] }: FramedMap,
  box: Box,
): Promise<void> {
  const { pen } = pages;
  if (mapPicture) pen.picture((await pages.pdf.embedJpg(mapPicture)).ref, box);
  for (const ink of mapInks) {
    pen.clip(cornersOfBox(box));
    pen.clip(ink.outline);
    await runCooperatively(drawMapInk(pen, pages.pdf.context, ink));
    pen.unclip();
    pen.unclip();
    for (const note of ink.notes) pages.lettering.notes.add(note);
  }
}

export function creditsOf({ mapInks = [] }: FramedMap): string {
  return [...new Set(mapInks.flatMap(({ credit }) => credit ?? []))].join(" · ");
}

/** Fills a page with the map at a true scale, unless nothing has a position. Returns what is not on it. */
export async function drawMapPage(pages: Pages, order: SheetOrder, answer?: RouteOnLegs): Promise<string[]> {
  const { event, mapPicture, mapInks = [] } = order;
  const hasMap = mapPicture !== undefined || mapInks.length > 0;
  const { hasNorthLines = !hasMap || event.map?.kind === "osm" } = order;
  const frame = frameFor(event, order);
  if (!frame) return [];
  pages.turn();
  const { pen } = pages;
  const box = mapBoxOf(frame.paper);
  const northMetres = roundMetres(20, frame.scale);
  await drawFramedMap(pages, order, box);
  pen.within(box, () => {
    if (hasNorthLines) drawNorthLines(pen, box, (northMetres * 1000) / frame.scale);
    drawCourse(pen, order, frame, answer);
  });
  pen.box(box, { stroke: inks.black, width: 0.3 });
  drawScaleBar(pen, box, frame.scale);

  const north = `${isLatLng(frame.centre) ? "True" : "Grid"} north is up`;
  const bold = event.controls.some(({ compulsory }) => compulsory) ? "Bold circle: compulsory · " : "";
  const captions = [
    bold + (hasNorthLines ? `${north}, with lines ${lengthInWords(northMetres)} apart` : north),
    [hasMap && event.map?.name, "To scale when printed at 100%"].filter(Boolean).join(" · "),
  ];
  captions.forEach((caption, index) => {
    const at = { x: box.x + box.width, y: box.y + box.height + 4 + 3.6 * index };
    pen.text(caption, at, { ...small, align: "right" }, box.width - 95);
  });
  pen.text(creditsOf(order), { x: box.x, y: pages.body.y + pages.body.height + 4 }, small, box.width - 25);
  pages.y = Infinity;
  return frameWarnings(event, frame);
}
