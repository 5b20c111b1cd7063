import type { Element, Figure, Stroke } from "../../vector/mapSymbol";
import { slotBytes } from "../ocadLayouts";
import { countOf, pathsOf, pointAt } from "../ocadPaths";
import type { OcadRecord } from "../OcadRecord";
import type { SymbolSource } from "./symbolSource";

const element = { kind: 0, style: 2, colour: 4, width: 6, diameter: 8, pointCount: 10, points: 16 };
const kinds = { line: 1, area: 2, ring: 3, dot: 4 };
export const styleBits = { round: 1, tapered: 2, mitred: 4 };

export function styledStroke(colour: number, width: number, style: number): Stroke {
  const isRound = (style & styleBits.round) !== 0;
  const sharpJoin = style & styleBits.mitred ? "mitre" : "bevel";
  const cap = isRound && !(style & styleBits.tapered) ? "round" : "flat";
  return { colour, width, cap, join: isRound ? "round" : sharpJoin };
}

/** Undefined where nothing would show. */
export function strokeOf(
  source: SymbolSource,
  colourNumber: number,
  width: number,
  style: number,
): Stroke | undefined {
  const colour = width > 0 ? source.colour(colourNumber) : undefined;
  return colour === undefined ? undefined : styledStroke(colour, width, style);
}

function elementOf(source: SymbolSource, head: OcadRecord, points: OcadRecord): Element | undefined {
  const colour = source.colour(head.short(element.colour));
  if (colour === undefined) return undefined;
  const [width, diameter] = [head.millimetres(element.width), head.millimetres(element.diameter)];
  const centre = countOf(points) > 0 ? pointAt(points, 0) : { x: 0, y: 0 };
  switch (head.short(element.kind)) {
    case kinds.line: {
      const [stroke, paths] = [
        styledStroke(colour, width, head.short(element.style)),
        pathsOf(points, "lines"),
      ];
      return width > 0 && paths.length > 0 ? { kind: "line", stroke, paths } : undefined;
    }
    case kinds.area: {
      const paths = pathsOf(points, "rings");
      return paths.length > 0 ? { kind: "area", colour, paths } : undefined;
    }
    case kinds.ring: {
      // Version 8 measures to the outside of the stroke.
      const radius = (source.file.version > 8 ? diameter : diameter - width) / 2;
      if (radius > width / 2) return width > 0 ? { kind: "ring", colour, centre, radius, width } : undefined;
      return width > 0 && diameter > 0
        ? { kind: "dot", colour, centre, radius: radius + width / 2 }
        : undefined;
    }
    case kinds.dot:
      return diameter > 0 ? { kind: "dot", colour, centre, radius: diameter / 2 } : undefined;
    default:
      return undefined;
  }
}

/** The figure that fills some slots of a symbol's body. */
export function readFigure(source: SymbolSource, start: number, slots: number): Figure {
  const record = source.body.part(start, slotBytes * slots);
  const figure: Element[] = [];
  for (let at = 0; at + element.points <= record.bytes.length;) {
    const head = record.part(at, element.points);
    const points = record.part(at + element.points, slotBytes * head.unsignedShort(element.pointCount));
    const read = elementOf(source, head, points);
    if (read) figure.push(read);
    at += element.points + points.bytes.length;
  }
  return figure;
}
