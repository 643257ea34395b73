import { type Clinic, type Grid, type Measures, misfits } from '@clinic-blueprint/solver/clinic';
import { graphql } from '@/generated';
import { useData } from '@/lib';
import { AgendaGrid, Columns, Loaded, MeasureStats, Stack, Text } from '@/ui';

graphql(`
  fragment Compared on Blueprint {
    version
    regular
    snapshot
    evaluationToday { expected { cost overtime waiting idle } }
  }
`);

const COMPARISON = graphql(`
  query Comparison($id: ID!) {
    blueprint(id: $id) {
      ...Compared
      clinic { definition blueprintInForce { ...Compared } }
    }
  }
`);

interface Version {
  version: number;
  regular: Grid;
  snapshot: Clinic;
  evaluationToday: { expected: Measures } | null;
}

/** A version beside the one in force, both evaluated on the clinic as it is today. */
export function Comparison({ id }: { id: string }) {
  return (
    <Loaded query={useData(COMPARISON, { id })}>
      {({ blueprint }) =>
        blueprint && (
          <SideBySide
            today={blueprint.clinic.definition}
            version={blueprint}
            inForce={blueprint.clinic.blueprintInForce}
          />
        )
      }
    </Loaded>
  );
}

function SideBySide({
  today,
  version,
  inForce,
}: {
  today: Clinic;
  version: Version;
  inForce: Version | null;
}) {
  const fits = (each: Version) => misfits(today, each).length === 0;
  const before = inForce?.evaluationToday
    ? { name: `version ${inForce.version}`, evaluation: inForce.evaluationToday, blueprint: inForce }
    : undefined;
  const agenda = (each: Version, heading: string, against?: Version) => (
    <Stack gap={2}>
      <h3>{heading}</h3>
      <AgendaGrid
        label={heading}
        clinic={fits(each) ? today : each.snapshot}
        blueprint={each}
        before={against}
        compact={inForce !== null}
      />
    </Stack>
  );

  return (
    <Stack>
      {version.evaluationToday && (
        <MeasureStats
          clinic={today}
          evaluation={version.evaluationToday}
          blueprint={version}
          before={before}
        />
      )}
      <Text small>
        {!inForce
          ? 'No version is in force yet, so there is nothing to compare with.'
          : before
            ? `Compared with version ${inForce.version}, both on the clinic as it is today.`
            : `Version ${inForce.version} no longer fits the clinic, so it cannot be measured on it.`}
      </Text>
      <Columns min={380}>
        {inForce && agenda(inForce, `In force: version ${inForce.version}`)}
        {agenda(version, `Version ${version.version}`, fits(version) ? before?.blueprint : undefined)}
      </Columns>
    </Stack>
  );
}
