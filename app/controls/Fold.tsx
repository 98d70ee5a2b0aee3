import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { setFold, useSession } from "../store/session.ts";

interface FoldProps {
  readonly title: string;
  /** The present setting in a few words, shown while it is closed. */
  readonly summary?: string;
  readonly children: ReactNode;
}

/** A section of the side panel that folds away. Its contents exist only while it is open. */
export function Fold({ title, summary, children }: FoldProps) {
  const isOpen = useSession(({ openFolds }) => openFolds.includes(title));
  return (
    <section className="fold" data-fold={title}>
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setFold(title, !isOpen)}>
          <ChevronRight aria-hidden />
          {title}
          <span className="fold-summary hint grow" aria-hidden>
            {!isOpen && summary}
          </span>
        </button>
      </h2>
      {isOpen && <div className="fold-body stack">{children}</div>}
    </section>
  );
}
