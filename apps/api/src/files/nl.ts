import { type Language, phrases } from '@clinic-blueprint/solver/messages';

const nl = {
  'Draft, not approved': 'Concept, niet goedgekeurd',
  'Submitted, not yet approved': 'Ingediend, nog niet goedgekeurd',
  Rejected: 'Afgewezen',
  Withdrawn: 'Ingetrokken',
  'Approved by {name}, in force from {from}': 'Goedgekeurd door {name}, geldig vanaf {from}',
  'Approved by {name}, in force from {from} to {until}':
    'Goedgekeurd door {name}, geldig van {from} tot en met {until}',
  'Not published': 'Niet gepubliceerd',
  'Published edition {edition}': 'Gepubliceerde editie {edition}',
};

export const translate = (language: Language) => phrases(nl, language);
