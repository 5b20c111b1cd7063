import { writeFileSync } from "node:fs";
import { sampleFiles } from "./sampleFiles";

for (const [name, text] of sampleFiles()) {
  writeFileSync(new URL(`../../public/samples/${name}`, import.meta.url), text);
  console.log(`Wrote public/samples/${name}`);
}
