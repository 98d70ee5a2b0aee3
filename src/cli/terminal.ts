/** Back to the start of the line, and erase it. */
const ERASE_LINE = "\r\x1b[K";
const DEFAULT_COLUMNS = 80;
const ENDING_SIGNALS = ["SIGINT", "SIGTERM"] as const;

let isLineShown = false;

/** Whether standard error can have a line redrawn. */
export function hasTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

/** The signal is sent again with no listener, so that the shell sees how the program ended. */
function endBy(signal: NodeJS.Signals): void {
  eraseProgress();
  process.kill(process.pid, signal);
}

/** Draws over the last line of progress. One that wrapped could not be erased, so it is cut short. */
export function showProgress(text: string): void {
  if (!isLineShown) ENDING_SIGNALS.forEach((signal) => process.on(signal, endBy));
  isLineShown = true;
  // The terminal's echo of Ctrl-C needs two columns.
  const width = (process.stderr.columns || DEFAULT_COLUMNS) - 3;
  process.stderr.write(ERASE_LINE + text.slice(0, width));
}

export function eraseProgress(): void {
  if (!isLineShown) return;
  isLineShown = false;
  process.stderr.write(ERASE_LINE);
  ENDING_SIGNALS.forEach((signal) => process.off(signal, endBy));
}

/** A message on standard error. It may quote the input, which must not steer the terminal. */
export function say(message: string): void {
  if (isLineShown) process.stderr.write(ERASE_LINE);
  console.error(`peclet: ${message.replace(/\p{Cc}/gu, " ")}`);
}
