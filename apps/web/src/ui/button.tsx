import type { LucideIcon } from 'lucide-react';
import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components';
import styles from './button.module.css';
import { Spinner } from './spinner.tsx';
import { cx } from './style.ts';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'medium';
  icon?: LucideIcon;
  /** Without children, give an `aria-label`. */
  children?: ReactNode;
}

export type ButtonProps = Look & Omit<AriaButtonProps, 'children' | 'className'>;

const classOf = ({ variant = 'secondary', size, children }: Look) =>
  cx(styles.button, styles[variant], size === 'small' && styles.small, !children && styles.square);

export function Button({ variant, size, icon: Icon, isPending, children, ...props }: ButtonProps) {
  // React Aria's own `isPending` leaves announcements behind that refer to a button that may be gone.
  const waiting = isPending && ({ type: 'button', onPress: undefined, 'aria-disabled': true } as const);
  return (
    <AriaButton {...props} {...waiting} className={classOf({ variant, size, children })}>
      {isPending ? <Spinner /> : Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

/** A link within the dashboard. */
export function Link(props: ComponentProps<typeof NextLink>) {
  return <NextLink prefetch={false} {...props} />;
}

type LinkButtonProps = Look & ComponentProps<'a'> & { href: string };

/** A link that looks like a button. With `download` it leaves the request to the browser. */
export function LinkButton({ variant, size, icon: Icon, children, ...props }: LinkButtonProps) {
  const Anchor = props.download ? 'a' : Link;
  return (
    <Anchor {...props} className={classOf({ variant, size, children })}>
      {Icon && <Icon aria-hidden />}
      {children}
    </Anchor>
  );
}
