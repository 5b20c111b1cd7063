import fc from "fast-check";
import { test } from "vitest";
import { InputError } from "../../src/event/InputError";
import { readVectorMap } from "../../src/formats/vector/readVectorMap";
import { runCooperatively } from "../../src/work/runCooperatively";
import { clubMap } from "../formats/ocad/ocadSamples";
import { ocadFile } from "../support/ocadFile";
import { omapText, rectangle } from "../support/omapFile";
import { bytesOf, damaged, lettersOf } from "./damage";
import { drawAll } from "./drawAll";

const [seed, times] = [process.env.FUZZ_SEED, process.env.FUZZ_TIMES].map((value) => Number(value ?? 1));

const dot = '<symbol type="1"><point_symbol inner_radius="100" inner_color="0"/></symbol>';
const track = `<line_symbol color="2" line_width="500" dashed="true" dash_length="2000" break_length="300"
  dashes_in_group="2" in_group_break_length="200" segment_length="900" mid_symbols_per_spot="2" mid_symbol_distance="400">
  <mid_symbol>${dot}</mid_symbol><borders><border color="0" width="100" shift="50"/></borders></line_symbol>`;
const marsh = `<area_symbol inner_color="7"><pattern type="1" angle="0.5" line_spacing="500" color="1" line_width="100"/>
  <pattern type="2" angle="0" line_spacing="900" point_distance="900">${dot}</pattern></area_symbol>`;
const mapperMap = omapText({
  symbols: [
    { code: "505", body: track },
    { code: "310", body: marsh },
  ],
  objects: ["505", "310"].map((code) => ({ code, points: rectangle(0, 0, 12, 8) })),
});

test.each([
  ["OCAD", lettersOf(ocadFile(clubMap))],
  ["Mapper", mapperMap],
])("whatever is read from a damaged %s file can be drawn and printed", async (_, sound) => {
  const draw = async (letters: string) => drawAll(await runCooperatively(readVectorMap(bytesOf(letters))));
  await draw(sound);
  const isDrawnOrRefused = fc.asyncProperty(damaged([sound]), (letters) =>
    draw(letters).catch((error) => (error instanceof InputError ? undefined : Promise.reject(error))),
  );
  await fc.assert(isDrawnOrRefused, { seed, numRuns: 100 * times });
});
