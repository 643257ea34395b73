/** The headings of the exported logs. */
export const nl = {
  'Time (UTC)': 'Tijdstip (UTC)',
  Action: 'Actie',
  What: 'Wat',
  Who: 'Wie',
  'Email address': 'E-mailadres',
  'API key': 'API-sleutel',
  'Network address': 'Netwerkadres',
  Department: 'Afdeling',
  Clinic: 'Poli',
  'Clinic day': 'Polidag',
  Details: 'Details',
};
