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
