import { type ReactNode, useEffect, useRef, useState } from 'react';
import { cx } from './style.ts';
import styles from './table.module.css';

/** Scrolls what does not fit, and is then a tab stop so that the keyboard can scroll it too. */
export function Scroller({ className, children }: { className?: string; children: ReactNode }) {
  const ref = useRef<HTMLDivElement>(null);
  const [scrolls, setScrolls] = useState(false);
  useEffect(() => {
    const box = ref.current;
    if (!box) return;
    const observer = new ResizeObserver(() =>
      setScrolls(box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight),
    );
    for (const element of [box, ...box.children]) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={ref} className={cx(styles.scroller, className)} tabIndex={scrolls ? 0 : undefined}>
      {children}
    </div>
  );
}
