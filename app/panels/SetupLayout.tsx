import type { ReactNode } from "react";
import { useIsShown } from "../store/presented.ts";
import { Heading } from "./Heading.tsx";

interface SetupLayoutProps {
  readonly equation: ReactNode;
  /** The slider that the problem is about. It stays in sight. */
  readonly mainSlider: ReactNode;
  readonly children: ReactNode;
}

/** What stands above the folds. */
export function SetupLayout({ equation, mainSlider, children }: SetupLayoutProps) {
  const isShown = useIsShown();
  return (
    <>
      <div className="setup-head stack">
        <Heading />
        {isShown("equation") && equation}
      </div>
      <div className="setup-sticky">{mainSlider}</div>
      <div className="setup-top stack">{children}</div>
    </>
  );
}
