import { Toolbar } from "radix-ui";
import type { ReactElement } from "react";
import { toolNames, tools } from "../editing/tools";
import { chooseTool, useMapStore } from "../mapStore";
import { ToolButton } from "./ToolButton";

export function ToolBar(): ReactElement {
  const active = useMapStore((state) => state.tool);
  return (
    <Toolbar.Root className="map-panel map-tools" aria-label="Map tools">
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
