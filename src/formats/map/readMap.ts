import type { Metres } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { moveCorners, pixelCorners, type Corners } from "../../geo/placing/corners";
import { degrees, findGrid } from "../../geo/placing/grids";
import type { Footing } from "../../geo/placing/waysToPlace";
import { decodeText } from "../decodeText";
import type { InputFile } from "../import/contents";
import { faultAt, refuseAt } from "../import/faultAt";
import { checkMapPixels } from "../sizeLimits";
import { ownSystem } from "../tiff/systemOf";
import { mapKindOf } from "./mapKindOf";
import { readKmz } from "./readKmz";
import { asStored, readPicture, type Picture } from "./readPicture";
import { readTiff, type Raster } from "./readTiff";
import { readWorldFile, type PixelsToGrid } from "./readWorldFile";
import { stemOf } from "./stemOf";

export interface MapReading {
  readonly name: string;
  readonly pictures: readonly (Picture | Raster)[];
  /** Undefined for a plain picture, which the user has to place. */
  readonly footing?: Footing;
  /** Why the system that the file names is left out of the footing. */
  readonly doubt?: string;
  /** The doubt, with what to do about it on the page. */
  readonly note?: string;
}

interface Part {
  readonly picture: Picture | Raster;
  readonly corners?: Corners;
  readonly system?: number | string;
  readonly hasOtherUnits?: boolean;
}

export const isPrj = ({ bytes }: InputFile): boolean =>
  /^\s*(PROJ|GEOG|GEOD|COMPD_|COMPOUND|BOUND)CR?S\s*\[/.test(decodeText(bytes).text);

function cornersOf(picture: Part["picture"], toGrid: PixelsToGrid): Corners<Metres> {
  const corners = moveCorners(pixelCorners(picture), toGrid);
  if (corners.every(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) <= limits.gridMetres)) return corners;
  throw new InputError("The map’s coordinates are too large for any grid.");
}

async function readParts(file: InputFile, worldFile: InputFile | undefined): Promise<readonly Part[]> {
  const kind = mapKindOf(file.bytes);
  if (kind === "zip") {
    const kmz = readKmz(file);
    if (!kmz) throw new InputError(`${file.name}: There is no map in it: it has no ground overlay.`);
    return kmz.tiles;
  }
  const { toGrid, ...part } =
    kind === "tiff"
      ? await readTiff(file.bytes).catch((error: unknown) => refuseAt(file.name, error))
      : { picture: faultAt(file.name, () => readPicture(file.bytes)), toGrid: undefined };
  const corners = worldFile
    ? faultAt(worldFile.name, () => cornersOf(part.picture, readWorldFile(worldFile.bytes)))
    : toGrid && faultAt(file.name, () => cornersOf(part.picture, toGrid));
  const picture = worldFile && "bytes" in part.picture ? asStored(part.picture) : part.picture;
  return [{ ...part, picture, corners }];
}

/** No map for running on is under two metres across, so figures that small are degrees. */
function isInDegrees(sheets: readonly Corners[]): boolean {
  const [[first]] = sheets;
  const isNear = (corner: Metres): boolean =>
    "x" in first && Math.hypot(corner.x - first.x, corner.y - first.y) < 2;
  return sheets.flat().every((corner) => "x" in corner && Math.abs(corner.y) <= 90 && isNear(corner));
}

const unknownInWords = (epsg: number): string =>
  epsg === ownSystem
    ? "The file has a coordinate system of its own, which Time-O cannot read."
    : `The file is in EPSG:${epsg}, which Time-O does not know.`;

const unknownAdvice =
  "Paste its proj string. Any system offered here is a guess, and can be some hundred metres out.";

/** Figures in degrees overrule a grid in metres, but a system in degrees keeps its datum. */
function systemInDegrees(named: number | string | undefined): number | string {
  const definition = typeof named === "number" ? findGrid(named)?.proj : named;
  return named !== undefined && /^\s*(GEO[GD]|\+proj=longlat)/.test(definition ?? "") ? named : degrees.epsg;
}

/** One map from pictures, TIFFs or KMZ files, and the world files and .prj that came with them. */
export async function readMap(files: readonly InputFile[]): Promise<MapReading> {
  const mains = files.filter(({ bytes }) => mapKindOf(bytes));
  const prj = files.find((file) => !mains.includes(file) && isPrj(file));
  const worldFiles = files.filter((file) => !mains.includes(file) && !isPrj(file));
  if (mains.length === 0) {
    throw new InputError(
      `${files[0].name}: This only says where a picture lies. Open it together with the picture.`,
    );
  }
  const worldFileOf = (main: InputFile): InputFile | undefined =>
    worldFiles.find((file) =>
      [stemOf(main), main.name].some((stem) => stem.toLowerCase() === stemOf(file).toLowerCase()),
    ) ?? (mains.length === 1 ? worldFiles.at(0) : undefined);
  const parts = (await Promise.all(mains.map((main) => readParts(main, worldFileOf(main))))).flat();
  const names = mains.map(({ name }) => name).join(", ");
  const pictures = parts.map(({ picture }) => picture);
  faultAt(names, () => checkMapPixels(pictures));

  const name = stemOf(mains[0]);
  const sheets = parts.flatMap(({ corners }) => (corners ? [corners] : []));
  if (parts.length === 1 && sheets.length === 0) return { name, pictures };
  const systems = new Set(
    parts.map(({ corners, system }) => (corners && "lat" in corners[0] ? "globe" : system)),
  );
  if (sheets.length < parts.length || systems.size !== 1) {
    const cause = "Pictures make one map only if each says where it lies, in one coordinate system.";
    throw new InputError(`${names}: ${cause} Open one at a time.`);
  }
  const [{ system: inKeys, hasOtherUnits }] = parts;
  const named = prj ? decodeText(prj.bytes).text : inKeys;
  const doubt = typeof named === "number" && !findGrid(named) ? unknownInWords(named) : undefined;
  const system = doubt ? undefined : isInDegrees(sheets) ? systemInDegrees(named) : named;
  return {
    name,
    pictures,
    footing: { sheets, system, hasOtherUnits: hasOtherUnits || isInDegrees(sheets) },
    doubt,
    note: doubt && `${doubt} ${unknownAdvice}`,
  };
}
