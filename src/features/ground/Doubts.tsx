import type { ReactElement } from "react";
import type { MapGround } from "../../event/ground";
import { pointAt } from "./groundStore";
import { pointing } from "./Legend";
import { MeaningSelect } from "./MeaningSelect";
import { SymbolSwatch } from "./Swatch";

/** The symbols that may be misread, each with the reason. One that is corrected keeps its place here. */
export function Doubts({ ground, isLocked }: { ground: MapGround; isLocked: boolean }): ReactElement | undefined {
  const doubtful = ground.symbols.filter(({ doubt }) => doubt !== undefined);
  if (doubtful.length === 0) return undefined;
  return (
    <details className="ground-fold" open>
      <summary>Worth a check ({doubtful.length})</summary>
      <ul aria-label="Worth a check">
        {doubtful
          // A correction may bring the symbols in another order.
          .sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }))
          .map((symbol) => (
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
              <MeaningSelect label={`What ${symbol.name} is`} symbol={symbol} kind={ground} isLocked={isLocked} />
            </li>
          ))}
      </ul>
    </details>
  );
}
