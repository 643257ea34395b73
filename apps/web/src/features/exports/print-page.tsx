import { calendarOf, perSlot, sum, WEEKDAYS } from '@clinic-blueprint/solver/clinic';
import { ArrowLeft, Printer } from 'lucide-react';
import { CURRENT_BLUEPRINT, type CurrentBlueprint } from '@/features/blueprints/current-blueprint.tsx';
import { formatDate, href, sentence, useData, useParam } from '@/lib';
import { AgendaGrid, Button, cx, LinkButton, Loaded, NotFound, Scroller } from '@/ui';
import { OnePage } from './one-page.tsx';
import styles from './print.module.css';

const CLOSED_DATES_SHOWN = 12;
const ROOMY_COLUMNS = 14;
const LETTER_PIXELS = 8;

function warningFor({ status, effectiveUntil, clinic }: CurrentBlueprint): string | undefined {
  if (status !== 'APPROVED') return `Not approved (${status.toLowerCase()}). Do not book from this page.`;
  return effectiveUntil && effectiveUntil < clinic.today
    ? 'No longer in force. Do not book from this page.'
    : undefined;
}

function factsOf(blueprint: CurrentBlueprint): Record<string, string | false | null | undefined> {
  const { status, version, effectiveFrom, effectiveUntil, decidedBy, snapshot, clinic } = blueprint;
  const { weekdays } = calendarOf(clinic.definition);
  return {
    Version: String(version),
    'Starts on': effectiveFrom && formatDate(effectiveFrom),
    'Last day': effectiveUntil && formatDate(effectiveUntil),
    'Approved by': status === 'APPROVED' && decidedBy?.name,
    'Clinic days':
      weekdays.length === WEEKDAYS.length
        ? 'Every day'
        : WEEKDAYS.filter((day) => weekdays.includes(day))
            .map((day) => sentence(day.slice(0, 3)))
            .join(', '),
    Slots: `${snapshot.slotMinutes} minutes`,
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
  return `Closed on ${shown.join(', ')}${closed.length > shown.length ? ` and ${closed.length - shown.length} later dates` : ''}.`;
}

function Sheet({ blueprint }: { blueprint: CurrentBlueprint }) {
  const { snapshot, regular, clinic } = blueprint;
  const groups = snapshot.disciplines.map(({ name, clinicians }) => ({
    name,
    width: Math.max(1, ...perSlot(clinicians, snapshot.slots + 1)),
  }));
  const columns = sum(groups.map(({ width }) => width));
  const compact = columns > ROOMY_COLUMNS;
  const columnPixels = compact ? 52 : 72;
  const namesAreCut = groups.some(({ name, width }) =>
    name.split(' ').some((word) => word.length * LETTER_PIXELS > width * columnPixels),
  );
  const warning = warningFor(blueprint);
  return (
    <OnePage width={Math.max(720, 60 + columns * columnPixels)}>
      <header className={styles.heading}>
        <h1>{clinic.name}</h1>
        <span>Blueprint for the booking desk</span>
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
      <AgendaGrid print compact={compact} clinic={snapshot} blueprint={{ regular }} />
      {namesAreCut && <p>From left to right: {groups.map(({ name }) => name).join(' · ')}</p>}
      <footer className={styles.footer}>
        <span>{closedText(blueprint)}</span>
        <span>Printed {formatDate(clinic.today)}</span>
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
            <>
              <title>{`${blueprint.clinic.name}, blueprint version ${blueprint.version}`}</title>
              <div className={cx(styles.toolbar, 'no-print')}>
                <LinkButton icon={ArrowLeft} href={href('/blueprint/export', { id })}>
                  Back
                </LinkButton>
                <Button variant="primary" icon={Printer} onPress={() => print()}>
                  Print
                </Button>
              </div>
              <Scroller className={styles.tray}>
                <Sheet key={id} blueprint={blueprint} />
              </Scroller>
            </>
          ) : (
            <NotFound what="blueprint" />
          )
        }
      </Loaded>
    </main>
  );
}
