import { ChevronDown } from "lucide-react";
import { Accordion } from "radix-ui";
import { useRef, type ReactElement, type ReactNode } from "react";
import { hasRulesToCheck, rulesAnswer } from "../../insight/findings/ruleFindings";
import {
  choiceAnswer,
  clearingAnswer,
  fieldAnswer,
  shareAnswer,
  timingAnswer,
  worthAnswer,
  type ShortAnswer,
} from "../../insight/findings/shortAnswers";
import { Alternatives } from "./Alternatives";
import { Answer } from "./Answer";
import { chooseInCheck, useCheckStore, type CheckProps, type CheckQuestion } from "./checkStore";
import { LimitChart } from "./LimitChart";
import { RuleEffects } from "./RuleEffects";
import { RunnerTable } from "./RunnerTable";
import { WindowEffects } from "./WindowEffects";
import { WorthTable } from "./WorthTable";

interface QuestionProps {
  readonly question: CheckQuestion;
  readonly title: string;
  readonly answer: ShortAnswer | undefined;
  readonly children: ReactNode;
}

/** A question with its answer in a line, which unfolds to the figures. */
function Question({ question, title, answer, children }: QuestionProps): ReactElement {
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

/** One question is unfolded at a time, as the map can illustrate only one. */
export function Questions({ event, check }: CheckProps): ReactElement {
  const unfolded = useCheckStore((state) => state.question);
  return (
    <Accordion.Root
      type="single"
      collapsible
      value={unfolded ?? ""}
      onValueChange={(question) => chooseInCheck({ question: (question as CheckQuestion | "") || undefined })}
    >
      <Question question="clearing" title="Can it be cleared?" answer={clearingAnswer(event, check)}>
        <Answer answer={shareAnswer(check)} />
        <meter
          className="check-share"
          aria-label="Share of all points"
          max={check.totalPoints}
          value={check.best.score}
        />
        <p className="small-print">
          On a good course the best runner just fails to clear it.
          {check.clearing?.route && " The map shows the quickest way found to score every control."}
        </p>
      </Question>
      <Question question="worth" title="Is every control worth a visit?" answer={worthAnswer(check)}>
        <WorthTable event={event} check={check} />
      </Question>
      <Question question="choice" title="Is there a real choice?" answer={choiceAnswer(check)}>
        <Alternatives check={check} />
      </Question>
      <Question question="field" title="Does it suit the whole field?" answer={fieldAnswer(event, check)}>
        <RunnerTable check={check} />
        {check.limits.length > 1 && <LimitChart event={event} check={check} />}
      </Question>
      <Question
        question="windows"
        title="Do the windows and the penalty matter?"
        answer={timingAnswer(event, check)}
      >
        <WindowEffects check={check} />
      </Question>
      {hasRulesToCheck(event) && (
        <Question question="rules" title="Do the other rules matter?" answer={rulesAnswer(event, check)}>
          <RuleEffects event={event} check={check} />
        </Question>
      )}
    </Accordion.Root>
  );
}
