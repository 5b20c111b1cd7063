import { useCallback, useMemo, type ReactElement } from "react";
import {
  classOf,
  groundClasses,
  type GroundStreets,
  type GroundSymbol,
  type MapGround,
} from "../../event/ground";
import { distance } from "../../geo/distance";
import type { PaperSheet } from "../../geo/placing/paperSheet";
import { runJob } from "../../jobs/runJob";
import type { StreetInk } from "../../jobs/streetView";
import { PaintedSheet } from "../map/ground/PaintedSheet";
import type { Paint } from "../map/ground/usePaintings";
import { DrawingPane } from "../map/view/DrawingPane";
import { useGroundStore } from "./groundStore";
import { SymbolPicker } from "./SymbolPicker";
import { tellUnshown } from "./useGroundView";
import { litInk, useLit, veilOpacity } from "./useLit";

/** Most of a town is closed, so that is grey, and what runners may use stands out. */
const closed = { area: "#dedede", way: "#a0a0a0" };

function inkOf(symbol: GroundSymbol, { speeds, streetsOnly }: MapGround): StreetInk {
  const meaning = classOf(symbol);
  if (meaning === "nothing") return {};
  const { colour } = groundClasses[meaning];
  const barrier = streetsOnly ? undefined : colour;
  if (speeds[meaning] === 0) return { ...closed, barrier, gate: colour };
  return { area: streetsOnly ? closed.area : colour, way: colour, barrier };
}

const litInks: StreetInk = { area: litInk, way: litInk, barrier: litInk, gate: litInk };

/** The streets and the open ground that legs may use, in the colours of their classes. */
export function StreetLayer({
  ground,
  streets,
}: {
  ground: MapGround;
  streets: GroundStreets;
}): ReactElement {
  const { corners, network } = streets;
  const { isShown, opacity } = useGroundStore();
  const lit = useLit(ground.symbols);
  const sheet = useMemo((): PaperSheet => {
    const [width, height] = [distance(corners[0], corners[1]), distance(corners[0], corners[3])];
    return { corners, paper: { x: 0, y: 0, width, height } };
  }, [corners]);
  const paint = useCallback<Paint>(
    (view, options) => {
      const inks = ground.symbols.map((symbol) =>
        !lit ? inkOf(symbol, ground) : lit.includes(symbol.name) ? litInks : {},
      );
      return runJob("paintStreets", { network, inks, paper: sheet.paper, view }, options);
    },
    [ground, lit, network, sheet],
  );
  return (
    <>
      <DrawingPane name="classes" zIndex={300}>
        {(project) =>
          (isShown || lit) && (
            <div
              className="class-layer"
              data-lit={lit && ""}
              style={{ opacity: lit ? veilOpacity : opacity }}
            >
              <PaintedSheet
                key={network}
                sheet={sheet}
                paint={paint}
                onFailure={tellUnshown}
                project={project}
              />
            </div>
          )
        }
      </DrawingPane>
      <SymbolPicker
        corners={corners}
        symbols={ground.symbols}
        symbolAt={(at, reach) => runJob("streetSymbolAt", { network, at, reach })}
      />
    </>
  );
}
