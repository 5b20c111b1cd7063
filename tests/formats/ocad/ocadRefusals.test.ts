import fc from "fast-check";
import { expect, test } from "vitest";
import { reasonOf } from "../../../src/event/InputError";
import { readOcadMap } from "../../../src/formats/ocad/readOcadMap";
import { runToEnd } from "../../../src/work/work";
import { ocadFile, type Ocad } from "../../support/ocadFile";
import { clubMap, expectValidMap } from "./ocadSamples";

const fileWith = (changes: Partial<Ocad> = {}) => ocadFile({ ...clubMap, ...changes });
const sound = fileWith();
const [symbols, objects, strings] = [8, 12, 32].map((pointer) => sound.readUint32LE(pointer));
const [firstSymbol, firstObject] = [sound.readUint32LE(symbols + 4), sound.readUint32LE(objects + 20)];

function withWord(at, word, bytes = fileWith()) {
  bytes.writeUint32LE(word, at);
  return bytes;
}

function encrypted() {
  const bytes = fileWith();
  clubMap.objects.forEach((_, index) => (bytes[objects + 4 + 40 * index + 29] = 1));
  return bytes;
}

/** An index whose blocks all list the same object. */
function withBlocks(count) {
  const block = Buffer.alloc(4 + 256 * 40).fill(sound.subarray(objects + 4, objects + 44), 4);
  const bytes = Buffer.concat([sound, ...Array(count).fill(block)]);
  for (let index = 0; index < count; index++)
    withWord(
      index ? sound.length + (index - 1) * block.length : 12,
      sound.length + index * block.length,
      bytes,
    );
  return bytes;
}

test.each([
  ["OCAD 7", withWord(4, 7), "from OCAD 7, whose format is obsolete"],
  ["a version that never was", withWord(4, 500), "from version 500, which does not exist"],
  ["an encrypted file", encrypted(), "This OCAD file is encrypted"],
  ["a bare mark", Uint8Array.of(0xad, 0x0c), "its header runs to byte 48, and the file has 2"],
  ["a file without its end", sound.subarray(0, -1), "cut short: the object at byte"],
  ["an index of symbols that loops", withWord(symbols, symbols), "the index of symbols runs in a circle"],
  ["a setting outside the file", withWord(strings + 4, sound.length), "a setting runs to byte"],
  ["an index of objects that loops", withWord(objects, objects), "the index of objects runs in a circle"],
  ["an index of settings that loops", withWord(strings, strings), "the index of settings runs in a circle"],
  [
    "an object outside the file",
    withWord(objects + 20, 2 ** 32 - 1),
    "the object at byte 4294967295 runs to",
  ],
  [
    "an object of four billion points",
    withWord(firstObject + 44, 2 ** 32 - 1),
    `at byte ${firstObject} runs to`,
  ],
  [
    "a symbol longer than the file",
    withWord(firstSymbol, 2 ** 31),
    `the symbol at byte ${firstSymbol} runs to`,
  ],
  ["an object that is listed twice", withWord(objects + 60, firstObject), "its records overlap at byte"],
  ["an object within a symbol", withWord(objects + 20, firstSymbol + 200), "its records overlap at byte"],
  ["too many old colours", withWord(48, 9999, fileWith({ version: 8 })), "claims 9999 colours"],
  ["too many colours", fileWith({ strings: Array(10_000).fill([9, "x"]) }), "more than 10,000 colours"],
  ["too many objects", withBlocks(1954), "more than 500,000 objects"],
  ["an empty map", fileWith({ objects: [], strings: [[8, "real.ocd"]] }), /nothing to draw.*real\.ocd/],
])("refuses %s, with the cause", (_, bytes, cause) => {
  expect(() => runToEnd(readOcadMap(bytes))).toThrow(cause);
});

test("reads a setting whose spare room lies past the end of the file", () => {
  expect(runToEnd(readOcadMap(withWord(strings + 8, sound.length))).colours[0].name).toBe("black");
});

test("reads a version later than it knows, and says so", () => {
  expect(runToEnd(readOcadMap(withWord(4, 2030))).notes).toEqual([
    "The file is from OCAD 2030, and was read as OCAD 2018.",
  ]);
});

// Most of a file is empty index entries and icons, so these faults are put where there is something to break.
test.each([8, 9, 12])(
  "a file of OCAD %i with damaged fields gives a valid map or a named error",
  (version) => {
    const whole = fileWith({ version });
    const inUse = [...whole.keys()].filter((at) => whole.subarray(Math.max(0, at - 3), at + 4).some(Boolean));
    const value = fc.oneof(fc.constantFrom(0, 1, 2, 3, 0x7f, 0x80, 0xff), fc.nat(255));
    const faults = fc.array(fc.tuple(fc.noBias(fc.nat(inUse.length - 1)), value), {
      minLength: 1,
      maxLength: 8,
    });
    const givesMapOrReason = fc.property(faults, (changes) => {
      const bytes = Buffer.from(whole);
      for (const [place, byte] of changes) bytes[inUse[place]] = byte;
      try {
        expectValidMap(runToEnd(readOcadMap(bytes)));
      } catch (error) {
        expect(reasonOf(error)).toMatch(/OCAD/);
      }
    });
    fc.assert(givesMapOrReason, {
      seed: Number(process.env.FUZZ_SEED ?? 1),
      numRuns: 150 * Number(process.env.FUZZ_TIMES ?? 1),
    });
  },
);
