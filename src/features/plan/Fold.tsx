import { ChevronRight } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";

interface FoldProps {
  readonly title: string;
  /** What is set inside, so that nothing that shapes the plan is out of sight. */
  readonly setting?: string;
  readonly beginsOpen?: boolean;
  readonly children: ReactNode;
}

export function Fold({ title, setting, beginsOpen = false, children }: FoldProps): ReactElement {
  const [isOpen, setIsOpen] = useState(beginsOpen);
  return (
    <div className="plan-fold">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <ChevronRight size={14} aria-hidden />
          {title} <span className="plan-setting">{setting}</span>
        </button>
      </h2>
      {isOpen && <div className="plan-fold-content">{children}</div>}
    </div>
  );
}
