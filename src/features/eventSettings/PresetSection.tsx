import { useRef, useState, type ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { reasonOf } from "../../event/InputError";
import { presets, type Preset } from "../../event/presets";
import { changesInWords } from "../../report/rulesInWords";
import { edit, useEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { Section } from "./RuleField";

const groups = [...new Set(presets.map((preset) => preset.group))];

/** What the preset would change, or why it would change nothing. */
function preview(preset: Preset, event: TimeOEvent): { changes: string[]; note: string } {
  try {
    const changes = changesInWords(event, preset.apply(event));
    return { changes, note: changes.length > 0 ? "This will change:" : "The event follows these rules." };
  } catch (error) {
    return { changes: [], note: reasonOf(error) };
  }
}

export function PresetSection(): ReactElement {
  const event = useEvent();
  const [preset, setPreset] = useState<Preset>();
  const chooser = useRef<HTMLSelectElement>(null);
  const outcome = preset && preview(preset, event);

  function apply({ title, apply }: Preset): void {
    noticeRefusal(() => edit(`Apply ${title}`, apply));
    chooser.current?.focus();
  }

  return (
    <Section title="Rules in common use">
      <div className="field-row event-preset-choice">
        <div className="field">
          <select
            ref={chooser}
            aria-label="Preset"
            value={preset?.title ?? ""}
            onChange={(change) => setPreset(presets.find(({ title }) => title === change.target.value))}
          >
            <option value="">Choose a preset…</option>
            {groups.map((group) => (
              <optgroup key={group} label={group}>
                {presets
                  .filter((other) => other.group === group)
                  .map(({ title }) => (
                    <option key={title}>{title}</option>
                  ))}
              </optgroup>
            ))}
          </select>
        </div>
        <Button look="primary" disabled={!outcome?.changes.length} onClick={() => preset && apply(preset)}>
          Apply
        </Button>
      </div>
      <div aria-live="polite" className="sunken event-preset-preview">
        {outcome && (
          <>
            <p>{preset.summary}</p>
            <p className="small-print">{outcome.note}</p>
            <ul>
              {outcome.changes.map((change) => (
                <li key={change}>{change}</li>
              ))}
            </ul>
          </>
        )}
      </div>
    </Section>
  );
}
