import { Assumptions } from '@/features/blueprints/assumptions.tsx';
import { BothFigures } from '@/features/blueprints/both-figures.tsx';
import { measuredToday, PROPOSAL, type Proposal, referenceOf } from '@/features/blueprints/proposal.ts';
import { formatVersion } from '@/features/blueprints/standing.tsx';
import { OnePage } from '@/features/exports/one-page.tsx';
import styles from '@/features/exports/print.module.css';
import { PrintDesk } from '@/features/exports/print-desk.tsx';
import { formatDate, formatNumber, href, useData, useParam } from '@/lib';
import { AgendaGrid, Columns, Loaded, NotFound } from '@/ui';
import { t } from './nl.ts';

const SHEET_PIXELS = 820;

/** All that a manager needs to decide on a version, on one sheet. */
export function ProposalPage() {
  const id = useParam('id');
  return (
    <main className={styles.desk}>
      <Loaded query={useData(PROPOSAL, { id })}>
        {({ blueprint }) =>
          blueprint ? (
            <PrintDesk title={formatVersion(blueprint)} back={href('/blueprint', { id })}>
              <Sheet key={id} proposal={blueprint} />
            </PrintDesk>
          ) : (
            <NotFound what="blueprint" />
          )
        }
      </Loaded>
    </main>
  );
}

function Sheet({ proposal }: { proposal: Proposal }) {
  const { note, proposedFrom, submittedBy, outdatedBy, driftFlag } = proposal;
  const [{ clinic, blueprint, fits }, reference] = [measuredToday(proposal), referenceOf(proposal)];
  const warnings = [
    outdatedBy.length > 0 &&
      t('The clinic has changed since this version was made: {changes}.', { changes: outdatedBy.join('; ') }),
    driftFlag &&
      t('The last {days} clinic days differ from what it assumes. They had {patients} patients on average.', {
        days: driftFlag.days ?? 0,
        patients: formatNumber(driftFlag.recordedPatients ?? 0, 1),
      }),
  ].filter(Boolean);
  return (
    <OnePage width={SHEET_PIXELS}>
      <header className={styles.heading}>
        <h1>{formatVersion(proposal)}</h1>
        <span>{t('Proposal for the manager')}</span>
      </header>
      {warnings.length > 0 && <p className={styles.warning}>{warnings.join(' ')}</p>}
      {proposedFrom && (
        <p>
          {t('{name} proposes to start on {date}.', {
            name: submittedBy?.name ?? '',
            date: formatDate(proposedFrom, { weekday: true }),
          })}
        </p>
      )}
      {note && <p>{note}</p>}
      <Columns min={360}>
        <BothFigures proposal={proposal} />
        <Assumptions proposal={proposal} />
      </Columns>
      <AgendaGrid
        print
        compact
        clinic={clinic}
        blueprint={blueprint}
        before={fits && reference?.fits ? reference : undefined}
      />
      <footer className={styles.footer}>
        <span>{t('Not for the booking desk.')}</span>
        <span>{t('Printed {date}', { date: formatDate(proposal.clinic.today) })}</span>
      </footer>
    </OnePage>
  );
}
