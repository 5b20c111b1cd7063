import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactElement, type ReactNode } from "react";
import { IconButton } from "./Button";
import { Notices } from "./Notices";
import "./Dialog.css";

interface DialogProps {
  readonly title: string;
  readonly description?: string;
  /** Buttons for the foot of the dialog. */
  readonly actions?: ReactNode;
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** A menu item is gone by the time its dialog closes, so the menu's button stands in for it. */
function findOpener(): Element | null {
  const menuButton = document.activeElement?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return menuButton ? document.getElementById(menuButton) : document.activeElement;
}

/** Escape in a field that is being typed in takes back the typing, and leaves the dialog open. */
function spareTyping(press: KeyboardEvent): void {
  if (press.target instanceof Element && press.target.matches("[data-dirty]")) press.preventDefault();
}

/** A modal dialog, open for as long as it is rendered. An element marked `data-autofocus` gets the focus. */
export function Dialog({ title, description, actions, wide, onClose, children }: DialogProps): ReactElement {
  const [opener] = useState(findOpener);

  function takeFocus(opening: Event): void {
    const dialog = opening.target as HTMLElement;
    const first = dialog.querySelector<HTMLElement>("[data-autofocus]") ?? dialog;
    opening.preventDefault();
    first.focus();
    if (first instanceof HTMLInputElement) first.select();
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-overlay" />
        <Radix.Content
          className="raised dialog"
          data-wide={wide ? "" : undefined}
          {...(description ? {} : { "aria-describedby": undefined })}
          onEscapeKeyDown={spareTyping}
          onOpenAutoFocus={takeFocus}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className="dialog-head">
            <div>
              <Radix.Title className="dialog-title">{title}</Radix.Title>
              {description && <Radix.Description className="muted">{description}</Radix.Description>}
            </div>
            <IconButton label="Close" icon={X} onClick={onClose} />
          </div>
          <div className="dialog-body">{children}</div>
          <Notices place="dialog" />
          {actions && <div className="dialog-actions">{actions}</div>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
