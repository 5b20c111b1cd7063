import { useMemo, type ReactNode } from "react";
import type { ControlCost } from "../../insight/findings/controlCosts";
import type { Visit } from "../../rules/solution";
import { RouteLines } from "../map/course/RouteLines";
import type { Symbols } from "../map/course/symbolsOf";
import { useCheckPicture, type CheckPicture } from "./checkPicture";
import { CostMark } from "./CostMark";

/** A picture of the check in the terms of a CourseDrawing. */
interface CheckDrawing {
  readonly picture: CheckPicture;

  readonly visits: readonly Visit[];
  readonly remarks: ReadonlyMap<string, string>;
  readonly inside: (code: string, radius: number) => ReactNode;
  readonly beneath: (symbols: Symbols) => ReactNode;
}

function remarkOn({ cost, isProven }: ControlCost): string {
  return (cost === null ? "no route" : `costs ${cost}`) + (isProven ? "" : "?");
}

function drawingOf(picture: CheckPicture): CheckDrawing {
  const { route, best, costs = [] } = picture;
  const bands = new Map(costs.map(({ code, band }) => [code, band]));
  const bestCodes = best?.visits.map(({ code }) => code);
  return {
    picture,
    visits: route?.route.visits ?? [],
    remarks: new Map(costs.filter(({ cost }) => cost !== 0).map((cost) => [cost.code, remarkOn(cost)])),
    inside(code, radius) {
      const band = bands.get(code);
      return band && <CostMark band={band} radius={radius - 1} />;
    },
    beneath: (symbols) =>
      bestCodes && <RouteLines className="check-best-route" codes={bestCodes} symbols={symbols} />,
  };
}

/** Undefined while the map should show the best route as ever. */
export function useCheckDrawing(): CheckDrawing | undefined {
  const picture = useCheckPicture();
  return useMemo(() => picture && drawingOf(picture), [picture]);
}
