import { type ComponentType, type ReactNode, Suspense } from "react";
import { Pending } from "../store/use-pending.ts";
import { lazyPart } from "./lazy-part.tsx";

/** For a module of components that are fetched together, when the first of them is shown. */
export function lazyParts<Module>(load: () => Promise<Module>) {
  return function partOf<Props extends object>(
    pick: (module: Module) => ComponentType<Props>,
  ): (props: Props) => ReactNode {
    const Part = lazyPart(async () => ({ default: pick(await load()) }));
    return function SuspendedPart(props) {
      return (
        <Suspense fallback={<Pending />}>
          <Part {...props} />
        </Suspense>
      );
    };
  };
}
