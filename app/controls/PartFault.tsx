import { LinkButton } from "./choices.tsx";
import { retryNow } from "./retry.ts";

/** Stands in for a part of the page that could not be shown. `reason` is a clause. */
export function PartFault({ reason }: { readonly reason: string }) {
  return (
    <p className="caution" role="alert">
      This part could not be shown ({reason}). Your work is kept.{" "}
      <LinkButton onClick={retryNow}>Try again</LinkButton> or{" "}
      <LinkButton onClick={() => location.reload()}>reload the page</LinkButton>.
    </p>
  );
}
