import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { expect, test, vi } from "vitest";
import { packages } from "../../package-lock.json";
import { writeEventText } from "../../src/formats/eventJson";
import { readPdf } from "../print/readPdf";
import { reviewed } from "../support/smallField";
import { twoControlsJson } from "../support/twoControls";
import { lakeFiles } from "./lakeFiles";
import { scratchFile, scratchFolder, start } from "./runTimeO";

async function npm(folder, ...args) {
  const { status, stderr } = await start("npm", [...args, "--offline"], { cwd: folder }).result;
  expect(status, stderr).toBe(0);
}

/** Packs a copy of the checkout, so that the build which packing starts disturbs nothing here. */
async function installFromPack() {
  const scratch = scratchFolder();
  const [copy, project] = [join(scratch, "checkout"), join(scratch, "a user's project")];
  for (const name of readdirSync(".")) {
    if (!/^(\.git|\.bench|node_modules|dist|test-results)$/.test(name))
      cpSync(name, join(copy, name), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  mkdirSync(project);
  await npm(copy, "pack", "--pack-destination", project);
  // The dependencies are packed from what is installed here, so that no registry is needed.
  for (const [folder, { dev, devOptional }] of Object.entries(packages)) {
    if (folder && !dev && !devOptional) await npm(project, "pack", "--ignore-scripts", resolve(folder));
  }
  const tarballs = readdirSync(project).map((name) => `./${name}`);
  writeFileSync(join(project, "package.json"), "{}");
  await npm(project, "install", "--no-audit", ...tarballs);
  return project;
}

test(
  "installed from npm pack, the package solves a file, reads a map, prints a runner's page and serves the page",
  { timeout: 300_000 },
  async () => {
    const project = await installFromPack();
    const timeO = (...args) => start(join(project, "node_modules/.bin/time-o"), args, { cwd: project });
    expect(existsSync(join(project, "node_modules/time-o/src"))).toBe(false);

    const { stdout } = await timeO("solve", scratchFile(twoControlsJson), "--json").result;
    expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", score: 40 });

    const { event, picture } = lakeFiles();
    expect(await timeO("legs", event, "--map", picture).result).toMatchObject({ status: 0 });

    const held = scratchFile(writeEventText((await reviewed()).event));
    await timeO("review", held, "--runner", "Chloe", "-o", "chloe.pdf").result;
    expect((await readPdf(readFileSync(join(project, "chloe.pdf")))).text).toContain("30 of a possible 50");

    const server = timeO("--port", "0");
    const address = await vi.waitUntil(
      () => /http:\/\/127\.0\.0\.1:\d+\//.exec(server.output.stdout)?.[0],
      60_000,
    );
    const page = await (await fetch(address)).text();
    let code = "";
    for (const [, path] of page.matchAll(/"(\.\/[^"]+\.js)"/g)) {
      const script = await fetch(new URL(path, address));
      expect(script.headers.get("content-type")).toContain("javascript");
      code += await script.text();
    }
    expect(code).toContain("Proven best");
    expect((await fetch(`${address}package.json`)).status).toBe(404);

    server.child.kill("SIGINT");
    expect(await server.result).toMatchObject({ status: 0, stderr: "" });
  },
);
