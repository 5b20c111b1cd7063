import { CircleDot, Square, SquareCheck, Triangle, TriangleAlert, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import type { ControlRow } from "./useControlRows";

interface RowMarksProps {
  readonly row: ControlRow;
  readonly isSelected: boolean;
  /** The control's number on the best route. */
  readonly punchNumber: number | undefined;
  readonly isRouteCurrent: boolean;
  readonly whyNever: string | undefined;
}

export function Tick({ isOn }: { readonly isOn: boolean }): ReactElement {
  const Icon = isOn ? SquareCheck : Square;
  return <Icon size={16} className="control-tick" data-on={isOn || undefined} aria-hidden />;
}

function Mark({ icon: Icon, tone, words }: { icon: LucideIcon; tone: string; words: string }): ReactElement {
  return (
    <span className={`control-mark control-mark-${tone}`} title={words}>
      <Icon size={15} aria-hidden />
      <span className="visually-hidden">{words}</span>
    </span>
  );
}

function markOf({ row, punchNumber, isRouteCurrent, whyNever }: RowMarksProps): ReactElement | undefined {
  if (row.key === "start") return <Mark icon={Triangle} tone="end" words="The start" />;
  if (row.key === "finish") return <Mark icon={CircleDot} tone="end" words="The finish" />;
  if (whyNever) return <Mark icon={TriangleAlert} tone="warning" words={`Can never score: ${whyNever}`} />;
  if (punchNumber === undefined) return undefined;
  const words = `Number ${punchNumber} on the best route`;
  return (
    <span className="control-mark control-mark-route" title={words} data-stale={!isRouteCurrent || undefined}>
      <span aria-hidden>{punchNumber}</span>
      <span className="visually-hidden">{words}</span>
    </span>
  );
}

/** The head of a row: its tick box, and what the place is to the best route. */
export function RowMarks(props: RowMarksProps): ReactElement {
  return (
    <>
      <Tick isOn={props.isSelected} />
      <span className="visually-hidden">{props.row.place.code}</span>
      {markOf(props)}
    </>
  );
}
