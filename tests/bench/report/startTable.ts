/** Prints the head of a table, and gives the function that prints a row as soon as it is measured. */
export function startTable(title, [first, ...others]) {
  function printRow([name, ...cells]) {
    const padded = cells.map((cell, column) =>
      String(cell ?? "-").padStart(Math.max(6, others[column].length)),
    );
    console.log([String(name).padEnd(28), ...padded].join("  "));
  }
  console.log(`\n${title}\n`);
  printRow([first, ...others]);
  return printRow;
}
