import { InputError } from "../../event/InputError";
import type { RankedRunner } from "../../insight/review/review";
import { listed } from "../../report/words";

const folded = (text: string): string => text.normalize("NFC").trim().toLowerCase();

/** The runner that `--runner` means: by their name, by a part of it, or as "#3" by their line of the ranking. */
export function chooseRunner(ranking: readonly RankedRunner[], given: string): RankedRunner {
  const wanted = folded(given);
  const tests: ((name: string, line: number) => boolean)[] = [
    (_, line) => given === `#${line}`,
    (name) => name === given,
    (name) => folded(name) === wanted,
    (name) => folded(name).includes(wanted),
  ];
  const found = tests
    .map((test) => ranking.filter(({ result }, index) => test(result.name, index + 1)))
    .find(({ length }) => length > 0);
  if (!found) throw new InputError(`--runner: The results have nobody called "${given}".`);
  if (found.length === 1) return found[0];
  const lines = new Map(ranking.map(({ runner }, index) => [runner, index + 1]));
  const names = found.map(({ runner, result }) => `#${lines.get(runner)} ${result.name}`);
  const advice = `Choose one by its line of the ranking, as in --runner "#${lines.get(found[0].runner)}".`;
  throw new InputError(`--runner: "${given}" fits ${listed(names)}. ${advice}`);
}
