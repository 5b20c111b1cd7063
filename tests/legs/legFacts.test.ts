import { expect, test } from "vitest";
import { legFacts } from "../../src/legs/heights/legFacts";
import { eventAt } from "../support/eventAt";
import { legsOf } from "../support/measured";

const at = (x, y = 0) => ({ x, y });
const heightsOf = (row) => ({ source: "", southWest: at(0, -50), spacing: 100, rows: [row, row] });

function factsWith(ground) {
  const event = eventAt([at(0), at(800)], ground);
  return legFacts(event, "S", "31", legsOf(event).ways);
}

test("a leg round a fence is as long as its line", () => {
  const facts = factsWith({ terrain: [{ kind: "line", speed: 0, points: [at(400, 300), at(400, -900)] }] });
  expect(facts).toMatchObject({ length: expect.closeTo(1000, -1), straight: 800, climb: undefined });
});

test("a marsh does not make a leg longer", () => {
  const points = [at(300, -5000), at(500, -5000), at(500, 5000), at(300, 5000)];
  expect(factsWith({ terrain: [{ kind: "area", speed: 0.5, points }] }).length).toBeCloseTo(800, 0);
});

test("a control inside a closed fence has no way", () => {
  const points = [at(700, -100), at(900, -100), at(800, 100), at(700, -100)];
  expect(factsWith({ terrain: [{ kind: "line", speed: 0, points }] }).length).toBe(Infinity);
});

test("a hill gives climb both ways", () => {
  const facts = factsWith({ heights: heightsOf("1000 100 100 100 -100 0 0 0 0 0") });
  expect(facts).toMatchObject({ climb: [30, 10], isPartlyCovered: false, profile: { length: 1 } });
});

test("missing heights leave a gap in the profile, and are pointed out", () => {
  const facts = factsWith({ heights: heightsOf("1000 0 0 0 x 200 0 0 0 0") });
  expect(facts).toMatchObject({ climb: [20, 0], isPartlyCovered: true, profile: { length: 2 } });
  expect(factsWith({ heights: heightsOf("1000 0 0 0") }).isPartlyCovered).toBe(true);
});
