import { InputError } from "../../event/InputError";
import type { InputFile } from "../../formats/import/contents";
import { refuseAt } from "../../formats/import/faultAt";
import { mapKindOf } from "../../formats/map/mapKindOf";
import { readMap } from "../../formats/map/readMap";
import { stemOf } from "../../formats/map/stemOf";
import { checkMapBytes } from "../../formats/sizeLimits";
import { vectorKindOf, type VectorKind } from "../../formats/vector/vectorKindOf";
import { moveCorners, pixelCorners } from "../../geo/placing/corners";
import { cornersAtScale } from "../../geo/placing/ownPlace";
import { runJob } from "../../jobs/runJob";
import { newKey } from "../../storage/newKey";
import { pictureBlob, type ShownPicture } from "./pictureBlob";
import { flatDrawing, type Placing } from "./placingStore";

const naming = <Result>(file: InputFile, work: Promise<Result>): Promise<Result> =>
  work.catch((error: unknown) => refuseAt(file.name, error));

function placingOf(files: readonly InputFile[], name: string, shown: readonly ShownPicture[]): Placing {
  checkMapBytes(shown.reduce((sum, { blob }) => sum + blob.size, 0));
  const [{ height, dotsPerInch }] = shown;
  return {
    purpose: "open",
    name,
    files,
    dotsPerInch,
    pictures: shown.map(({ blob }) => blob),
    images: shown.map(() => `placing:${newKey()}`),
    drawing: [moveCorners(pixelCorners(shown[0]), ({ x, y }) => ({ x, y: height - y }))],
    ways: [],
  };
}

async function vectorPlacingOf(file: InputFile, kind: VectorKind): Promise<Placing> {
  const opened = await naming(file, runJob("openVectorMap", { bytes: file.bytes }));
  const name = stemOf(file);
  const { paper, scale } = opened;
  return {
    purpose: "open",
    name,
    pictures: [new Blob([file.bytes as Uint8Array<ArrayBuffer>])],
    images: [`placing:${newKey()}`],
    drawing: [cornersAtScale(paper, scale)],
    ways: [],
    paper,
    vector: { ...opened, name, kind },
  };
}

/** Reads and decodes a map. Its ways are left for later, as a course may be opened first. */
export async function readPlacing(files: readonly InputFile[], pageNumber = 1): Promise<Placing> {
  for (const file of files) {
    const kind = vectorKindOf(file.bytes);
    if (kind && files.length > 1)
      throw new InputError(`${file.name}: This is a whole map. Open it without other map files.`);
    if (kind) return vectorPlacingOf(file, kind);
  }
  const pdf = files.find(({ bytes }) => mapKindOf(bytes) === "pdf");
  if (pdf) {
    if (files.length > 1) throw new InputError(`${pdf.name}: Open a PDF without other map files.`);
    const { drawPdfPage } = await import("./drawPdfPage");
    const { picture, pageCount, note } = await naming(pdf, drawPdfPage(pdf.bytes, pageNumber));
    return {
      ...placingOf(files, stemOf(pdf), [picture]),
      note,
      pages: { shown: pageNumber, count: pageCount },
    };
  }
  const { name, pictures, footing, note } = await readMap(files);
  const main = files.find(({ bytes }) => mapKindOf(bytes)) ?? files[0];
  const shown: ShownPicture[] = [];
  for (const picture of pictures) shown.push(await naming(main, pictureBlob(picture)));
  const placing = placingOf(files, name, shown);
  if (!footing) return placing;
  // One picture keeps its pixels, so that it can be placed by hand whatever its figures say.
  return {
    ...placing,
    footing,
    note,
    drawing: shown.length > 1 ? flatDrawing(footing.sheets) : placing.drawing,
  };
}
