// Times a real town, or so many copies of it side by side: npm run bench:streets -- 10
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readStreetMap } from "../../src/formats/osm/readStreetMap";
import { siteOf } from "../../src/legs/groundWays";
import { legFacts } from "../../src/legs/heights/legFacts";
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { runToEnd } from "../../src/work/work";
import { metresOf, streetEvent } from "../support/osmFile";

const folder = join(process.env.TIME_O_DATA ?? "../shared", "osm");
const copies = Number(process.argv[2] ?? 1);
const mostRows = 5;

function tiled(text) {
  const [south, west, north, east] = ["minlat", "minlon", "maxlat", "maxlon"].map((name) =>
    Number(new RegExp(`${name}='(.*?)'`).exec(text)[1]),
  );
  const [height, width] = [north - south, east - west];
  const elements = text.slice(text.indexOf("<node"), text.indexOf("</osm>"));
  const tiles = Array.from({ length: copies }, (_, copy) =>
    elements
      .replace(/ (id|ref)='(\d+)'/g, (_all, name, id) => ` ${name}='${Number(id) + copy * 1e10}'`)
      .replace(
        /lat='(.*?)'/g,
        (_all, lat) => `lat='${(Number(lat) + (copy % mostRows) * height).toFixed(7)}'`,
      )
      .replace(
        /lon='(.*?)'/g,
        (_all, lon) => `lon='${(Number(lon) + Math.floor(copy / mostRows) * width).toFixed(7)}'`,
      ),
  );
  const [top, right] = [
    south + Math.min(copies, mostRows) * height,
    west + Math.ceil(copies / mostRows) * width,
  ];
  const bounds = `<bounds minlat='${south}' minlon='${west}' maxlat='${top}' maxlon='${right}'/>`;
  return Buffer.from(`<osm>${bounds}${tiles.join("")}</osm>`);
}

function timed(what, work) {
  const before = process.cpuUsage();
  const result = runToEnd(work);
  const { user, system } = process.cpuUsage(before);
  console.log(`${what}: ${((user + system) / 1e6).toFixed(2)} s of CPU`);
  return result;
}

const bytes = tiled(readFileSync(join(folder, "krems.osm"), "utf8"));
const { controls, metres } = JSON.parse(readFileSync(join(folder, "krems-distances.json"), "utf8"));
timed(`Read ${(bytes.length / 1e6).toFixed(1)} MB as a map`, readStreetMap(bytes));
const town = streetEvent(
  bytes,
  controls.map(metresOf).map(({ x, y }) => [x, y]),
);
console.log(`The network has ${town.ground.streets.network.length} letters`);

for (const streetsOnly of [true, false]) {
  const event = { ...town, ground: { ...town.ground, streetsOnly } };
  const [measurer, site] = [new LegMeasurer(), siteOf(event)];
  const ways = timed(streetsOnly ? "Legs, streets only" : "Legs, with open ground", measurer.measure(site));
  const moved = site.positions.with(1, { lat: 48.4105, lng: 15.625 });
  timed("  after a control has moved", measurer.measure({ ...site, positions: moved }));
  const codes = [event.start, ...event.controls].map(({ code }) => code);
  const ratios = codes
    .flatMap((from, row) =>
      codes.slice(0, row).map((to, column) => legFacts(event, from, to, ways).length / metres[row][column]),
    )
    .sort((one, other) => one - other);
  const [least, median, most] = [0, ratios.length >> 1, -1].map((at) => ratios.at(at).toFixed(3));
  console.log(`  length over the shortest walk: ${least} to ${most}, median ${median}`);
}
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
