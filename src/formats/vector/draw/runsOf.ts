import { pointFlags, type Path } from "../vectorMap";

/** The parts of a path that are left when each piece that starts with one of the `gaps` flags is taken out. */
export function runsOf(path: Path, gaps: number): Path[] {
  const { coordinates, flags } = path;
  const last = flags.length - 1;
  const runs: Path[] = [];
  let first = 0;
  const endAt = (point: number): void => {
    if (point <= first) return;
    const part = {
      coordinates: coordinates.slice(2 * first, 2 * point + 2),
      flags: flags.slice(first, point + 1),
    };
    runs.push({ ...part, isClosed: false });
  };
  for (let point = 0; point < last;) {
    const next = point + (flags[point + 1] & pointFlags.handle ? 3 : 1);
    if (flags[point] & gaps) {
      endAt(point);
      first = next;
    }
    point = next;
  }
  if (first === 0) return last > 0 ? [path] : [];
  endAt(last);
  if (!path.isClosed || flags[0] & gaps || first >= last) return runs;
  // A ring goes on through the point where it happens to begin.
  const [head, tail] = [runs[0], runs[runs.length - 1]];
  const joined = {
    coordinates: [...tail.coordinates.slice(0, -2), ...head.coordinates],
    flags: [...tail.flags.slice(0, -1), ...head.flags],
    isClosed: false,
  };
  return [joined, ...runs.slice(1, -1)];
}
