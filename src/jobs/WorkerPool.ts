import type { JobOptions } from "./job";
import { WatchedWorker, type WorkerLike } from "./WatchedWorker";

export interface JobKind {
  /** The lower, the more urgent. */
  readonly priority: number;
  /** It leaves state in its worker that makes the next job of its kind quicker. */
  readonly isWarm?: boolean;
  /** Large fields of its input that seldom change. A worker is sent each value once. */
  readonly held?: readonly string[];
}

interface Member<Kind> {
  readonly worker: WatchedWorker;
  readonly running: Kind[];
}

interface Waiting<Kind> {
  readonly kind: Kind;
  readonly signal: AbortSignal | undefined;
  readonly begin: (member: Member<Kind>) => void;
  readonly fail: (error: unknown) => void;
}

/**
 * Runs jobs on up to `size` workers. A job never joins a more urgent one in its worker:
 * it waits instead. A worker starts only for a job, also after a loss, so one that always fails cannot loop.
 */
export class WorkerPool<Kind extends string> {
  private readonly kinds: Readonly<Record<Kind, JobKind>>;
  private readonly spawn: () => WorkerLike;
  private readonly size: number;
  private members: Member<Kind>[] = [];
  private readonly warmIn = new Map<Kind, Member<Kind>>();
  private readonly queue: Waiting<Kind>[] = [];

  constructor(kinds: Readonly<Record<Kind, JobKind>>, spawn: () => WorkerLike, size: number) {
    this.kinds = kinds;
    this.spawn = spawn;
    this.size = size;
  }

  /** Rejects with what the job throws, or with WorkerLost. */
  async run(kind: Kind, input: object, options: Partial<JobOptions<unknown>> = {}): Promise<unknown> {
    const { signal } = options;
    const dispatch = (): void => this.dispatch();
    signal?.addEventListener("abort", dispatch);
    const member = await new Promise<Member<Kind>>((begin, fail) => {
      this.queue.push({ kind, signal, begin, fail });
      dispatch();
    }).finally(() => signal?.removeEventListener("abort", dispatch));
    try {
      return await member.worker.run({ kind, input, held: this.kinds[kind].held ?? [] }, options);
    } finally {
      member.running.splice(member.running.indexOf(kind), 1);
      dispatch();
    }
  }

  private dispatch(): void {
    this.members = this.members.filter(({ worker }) => !worker.isLost);
    const priorityOf = ({ kind }: Waiting<Kind>): number => this.kinds[kind].priority;
    for (const waiting of this.queue.toSorted((one, other) => priorityOf(one) - priorityOf(other))) {
      try {
        const member = this.memberFor(waiting);
        if (!member) continue;
        member.running.push(waiting.kind);
        if (this.kinds[waiting.kind].isWarm) this.warmIn.set(waiting.kind, member);
        waiting.begin(member);
      } catch (error) {
        waiting.fail(error);
      }
      this.queue.splice(this.queue.indexOf(waiting), 1);
    }
  }

  /** Undefined where the job must wait. */
  private memberFor({ kind, signal }: Waiting<Kind>): Member<Kind> | undefined {
    const { priority, isWarm } = this.kinds[kind];
    const urgency = ({ running }: Member<Kind>): number =>
      Math.min(Number.MAX_SAFE_INTEGER, ...running.map((each) => this.kinds[each].priority));
    const open = this.members.filter((member) => urgency(member) >= priority);
    // Jobs of one kind stay together, so that they do not take every core from the page.
    const own = open.find((member) => member === this.warmIn.get(kind) || member.running.includes(kind));
    // Warm jobs will come back to their worker, so others keep out of it while there is a choice.
    const warm = isWarm ? [] : [...this.warmIn.values()];
    const idle = open.find((member) => member.running.length === 0 && !warm.includes(member));
    if (own ?? idle) return own ?? idle;
    if (this.members.length < this.size) {
      this.members.push({ worker: new WatchedWorker(this.spawn()), running: [] });
      return this.members.at(-1);
    }
    // A job that is cancelled only winds up, so it need not wait.
    return (signal?.aborted ? this.members : open)
      .toSorted((one, other) => urgency(other) - urgency(one))
      .at(0);
  }
}
