import type { PropsWithChildren, ReactElement } from "react";
/** A row of column headings. `children` are any further cells. */
export function TableHead({
  titles,
  children,
}: PropsWithChildren<{ readonly titles: readonly string[] }>): ReactElement {
  return (
    <thead>
      <tr>
        {titles.map((title) => (
          <th key={title} scope="col">
            {title}
          </th>
        ))}
        {children}
      </tr>
    </thead>
  );
}
