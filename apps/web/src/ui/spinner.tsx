import { LoaderCircle } from 'lucide-react';
import styles from './feedback.module.css';

export function Spinner() {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}
