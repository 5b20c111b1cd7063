import { expect, test } from "vitest";
import { wrapText } from "../../src/print/text/wrapText";

test("a word is not broken between a letter and its accent, nor inside a letter", () => {
  const lettering = { widthOf: (text) => text.length, printable: (text) => text, notes: new Set() };
  expect(wrapText(lettering, "abq\u0301𠮷", {}, { width: 3, lines: 5 })).toEqual(["ab", "q\u0301", "𠮷"]);
});
