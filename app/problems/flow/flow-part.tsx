import { type ComponentType, type ReactNode, Suspense } from "react";
import { lazyPart } from "../../controls/lazy-part.tsx";
import { Pending } from "../../store/use-pending.ts";

type Components = typeof import("./components.ts");

/** One of flow's components, so that a page with no flow on it fetches none of them. */
export function flowPart<Props extends object>(
  pick: (components: Components) => ComponentType<Props>,
): (props: Props) => ReactNode {
  const Part = lazyPart(async () => ({ default: pick(await import("./components.ts")) }));
  return function FlowPart(props) {
    return (
      <Suspense fallback={<Pending />}>
        <Part {...props} />
      </Suspense>
    );
  };
}
