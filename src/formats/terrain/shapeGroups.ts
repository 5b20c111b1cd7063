import type { Position, TerrainShape } from "../../event/event";
import { InputError } from "../../event/InputError";
import { shapeOfType, terrainTypeNames, terrainTypes, type TerrainType } from "../../event/terrainTypes";
import type { Remark } from "./remarks";

/** A line or an area of a file, in the event's kind of position. */
export interface PlacedFigure {
  /** As a line: an area has one for its outline, and one for each hole. */
  readonly lines: readonly (readonly Position[])[];
  /** As an area, if it is closed. */
  readonly outline: readonly Position[] | undefined;
}

/** The figures of one form that have one tag or name, and so are taken for the same thing. */
export interface ShapeGroup {
  readonly name: string;
  readonly form: "area" | "line" | "loop";
  readonly figures: readonly PlacedFigure[];
  /** Undefined to leave them out. */
  readonly type: TerrainType | undefined;
  readonly remark?: Remark;
}

export interface TerrainFile {
  readonly name: string;
  readonly groups: readonly ShapeGroup[];
  readonly notes: readonly string[];
}

/** Beyond this, working out the legs takes too long to plan with. */
export const mostImportedPoints = 20_000;

export function typesFor({ form }: Pick<ShapeGroup, "form">): TerrainType[] {
  return terrainTypeNames.filter((type) => form !== "line" || terrainTypes[type].kind === "line");
}

export function shapesOfGroup({ type, figures }: ShapeGroup): TerrainShape[] {
  if (!type) return [];
  const isArea = terrainTypes[type].kind === "area";
  return figures
    .flatMap(({ lines, outline }) => (isArea && outline ? [outline] : lines))
    .map((points) => shapeOfType(type, points));
}

/** Paths come last, so that they bridge lakes and pass through fences. */
export function shapesOfFile({ name, groups }: TerrainFile): TerrainShape[] {
  const shapes = terrainTypeNames.flatMap((type) =>
    groups.filter((group) => group.type === type).flatMap(shapesOfGroup),
  );
  const count = shapes.reduce((sum, { points }) => sum + points.length, 0);
  if (count <= mostImportedPoints) return shapes;
  const [given, most] = [count, mostImportedPoints].map((number) => number.toLocaleString("en"));
  throw new InputError(
    `${name}: These shapes have ${given} points, and the limit is ${most}. Leave some out.`,
  );
}
