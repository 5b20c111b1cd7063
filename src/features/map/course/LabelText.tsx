import { memo, type ReactElement } from "react";
import { lettering, lineHeight, type Label } from "./labelsOf";

/** From the top of a line to the foot of its figures, in font sizes. */
const baseline = 0.88;

/** A label, drawn from the centre of its symbol. Its lines are flush with the side that faces the symbol. */
export const LabelText = memo(function LabelText(props: {
  readonly label: Label;
  readonly fontSize: number;
}): ReactElement[] {
  const { label, fontSize } = props;
  const { box } = label;
  const middle = box.x + box.width / 2;
  const side = Math.abs(middle) < 1 ? 0 : Math.sign(middle);
  return label.wording.map((line, row) => (
    <text
      key={row}
      className="course-label"
      x={middle - (side * box.width) / 2}
      y={box.y + (row * lineHeight + baseline) * fontSize}
      textAnchor={side === 0 ? "middle" : side > 0 ? "start" : "end"}
    >
      {line.map(({ kind, text }) => (
        <tspan
          key={kind}
          className={`course-${kind}`}
          fontSize={fontSize * lettering[kind].scale}
          fontWeight={lettering[kind].weight}
        >
          {text}
        </tspan>
      ))}
    </text>
  ));
});
