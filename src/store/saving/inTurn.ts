let lastTask: Promise<unknown> = Promise.resolve();

/** Runs this tab's storage tasks one after another, so that a save cannot overtake a delete or a read. */
export function inTurn<Answer>(task: () => Promise<Answer>): Promise<Answer> {
  const answer = lastTask.then(task);
  lastTask = answer.catch(() => undefined);
  return answer;
}
