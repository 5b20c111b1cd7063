import { routeLines, type RouteLine } from "../../../geo/routeLines";
import type { Symbols } from "./symbolsOf";

export function lineWidthOf({ controlRadius }: Symbols): number {
  return 1.2 + controlRadius / 9;
}

/** The lines through the places with these codes. A leg with an end that is not on the map is left out. */
export function linesOf(codes: readonly string[], symbols: Symbols): RouteLine[] {
  const legs = codes.slice(1).flatMap((code, index) => {
    const [from, to] = [symbols.byCode.get(codes[index]), symbols.byCode.get(code)];
    return from && to ? { from, to, bends: symbols.bendsOf(codes[index], code) } : [];
  });
  return routeLines(legs, { gap: 1 + symbols.controlRadius / 2.5, lane: lineWidthOf(symbols) * 3 });
}
