import type { LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { IconButton } from "./choices.tsx";

interface MenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Set to write the label on the button, before the icon. */
  readonly isWordy?: boolean;
  /** Set if what is chosen lies in this menu. */
  readonly isCurrent?: boolean;
  /** Set for a sheet of commands, which closes once one is chosen. */
  readonly closesOnClick?: boolean;
  readonly children: ReactNode;
}

/** A button that opens a small sheet. Escape or a press elsewhere closes it. */
export function Menu(props: MenuProps) {
  const { icon: Icon, label, isWordy, isCurrent, closesOnClick, children } = props;
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isOpen) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      if (!menu.current?.contains(target as Node)) setOpen(false);
    };
    addEventListener("pointerdown", closeIfOutside, true);
    return () => removeEventListener("pointerdown", closeIfOutside, true);
  }, [isOpen]);
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || !isOpen) return;
    event.preventDefault();
    close();
  };
  const toggle = { "aria-expanded": isOpen, onClick: () => setOpen(!isOpen) };
  // The command that had the focus goes with the sheet.
  const close = (): void => {
    setOpen(false);
    menu.current?.querySelector("button")?.focus();
  };
  return (
    <div ref={menu} className="menu" onKeyDown={closeOnEscape}>
      {isWordy ? (
        <button type="button" className="quiet" aria-current={isCurrent} {...toggle}>
          {label} <Icon aria-hidden />
        </button>
      ) : (
        <IconButton icon={Icon} label={label} {...toggle} />
      )}
      {isOpen && (
        <div className="menu-sheet stack tight" onClick={() => closesOnClick && close()}>
          {children}
        </div>
      )}
    </div>
  );
}
