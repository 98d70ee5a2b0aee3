import { Tex } from "../controls/Tex.tsx";
import { setFold, useSession } from "../store/session.ts";

export interface Term {
  /** The scenario's key whose field lights it up. */
  readonly key: string;
  readonly name: string;
  readonly fold: string;
  readonly tex: string;
  readonly plain: string;
  readonly isZero?: boolean;
  readonly fillsLine?: boolean;
}

/** A term lights up while its field is edited, fades when zero, and opens its fold. */
export function TermButton({ term }: { readonly term: Term }) {
  const { key, name, fold, tex, plain, isZero, fillsLine } = term;
  const isLit = useSession(({ focusedKey }) => focusedKey?.startsWith(key));
  return (
    <button
      type="button"
      title={isZero ? `${name}: none` : name}
      aria-label={`${name} term`}
      data-lit={isLit || undefined}
      data-zero={isZero || undefined}
      data-line={fillsLine}
      onClick={() => setFold(fold, true)}
    >
      <Tex tex={tex} fallback={plain} />
    </button>
  );
}
