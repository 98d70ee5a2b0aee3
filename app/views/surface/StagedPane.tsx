import {
  type PointerEvent,
  type ReactNode,
  type RefObject,
  use,
  useLayoutEffect,
  useState,
} from "react";
import { HoverTip } from "../HoverTip.tsx";
import { PaneRoleContext } from "../pane-role.ts";
import type { ScreenPoint } from "../plane/plane.ts";
import type { Plot } from "../plot.ts";
import type { LayeredScene, Subject } from "./layered-scene.ts";
import type { Stage } from "./stage.ts";
import { useOrbit } from "./use-orbit.ts";

export interface DrawingProps {
  readonly stage: Stage | undefined;
  readonly plot: Plot;
  readonly label: string;
}

interface SceneProps<Shown extends Subject> {
  readonly stage: Stage;
  readonly element: RefObject<HTMLDivElement | null>;
  readonly SceneClass: new () => LayeredScene<Shown>;
  readonly subject: Shown;
}

/** Has the stage draw a subject where the element is. */
function Scene<Shown extends Subject>({ stage, element, SceneClass, subject }: SceneProps<Shown>) {
  const [scene] = useState(() => new SceneClass());
  // The stage draws again only if something has changed.
  useLayoutEffect(() => {
    if (element.current) stage.show(scene, element.current, subject);
  });
  useLayoutEffect(() => () => stage.hide(scene), [stage, scene]);
  return null;
}

interface StagedPaneProps<Shown extends Subject> {
  readonly stage: Stage | undefined;
  readonly element: RefObject<HTMLDivElement | null>;
  readonly name: string;
  readonly SceneClass: SceneProps<Shown>["SceneClass"] | undefined;
  /** Stands in until there is a stage and a scene. */
  readonly sketch?: ReactNode;
  readonly subject: Shown;
  readonly axes: ReactNode;
  readonly handles: ReactNode;
  /** Unlike the handles, these are drawn in every pane. */
  readonly marks?: ReactNode;
  readonly onClick?: (at: ScreenPoint, event: PointerEvent) => void;
  readonly placesProbe?: boolean;
  /** Hears where the pointer rests. The `reading` is what lies there. */
  readonly onPoint: (at: ScreenPoint | undefined) => void;
  readonly reading?: ScreenPoint & { readonly at: readonly number[]; readonly value: number };
}

/** A pane that can be turned: its axes lie behind the stage's canvas, and its handles in front. */
export function StagedPane<Shown extends Subject>(props: StagedPaneProps<Shown>) {
  const { stage, element, SceneClass, subject, reading } = props;
  const { projection, plot } = subject;
  const { width, height } = projection.size;
  const hasSize = width > 0 && height > 0;
  const { isLeading } = use(PaneRoleContext);
  const gestures = useOrbit(element, projection, props.onPoint, props.onClick);
  return (
    <div
      ref={element}
      className="plane surface-pane"
      role="group"
      aria-label={`${props.name}. Arrow keys turn it, or with Shift pan; plus and minus zoom, and 0 fits.`}
      tabIndex={isLeading ? 0 : -1}
      {...gestures}
    >
      {hasSize && (
        <>
          {props.axes}
          {stage && SceneClass ? (
            <Scene {...{ stage, element, SceneClass, subject }} />
          ) : (
            props.sketch
          )}
          <svg>
            {isLeading && props.handles}
            {props.marks}
            {reading && <circle className="hover-dot" cx={reading.left} cy={reading.top} r={4} />}
          </svg>
        </>
      )}
      {reading && (
        <HoverTip
          {...reading}
          paneWidth={width}
          symbol={plot.symbol}
          placesProbe={props.placesProbe ?? false}
        />
      )}
    </div>
  );
}
