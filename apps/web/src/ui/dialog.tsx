import { Ellipsis, type LucideIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Dialog as AriaDialog,
  Menu as AriaMenu,
  Heading,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
} from 'react-aria-components';
import type { Failure } from '@/lib';
import { Button } from './button.tsx';
import styles from './dialog.module.css';
import { FailureNotice } from './feedback.tsx';
import { Form } from './fields.tsx';
import { Row } from './layout.tsx';
import { t } from './nl.ts';
import { cx } from './style.ts';

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose: () => void;
  wide?: boolean;
  children?: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, so nothing typed is lost. */
export function Dialog({ title, description, onClose, wide, children }: DialogProps) {
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className={styles.overlay}>
      <Modal className={cx(styles.modal, wide && styles.wide)}>
        <AriaDialog className={styles.dialog}>
          <div className={styles.header}>
            <Heading slot="title">{title}</Heading>
            {description && <p>{description}</p>}
          </div>
          {children}
          <div className={styles.close}>
            <Button variant="ghost" size="small" icon={X} aria-label={t('Close')} onPress={onClose} />
          </div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  onSubmit: () => unknown;
  /** From `useAction`: its progress and its failure are shown. */
  action?: { pending: boolean; failure?: Pick<Failure, 'message'> };
  danger?: boolean;
}

/** A dialog with a form or, without children, a request to confirm. */
export function FormDialog({ submitLabel, onSubmit, action, danger, children, ...dialog }: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <Form onSubmit={() => action?.pending || onSubmit()}>
        {children}
        <FailureNotice failure={action?.failure} />
        <Row justify="end">
          <Button onPress={dialog.onClose}>{t('Cancel')}</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} isPending={action?.pending}>
            {submitLabel}
          </Button>
        </Row>
      </Form>
    </Dialog>
  );
}

export interface MenuEntry {
  label: string;
  icon?: LucideIcon;
  danger?: boolean;
  onAction: () => void;
}

type MenuEntries = (MenuEntry | false)[];

function MenuItems({ entries }: { entries: () => MenuEntries }) {
  return (
    <AriaMenu className={styles.menu}>
      {entries()
        .filter((entry) => entry !== false)
        .map(({ label, icon: Icon, danger, onAction }) => (
          <MenuItem
            key={label}
            textValue={label}
            className={cx(styles.item, danger && styles.danger)}
            onAction={onAction}
          >
            {Icon && <Icon aria-hidden />}
            {label}
          </MenuItem>
        ))}
    </AriaMenu>
  );
}

interface MenuProps {
  label: string;
  /** Those that are `false` are left out. A function is called only once the menu opens. */
  entries: MenuEntries | (() => MenuEntries);
  trigger?: ReactNode;
}

/** Further actions, behind a "…" button unless `trigger` is given. */
export function Menu({ label, entries, trigger }: MenuProps) {
  if (Array.isArray(entries) && !entries.some(Boolean)) return null;
  return (
    <MenuTrigger>
      {trigger ?? <Button variant="ghost" icon={Ellipsis} aria-label={label} />}
      <Popover className={styles.popover} placement="bottom end" offset={4}>
        <MenuItems entries={Array.isArray(entries) ? () => entries : entries} />
      </Popover>
    </MenuTrigger>
  );
}
