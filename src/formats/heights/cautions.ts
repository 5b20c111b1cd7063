import type { HeightModel } from "../../event/event";

/** A caution is a line of the model's `source`, so that it stays with the event. */
const mark = "Caution: ";

export const sourceWith = (credit: string, cautions: readonly string[]): string =>
  [credit, ...cautions.map((caution) => mark + caution)].join("\n");

export function partsOfSource({ source }: HeightModel): { name: string; credit: string; caution: string } {
  const [name, ...lines] = source.split("\n");
  const cautions = lines.filter((line) => line.startsWith(mark));
  return {
    name,
    credit: lines.filter((line) => !cautions.includes(line)).join(" "),
    caution: cautions.map((line) => line.slice(mark.length)).join(" "),
  };
}
