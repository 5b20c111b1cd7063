import type { Figure, LinePart, MapSymbol } from "../mapSymbol";
import type { MapColour } from "../vectorMap";
import { inkOf, type Ink } from "./inkOf";
import { boxOfFigure } from "./outlines";

/** What a symbol's drawing says about its meaning. */
export interface Look {
  readonly kind: MapSymbol["kind"];
  /** Its main colour: an area's filling or else its pattern's, and a line's widest stroke. */
  readonly colour: number;
  readonly ink: Ink;
  /** Whether an area is filled, or a line has no dashes. */
  readonly isSolid: boolean;
  /** Of a line, from edge to edge. */
  readonly width: number;
  readonly hasEdges: boolean;
  /** Such as the tags of a fence. */
  readonly hasRepeats: boolean;
}

type Drawn = Omit<Look, "kind" | "ink" | "colour"> & { readonly colour: number | undefined };

const plain = { isSolid: true, width: 0, hasEdges: false, hasRepeats: false };

function colourOf(figure: Figure | undefined): number | undefined {
  const element = figure?.at(0);
  return element?.kind === "line" ? element.stroke.colour : element?.colour;
}

function areaLook({ parts }: MapSymbol): Drawn {
  const areas = parts.filter((part) => part.kind === "area");
  const filled = areas.find(({ colour }) => colour !== undefined);
  if (filled) return { ...plain, colour: filled.colour };
  const pattern = areas.flatMap(({ patterns }) => patterns).at(0);
  return {
    ...plain,
    isSolid: false,
    colour: pattern?.kind === "hatch" ? pattern.colour : colourOf(pattern?.figure),
  };
}

function lineLook({ parts }: MapSymbol, colours: readonly MapColour[]): Drawn {
  const lines = parts.filter((part) => part.kind === "line");
  const widthOf = ({ stroke, edge }: LinePart): number => (stroke?.width ?? 0) + 2 * (edge?.distance ?? 0);
  const stroked = lines.filter(({ stroke }) => stroke).sort((one, other) => widthOf(other) - widthOf(one));
  const hasEdges = stroked.some(({ edge }) => edge);
  // A white band under a path only sets it off. Between two edges, white is a road's own colour.
  const shown = stroked.filter(
    ({ stroke }) => hasEdges || (stroke && inkOf(colours[stroke.colour]) !== "white"),
  );
  const main = shown.find(({ edge }) => !edge) ?? stroked.at(0);
  const repeats = lines.find((line) => line.repeats)?.repeats;
  const widest = shown.at(0) ?? main;
  return {
    colour: main?.stroke?.colour ?? colourOf(repeats?.figure),
    isSolid: main !== undefined && !main.dashes,
    width: widest ? widthOf(widest) : Math.max(0, boxOfFigure(repeats?.figure ?? []).height),
    hasEdges,
    hasRepeats: repeats !== undefined,
  };
}

/** Undefined for a text, and for a symbol that draws nothing. */
export function lookOf(symbol: MapSymbol, colours: readonly MapColour[]): Look | undefined {
  const { kind, parts } = symbol;
  if (kind === "text") return undefined;
  const figure = parts.find((part) => part.kind === "point")?.figure;
  const { colour, ...drawn } =
    kind === "point"
      ? { ...plain, colour: colourOf(figure) }
      : kind === "area"
        ? areaLook(symbol)
        : lineLook(symbol, colours);
  return colour === undefined || colours[colour].opacity === 0
    ? undefined
    : { ...drawn, kind, colour, ink: inkOf(colours[colour]) };
}
