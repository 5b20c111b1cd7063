import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "vite";
import { eventFromJson } from "../../../src/formats/eventJson";
import { clubEvent } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { faultsOf } from "../../support/referee";
import { Child } from "./Child";

/** Ignored by git. It holds the peer, apart from the project's packages, and the bundle of each run. */
const folder = resolve(".bench");
const peer = { name: "or-tools-wasm", version: "0.9.1" };

export const raceOfJson = (event) => measuredRace(eventFromJson(event));

const warmUp = (controls, windowShare) =>
  raceOfJson(clubEvent({ controls, minutes: 2 * controls + 1, windowShare, seed: 0 }));

/** None of these is ever measured. The larger ones reach the code that small events end before. */
const warmUps = { small: [warmUp(8, 1), warmUp(11, 0)], larger: [warmUp(27, 0.5), warmUp(27, 0)] };

/** Runs measurements in child processes, and keeps what the referee finds wrong. */
export class Trials {
  faults = [];
  routesChecked = 0;
  /** By task, the processes that are kept between measurements. */
  children = new Map();

  /** Bundles the child as the command line is bundled: run through tsx, the solver would be slower. */
  static async prepare({ keepWarm }) {
    mkdirSync(folder, { recursive: true });
    const manifest = { private: true, type: "module", dependencies: { [peer.name]: peer.version } };
    writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
    const outDir = mkdtempSync(join(folder, "run-"));
    process.on("exit", () => rmSync(outDir, { recursive: true, force: true }));
    process.on("SIGINT", () => process.exit(130));
    await build({
      configFile: false,
      logLevel: "warn",
      publicDir: false,
      ssr: { noExternal: true, external: ["highs"] },
      build: {
        ssr: "tests/bench/child/main.ts",
        target: "node20.19",
        outDir,
        rolldownOptions: { external: [`${peer.name}/cp-sat`] },
      },
    });
    return Object.assign(new Trials(), { program: join(outDir, "main.js"), keepWarm });
  }

  installPeer() {
    // npm writes this file last, so a download that broke off is not taken for a whole one.
    if (existsSync(join(folder, "node_modules/.package-lock.json"))) return;
    console.log(`Installing ${peer.name} ${peer.version}, about 300 MB, in ${folder}…`);
    const install = "npm install --prefix . --global=false --ignore-scripts --no-audit --no-fund";
    if (spawnSync(install, { cwd: folder, shell: true, stdio: "inherit" }).status === 0) return;
    console.error("CP-SAT could not be installed. With --no-peer the benchmark runs without it.");
    process.exit(1);
  }

  /** Gives what the task in child/main.ts returns, or `failure` if it crashes or far outruns `seconds`. */
  async run(task, input, seconds) {
    // Compilers go on improving both solvers for many seconds, which only a kept process has time for.
    const warmUpSeconds = this.keepWarm ? 15 : 0.6;
    const child = this.children.get(task) ?? new Child(this.program);
    const answer = await child.ask({ task, input: { ...input, warmUps, warmUpSeconds } }, 90 + 3 * seconds);
    this.children.set(task, child);
    if (!this.keepWarm || answer.failure) await this.endChildren();
    return answer;
  }

  async endChildren() {
    for (const child of this.children.values()) await child.end();
    this.children.clear();
  }

  fault(name, text) {
    this.faults.push(`${name}: ${text}`);
    console.log(`FAULT ${name}: ${text}`);
  }

  /** Every route must be legal, and no bound may lie below another route for the same event. */
  check(event, solutionsByLabel) {
    const solutions = Object.entries(solutionsByLabel).filter(([, solution]) => solution);
    for (const [label, solution] of solutions) {
      this.routesChecked++;
      for (const fault of faultsOf(event, solution)) this.fault(event.name, `${label}: ${fault}`);
      const [otherLabel, other] = solutions.find(([, { score }]) => score > solution.upperBound) ?? [];
      if (other) {
        this.fault(
          event.name,
          `${label} has the bound ${solution.upperBound}, but ${otherLabel} scores ${other.score}`,
        );
      }
    }
  }
}
