// The jobs of the worker that draws. It keeps a map's objects, and the page gets only pixels.
import type { Drawing } from "../formats/vector/draw/drawing";
import { drawingOf, drawingWithin } from "../formats/vector/draw/drawingOf";
import { paintDrawing, paintInTurns, viewOfBox } from "../formats/vector/draw/paintDrawing";
import { sampleOf } from "../formats/vector/draw/sampleOf";
import { groundNames } from "../formats/vector/ground/groundNames";
import type { VectorMap } from "../formats/vector/vectorMap";
import type { PaperSheet } from "../geo/placing/paperSheet";
import type { Box } from "../geo/plane";
import type { Frame } from "../print/map/frame";
import type { MapInk } from "../print/map/mapInkOf";
import { runCooperatively } from "../work/runCooperatively";
import type { JobOptions } from "./job";
import { mapIn } from "./keptMaps";
import { newCanvas, paintedView, type PaperView } from "./paperCanvas";
import type { OpenedVectorMap, VectorFile } from "./vectorFile";

/** Warm state, for as long as the map itself is kept. */
const drawings = new WeakMap<VectorMap, Promise<Drawing>>();

function keptDrawingOf(map: VectorMap): Promise<Drawing> {
  const drawing = drawings.get(map) ?? runCooperatively(drawingOf(map));
  drawings.set(map, drawing);
  return drawing;
}

export async function openVectorFile({ bytes }: VectorFile): Promise<OpenedVectorMap> {
  const map = await mapIn(bytes);
  const { format, scale, georeference, objectCount, credit } = map;
  const { box, notes } = await keptDrawingOf(map);
  return {
    format,
    scale,
    georeference,
    objectCount,
    credit,
    remarks: map.remarks,
    paper: box,
    notes: [...map.notes, ...notes],
  };
}

export interface PaintRequest extends VectorFile {
  /** The sheet's, beyond which the painting stays clear. */
  readonly paper: Box;
  readonly view: PaperView;
  /** Draws nothing but these symbols, named as in the ground, and all in one colour. */
  readonly only?: { readonly names: readonly string[]; readonly ink: string };
}

function drawingOfOnly(
  map: VectorMap,
  paper: Box,
  { names, ink }: Required<PaintRequest>["only"],
): Promise<Drawing> {
  const isWanted = groundNames(map.symbols).map((name) => names.includes(name));
  const colours = map.colours.map((colour) => ({ ...colour, screen: ink, opacity: 1 }));
  const objects = map.objects.filter(({ symbol }) => isWanted[symbol]);
  return runCooperatively(drawingWithin({ ...map, colours, objects }, paper));
}

/** Undefined where it is stopped. */
export async function paintMap(
  { bytes, paper, view, only }: PaintRequest,
  { signal }: JobOptions<never>,
): Promise<ImageBitmap | undefined> {
  const map = await mapIn(bytes);
  const drawing = await (only ? drawingOfOnly(map, paper, only) : keptDrawingOf(map));
  return paintedView(view, (context, shown) => paintInTurns(context, drawing, { ...shown, paper }), signal);
}

export interface PrintRequest extends VectorFile {
  readonly sheet: PaperSheet;
  readonly frame: Frame;
}

/** Undefined where no part of the map lies in the frame. */
export async function printedMap({ bytes, sheet, frame }: PrintRequest): Promise<MapInk | undefined> {
  const { mapInkOf } = await import("../print/map/mapInkOf");
  return runCooperatively(mapInkOf(await keptDrawingOf(await mapIn(bytes)), sheet, frame));
}

export interface SymbolPicturesRequest extends VectorFile {
  /** As the ground has them. */
  readonly names: readonly string[];
}

/** Three times the size that a picture is shown at, as phones have it. */
const pictureSize = { width: 84, height: 84 };

/** A PNG for each name that is one of the map's symbols. */
export async function symbolPictures({ bytes, names }: SymbolPicturesRequest): Promise<Map<string, Blob>> {
  const [map, wanted] = [await mapIn(bytes), new Set(names)];
  const context = newCanvas(pictureSize);
  const pictures = new Map<string, Blob>();
  for (const [index, name] of groundNames(map.symbols).entries()) {
    if (!wanted.has(name)) continue;
    const sample = sampleOf(map, index);
    context.clearRect(0, 0, pictureSize.width, pictureSize.height);
    paintDrawing(context, sample, viewOfBox(sample.box, pictureSize));
    pictures.set(name, await context.canvas.convertToBlob());
  }
  return pictures;
}
