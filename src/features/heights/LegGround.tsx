import { useMemo, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { legFacts, type LegFacts } from "../../legs/heights/legFacts";
import { useEventRace, useLegs } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { HeightProfile } from "./HeightProfile";
import "./LegGround.css";

const metres = (value: number): string => `${Math.round(value).toLocaleString("en")} m`;

function warningOn({ length, profile, isPartlyCovered }: LegFacts, event: TimeOEvent): string | undefined {
  if (length === Infinity) return "The ground leaves no way.";
  if (isPartlyCovered) return "Part has no heights, and may hide climb.";
  return event.heights && profile.length === 0 ? "The heights do not cover this leg." : undefined;
}

/** A leg's length, climb and height profile. */
export function LegGround({ from, to }: { from: string; to: string }): ReactElement | undefined {
  const event = useEvent();
  const isReady = useEventRace() !== undefined;
  const { ways } = useLegs();
  const facts = useMemo(() => legFacts(event, from, to, ways), [event, from, to, ways]);
  if (!facts || from === to) return undefined;
  const { length, straight, climb, profile } = facts;
  const warning = warningOn(facts, event);

  return (
    <div className="leg-ground" role="group" aria-label={`Ground from ${from} to ${to}`}>
      {isReady ? (
        <div>
          <p>
            {length < Infinity && <strong>{metres(length)} </strong>}
            {metres(length) !== metres(straight) && (
              <span className="muted">{metres(straight)} straight</span>
            )}
          </p>
          {climb && (
            <p>
              Climb {metres(climb[0])} to {to}, {metres(climb[1])} back
            </p>
          )}
          {warning && <p className="leg-ground-warning">{warning}</p>}
        </div>
      ) : (
        <p className="muted">Working out the way…</p>
      )}
      {isReady && profile.length > 0 && <HeightProfile profile={profile} length={length} />}
    </div>
  );
}
