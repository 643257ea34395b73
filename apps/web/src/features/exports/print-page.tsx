import { calendarOf, expandClinic, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { CURRENT_BLUEPRINT, type CurrentBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { formatDate, formatWeekday, href, useData, useParam } from '@/lib';
import { AgendaGrid, Loaded, NotFound } from '@/ui';
import { t } from './nl.ts';
import { OnePage } from './one-page.tsx';
import styles from './print.module.css';
import { PrintDesk } from './print-desk.tsx';

const CLOSED_DATES_SHOWN = 12;
const ROOMY_COLUMNS = 14;

function warningFor({ status, effectiveUntil, clinic }: CurrentBlueprint): string | undefined {
  if (status !== 'APPROVED') return t('Not approved. Do not book from this page.');
  return effectiveUntil && effectiveUntil < clinic.today
    ? t('No longer in force. Do not book from this page.')
    : undefined;
}

function factsOf(blueprint: CurrentBlueprint): Record<string, string | false | null | undefined> {
  const { status, version, effectiveFrom, effectiveUntil, decidedBy, clinic } = blueprint;
  const { weekdays } = calendarOf(clinic.definition);
  return {
    [t('Version')]: String(version),
    [t('Starts on')]: effectiveFrom && formatDate(effectiveFrom),
    [t('Last day')]: effectiveUntil && formatDate(effectiveUntil),
    [t('Approved by')]: status === 'APPROVED' && decidedBy?.name,
    [t('Clinic days')]:
      weekdays.length === WEEKDAYS.length
        ? t('Every day')
        : WEEKDAYS.filter((day) => weekdays.includes(day))
            .map((day) => formatWeekday(day, 'short'))
            .join(', '),
  };
}

function closedText({ effectiveFrom, effectiveUntil, clinic }: CurrentBlueprint): string {
  const closed = calendarOf(clinic.definition)
    .closedDates.filter(
      (date) => date >= clinic.today && date >= (effectiveFrom ?? date) && date <= (effectiveUntil ?? date),
    )
    .sort();
  if (closed.length === 0) return '';
  const shown = closed.slice(0, CLOSED_DATES_SHOWN).map((date) => formatDate(date));
  return t('Closed on {dates}{more, plural, =0 {} one { and # later date} other { and # later dates}}.', {
    dates: shown.join(', '),
    more: closed.length - shown.length,
  });
}

function Sheet({ blueprint }: { blueprint: CurrentBlueprint }) {
  const { definition, agenda, clinic } = blueprint;
  const columns = expandClinic(definition).disciplines.flatMap(({ clinicians }) => clinicians).length;
  const compact = columns > ROOMY_COLUMNS;
  const columnPixels = compact ? 52 : 72;
  const warning = warningFor(blueprint);
  return (
    <OnePage width={Math.max(720, 60 + columns * columnPixels)}>
      <header className={styles.heading}>
        <h1>{clinic.name}</h1>
        <span>{t('Blueprint for the booking desk')}</span>
      </header>
      {warning && <p className={styles.warning}>{warning}</p>}
      <dl className={styles.facts}>
        {Object.entries(factsOf(blueprint)).map(
          ([label, value]) =>
            value && (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      <AgendaGrid print compact={compact} clinic={definition} blueprint={{ agenda }} />
      <footer className={styles.footer}>
        <span>{closedText(blueprint)}</span>
        <span>{t('Printed {date}', { date: formatDate(clinic.today) })}</span>
      </footer>
    </OnePage>
  );
}

export function PrintPage() {
  const id = useParam('id');
  const query = useData(CURRENT_BLUEPRINT, { id });
  return (
    <main className={styles.desk}>
      <Loaded query={query}>
        {({ blueprint }) =>
          blueprint ? (
            <PrintDesk
              title={t('{name}, blueprint version {version}', {
                name: blueprint.clinic.name,
                version: blueprint.version,
              })}
              back={href('/blueprint/export', { id })}
            >
              <Sheet key={id} blueprint={blueprint} />
            </PrintDesk>
          ) : (
            <NotFound what="blueprint" />
          )
        }
      </Loaded>
    </main>
  );
}
