import { useState, type ReactElement } from "react";
import { groupInWords } from "../../../report/controlWords";
import { selectPlaces } from "../../../session/selectionStore";
import { Button } from "../../../ui/kit/Button";
import { GroupPopover } from "./GroupPopover";
import { groupInBrief, useGroups } from "./useGroups";

/** The event's groups, if it has any. A click selects a group's controls and opens it. */
export function GroupList(): ReactElement | undefined {
  const groups = useGroups();
  const [open, setOpen] = useState<number>();
  if (open !== undefined && open >= groups.length) setOpen(undefined);
  if (groups.length === 0) return undefined;

  return (
    <section className="group-list" aria-label="Groups">
      <span className="field-label">Groups</span>
      {groups.map((group, index) => (
        <GroupPopover
          key={index}
          index={open === index ? index : undefined}
          onOpen={() => {
            selectPlaces(group.controls);
            setOpen(index);
          }}
          onClose={() => setOpen((current) => (current === index ? undefined : current))}
        >
          <Button title={groupInWords(group)}>
            <span className="grid-text">{group.name}</span>{" "}
            <span className="muted">{groupInBrief(group)}</span>
          </Button>
        </GroupPopover>
      ))}
    </section>
  );
}
