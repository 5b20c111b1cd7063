import { basename } from "node:path";
import { InputError } from "../../event/InputError";
import { positionsOf } from "../../event/places";
import { assetName } from "../../formats/assetName";
import { readGround } from "../../formats/ground/readGround";
import type { InputFile } from "../../formats/import/contents";
import { checkPictures } from "../../formats/json/picturesJson";
import { pngOf } from "../../formats/map/pngOf";
import { rasterOf } from "../../formats/map/rasterOf";
import { readMap } from "../../formats/map/readMap";
import { chooseWay } from "./chooseWay";
import { tellOf, type MapOptions, type OpenedMap } from "./openedMap";

/** Pictures, TIFFs or KMZ files, with their world files and .prj. */
export async function openPictures(
  files: readonly InputFile[],
  label: string,
  options: MapOptions,
): Promise<OpenedMap> {
  const { name, pictures, footing, doubt } = await readMap(files);
  const tell = tellOf(label);
  return {
    label,
    async place(event) {
      const places = positionsOf(event);
      if (!footing || places.length === 0)
        throw new InputError("No place of the event has a position, so none lies on the map.");
      const { way, note, warning } = await chooseWay({ footing, doubt }, places, options.mapSystem);
      tell("note", note);
      tell("warning", warning);
      return way;
    },
    readGround(corners, reading) {
      const sheets = pictures.map((picture, index) => ({
        picture: "bytes" in picture ? rasterOf(picture) : picture,
        corners: corners[index],
      }));
      return readGround(sheets, reading);
    },
    async withAssets(event, corners) {
      const assets: Uint8Array[] = [];
      for (const picture of pictures) assets.push("bytes" in picture ? picture.bytes : await pngOf(picture));
      checkPictures(assets);
      const sheets = assets.map((asset, index) => ({ image: assetName(asset), corners: corners[index] }));
      const named = new Map(sheets.map(({ image }, index) => [image, assets[index]]));
      return { ...event, map: { name: basename(name), sheets }, pictures: named };
    },
  };
}
