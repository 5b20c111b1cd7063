import { Toolbar } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";
import { Button } from "../../../ui/kit/Button";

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
