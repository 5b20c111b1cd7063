import type { MapColour } from "../vectorMap";

/** The colours that the standards tell apart. */
export type Ink =
  | "white"
  | "lightGrey"
  | "grey"
  | "black"
  | "blue"
  | "paleGreen"
  | "midGreen"
  | "green"
  | "darkGreen"
  | "olive"
  | "paleYellow"
  | "yellow"
  | "paleBrown"
  | "brown"
  | "purple"
  | "other";

/** The borders lie between the standards' own tints, such as the greens of 30, 60 and 100%. */
export function inkOf({ cmyk: [cyan, magenta, yellow, black] }: MapColour): Ink {
  const [least, most] = [Math.min(cyan, magenta, yellow), Math.max(cyan, magenta, yellow)];
  const darkness = 1 - (1 - black) * (1 - least);
  if (darkness >= 0.85) return "black";
  if (most - least < 0.06) return darkness < 0.04 ? "white" : darkness < 0.4 ? "lightGrey" : "grey";
  // Some clubs overprint in red.
  if (magenta === most && (yellow < 0.6 * magenta || (magenta > 0.85 && cyan + black < 0.1))) return "purple";
  if (cyan === most && yellow < 0.45 * cyan) return "blue";
  if (cyan > 0.6 * yellow && magenta < 0.7 * cyan) {
    if (darkness > 0.2) return "darkGreen";
    return most > 0.72 ? "green" : most > 0.38 ? "midGreen" : "paleGreen";
  }
  if (yellow < most || magenta > 0.85 * yellow) return "other";
  // Olive is yellow dulled with cyan, or with black.
  const isDulled =
    cyan > 0.2 * yellow ? magenta < 0.5 * yellow : cyan + black > 0.2 * yellow && magenta < 0.3 * yellow;
  if (isDulled) return yellow > 0.5 ? "olive" : "paleGreen";
  const isPale = yellow < 0.62;
  if (magenta + black > 0.5 * yellow) return isPale ? "paleBrown" : "brown";
  return isPale ? "paleYellow" : "yellow";
}
