import { limits } from "../../../src/event/limits";
import { readMapperMap } from "../../../src/formats/mapper/readMapperMap";
import { pointFlags, type Path, type VectorMap } from "../../../src/formats/vector/vectorMap";
import { runCooperatively } from "../../../src/work/runCooperatively";
import { omapText, rectangle, type Omap } from "../../support/omapFile";

const element = (body: string, type: number, coords: string) =>
  `<element><symbol>${body}</symbol><object type="${type}"><coords>${coords}</coords></object></element>`;
export const dot = '<symbol type="1"><point_symbol inner_color="0" inner_radius="200"/></symbol>';

const bodies = {
  tower: `<point_symbol rotatable="true" inner_color="1" inner_radius="400" outer_color="0" outer_width="200">
    ${element('<line_symbol color="0" line_width="100" cap_style="1" join_style="2"/>', 1, "0 0;0 -1000;")}
    ${element('<area_symbol inner_color="2"/>', 1, "0 0;1000 0;0 1000;")}
    ${element('<point_symbol inner_color="0" inner_radius="100"/>', 0, "500 -250;")}</point_symbol>`,
  wall: `<line_symbol color="0" line_width="250" cap_style="3" start_offset="500" end_offset="750" segment_length="3000"
    end_length="1500" mid_symbols_per_spot="2" mid_symbol_distance="1000" show_at_least_one_symbol="true"
    suppress_dash_symbol_at_ends="true"><mid_symbol>${dot}</mid_symbol><dash_symbol>${dot}</dash_symbol>
    <start_symbol>${dot}</start_symbol></line_symbol>`,
  road: `<line_symbol color="4" line_width="500" dashed="true" dash_length="2000" break_length="1000" dashes_in_group="2"
    in_group_break_length="250"><borders borders_different="true"><border color="0" width="200" shift="125"/>
    <border color="1" width="100" dashed="true" dash_length="500" break_length="250"/></borders></line_symbol>`,
  orchard: `<area_symbol inner_color="7"><pattern type="1" angle="0.5" line_spacing="600" line_offset="300" color="6" line_width="120"/>
    <pattern type="2" angle="0" rotatable="true" no_clipping="2" line_spacing="800" offset_along_line="450" point_distance="900">${dot}</pattern></area_symbol>`,
  title: `<text_symbol><font family="Arial" size="4000" bold="true"/><text color="0" line_spacing="2" paragraph_spacing="400"
    character_spacing="1"/><framing color="7" mode="1" line_half_width="150"/></text_symbol>`,
  combined: `<combined_symbol><part symbol="2"/><part private="true"><symbol type="4"><area_symbol inner_color="-900"/></symbol></part>
    <part symbol="-1"/></combined_symbol>`,
};

export const everything: Omap = {
  grid: { epsg: 27700, x: 300_000, y: 100_000, angle: 2 },
  symbols: Object.entries(bodies).map(([name, body], place) => ({ code: `${place + 1}`, name, body })),
  objects: [
    '<object type="0" symbol="0" rotation="0.25"><coords count="1">1500 -2500;</coords></object>',
    {
      code: "2",
      points: [
        [0, 0, 33],
        [1, 0],
        [2, 1],
        [2, 2, 32],
        [3, 2, 32],
      ],
    },
    {
      code: "3",
      points: [
        [0, 5],
        [20, 5, 16],
        [0, 7],
        [20, 7],
        [20, 9],
        [0, 7, 2],
      ],
    },
    `<object type="1" symbol="3"><coords>0 0;9000 0;0 9000;</coords><pattern rotation="1"><coord x="500" y="-500"/></pattern></object>`,
    `<object type="4" symbol="4" rotation="0.5" h_align="1" v_align="3"><coords>0 0;16000 9000;</coords><text>Park &amp;\nwood</text></object>`,
    { code: "6", points: rectangle(0, 0, 9, 9), holes: [rectangle(1, 1, 2, 2)] },
  ],
  after: '<templates count="1"><template name="air.jpg"/></templates>',
};

/** As an .xmap has it: a line for each element, and an element for each point. */
export const spelledOut = (text: string): string =>
  text
    .replace(
      /(-?\d+) (-?\d+)(?: (\d+))?;/g,
      (_, x, y, flags) => `<coord x="${x}" y="${y}"${flags ? ` flags="${flags}"` : ""}/>`,
    )
    .replaceAll("><", ">\n  <");

const inOwnSystem = `<georeferencing scale="4000" grid_scale_factor="0.9996" declination="2" grivation="1"><ref_point x="5" y="5"/>
  <projected_crs id="PROJ.4"><spec>+proj=tmerc +lon_0=9 +x_0=500000 +ellps=GRS80</spec><ref_point x="500000" y="5318427"/></projected_crs>
  <geographic_crs><ref_point_deg lat="48" lon="9"/></geographic_crs></georeferencing>`;

/** Sound files with something of every kind, for the fuzzer to damage. */
export const everyKind = [
  omapText(everything),
  spelledOut(omapText(everything)),
  omapText({ ...everything, georeferencing: inOwnSystem }),
];

function isSound({ coordinates, flags, isClosed }: Path): boolean {
  const shape = flags.map((flag) => (flag & pointFlags.handle ? "h" : "p")).join("");
  const isShut = coordinates[0] === coordinates.at(-2) && coordinates[1] === coordinates.at(-1);
  return coordinates.length === 2 * flags.length && /^p(p|hhp)*$/.test(shape) && (!isClosed || isShut);
}

/** The map, after checking that it keeps every promise of the model. */
export async function readSoundly(bytes: Uint8Array): Promise<VectorMap> {
  const map = await runCooperatively(readMapperMap(bytes));
  JSON.stringify(map, (key, value) => {
    const isWrong =
      (typeof value === "number" && !Number.isFinite(value)) ||
      (key === "colour" && value !== undefined && !map.colours[value]) ||
      (key === "symbol" && !map.symbols[value]) ||
      (key === "paths" && !(value.length > 0 && value.every(isSound)));
    if (isWrong) throw new Error(`The map has a wrong ${key}.`);
    return key === "paths"
      ? value.map(({ coordinates }) => coordinates.reduce((sum, one) => sum + one))
      : value;
  });
  const isOff = ({ coordinates }: Path) =>
    coordinates.some((value) => Math.abs(value) > limits.paperMillimetres);
  if (map.objects.some(({ paths }) => paths.some(isOff))) throw new Error("An object is off the paper.");
  return map;
}
