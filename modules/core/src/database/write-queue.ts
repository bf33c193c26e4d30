type Turn = () => Promise<void>;

/** Runs tasks one at a time, in the order that they came, except that the brief ones go before the others. */
export class WriteQueue {
  private readonly waiting: Record<'brief' | 'other', Turn[]> = { brief: [], other: [] };
  private underWay: Promise<void> | undefined;

  run<T>(task: () => Promise<T>, isBrief: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      this.waiting[isBrief ? 'brief' : 'other'].push(() => task().then(resolve, reject));
      this.underWay ??= this.workThrough();
    });
  }

  async emptied(): Promise<void> {
    await this.underWay;
  }

  private async workThrough(): Promise<void> {
    const { brief, other } = this.waiting;
    while (brief.length + other.length > 0) await (brief.shift() ?? other.shift())?.();
    this.underWay = undefined;
  }
}
