import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import styles from './print.module.css';

/** A4 inside its margins, in CSS pixels, with a little to spare for rounding. */
const A4 = { short: 698, long: 1028 };
const MAX_ZOOM = 1.35;

/** Turns and scales its content, which needs `width` pixels, to fill one sheet of A4 and no more. */
export function OnePage({ width, children }: { width: number; children: ReactNode }) {
  const content = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(1);

  useLayoutEffect(() => {
    if (!content.current) return;
    const observer = new ResizeObserver(() =>
      setHeight((known) => Math.max(known, content.current?.offsetHeight ?? 0)),
    );
    observer.observe(content.current);
    return () => observer.disconnect();
  }, []);

  const landscape = width > height;
  const page = landscape ? { width: A4.long, height: A4.short } : { width: A4.short, height: A4.long };
  const scale = Math.min(MAX_ZOOM, page.width / width, page.height / height);
  return (
    <div className={styles.paper}>
      <style>{`@page { size: A4 ${landscape ? 'landscape' : 'portrait'}; }`}</style>
      <div className={styles.printable} style={page}>
        <div ref={content} className={styles.content} style={{ width: page.width / scale, scale }}>
          {children}
        </div>
      </div>
    </div>
  );
}
