import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('calendars', {
  noSuchClinician: { en: 'is no clinician of this clinic', nl: 'is geen specialist van deze poli' },
  created: {
    en: 'Made a new calendar address for {name}',
    nl: 'Nieuw agenda-adres gemaakt voor {name}',
  },
  revoked: { en: 'Revoked the calendar address of {name}', nl: 'Agenda-adres van {name} ingetrokken' },
});
