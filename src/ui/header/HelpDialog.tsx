import { Fragment, type ReactElement } from "react";
import { toolNames, tools } from "../../features/map/editing/tools";
import { closeDialog } from "../../session/dialogStore";
import { commandKey } from "../app/useShortcuts";
import { Dialog } from "../kit/Dialog";
import "./HelpDialog.css";

const keysByPlace = {
  "Keys anywhere": [
    [`${commandKey} Z`, "Undo"],
    [`${commandKey} Shift Z`, "Redo"],
    [`${commandKey} O`, "Open a file"],
    [`${commandKey} S`, "Save as a file"],
    [`${commandKey} V`, "Import copied cells. In the legs grid, paste times"],
    ["Delete", "Remove the selected controls"],
    ["Esc", "Take back what you are typing or dragging"],
    ["?", "Show this help"],
  ],
  "Keys on the map": [
    ...toolNames.map((name) => [tools[name].shortcut.toUpperCase(), `${tools[name].label} tool`]),
    ["Arrows", "Pan, or move the control in focus. Shift takes longer steps"],
    ["+ −", "Zoom in and out"],
    ["Enter", "Click at the cross, or edit the control in focus"],
    ["N P", "Go from the control in focus to the next or the previous"],
    ["Shift Enter", "Pick a second control, to edit the leg between them"],
  ],
  "Keys on the Ground tab": [
    ["Tab", "Go to a colour or symbol in the legend, and see where it is"],
    ["Enter", "Say what it is. On the map, pick the one at the cross"],
    ["Esc", "Go back to the legend"],
  ],
  "Keys on the timeline": [
    ["↑ ↓", "Go from a code to the one above or below"],
    ["Tab", "Go on to the ends of its window"],
    ["← →", "Move an end by a minute, or by 10 seconds with Shift"],
    [`${commandKey} ← →`, "Move the whole window"],
    ["PgUp PgDn", "Move an end by 10 minutes"],
    ["Home End", "Move an end as early or as late as it goes"],
    ["Delete", "Remove an end"],
  ],
  "Keys on the Plan tab": [
    ["Tab", "Go from the map to its controls"],
    ["Arrows N P", "Go to the next or the previous control"],
    ["Enter Space", "Add the control to the plan, or take it out"],
    [`${commandKey} Z`, "Undo in the plan"],
    [`${commandKey} Y`, "Redo in the plan"],
  ],
  "Keys in Present": [
    ["Space", "Play or pause"],
    ["← →", "Step back or on. With Shift, scrub"],
    ["Home End", "Go to the beginning or the end"],
    ["+ −", "Play faster or slower"],
  ],
};

function KeyLists(): ReactElement[] {
  return Object.entries(keysByPlace).map(([place, lines]) => (
    <Fragment key={place}>
      <h3>{place}</h3>
      <dl>
        {lines.map(([keys, action]) => (
          <Fragment key={keys}>
            <dt>
              {keys.split(" ").map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </Fragment>
        ))}
      </dl>
    </Fragment>
  ));
}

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
            Drop the map’s OCAD, Mapper or OpenStreetMap file with it, and legs follow the map.
          </li>
          <li>
            Under Map, open the club’s own map and choose Read the map. Check under Ground what was
            understood, draw what was missed, and add heights.
          </li>
          <li>Give them points and windows under Controls, and set the time limit under Event.</li>
          <li>Leg times are estimated. Type over them under Legs, in each direction.</li>
        </ol>
        <p>Type a time as 12, 12:30, 1:02:30, 90s or 1h 5m. A bare number is minutes.</p>
        <h3>What “proven best” means</h3>
        <p>
          No route scores more <em>with the leg times given</em>. An estimate knows only distance, climb and
          the ground that is read or drawn, so test-run the legs on the best route. “Best found” means that
          the search ended before it had a proof, and says how much a better route could gain at most.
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
