import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { sharedText, type ControlField } from "../../../event/controlFields";
import { counted } from "../../../report/words";
import { useEvent } from "../../../session/eventStore";
import { useTimeStyle } from "../../../session/viewStore";
import { IconButton } from "../../../ui/kit/Button";
import { Field } from "../../../ui/kit/Field";
import { removeCodes, typeCode, typeField } from "../../controls/controlActions";
import { keepCardOpen } from "../mapStore";
import { WindowFields } from "./WindowFields";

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
  const windowed = only === undefined ? undefined : controls.find(({ windows }) => windows);
  const subject = only ?? counted(controls.length, "control");

  function fieldFor(label: string, field: ControlField): ReactElement {
    return (
      <Field
        label={label}
        inputMode={field === "points" ? "numeric" : undefined}
        value={sharedText(controls, field, timeStyle) ?? "mixed"}
        placeholder={field === "points" ? undefined : "any"}
        onFocus={({ target }) => target.select()}
        onCommit={(text) => typeField({ codes, field, text }, timeStyle)}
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
          onCommit={(text) => {
            typeCode(only, text);
            keepCardOpen();
          }}
        />
      )}
      {windowed && <WindowFields control={windowed} />}
      {controls.length > 0 && !windowed && (
        <>
          {fieldFor("Points", "points")}
          {fieldFor("Opens", "opens")}
          {fieldFor("Closes", "closes")}
        </>
      )}
      {only !== event.start.code && (
        <IconButton
          label={`Remove ${subject}`}
          icon={Trash2}
          onClick={() => {
            onRemove();
            removeCodes(codes);
          }}
        />
      )}
    </>
  );
}
