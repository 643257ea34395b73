import { catalogue } from '@clinic-blueprint/solver/messages';

/** Why a request about accounts, members, keys or signing in is refused. */
export const say = catalogue('access', {
  emailMissing: { en: 'is missing: give an email address', nl: 'ontbreekt: geef een e-mailadres' },
  notAnEmail: {
    en: 'must be an email address, such as name@hospital.example',
    nl: 'moet een e-mailadres zijn, zoals naam@ziekenhuis.example',
  },
  tooLong: { en: 'must be at most {max} characters', nl: 'mag hoogstens {max} tekens lang zijn' },
  tooShort: { en: 'must be at least {min} characters', nl: 'moet minstens {min} tekens lang zijn' },
  passwordMissing: { en: 'is missing: give a password', nl: 'ontbreekt: geef een wachtwoord' },
  commonPassword: {
    en: 'is too common or too easy to guess: try a few unrelated words',
    nl: 'komt te vaak voor of is te makkelijk te raden: probeer een paar losse woorden',
  },
  notYourPassword: { en: 'is not your current password', nl: 'is niet uw huidige wachtwoord' },
  tokenMissing: {
    en: 'is missing: give the part of the link after #',
    nl: 'ontbreekt: geef het deel van de link na #',
  },
  codeMissing: {
    en: 'is missing: give the code from your authenticator app',
    nl: 'ontbreekt: geef de code uit uw authenticator-app',
  },
  hasAccount: { en: 'already has an account', nl: 'heeft al een account' },
  noAccount: {
    en: 'has no account: an administrator can invite this person',
    nl: 'heeft geen account: een beheerder kan deze persoon uitnodigen',
  },
  nameTaken: { en: 'is the name of another department', nl: 'is de naam van een andere afdeling' },
  departmentMissing: {
    en: 'is missing: roles belong to a department',
    nl: 'ontbreekt: rollen horen bij een afdeling',
  },
  rolesMissing: {
    en: 'must name at least one role in the department',
    nl: 'moet minstens één rol in de afdeling noemen',
  },
  notOwnPassword: {
    en: 'Change your own password on your account page.',
    nl: 'Uw eigen wachtwoord wijzigt u op uw accountpagina.',
  },
  notOwnAccount: {
    en: 'Ask another administrator to change your account.',
    nl: 'Vraag een andere beheerder om uw account te wijzigen.',
  },
  reactivateFirst: {
    en: 'This account is deactivated. Reactivate it first.',
    nl: 'Dit account is gedeactiveerd. Activeer het eerst opnieuw.',
  },
  demoHasNoPassword: { en: 'A demo account has no password.', nl: 'Een demo-account heeft geen wachtwoord.' },
  needsManager: {
    en: 'The department needs a manager. Appoint another one first.',
    nl: 'De afdeling heeft een manager nodig. Wijs eerst een andere aan.',
  },
  keyRole: {
    en: 'A key can only have a role that you have yourself.',
    nl: 'Een sleutel kan alleen een rol hebben die u zelf hebt.',
  },
  tooManyKeys: {
    en: 'You have {max} keys, the most allowed. Revoke one first.',
    nl: 'U hebt {max} sleutels, het maximum. Trek er eerst een in.',
  },
  notYourKey: {
    en: 'Only its owner or a manager of this department can revoke a key.',
    nl: 'Alleen de eigenaar of een manager van deze afdeling kan een sleutel intrekken.',
  },
  deadLink: {
    en: 'This link has expired or has been used. Ask an administrator for a new one.',
    nl: 'Deze link is verlopen of al gebruikt. Vraag een beheerder om een nieuwe.',
  },
  passwordChanged: {
    en: 'The password has just been changed. Sign in again.',
    nl: 'Het wachtwoord is zojuist gewijzigd. Meld u opnieuw aan.',
  },
  wrongPassword: {
    en: 'The email address or the password is wrong.',
    nl: 'Het e-mailadres of het wachtwoord is onjuist.',
  },
  staleGroups: {
    en: 'Sign in with your hospital account this time, so that it can confirm your roles.',
    nl: 'Meld u deze keer aan met uw ziekenhuisaccount, zodat uw rollen worden bevestigd.',
  },
  codeRequired: {
    en: 'Enter the code from your authenticator app.',
    nl: 'Vul de code uit uw authenticator-app in.',
  },
  wrongCode: {
    en: 'That code is wrong, or has been used. Try the next one.',
    nl: 'Die code is onjuist of al gebruikt. Probeer de volgende.',
  },
  unreadableSecondFactor: {
    en: "Your authenticator app was added under another SECRET than this server's. Ask an administrator to reset your password.",
    nl: 'Uw authenticator-app is toegevoegd met een ander SECRET dan dat van deze server. Vraag een beheerder om uw wachtwoord te wissen.',
  },
  hasSecondFactor: {
    en: 'You already have an authenticator app. Remove it first.',
    nl: 'U hebt al een authenticator-app. Verwijder die eerst.',
  },
  secondFactorRequired: {
    en: 'Your hospital requires an authenticator app. For a new phone, ask an administrator to reset your password.',
    nl: 'Uw ziekenhuis verplicht een authenticator-app. Vraag voor een nieuwe telefoon een beheerder om uw wachtwoord te wissen.',
  },
  throttled: {
    en: 'Too many failed attempts. Try again in {minutes, plural, one {# minute} other {# minutes}}.',
    nl: 'Te veel mislukte pogingen. Probeer het over {minutes, plural, one {# minuut} other {# minuten}} opnieuw.',
  },
  deactivated: {
    en: 'This account is deactivated. Ask an administrator.',
    nl: 'Dit account is gedeactiveerd. Neem contact op met een beheerder.',
  },
  providerOnly: {
    en: "Passwords are turned off here. Use the hospital's sign-in.",
    nl: 'Wachtwoorden staan hier uit. Gebruik de inlogdienst van het ziekenhuis.',
  },
  notAnObject: { en: 'Send a JSON object.', nl: 'Stuur een JSON-object.' },
  tooLarge: { en: 'Send at most {max} bytes.', nl: 'Stuur hoogstens {max} bytes.' },
  demoIsLocal: {
    en: 'The demo answers on this computer only. Open {url}.',
    nl: 'De demo werkt alleen op deze computer. Open {url}.',
  },
  crossSite: {
    en: 'Requests from other sites are refused. Open {url}.',
    nl: 'Verzoeken van andere sites worden geweigerd. Open {url}.',
  },
});

/** What the audit trail says of accounts, departments, members and keys. */
export const sayEvent = catalogue('accessAudit', {
  departmentCreated: { en: 'Created the department {name}', nl: 'Afdeling {name} aangemaakt' },
  departmentRenamed: {
    en: 'Renamed the department {before} to {name}',
    nl: 'Afdeling {before} hernoemd naar {name}',
  },
  referencesHidden: { en: 'Hid patient references from viewers', nl: 'Patiëntnummers verborgen voor lezers' },
  referencesShown: {
    en: 'Showed patient references to viewers',
    nl: 'Patiëntnummers zichtbaar gemaakt voor lezers',
  },
  groupsChanged: {
    en: "Changed the provider's groups for {department}",
    nl: 'Groepen van de inlogdienst voor {department} gewijzigd',
  },
  groupRole: { en: '{group}: {role}', nl: '{group}: {role}' },
  invited: { en: 'Invited {who}', nl: '{who} uitgenodigd' },
  invitedAdministrator: { en: 'Invited {who} as an administrator', nl: '{who} uitgenodigd als beheerder' },
  admittedByGroup: {
    en: 'Made an account for {who}, who is in a group that has a role',
    nl: 'Account gemaakt voor {who}, die in een groep met een rol zit',
  },
  passwordReset: { en: 'Reset the password of {who}', nl: 'Wachtwoord van {who} gewist' },
  invitationRenewed: { en: 'Renewed the invitation of {who}', nl: 'Uitnodiging van {who} vernieuwd' },
  reactivated: { en: 'Reactivated {who}', nl: '{who} opnieuw geactiveerd' },
  deactivated: { en: 'Deactivated {who}', nl: '{who} gedeactiveerd' },
  promoted: { en: '{who} is now an administrator', nl: '{who} is nu beheerder' },
  demoted: { en: '{who} is no longer an administrator', nl: '{who} is geen beheerder meer' },
  updated: { en: 'Changed {before} to {who}', nl: '{before} gewijzigd in {who}' },
  setUp: { en: 'Became the first administrator', nl: 'Eerste beheerder geworden' },
  joined: { en: 'Accepted the invitation', nl: 'Uitnodiging geaccepteerd' },
  passwordSet: { en: 'Chose a password after a reset', nl: 'Nieuw wachtwoord gekozen nadat het was gewist' },
  passwordChanged: { en: 'Changed their password', nl: 'Eigen wachtwoord gewijzigd' },
  linked: {
    en: "Signed in through the hospital's provider for the first time",
    nl: 'Voor het eerst aangemeld via de inlogdienst van het ziekenhuis',
  },
  secondFactorAdded: { en: 'Added an authenticator app', nl: 'Authenticator-app toegevoegd' },
  secondFactorRemoved: { en: 'Removed their authenticator app', nl: 'Eigen authenticator-app verwijderd' },
  secondFactorRequired: {
    en: 'Required an authenticator app beside every password',
    nl: 'Authenticator-app naast elk wachtwoord verplicht',
  },
  secondFactorOptional: {
    en: 'Made the authenticator app optional',
    nl: 'Authenticator-app optioneel gemaakt',
  },
  rolesSet: { en: 'Made {who} {roles} in {department}', nl: '{who} is nu {roles} in {department}' },
  memberRemoved: { en: 'Removed {who} from {department}', nl: '{who} verwijderd uit {department}' },
  formerRoles: { en: 'Was {roles}', nl: 'Was {roles}' },
  keyCreated: { en: 'Created the API key {name}, as {role}', nl: 'API-sleutel {name} gemaakt, als {role}' },
  keyRevoked: { en: 'Revoked the API key {name}', nl: 'API-sleutel {name} ingetrokken' },
});
