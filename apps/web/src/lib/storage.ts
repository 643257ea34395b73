/** Browser storage for conveniences. Where it is blocked or full, the dashboard works on without it. */
function storage(kind: 'localStorage' | 'sessionStorage') {
  return {
    read(key: string): unknown {
      try {
        return JSON.parse(window[kind].getItem(key) ?? 'null', (_, value) => value ?? undefined);
      } catch {
        return undefined;
      }
    },
    /** `undefined` removes the key. */
    write(key: string, value: unknown): void {
      try {
        if (value === undefined) window[kind].removeItem(key);
        else window[kind].setItem(key, JSON.stringify(value));
      } catch {
        // Nothing depends on it.
      }
    },
    clear(): void {
      try {
        window[kind].clear();
      } catch {
        // Storage that is blocked holds nothing.
      }
    },
  };
}

export const browserMemory = storage('localStorage');
export const tabMemory = storage('sessionStorage');
