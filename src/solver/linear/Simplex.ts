import { millisecond, type Work } from "../../work/work";
import type { Row } from "./Formulation";
import type { Highs } from "./LinearSolver";

/** The length of one call of HiGHS, during which the search cannot be stopped. */
const call = { effort: 20 * millisecond, leastPivots: 100 };

type Model = ReturnType<Highs["createModel"]>;

/** Each column's gain and limits. The limits change as the search goes on. */
export interface Columns {
  readonly gain: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The best values, or a ray of duals that may show that there are none. */
export type SimplexResult =
  | { readonly values: Float64Array; readonly duals: Float64Array; readonly rowValues: Float64Array }
  | { readonly ray: Float64Array };

/** Lists of entries in the compressed form that HiGHS takes. */
function compress(lines: readonly { indices: number[]; values: number[] }[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.indices.length));
  const [indices, values] = [new Int32Array(starts[lines.length]), new Float64Array(starts[lines.length])];
  lines.forEach((line, index) => {
    indices.set(line.indices, starts[index]);
    values.set(line.values, starts[index]);
  });
  return { starts, indices, values };
}

/** The part of a program that HiGHS holds: every row, but only the columns in play. The rest count as 0. */
export class Simplex {
  inPlay: number[] = [];
  /** By column: its place in `inPlay`, or -1. */
  readonly slotOf: Int32Array;
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly columns: Columns;
  private rowCount = 0;

  constructor(highs: Highs, columns: Columns) {
    this.highs = highs;
    this.columns = columns;
    this.slotOf = new Int32Array(columns.gain.length).fill(-1);
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_scale_strategy: 0,
    });
  }

  dispose(): void {
    this.model.dispose();
  }

  addRows(rows: readonly Row[]): void {
    const lines = rows.map(({ columns, weights }) => {
      const line = { indices: [] as number[], values: [] as number[] };
      for (let entry = 0; entry < columns.length; entry++) {
        if (this.slotOf[columns[entry]] < 0) continue;
        line.indices.push(this.slotOf[columns[entry]]);
        line.values.push(weights[entry]);
      }
      return line;
    });
    this.model.addRows({
      lower: Float64Array.from(rows, (row) => (row.isEquation ? row.most : -Infinity)),
      upper: Float64Array.from(rows, (row) => row.most),
      matrix: { format: "csr", numRows: rows.length, numCols: this.inPlay.length, ...compress(lines) },
    });
    this.rowCount += rows.length;
  }

  dropRows(indices: number[]): void {
    this.model.deleteRows({ kind: "set", indices });
    this.rowCount -= indices.length;
  }

  /** `rows` are all that have been added and not dropped. */
  bringIntoPlay(added: readonly number[], rows: readonly Row[]): void {
    const { slotOf, inPlay, columns } = this;
    const firstSlot = inPlay.length;
    for (const column of added) slotOf[column] = inPlay.push(column) - 1;
    const lines = added.map(() => ({ indices: [] as number[], values: [] as number[] }));
    rows.forEach(({ columns, weights }, row) => {
      for (let entry = 0; entry < columns.length; entry++) {
        const line = slotOf[columns[entry]] - firstSlot;
        if (line < 0) continue;
        lines[line].indices.push(row);
        lines[line].values.push(weights[entry]);
      }
    });
    this.model.addCols({
      cost: Float64Array.from(added, (column) => -columns.gain[column]),
      lower: Float64Array.from(added, (column) => columns.lower[column]),
      upper: Float64Array.from(added, (column) => columns.upper[column]),
      matrix: { format: "csc", numRows: rows.length, numCols: added.length, ...compress(lines) },
    });
  }

  takeOutOfPlay(dropped: readonly number[]): void {
    const { slotOf } = this;
    this.model.deleteCols({
      kind: "set",
      indices: Int32Array.from(dropped, (column) => slotOf[column]).sort(),
    });
    for (const column of dropped) slotOf[column] = -1;
    this.inPlay = this.inPlay.filter((column) => slotOf[column] >= 0);
    this.inPlay.forEach((column, slot) => (slotOf[column] = slot));
  }

  /** Passes on the new limits of some columns in play. */
  updateLimits(changed: readonly number[]): void {
    const indices = Int32Array.from(changed, (column) => this.slotOf[column]).sort();
    const pick = (limits: Float64Array): Float64Array =>
      Float64Array.from(indices, (slot) => limits[this.inPlay[slot]]);
    this.model.changeColsBounds({ kind: "set", indices }, pick(this.columns.lower), pick(this.columns.upper));
  }

  /** Undefined where HiGHS gave up. It runs a few pivots at a time, so that the search can be stopped. */
  *solve(): Work<SimplexResult | undefined> {
    const { model } = this;
    const { optimal, infeasible, iterationLimit } = this.highs.constants.modelStatus;
    const effortPerPivot = 2000 + 50 * this.rowCount + 8 * this.inPlay.length;
    model.options.set({
      simplex_iteration_limit: Math.max(call.leastPivots, Math.ceil(call.effort / effortPerPivot)),
    });
    let status: number;
    do {
      status = model.run().modelStatus;
      const pivots = Math.max(0, Number(model.info.get("simplex_iteration_count")));
      yield (15 + pivots) * effortPerPivot;
    } while (status === iterationLimit);
    const ray = status === infeasible ? model.getDualRay()?.values : undefined;
    if (ray) return { ray };
    if (status !== optimal) return undefined;
    const { colValue, rowDual, rowValue } = model.getSolution();
    const values = new Float64Array(this.slotOf.length);
    this.inPlay.forEach((column, slot) => (values[column] = colValue[slot]));
    return { values, duals: rowDual.map((dual) => -dual), rowValues: rowValue };
  }
}
