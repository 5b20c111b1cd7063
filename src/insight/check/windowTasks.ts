import { hasWindow } from "../../rules/windows";
import type { WindowEffect } from "./courseCheck";
import { attempt, type Inquiry, type Task } from "./Inquiry";

/** A window shapes the route if some route would beat the best without it. The first such route settles that. */
export function windowTasks(inquiry: Inquiry): Task[] {
  const { race, ways, warmStart } = inquiry;
  const effects: (WindowEffect | undefined)[] = [];
  return race.prizes.flatMap((prize, place) => {
    if (!prize || !hasWindow(prize)) return [];
    const prizes = race.prizes.map((other) =>
      other === prize ? { ...prize, opens: 0, closes: Infinity } : other,
    );
    const task: Task = function* (allowance) {
      const { score, upperBound } = inquiry.check.best;
      const firstRoutes = [inquiry.routes[0].punched];
      const question = { atLeast: score + 1, firstRoutes, ways, warmStart: warmStart.copy() };
      const beatsBound = (route: { score: number }): boolean => route.score > upperBound;
      const found = yield* attempt({ ...race, prizes }, question, allowance, beatsBound);
      const { route } = found;
      const isProven = route ? beatsBound(route) : found.isProven;
      const gainAtLeast = route ? route.score - score : 0;
      effects[place] = { code: race.legs.codes[place], shapesRoute: gainAtLeast > 0, gainAtLeast, isProven };
      inquiry.tell({ windows: effects.filter((effect) => effect !== undefined) });
      return isProven;
    };
    return [task];
  });
}
