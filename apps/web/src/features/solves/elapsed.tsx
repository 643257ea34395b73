import { useEffect, useState } from 'react';
import { formatNumber } from '@/lib';

/**
 * The seconds that a solve has run. The solver reports only when it finds something, which can take minutes,
 * so this counts on by the browser's clock. `reported` holds it up where that clock is behind.
 */
export function Elapsed({ startedAt, reported }: { startedAt: string; reported: number }) {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return `${formatNumber(Math.floor(Math.max(reported, (now - Date.parse(startedAt)) / 1000)), 0)} s`;
}
