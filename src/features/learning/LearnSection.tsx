import { GraduationCap } from "lucide-react";
import { useId, type ReactElement } from "react";
import { removeLearned, setLearned } from "../../event/edits/learnedEdits";
import type { TimeOEvent } from "../../event/event";
import type { LearnedLegs } from "../../event/learned";
import { isLearnedFrom } from "../../legs/learned/isLearnedFrom";
import type { Learning } from "../../legs/learned/learnLegs";
import { learnedInWords, teachersInWords, typedOverInWords } from "../../report/learnedWords";
import { counted } from "../../report/words";
import { useReview } from "../../session/derived/reviewing";
import { editWhole, useEventStore } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { showGround } from "../ground/groundStore";
import { FitTable } from "./FitTable";
import { keepingFocus } from "./keepingFocus";
import { KeepSpeeds } from "./KeepSpeeds";
import { TrialBars } from "./TrialBars";
import "./learning.css";

const [use, stop] = ["Use the learned times", "Stop using the learned times"];

const typedInWords = (event: TimeOEvent, learned: LearnedLegs): string =>
  typedOverInWords(event, learned) ?? "A time that you type still wins.";

function Offer({ event, learning }: { event: TimeOEvent; learning: Learning }): ReactElement {
  const { learned } = learning;
  const take = (): void => noticeRefusal(() => editWhole(use, (open) => setLearned(open, learning)));
  return (
    <>
      <p>
        <strong>{counted(learned.legs.length, "leg")}</strong> can take their times from{" "}
        {teachersInWords(learned)}, with mistakes and waiting left out. {typedInWords(event, learned)} Other
        legs get a better estimate, from the figures below.
      </p>
      <div className="learning-buttons">
        <Button look="primary" icon={GraduationCap} onClick={keepingFocus(take)}>
          {use}
        </Button>
      </div>
      <p className="small-print">
        The review uses them already. This gives them to the event too, for its best route, likely finish and
        plans{event.learned && ", in place of those that it has learned before"}. Undo takes it back.
      </p>
      <TrialBars trial={learned.trial} />
      <FitTable event={event} offered={{ title: "Learned", ...learning }} />
    </>
  );
}

function NoReadMap({ event }: { readonly event: TimeOEvent }): ReactElement {
  return (
    <div className="sunken learning-box">
      <p>
        For your next event here, type these figures under Event. With a map that Time-O has read, it also
        learns the speeds of paths and greens, and can keep them all for that map.
      </p>
      {event.map && (
        <div className="learning-buttons">
          <Button onClick={showGround}>Go to Ground</Button>
        </div>
      )}
    </div>
  );
}

function InUse({ event, learned }: { event: TimeOEvent; learned: LearnedLegs }): ReactElement {
  const hasReadMap = event.map && (event.ground?.grid ?? event.ground?.streets);
  return (
    <>
      <p>
        <strong>The event uses the learned times.</strong> {learnedInWords(learned)}{" "}
        {typedInWords(event, learned)}
      </p>
      <TrialBars trial={learned.trial} />
      <FitTable event={event} />
      {/* Away from where the offer's button was, so that a double click does not take it back. */}
      <div className="learning-buttons">
        <Button onClick={keepingFocus(() => editWhole(stop, removeLearned))}>{stop}</Button>
      </div>
      <p className="small-print">Legs are then estimated again, with the figures above.</p>
      {hasReadMap ? <KeepSpeeds /> : <NoReadMap event={event} />}
    </>
  );
}

function Lesson(): ReactElement {
  const event = useEventStore((state) => state.whole);
  const { value, status, wasStopped } = useReview();
  const splits = value?.review.splits;
  if (event.learned && isLearnedFrom(event, event.results?.runners ?? []))
    return <InUse event={event} learned={event.learned} />;
  if (splits?.learning) return <Offer event={event} learning={splits.learning} />;
  if (status === "failed" || (wasStopped && !splits))
    return <p className="muted">The review ended before the leg times were learned.</p>;
  if (!splits && status !== "done") return <p className="muted">Learning from the splits…</p>;
  return (
    <p className="muted">
      These results have no time for any leg of this event, so they teach nothing. Results with split times
      do, from a score event or from line courses on the same controls.
    </p>
  );
}

/** Offers the leg times that the results teach, and shows the fit. */
export function LearnSection(): ReactElement {
  const id = useId();
  return (
    <section className="learning" aria-labelledby={id} tabIndex={-1}>
      <h2 id={id}>Real leg times</h2>
      <Lesson />
    </section>
  );
}
