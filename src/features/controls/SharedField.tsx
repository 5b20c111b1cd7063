import type { ReactElement } from "react";
import { sharedText, type ControlField } from "../../event/controlFields";
import type { Control } from "../../event/event";
import { useTimeStyle } from "../../session/viewStore";
import { Field } from "../../ui/kit/Field";
import { typeField } from "./controlActions";

interface SharedFieldProps {
  readonly label: string;
  readonly field: ControlField;
  readonly controls: readonly Control[];
}

/** One field of several controls. It shows their value where they agree, and sets them all in one step. */
export function SharedField({ label, field, controls }: SharedFieldProps): ReactElement {
  const style = useTimeStyle();
  const shared = sharedText(controls, field, style);
  return (
    <Field
      label={label}
      value={shared ?? ""}
      placeholder={shared === undefined ? "Mixed" : undefined}
      onCommit={(text) => typeField({ codes: controls.map(({ code }) => code), field, text }, style)}
    />
  );
}
