import type { Place, TimeOEvent } from "../../event/event";
import { findControl, placesOf } from "../../event/places";
import { angleBetween, gapToBox, stepFrom, type Circle, type Point, type Segment } from "../../geo/plane";
import type { Heading, LegCourse } from "../../geo/routeLines";
import { legPath } from "../../legs/groundWays";
import { groupMarks, groupsInBrief } from "../../report/sheetWords";
import type { RouteOnLegs } from "../../rules/solution";
import { inks } from "../page/inks";
import type { Pen } from "../page/Pen";
import { drawLabels, type Label } from "./drawLabels";
import { boxOf, onPaper, type Frame } from "./frame";
import type { Overprint } from "./overprintAt";

const north = -Math.PI / 2;
/** The circle of a compulsory control is as thick as so many lines, and grows outwards. */
const boldLines = 3;
const thirds = [0, 1, 2].map((third) => (third * 2 * Math.PI) / 3);

export function arrowHead(arrow: Heading, radius: number): Point[] {
  return [0, 2.5, -2.5].map((turn) => stepFrom(arrow, arrow.angle + turn, radius));
}

interface Drawn {
  /** What the labels keep off. */
  readonly lines: readonly Segment[];
  /** The start triangle points along it. */
  readonly firstLeg?: LegCourse;
  readonly notesOn?: (place: Place) => Label["notes"];
}

/** An event's places as symbols on a page. */
export class FramedCourse {
  readonly #event: TimeOEvent;
  readonly #frame: Frame;
  readonly #overprint: Overprint;
  readonly #symbols = new Map<string, Circle>();

  constructor(event: TimeOEvent, frame: Frame, overprint: Overprint) {
    this.#event = event;
    this.#frame = frame;
    this.#overprint = overprint;
    for (const place of placesOf(event)) {
      if (place.position)
        this.#symbols.set(place.code, { ...onPaper(frame, place.position), radius: this.#radiusOf(place) });
    }
  }

  /** Those that have a symbol at both ends. */
  legsOf({ legs, route }: RouteOnLegs): LegCourse[] {
    return route.visits.flatMap(({ code }, index, visits) => {
      const before = visits[Math.max(0, index - 1)].code;
      const [from, to] = [this.#symbols.get(before), this.#symbols.get(code)];
      if (!from || !to || from === to) return [];
      const bends = legPath(this.#event, legs.ways, before, code).slice(1, -1);
      return [{ from, to, bends: bends.map((bend) => onPaper(this.#frame, bend)) }];
    });
  }

  draw(pen: Pen, { lines, firstLeg, notesOn = () => [] }: Drawn): void {
    const [event, box] = [this.#event, boxOf(this.#frame)];
    const { triangleRadius, ringsAtStart, circleRadius, finishRadii, line, digitHeight } = this.#overprint;
    const look = { stroke: inks.purple, width: line };
    const labels: Label[] = [];
    const marks = groupMarks(event);
    for (const place of placesOf(event)) {
      const symbol = this.#symbols.get(place.code);
      if (!symbol || gapToBox(symbol, box) > 0) continue;
      const isEnd = place === event.start || place === event.finish;
      if (place === event.start) {
        // On the runner's map the triangle points north, so that it gives no route away.
        const heading =
          firstLeg?.from === symbol ? angleBetween(symbol, firstLeg.bends?.[0] ?? firstLeg.to) : north;
        pen.polygon(
          thirds.map((turn) => stepFrom(symbol, heading + turn, triangleRadius)),
          look,
        );
      } else {
        for (const radius of isEnd ? finishRadii : [circleRadius]) pen.circle({ ...symbol, radius }, look);
      }
      // A label may have to drop its words, so the circle itself says that a control is compulsory.
      const isCompulsory = !!findControl(event, place.code)?.compulsory;
      if (isCompulsory)
        pen.circle({ ...symbol, radius: circleRadius + line }, { ...look, width: boldLines * line });
      const rules = [isCompulsory ? "Compulsory" : "", groupsInBrief(marks.get(place.code) ?? [])].filter(
        Boolean,
      );
      const notes = notesOn(place);
      const ruleNotes = rules.length > 0 ? [{ lines: rules, ink: inks.black, size: notes.at(0)?.size }] : [];
      labels.push({ symbol, code: isEnd ? "" : place.code, notes: [...ruleNotes, ...notes] });
    }
    const start = this.#symbols.get(event.start.code);
    // A finish at the start goes round the triangle, and leaves its middle clear.
    if (start && !event.finish) for (const radius of ringsAtStart) pen.circle({ ...start, radius }, look);
    drawLabels(pen, labels, { box, lines, digitHeight });
  }

  #radiusOf(place: Place): number {
    const { start, finish } = this.#event;
    const { triangleRadius, ringsAtStart, circleRadius, finishRadii, line } = this.#overprint;
    const boldness = findControl(this.#event, place.code)?.compulsory ? (boldLines - 1) * line : 0;
    if (place === start) return finish ? triangleRadius : ringsAtStart[1];
    return place === finish ? finishRadii[1] : circleRadius + boldness;
  }
}
