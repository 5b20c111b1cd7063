import type { ReactElement } from "react";
import { meaningsFor } from "../../event/edits/groundSymbolEdits";
import { classOf, labelOf, type GroundKind, type GroundSymbol } from "../../event/ground";
import { Select } from "../../ui/kit/Select";
import { showClasses } from "./groundStore";
import { correct } from "./readTheMap";

interface MeaningSelectProps {
  readonly label: string;
  readonly symbol: GroundSymbol;
  readonly kind: GroundKind;
  /** The symbol cannot be changed, so its class is only said. */
  readonly isLocked: boolean;
}

/** What a symbol is, and the way to change that. */
export function MeaningSelect({ label, symbol, kind, isLocked }: MeaningSelectProps): ReactElement {
  const value = classOf(symbol);
  if (isLocked) return <span className="muted">{labelOf(value)}</span>;
  // A file that was written by hand may have one that is not offered.
  const meanings = [...new Set([...meaningsFor(kind), value])];
  return (
    <Select
      label={label}
      hideLabel
      options={meanings.map((each) => [each, labelOf(each) + (each === symbol.read ? " (as read)" : "")])}
      value={value}
      onPick={(to) => {
        correct(symbol.name, to);
        showClasses();
      }}
    />
  );
}
