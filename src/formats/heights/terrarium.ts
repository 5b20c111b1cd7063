import { decode } from "fast-png";
import type { HeightModel, LatLng, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { metresPerDegree } from "../../geo/distance";
import type { HeightRaster, PixelWindow, Watching } from "./raster";
import { resample } from "./resample";
import { finestSpacing, placedPositions, wantedArea } from "./wantedArea";

/** The data's providers ask for these notices: docs/attribution.md in tilezen/joerd. The first line names the source. */
const terrariumCredit = [
  "Terrain Tiles by Mapzen",
  "3DEP, GMTED2010 and SRTM courtesy of the U.S. Geological Survey.",
  "ETOPO1: U.S. National Oceanic and Atmospheric Administration.",
  "ArcticDEM: created from DigitalGlobe, Inc., imagery and funded under National Science Foundation awards 1043681, 1559691 and 1542736.",
  "Australia: © Commonwealth of Australia (Geoscience Australia) 2017.",
  "Austria: © offene Daten Österreichs – Digitales Geländemodell (DGM) Österreich.",
  "Canada: contains information licensed under the Open Government Licence – Canada.",
  "Europe: produced using Copernicus data and information funded by the European Union – EU-DEM layers.",
  "Mexico: INEGI, Continental relief, 2016.",
  "New Zealand: Crown copyright 2011, Land Information New Zealand and the New Zealand Government.",
  "Norway: © Kartverket.",
  "United Kingdom: © Environment Agency copyright and/or database right 2015.",
].join("\n");

export interface Tile {
  readonly z: number;
  readonly x: number;
  readonly y: number;
}

/** A tile's PNG, or undefined where the service has none. */
export type TileLoader = (tile: Tile) => Promise<Uint8Array | undefined>;

const name = "Terrain Tiles";
const side = 256;
const deepestZoom = 15;

/** Decoded here and not on a canvas, where a browser may alter colours, and with them the heights. */
function heightsIn(png: Uint8Array, [left, top, right, bottom]: PixelWindow): Float64Array {
  try {
    const header = new DataView(png.buffer, png.byteOffset);
    if (header.getUint32(16) !== side || header.getUint32(20) !== side) throw new Error("Wrong size");
    const { data, channels, depth } = decode(png, { checkCrc: true });
    if (channels < 3 || depth !== 8) throw new Error("Wrong colours");
    const width = right - left;
    return Float64Array.from({ length: width * (bottom - top) }, (_, index) => {
      const at = channels * ((top + Math.floor(index / width)) * side + left + (index % width));
      if (channels === 4 && data[at + 3] === 0) return NaN;
      return data[at] * 256 + data[at + 1] + data[at + 2] / 256 - 32768;
    });
  } catch (cause) {
    throw new InputError(`${name}: The service sent something that is not a height tile.`, { cause });
  }
}

function rasterAround(centre: LatLng, z: number, load: TileLoader): HeightRaster {
  const tileCount = 2 ** z;
  const size = side * tileCount;
  // Columns count from the far side of the world, so that the date line does not cut the event in two.
  const firstTile = Math.floor((centre.lng / 360 + 1) * tileCount) % tileCount;
  return {
    name,
    credit: terrariumCredit,
    whyMissing: "The service has no tiles for this area, or refuses them.",
    hint: "The tiles end at 85° north and south.",
    width: size,
    height: size,
    blockWidth: side,
    blockHeight: side,
    pixelOf(position) {
      if (!isLatLng(position)) return { x: NaN, y: NaN };
      const east = (position.lng / 360 + 1.5 - firstTile / tileCount) % 1;
      const south = 0.5 - Math.asinh(Math.tan((position.lat * Math.PI) / 180)) / (2 * Math.PI);
      return { x: east * size - 0.5, y: south * size - 0.5 };
    },
    async read([left, top, right, bottom]) {
      const [column, y] = [Math.floor(left / side), Math.floor(top / side)];
      const png = await load({ z, x: (firstTile + column) % tileCount, y });
      if (!png) return new Float64Array((right - left) * (bottom - top)).fill(NaN);
      return heightsIn(png, [left - column * side, top - y * side, right - column * side, bottom - y * side]);
    },
  };
}

/** The heights around an event from Terrarium tiles, at the first zoom that is as fine as the event can keep. */
export async function heightsFromTiles(
  event: TimeOEvent,
  load: TileLoader,
  watching: Watching = {},
): Promise<HeightModel> {
  const [centre] = placedPositions(event);
  if (!isLatLng(centre)) {
    throw new InputError(`${name}: The event is in metres, so its place in the world is not known.`);
  }
  const pixelAtZoomZero = (360 * metresPerDegree(centre.lat).x) / side;
  const zoom = Math.ceil(Math.log2(pixelAtZoomZero / finestSpacing(wantedArea(event, centre))));
  return resample(rasterAround(centre, Math.max(1, Math.min(deepestZoom, zoom)), load), event, watching);
}
