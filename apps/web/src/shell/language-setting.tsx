import { graphql } from '@/generated';
import { useAction } from '@/lib';
import { Card, Select, toastFailure } from '@/ui';
import { t } from './nl.ts';
import { useViewer } from './viewer.ts';

const SET_LANGUAGE = graphql(`
  mutation SetLanguage($language: Language) {
    setLanguage(language: $language) {
      __typename
      ... on Error { message }
    }
  }
`);

/** Each language is named in itself, so that someone who cannot read the page still finds their own. */
const ownName = (tag: string) => new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;

const OPTIONS = [
  { value: '', label: t('The browser’s language') },
  { value: 'EN', label: ownName('en') },
  { value: 'NL', label: ownName('nl') },
] as const;

export function LanguageSetting() {
  const { language } = useViewer();
  const { run, pending } = useAction(SET_LANGUAGE, { onFailure: toastFailure });
  return (
    <Card>
      <Select
        label={t('Language')}
        description={t('For pages, printed sheets and downloads. Changing it reloads the page.')}
        width={320}
        options={OPTIONS}
        value={language ?? ''}
        isDisabled={pending}
        onChange={(chosen) => run({ language: chosen || null })}
      />
    </Card>
  );
}
