import { type ReactNode, useCallback, useLayoutEffect, useState } from 'react';
import { AwaitAnswer } from '@/lib';
import { Loading } from './feedback.tsx';

/**
 * Shows its children once each has its first answer, so that a late part cannot push a control from under
 * the pointer. They are mounted meanwhile, and so load side by side. Once shown, they stay shown.
 */
export function Together({ children }: { children: ReactNode }) {
  const [missing, setMissing] = useState<number | 'shown'>(0);
  const awaitAnswer = useCallback(() => {
    const add = (step: number) => setMissing((count) => (count === 'shown' ? count : count + step));
    add(1);
    return () => add(-1);
  }, []);
  useLayoutEffect(() => {
    // The children's effects have just run, and only the queued state counts what they asked for.
    if (missing === 0) setMissing((count) => (count === 0 ? 'shown' : count));
  }, [missing]);

  const waiting = missing !== 'shown' && missing > 0;
  return (
    <AwaitAnswer value={awaitAnswer}>
      {waiting && <Loading />}
      <div aria-busy={waiting} style={{ display: 'contents', visibility: waiting ? 'hidden' : undefined }}>
        {children}
      </div>
    </AwaitAnswer>
  );
}
