import type { Control, Group } from "../../../event/event";
import { formatDuration, type TimeStyle } from "../../../event/times";
import { placeLabels } from "../../../geo/placeLabels";
import type { Box, Size } from "../../../geo/plane";
import { segmentsOf, type RouteLine } from "../../../geo/routeLines";
import { eachWindowOf, pointsOf } from "../../../report/controlWords";
import type { Stop } from "./describePlace";
import { boldnessAt, type PlaceSymbol, type Symbols } from "./symbolsOf";

const measuredSize = 100;
const known = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

/** The width of a text in the page's font, in font sizes. */
function textWidth(text: string, weight: number): number {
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

interface Words {
  readonly text: string;
  readonly kind: "code" | "points" | "arrival" | "wait" | "passed" | "remark" | "group" | "window";
}

/** Lines of words. */
type Wording = readonly (readonly Words[])[];

export interface Label {
  readonly wording: Wording;
  /** From the centre of the symbol, so that the label travels with it. */
  readonly box: Box;
}

/** A kind's size as a share of the code's, and its weight. */
export const lettering: Record<Words["kind"], { readonly scale: number; readonly weight: number }> = {
  code: { scale: 1, weight: 700 },
  points: { scale: 0.92, weight: 400 },
  arrival: { scale: 0.92, weight: 600 },
  wait: { scale: 0.92, weight: 600 },
  passed: { scale: 0.92, weight: 400 },
  remark: { scale: 0.92, weight: 600 },
  group: { scale: 0.85, weight: 600 },
  window: { scale: 0.85, weight: 400 },
};
export const lineHeight = 1.05;

const longestCode = 14;
/** More would hide the map. The tooltip has them all. */
const mostLines = { groups: 2, windows: 3 };
/** The spacing of places, in pixels, from which there is room for more than codes. */
const spacingFor = { points: 25, times: 50 };

export function shortened(code: string): string {
  const letters = [...code];
  return letters.length > longestCode ? `${letters.slice(0, longestCode - 1).join("")}…` : code;
}

function timesOf(symbol: PlaceSymbol, stop: Stop, timeStyle: TimeStyle): Wording[] {
  const time = timeStyle.format(stop.arrive);
  if (symbol.shape === "start") return [];
  if (symbol.shape !== "control") return [[[{ kind: "arrival", text: `finish ${time}` }]]];
  if (stop.order === undefined) return [[[{ kind: "passed", text: "passed" }]]];
  const arrival: Words[] = [{ kind: "arrival", text: time }];
  const wait: Words[] = [{ kind: "wait", text: `wait ${formatDuration(stop.wait)}` }];
  const before = stop.earlier.map((at): Words[] => [
    { kind: "arrival", text: `also ${timeStyle.format(at)}` },
  ]);
  return [[arrival, ...before], ...(stop.wait > 0 ? [[arrival, wait, ...before]] : [])];
}

/** A line for each text, or one that counts them. */
function linesFor(kind: Words["kind"], texts: readonly string[], most: number): Wording {
  return (texts.length > most ? [`${texts.length} ${kind}s`] : texts).map((text) => [{ kind, text }]);
}

/** A bold circle takes more. */
function roomFor(symbol: PlaceSymbol): PlaceSymbol {
  return symbol.isCompulsory ? { ...symbol, radius: symbol.radius + boldnessAt(symbol.radius) } : symbol;
}

function sizeOf(wording: Wording, fontSize: number): Size {
  const widthOf = ({ text, kind }: Words): number =>
    textWidth(text, lettering[kind].weight) * lettering[kind].scale * fontSize;
  const widths = wording.map((line) => line.reduce((sum, words) => sum + widthOf(words), 0));
  return { width: Math.max(...widths), height: wording.length * fontSize * lineHeight };
}

interface LabelledCourse {
  readonly controls: ReadonlyMap<string, Control>;
  /** By code, the groups that a label names. */
  readonly groups: ReadonlyMap<string, readonly Group[]>;
  readonly symbols: Symbols;
  readonly stops: ReadonlyMap<string, Stop>;
  readonly lines: readonly RouteLine[];
  readonly timeStyle: TimeStyle;
  readonly remarks?: ReadonlyMap<string, string>;
}

/** The fullest label that each place has room for: code, points, groups, what the route does there, then several windows. */
export function labelsOf({
  controls,
  groups,
  symbols,
  stops,
  lines,
  timeStyle,
  remarks,
}: LabelledCourse): Map<string, Label> {
  const requests = [...symbols.byCode].map(([code, symbol]) => {
    const [control, stop] = [controls.get(code), stops.get(code)];
    const name: Words = { kind: "code", text: shortened(code) };
    const wordings: Wording[] = [[[name]]];
    if (control && symbols.spacing >= spacingFor.points) {
      const first: Words[] = [name, { kind: "points", text: `·${pointsOf(control)}` }];
      const names = (groups.get(code) ?? []).map((group) => shortened(group.name));
      wordings.push([first]);
      if (names.length > 0) wordings.push([first, ...linesFor("group", names, mostLines.groups)]);
    }
    const heading = wordings[wordings.length - 1];
    if (stop && symbols.spacing >= spacingFor.times) {
      wordings.push(...timesOf(symbol, stop, timeStyle).map((times) => [...heading, ...times]));
    }
    const remark = stop ? undefined : remarks?.get(code);
    if (remark !== undefined && symbols.spacing >= spacingFor.points) {
      wordings.push([...heading, [{ kind: "remark", text: remark }]]);
    } else if (control?.windows && symbols.spacing >= spacingFor.times) {
      const windows = linesFor("window", eachWindowOf(control, timeStyle), mostLines.windows);
      wordings.push([...wordings[wordings.length - 1], ...windows]);
    }
    return {
      code,
      symbol: roomFor(symbol),
      wordings,
      sizes: wordings.map((wording) => sizeOf(wording, symbols.fontSize)),
    };
  });

  const labels = new Map<string, Label>();
  const segments = lines.flatMap((line) => segmentsOf(line.points));
  placeLabels(requests, segments).forEach((placed, index) => {
    if (!placed) return;
    const { code, symbol, wordings } = requests[index];
    const box = { ...placed.box, x: placed.box.x - symbol.x, y: placed.box.y - symbol.y };
    labels.set(code, { wording: wordings[placed.wording], box });
  });
  return labels;
}
