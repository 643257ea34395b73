import { translator } from '@/lib';

export const t = translator({
  Home: 'Start',
  Clinics: 'Poli’s',
});
