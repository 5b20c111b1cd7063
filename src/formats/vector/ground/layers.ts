import type { MapStyle, SymbolMeaning } from "../../../event/ground";
import type { MapObject, VectorMap } from "../vectorMap";
import { features, type FeatureName } from "./features";
import { groundNames } from "./groundNames";
import { lookOf } from "./lookOf";
import type { Numbering } from "./numberings";
import { boxAround, ringsOf } from "./outlines";
import { numberingOf, readSymbol, type SymbolReading, type UsedSymbol } from "./readSymbols";

interface Drawn extends UsedSymbol {
  readonly name: string;
  readonly objects: readonly MapObject[];
}

/** All objects of one symbol, with what they are on the ground. */
export interface Layer extends Drawn {
  readonly feature: FeatureName;
  readonly doubt?: string;
  /** The feature's, unless the user has corrected it. */
  readonly meaning: SymbolMeaning;
}

/** Square millimetres. A smaller patch of white cuts a gap in something, or sets off a text. */
const smallestCover = 100;

function isLarge(object: MapObject): boolean {
  const { width, height } = boxAround(ringsOf(object));
  return width * height > smallestCover;
}

function drawnSymbols({ symbols, objects, colours }: VectorMap): Drawn[] {
  const bySymbol = symbols.map((): MapObject[] => []);
  for (const object of objects) bySymbol[object.symbol].push(object);
  const names = groundNames(symbols);
  return symbols.flatMap((symbol, index) => {
    const look = bySymbol[index].length > 0 && !symbol.isHidden && lookOf(symbol, colours);
    return look ? { symbol, look, name: names[index], objects: bySymbol[index] } : [];
  });
}

/** The colour of most black lines. What lies above it hides the terrain. */
function blackOf(drawn: readonly Drawn[]): number {
  const lines = drawn.filter(({ look }) => look.kind === "line" && look.ink === "black");
  return lines.sort((one, other) => other.objects.length - one.objects.length).at(0)?.look.colour ?? 0;
}

/** Millimetres from a control's middle: its circle, and a little more. */
const legGap = 5;
/** So that a file with very many of either is not compared pair by pair. */
const mostCompared = 200;

/** Whether most of a symbol's lines begin or end at a control of a course that is drawn on the map. */
function joinsControls({ objects }: Drawn, used: readonly Drawn[]): boolean {
  const controls = used
    .filter(({ symbol, look }) => look.kind === "point" && /^70[1-6]\b/.test(symbol.code))
    .flatMap((control) => control.objects.map(({ paths }) => paths[0].coordinates))
    .slice(0, mostCompared);
  const lines = objects.slice(0, mostCompared).map(({ paths }) => paths[0].coordinates);
  const isAtControl = ([x, y]: readonly number[]): boolean =>
    controls.some((control) => Math.hypot(control[0] - x, control[1] - y) < legGap);
  const legs = lines.filter((line) => isAtControl(line) || isAtControl(line.slice(-2)));
  return legs.length > lines.length / 2;
}

export interface Layers {
  readonly layers: readonly Layer[];
  /** Artwork that hides the terrain. It has no symbol that the user could correct. */
  readonly covers: readonly MapObject[];
  readonly numbering: Numbering;
}

export function layersOf(
  map: VectorMap,
  style: MapStyle,
  corrections?: ReadonlyMap<string, SymbolMeaning>,
): Layers {
  const drawn = drawnSymbols(map);
  const used = drawn.filter(({ symbol }) => !symbol.isArtwork);
  const [numbering, black] = [numberingOf(used), blackOf(used)];
  const hides = ({ look }: Drawn): boolean =>
    features.cover.fits(look) && look.colour < black && map.colours[look.colour].opacity === 1;
  function read(each: Drawn): SymbolReading {
    const reading = readSymbol(each, numbering, style, map.symbols);
    if (reading.feature === "closedLine" && joinsControls(each, used))
      return {
        feature: "overprint",
        doubt: "Its number says a line that may not be crossed, but it joins controls as a course does.",
      };
    const mayCover = reading.feature === "layout" || reading.feature === "forest";
    return mayCover && hides(each) && each.objects.some(isLarge)
      ? { feature: "cover", doubt: features.cover.doubt }
      : reading;
  }
  const layers = used.map((each): Layer => {
    const reading = read(each);
    return { ...each, ...reading, meaning: corrections?.get(each.name) ?? features[reading.feature].meaning };
  });
  const covers = drawn
    .filter((each) => each.symbol.isArtwork && hides(each))
    .flatMap(({ objects }) => objects.filter(isLarge));
  return { layers, covers, numbering };
}
