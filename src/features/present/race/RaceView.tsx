import { Flag } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { momentsOf } from "../../../insight/present/runnerAt";
import type { Solution } from "../../../rules/solution";
import { useLegs } from "../../../session/derived/derivedStore";
import { useEvent } from "../../../session/eventStore";
import { useTimeStyle, useViewStore } from "../../../session/viewStore";
import { Button } from "../../../ui/kit/Button";
import { useMyPlan } from "../../plan/planStore";
import { NothingToShow, ShowBestButton } from "../NothingToShow";
import { StageMap } from "../stage/StageMap";
import { Transport } from "../Transport";
import { RaceDrawing } from "./RaceDrawing";
import { Scoreboard, type Entrant } from "./Scoreboard";
import "./RaceView.css";

/** The best route and my plan, as far as each is there to be shown. */
export function RaceView({ best }: { best: Solution | undefined }): ReactElement {
  const event = useEvent();
  const { seconds, ways } = useLegs();
  const plan = useMyPlan();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [wantsPlan, setWantsPlan] = useState(true);

  const entrants = useMemo((): Entrant[] => {
    const bestName = best?.status === "optimal" ? "Best route" : "Best found, not proven";

    const hasOwnPace = plan?.race.legs.seconds.some((time, leg) => time !== seconds[leg]);
    const planName = hasOwnPace ? "My plan, at my pace" : "My plan";
    return [
      ...(best ? [{ kind: "best", name: bestName, route: best } as const] : []),
      ...(plan && (wantsPlan || !best) ? [{ kind: "plan", name: planName, route: plan.route } as const] : []),
    ];
  }, [seconds, best, plan, wantsPlan]);

  const stops = useMemo(() => momentsOf(entrants.map(({ route }) => route)), [entrants]);
  const { format } = useTimeStyle();

  if (entrants.length === 0) return <NothingToShow />;
  return (
    <>
      <StageMap event={event} ways={ways}>
        {(scene) => <RaceDrawing scene={scene} entrants={entrants} />}
      </StageMap>
      <div className="present-side race-side" role="group" aria-label="Scoreboard" tabIndex={0}>
        <Scoreboard event={event} entrants={entrants} />

        {isBestHidden && <ShowBestButton />}
        {best && plan && (
          <Button icon={Flag} aria-pressed={wantsPlan} onClick={() => setWantsPlan(!wantsPlan)}>
            Race my plan
          </Button>
        )}
        {!plan && <p className="muted race-hint">Draw a plan in the Plan tab to race it here.</p>}
      </div>
      <Transport stops={stops} mayGlide label="Race time" describe={format} />
    </>
  );
}
