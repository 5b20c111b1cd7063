import { runToEnd } from "../../src/work/work";

export const scatter = (draw, count, side) =>
  Array.from({ length: count }, () => ({ x: side * draw.next(), y: side * draw.next() }));

/** Lakes, marshes, thick forest, fences and paths in turn, on a square of `side` metres. */
export function randomTerrain(draw, count, side) {
  return scatter(draw, count, side).map((centre, index) => {
    const kind = index % 5;
    if (kind < 3) {
      const [radius, length] = [40 + 140 * draw.next(), draw.int(4, 14)];
      const points = Array.from({ length }, (_, corner) => {
        const [reach, angle] = [radius * (0.6 + 0.6 * draw.next()), (2 * Math.PI * corner) / length];
        return { x: centre.x + reach * Math.cos(angle), y: centre.y + reach * Math.sin(angle) };
      });
      return { kind: "area", speed: [0, 0.3, 0.7][kind], points };
    }
    let [heading, at] = [2 * Math.PI * draw.next(), centre];
    const points = Array.from({ length: kind === 3 ? 4 : 9 }, () => {
      heading += draw.next() - 0.5;
      return (at = { x: at.x + 110 * Math.cos(heading), y: at.y + 110 * Math.sin(heading) });
    });
    return { kind: "line", speed: kind === 3 ? 0 : 1.2 + draw.next(), points };
  });
}

export const waysOver = (measurer, site) => runToEnd(measurer.measure(site));
