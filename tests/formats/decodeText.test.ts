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
  // Each of these is also legal in an East Asian code page.
  [1251, "31;Камень\n32;МОСТ"],
  [1250, "31;Głaz"],
  [1252, "31;Åsen"],
  [1252, "31;John’s tree"],
  [1252, "31;59°N;10°E\n".repeat(3)],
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

test.each([
  ["Shift_JIS", "番号,得点", "94d48d862c93be935f"],
  ["Shift_JIS", "31,岩の北側", "33312c8ae282cc966b91a4"],
  ["Shift_JIS", "ｽﾀｰﾄ,ｺﾞｰﾙ,尾根", "bdc0b0c42cbadeb0d92c94f68daa"],
  ["Shift_JIS", "表示①,ソ\u001a", "955c8ea687402c835c1a"],
  ["EUC-JP", "番号,得点", "c8d6b9e62cc6c0c5c0"],
  ["EUC-JP", "S,スタート", "532ca5b9a5bfa1bca5c8"],
  ["GB18030", "编号,分值", "b1e0bac52cb7d6d6b5"],
  ["GB18030", "S,起点", "532cc6f0b5e3"],
  ["GB18030", "31,凉亭,图书馆,𠮷", "33312cc1b9cda42ccdbccae9b9dd2c9534b235"],
  ["Big5", "編號,分數", "bd73b8b92ca4c0bcc6"],
  ["Big5", "S,起點", "532cb05fc249"],
  ["Big5", "31,許功蓋,停車場", "33312cb35ca55cbb5c2cb0b1a8aeb3f5"],
  ["EUC-KR", "번호,점수", "b9f8c8a32cc1a1bcf6"],
  ["EUC-KR", "S,출발", "532cc3e2b9df"],
])("tells %s from a few words: %j", (page, words, hex) => {
  expect(decodeText(Buffer.from(hex, "hex"))).toEqual({
    text: words,
    notes: [expect.stringContaining(page)],
  });
});

test("finds the code page of a file whose first name is far down", () => {
  const bytes = Buffer.concat([Buffer.from("31,32,60\n".repeat(20_000)), Buffer.from("94d48d86", "hex")]);
  expect(decodeText(bytes).text.slice(-2)).toBe("番号");
});
