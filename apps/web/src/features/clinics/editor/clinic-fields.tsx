import { type Issue, issueAt, sentence } from '@/lib';
import { Basics } from './basics.tsx';
import { Calendar } from './calendar.tsx';
import { Demand } from './demand.tsx';
import { Disciplines } from './disciplines.tsx';
import { Mix } from './mix.tsx';
import { Nurses } from './nurses.tsx';
import { Rules } from './rules.tsx';
import type { ClinicDraft, Measured, SectionProps } from './types.ts';
import { Variation } from './variation.tsx';
import { Weights } from './weights.tsx';

const SECTIONS = { Basics, Nurses, Disciplines, Mix, Demand, Variation, Calendar, Rules, Weights };
type Section = keyof typeof SECTIONS;

interface ClinicFieldsProps {
  draft: ClinicDraft;
  onChange: (draft: ClinicDraft) => void;
  /** From `checkDraft`. Each is shown beside its field. */
  issues: readonly Issue[];
  measured?: Measured;
  /** By default all of them. */
  sections?: Section[];
}

/** The fields of a clinic, a card for each section. */
export function ClinicFields({ draft, onChange, issues, measured, sections }: ClinicFieldsProps) {
  const props: SectionProps = {
    draft,
    measured,
    update: (changes) => onChange({ ...draft, ...changes }),
    errorAt: (...path) => issueAt({ issues }, ...path),
    errorWithin: (...path) => {
      const issue = issues.find((candidate) =>
        path.every((key, i) => String(candidate.path[i]) === String(key)),
      );
      return issue && sentence(issue.message);
    },
  };
  return (sections ?? (Object.keys(SECTIONS) as Section[])).map((section) => {
    const Fields = SECTIONS[section];
    return <Fields key={section} {...props} />;
  });
}
