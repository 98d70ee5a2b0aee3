import { useEffect, useState } from "react";
import { useResults } from "../store/results.ts";
import { paceText } from "../views/measures.ts";

const MILLISECONDS_BETWEEN_LOOKS = 1000;

function look(): { steps: number; clock: number } {
  const { progress } = useResults.getState().runs[0];
  return { steps: progress?.steps ?? NaN, clock: performance.now() };
}

/** The steps a second of a running flow. It stands outside the status, which is read aloud. */
export function StepPace() {
  const [pace, setPace] = useState(NaN);
  useEffect(() => {
    let before = look();
    const timer = setInterval(() => {
      const now = look();
      setPace((1000 * (now.steps - before.steps)) / (now.clock - before.clock));
      before = now;
    }, MILLISECONDS_BETWEEN_LOOKS);
    return () => clearInterval(timer);
  }, []);
  return pace > 0 && <span className="step-pace">{paceText(pace)}</span>;
}
