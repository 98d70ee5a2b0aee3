/** Answers the page around the frame, and no other window. docs/hosting.md has the messages. */
export function listenToHost(): void {
  addEventListener("message", ({ source, origin, data }: MessageEvent<unknown>) => {
    const { type, id } = Object(data) as { type?: unknown; id?: unknown };
    if (source !== parent || typeof type !== "string" || !type.startsWith("peclet:")) return;
    // A page that is sandboxed, or is a file, has no origin that could be named.
    const reply = (message: object): void =>
      parent.postMessage(message, origin === "null" ? "*" : origin);
    import("./requests.ts")
      .then(({ takeRequest }) => takeRequest(data, reply))
      .catch((error: Error) => reply({ type: "peclet:error", id, message: error.message }));
  });
  parent.postMessage({ type: "peclet:ready" }, "*");
}
