import type { Control, Seconds, TimeOEvent } from "../event/event";
import { legAt, type Leg, type LegTable } from "../legs/legTable";
import type { ScoredRoute, Visit } from "./solution";

/** What a visit is: an end of the route, a punch, or a place passed without scoring and why. */
export type VisitKind = "start" | "finish" | "punch" | "too-early" | "too-late" | "again" | "pass";

/** One line of the route table. */
export interface RouteRow extends Visit {
  readonly kind: VisitKind;
  /** Undefined at the start and the finish. */
  readonly control?: Control;
  /** The leg that leads here. Undefined on the first line, and for staying at the start. */
  readonly leg?: Leg & { readonly from: string };
  readonly wait: Seconds;
  /** From arriving until the window closes, or at the finish until the time limit: negative when late. */
  readonly spare?: Seconds;
  /** The points so far. */
  readonly total: number;
}

/** Each control that scores, with its number in the order of punching, from 1. */
export function punchNumbers({ visits }: ScoredRoute): Map<string, number> {
  return new Map(visits.filter((visit) => visit.points > 0).map(({ code }, index) => [code, index + 1]));
}

export function controlsLeftOut(event: TimeOEvent, route: ScoredRoute): Control[] {
  const punched = punchNumbers(route);
  return event.controls.filter((control) => !punched.has(control.code));
}

function kindOfCall(visit: Visit, control: Control | undefined, isPunched: boolean): VisitKind {
  if (visit.points > 0) return "punch";
  if (isPunched) return "again";
  if (visit.depart < (control?.opens ?? 0)) return "too-early";
  return visit.arrive > (control?.closes ?? Infinity) ? "too-late" : "pass";
}

export function routeRows(event: TimeOEvent, table: LegTable, { visits }: ScoredRoute): RouteRow[] {
  const controls = new Map(event.controls.map((control) => [control.code, control]));
  const punched = new Set<string>();
  let total = 0;
  return visits.map((visit, index) => {
    const control = controls.get(visit.code);
    const end = index === 0 ? "start" : index === visits.length - 1 ? "finish" : undefined;
    const kind = end ?? kindOfCall(visit, control, punched.has(visit.code));
    if (kind === "punch") punched.add(visit.code);
    total += visit.points;
    const from = index === 0 ? visit.code : visits[index - 1].code;
    const leg =
      from === visit.code
        ? undefined
        : { from, ...legAt(event, table, table.codes.indexOf(from), table.codes.indexOf(visit.code)) };
    const deadline =
      kind === "finish" ? event.rules.timeLimit : kind === "punch" ? control?.closes : undefined;
    const spare = deadline === undefined ? undefined : deadline - visit.arrive;
    return { ...visit, kind, control, leg, wait: visit.depart - visit.arrive, spare, total };
  });
}
