import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readKmz } from "../../../src/formats/map/readKmz";
import { readTiff } from "../../../src/formats/map/readTiff";
import { fileOf } from "../import/courseFiles";
import { box, kmz, overlay, png } from "./mapFiles";

test.each(["map-big-2-mask.tif", "map-lerc-alpha.tif"])("%s has its greys and a clear hole", async (name) => {
  const { picture } = await readTiff(readFileSync(`tests/fixtures/tiff/${name}`));
  const colours = await picture.decode();
  const colourAt = (x, y) => [...colours.subarray(4 * (40 * y + x)).subarray(0, 4)];
  expect([colourAt(5, 5), colourAt(20, 18)[3]]).toEqual([[138, 138, 138, 255], 0]);
});

/** A KMZ whose picture has these bytes for a name, without the flag for UTF-8. */
function pictureFrom(href, nameBytes) {
  const stand = "@".repeat(nameBytes.length - 4) + ".png";
  const pictures = { "other.png": png(2, 2), [stand]: png(4, 3) };
  const zip = Buffer.from(kmz(overlay(box(60.1, 60, 10.1, 10), href), pictures));
  for (let at = zip.indexOf(stand); at >= 0; at = zip.indexOf(stand, at + 1)) nameBytes.copy(zip, at);
  return readKmz(fileOf(zip, "a.kmz")).tiles[0].picture;
}

const bytesOf = (text) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", "kärta.png", Buffer.from("kärta.png")],
  ["NFD", "kärta.png", Buffer.from("kärta.png".normalize("NFD"))],
  ["NFC, and linked in NFD", "Kärta.png".normalize("NFD"), Buffer.from("KÄRTA.png")],
  ["NFD, and linked with escapes", "k%C3%A4rta%201.png", Buffer.from("kärta 1.png".normalize("NFD"))],
  ["code page 437", "kärta.png", bytesOf("k\x84rta.png")],
  ["code page 850", "sjø.png", bytesOf("sj\x9b.png")],
  ["Latin-1", "k%E4rta.png", bytesOf("k\xe4rta.png")],
  ["Shift JIS", "地図.png", bytesOf("\x92\x6e\x90\x7d.png")],
  ["signs that a link escapes", "a%231%2B100%25.png", bytesOf("a#1+100%.png")],
  ["a bare percent sign", "./100%.png", bytesOf("100%.png")],
])("a KMZ's picture is found when named in %s", (_, href, nameBytes) => {
  expect(pictureFrom(href, nameBytes).width).toBe(4);
});

test("a picture with another accent does not stand in for a missing one", () => {
  expect(() => pictureFrom("kårta.png", bytesOf("k\x84rta.png"))).toThrow("kårta.png is not in the file");
});
