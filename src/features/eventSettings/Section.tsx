import { useId, type ReactElement, type ReactNode } from "react";

export function Section({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="event-section">
      <h2 id={id}>{title}</h2>
      {children}
    </div>
  );
}
