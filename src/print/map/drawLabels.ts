import { placeLabels } from "../../geo/placeLabels";
import type { Box, Circle, Segment, Size } from "../../geo/plane";
import { segmentsOf } from "../../geo/routeLines";
import { inks, type Ink } from "../page/inks";
import type { Pen } from "../page/Pen";
import { digitShare, type TextStyle } from "../text/Lettering";

export interface Label {
  readonly symbol: Circle;
  readonly code: string;
  /** Small lines under the code. Notes are dropped from the last where room is short, each with all its lines. */
  readonly notes: readonly { readonly lines: readonly string[]; readonly ink: Ink; readonly size?: number }[];
}

interface Surroundings {
  readonly box: Box;
  readonly lines: readonly Segment[];
  readonly digitHeight: number;
}

type Wording = readonly { readonly text: string; readonly style: TextStyle }[];

const lineGap = 0.9;
const noteSize = 2.9;
const widestLabel = 50;

function wordingsOf(pen: Pen, { code, notes }: Label, digitHeight: number): Wording[] {
  if (code === "") return [];
  // A name for a code gets smaller letters before it is cut short.
  const fitting = Math.max(noteSize, widestLabel / pen.lettering.widthOf(code, { size: 1 }));
  const codeAt = (share: number): Wording[number] => ({
    text: code,
    style: { size: Math.min(fitting, (share * digitHeight) / digitShare), ink: inks.purple, hasHalo: true },
  });
  const small = notes.map(({ lines, ink, size = noteSize }) =>
    lines.map((text) => ({ text, style: { size, ink, isBold: true, hasHalo: true } })),
  );
  const withNotes = small.map((_, index) => [codeAt(1), ...small.slice(0, index + 1).flat()]);
  return [[codeAt(0.5)], [codeAt(1)], ...withNotes];
}

function edgesOf({ x, y, width, height }: Box): Segment[] {
  const [right, bottom] = [x + width, y + height];
  return segmentsOf([
    { x, y },
    { x: right, y },
    { x: right, y: bottom },
    { x, y: bottom },
    { x, y },
  ]);
}

/** Every code is drawn, and inside the frame: smaller where room is short, and over another if it must be. */
export function drawLabels(
  pen: Pen,
  labels: readonly Label[],
  { box, lines, digitHeight }: Surroundings,
): void {
  const sizeOf = (wording: Wording): Size => ({
    width: Math.min(
      widestLabel,
      Math.max(...wording.map(({ text, style }) => pen.lettering.widthOf(text, style))),
    ),
    height: wording.reduce((sum, { style }) => sum + style.size * digitShare + lineGap, -lineGap),
  });
  const wordings = labels.map((label) => wordingsOf(pen, label, digitHeight));
  const requests = labels.map(({ symbol }, index) => ({ symbol, sizes: wordings[index].map(sizeOf) }));
  // An edge counts several times over, as a label had better cross the route than leave the frame.
  const edges = Array.from({ length: 4 }, () => edgesOf(box)).flat();

  placeLabels(requests, [...lines, ...edges]).forEach((placed, index) => {
    const { symbol, sizes } = requests[index];
    if (sizes.length === 0) return;
    if (!placed) pen.lettering.notes.add("Some codes overlap on the map. A larger scale gives them room.");
    const spot = placed?.box ?? { x: symbol.x + symbol.radius, y: symbol.y - symbol.radius, ...sizes[0] };
    const left = Math.max(box.x, Math.min(spot.x, box.x + box.width - spot.width));
    let y = Math.max(box.y, Math.min(spot.y, box.y + box.height - spot.height)) - lineGap;
    // The code keeps to the side of its circle, however long the notes under it are.
    const align = symbol.x < left ? "left" : symbol.x > left + spot.width ? "right" : "centre";
    const x = left + spot.width * { left: 0, centre: 0.5, right: 1 }[align];
    for (const { text, style } of wordings[index][placed?.wording ?? 0]) {
      y += style.size * digitShare + lineGap;
      pen.text(text, { x, y }, { ...style, align }, widestLabel);
    }
  });
}
