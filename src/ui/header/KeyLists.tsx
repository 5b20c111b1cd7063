import { Fragment, type ReactElement } from "react";
import { toolNames, tools } from "../../features/map/editing/tools";
import { commandKey } from "../app/useShortcuts";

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
  "Keys on the timeline": [
    ["↑ ↓", "Go from a code to the one above or below"],
    ["Tab", "Go on to the ends of its window"],
    ["← →", "Move an end by a minute, or by 10 seconds with Shift"],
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

export function KeyLists(): ReactElement[] {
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
