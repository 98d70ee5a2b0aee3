import { proxy, type Remote, wrap } from "comlink";
import { LoadError } from "../src/core/load-error.ts";
import type { Job, SolverEndpoint, UpdateListener } from "./protocol.ts";
import { startWorker } from "./start-worker.ts";

const PULSE_MILLISECONDS = 3000;

/** One worker. Unlike a bare comlink proxy, it rejects its promises when the worker is gone. */
export class SolverThread {
  /** False while its script is on the way, which may take long on a slow line. */
  hasLoaded = false;
  /** Set if it was dead before its job came, which is then not to blame. */
  diedIdle = false;
  private readonly worker: Worker;
  private readonly remote: Remote<SolverEndpoint>;
  private rejectRunning: ((error: Error) => void) | undefined;
  private fault: Error | undefined;

  constructor(listener: UpdateListener) {
    this.worker = startWorker();
    this.remote = wrap<SolverEndpoint>(this.worker);
    this.worker.addEventListener("error", ({ message }) =>
      this.fail(this.hasLoaded ? new Error(message) : new LoadError(message)),
    );
    void this.remote.listen(proxy(listener)).then(() => (this.hasLoaded = true));
  }

  get isAlive(): boolean {
    return this.fault === undefined;
  }

  run(job: Job): ReturnType<SolverEndpoint["run"]> {
    return new Promise((resolve, reject) => {
      this.rejectRunning = reject;
      if (this.hasLoaded) this.checkPulse();
      this.remote.run(job).then(resolve, reject);
    });
  }

  /** Asks the job to stop at its next check. */
  stop(): void {
    void this.remote.stop();
  }

  setResting(isResting: boolean): void {
    void this.remote.setResting(isResting);
  }

  /** An idle worker answers at once. One that does not was ended by the browser, without a word. */
  private checkPulse(): void {
    const timer = setTimeout(() => {
      this.diedIdle = true;
      this.terminate("it was gone");
    }, PULSE_MILLISECONDS);
    void this.remote.ping().then(() => clearTimeout(timer));
  }

  terminate(reason: string): void {
    this.fail(new Error(reason));
  }

  private fail(fault: Error): void {
    this.fault = fault;
    this.worker.terminate();
    this.rejectRunning?.(fault);
  }
}
