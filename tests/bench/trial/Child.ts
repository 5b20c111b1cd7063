import { fork } from "node:child_process";
import { once } from "node:events";

/** A Node process that answers one message at a time, and never outlives the benchmark. */
export class Child {
  constructor(program) {
    this.process = fork(program, { execArgv: [], serialization: "advanced" });
    this.kill = () => this.process.kill("SIGKILL");
    process.on("exit", this.kill);
    this.ended = once(this.process, "exit").then(([status, signal]) => {
      process.off("exit", this.kill);
      return { failure: `ended by ${signal ?? `status ${status}`} with no answer` };
    });
  }

  async ask(message, patienceSeconds) {
    const timer = setTimeout(this.kill, Math.min(1000 * patienceSeconds, 2 ** 31 - 1));
    // A child that dies before it has read the message is reported by `ended`.
    this.process.send(message, () => {});
    const answer = await Promise.race([once(this.process, "message").then(([reply]) => reply), this.ended]);
    clearTimeout(timer);
    return answer;
  }

  async end() {
    this.kill();
    await this.ended;
  }
}
