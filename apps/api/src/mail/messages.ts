import { catalogue } from '@clinic-blueprint/solver/messages';

export const say = catalogue('mail', {
  invitationSubject: {
    en: 'Your invitation to Clinic Blueprint',
    nl: 'Uw uitnodiging voor Clinic Blueprint',
  },
  invitation: {
    en: '{who} has made an account for you in Clinic Blueprint. Open this link within 7 days to start using it.',
    nl: '{who} heeft een account voor u gemaakt in Clinic Blueprint. Open deze link binnen 7 dagen om het in gebruik te nemen.',
  },
  resetSubject: { en: 'Sign in to Clinic Blueprint again', nl: 'Meld u opnieuw aan bij Clinic Blueprint' },
  reset: {
    en: '{who} has reset your sign-in for Clinic Blueprint. Open this link within 24 hours to set it up again.',
    nl: '{who} heeft uw aanmelding voor Clinic Blueprint gewist. Open deze link binnen 24 uur om die opnieuw in te stellen.',
  },
  proposalSubject: {
    en: '{clinic}: version {version} awaits your decision',
    nl: '{clinic}: versie {version} wacht op uw besluit',
  },
  proposal: {
    en: '{who} has submitted version {version} of the blueprint of {clinic}. You can approve or reject it here.',
    nl: '{who} heeft versie {version} van de blauwdruk van {clinic} ingediend. U kunt die hier goedkeuren of afwijzen.',
  },
  outdatedSubject: { en: '{clinic}: a weekday was added', nl: '{clinic}: er is een weekdag bijgekomen' },
  outdated: {
    en: '{who} has added a weekday to {clinic}. The version in force was approved without that day, and may no longer suit the clinic.',
    nl: '{who} heeft een weekdag toegevoegd aan {clinic}. De geldige versie is zonder die dag goedgekeurd en past misschien niet meer bij de poli.',
  },
  approvedSubject: {
    en: '{clinic}: version {version} is approved',
    nl: '{clinic}: versie {version} is goedgekeurd',
  },
  approved: {
    en: '{who} has approved version {version} of the blueprint of {clinic}. Its page says when it starts.',
    nl: '{who} heeft versie {version} van de blauwdruk van {clinic} goedgekeurd. De ingangsdatum staat op deze pagina.',
  },
  rejectedSubject: {
    en: '{clinic}: version {version} is rejected',
    nl: '{clinic}: versie {version} is afgewezen',
  },
  rejected: {
    en: '{who} has rejected version {version} of the blueprint of {clinic}. Its page says why.',
    nl: '{who} heeft versie {version} van de blauwdruk van {clinic} afgewezen. De reden staat op deze pagina.',
  },
});
