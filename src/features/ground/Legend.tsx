import { RotateCcw } from "lucide-react";
import { useEffect, type DOMAttributes, type ReactElement } from "react";
import { setClassSpeed } from "../../event/edits/groundSymbolEdits";
import { formatSpeed, parseSpeed } from "../../event/edits/terrainEdits";
import {
  classOf,
  groundClasses,
  groundClassNames,
  labelOf,
  usualSpeeds,
  type GroundClass,
  type GroundSymbol,
  type MapGround,
} from "../../event/ground";
import { edit } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { IconButton } from "../../ui/kit/Button";
import { Field } from "../../ui/kit/Field";
import { pointAt, useGroundStore } from "./groundStore";
import { Swatch, SymbolSwatch } from "./Swatch";

/** A finger has no way to stop pointing, so only a mouse or a pen points. */
export function pointing(symbols: readonly GroundSymbol[]): DOMAttributes<Element> {
  return {
    onPointerEnter: ({ pointerType }) => pointerType !== "touch" && pointAt(symbols.map(({ name }) => name)),
    onPointerLeave: () => pointAt(undefined),
  };
}

interface SymbolChipProps {
  readonly symbol: GroundSymbol;
  readonly onPick: (name: string) => void;
}

function SymbolChip({ symbol, onPick }: SymbolChipProps): ReactElement {
  const { name, read } = symbol;
  const isPicked = useGroundStore((state) => state.picked?.name === name);
  return (
    <button
      type="button"
      className="chip ground-symbol"
      aria-pressed={isPicked}
      {...pointing([symbol])}
      onFocus={({ target }) => target.matches(":focus-visible") && pointAt([name])}
      onBlur={() => pointAt(undefined)}
      onClick={() => onPick(name)}
    >
      <SymbolSwatch symbol={symbol} />
      <span>
        {name} {classOf(symbol) !== read && <small className="muted">corrected</small>}
      </span>
    </button>
  );
}

function SymbolChips({ symbols, onPick }: Omit<LegendProps, "ground">): ReactElement {
  return (
    <div className="ground-symbols">
      {symbols.map((symbol) => (
        <SymbolChip key={symbol.name} symbol={symbol} onPick={onPick} />
      ))}
    </div>
  );
}

function ClassSpeed({ ground, name }: { ground: MapGround; name: GroundClass }): ReactElement {
  const { label } = groundClasses[name];
  const [speed, usual] = [ground.speeds[name], usualSpeeds(ground)[name]];
  const set = (typed?: number): void =>
    edit(`Set the speed of ${label.toLowerCase()}`, (event) => setClassSpeed(event, name, typed));
  return (
    <>
      <Field
        label={`Speed of ${label}, %`}
        hideLabel
        inputMode="decimal"
        value={formatSpeed(speed)}
        onFocus={({ target }) => target.select()}
        onCommit={(text) => set(text.trim() === "" ? undefined : parseSpeed(text))}
      />
      {speed !== usual && (
        <IconButton
          label={`Reset ${label} to ${formatSpeed(usual)}%`}
          icon={RotateCcw}
          onClick={({ currentTarget }) => {
            // The button is about to go.
            currentTarget.parentElement?.querySelector("input")?.focus();
            noticeRefusal(set);
          }}
        />
      )}
    </>
  );
}

export interface LegendProps {
  readonly ground: MapGround;
  /** Those to list. */
  readonly symbols: readonly GroundSymbol[];
  readonly onPick: (name: string) => void;
}

/** The classes that occur, each with its speed and the symbols that count as it. */
export function Legend({ ground, symbols, onPick }: LegendProps): ReactElement {
  // A symbol that moves to another class, or a legend that closes, never hears the pointer leave.
  useEffect(() => () => pointAt(undefined), [ground.symbols]);
  const passedOver = symbols.filter((symbol) => classOf(symbol) === "nothing");
  return (
    <div className="ground-legend">
      <p className="small-print ground-legend-head">
        Speed in % of {ground.style === "street" ? "that in a street" : "white forest"}. 0 cannot be crossed.
      </p>
      <ul aria-label="Legend">
        {groundClassNames.map((name) => {
          const { label, colour } = groundClasses[name];
          const members = symbols.filter((symbol) => classOf(symbol) === name);
          if (members.length === 0) return undefined;
          return (
            <li key={name} className="ground-class" aria-label={label}>
              <strong className="ground-class-name" {...pointing(members)}>
                <Swatch colour={colour} />
                {label}
              </strong>
              <ClassSpeed ground={ground} name={name} />
              <SymbolChips symbols={members} onPick={onPick} />
            </li>
          );
        })}
      </ul>
      {passedOver.length > 0 && (
        <details className="ground-fold">
          <summary>
            {labelOf("nothing")} ({passedOver.length})
          </summary>
          <p className="small-print">What lies beneath these counts.</p>
          <SymbolChips symbols={passedOver} onPick={onPick} />
        </details>
      )}
    </div>
  );
}
