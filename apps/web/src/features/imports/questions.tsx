import type { Obstacle } from '@clinic-blueprint/files';
import { CODE_PAGES, type CodePage, type DateOrder } from '@clinic-blueprint/files/choices';
import type { Message } from '@clinic-blueprint/solver/messages';
import { formatList, sentence } from '@/lib';
import { Button, Checkbox, Choice, Notice, Row, Select } from '@/ui';
import { t } from './nl.ts';
import { FIELD_WIDTH } from './table-mapping.tsx';
import type { Choosing } from './use-preview.ts';

interface QuestionsProps extends Choosing {
  obstacle: Obstacle | null;
  warnings: Message[];
  /** As the column shows it. */
  dateOrder?: DateOrder | null;
}

const ASKED_BY_A_CHOICE = ['date-order', 'hidden-rows', 'fill-down', 'merged-rows'];

/** What the reader cannot settle by itself. A question stays once it is answered, so the answer can change. */
export function Questions({ obstacle, warnings, dateOrder, choices, onChoose }: QuestionsProps) {
  const asked = (kind: Obstacle['kind']) =>
    obstacle?.kind === kind ? `${sentence(obstacle.message)}.` : undefined;
  const warned = (code: string) => warnings.some((warning) => warning.code === code);
  const order = choices.dateOrder ?? dateOrder;
  const filter =
    obstacle?.code === 'table.hiddenByFilter' && (obstacle.params as { name: string; kept: string[] });
  return (
    <>
      {obstacle && !ASKED_BY_A_CHOICE.includes(obstacle.kind) && (
        <Notice tone="warning">{sentence(obstacle.message)}.</Notice>
      )}
      {(asked('date-order') || order) && (
        <Choice<DateOrder | ''>
          label={t('Order of day and month')}
          options={[
            { value: 'day-first', label: t('Day first (31/01)') },
            { value: 'month-first', label: t('Month first (01/31)') },
          ]}
          value={order ?? ''}
          error={asked('date-order')}
          onChange={(chosen) => onChoose({ dateOrder: chosen || undefined })}
        />
      )}
      {(asked('hidden-rows') || choices.hiddenRows) && (
        <Choice<'include' | 'skip' | ''>
          label={t('Hidden rows')}
          options={[
            { value: 'skip', label: t('Leave them out') },
            { value: 'include', label: t('Count them') },
          ]}
          value={choices.hiddenRows ?? ''}
          error={asked('hidden-rows')}
          onChange={(chosen) => onChoose({ hiddenRows: chosen || undefined })}
        />
      )}
      {filter && (
        <Row>
          <Button
            onPress={() =>
              onChoose({ where: [...(choices.where ?? []), { column: filter.name, values: filter.kept }] })
            }
          >
            {t('Keep only {values} in {column}', { values: formatList(filter.kept), column: filter.name })}
          </Button>
        </Row>
      )}
      {(asked('fill-down') || warned('table.oncePerGroup') || choices.fillDown !== undefined) && (
        <Choice
          label={t('Empty cells below a value')}
          options={[
            { value: 'true', label: t('Repeat the value above') },
            { value: 'false', label: t('Leave them empty') },
          ]}
          value={String(choices.fillDown)}
          error={asked('fill-down')}
          onChange={(chosen) => onChoose({ fillDown: chosen === 'true' })}
        />
      )}
      {(asked('merged-rows') || choices.mergedRows) && (
        <Choice<'one' | 'each' | ''>
          label={t('Rows that share merged cells')}
          options={[
            { value: 'one', label: t('Are one patient') },
            { value: 'each', label: t('Are a patient each') },
          ]}
          value={choices.mergedRows ?? ''}
          error={asked('merged-rows')}
          onChange={(chosen) => onChoose({ mergedRows: chosen || undefined })}
        />
      )}
      {(warned('text.otherEncoding') || choices.encoding) && (
        <Select<CodePage>
          label={t('Encoding')}
          width={FIELD_WIDTH}
          options={CODE_PAGES.map((name) => ({ value: name, label: name }))}
          value={choices.encoding ?? 'windows-1252'}
          onChange={(encoding) => onChoose({ encoding, columns: undefined })}
        />
      )}
    </>
  );
}

export function AllSheets({ warnings, choices, onChoose }: Choosing & { warnings: Message[] }) {
  const together = warnings.some(({ code }) => code === 'history.sheets');
  if (!together && !warnings.some(({ code }) => code === 'table.otherSheet')) return null;
  return (
    <Checkbox
      label={t('Read all sheets that have such a table')}
      isSelected={choices.allSheets ?? together}
      onChange={(allSheets) => onChoose({ allSheets })}
    />
  );
}
