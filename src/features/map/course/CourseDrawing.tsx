import { memo, useMemo, type ReactElement, type ReactNode, type SVGProps } from "react";
import type { TimeOEvent } from "../../../event/event";
import type { TimeStyle } from "../../../event/times";
import { angleBetween } from "../../../geo/plane";
import type { GroundWays } from "../../../legs/groundWays";
import type { Visit } from "../../../rules/solution";
import type { Move } from "../mapStore";
import type { Project } from "../view/DrawingPane";
import { describePlace, stopsOf } from "./describePlace";
import { GroupLinks, namedGroupsOf } from "./GroupLinks";
import { labelsOf, lettering, lineHeight, type Label } from "./labelsOf";
import { RouteLines } from "./RouteLines";
import { SymbolShape } from "./SymbolShape";
import { boldnessAt, linesOf, symbolsOf, type Symbols } from "./symbolsOf";
import "./CourseDrawing.css";

/** From the top of a line to the foot of its figures, in font sizes. */
const baseline = 0.88;

/** A label, drawn from the centre of its symbol. Its lines are flush with the side that faces the symbol. */
const LabelText = memo(function LabelText(props: {
  readonly label: Label;
  readonly fontSize: number;
}): ReactElement[] {
  const { label, fontSize } = props;
  const { box } = label;
  const middle = box.x + box.width / 2;
  const side = Math.abs(middle) < 1 ? 0 : Math.sign(middle);
  return label.wording.map((line, row) => (
    <text
      key={row}
      className="course-label"
      x={middle - (side * box.width) / 2}
      y={box.y + (row * lineHeight + baseline) * fontSize}
      textAnchor={side === 0 ? "middle" : side > 0 ? "start" : "end"}
    >
      {line.map(({ kind, text }) => (
        <tspan
          key={kind}
          className={`course-${kind}`}
          fontSize={fontSize * lettering[kind].scale}
          fontWeight={lettering[kind].weight}
        >
          {text}
        </tspan>
      ))}
    </text>
  ));
});

interface CourseDrawingProps {
  readonly event: TimeOEvent;
  readonly ways: GroundWays;
  readonly project: Project;
  readonly timeStyle: TimeStyle;
  /** The route that is numbered and timed, and that the labels keep clear of. */
  readonly visits: readonly Visit[];
  /** The route belongs to an older state of the event, and is dimmed. */
  readonly isStale?: boolean;
  readonly move?: Move;
  readonly highlighted?: ReadonlySet<string>;
  /** Attributes for a place's group, to make it a button or to tint it through `color`. */
  readonly placeAttributes?: (code: string) => SVGProps<SVGGElement>;
  /** By code, a line for a label to carry where the route has nothing to say. */
  readonly remarks?: ReadonlyMap<string, string>;
  /** Draws within a place's symbol, around the origin. */
  readonly inside?: (code: string, radius: number) => ReactNode;
  /** Draws more lines beneath the route. */
  readonly beneath?: (symbols: Symbols) => ReactNode;
}

const north = -Math.PI / 2;
/** Pixels from a centre that a finger can still hit, where the neighbours leave room. */
const touchRadius = 22;

function withMove(symbols: Symbols, move: Move | undefined, project: Project): Symbols {
  const symbol = move && symbols.byCode.get(move.code);
  if (!symbol) return symbols;
  const { x, y } = project(move.position);
  return {
    ...symbols,
    byCode: new Map(symbols.byCode).set(move.code, { ...symbol, x, y }),
    // The ways to the new position are not known until it is dropped.
    bendsOf: (from, to) => (from === move.code || to === move.code ? [] : symbols.bendsOf(from, to)),
  };
}

/** A course and a route as overprint. It reads no store, so it can show any route of any event. */
export function CourseDrawing(props: CourseDrawingProps): ReactElement {
  const { event, project, timeStyle, visits, move, highlighted, placeAttributes, beneath } = props;
  const { remarks, inside, ways, isStale } = props;
  const codes = useMemo(() => visits.map((visit) => visit.code), [visits]);
  const stops = useMemo(() => stopsOf(visits), [visits]);
  const resting = useMemo(() => symbolsOf(event, ways, project), [event, ways, project]);
  const controls = useMemo(() => new Map(event.controls.map((control) => [control.code, control])), [event]);
  const groups = useMemo(() => namedGroupsOf(event), [event]);
  // Labels are placed for the course at rest, so that they hold still during a drag.
  const labels = useMemo(
    () =>
      labelsOf({
        controls,
        groups,
        symbols: resting,
        stops,
        lines: linesOf(codes, resting),
        timeStyle,
        remarks,
      }),
    [controls, groups, resting, stops, codes, timeStyle, remarks],
  );

  const symbols = withMove(resting, move, project);
  const firstStop = codes.length > 2 || event.finish ? symbols.byCode.get(codes[1]) : undefined;
  const reach = Math.min(touchRadius, symbols.spacing / 2);

  return (
    <svg className="course" data-stale={isStale || undefined}>
      <GroupLinks event={event} symbols={symbols} />
      {beneath?.(symbols)}
      <RouteLines className="course-route" codes={codes} symbols={symbols} />
      {[...symbols.byCode].map(([code, symbol]) => {
        const { x, y, shape, radius, isCompulsory } = symbol;
        const [stop, label] = [stops.get(code), labels.get(code)];
        const angle = firstStop && code === event.start.code ? angleBetween(symbol, firstStop) : north;
        return (
          <g
            key={code}
            className="course-place"
            transform={`translate(${x} ${y})`}
            data-place={code}
            data-moving={code === move?.code || undefined}
            {...placeAttributes?.(code)}
          >
            <title>
              {describePlace(
                {
                  code,
                  shape,
                  control: controls.get(code),
                  groups: groups.get(code) ?? [],
                  stop,
                  remark: remarks?.get(code),
                },
                timeStyle,
              )}
            </title>
            {highlighted?.has(code) && (
              <circle className="course-highlight" r={radius + 3 + (isCompulsory ? boldnessAt(radius) : 0)} />
            )}
            <circle className="course-target" r={Math.max(radius + 2, reach)} />
            <circle className="course-centre" r={1.5} />
            <SymbolShape
              shape={shape}
              radius={radius}
              isCompulsory={isCompulsory}
              angle={angle}
              stop={stop}
            />
            {inside && <g className="course-inside">{inside(code, radius)}</g>}
            {label && <LabelText label={label} fontSize={symbols.fontSize} />}
          </g>
        );
      })}
    </svg>
  );
}
