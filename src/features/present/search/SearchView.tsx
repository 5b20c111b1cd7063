import { GraduationCap } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { samples } from "../../../event/samples";
import { traceLimits, traceSearch } from "../../../insight/present/traceSearch";
import type { Result } from "../../../session/derived/derivedStore";
import { openSample } from "../../../storage/eventFiles";
import { Button } from "../../../ui/kit/Button";
import { ProgressChart } from "./ProgressChart";
import { Stepper } from "./Stepper";
import "./SearchView.css";

const lesson = samples.find(({ id }) => id === "lesson")!;

/** "How it was found". The result must have a route. */
export function SearchView({ result }: { result: Result }): ReactElement {
  const { race } = result;
  const trace = useMemo(() => traceSearch(race), [race]);
  if (typeof trace !== "string") return <Stepper result={result} steps={trace} />;
  return (
    <>
      <div className="search-chart">
        <ProgressChart result={result} />
      </div>
      <div className="present-side" role="group" aria-label="The search" tabIndex={0}>
        <p>
          The best score rises as routes are found. The most that any route could score falls as others are
          ruled out. Where the two meet, the route is proven best.
        </p>
        <section className="search-too-large">
          <h3>Too large to step through</h3>
          <p className="muted">
            Steps are shown for up to {traceLimits.controls} controls and {traceLimits.steps} steps. The
            lesson is small enough, and this event stays in My events.
          </p>
          <Button icon={GraduationCap} onClick={() => void openSample(lesson)}>
            Open the lesson
          </Button>
        </section>
      </div>
    </>
  );
}
