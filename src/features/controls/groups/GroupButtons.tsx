import { Link2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import { addToGroup, makeGroup } from "../../../event/edits/groupEdits";
import { groupInWords } from "../../../report/controlWords";
import { edit } from "../../../session/eventStore";
import { noticeRefusal } from "../../../session/noticeStore";
import { Button } from "../../../ui/kit/Button";
import { Menu, MenuItem } from "../../../ui/kit/Menu";
import { nameOf } from "../controlActions";
import { GroupPopover } from "./GroupPopover";
import { isGroupOf, useGroups } from "./useGroups";

interface SelectionProps {
  /** Of the selected controls. */
  readonly codes: readonly string[];
}

/** Makes a group of the controls and opens it. If they are one already, it opens that. */
export function GroupButton({ codes }: SelectionProps): ReactElement {
  const groups = useGroups();
  const [index, setIndex] = useState<number>();

  function open(): void {
    const known = groups.findIndex((group) => isGroupOf(group, codes));
    if (known < 0) edit(`Group ${nameOf(codes)}`, (event) => makeGroup(event, codes));
    setIndex(known < 0 ? groups.length : known);
  }

  return (
    <GroupPopover index={index} onOpen={() => noticeRefusal(open)} onClose={() => setIndex(undefined)}>
      <Button look="quiet" icon={Link2} title="Give a bonus for all of these, or let only the best count">
        Group
      </Button>
    </GroupPopover>
  );
}

/** Offers the groups that lack any of the controls, where there are some. */
export function JoinMenu({ codes }: SelectionProps): ReactElement | undefined {
  const open = [...useGroups().entries()].filter(([, { controls }]) =>
    codes.some((code) => !controls.includes(code)),
  );
  if (open.length === 0) return undefined;

  function join(index: number, name: string): void {
    edit(`Add ${nameOf(codes)} to group ${name}`, (event) => addToGroup(event, index, codes));
  }

  return (
    <Menu label="Add to group" button={{ className: undefined }}>
      {open.map(([index, group]) => (
        <MenuItem
          key={index}
          hint={groupInWords(group)}
          onSelect={() => noticeRefusal(() => join(index, group.name))}
        >
          {group.name}
        </MenuItem>
      ))}
    </Menu>
  );
}
