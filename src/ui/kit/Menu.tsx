import { Check, ChevronDown, type LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { Button } from "./Button";
import "./Menu.css";

interface MenuProps {
  /** The words on the button that opens the menu. */
  readonly label: string;
  readonly button?: ComponentProps<typeof Button>;
  readonly children: ReactNode;
}

export function Menu({ label, button, children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button look="quiet" className="header-menu" {...button}>
          <span>{label}</span>
          <ChevronDown size={14} aria-hidden />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        {/* The menu is drawn outside the landmarks of the page, so it gets its own. */}
        <section aria-label="Menu">
          <DropdownMenu.Content
            className="raised menu"
            align="start"
            sideOffset={4}
            collisionPadding={8}
            loop
          >
            {children}
          </DropdownMenu.Content>
        </section>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  /** A second, quieter line. */
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, children, ...rest }: MenuItemProps): ReactElement {
  return (
    <DropdownMenu.Item className="menu-item" {...rest}>
      {Icon && <Icon size={16} aria-hidden />}
      <span className="menu-item-text">
        {children}
        {hint && <small className="hint">{hint}</small>}
      </span>
    </DropdownMenu.Item>
  );
}

interface MenuChoiceProps {
  readonly label: string;
  readonly options: readonly { readonly name: string; readonly hint?: string }[];
  readonly chosen: string | undefined;
  readonly onChoose: (name: string) => void;
}

/** Items of which one is ticked. */
export function MenuChoice({ label, options, chosen, onChoose }: MenuChoiceProps): ReactElement {
  return (
    <DropdownMenu.RadioGroup aria-label={label} value={chosen} onValueChange={onChoose}>
      {options.map(({ name, hint }) => (
        <DropdownMenu.RadioItem key={name} className="menu-item" value={name}>
          <Check size={16} visibility={name === chosen ? undefined : "hidden"} aria-hidden />
          <span className="menu-item-text">
            {name}
            {hint && <small className="hint">{hint}</small>}
          </span>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

export function MenuLabel({ children }: { readonly children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="small-print menu-label">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
