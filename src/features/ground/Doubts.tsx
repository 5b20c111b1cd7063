import type { ReactElement } from "react";
import type { GroundKind, GroundSymbol } from "../../event/ground";
import { pointAt } from "./groundStore";
import { pointing } from "./Legend";
import { MeaningSelect } from "./MeaningSelect";
import { SymbolSwatch } from "./Swatch";

interface DoubtsProps {
  readonly kind: GroundKind;
  readonly symbols: readonly GroundSymbol[];
  readonly isLocked: boolean;
}

/** The symbols that may be misread, each with the reason. One that is corrected keeps its place here. */
export function Doubts({ kind, symbols, isLocked }: DoubtsProps): ReactElement | undefined {
  const doubtful = symbols.filter(({ doubt }) => doubt !== undefined);
  if (doubtful.length === 0) return undefined;
  return (
    <details className="ground-fold" open>
      <summary>Worth a check ({doubtful.length})</summary>
      <ul aria-label="Worth a check">
        {doubtful.map((symbol) => (
          <li
            key={symbol.name}
            className="ground-doubt"
            {...pointing([symbol])}
            onFocus={({ target }) => target.matches(":focus-visible") && pointAt([symbol.name])}
            onBlur={() => pointAt(undefined)}
          >
            <SymbolSwatch symbol={symbol} />
            <p>
              {symbol.name} <small className="hint">{symbol.doubt}</small>
            </p>
            <MeaningSelect label={`What ${symbol.name} is`} symbol={symbol} kind={kind} isLocked={isLocked} />
          </li>
        ))}
      </ul>
    </details>
  );
}
