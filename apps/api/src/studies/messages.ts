import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('studies', {
  tooLarge: {
    en: 'This takes {solves} solves, and a department can have {limit} under way. {kind, select, TRADE_OFF {Archive some weight profiles} other {Try fewer variants}}, or ask your administrator to raise MAX_QUEUED_SOLVES.',
    nl: 'Dit vraagt {solves} berekeningen, en een afdeling kan er {limit} tegelijk hebben lopen. {kind, select, TRADE_OFF {Archiveer enkele wegingsprofielen} other {Probeer minder varianten}}, of vraag uw beheerder MAX_QUEUED_SOLVES te verhogen.',
  },
  notTradeOff: {
    en: 'That solve is not a point of a trade-off.',
    nl: 'Die berekening hoort niet bij een afweging.',
  },
  noResult: { en: 'That solve has no result.', nl: 'Die berekening heeft geen uitkomst.' },
  variants: { en: 'must have 1 to {max} entries', nl: 'moet 1 tot {max} varianten hebben' },
  started: {
    en: 'Started {kind, select, TRADE_OFF {a study of trade-offs} WHAT_IF {a what-if study} other {a solve for the editor}}',
    nl: 'Heeft {kind, select, TRADE_OFF {een studie van afwegingen} WHAT_IF {een wat-als-studie} other {een berekening voor de editor}} gestart',
  },
  cancelled: {
    en: 'Cancelled {kind, select, TRADE_OFF {a study of trade-offs} WHAT_IF {a what-if study} other {a solve for the editor}}',
    nl: 'Heeft {kind, select, TRADE_OFF {een studie van afwegingen} WHAT_IF {een wat-als-studie} other {een berekening voor de editor}} geannuleerd',
  },
  chosen: { en: 'Chosen from the trade-offs: {label}', nl: 'Gekozen uit de afwegingen: {label}' },
  aroundLocks: { en: 'Around the locked places', nl: 'Rond de vastgezette plekken' },
  asItIs: { en: 'As it is', nl: 'Zoals de poli nu is' },
  averageDay: { en: 'Average day', nl: 'Gemiddelde dag' },
  ownWeights: { en: 'The clinic’s own weights', nl: 'De eigen weging van de poli' },
  equalWeights: { en: 'Equal weights', nl: 'Gelijke weging' },
  waitingTimes: { en: 'Waiting × {factor}', nl: 'Wachttijd × {factor}' },
  idleTimes: { en: 'Idle time × {factor}', nl: 'Leegloop × {factor}' },
  overtimeTimes: { en: 'Overtime × {factor}', nl: 'Uitloop × {factor}' },
});
