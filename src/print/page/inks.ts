import { cmyk, type Color } from "@cantoo/pdf-lib";

export interface Ink {
  readonly print: Color;
  /** Its like in CSS, for text that is drawn as a picture. */
  readonly screen: string;
}

export const inks = {
  black: { print: cmyk(0, 0, 0, 1), screen: "#231f20" },
  grey: { print: cmyk(0, 0, 0, 0.7), screen: "#6d6e71" },
  rule: { print: cmyk(0, 0, 0, 0.25), screen: "#c7c8ca" },
  stripe: { print: cmyk(0, 0, 0, 0.06), screen: "#efefef" },
  white: { print: cmyk(0, 0, 0, 0), screen: "#ffffff" },
  purple: { print: cmyk(0.35, 0.85, 0, 0), screen: "#b62c98" },
  palePurple: { print: cmyk(0.12, 0.32, 0, 0), screen: "#dcb6d8" },
  route: { print: cmyk(0.95, 0.6, 0, 0), screen: "#0b5cad" },
  paleRoute: { print: cmyk(0.38, 0.1, 0, 0), screen: "#9bc8ec" },
  wait: { print: cmyk(0, 0.55, 1, 0.1), screen: "#df7f1d" },
  north: { print: cmyk(0.8, 0.1, 0, 0), screen: "#1ba3dd" },
} satisfies Record<string, Ink>;
