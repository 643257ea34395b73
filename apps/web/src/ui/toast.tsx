import { CircleAlert, CircleCheck, X } from 'lucide-react';
import {
  Text,
  UNSTABLE_Toast as Toast,
  UNSTABLE_ToastContent as ToastContent,
  UNSTABLE_ToastQueue as ToastQueue,
  UNSTABLE_ToastRegion as ToastRegion,
} from 'react-aria-components';
import { type Failure, sentence } from '@/lib';
import { Button } from './button.tsx';
import styles from './feedback.module.css';
import { t } from './nl.ts';
import { cx } from './style.ts';

const queue = new ToastQueue<{ message: string; tone: 'success' | 'danger' }>({ maxVisibleToasts: 3 });

/** Confirms that something was done. */
export function toast(message: string): void {
  queue.add({ message, tone: 'success' }, { timeout: 5000 });
}

/** Reports the failure of an action that has no form to show it in. It stays until it is closed. */
export function toastFailure({ message }: Pick<Failure, 'message'>): void {
  queue.add({ message: sentence(message), tone: 'danger' });
}

export function Toasts() {
  return (
    <ToastRegion queue={queue} className={cx(styles.toasts, 'no-print')}>
      {({ toast }) => (
        <Toast toast={toast} className={styles.toast} data-tone={toast.content.tone}>
          {toast.content.tone === 'success' ? <CircleCheck aria-hidden /> : <CircleAlert aria-hidden />}
          <ToastContent>
            <Text slot="title">{toast.content.message}</Text>
          </ToastContent>
          <Button slot="close" variant="ghost" size="small" icon={X} aria-label={t('Dismiss')} />
        </Toast>
      )}
    </ToastRegion>
  );
}
