import { CircleMinus } from "lucide-react";
import type { ReactElement } from "react";
import { fieldText } from "../../../event/controlFields";
import { listedWindows } from "../../../event/edits/windowEdits";
import type { Control } from "../../../event/event";
import { useTimeStyle } from "../../../session/viewStore";
import { IconButton } from "../../../ui/kit/Button";
import { Field } from "../../../ui/kit/Field";
import { removeWindowAt, typeField } from "../../controls/controlActions";

const fields = [
  ["points", "Points"],
  ["opens", "Opens"],
  ["closes", "Closes"],
] as const;

/** A row for each of a control's windows, under one line of labels. */
export function WindowFields({ control }: { readonly control: Control }): ReactElement {
  const style = useTimeStyle();
  const { code } = control;

  function remove(index: number, button: HTMLElement): void {
    // The button may be about to go.
    button.closest(".map-card")?.querySelector<HTMLElement>(".control-options button")?.focus();
    removeWindowAt({ code, index });
  }

  return (
    <div className="map-card-windows">
      {listedWindows(control).map((_, index) => (
        <div key={index} className="map-card-window" role="group" aria-label={`Window ${index + 1}`}>
          {fields.map(([field, label]) => (
            <Field
              key={field}
              name={field}
              label={label}
              hideLabel={index > 0}
              inputMode={field === "points" ? "numeric" : undefined}
              value={fieldText(control, field, style, index)}
              placeholder={field === "points" ? undefined : "any"}
              onFocus={({ target }) => target.select()}
              onCommit={(text) => typeField({ codes: [code], field, text, window: { code, index } }, style)}
            />
          ))}
          <IconButton
            label={`Remove window ${index + 1} of ${code}`}
            icon={CircleMinus}
            onClick={({ currentTarget }) => remove(index, currentTarget)}
          />
        </div>
      ))}
    </div>
  );
}
