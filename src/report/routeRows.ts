import type { Control, Group, Seconds, TimeOEvent } from "../event/event";
import type { Outlook } from "../insight/likely/outlook";
import { legSource, type LegSource } from "../legs/legSource";
import { legAt, type Leg, type LegTable } from "../legs/legTable";
import { isPunch, punchedCodes, type ScoredRoute, type Visit, type VisitOutcome } from "../rules/solution";
import { spellsOf, windowsOf, type FullWindow } from "../rules/windows";

/** What a visit is: an end of the route, a punch, or a place passed without scoring and why. */
export type VisitKind = "start" | "finish" | VisitOutcome;

/** One line of the route table. */
export interface RouteRow extends Visit {
  readonly kind: VisitKind;
  /** Undefined at the start and the finish. */
  readonly control?: Control;
  /** The leg that leads here. Undefined on the first line, and for staying at the start. */
  readonly leg?: Leg & { readonly from: string; readonly source: LegSource };
  readonly wait: Seconds;
  /** Of a control's windows, the one that is used, or else the nearest. */
  readonly window?: FullWindow;
  /** From arriving until the control closes or is worth less, or at the finish until the time limit: negative when late. */
  readonly spare?: Seconds;
  /** Whether the control was punched before, for less. */
  readonly isBettered: boolean;
  /** The control's group of which only the best count. */
  readonly cap?: Group;
  /** The groups whose bonus is earned here. */
  readonly completes: readonly Group[];
  /** A runner within the likely range finds this window closed, or at the finish is late. */
  readonly isAtRisk: boolean;
}

/** Each control that scores, with its number in the order of punching, from 1. */
export function punchNumbers(route: ScoredRoute): Map<string, number> {
  return new Map(punchedCodes(route).map((code, index) => [code, index + 1]));
}

export function controlsLeftOut(event: TimeOEvent, route: ScoredRoute): Control[] {
  const punched = punchNumbers(route);
  return event.controls.filter((control) => !punched.has(control.code));
}

export function endAt(visits: readonly Visit[], index: number): "start" | "finish" | undefined {
  return index === 0 ? "start" : index === visits.length - 1 ? "finish" : undefined;
}

export function windowAt(control: Control, { arrive, depart }: Pick<Visit, "arrive" | "depart">): FullWindow {
  const away = ({ opens, closes }: FullWindow): Seconds => Math.max(0, opens - depart, arrive - closes);
  return windowsOf(control).reduce((best, window) => {
    const order = away(window) - away(best) || best.points - window.points || best.closes - window.closes;
    return order < 0 ? window : best;
  });
}

/** The latest arrival up to which a control is worth no less than in `window`, as another may follow on. */
function lastChance(control: Control, window: FullWindow): Seconds {
  return spellsOf(control).reduce(
    (until, { opens, closes, points }) =>
      opens <= until + 1 && points >= window.points ? Math.max(until, closes) : until,
    window.closes,
  );
}

export function routeRows(
  event: TimeOEvent,
  table: LegTable,
  { visits }: ScoredRoute,
  outlook?: Outlook,
): RouteRow[] {
  const controls = new Map(event.controls.map((control) => [control.code, control]));
  const firstPunchOf = (code: string): number =>
    visits.findIndex((visit) => visit.code === code && isPunch(visit));
  const isCompletedAt = (index: number, { bonus, controls: codes }: Group): boolean =>
    !!bonus && codes.map(firstPunchOf).every((punch) => punch >= 0 && punch <= index);

  return visits.map((visit, index) => {
    const control = controls.get(visit.code);
    const kind = endAt(visits, index) ?? visit.outcome;
    const from = index === 0 ? visit.code : visits[index - 1].code;
    const leg =
      from === visit.code
        ? undefined
        : {
            from,
            source: legSource(event, from, visit.code),
            ...legAt(event, table, table.codes.indexOf(from), table.codes.indexOf(visit.code)),
          };
    const window = control && windowAt(control, visit);
    const closes = control && window && kind === "punch" ? lastChance(control, window) : Infinity;
    const deadline = kind === "finish" ? event.rules.timeLimit : closes;
    const spare = deadline === Infinity ? undefined : deadline - visit.arrive;
    const groups = event.groups?.filter((group) => group.controls.includes(visit.code)) ?? [];
    // A finish that is planned to be late says so already.
    const isAtRisk =
      !!outlook &&
      (kind === "finish"
        ? outlook.isLimitAtRisk && visit.arrive <= event.rules.timeLimit
        : kind === "punch" && outlook.windowsAtRisk.includes(visit.code));
    return {
      ...visit,
      kind,
      control,
      leg,
      wait: visit.depart - visit.arrive,
      window,
      spare,
      isAtRisk,
      isBettered: kind === "punch" && firstPunchOf(visit.code) < index,
      cap: groups.find(({ countBest }) => countBest !== undefined),
      completes: visit.bonus ? groups.filter((group) => isCompletedAt(index, group)) : [],
    };
  });
}
