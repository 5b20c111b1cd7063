import { expect, test } from "vitest";
import { decodeText } from "../../src/formats/decodeText";

const text = '{ "name": "Åsen – 森 🌲" }';
const littleEndian = (source) => Buffer.from(source, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["UTF-8 with two marks", Buffer.from(`\uFEFF\uFEFF${text}`)],
  ["UTF-16LE", littleEndian(text)],
  ["UTF-16LE with a mark", littleEndian(`\uFEFF${text}`)],
  ["UTF-16BE", littleEndian(text).swap16()],
  ["UTF-16BE with a mark", littleEndian(`\uFEFF${text}`).swap16()],
])("reads %s without remark", (_, bytes) => {
  expect(decodeText(bytes)).toEqual({ text, notes: [] });
});

test("falls back on Windows-1252 and says so", () => {
  expect(decodeText(Uint8Array.of(0xc5, 0x80, 0x9a, 0x92))).toEqual({
    text: "Å€š’",
    notes: [expect.stringContaining("Windows-1252")],
  });
});

test("does not take one stray zero for UTF-16", () => {
  expect(decodeText(Buffer.from(`${text}\0`)).text).toBe(`${text}\0`);
});

test.each([
  [1251, "31;Камень у ручья"],
  [1250, "31;Głaz przy ścieżce"],
  [1250, "31;Křížení průseků, věž"],
  [1252, "31;Høyde på åsen, 5 m³"],
  [1252, "31;Pääty, cœur de la clairière, Größe"],
])("tells Windows-%i by its letters: %s", (page, words) => {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const letters = new TextDecoder(`windows-${page}`).decode(everyByte, { stream: true });
  const bytes = Uint8Array.from(words, (letter) => letters.indexOf(letter));
  expect(decodeText(bytes)).toEqual({ text: words, notes: [expect.stringContaining(`Windows-${page}`)] });
});

test("keeps to UTF-8 where one byte of it is damaged, and says so", () => {
  const bytes = Buffer.concat([Buffer.from(text), Uint8Array.of(0xeb)]);
  expect(decodeText(bytes)).toEqual({ text: `${text}\uFFFD`, notes: [expect.stringContaining("damaged")] });
});
