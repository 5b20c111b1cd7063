import { useState, type ReactElement } from "react";
import { setResults } from "../../event/edits/resultEdits";
import type { TimeOEvent } from "../../event/event";
import type { EventResults } from "../../event/results";
import { classesIn, classesWithoutCourse } from "../../event/resultsByCourse";
import { coursesRunInWords, withoutCourseInWords } from "../../report/classWords";
import { counted } from "../../report/words";
import { closeDialog } from "../../session/dialogStore";
import { Button } from "../../ui/kit/Button";
import { Caution } from "../../ui/kit/Caution";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import { applyResults, namesOf, useResultsImportStore } from "./resultsImportStore";
import "./ResultsDialog.css";

const runnersIn = ({ runners }: EventResults): string => counted(runners.length, "runner");

function joinInWords(had: EventResults, found: EventResults, joined: EventResults): string {
  const twice = had.runners.length + found.runners.length - joined.runners.length;
  const repeats =
    twice > 0 ? ` It has ${counted(twice, "run")} of these already, and none counts twice.` : "";
  return `The event will have ${runnersIn(joined)}.${repeats}`;
}

function CoursesRun({ whole }: { readonly whole: TimeOEvent }): ReactElement {
  const [matched, unmatched] = [coursesRunInWords(classesIn(whole)), classesWithoutCourse(whole)];
  return (
    <>
      {matched && <p>{matched}</p>}
      {unmatched.length > 0 && (
        <Caution>{withoutCourseInWords(unmatched)} You can match them to courses in the Results tab.</Caution>
      )}
    </>
  );
}

export function ResultsDialog(): ReactElement | null {
  const pending = useResultsImportStore((state) => state.pending);
  const [wantsReplacing, setWantsReplacing] = useState(false);
  if (!pending) return null;
  const { files, preview, open, openAsCourse } = pending;
  const { results, joined, warnings } = preview;
  const [summary, ...notes] = preview.notes;
  const chosen = typeof joined === "object" && !wantsReplacing ? joined : results;

  const actions = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button look="primary" onClick={() => applyResults(chosen)}>
        {joined && chosen === results ? "Replace results" : "Add results"}
      </Button>
    </>
  );
  return (
    <Dialog title="Results" description={`For “${open.name}”.`} actions={actions} onClose={closeDialog}>
      <div className="results-preview">
        {openAsCourse && (
          <Caution>
            <p>This can be read as results, or as a course.</p>
            <Button onClick={() => (closeDialog(), void openAsCourse())}>Import as a course</Button>
          </Caution>
        )}
        <div>
          <h3>{results.format}</h3>
          <p className="muted">{namesOf(files)}</p>
        </div>
        <p role="status">{summary}</p>
        {notes.length > 0 && (
          <ul>
            {notes.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        )}
        {open.courses && <CoursesRun whole={setResults(open, chosen)} />}
        {warnings.map((warning, index) => (
          <Caution key={index}>{warning}</Caution>
        ))}
        {open.results?.madeUp && <p>They take the place of the made-up results.</p>}
        {open.results && joined && (
          <div className="results-preview" role="radiogroup" aria-label="The results that the event has">
            <Choice
              type="radio"
              name="joining"
              label={`Add to the ${runnersIn(open.results)} that the event has`}
              hint={typeof joined === "string" ? joined : joinInWords(open.results, results, joined)}
              disabled={typeof joined === "string"}
              checked={chosen !== results}
              onChange={() => setWantsReplacing(false)}
            />
            <Choice
              type="radio"
              name="joining"
              label="Replace them"
              hint="For a corrected list."
              checked={chosen === results}
              onChange={() => setWantsReplacing(true)}
            />
          </div>
        )}
        <p className="hint">
          Only names, clubs, classes and the runs are kept, in this browser. No link holds them, and saving a
          file asks first.
        </p>
      </div>
    </Dialog>
  );
}
