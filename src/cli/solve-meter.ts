import type { CheckProgress } from "../convergence/check-convergence.ts";
import { HALVED_NAMES } from "../convergence/wording.ts";
import { formatCount, roundToDigits } from "../core/format.ts";
import { STAGE_NAMES } from "../core/stage-names.ts";
import type { Progress } from "../core/steps.ts";
import { isAllowedSize, roughWorkSize } from "../cost/rough-size.ts";
import { checkSeconds, finerSize, solveSeconds } from "../cost/seconds.ts";
import type { WorkSize } from "../problem/cost.ts";
import type { Scenario } from "../scenario/scenario.ts";
import type { Halved } from "../problem/summary.ts";
import type { SolveEvent } from "../solve.ts";
import { Pace } from "./pace.ts";
import type { Meter } from "./watch-work.ts";

/** The solves, in their order: the scenario's own, then those of the check. */
type Part = "own" | Halved;
const PARTS: readonly Part[] = ["own", "space", "time"];

function describeSize({ nodes, steps }: WorkSize): string {
  const rounded = (count: number): string => formatCount(roundToDigits(count, 2));
  return `some ${rounded(nodes)} nodes${steps > 0 ? ` and ${rounded(steps)} steps` : ""}`;
}

/** Follows one solve, with its check if it has one. */
export class SolveMeter implements Meter<SolveEvent> {
  readonly size: string;
  /** What each part is likely to take. */
  private readonly seconds: Record<Part, number> = { own: 0, space: 0, time: 0 };
  private part: Part = "own";
  private progress: Progress | undefined;
  private pace = new Pace();

  constructor(scenario: Scenario, isChecked = false) {
    const size = roughWorkSize(scenario);
    this.size = size ? describeSize(size) + (isChecked ? ", with the check" : "") : "a long run";
    if (!size || !isAllowedSize(scenario, size)) return;
    this.seconds.own = solveSeconds(scenario, size);
    if (!isChecked) return;
    const { space, time } = checkSeconds(scenario, size);
    if (isAllowedSize(scenario, finerSize(scenario, size))) this.seconds.space = space;
    if (isAllowedSize(scenario, { ...size, steps: 2 * size.steps })) this.seconds.time = time;
  }

  get likelySeconds(): number {
    return PARTS.reduce((sum, part) => sum + this.seconds[part], 0);
  }

  note(event: SolveEvent, seconds: number): void {
    if (event.kind !== "progress") return;
    const part = (event as Partial<CheckProgress>).halved ?? "own";
    if (part !== this.part || event.stage === "mesh") {
      this.part = part;
      this.progress = undefined;
      this.pace = new Pace();
    }
    // What a step reports of its own assembly and factoring would hide how far the run has come.
    if (this.progress?.stage === "step" && event.stage !== "step") return;
    this.progress = event;
    if (event.stage === "step") this.pace.note(seconds, event.fraction);
  }

  get activity(): string {
    const { stage = "mesh", fraction = 0, steps } = this.progress ?? {};
    const part = this.part === "own" ? "" : `${HALVED_NAMES[this.part]}: `;
    const taken = stage === "iterate" && steps ? `, step ${formatCount(steps)}` : "";
    const percent = (100 * fraction).toFixed(stage === "step" ? 1 : 0);
    return `${part}${STAGE_NAMES[stage]} ${percent}%${taken}`;
  }

  /** The parts still to come are taken to differ from their forecasts as this one does. */
  get secondsLeft(): number | undefined {
    const measured = this.pace.secondsForAll;
    if (measured === undefined || !this.progress) return undefined;
    const later = PARTS.slice(PARTS.indexOf(this.part) + 1);
    const laterSeconds = later.reduce((sum, part) => sum + this.seconds[part], 0);
    const laterShare = laterSeconds / (this.seconds[this.part] || Infinity);
    return measured * (1 - this.progress.fraction + laterShare);
  }
}
