import { Text } from '@/ui';
import { t } from './nl.ts';

export function ThirdPartyNotices() {
  return (
    <Text small>
      <a href="/third-party-notices.txt">{t('Third-party notices')}</a>
    </Text>
  );
}
