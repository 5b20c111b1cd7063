// Reads the ground of a vector map that lies in its own paper's metres. Points are [x, y] in millimetres, y downwards.
import { setGround } from "../../../../src/event/edits/groundEdits";
import { emptyEvent } from "../../../../src/event/event";
import { classOf } from "../../../../src/event/ground";
import { unpackCells } from "../../../../src/event/groundCells";
import { readSymbolGround } from "../../../../src/formats/vector/ground/readSymbolGround";
import { paperBoxOf } from "../../../../src/formats/vector/paperBoxOf";
import { readVectorMap } from "../../../../src/formats/vector/readVectorMap";
import { gridFrame } from "../../../../src/legs/grid/gridFrame";
import { legPath } from "../../../../src/legs/groundWays";
import { runCooperatively } from "../../../../src/work/runCooperatively";
import { runToEnd } from "../../../../src/work/work";
import { legsOf } from "../../../support/measured";
import { rectangle } from "../../../support/omapFile";

function paperSheetOf(map) {
  const paper = paperBoxOf(map);
  const at = ([x, y]) => ({ x: (x * map.scale) / 1000, y: (-y * map.scale) / 1000 });
  return { paper, corners: rectangle(paper.x, paper.y, paper.width, paper.height).map(at), at };
}

export async function onPaper(bytes, { places = [], ...options } = {}) {
  const map = await runCooperatively(readVectorMap(bytes));
  const { at, ...sheet } = paperSheetOf(map);
  const { ground, notes } = runToEnd(readSymbolGround(map, sheet, { ...options, places: places.map(at) }));
  const [cells, { toCells }] = [unpackCells(ground.grid), gridFrame(ground.grid)];
  const { columns, rows } = ground.grid;

  function classAt(...point) {
    const { x, y } = toCells(at(point));
    if (x < 0 || y < 0 || x >= columns || y >= rows) return "offMap";
    return classOf(ground.symbols[cells[Math.floor(y) * columns + Math.floor(x)]]);
  }

  /** The legs between points, which go by their places in the list. `fences` are drawn by the user. */
  function legsBetween(points, fences = []) {
    const [start, ...controls] = points.map((point, index) => ({
      code: `${index}`,
      position: at(point),
      points: 10,
    }));
    const terrain = fences.map((line) => ({ kind: "line", speed: 0, points: line.map(at) }));
    const event = setGround({ ...emptyEvent("On paper"), start, controls, terrain }, ground);
    const legs = legsOf(event);
    const lineOf = (from, to) =>
      legPath(event, legs.ways, `${from}`, `${to}`).map(({ x, y }) => [
        (1000 * x) / map.scale,
        (-1000 * y) / map.scale,
      ]);
    const secondsOf = (from, to) => legs.seconds[from * points.length + to];
    const millimetresOf = (from, to) =>
      secondsOf(from, to) === Infinity
        ? Infinity
        : lineOf(from, to).reduce(
            (sum, [x, y], index, line) =>
              sum + Math.hypot(x - line[Math.max(0, index - 1)][0], y - line[Math.max(0, index - 1)][1]),
            0,
          );
    return { event, ways: legs.ways, lineOf, secondsOf, millimetresOf };
  }

  const symbol = (code) => ground.symbols.find(({ name }) => name.split(" ")[0] === code);
  const wayLength = (from, to) => legsBetween([from, to]).millimetresOf(0, 1);
  return { map, ground, notes, classAt, legsBetween, wayLength, symbol };
}
