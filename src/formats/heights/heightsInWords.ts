import type { HeightModel } from "../../event/event";
import { commaList } from "../import/notes";

const kilometres = (metres: number): string => (metres / 1000).toFixed(metres < 1000 ? 2 : 1);

export function extentInWords({ rows, spacing }: HeightModel): string {
  const [across, up] = [rows.at(0)?.split(" ").length ?? 0, rows.length].map((count) =>
    kilometres(Math.max(0, count - 1) * spacing),
  );
  return `A height every ${spacing} m over ${across} × ${up} km.`;
}

export function uncoveredInWords(codes: readonly string[]): string {
  const legs = codes.length === 1 ? "its legs" : "their legs";
  return `The heights do not cover ${commaList(codes)}, so ${legs} may lack some climb.`;
}
