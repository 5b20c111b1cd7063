// What each symbol of a map stands for, by three witnesses: its number, its name and its look.
import type { MapStyle } from "../../../event/ground";
import type { MapSymbol } from "../mapSymbol";
import { features, isClosed, type FeatureName } from "./features";
import type { Ink } from "./inkOf";
import type { Look } from "./lookOf";
import { namedFeatures } from "./namedFeatures";
import { numberings, type Numbering } from "./numberings";

/** A symbol that some object of the map has. */
export interface UsedSymbol {
  readonly symbol: MapSymbol;
  readonly look: Look;
}

export interface SymbolReading {
  readonly feature: FeatureName;
  readonly doubt?: string;
}

const numbered = ({ table }: Numbering, { code }: MapSymbol): readonly FeatureName[] =>
  table[parseInt(code, 10)] ?? [];

const fitting = (names: readonly FeatureName[], look: Look): FeatureName[] =>
  names.filter((name) => features[name].fits(look));

/** The numbering that most symbols in use bear out. What the file calls its symbol set is often out of date. */
export function numberingOf(used: readonly UsedSymbol[]): Numbering {
  const votesFor = (numbering: Numbering): number =>
    used.reduce((sum, { symbol, look }) => {
      const [best] = fitting(numbered(numbering, symbol), look);
      if (!best) return sum;
      // Nearly any look fits a detail or a gate, so those say less.
      const isLoose = ["nothing", "passage"].includes(features[best].meaning);
      return sum + (isLoose ? 1 : 2) + (namedFeatures(symbol.name).includes(best) ? 2 : 0);
    }, 0);
  return numberings.reduce((best, other) => (votesFor(other) > votesFor(best) ? other : best));
}

const filledAreas: Partial<Record<Ink, FeatureName>> = {
  white: "forest",
  grey: "building",
  black: "building",
  blue: "water",
  paleGreen: "slowGreen",
  midGreen: "walkGreen",
  green: "fightGreen",
  darkGreen: "thicket",
  olive: "outOfBounds",
  paleYellow: "roughOpen",
  yellow: "open",
  paleBrown: "paved",
};

const patternedAreas: Partial<Record<Ink, FeatureName>> = {
  blue: "marsh",
  green: "undergrowth",
  yellow: "roughOpen",
  purple: "outOfBounds",
};

/** Millimetres: a sprint's wall is 0.4 wide, and no line that may be crossed is over 0.35. */
const thinnestWall = 0.36;

function byLook(look: Look, style: MapStyle): FeatureName | undefined {
  const { kind, ink, isSolid, width, hasEdges, hasRepeats } = look;
  if (kind === "area") return (isSolid ? filledAreas : patternedAreas)[ink];
  if (kind !== "line") return undefined;
  if (hasEdges && features.paved.fits(look)) return "road";
  if (ink === "darkGreen" && isSolid) return "thicket";
  if (ink !== "black") return undefined;
  if (!isSolid) return hasRepeats ? undefined : "path";
  if (hasRepeats)
    return width < thinnestWall && style === "sprint" ? "fence" : width > 0.2 ? "wall" : "fence";
  if (width < 0.3) return undefined;
  return style === "forest" ? "road" : width < thinnestWall ? "fence" : "wall";
}

function judge({ symbol, look }: UsedSymbol, numbering: Numbering, style: MapStyle): SymbolReading {
  const [byNumber, byName] = [numbered(numbering, symbol), namedFeatures(symbol.name)];
  const [numberFits, nameFits] = [fitting(byNumber, look), fitting(byName, look)];
  const guess = byLook(look, style);
  // Steps share their number with kerbs, and only their name tells them apart.
  if (nameFits[0] === "steps" && numberFits.includes("steps")) return { feature: "steps" };
  const agreed = numberFits.find((name) => nameFits.includes(name));
  if (agreed) return { feature: agreed };

  // To take closed ground for open is the worse mistake, so there two witnesses outweigh the third.
  const closed = byNumber.find((name) => name === byName[0] && isClosed(features[name].meaning));
  if (closed && look.kind === "area" && look.ink !== "white" && nameFits.length === 0)
    return {
      feature: closed,
      doubt: `Its name and number say ${features[closed].words}, but it does not look so.`,
    };

  if (nameFits.length > 0) {
    const feature = guess && nameFits.includes(guess) ? guess : nameFits[0];
    const { meaning, words } = features[feature];
    const other = numberFits.map((name) => features[name]).at(0);
    if (!other || other.meaning === meaning) return { feature };
    // A name such as "Tree by a path" mentions more than the symbol is.
    if (meaning === "nothing" && feature !== "layout" && look.kind !== "line")
      return { feature: numberFits[0] };
    return { feature, doubt: `Its name says ${words}, but its number says ${other.words}.` };
  }
  if (numberFits.length > 0) return { feature: numberFits[0] };

  if (look.kind === "point") return { feature: byNumber.length > 0 ? "detail" : "layout" };
  const cause =
    byNumber.length > 0 ? "It does not look as its number says" : "Its number is not in the standard";
  if (guess) return { feature: guess, doubt: `${cause}, but it looks like ${features[guess].words}.` };
  return { feature: "layout", doubt: `${cause}, so it is passed over.` };
}

/** `all` has the symbols that are not in use too. */
export function readSymbol(
  used: UsedSymbol,
  numbering: Numbering,
  style: MapStyle,
  all: readonly MapSymbol[],
): SymbolReading {
  const reading = judge(used, numbering, style);
  if (style === "sprint" && reading.feature === "fightGreen") {
    const named = namedFeatures(used.symbol.name);
    if (named[0] === "thicket" || used.look.ink === "darkGreen") return { feature: "thicket" };
    // For some years the sprint standard had one green for both, and forbade it.
    if (!all.some((symbol) => numbered(numbering, symbol).includes("thicket")) && numbering === numberings[0])
      return { feature: "thicket", doubt: "This green is forbidden on sprint maps from before 2022." };
  }
  return { ...reading, doubt: reading.doubt ?? features[reading.feature].doubt };
}
