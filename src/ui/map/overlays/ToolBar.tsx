import { Toolbar } from "radix-ui";
import type { ReactElement } from "react";
import { Button } from "../../kit/Button";
import { toolNames, tools } from "../editing/tools";
import { chooseTool, useMapStore } from "../mapStore";

export function ToolBar(): ReactElement {
  const active = useMapStore((state) => state.tool);
  return (
    <Toolbar.Root className="map-panel map-tools" aria-label="Map tools">
      {toolNames.map((name) => {
        const { label, icon, shortcut } = tools[name];
        return (
          <Toolbar.Button key={name} asChild>
            <Button
              look="quiet"
              icon={icon}
              title={`${label} (${shortcut.toUpperCase()})`}
              aria-label={label}
              aria-keyshortcuts={shortcut}
              aria-pressed={name === active}
              onClick={() => chooseTool(name)}
            >
              <span>{label}</span>
            </Button>
          </Toolbar.Button>
        );
      })}
    </Toolbar.Root>
  );
}
