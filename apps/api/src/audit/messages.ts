import type { AccessKind } from '@clinic-blueprint/db';
import { catalogue } from '@clinic-blueprint/solver/messages';

export const sayAccessKind = catalogue<AccessKind>('accessKind', {
  SIGN_IN: { en: 'Signed in', nl: 'Aangemeld' },
  SIGN_IN_FAILED: { en: 'Sign-in refused', nl: 'Aanmelding geweigerd' },
  SIGN_OUT: { en: 'Signed out', nl: 'Afgemeld' },
  READ: { en: "Read a day's patients", nl: 'Patiënten van een polidag ingezien' },
  SUBSCRIBE: { en: "Followed a day's patients live", nl: 'Patiënten van een polidag live gevolgd' },
  DOWNLOAD: { en: "Downloaded a day's patients", nl: 'Patiënten van een polidag gedownload' },
  LOG_EXPORT: { en: 'Exported a log', nl: 'Logboek geëxporteerd' },
});

const DETAILS = {
  password: { en: 'with a password', nl: 'met een wachtwoord' },
  secondFactor: { en: 'with a password and a code', nl: 'met een wachtwoord en een code' },
  provider: { en: "through the hospital's provider", nl: 'via de inlogdienst van het ziekenhuis' },
  link: { en: 'with a one-time link', nl: 'met een eenmalige link' },
  demo: { en: 'as a demo account', nl: 'als demo-account' },
  wrongPassword: { en: 'wrong address or password', nl: 'onjuist adres of wachtwoord' },
  wrongCode: { en: 'wrong code', nl: 'onjuiste code' },
  deadLink: { en: 'the link has expired or has been used', nl: 'de link is verlopen of al gebruikt' },
  throttled: { en: 'too many failed attempts', nl: 'te veel mislukte pogingen' },
  deactivated: { en: 'the account is deactivated', nl: 'het account is gedeactiveerd' },
  providerOnly: { en: 'passwords are turned off', nl: 'wachtwoorden staan uit' },
  staleGroups: {
    en: 'the provider has not confirmed the groups for too long',
    nl: 'de inlogdienst heeft de groepen te lang niet bevestigd',
  },
  noAccount: { en: 'no account has this address', nl: 'geen account heeft dit adres' },
  unverified: {
    en: 'the provider has not verified the address',
    nl: 'de inlogdienst heeft het adres niet geverifieerd',
  },
  otherIdentity: {
    en: 'the account is tied to another identity',
    nl: 'het account hoort bij een andere identiteit',
  },
  notAskedAgain: {
    en: 'the provider did not ask who was there',
    nl: 'de inlogdienst heeft niet gevraagd wie er zat',
  },
  providerFailed: {
    en: "the provider's answer was refused",
    nl: 'het antwoord van de inlogdienst is geweigerd',
  },
  expired: { en: 'the session ran out', nl: 'de sessie is verlopen' },
  accessLog: { en: 'the access log', nl: 'het toegangslogboek' },
  auditTrail: { en: 'the audit trail', nl: 'het wijzigingslogboek' },
};

export type AccessDetail = keyof typeof DETAILS;

export const ACCESS_DETAILS = Object.keys(DETAILS) as AccessDetail[];

export const isAccessDetail = (text: string | null): text is AccessDetail => text !== null && text in DETAILS;

export const sayAccessDetail = catalogue('accessDetail', DETAILS);

export const say = catalogue('logs', {
  expired: {
    en: 'Removed {count, plural, one {# entry} other {# entries}} older than {days} days from {log}',
    nl: '{count, plural, one {# regel} other {# regels}} ouder dan {days} dagen verwijderd uit {log}',
  },
  instant: {
    en: 'must be a time such as 2027-03-01T00:00:00Z',
    nl: 'moet een tijdstip zijn zoals 2027-03-01T00:00:00Z',
  },
});
