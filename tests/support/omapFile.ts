// Writes small OpenOrienteering Mapper files. Lengths are millimetres on paper, with y downwards.

const palette = {
  black: [0, 0, 0, 1],
  blue: [1, 0, 0, 0],
  brown: [0, 0.56, 1, 0.18],
  grey: [0, 0, 0, 0.55],
  paving: [0, 0.17, 0.3, 0.05],
  olive: [0.38, 0.27, 1, 0],
  green: [0.76, 0, 0.91, 0],
  yellow: [0, 0.27, 0.79, 0],
};

const inks = { ...palette, purple: [0.35, 0.85, 0, 0], white: [0, 0, 0, 0], lightGrey: [0, 0, 0, 0.2] };

type Colour = keyof typeof inks;

const usualOrder = Object.keys(palette) as Colour[];

/** A width makes a line, a radius a dot, and a colour alone an area. `body` is XML in the place of all that. */
export interface OmapSymbol {
  readonly code: string;
  readonly name?: string;
  readonly colour?: Colour;
  readonly width?: number;
  readonly radius?: number;
  readonly body?: string;
  readonly isHidden?: boolean;
}

/** x, y, and Mapper's own flags if any. */
export type OmapPoints = readonly (readonly number[])[];

/** One point makes a point object. The rings of an area are closed for you. */
export interface OmapObject {
  readonly code: string;
  readonly points: OmapPoints;
  readonly holes?: readonly OmapPoints[];
}

export interface Omap {
  readonly scale?: number;
  /** The grid position of the paper's origin, and the grivation in degrees. Left out, the map is on paper only. */
  readonly grid?: { readonly epsg?: number; readonly x: number; readonly y: number; readonly angle?: number };
  /** XML in the place of `scale` and `grid`. */
  readonly georeferencing?: string;
  /** The first lies on top. */
  readonly colours?: readonly Colour[];
  readonly symbols: readonly OmapSymbol[];
  /** A string is an object's XML. A symbol's id is its place in the list. */
  readonly objects: readonly (OmapObject | string)[];
  /** XML after the objects. */
  readonly after?: string;
}

export const rectangle = (x: number, y: number, width: number, height: number): OmapPoints => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

const thousandths = (millimetres: number): number => Math.round(1000 * millimetres);

function bodyOf(
  { colour = "black", width, radius }: OmapSymbol,
  order: readonly Colour[] = usualOrder,
): string {
  const priority = order.indexOf(colour);
  if (width) return `<line_symbol color="${priority}" line_width="${thousandths(width)}" join_style="1"/>`;
  if (radius) return `<point_symbol inner_color="${priority}" inner_radius="${thousandths(radius)}"/>`;
  return `<area_symbol inner_color="${priority}"/>`;
}

function symbolXml(symbol: OmapSymbol, id: number, order: readonly Colour[]): string {
  const { code, name = "", body = bodyOf(symbol, order), isHidden } = symbol;
  const type =
    2 ** ["point", "line", "area", "text", "combined"].findIndex((kind) => body.startsWith(`<${kind}`));
  const hidden = isHidden ? ' is_hidden="true"' : "";
  return `<symbol type="${type}" id="${id}" code="${code}" name="${name}"${hidden}>${body}</symbol>`;
}

function objectXml({ code, points, holes = [] }: OmapObject, symbols: readonly OmapSymbol[]): string {
  const id = symbols.findIndex((symbol) => symbol.code === code);
  const isArea = id >= 0 && (symbols[id].body ?? bodyOf(symbols[id])).includes("<area_symbol");
  const all = isArea ? [points, ...holes].flatMap((ring) => [...ring, [ring[0][0], ring[0][1], 18]]) : points;
  const text = all
    .map(([x, y, ...flags]) => `${[thousandths(x), thousandths(y), ...flags].join(" ")};`)
    .join("");
  return `<object type="${points.length > 1 ? 1 : 0}" symbol="${id}"><coords count="${all.length}">${text}</coords></object>`;
}

function georeferencingXml({ scale = 4000, grid }: Omap): string {
  const spec = grid?.epsg ? `<spec language="PROJ.4">+init=epsg:${grid.epsg}</spec>` : "";
  const point = grid ? `<ref_point x="${grid.x}" y="${grid.y}"/>` : "";
  const system = `<projected_crs id="${spec ? "EPSG" : "Local"}">${spec}${point}</projected_crs>`;
  return `<georeferencing scale="${scale}" grivation="${grid?.angle ?? 0}">${system}</georeferencing>`;
}

export function omapText(map: Omap): string {
  const { colours: order = usualOrder } = map;
  const colours = order
    .map((name) => [name, inks[name]] as const)
    .map(
      ([name, [c, m, y, k]], priority) =>
        `<color priority="${priority}" name="${name}" c="${c}" m="${m}" y="${y}" k="${k}" opacity="1"/>`,
    );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<map xmlns="http://openorienteering.org/apps/mapper/xml/v2" version="9">',
    map.georeferencing ?? georeferencingXml(map),
    `<colors count="${colours.length}">${colours.join("")}</colors>`,
    `<barrier version="6" required="0.6.0"><symbols count="${map.symbols.length}">`,
    ...map.symbols.map((symbol, id) => symbolXml(symbol, id, order)),
    `</symbols><parts count="1" current="0"><part name="Map"><objects count="${map.objects.length}">`,
    ...map.objects.map((object) => (typeof object === "string" ? object : objectXml(object, map.symbols))),
    `</objects></part></parts>${map.after ?? ""}</barrier>`,
    "</map>",
  ].join("\n");
}

export const omapFile = (map: Omap): Uint8Array => new TextEncoder().encode(omapText(map));
