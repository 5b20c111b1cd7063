import { ChevronDown } from "lucide-react";
import { Popover } from "radix-ui";
import { useState, type ReactElement } from "react";
import type { PointsScheme } from "../../event/edits/pointsFromCodes";
import type { Control } from "../../event/event";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { takePointsFromCodes } from "./controlActions";
import { SharedField } from "./SharedField";

interface PointsMenuProps {
  readonly controls: readonly Control[];
  /** Whether `controls` is the selection, or all there are. */
  readonly isSelection: boolean;
}

export function PointsMenu({ controls, isSelection }: PointsMenuProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const title = isSelection ? `Points of the ${controls.length} selected controls` : "Points of all controls";

  function take(scheme: PointsScheme): void {
    noticeRefusal(() =>
      takePointsFromCodes(
        scheme,
        controls.map(({ code }) => code),
      ),
    );
    setOpen(false);
  }

  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button disabled={controls.length === 0}>
          Set points <ChevronDown size={14} aria-hidden />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="raised points-menu"
          aria-label={title}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // A press elsewhere closes the menu without blurring its field, which would lose what was typed.
          onPointerDownOutside={() => document.querySelector<HTMLElement>(".points-menu input")?.blur()}
        >
          <strong>{title}</strong>
          <Button onClick={() => take("tens-down")}>
            Code, down to tens <span className="muted">57 → 50</span>
          </Button>
          <Button onClick={() => take("tens-up")}>
            Code, up to tens <span className="muted">57 → 60</span>
          </Button>
          <SharedField label="The same for all" field="points" controls={controls} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
