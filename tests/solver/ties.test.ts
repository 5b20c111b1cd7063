import { expect, test } from "vitest";
import { WarmStart } from "../../src/solver/solver";
import { awkwardEvent, clubEvent } from "../support/cases";
import { bestScore } from "../support/referee";
import { solveEvent } from "../support/solveEvent";

test("of the routes with the best score, the one that finishes first is given", async () => {
  for (let seed = 0; seed < 400; seed++) {
    const event = awkwardEvent(seed);
    const solution = await solveEvent(event);
    if (!solution || solution.finishTime === 0) continue;
    const sooner = bestScore({ ...event, rules: { ...event.rules, cutoff: solution.finishTime - 1 } });
    expect(sooner ?? -Infinity, event.name).toBeLessThan(solution.score);
  }
});

test("an edit that changes nothing for the best route leaves it as it is", async () => {
  for (const windowShare of [0, 0.5, 1]) {
    const event = clubEvent({ controls: 25, minutes: 50, windowShare, seed: 7 });
    const warmStart = new WarmStart();
    const { visits } = await solveEvent(event, { warmStart });
    const lastRoute = visits.filter((visit) => visit.points > 0).map((visit) => visit.code);
    const controls = event.controls.map((control) =>
      lastRoute.includes(control.code) ? control : { ...control, points: 1 },
    );
    expect((await solveEvent({ ...event, controls }, { warmStart, lastRoute })).visits).toEqual(visits);
  }
});
