import type { ReactElement } from "react";

export function SearchPolicyLink(): ReactElement {
  return (
    <a href="https://operations.osmfoundation.org/policies/nominatim/" target="_blank" rel="noopener">
      Nominatim’s usage policy
    </a>
  );
}
