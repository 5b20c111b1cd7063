import fontkit from "@cantoo/fontkit";
import type { PDFDocument, PDFFont } from "@cantoo/pdf-lib";
import type { Ink } from "../page/inks";

export interface Fonts {
  /** TrueType files that have the same characters. */
  readonly regular: Uint8Array;
  readonly bold: Uint8Array;
  readonly spare?: SpareFonts;
}

export interface TextStyle {
  /** Millimetres. */
  readonly size: number;
  readonly isBold?: boolean;
  readonly ink?: Ink;
  readonly align?: "left" | "centre" | "right";
  /** A white edge that keeps the text legible on a map. */
  readonly hasHalo?: boolean;
}

/** The height of a digit, in font sizes. */
export const digitShare = 0.711;

/** Knows which font can set a text, and how wide it comes out. */
export class Lettering {
  /** What the user should hear about text that is not printed as it was typed. */
  readonly notes = new Set<string>();
  readonly spare: SpareFonts | undefined;
  readonly #faces: readonly PDFFont[];
  readonly #embedded: ReadonlySet<string>;

  private constructor(faces: readonly PDFFont[], spare: SpareFonts | undefined) {
    this.spare = spare;
    this.#faces = faces;
    this.#embedded = new Set(faces[0].getCharacterSet().map((code) => String.fromCodePoint(code)));
  }

  static async embed(pdf: PDFDocument, { regular, bold, spare }: Fonts): Promise<Lettering> {
    pdf.registerFontkit(fontkit);
    // Without ligatures, a search for "finish" finds it.
    const options = { subset: true, features: { liga: false } };
    return new Lettering([await pdf.embedFont(regular, options), await pdf.embedFont(bold, options)], spare);
  }

  /** On one line, with a question mark for each character that no font has. */
  printable(text: string): string {
    return text
      .normalize("NFC")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/[^ -~]/gu, (character) => {
        const isInvisible = /\p{Default_Ignorable_Code_Point}/u.test(character);
        if (isInvisible) return this.spare ? character : "";
        if (this.#embedded.has(character) || this.spare?.has(character)) return character;
        this.notes.add("No font at hand has some of the characters. They are printed as question marks.");
        return "?";
      });
  }

  /** Undefined where the spare fonts draw the line. They also place accents, which pdf-lib does not. */
  faceFor(printable: string, { isBold }: TextStyle): PDFFont | undefined {
    const isPlain = !/\p{M}/u.test(printable) && [...printable].every((each) => this.#embedded.has(each));
    return isPlain || !this.spare ? this.#faces[isBold ? 1 : 0] : undefined;
  }

  widthOf(text: string, style: TextStyle): number {
    const printable = this.printable(text);
    const face = this.faceFor(printable, style);
    const width = face?.widthOfTextAtSize(printable, 1) ?? this.spare?.widthOf(printable, !!style.isBold);
    return (width ?? 0) * style.size;
  }
}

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
