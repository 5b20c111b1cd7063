import type { MapColour } from "./vectorMap";

/**
 * Inks from 0 to 1 as "#rrggbb". Each ink takes away its share of the light, with no printer's profile: these are
 * the bright colours that mappers know from their own screens.
 */
export function screenColour([cyan, magenta, yellow, black]: MapColour["cmyk"]): string {
  const hex = (ink: number): string =>
    Math.round(255 * (1 - ink) * (1 - black))
      .toString(16)
      .padStart(2, "0");
  return `#${hex(cyan)}${hex(magenta)}${hex(yellow)}`;
}
