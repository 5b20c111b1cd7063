import { useEffect, useState, type ReactElement } from "react";
import { classOf, groundClasses, type GroundGrid, type GroundSymbol } from "../../event/ground";
import { indexedPng, type PackedPixels, type Rgba } from "../../formats/indexedPng";
import type { Point } from "../../geo/plane";
import { symbolAt } from "../../geo/symbolSurvey";
import type { GroundView } from "../../jobs/groundView";
import { useEventStore } from "../../session/eventStore";
import { sheetStyle } from "../map/ground/sheetStyle";
import { DrawingPane, type Project } from "../map/view/DrawingPane";
import { useGroundStore } from "./groundStore";
import { LitObjects } from "./LitObjects";
import { StreetLayer } from "./StreetLayer";
import { SymbolPicker } from "./SymbolPicker";
import { groundViewOf, useGroundView } from "./useGroundView";
import { litInk, useLit, veilOpacity } from "./useLit";
import { useMapFile } from "./useMapFile";
import "./ClassLayer.css";

const veil: Rgba = [255, 255, 255, Math.round(255 * veilOpacity)];

/** As many symbols as a cell can name, and as a palette can hold. */
const mostInPalette = 256;

/** A pointer that only passes over the legend makes no picture be decoded. */
const settleMs = 80;

function rgbaOf(colour: string): Rgba {
  const part = (at: number): number => parseInt(colour.slice(at, at + 2), 16);
  return [part(1), part(3), part(5), 255];
}

function paletteOf(symbols: readonly GroundSymbol[], lit: readonly string[] | undefined): Rgba[] {
  return symbols.slice(0, mostInPalette).map((symbol) => {
    const meaning = classOf(symbol);
    if (lit) return lit.includes(symbol.name) ? rgbaOf(litInk) : veil;
    return meaning === "nothing" ? veil : rgbaOf(groundClasses[meaning].colour);
  });
}

interface Painted {
  readonly pixels: PackedPixels;
  readonly grid: GroundGrid;
  readonly address: string;
  readonly isLit: boolean;
}

interface GridProps {
  readonly grid: GroundGrid;
  readonly symbols: readonly GroundSymbol[];
  /** Undefined while it is being made. */
  readonly view: GroundView | undefined;
}

/** The grid as a picture. The browser decodes it off the page's thread, and the last one stays meanwhile. */
function usePainted(
  { grid, symbols, view }: GridProps,
  lit: readonly string[] | undefined,
): Painted | undefined {
  const [painted, setPainted] = useState<Painted>();
  const pixels = view?.pixels;
  useEffect(() => {
    let isWanted = true;
    async function paint(): Promise<void> {
      if (!pixels) return;
      const parts = indexedPng(pixels, paletteOf(symbols, lit));
      const address = URL.createObjectURL(new Blob(parts, { type: "image/png" }));
      // A browser may decline to decode a large picture ahead of time, and still show it.
      await Object.assign(new Image(), { src: address })
        .decode()
        .catch(() => undefined);
      if (isWanted) setPainted({ pixels, grid, address, isLit: lit !== undefined });
      else URL.revokeObjectURL(address);
    }
    const timer = setTimeout(() => void paint(), settleMs);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [pixels, grid, symbols, lit]);
  useEffect(() => () => painted && URL.revokeObjectURL(painted.address), [painted]);
  // A correction of a map's own symbols paints new cells in the place of the old, with no blink between.
  const isInPlace = JSON.stringify(painted?.grid.corners) === JSON.stringify(grid.corners);
  return painted?.pixels === pixels || isInPlace ? painted : undefined;
}

function ClassPicture({ project, ...props }: GridProps & { project: Project }): ReactElement | null {
  const { grid, symbols, view } = props;
  const { isShown, opacity } = useGroundStore();
  const file = useMapFile();
  const lit = useLit(symbols);
  const isInCells = symbols.some(({ name }, index) => view?.survey.breadths[index] && lit?.includes(name));
  const painted = usePainted(props, isInCells ? lit : undefined);
  if (lit && view && !isInCells && file) return <LitObjects file={file} names={lit} project={project} />;
  const style = sheetStyle(grid.corners, project);
  if (!painted || !style || !(isShown || painted.isLit)) return null;
  return (
    <img
      className="class-layer"
      src={painted.address}
      alt=""
      draggable={false}
      data-lit={painted.isLit || undefined}
      data-enlarged={style.width > 2 * grid.columns || undefined}
      style={{ ...style, opacity: painted.isLit ? 1 : opacity }}
    />
  );
}

function GridLayer({ grid, symbols }: Omit<GridProps, "view">): ReactElement {
  const view = useGroundView(grid);
  const { corners, columns, rows } = grid;
  // A click straight after a correction waits for the new cells.
  async function symbolUnder({ x, y }: Point, reach: number): Promise<number | undefined> {
    const { survey } = await groundViewOf(grid);
    return symbolAt(survey, { x: x * columns, y: y * rows }, reach * columns);
  }
  return (
    <>
      <DrawingPane name="classes" zIndex={300}>
        {(project) => <ClassPicture grid={grid} symbols={symbols} view={view} project={project} />}
      </DrawingPane>
      <SymbolPicker corners={corners} symbols={symbols} symbolAt={symbolUnder} />
    </>
  );
}

/** What was read, in the colours of its classes: over the map, and under the terrain and the course. */
export function ClassLayer(): ReactElement | undefined {
  const ground = useEventStore((state) => state.event.ground);
  if (ground?.streets) return <StreetLayer ground={ground} streets={ground.streets} />;
  return ground?.grid && <GridLayer grid={ground.grid} symbols={ground.symbols} />;
}
