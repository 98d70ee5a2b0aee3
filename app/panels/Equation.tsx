import type { MouseEvent } from "react";
import { Tex } from "../controls/Tex.tsx";
import { useFrame } from "../store/frame.ts";
import { setFold, useSession } from "../store/session.ts";

export interface Term {
  /** The scenario's key whose field lights it up. */
  readonly key: string;
  readonly name: string;
  readonly fold: string;
  readonly tex: string;
  readonly plain: string;
  readonly isZero?: boolean;
}

/** A term lights up while its field is edited, and fades when zero. */
function TermText({ term }: { readonly term: Term }) {
  const { key, name, fold, tex, plain, isZero } = term;
  const isLit = useSession(({ focusedKey }) => focusedKey?.startsWith(key));
  return (
    <span
      title={isZero ? `${name}: none` : name}
      data-fold={fold}
      data-lit={isLit || undefined}
      data-zero={isZero || undefined}
    >
      <Tex tex={tex} fallback={plain} />
    </span>
  );
}

interface EquationProps {
  readonly lines: readonly (readonly Term[])[];
  /** The fold of the coefficients. A click on a term opens that term's own. */
  readonly fold: string;
  /** Set if its few terms are wide. */
  readonly isLong?: boolean;
}

export function Equation({ lines, fold, isLong }: EquationProps) {
  const className =
    isLong || lines.some(({ length }) => length > 4) ? "equation is-long" : "equation";
  const text = lines.map((line) => (
    <span key={line[0].key} className="equation-line">
      {line.map((term) => (
        <TermText key={term.key} term={term} />
      ))}
    </span>
  ));
  const open = ({ target }: MouseEvent): void => {
    const term = (target as Element).closest<HTMLElement>("[data-fold]");
    setFold(term?.dataset.fold ?? fold, true);
  };
  return (
    <div role="group" aria-label="The equation">
      {useFrame() === "playground" ? (
        <button type="button" className={className} onClick={open}>
          <span className="visually-hidden">Edit the equation</span>
          {text}
        </button>
      ) : (
        <p className={className}>{text}</p>
      )}
    </div>
  );
}
