import { FoldVertical, UnfoldVertical } from "lucide-react";
import type { ReactElement } from "react";
import type { Seconds } from "../../event/event";
import { IconButton } from "../../ui/kit/Button";
import { axisHeight, ticksOf, type Axis, type Frame } from "./frameOf";

interface TimeRulerProps {
  readonly axis: Axis;
  readonly cutoff: Seconds | undefined;
  readonly showsAll: Frame["showsAll"];
  readonly onShowAll: (showsAll: boolean) => void;
}

const letterWidth = 7;

export function TimeRuler({ axis, cutoff, showsAll, onShowAll }: TimeRulerProps): ReactElement {
  const { xOf, timeLimit, style } = axis;
  const limit = `Limit ${style.format(timeLimit)}`;
  const showsCutoff = cutoff !== undefined && cutoff >= timeLimit && cutoff <= axis.end;
  // The limit is named left of its line and the cutoff right of its own, so the two never meet.
  const taken = [[xOf(timeLimit) - limit.length * letterWidth, xOf(timeLimit)]];
  if (showsCutoff) taken.push([xOf(cutoff), xOf(cutoff) + "Cutoff".length * letterWidth]);
  const hasRoom = (tick: Seconds): boolean => {
    const reach = (style.format(tick).length * letterWidth) / 2 + 2;
    const isClear = taken.every(([left, right]) => xOf(tick) + reach < left || xOf(tick) - reach > right);
    return isClear && tick < axis.end;
  };

  return (
    <div className="timeline-ruler" style={{ height: axisHeight }}>
      {showsAll !== undefined && (
        <IconButton
          icon={showsAll ? UnfoldVertical : FoldVertical}
          label={showsAll ? "Show taller rows" : "Show all rows"}
          onClick={() => onShowAll(!showsAll)}
        />
      )}
      <div className="timeline-plot">
        {ticksOf(axis)
          .filter(hasRoom)
          .map((tick) => (
            <span key={tick} className="timeline-tick" style={{ left: xOf(tick) }}>
              {style.format(tick)}
            </span>
          ))}
        <span className="timeline-limit-name" style={{ left: xOf(timeLimit) }}>
          {limit}
        </span>
        {showsCutoff && (
          <span className="timeline-cutoff-name" style={{ left: xOf(cutoff) }} title={style.format(cutoff)}>
            Cutoff
          </span>
        )}
      </div>
    </div>
  );
}
