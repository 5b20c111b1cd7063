import type { ReactElement } from "react";
import { closeDialog } from "../../session/dialogStore";
import { Dialog } from "../kit/Dialog";
import { KeyLists } from "./KeyLists";
import "./HelpDialog.css";

export function HelpDialog(): ReactElement {
  return (
    <Dialog
      title="Help"
      description="Time-O finds the best route of a score event."
      wide
      onClose={closeDialog}
    >
      <div className="help" role="group" aria-label="Help text" tabIndex={0}>
        <h3>How to start</h3>
        <ol>
          <li>Choose File, New event. Or try the Lesson in the same menu.</li>
          <li>
            Place the start and the controls on the map, or drop a course file or a spreadsheet on the page.
          </li>
          <li>Under Map, open the club’s own map, draw lakes, fences and paths, and add heights.</li>
          <li>Give them points and windows under Controls, and set the time limit under Event.</li>
          <li>Leg times are estimated. Type over them under Legs, in each direction.</li>
        </ol>
        <p>Type a time as 12, 12:30, 1:02:30, 90s or 1h 5m. A bare number is minutes.</p>
        <h3>What “proven best” means</h3>
        <p>
          No route scores more <em>with the leg times given</em>. An estimate knows only distance, climb and
          the terrain that is drawn, so test-run the legs on the best route. “Best found” means that the
          search ended before it had a proof, and says how much a better route could gain at most.
        </p>
        <h3>Where your work is</h3>
        <p>
          Every edit is saved in this browser, and no event is sent anywhere. Clearing the browser’s data
          removes your events, so use File, Save as a file to keep or share one.
        </p>
        <KeyLists />
      </div>
    </Dialog>
  );
}
