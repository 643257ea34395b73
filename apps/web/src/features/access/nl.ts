import { translator } from '@/lib';

export const t = translator({
  'A department’s manager can add you.': 'De manager van een afdeling kan u toevoegen.',
  'A key acts in your name, and stops working when you lose its role.':
    'Een sleutel handelt in uw naam en werkt niet meer als u de rol ervan verliest.',
  'A key lets a program, such as the booking system, use the API in one department and one role.':
    'Met een sleutel kan een programma, zoals het afsprakensysteem, de API gebruiken in één afdeling en één rol.',
  'A link is being mailed to {name}': 'Er wordt een link gemaild aan {name}',
  'A person can have several roles. Changes take effect at once.':
    'Iemand kan meerdere rollen hebben. Wijzigingen gelden direct.',
  'API key': 'API-sleutel',
  'API keys': 'API-sleutels',
  'Accept your invitation': 'Accepteer uw uitnodiging',
  Access: 'Toegang',
  'Access log': 'Toegangslogboek',
  Actions: 'Acties',
  'Actions for {name}': 'Acties voor {name}',
  Active: 'Actief',
  Add: 'Toevoegen',
  'Add a manager first: they can add the others.':
    'Voeg eerst een manager toe: die kan de anderen toevoegen.',
  'Add an authenticator app': 'Een authenticator-app toevoegen',
  'Add app': 'App toevoegen',
  'Add group': 'Groep toevoegen',
  'Add member': 'Lid toevoegen',
  'Added {name}': '{name} is toegevoegd',
  'Adding the app signs you out on every other computer.':
    'Als u de app toevoegt, wordt u op alle andere computers afgemeld.',
  Administration: 'Beheer',
  Administrator: 'Beheerder',
  'Administrators invite people, reset passwords, and give anyone any role in any department.':
    'Beheerders nodigen mensen uit, wissen wachtwoorden en kunnen iedereen elke rol in elke afdeling geven.',
  'An administrator has reset your old one.': 'Een beheerder heeft uw oude wachtwoord gewist.',
  'Approves blueprints and manages members.': 'Keurt blauwdrukken goed en beheert de leden.',
  'Are you still there?': 'Bent u er nog?',
  'As the hospital’s sign-in sends it: a name, a path or an id.':
    'Zoals de inlogdienst van het ziekenhuis de groep doorgeeft: een naam, een pad of een id.',
  'Ask a manager of your department to change who has which role.':
    'Vraag een manager van uw afdeling om te wijzigen wie welke rol heeft.',
  'Ask one to invite a colleague or to reset a password.':
    'Vraag een beheerder om een collega uit te nodigen of een wachtwoord te wissen.',
  'At least 12 characters, and not easy to guess. A few unrelated words work well.':
    'Minstens 12 tekens, en niet makkelijk te raden. Een paar losse woorden werken goed.',
  'Audit trail': 'Wijzigingslogboek',
  'Authenticator app': 'Authenticator-app',
  'Change name or address': 'Naam of adres wijzigen',
  'Change password': 'Wachtwoord wijzigen',
  'Change roles': 'Rollen wijzigen',
  'Changed the roles of {name}': 'De rollen van {name} zijn gewijzigd',
  'Changed your password': 'Uw wachtwoord is gewijzigd',
  'Check the spelling, or invite this person.': 'Controleer de spelling, of nodig deze persoon uit.',
  'Choose a new password': 'Kies een nieuw wachtwoord',
  'Choose a password for your account.': 'Kies een wachtwoord voor uw account.',
  'Choose at least one role.': 'Kies minstens één rol.',
  Code: 'Code',
  Continue: 'Verder',
  'Continue with {name}': 'Verder met {name}',
  Copied: 'Gekopieerd',
  Copy: 'Kopiëren',
  Create: 'Aanmaken',
  'Create link': 'Link maken',
  'Create one, then invite its manager under People.':
    'Maak er een aan en nodig daarna de manager uit onder Personen.',
  'Create the administrator': 'Beheerder aanmaken',
  'Current password': 'Huidig wachtwoord',
  Deactivate: 'Deactiveren',
  'Deactivate {name}?': '{name} deactiveren?',
  Deactivated: 'Gedeactiveerd',
  Department: 'Afdeling',
  Departments: 'Afdelingen',
  Done: 'Klaar',
  'Each lets you sign in once without your phone. They are shown only now.':
    'Met elke code kunt u zich één keer zonder uw telefoon aanmelden. Ze worden alleen nu getoond.',
  'Each sees only its own clinics. To see them yourself, you need a role in it.':
    'Elke afdeling ziet alleen de eigen poli’s. Om die zelf te zien hebt u er een rol nodig.',
  'Edits clinics, solves and submits blueprints.': 'Bewerkt poli’s, berekent blauwdrukken en dient ze in.',
  'Email address': 'E-mailadres',
  'Enters patients and plans clinic days.': 'Voert patiënten in en plant polidagen.',
  'Everyone uses the hospital’s sign-in. Passwords are turned off.':
    'Iedereen gebruikt de inlogdienst van het ziekenhuis. Wachtwoorden staan uit.',
  Expires: 'Verloopt',
  'From your authenticator app, or one of your recovery codes.':
    'Uit uw authenticator-app, of een van uw herstelcodes.',
  'Give this link to {name}': 'Geef deze link aan {name}',
  'Go to sign-in': 'Naar aanmelden',
  Group: 'Groep',
  Groups: 'Groepen',
  'Hide patient references from viewers': 'Verberg patiëntnummers voor lezers',
  'I am someone else': 'Ik ben iemand anders',
  'If the mail does not arrive, hand this link over yourself. It works once, until {time}.':
    'Komt de e-mail niet aan, geef deze link dan zelf door. Hij werkt één keer, tot {time}.',
  'In a year': 'Over een jaar',
  'In use': 'In gebruik',
  'In {count, plural, one {# day} other {# days}}': 'Over {count, plural, one {# dag} other {# dagen}}',
  'Invite person': 'Persoon uitnodigen',
  Invited: 'Uitgenodigd',
  'Is a member already': 'Is al lid',
  'It is shown only now.': 'Dit wordt alleen nu getoond.',
  'Its members need no invitation. Members of this department who are in none of its groups lose their roles at their next sign-in.':
    'Leden van de groep hebben geen uitnodiging nodig. Leden van deze afdeling die in geen van de groepen zitten, verliezen hun rollen bij hun volgende aanmelding.',
  'Keep your recovery codes': 'Bewaar uw herstelcodes',
  Key: 'Sleutel',
  'Last sign-in': 'Laatst aangemeld',
  'Last used': 'Laatst gebruikt',
  Link: 'Link',
  'Make administrator': 'Beheerder maken',
  'Make {name} an administrator?': '{name} beheerder maken?',
  Manager: 'Manager',
  Managers: 'Managers',
  'Manages departments and accounts for the whole hospital.':
    'Beheert afdelingen en accounts voor het hele ziekenhuis.',
  Members: 'Leden',
  'Members make keys on their account page. You can revoke any of them.':
    'Leden maken sleutels op hun accountpagina. U kunt elke sleutel intrekken.',
  'Members of {name}': 'Leden van {name}',
  Name: 'Naam',
  'Name or email address': 'Naam of e-mailadres',
  'Needs a manager': 'Heeft een manager nodig',
  Never: 'Nooit',
  'New API key': 'Nieuwe API-sleutel',
  'New department': 'Nieuwe afdeling',
  'New password': 'Nieuw wachtwoord',
  'No API keys': 'Geen API-sleutels',
  'No account, or forgot your password? An administrator can give you a link.':
    'Geen account, of uw wachtwoord vergeten? Een beheerder kan u een link geven.',
  'No departments yet': 'Nog geen afdelingen',
  'No groups: roles are given by hand': 'Geen groepen: rollen worden met de hand gegeven',
  'No members yet': 'Nog geen leden',
  'Nobody can sign up: an account starts with an invitation or a group.':
    'Niemand kan zichzelf registreren: een account begint met een uitnodiging of een groep.',
  'Nobody matches': 'Niemand gevonden',
  None: 'Geen',
  'None for now': 'Voorlopig geen',
  'Not added': 'Niet toegevoegd',
  'Of someone who has an account. An administrator invites new people.':
    'Van iemand die een account heeft. Een beheerder nodigt nieuwe mensen uit.',
  'Or do without a password': 'Of ga verder zonder wachtwoord',
  'Or type this key into the app': 'Of typ deze sleutel in de app',
  'Or use a password': 'Of gebruik een wachtwoord',
  Owner: 'Eigenaar',
  Password: 'Wachtwoord',
  'Patient data': 'Patiëntgegevens',
  People: 'Personen',
  'People and keys': 'Personen en sleutels',
  Planner: 'Planner',
  'Programs that use this key stop working at once. This cannot be undone.':
    'Programma’s die deze sleutel gebruiken, werken direct niet meer. Dit kan niet ongedaan worden gemaakt.',
  'QR code': 'QR-code',
  Reactivate: 'Opnieuw activeren',
  'Reads clinics, blueprints and day plans.': 'Leest poli’s, blauwdrukken en dagplanningen.',
  'Recovery codes': 'Herstelcodes',
  Remove: 'Verwijderen',
  'Remove app': 'App verwijderen',
  'Remove as administrator': 'Beheerdersrechten intrekken',
  'Remove your authenticator app?': 'Uw authenticator-app verwijderen?',
  'Remove {name}': '{name} verwijderen',
  'Remove {name} as administrator?': 'Beheerdersrechten van {name} intrekken?',
  'Remove {name}?': '{name} verwijderen?',
  'Removed your authenticator app': 'Uw authenticator-app is verwijderd',
  Rename: 'Hernoemen',
  'Rename department': 'Afdeling hernoemen',
  'Rename {name}': '{name} hernoemen',
  'Renew invitation': 'Uitnodiging vernieuwen',
  'Renew invitation for {name}?': 'Uitnodiging voor {name} vernieuwen?',
  'Require an authenticator app beside every password':
    'Verplicht een authenticator-app naast elk wachtwoord',
  'Reset password': 'Wachtwoord wissen',
  'Reset password for {name}?': 'Wachtwoord van {name} wissen?',
  Revoke: 'Intrekken',
  'Revoke {name}': '{name} intrekken',
  'Revoke {name}?': '{name} intrekken?',
  Role: 'Rol',
  Roles: 'Rollen',
  'Roles of {name}': 'Rollen van {name}',
  Save: 'Opslaan',
  'Save and sign in': 'Opslaan en aanmelden',
  'Scan this with the app': 'Scan dit met de app',
  Scheduler: 'Dagplanner',
  'Search people': 'Personen zoeken',
  'Set up Clinic Blueprint': 'Clinic Blueprint instellen',
  Settings: 'Instellingen',
  'Show what I type': 'Toon wat ik typ',
  'Sign in': 'Aanmelden',
  'Sign in again as {name} to go on where you were.':
    'Meld u opnieuw aan als {name} om verder te gaan waar u was.',
  'Signing in': 'Aanmelden',
  Status: 'Status',
  'Stay signed in': 'Aangemeld blijven',
  'The account with your address is tied to another identity. Ask an administrator.':
    'Het account met uw adres hoort bij een andere identiteit. Neem contact op met een beheerder.',
  'The hospital’s sign-in cannot be reached. Try again in a moment.':
    'De inlogdienst van het ziekenhuis is niet bereikbaar. Probeer het zo opnieuw.',
  'The hospital’s sign-in did not ask who you are. Sign out there, and try again.':
    'De inlogdienst van het ziekenhuis heeft niet gevraagd wie u bent. Meld u daar af en probeer het opnieuw.',
  'The hospital’s sign-in did not send your address. Ask an administrator.':
    'De inlogdienst van het ziekenhuis heeft uw adres niet doorgegeven. Neem contact op met een beheerder.',
  'The hospital’s sign-in did not succeed. Try again.':
    'Aanmelden via het ziekenhuis is niet gelukt. Probeer het opnieuw.',
  'The program sends it in the header “Authorization: Bearer”. Keep it as safe as a password.':
    'Het programma stuurt de sleutel mee in de header “Authorization: Bearer”. Bewaar hem even veilig als een wachtwoord.',
  'The server cannot be reached. What you entered is still here: try again in a moment.':
    'De server is niet bereikbaar. Wat u hebt ingevuld, staat er nog: probeer het zo opnieuw.',
  'The six digits that the app now shows.': 'De zes cijfers die de app nu toont.',
  'Their password and authenticator app stop working, and they are signed out everywhere. You get a link to hand over.':
    'Het wachtwoord en de authenticator-app werken dan niet meer, en deze persoon wordt overal afgemeld. U krijgt een link om door te geven.',
  'There is no account here for your address. Ask an administrator to invite you.':
    'Er is hier geen account voor uw adres. Vraag een beheerder om u uit te nodigen.',
  'They are signed out at once, and their API keys are revoked for good. Their work stays, and you can reactivate the account.':
    'Deze persoon wordt direct afgemeld en de API-sleutels worden voorgoed ingetrokken. Het werk blijft bewaard, en u kunt het account opnieuw activeren.',
  'They lose access to this department at once, and so do their API keys for it. Their work stays.':
    'Deze persoon en diens API-sleutels verliezen direct de toegang tot deze afdeling. Het werk blijft bewaard.',
  'They sign in with it.': 'Hiermee meldt deze persoon zich aan.',
  'Third-party notices': 'Licenties van derden',
  'This account is deactivated. Ask an administrator.':
    'Dit account is gedeactiveerd. Neem contact op met een beheerder.',
  'This is a demo hospital, with illustrative history. Choose a role; the planner is a good place to start.':
    'Dit is een demoziekenhuis met verzonnen gegevens. Kies een rol; de planner is een goed begin.',
  'This link does not work': 'Deze link werkt niet',
  'This page is for administrators': 'Deze pagina is voor beheerders',
  'This page is for managers': 'Deze pagina is voor managers',
  'This page locks in {seconds, plural, one {# second} other {# seconds}}.':
    'Deze pagina wordt over {seconds, plural, one {# seconde} other {# seconden}} vergrendeld.',
  'This signs you out on every other computer.': 'Hiermee wordt u op alle andere computers afgemeld.',
  'Those who are only viewers then see “Patient 3”, and no tumour type: on pages, in downloads and through their API keys.':
    'Wie alleen lezer is, ziet dan “Patiënt 3” en geen tumorsoort: op pagina’s, in downloads en via API-sleutels.',
  Viewer: 'Lezer',
  'What will use it. The audit trail shows this beside your name.':
    'Waarvoor de sleutel dient. Het wijzigingslogboek toont dit naast uw naam.',
  'What you typed is kept.': 'Wat u hebt getypt, blijft bewaard.',
  'Whoever has none, you included, must add one before they can go on.':
    'Wie er geen heeft, ook uzelf, moet er eerst een toevoegen.',
  'Whoever opens it chooses the password. It works once, until {time}.':
    'Wie de link opent, kiest het wachtwoord. Hij werkt één keer, tot {time}.',
  'With an app on your phone, signing in takes a code as well as your password.':
    'Met een app op uw telefoon hebt u bij het aanmelden naast uw wachtwoord ook een code nodig.',
  'With groups, each sign-in through the hospital gives a person exactly the roles of their groups here. That replaces roles given by hand.':
    'Met groepen krijgt iemand bij elke aanmelding via het ziekenhuis hier precies de rollen van de eigen groepen. Dat vervangt rollen die met de hand zijn gegeven.',
  'You are in no department': 'U hoort bij geen enkele afdeling',
  'You become its first administrator, who creates departments and invites people.':
    'U wordt de eerste beheerder, die afdelingen aanmaakt en mensen uitnodigt.',
  'You get a new link to hand over, and the earlier one stops working.':
    'U krijgt een nieuwe link om door te geven. De vorige werkt dan niet meer.',
  'Your account': 'Uw account',
  'Your account is ready. You need no password for it.':
    'Uw account staat klaar. U hebt er geen wachtwoord voor nodig.',
  'Your address has not been verified at the hospital’s sign-in. Ask an administrator.':
    'Uw adres is niet geverifieerd bij de inlogdienst van het ziekenhuis. Neem contact op met een beheerder.',
  'Your hospital requires an authenticator app. Add one to go on.':
    'Uw ziekenhuis verplicht een authenticator-app. Voeg er een toe om verder te gaan.',
  'Your name': 'Uw naam',
  'Your new API key': 'Uw nieuwe API-sleutel',
  'Your password alone will then open your account.':
    'Uw wachtwoord alleen geeft dan toegang tot uw account.',
  'Your roles': 'Uw rollen',
  'Your session has ended': 'Uw sessie is beëindigd',
  'Your session is about to end': 'Uw sessie eindigt zo',
});
