import { Toolbar } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "../../../ui/kit/Button";
import { toolNames, tools } from "../editing/tools";
import { chooseTool, useMapStore } from "../mapStore";

export function ToolBar(): ReactElement {
  const active = useMapStore((state) => state.tool);
  return (
    <Toolbar.Root className="raised map-tools" aria-label="Map tools">
      {toolNames.map((name) => {
        const { label, icon, shortcut } = tools[name];
        return (
          <ToolButton
            key={name}
            label={label}
            icon={icon}
            title={`${label} (${shortcut.toUpperCase()})`}
            aria-keyshortcuts={shortcut}
            aria-pressed={name === active}
            onClick={() => chooseTool(name)}
          />
        );
      })}
    </Toolbar.Root>
  );
}

/** A button of a bar on the map. A narrow map shows its label only while it is pressed. */
export function ToolButton({
  label,
  ...rest
}: ComponentProps<typeof Button> & { readonly label: string }): ReactElement {
  return (
    <Toolbar.Button asChild>
      <Button look="quiet" title={label} aria-label={label} {...rest}>
        <span>{label}</span>
      </Button>
    </Toolbar.Button>
  );
}
