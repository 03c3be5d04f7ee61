/** What can be loaded again. */
export interface Revalidated {
  /** The first results of the loads in flight. */
  inFlight(): Promise<unknown>[];
  reloadSilently(cause: string): Promise<unknown>;
}

/** Loads again once the loads in flight have ended, however often it is asked meanwhile. */
export class Revalidation {
  /** Set for as long as it has something to do. */
  done?: Promise<void>;
  private wanted?: string;
  private underWay?: string;

  constructor(private readonly target: Revalidated) {}

  request(cause: string): void {
    this.wanted = cause;
    this.done ??= this.work().finally(() => {
      this.done = undefined;
      if (this.wanted) this.request(this.wanted);
    });
  }

  /** For when its load has been cancelled, but is still needed. */
  repeat(): void {
    if (this.underWay) this.request(this.underWay);
  }

  forget(): void {
    this.wanted = this.underWay = undefined;
  }

  private async work(): Promise<void> {
    while (this.target.inFlight().length) await Promise.all(this.target.inFlight());
    this.underWay = this.wanted;
    this.wanted = undefined;
    if (this.underWay) await this.target.reloadSilently(this.underWay);
    this.underWay = undefined;
  }
}
