/** Beneath a field. They change as it is typed in, so they are not announced. */
export function Faults({ faults }: { readonly faults: readonly (string | undefined)[] }) {
  return faults.filter(Boolean).map((fault) => (
    <p key={fault} className="fault">
      {fault}
    </p>
  ));
}
