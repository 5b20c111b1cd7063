import type { ReactElement } from "react";
import { formatSpeed } from "../../event/edits/terrainEdits";
import { runnerOf, type Runner, type TimeOEvent } from "../../event/event";
import { groundClassNames, labelOf, type MapGround } from "../../event/ground";
import { formatDuration } from "../../event/times";
import { changedSpeeds } from "../../legs/learned/keptSpeeds";
import { whereAtPace } from "../../report/learnedWords";
import { TableHead } from "../../ui/kit/TableHead";

interface Figures {
  readonly title: string;
  readonly runner: Runner;
  readonly speeds?: Partial<MapGround["speeds"]>;
}

type Row = readonly [label: string, cellOf: (figures: Figures) => string];

function rowsOf({ ground }: TimeOEvent, shown: Figures["speeds"] = {}): Row[] {
  const classes = groundClassNames.filter((name) => name in shown && ground?.speeds[name]);
  return [
    [
      `A flat kilometre${ground ? ` ${whereAtPace(ground)}` : ""}`,
      ({ runner }) => formatDuration(Math.round(runner.pace)),
    ],
    ["A metre of climb, in flat metres", ({ runner }) => `${runner.climb}`],
    ["Finding and punching a control", ({ runner }) => `${runner.punch} s`],
    ...classes.map((name): Row => [
      `Speed: ${labelOf(name).toLowerCase()}`,
      ({ speeds }) => `${formatSpeed(speeds?.[name] ?? 0)}%`,
    ]),
  ];
}

interface FitTableProps {
  readonly event: TimeOEvent;
  /** Shown beside the event's own. */
  readonly offered?: Figures;
}

/** The figures behind the event's estimates. */
export function FitTable({ event, offered }: FitTableProps): ReactElement {
  const { ground } = event;
  const now = { title: "Now", runner: runnerOf(event), speeds: ground?.speeds };
  const columns = offered ? [now, offered] : [now];
  return (
    <table className="times-table learning-fit">
      <TableHead titles={["The median runner", ...columns.map(({ title }) => title)]} />
      <tbody>
        {rowsOf(event, offered ? offered.speeds : ground && changedSpeeds(ground)).map(([label, cellOf]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {columns.map((figures) => (
              <td key={figures.title}>{cellOf(figures)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
