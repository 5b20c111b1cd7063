import { Plus } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Control } from "../../event/event";
import { codesOf } from "../../event/places";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { Choice } from "../../ui/kit/Choice";
import { addWindowTo, makeCompulsory } from "./controlActions";
import { GroupButton, JoinMenu } from "./groups/GroupButtons";
import { idleWindow } from "./idleWindow";
import "./ControlOptions.css";

interface ControlOptionsProps {
  /** The selected ones, at least one. */
  readonly controls: readonly Control[];
  /** Told the new window's place in the list, to put the cursor there. */
  readonly onWindowAdded?: (index: number) => void;
  readonly children?: ReactNode;
}

/** The rules that few controls have, in one line under the table or on the map's card. */
export function ControlOptions({ controls, onWindowAdded, children }: ControlOptionsProps): ReactElement {
  const codes = codesOf(controls);
  const only = controls.length === 1 ? controls[0] : undefined;
  const compulsoryCount = controls.filter(({ compulsory }) => compulsory).length;
  const idle = only && idleWindow(only);

  function addWindow({ code, windows }: Control): void {
    addWindowTo(code);
    onWindowAdded?.(windows?.length ?? 1);
  }

  return (
    <div className="control-options">
      <Choice
        type="checkbox"
        label="Compulsory"
        title="A route that does not punch it is not legal"
        checked={compulsoryCount === controls.length}
        ref={(box) => {
          if (box) box.indeterminate = compulsoryCount > 0 && compulsoryCount < controls.length;
        }}
        onChange={({ target }) => makeCompulsory(codes, target.checked)}
      />
      {only ? (
        <Button
          look="quiet"
          icon={Plus}
          title="The control scores once, the most of any window in which the runner is there"
          onClick={() => noticeRefusal(() => addWindow(only))}
        >
          Add another window
        </Button>
      ) : (
        <GroupButton codes={codes} />
      )}
      {children}
      <JoinMenu codes={codes} />
      {idle !== undefined && (
        <p className="small-print">Window {idle + 1} adds nothing yet: another is open then, for no less.</p>
      )}
    </div>
  );
}
