/** A line of text as pixels, from the top left, with four bytes each: red, green, blue and opacity. */
export interface LinePicture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray;
  /** Where the baseline begins, in pixels. */
  readonly origin: { readonly x: number; readonly y: number };
}

/** Fonts from elsewhere, such as a browser's, that draw the lines which the embedded font cannot. */
export interface SpareFonts {
  readonly has: (character: string) => boolean;
  /** In font sizes. */
  readonly widthOf: (text: string, isBold: boolean) => number;
  readonly draw: (text: string, look: { pixelSize: number; isBold: boolean; colour: string }) => LinePicture;
}
