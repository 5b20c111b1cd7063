import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import type { Rules } from "../../../event/event";
import type { TimeStyle } from "../../../event/times";
import { runnerAt } from "../../../insight/present/runnerAt";
import { hasStopped, inOrderAt, runningScore, type Starter } from "../../../insight/present/starters";
import { standingInWords } from "../../../report/reviewWords";
import { counted, signed } from "../../../report/words";
import { useTimeStyle } from "../../../session/viewStore";
import { usePlayer } from "../playerStore";
import { Badge } from "./Badge";

/** Milliseconds that the lines hold still while it plays, so that they can be read, and that they take to move. */
const [restFor, slideFor] = [1500, 350];

/** The moment that the lines are sorted by: the player's, but while it plays only now and then. */
function useSortedAt(): number {
  const [sortedAt, setSortedAt] = useState(() => usePlayer.getState().position);
  useEffect(() => {
    let last = 0;
    return usePlayer.subscribe(({ position, isPlaying }, before) => {
      if (isPlaying && before.isPlaying && performance.now() - last < restFor) return;
      last = performance.now();
      setSortedAt(position);
    });
  }, []);
  return sortedAt;
}

function noteOf(starter: Starter, punches: number, second: number, { format }: TimeStyle): string {
  const { pacer, standing, route } = starter;
  if (pacer !== undefined) return `At the pace of ${pacer}`;
  if (!hasStopped(starter, second)) return counted(punches, "control");
  return standingInWords(standing) || `Finished at ${format(route.finishTime)}`;
}

function Line({ rules, starter, index }: { rules: Rules; starter: Starter; index: number }): ReactElement {
  const second = usePlayer((state) => Math.floor(state.position));
  const { bonus, penalty, punched } = runnerAt(rules, starter.route, second);
  const note = noteOf(starter, punched.size, second, useTimeStyle());
  const element = useRef<HTMLLIElement>(null);
  const lastIndex = useRef(index);
  useLayoutEffect(() => {
    const moved = lastIndex.current - index;
    lastIndex.current = index;
    // With reduced motion nothing glides.
    if (moved === 0 || !usePlayer.getState().track.glides) return;
    element.current?.animate(
      { translate: [`0 ${100 * moved}%`, "0 0"] },
      { duration: slideFor, easing: "ease" },
    );
  }, [index]);

  return (
    <li ref={element} className="replay-line" data-lane={starter.lane}>
      <svg viewBox="-12 -12 24 24" aria-hidden>
        <Badge starter={starter} />
      </svg>
      <span className="replay-name" title={starter.name}>
        {starter.name}
      </span>
      <span className="replay-note muted">
        <span title={note}>{note}</span> {bonus > 0 && <span className="replay-bonus">+{bonus} bonus</span>}{" "}
        {penalty > 0 && <span className="race-penalty">−{penalty} late</span>}
      </span>
      <strong>{signed(runningScore(rules, starter, second))}</strong>
    </li>
  );
}

/** Each one's running score, the highest first. */
export function Standings({ rules, starters }: { rules: Rules; starters: readonly Starter[] }): ReactElement {
  return (
    <ol className="replay-standings" aria-label="Running scores">
      {inOrderAt(rules, starters, useSortedAt()).map((starter, index) => (
        <Line key={starter.lane} {...{ rules, starter, index }} />
      ))}
    </ol>
  );
}
