import type { ReactElement } from "react";
import { InputError } from "../../event/InputError";
import { parseNumber } from "../../event/numbers";
import type { Measures } from "../../geo/placing/placeByHand";
import { Field } from "../../ui/kit/Field";

const fields = {
  scale: { label: "Map scale, 1 to", placeholder: "10000", least: 100, most: 1_000_000 },
  dotsPerInch: { label: "Resolution in dots per inch", placeholder: "300", least: 10, most: 10_000 },
  metres: { label: "Distance between the ends, in metres", placeholder: "500", least: 1, most: 1_000_000 },
};

interface MeasureFieldsProps {
  readonly names: readonly (keyof typeof fields)[];
  readonly measures: Measures;
  readonly onChange: (change: Partial<Measures>) => void;
}

export function MeasureFields({ names, measures, onChange }: MeasureFieldsProps): ReactElement {
  function commit(name: keyof typeof fields, text: string): void {
    const { least, most } = fields[name];
    // As it is printed on a map: 1:10 000, 1:10,000 or 1:10.000.
    const thousands = name === "scale" ? /^\s*1\s*:|[\s,.'’](?=\d{3})/g : /[\s,](?=\d{3}\b)|\s*(m|dpi)\s*$/g;
    const value = parseNumber(text.replace(thousands, ""));
    if (value < least || value > most)
      throw new InputError(`Type a number from ${least} to ${most.toLocaleString("en")}.`);
    onChange({ [name]: value });
  }

  return (
    <div className="placing-row">
      {names.map((name) => (
        <Field
          key={name}
          label={fields[name].label}
          placeholder={fields[name].placeholder}
          value={String(measures[name] ?? "")}
          onCommit={(text) => commit(name, text)}
        />
      ))}
    </div>
  );
}
