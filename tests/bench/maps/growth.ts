// `tsx growth.ts KIND OBJECTS FILE` writes a generated town. `tsx growth.ts FILE` reads, draws and paints one.
import { randomLcg } from "d3-random";
import { readFileSync, writeFileSync } from "node:fs";
import { drawingOf } from "../../../src/formats/vector/draw/drawingOf";
import { readSymbolGround } from "../../../src/formats/vector/ground/readSymbolGround";
import { paperBoxOf } from "../../../src/formats/vector/paperBoxOf";
import { readVectorMap } from "../../../src/formats/vector/readVectorMap";
import { cornersAtScale } from "../../../src/geo/placing/ownPlace";
import { runCooperatively } from "../../../src/work/runCooperatively";
import { ocadFile } from "../../support/ocadFile";
import { omapFile, rectangle } from "../../support/omapFile";

const symbols = [
  { code: "401", colour: "yellow" },
  { code: "521", colour: "grey" },
  { code: "515", width: 0.4 },
  { code: "101", colour: "brown", width: 0.21 },
  { code: "417", colour: "green", radius: 0.4 },
] as const;
/** Millimetres. With an object of each symbol on a plot, that is about as dense as a real sprint map. */
const plotSide = 6;

function townOf(objectCount: number) {
  const random = randomLcg(0.5);
  const plots = objectCount / symbols.length;
  const across = Math.ceil(Math.sqrt(plots));
  const objects = Array.from({ length: plots }, (_, plot) => {
    const [x, y] = [plotSide * (plot % across), plotSide * Math.floor(plot / across)];
    const winding = (down: number) =>
      Array.from({ length: 12 }, (_, step) => [x + 0.4 * step, y + down + 0.3 * random()]);
    return [
      { code: "401", points: rectangle(x, y, plotSide, plotSide) },
      { code: "521", points: rectangle(x + 1, y + 1, 1 + 2 * random(), 1 + random()) },
      { code: "515", points: winding(4) },
      { code: "101", points: winding(5) },
      { code: "417", points: [[x + 5, y + 2]] },
    ];
  });
  return { scale: 4000, symbols, objects: objects.flat() };
}

async function open(bytes: Uint8Array) {
  const map = await runCooperatively(readVectorMap(bytes));
  const paper = paperBoxOf(map);
  await runCooperatively(drawingOf(map));
  await runCooperatively(readSymbolGround(map, { paper, corners: cornersAtScale(paper, map.scale) }));
}

const writers = { ocad: ocadFile, mapper: omapFile };
const given = process.argv.slice(2);
if (given.length === 3) {
  writeFileSync(given[2], writers[given[0]](townOf(Number(given[1]))));
} else {
  // Code that is loaded and compiled once would flatter the ratio.
  for (const write of Object.values(writers)) await open(write(townOf(500)));
  const [kilobytes, began] = [process.memoryUsage().rss / 1024, performance.now()];
  await open(readFileSync(given[0]));
  const seconds = (performance.now() - began) / 1000;
  console.log(JSON.stringify({ seconds, megabytes: (process.resourceUsage().maxRSS - kilobytes) / 1024 }));
}
