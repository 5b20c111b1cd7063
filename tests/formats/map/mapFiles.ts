import { encode } from "fast-png";
import { strToU8, zipSync } from "fflate";
import { writeArrayBuffer } from "geotiff";

/** A green picture whose top left quarter is red. */
function colours(width: number, height: number) {
  const isRed = (pixel: number) => pixel % width < width / 2 && pixel / width < height / 2;
  return Uint8Array.from({ length: 3 * width * height }, (_, at) =>
    at % 3 === (isRed(Math.floor(at / 3)) ? 0 : 1) ? 220 : 90,
  );
}

export const png = (width = 400, height = 300) =>
  encode({ width, height, channels: 3, data: colours(width, height) });

/** A PNG whose header claims a size that its data lacks. */
export function pngClaiming(width: number, height: number) {
  const bytes = png(2, 2).slice();
  new DataView(bytes.buffer).setUint32(16, width);
  new DataView(bytes.buffer).setUint32(20, height);
  return bytes;
}

/** 40 by 30 pixels of 10 units, with the tie point at the top left. */
export function geoTiff(epsg: number, east: number, north: number, tags = {}) {
  const metadata = {
    width: 40,
    height: 30,
    PhotometricInterpretation: 2,
    SamplesPerPixel: 3,
    BitsPerSample: [8, 8, 8],
    ModelPixelScale: [10, 10, 0],
    ModelTiepoint: [0, 0, 0, east, north, 0],
    GTModelTypeGeoKey: 1,
    ProjectedCSTypeGeoKey: epsg,
    ...tags,
  };
  return new Uint8Array(writeArrayBuffer(colours(40, 30), metadata));
}

export const box = (north, south, east, west, rotation = 0) =>
  `<LatLonBox><north>${north}</north><south>${south}</south><east>${east}</east><west>${west}</west><rotation>${rotation}</rotation></LatLonBox>`;
export const quad = (coordinates) =>
  `<gx:LatLonQuad><coordinates>${coordinates}</coordinates></gx:LatLonQuad>`;
export const overlay = (inner, href = "files/map.png") =>
  `<GroundOverlay><Icon><href>${href}</href></Icon>${inner}</GroundOverlay>`;
export const placemark = (name, lat, lng) =>
  `<Placemark><name>${name}</name><Point><coordinates>${lng},${lat}</coordinates></Point></Placemark>`;

export const kmz = (inner: string, pictures: Record<string, Uint8Array> = { "files/map.png": png() }) =>
  zipSync({ "doc.kml": strToU8(`<kml><Document>${inner}</Document></kml>`), ...pictures });

/** The first two entries of the directory are the width and the height. */
export function tiffClaiming(side: number) {
  const bytes = geoTiff(27700, 0, 0);
  for (const at of [18, 30]) new DataView(bytes.buffer).setUint16(at, side);
  return bytes;
}
