import loadHighs from "highs";
import { afterEach, expect, test, vi } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { checkCourse } from "../../src/insight/check/checkCourse";
import { advise } from "../../src/insight/plan/advise";
import { LinearSolver } from "../../src/solver/solver";
import { clubEvent } from "../support/cases";
import { measuredRace } from "../support/measured";
import { provenScore } from "../support/solveEvent";
import { twoControlsJson } from "../support/twoControls";

const event = clubEvent({ controls: 30, minutes: 60, windowShare: 0, seed: 1 });
const best = 680;
const solverWith = (open) => new LinearSolver(async () => ({ default: open }));
const scoreWith = (open) => provenScore(event, { linearSolver: solverWith(open) });

/** Loads the real module, and has `mishap` happen in place of each solve. */
const highsWhere = (mishap) =>
  vi.fn(async () => {
    const highs = await loadHighs({ printErr: () => {} });
    const createModel = () => {
      const model = highs.createModel();
      return Object.assign(model, { run: () => mishap(model, highs) });
    };
    return { errors: highs.errors, constants: highs.constants, createModel };
  });

/** Asks HiGHS for room that its memory may not grow to hold. */
function exhaustMemory(model, columns) {
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("No more memory");
  });
  const [zeros, starts] = [new Float64Array(columns), new Int32Array(columns + 1)];
  const matrix = {
    format: "csc",
    numRows: model.getDimensions().numRows,
    numCols: columns,
    starts,
    indices: [],
    values: [],
  };
  for (;;) model.addCols({ cost: zeros, lower: zeros, upper: zeros, matrix });
}

function breakDown(_, { errors }) {
  throw new errors.HighsError("run failed with HiGHS status -1", "run");
}

afterEach(() => vi.restoreAllMocks());

test("proves the best route with no linear solver", async () => {
  expect(await provenScore(event, { linearSolver: undefined })).toBe(best);
});

test("loads HiGHS on first use, and once", async () => {
  const open = vi.fn(loadHighs);
  const linearSolver = solverWith(open);
  await provenScore(twoControlsJson, { linearSolver });
  expect(open).not.toHaveBeenCalled();
  await Promise.all([provenScore(event, { linearSolver }), provenScore(event, { linearSolver })]);
  await provenScore(event, { linearSolver });
  expect(open).toHaveBeenCalledOnce();
});

test("proves the best route when HiGHS never arrives", async () => {
  const open = vi.fn(() => new Promise(() => {}));
  expect(await scoreWith(open)).toBe(best);
  expect(open).toHaveBeenCalledOnce();
});

test.each([
  ["cannot load", vi.fn(() => Promise.reject(new Error("No WebAssembly")))],
  ["aborts for lack of memory", highsWhere((model) => exhaustMemory(model, 10_000))],
  ["has no memory for its input", highsWhere((model) => exhaustMemory(model, 2_500_000))],
  ["breaks down in a solve", highsWhere(breakDown)],
])("proves the best route when HiGHS %s, and loads it afresh for the next search", async (_, open) => {
  const linearSolver = solverWith(open);
  expect(await provenScore(event, { linearSolver })).toBe(best);
  const loads = open.mock.calls.length;
  expect(await provenScore(event, { linearSolver })).toBe(best);
  expect(open.mock.calls.length).toBeGreaterThan(loads);
});

test.each([
  ["TypeError", (model) => model.noSuchMethod()],
  ["RangeError", () => new Float64Array(-1)],
  ["HighsValidationError", (model) => model.deleteRows({ kind: "set", indices: [1e6] })],
  ["HighsError", (model) => model.options.set({ no_such_option: 1 })],
])("reports a programming error in the linear work: %s", async (name, mistake) => {
  await expect(scoreWith(highsWhere(mistake))).rejects.toMatchObject({ name });
});

test("the check and the plan use the linear solver that they are given, and report its errors", async () => {
  const race = measuredRace(eventFromJson(event));
  const linearSolver = solverWith(highsWhere((model) => model.noSuchMethod()));
  await expect(checkCourse(race, { field: [], linearSolver })).rejects.toThrow("noSuchMethod");
  const request = { race, stops: [], mustTake: [], margin: 0, wants: "way-on" };
  await expect(advise(request, { linearSolver })).rejects.toThrow("noSuchMethod");
});
