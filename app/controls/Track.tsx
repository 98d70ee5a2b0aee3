import { type ComponentProps, type PointerEvent, useRef } from "react";

/** How far a finger goes sideways before it is taken to slide, and not to scroll. */
const MIN_SLIDE_PIXELS = 8;

interface TrackProps extends Omit<ComponentProps<"input">, "type" | "onChange"> {
  readonly onChange: (value: number) => void;
}

/** A finger on the track that may yet turn out to scroll, and the value under it. */
interface Touch {
  readonly x: number;
  readonly y: number;
  value?: number;
}

/**
 * A range input. A browser moves its thumb as soon as a finger lands, so here a touch counts only
 * once it slides sideways or lifts where it landed.
 */
export function Track({ onChange, onPointerDown, ...input }: TrackProps) {
  const undecided = useRef<Touch>(undefined);
  const accept = (): void => {
    const value = undecided.current?.value;
    undecided.current = undefined;
    if (value !== undefined) onChange(value);
  };
  const travelOf = ({ clientX, clientY }: PointerEvent, { x, y }: Touch) => ({
    across: Math.abs(clientX - x),
    down: Math.abs(clientY - y),
  });
  return (
    <input
      type="range"
      {...input}
      onChange={({ target: { valueAsNumber } }) => {
        if (undecided.current) undecided.current.value = valueAsNumber;
        else onChange(valueAsNumber);
      }}
      onPointerDown={(event) => {
        const { pointerType, clientX: x, clientY: y } = event;
        undecided.current = pointerType === "touch" ? { x, y } : undefined;
        onPointerDown?.(event);
      }}
      onPointerMove={(event) => {
        if (!undecided.current) return;
        const { across, down } = travelOf(event, undecided.current);
        if (across > Math.max(MIN_SLIDE_PIXELS, down)) accept();
      }}
      onPointerUp={(event) => {
        if (undecided.current && travelOf(event, undecided.current).down < MIN_SLIDE_PIXELS)
          accept();
      }}
      // Unlike the pointer's events, this one comes after a scroll too.
      onTouchEnd={() => (undecided.current = undefined)}
    />
  );
}
