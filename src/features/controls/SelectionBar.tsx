import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Control } from "../../event/event";
import { selectPlaces } from "../../session/selectionStore";
import { IconButton } from "../../ui/kit/Button";
import { SharedField } from "./SharedField";

export function SelectionBar({ controls }: { readonly controls: readonly Control[] }): ReactElement {
  return (
    <section className="selection-bar" aria-label="Selected controls">
      <header>
        <p>
          <strong>{controls.length} controls selected.</strong> What you type changes them all.
        </p>
        <IconButton label="Select none" icon={X} onClick={() => selectPlaces([])} />
      </header>
      <div key={JSON.stringify(controls.map(({ code }) => code))} className="selection-bar-fields">
        <SharedField label="Points" field="points" controls={controls} />
        <SharedField label="Opens" field="opens" controls={controls} />
        <SharedField label="Closes" field="closes" controls={controls} />
      </div>
    </section>
  );
}
