// What tells runners apart on the map, whatever their colours look like to the viewer.
import { angleBetween, lengthBetween, stepFrom, type Point } from "../../geo/plane";

/** The first and last words' initials come first, then the first letter with each later one. */
function initialsFor(name: string): string[] {
  const words = (name.normalize().match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? []).map((word) => [...word]);
  if (words.length === 0) return [];
  const capital = (letter: string): string => [...letter.toUpperCase()][0];
  const [first, last] = [capital(words[0][0]), words[words.length - 1]];
  // "Runner 17" and "Team 12" are known by their numbers.
  if (/^\d+$/.test(last.join(""))) return [last.slice(-3).join(""), first + last.slice(-2).join("")];
  if (words.length === 1) return [first + (last[1] ?? "")];
  return [first + capital(last[0]), ...[...words[0].slice(1), ...last.slice(1)].map((next) => first + next)];
}

/** Two or three characters for each name, and no two alike. An earlier name has the first choice. */
export function initialsOf(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    const wanted = initialsFor(name);
    const numbered = names.map((_, index) => `#${index + 1}`);
    const initials = [...wanted, ...numbered].find((each) => !taken.has(each.toUpperCase())) ?? "";
    taken.add(initials.toUpperCase());
    return initials;
  });
}

/** Enough for nine badges on one spot to come apart. */
const rounds = 40;
/** As a share of the spacing. Runners who are together always part the same way, so their badges do not flicker. */
const lean = 0.1;

/** Where to draw badges so that their centres are `spacing` apart. One that touches no other stays on its runner. */
export function spreadApart(runners: readonly Point[], spacing: number): Point[] {
  const badges = runners.map((runner, index) => {
    const others = runners.filter((_, other) => other !== index);
    const nearest = Math.min(spacing, ...others.map((other) => lengthBetween(runner, other)));
    return stepFrom(runner, (2 * Math.PI * index) / runners.length, lean * (spacing - nearest));
  });
  for (let round = 0; round < rounds; round++) {
    for (let one = 0; one < badges.length; one++) {
      for (let other = 0; other < one; other++) {
        const overlap = spacing - lengthBetween(badges[one], badges[other]);
        if (overlap <= 0) continue;
        const angle = angleBetween(badges[one], badges[other]);
        badges[one] = stepFrom(badges[one], angle, -overlap / 2);
        badges[other] = stepFrom(badges[other], angle, overlap / 2);
      }
    }
  }
  return badges;
}
