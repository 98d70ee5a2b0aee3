import { retryNow } from "./retry.ts";

/** Stands in for a part of the page that could not be shown. `reason` is a clause. */
export function PartFault({ reason }: { readonly reason: string }) {
  return (
    <p className="caution" role="alert">
      This part could not be shown ({reason}). Your work is kept.{" "}
      <button type="button" className="link" onClick={retryNow}>
        Try again
      </button>{" "}
      or{" "}
      <button type="button" className="link" onClick={() => location.reload()}>
        reload the page
      </button>
      .
    </p>
  );
}
