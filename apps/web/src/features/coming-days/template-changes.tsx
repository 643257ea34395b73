import { Printer } from 'lucide-react';
import { useRef } from 'react';
import { graphql } from '@/generated';
import { useData } from '@/lib';
import { Button, Card, Framed, Loaded, Stack, Table, Text } from '@/ui';
import type { PlaceChanges } from './day.ts';
import { t } from './nl.ts';
import styles from './print.module.css';

const VERSION_CHANGES = graphql(`
  query VersionTemplateChanges($id: ID!) {
    blueprint(id: $id) {
      version
      clinic { name }
      templateChanges { since ...PlaceChangeParts }
    }
  }
`);

type Place = PlaceChanges['added'][number];

/** Places of one kind that follow each other make one line. */
function runsOf(places: Place[]): (Place & { count: number })[] {
  const runs: (Place & { count: number })[] = [];
  for (const place of places) {
    const last = runs.at(-1);
    if (last?.staff === place.staff && last.kind === place.kind && last.end === place.start) {
      Object.assign(last, { end: place.end, count: last.count + 1 });
    } else runs.push({ ...place, count: 1 });
  }
  return runs;
}

function instruction({ kind, count }: Place & { count: number }, add: boolean): string {
  if (kind === 'HELD') {
    return add
      ? t('Hold {count, plural, one {# place} other {# places}} for walk-ins', { count })
      : t('Remove {count, plural, one {# held place} other {# held places}}', { count });
  }
  return add
    ? t('Open {count, plural, one {# regular place} other {# regular places}}', { count })
    : t('Remove {count, plural, one {# regular place} other {# regular places}}', { count });
}

export function PlaceChangeList({ label, changes }: { label: string; changes: PlaceChanges }) {
  const lines = [
    ...runsOf(changes.removed).map((run) => ({ ...run, what: instruction(run, false) })),
    ...runsOf(changes.added).map((run) => ({ ...run, what: instruction(run, true) })),
  ].sort((a, b) => a.name.localeCompare(b.name) || a.start.localeCompare(b.start));
  if (lines.length === 0) return <Text>{t('Nothing needs to change.')}</Text>;
  return (
    <Framed>
      <Table
        label={label}
        rows={lines}
        columns={[
          { header: t('Clinician'), cell: ({ name }) => name },
          { header: t('Time'), cell: ({ start, end }) => `${start}–${end}` },
          { header: t('Change'), cell: ({ what }) => what },
        ]}
      />
    </Framed>
  );
}

/** The desk's list. Its button prints it without the rest of the page. */
export function DeskChanges({
  description,
  changes,
  undo,
}: {
  description: string;
  changes: PlaceChanges;
  undo?: PlaceChanges;
}) {
  const sheet = useRef<HTMLDivElement>(null);
  function print() {
    sheet.current?.setAttribute('data-printing', '');
    addEventListener('afterprint', () => sheet.current?.removeAttribute('data-printing'), { once: true });
    window.print();
  }
  const hasChanges = changes.added.length + changes.removed.length > 0;
  const title = t('Changes for the booking desk');
  return (
    <div ref={sheet} className={styles.sheet}>
      <Card
        title={title}
        description={description}
        actions={
          (hasChanges || undo) && (
            <Button icon={Printer} onPress={print}>
              {t('Print this list')}
            </Button>
          )
        }
      >
        <Stack>
          {undo && (
            <>
              <p>{t('A change was taken back. If the desk has entered it, undo it as follows.')}</p>
              <PlaceChangeList label={t('Changes to undo')} changes={undo} />
              {hasChanges && <p>{t('These changes stand:')}</p>}
            </>
          )}
          {(hasChanges || !undo) && <PlaceChangeList label={title} changes={changes} />}
        </Stack>
      </Card>
    </div>
  );
}

/** A first version has no list: the desk enters its whole agenda. */
export function VersionChanges({ id }: { id: string }) {
  return (
    <Loaded query={useData(VERSION_CHANGES, { id })}>
      {({ blueprint }) => {
        if (!blueprint?.templateChanges.since) return null;
        const { clinic, version, templateChanges } = blueprint;
        const values = { clinic: clinic.name, version, since: blueprint.templateChanges.since };
        return (
          <DeskChanges
            description={t('{clinic}: from version {since} to version {version}.', values)}
            changes={templateChanges}
          />
        );
      }}
    </Loaded>
  );
}
