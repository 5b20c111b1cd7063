import { ChevronDown } from "lucide-react";
import { Accordion } from "radix-ui";
import { useRef, type ReactElement, type ReactNode } from "react";
import type { ShortAnswer } from "../../insight/findings/shortAnswers";
import { Answer } from "./Answer";
import type { CheckQuestion } from "./checkStore";

interface QuestionProps {
  readonly question: CheckQuestion;
  readonly title: string;
  readonly answer: ShortAnswer | undefined;
  readonly children: ReactNode;
}

/** A question with its answer in a line, which unfolds to the figures. */
export function Question({ question, title, answer, children }: QuestionProps): ReactElement {
  const item = useRef<HTMLDivElement>(null);
  // A frame later, when the figures have unfolded.
  const bringIntoView = (): void =>
    void requestAnimationFrame(() => item.current?.scrollIntoView({ block: "nearest" }));
  return (
    <Accordion.Item ref={item} value={question} className="check-question">
      <Accordion.Header asChild>
        <h2>
          <Accordion.Trigger className="check-question-head" onClick={bringIntoView}>
            <strong>{title}</strong> <Answer answer={answer} />
            <ChevronDown size={16} aria-hidden />
          </Accordion.Trigger>
        </h2>
      </Accordion.Header>
      <Accordion.Content>
        <div className="check-figures" tabIndex={-1}>
          {children}
        </div>
      </Accordion.Content>
    </Accordion.Item>
  );
}
