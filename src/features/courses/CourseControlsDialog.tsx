import type { ReactElement } from "react";
import { codesOf } from "../../event/places";
import { counted } from "../../report/words";
import { closeDialog } from "../../session/dialogStore";
import { useEvent, useEventStore, useWholeEvent } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { Choice } from "../../ui/kit/Choice";
import { Dialog } from "../../ui/kit/Dialog";
import { chooseControls, deleteUnusedControls } from "./courseActions";
import { controlsInWords } from "./courseNews";
import "./courseDialogs.css";

/** Ticks the controls of the open course among all those of the event. */
export function CourseControlsDialog(): ReactElement {
  const [whole, event] = [useWholeEvent(), useEvent()];
  const course = useEventStore((state) => state.course);
  const [codes, chosen] = [codesOf(whole.controls), new Set(codesOf(event.controls))];
  const unused = codes.filter((code) => whole.courses?.every(({ controls }) => controls?.get(code) === null));
  const actions = (
    <>
      <Button onClick={() => chooseControls(codes, true)}>Tick all</Button>
      <Button onClick={() => chooseControls(codes, false)}>Tick none</Button>
      <Button look="primary" onClick={closeDialog}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Controls on ${course ?? event.name}`}
      description={
        codes.length === 0
          ? "The event has no controls yet. Add them on the map."
          : `${chosen.size} of ${counted(codes.length, "control")}. One that is left out stays on the other courses, and shows faintly on the map.`
      }
      actions={actions}
      onClose={closeDialog}
    >
      <div className="course-ticks" role="group" aria-label="Controls">
        {codes.map((code) => (
          <Choice
            key={code}
            type="checkbox"
            label={code}
            checked={chosen.has(code)}
            onChange={({ target }) => chooseControls([code], target.checked)}
          />
        ))}
      </div>
      {unused.length > 0 && (
        <p className="sunken course-unused">
          No course has {controlsInWords(unused)}.
          <Button onClick={() => deleteUnusedControls(unused)}>Delete from the event</Button>
        </p>
      )}
    </Dialog>
  );
}
