import { type ComponentType, type FunctionComponent, lazy } from "react";
import { LoadError } from "../../src/core/load-error.ts";
import { retryLater } from "./retry.ts";

/**
 * A component that is fetched when first shown. If that fails, the nearest `Guard` says so. Unlike
 * React's `lazy`, which keeps a failure for good, this is fetched anew at the next try.
 */
export function lazyPart<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): FunctionComponent<Props> {
  async function fetchPart(): ReturnType<typeof load> {
    try {
      return await load();
    } catch (error) {
      retryLater(() => (Part = lazy(fetchPart)));
      throw new LoadError(error);
    }
  }
  let Part = lazy(fetchPart);
  return function LazyPart(props) {
    return <Part {...props} />;
  };
}
