/** A launcher or npm passes on the Ctrl-C that the terminal has already sent, so one press may arrive twice. */
const ECHO_MS = 1000;

/** Runs `work` with a signal that Ctrl-C or SIGTERM aborts. Pressing Ctrl-C again ends the process. */
export async function whileInterruptible<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let firstAt = Infinity;
  const interrupt = () => {
    firstAt = Math.min(firstAt, performance.now());
    if (performance.now() - firstAt > ECHO_MS) process.exit(130);
    controller.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    return await work(controller.signal);
  } finally {
    // After an interrupt the handlers stay, so that its echo cannot cut off the result.
    if (!controller.signal.aborted) process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}
