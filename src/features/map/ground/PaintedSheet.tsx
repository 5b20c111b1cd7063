import { useLayoutEffect, useRef, useState, type ComponentProps, type ReactElement } from "react";
import { useMap, useMapEvent } from "react-leaflet";
import type { Project } from "../view/DrawingPane";
import { enclosesArea, paintingStyle } from "./paperView";
import { sheetStyle } from "./sheetStyle";
import { useCloseUp, useOverview, usePixelRatio, type Painter, type Painting } from "./usePaintings";

function Canvas({ painting, ...rest }: ComponentProps<"canvas"> & { painting: Painting }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { bitmap, view } = painting;
  useLayoutEffect(() => {
    // The canvas takes the bitmap's pixels without a copy, which leaves it empty, and frees those that it had.
    if (bitmap.width > 0) canvas.current?.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
  }, [bitmap]);
  return <canvas ref={canvas} {...view.size} aria-hidden hidden={!rest.style} {...rest} />;
}

type SheetProps = Painter & { readonly project: Project };

function CloseUp({ project, ...painter }: SheetProps): ReactElement | undefined {
  const map = useMap();
  const pixelRatio = usePixelRatio();
  const painting = useCloseUp(painter, pixelRatio);
  const [, setMoveCount] = useState(0);
  useMapEvent("moveend", () => setMoveCount((count) => count + 1));
  if (!painting) return undefined;
  const pan = map.layerPointToContainerPoint([0, 0]);
  const style = paintingStyle(painting.view, painter.sheet, { project, pan, pixelRatio });
  return <Canvas className="map-close-up" painting={painting} style={style} />;
}

/**
 * A sheet that a worker paints. One painting covers the screen, so it has no seams. A coarse one of the whole sheet
 * lies beneath, and shows wherever a pan or a zoom has run ahead.
 */
export function PaintedSheet({ project, ...painter }: SheetProps): ReactElement | undefined {
  const overview = useOverview(painter);
  if (!overview) return undefined;
  return (
    <div className="painted-sheet">
      <Canvas className="map-sheet" painting={overview} style={sheetStyle(painter.sheet.corners, project)} />
      {enclosesArea(painter.sheet) && <CloseUp project={project} {...painter} />}
    </div>
  );
}
