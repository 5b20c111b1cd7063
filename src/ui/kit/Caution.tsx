import { TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import "./Caution.css";

/** Something to know before going on, shown where it applies. */
export function Caution({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className="caution" role="alert">
      <TriangleAlert size={16} aria-hidden />
      <div>{children}</div>
    </div>
  );
}
