// Installs the lockfile's packages, unless they are there already. It may import nothing but Node itself.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([folder, { version, optional, devOptional }]) {
  if (folder === "" || optional || devOptional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
}

if (!Object.entries(readJson("package-lock.json").packages).every(isInstalled)) {
  console.log("Installing packages…");
  const command = existsSync("node_modules") ? "install --no-save" : "ci";
  // Scripts are off so that `prepare` does not call this again. The rest undoes what an outer npm hands down.
  const options = "--ignore-scripts --include=dev --global=false --location=project --no-audit --no-fund";
  process.exitCode = spawnSync(`npm ${command} ${options}`, { shell: true, stdio: "inherit" }).status ?? 1;
}
