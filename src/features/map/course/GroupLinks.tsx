import type { ReactElement } from "react";
import type { Group, TimeOEvent } from "../../../event/event";
import { angleBetween, lengthBetween, pathThrough, stepFrom, type Circle } from "../../../geo/plane";
import type { Symbols } from "./symbolsOf";

/** The lines of a larger group would be a web over the map, so its labels alone name it. */
const mostLinked = 8;
/** Pixels between a line and a symbol. */
const gap = 4;

/** Pointing out a group of all the controls would say nothing. */
export function markedGroups({ controls, groups = [] }: TimeOEvent): Group[] {
  return groups.filter((group) => group.controls.length < controls.length || controls.length === 2);
}

/** By code, the groups that a control's label names. */
export function namedGroupsOf(event: TimeOEvent): Map<string, Group[]> {
  const named = new Map<string, Group[]>();
  for (const group of markedGroups(event)) {
    for (const code of group.controls) named.set(code, [...(named.get(code) ?? []), group]);
  }
  return named;
}

/** The shortest lines that join all the circles. */
function linksAmong([first, ...rest]: readonly Circle[]): [Circle, Circle][] {
  const [joined, apart] = [[first], new Set(rest)];
  return rest.map(() => {
    const link = joined
      .flatMap((from) => [...apart].map((to): [Circle, Circle] => [from, to]))
      .reduce((best, other) => (lengthBetween(...other) < lengthBetween(...best) ? other : best));
    joined.push(link[1]);
    apart.delete(link[1]);
    return link;
  });
}

/** Bowed to one side, since the route often runs straight between the same two controls. */
function arcBetween(from: Circle, to: Circle): string {
  const length = lengthBetween(from, to);
  if (length < from.radius + to.radius + 3 * gap) return "";
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const bend = stepFrom(middle, angleBetween(from, to) + Math.PI / 2, Math.min(length / 4, 50));
  const [start, end] = [from, to].map((at) => stepFrom(at, angleBetween(at, bend), at.radius + gap));
  return `${pathThrough([start])}Q${bend.x} ${bend.y} ${end.x} ${end.y}`;
}

/** Dotted lines that join the controls of each group. */
export function GroupLinks({
  event,
  symbols,
}: {
  event: TimeOEvent;
  symbols: Symbols;
}): ReactElement | undefined {
  const path = markedGroups(event)
    .filter(({ controls }) => controls.length <= mostLinked)
    .flatMap(({ controls }) => linksAmong(controls.flatMap((code) => symbols.byCode.get(code) ?? [])))
    .map((link) => arcBetween(...link))
    .join("");
  if (path === "") return undefined;
  return (
    <g className="course-group" aria-hidden>
      <path className="course-casing" d={path} strokeWidth={6} />
      <path className="course-line" d={path} strokeWidth={3.2} />
    </g>
  );
}
