import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { unzip } from "../../../src/formats/zip/unzip";

const text = strToU8(Array.from({ length: 20_000 }, (_, index) => index ** 2).join());

test.each([0, 6])("gives the wanted entries, packed at level %i", (level) => {
  const zip = zipSync({ folder: { "a.kml": text }, "b.jpg": text }, { level });
  const entries = unzip(zip, "a.kmz", (name) => name !== "b.jpg");
  expect([...entries.keys()]).toEqual(["folder/a.kml"]);
  expect(Buffer.from(entries.get("folder/a.kml")).equals(text)).toBe(true);
});

test("refuses what unpacks past the limit, though its header claims 10 bytes", () => {
  const zip = zipSync({ "doc.kml": new Uint8Array(21 * 2 ** 20) }, { level: 1 });
  new DataView(zip.buffer).setUint32(22, 10, true);
  expect(() => unzip(zip, "a.kmz")).toThrow("a.kmz: The file unpacks to more than the limit of 20 MB.");
});

test("refuses a zip that is cut short", () => {
  expect(() => unzip(zipSync({ a: text }).subarray(0, 9000), "a.kmz")).toThrow("cannot be unpacked");
});
