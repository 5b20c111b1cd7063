/** So many proofs are made in the usual way before the other is tried. */
const proofsBeforeTrial = 4;
/** A proof without the linear bound is given up at this many times the usual cost. */
const patience = 2;

const meanOf = (costs: readonly number[]): number =>
  costs.reduce((sum, cost) => sum + cost, 0) / costs.length;

/**
 * Which bound proves a race sooner cannot be told from its look, and the solver spends effort on both.
 * But a review proves one race many times, so it can try the relaxed bound alone, and keep to what is cheaper.
 */
export class ProofCosts {
  private readonly usual: number[] = [];
  private readonly trials: number[] = [];

  /** The effort for which the next proof should go without the linear bound. 0 where that has not paid. */
  get trialAllowance(): number {
    if (this.usual.length < proofsBeforeTrial) return 0;
    const pays = this.trials.length === 0 || meanOf(this.trials) < meanOf(this.usual);
    return pays ? patience * meanOf(this.usual) : 0;
  }

  /** The cost of a trial that was given up includes the usual search after it. */
  note(cost: number, wasTrial: boolean): void {
    (wasTrial ? this.trials : this.usual).push(cost);
  }
}
