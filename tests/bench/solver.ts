// `npm run bench`: our solver against CP-SAT, against the textbook search, after an edit, and at the limits.
import { Command, InvalidArgumentError, Option } from "commander";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { printTargets } from "./report/printTargets";
import { measureChecks } from "./sections/measureChecks";
import { measureEdits } from "./sections/measureEdits";
import { measureEvents } from "./sections/measureEvents";
import { measureLimits } from "./sections/measureLimits";
import { measureTextbook } from "./sections/measureTextbook";
import { Trials } from "./trial/Trials";

const sections = {
  events: measureEvents,
  textbook: measureTextbook,
  edits: measureEdits,
  checks: measureChecks,
  limits: measureLimits,
};

function parseSeconds(text) {
  if (Number(text) > 0 && Number(text) <= 3600) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, up to 3600.");
}

function parseSeeds(text) {
  if (/^\d+(,\d+)*$/.test(text)) return text.split(",").map(Number);
  throw new InvalidArgumentError("Give whole numbers with commas between, such as 4,5,6.");
}

function parsePattern(text) {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(error.message);
  }
}

const command = new Command("npm run bench --")
  .argument("[filter]", "only events whose name matches this regular expression", parsePattern, /(?:)/)
  .addOption(new Option("--sections <names...>", "only these sections").choices(Object.keys(sections)))
  .option("--quick", "1 s an event, one seed, and every tenth published instance")
  .option("--seconds <n>", "the time for each event (default: 10)", parseSeconds)
  .option("--seeds <list>", "seeds of the club generator (default: 1,2,3)", parseSeeds)
  .option("--peer <filter>", "run CP-SAT only on events whose name matches", parsePattern, /(?:)/)
  .option("--no-peer", "neither install nor run CP-SAT")
  .option("--keep-warm", "one long-warmed process for each solver: steadier times, but MB is the peak so far")
  .option("--json <file>", "also save every measurement in a file")
  .parse();

const { quick, ...options } = command.opts();
const settings = {
  filter: command.processedArgs[0],
  quick,
  seconds: quick ? 1 : 10,
  seeds: quick ? [1] : [1, 2, 3],
  ...options,
};

console.log(`Node ${process.version}, ${cpus()[0]?.model}, ${cpus().length} cores.`);
console.log(`One thread and ${settings.seconds} s an event, club seeds ${settings.seeds.join(", ")}.`);
console.log(
  settings.keepWarm
    ? "One process for each solver: MB is its peak so far."
    : "A new process for each measurement.",
);

const trials = await Trials.prepare(settings);
const measured = {};
for (const name of settings.sections ?? Object.keys(sections)) {
  measured[name] = await sections[name](trials, settings);
  await trials.endChildren();
  if (settings.json) writeFileSync(settings.json, JSON.stringify(measured, null, 1));
}
printTargets(measured, settings);

console.log(
  `\nThe referee checked ${trials.routesChecked} routes. Faults and contradictions: ${trials.faults.length}.`,
);
for (const fault of trials.faults) console.log(`  ${fault}`);
if (trials.faults.length > 0) process.exitCode = 1;
