import { strToU8 } from "fflate";
import { expect, test } from "vitest";
import { emptyEvent } from "../../../src/event/event";
import { readTerrain } from "../../../src/formats/terrain/readTerrain";

const read = (text) =>
  readTerrain({ name: "ground", bytes: strToU8(text) }, emptyEvent("Town", { lat: 51, lng: -3 }));
const coordinates = JSON.parse("[[-3, 51], [-3.001, 51], [-3, 51.001], [-3, 51]]");
const tagsIn = (text) => Object.fromEntries(text.split(" ").map((tag) => tag.split("=")));
const readTagged = (...tagged) =>
  read(
    JSON.stringify(
      tagged.map((properties) => ({ properties, geometry: { type: "LineString", coordinates } })),
    ),
  );

const cases = {
  "left out": [
    "railway=rail tunnel=yes",
    "railway=rail bridge=viaduct",
    "highway=motorway bridge=yes layer=1",
    "highway=trunk tunnel=T",
    "waterway=river tunnel=culvert",
    "waterway=canal bridge=aqueduct",
    "waterway=river covered=yes",
    "landuse=reservoir location=underground",
    "building=yes location=underground",
    "building=roof",
    "building=yes building:min_level=1",
    "highway=service access=private",
    "highway=track access=yes foot=no",
    "highway=track access=agricultural;forestry",
    "highway=primary foot=use_sidepath",
    "highway=footway bridge=yes access=no",
    "highway=footway indoor=yes",
    "highway=raceway",
    "route=ferry name=Mill_Lane",
    "name=Private_road",
  ],
  fence: [
    "railway=rail tunnel=no bridge=F",
    "railway=rail embankment=yes",
    "waterway=river layer=-1",
    "barrier=wall covered=yes",
    "barrier=fence access=private",
    "highway=motorway access=yes",
    "highway=primary motorroad=yes",
    "highway=trunk sidewalk=both foot=no",
  ],
  barred: ["building=yes layer=1", "building=yes tunnel=building_passage", "natural=water access=private"],
  path: [
    "highway=footway tunnel=yes layer=-1",
    "highway=residential bridge=yes",
    "highway=service access=private foot=designated",
    "highway=track motor_vehicle=no",
    "highway=track access=permissive",
    "highway=trunk sidewalk=left",
    "highway=trunk foot=yes bridge=yes",
  ],
};

test.each(Object.entries(cases).flatMap(([type, all]) => all.map((tags) => [tags, type])))(
  "%s is %s",
  async (tags, type) => {
    expect((await readTagged(tagsIn(tags))).groups[0].type ?? "left out").toBe(type);
  },
);

test.each(['"name"=>"A \\"B\\"","tunnel"=>"yes"', '{"tunnel":"yes"}', { tunnel: "yes" }])(
  "tags that GDAL packs as %j count",
  async (packed) => {
    const { groups } = await readTagged({ railway: "rail", tunnel: null, other_tags: packed });
    expect(groups).toMatchObject([{ name: "railway=rail, tunnel=yes", type: undefined }]);
  },
);

test("what is left out is named, and keeps a group of its own among many", async () => {
  const tagged = [
    "railway=rail",
    "railway=rail tunnel=yes",
    "highway=track foot=no",
    "highway=path bridge=yes",
  ];
  const others = Array.from({ length: 40 }, (_, number) => ({ name: `Field ${number}` }));
  const { groups, notes } = await readTagged(...tagged.map(tagsIn), ...others);
  expect(groups.map(({ name }) => name)).toEqual([
    "Fence",
    "Above or below the ground",
    "Private, closed or indoors",
    "Paths on bridges or in tunnels",
    "Not recognised",
  ]);
  expect(notes).toEqual([
    expect.stringMatching(/^Left out 1 shape above or below.*railway=rail, tunnel=yes/),
    expect.stringMatching(/^Left out 1 shape .*private.*highway=track, foot=no/),
    expect.stringMatching(/^Took 1 shape on bridges.*highway=path, bridge=yes/),
  ]);
});

test("what KML hides is left out with a word, as are its points", async () => {
  const fence = (visibility) =>
    `<Placemark><name>Fence</name><visibility>${visibility}</visibility><LineString><coordinates>-3,51 -3.001,51</coordinates></LineString></Placemark>`;
  const { groups, notes } =
    await read(`<kml><Document>${fence(1)}${fence("false")}<Placemark><Point/></Placemark>
    <Folder><name>Last year</name><visibility>0</visibility><Folder>${fence(1)}</Folder></Folder></Document></kml>`);
  expect(groups.map(({ name, type }) => [name, type])).toEqual([
    ["Fence", "fence"],
    ["Fence (hidden)", undefined],
    ["Last year (hidden)", undefined],
  ]);
  expect(notes).toEqual([
    "Left out 2 shapes hidden in the file: “Fence (hidden)”, “Last year (hidden)”.",
    expect.stringContaining("Left out 1 feature without a line or an area"),
  ]);
});
