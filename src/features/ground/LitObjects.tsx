import { useCallback, type ReactElement } from "react";
import { runJob } from "../../jobs/runJob";
import { PaintedSheet } from "../map/ground/PaintedSheet";
import type { Paint } from "../map/ground/usePaintings";
import type { Project } from "../map/view/DrawingPane";
import { tellUnshown } from "./useGroundView";
import { litInk, veilOpacity } from "./useLit";
import type { MapFile } from "./useMapFile";

interface LitObjectsProps {
  readonly file: MapFile;
  readonly names: readonly string[];
  readonly project: Project;
}

/** Singles out symbols that no cell has, such as those that are not ground, by drawing their objects alone. */
export function LitObjects({ file: { bytes, sheet }, names, project }: LitObjectsProps): ReactElement {
  const paint = useCallback<Paint>(
    (view, options) =>
      runJob("paintMap", { bytes, paper: sheet.paper, view, only: { names, ink: litInk } }, options),
    [bytes, sheet, names],
  );
  return (
    <div className="class-layer" data-lit style={{ opacity: veilOpacity }}>
      <PaintedSheet sheet={sheet} paint={paint} onFailure={tellUnshown} project={project} />
    </div>
  );
}
