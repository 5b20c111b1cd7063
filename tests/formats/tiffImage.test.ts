import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openTiffImage } from "../../src/formats/tiffImage";
import { unpackLzw } from "../../src/formats/tiff/unpackLzw";

function packed(...codes: number[]) {
  const bits = codes.map((code) => code.toString(2).padStart(9, "0")).join("");
  return Uint8Array.from(bits.match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, "0"), 2));
}

test("LZW takes the entry that it is about to make, and none beyond", () => {
  expect([...new Uint8Array(unpackLzw(packed(256, 7, 258, 8, 259, 257)))]).toEqual([7, 7, 7, 8, 7, 7, 8]);
  expect(() => unpackLzw(packed(256, 7, 259, 7, 259, 257))).toThrow("not in the table");
});

test("a strip that has no place in the file is refused", async () => {
  const { image } = await openTiffImage(new Blob([readFileSync("tests/fixtures/programs/gdal-slope.tif")]));
  await expect(image.source.fetch([{ offset: 8, length: NaN }])).rejects.toThrow("no place in the file");
});
