import { X } from "lucide-react";
import { Popover } from "radix-ui";
import type { KeyboardEvent, ReactElement } from "react";
import {
  dissolveGroup,
  renameGroup,
  setCountBest,
  setGroupBonus,
  takeFromGroup,
} from "../../../event/edits/groupEdits";
import type { Group } from "../../../event/event";
import { parsePoints } from "../../../event/numbers";
import { groupInWords } from "../../../report/controlWords";
import { edit } from "../../../session/eventStore";
import { Button } from "../../../ui/kit/Button";
import { commitTyping } from "../../../ui/kit/Field";
import { RuleField } from "../../eventSettings/RuleField";
import { useGroups } from "./useGroups";
import "./GroupPopover.css";

interface GroupFieldsProps {
  readonly group: Group;
  readonly index: number;
  readonly onClose: () => void;
}

function GroupFields({ group, index, onClose }: GroupFieldsProps): ReactElement {
  const { name, controls, bonus, countBest } = group;

  function takeOut(code: string, button: HTMLElement): void {
    // The button is about to go, and with the last one the group.
    if (controls.length === 1) onClose();
    else button.closest<HTMLElement>(".group-popover")?.focus();
    edit(`Take ${code} out of group ${name}`, (event) => takeFromGroup(event, index, [code]));
  }

  function dissolve(): void {
    onClose();
    edit(`Dissolve group ${name}`, (event) => dissolveGroup(event, index));
  }

  return (
    <>
      <RuleField label="Group name" value={name} change={(event, text) => renameGroup(event, index, text)} />
      <div className="field-row">
        <RuleField
          label="Bonus for all"
          editName={`bonus of group ${name}`}
          placeholder="None"
          hint="Points for punching all"
          inputMode="numeric"
          value={bonus ? String(bonus) : ""}
          change={(event, text) => setGroupBonus(event, index, text ? parsePoints(text) : undefined)}
        />
        <RuleField
          label="Only the best count"
          editName={`count of group ${name}`}
          placeholder="How many?"
          hint="1 is “either of these”"
          inputMode="numeric"
          value={countBest === undefined ? "" : String(countBest)}
          change={(event, text) => setCountBest(event, index, text ? Number(text) : undefined)}
        />
      </div>
      <ul className="group-members" aria-label="Controls of the group">
        {controls.map((code) => (
          <li key={code}>
            <Button
              aria-label={`Take ${code} out`}
              title={`Take ${code} out of the group`}
              onClick={({ currentTarget }) => takeOut(code, currentTarget)}
            >
              <span className="grid-text">{code}</span> <X size={12} aria-hidden />
            </Button>
          </li>
        ))}
      </ul>
      <p className="small-print" aria-live="polite">
        {groupInWords(group)}
      </p>
      <footer>
        <Button title="The controls stay" onClick={dissolve}>
          Dissolve group
        </Button>
        <Button look="primary" onClick={() => hasRefusal() || onClose()}>
          Done
        </Button>
      </footer>
    </>
  );
}

/** A bad entry stays in sight with its reason, until it is mended or Escape gives it up. */
const hasRefusal = (): boolean => document.querySelector(".group-popover [aria-invalid=true]") !== null;

/** Plain keys are not for the page behind, where Delete removes the selected controls and a letter picks a tool. */
function keepKey(press: KeyboardEvent): void {
  if (!press.ctrlKey && !press.metaKey) press.stopPropagation();
}

interface GroupPopoverProps {
  /** Of the group that is open, if one is. */
  readonly index: number | undefined;
  readonly onOpen: () => void;
  readonly onClose: () => void;
  /** The button that opens it. */
  readonly children: ReactElement;
}

/** Edits a group beside its button, so that the route can be seen to follow. */
export function GroupPopover({ index, onOpen, onClose, children }: GroupPopoverProps): ReactElement {
  const groups = useGroups();
  const group = index === undefined ? undefined : groups.at(index);
  return (
    <Popover.Root open={group !== undefined} onOpenChange={(isOpen) => (isOpen ? onOpen() : onClose())}>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      {group && index !== undefined && (
        <Popover.Portal>
          <Popover.Content
            className="raised group-popover"
            aria-label={`Group ${group.name}`}
            side="top"
            align="start"
            sideOffset={4}
            collisionPadding={8}
            onKeyDown={keepKey}
            // A press elsewhere closes it without blurring its field, which would lose what was typed.
            onPointerDownOutside={commitTyping}
          >
            <GroupFields group={group} index={index} onClose={onClose} />
          </Popover.Content>
        </Popover.Portal>
      )}
    </Popover.Root>
  );
}
