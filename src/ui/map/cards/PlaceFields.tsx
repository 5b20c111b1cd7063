import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { changeControls, removePlaces, renamePlace } from "../../../event/edits/placeEdits";
import type { Control } from "../../../event/event";
import { InputError } from "../../../event/InputError";
import { edit, useEvent } from "../../../store/eventStore";
import { useTimeStyle } from "../../../store/viewStore";
import { IconButton } from "../../kit/Button";
import { Field } from "../../kit/Field";
import { followRename } from "../mapStore";

function parsePoints(text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InputError("Points are a whole number, such as 20.");
  return Number(text);
}

interface PlaceFieldsProps {
  readonly codes: readonly string[];
  readonly onRemove: () => void;
}

/** One place's fields, or those that several controls can share. */
export function PlaceFields({ codes, onRemove }: PlaceFieldsProps): ReactElement {
  const event = useEvent();
  const timeStyle = useTimeStyle();
  const only = codes.length === 1 ? codes[0] : undefined;
  const controls = event.controls.filter((control) => codes.includes(control.code));
  const subject = only ?? `${controls.length} controls`;

  function rename(code: string, text: string): void {
    edit(`Rename ${code}`, (current) => renamePlace(current, code, text.trim()));
    followRename(text.trim());
  }

  function field(label: string, key: "points" | "opens" | "closes"): ReactElement {
    const isTime = key !== "points";
    const show = ({ [key]: value }: Control): string =>
      value === undefined ? "" : isTime ? timeStyle.format(value) : String(value);
    const read = (text: string): number | undefined =>
      !isTime ? parsePoints(text) : text.trim() === "" ? undefined : timeStyle.parse(text);
    const values = new Set(controls.map(show));
    return (
      <Field
        label={label}
        inputMode={isTime ? undefined : "numeric"}
        value={values.size > 1 ? "mixed" : show(controls[0])}
        placeholder={isTime ? "any" : undefined}
        onFocus={({ target }) => target.select()}
        onCommit={(text) =>
          edit(`Change ${subject}`, (current) => changeControls(current, codes, { [key]: read(text) }))
        }
      />
    );
  }

  return (
    <>
      {only === undefined ? (
        <strong className="map-card-count">{subject}</strong>
      ) : (
        <Field
          label={controls.length > 0 ? "Code" : only === event.start.code ? "Start code" : "Finish code"}
          value={only}
          onFocus={({ target }) => target.select()}
          onCommit={(text) => rename(only, text)}
        />
      )}
      {controls.length > 0 && (
        <>
          {field("Points", "points")}
          {field("Opens", "opens")}
          {field("Closes", "closes")}
        </>
      )}
      {only !== event.start.code && (
        <IconButton
          label={`Remove ${subject}`}
          icon={Trash2}
          onClick={() => {
            onRemove();
            edit(`Remove ${subject}`, (current) => removePlaces(current, codes));
          }}
        />
      )}
    </>
  );
}
